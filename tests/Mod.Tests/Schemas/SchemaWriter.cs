using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using GBBG.Core.World;

namespace GBBG.Mod.Tests.Schemas;

/// <summary>Makes a schema from the type that a file is read into, with the manual's words for each key.</summary>
internal sealed class SchemaWriter
{
    private static readonly Dictionary<Type, (string Page, string Heading)> Tables = new()
    {
        [typeof(SettlementType)] = ("packs", "## Settlement types"),
        [typeof(BuildingEntry)] = ("packs", "### Entries"),
        [typeof(SiteConditions)] = ("packs", "### Site conditions"),
        [typeof(WallSpec)] = ("packs", "### Walls"),
        [typeof(StyleFile)] = ("packs", "## Styles"),
        [typeof(YardRecipe)] = ("packs", "### Yard recipes"),
        [typeof(HouseOptions)] = ("prefabs", "## As a building"),
        [typeof(Slice)] = ("prefabs", "### Slices"),
    };

    private readonly JsonObject definitions = [];

    public static JsonObject Of<T>(string title)
    {
        var writer = new SchemaWriter();
        JsonObject root = writer.Describe(typeof(T));
        if (root.ContainsKey("additionalProperties"))
        {
            root["properties"] = new JsonObject { ["$schema"] = Typed("string") };
        }

        root["definitions"] = writer.definitions;
        return Titled(title, root);
    }

    public static JsonObject OfConfig()
    {
        var keys = new JsonObject { ["$schema"] = Typed("string"), ["version"] = Typed("integer") };
        foreach (ConfigKey key in ConfigKey.All)
        {
            object usual = key.Get(new ModConfig());
            JsonObject schema = new SchemaWriter().Describe(usual is IEnumerable<string> ? typeof(string[]) : usual.GetType());
            string[] words = [.. Regex.Matches(key.Allowed, "\"(\\w+)\"").Select(match => match.Groups[1].Value)];
            schema = usual is string && key.Allowed.StartsWith('"') ? OneOf(words) : schema;
            (schema["description"], schema["default"]) = (key.Meaning, JsonSerializer.SerializeToNode(usual));
            keys[key.Key] = key.Range is var (least, most) ? Within(schema, least, most) : schema;
        }

        return Titled("GBBG server config",
            new JsonObject { ["type"] = "object", ["properties"] = keys, ["additionalProperties"] = false });
    }

    private static JsonObject Titled(string title, JsonObject schema)
    {
        schema.Insert(0, "title", title);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema["allowComments"] = true;
        schema["allowTrailingCommas"] = true;

        // In this draft, whatever stands beside a reference is ignored.
        return schema.Remove("$ref", out JsonNode reference) ? With(schema, "allOf", Referring(reference)) : schema;
    }

    private static JsonArray Referring(JsonNode reference) => [new JsonObject { ["$ref"] = reference }];

    private static JsonObject With(JsonObject schema, string key, JsonNode value)
    {
        schema[key] = value;
        return schema;
    }

    private static JsonObject Within(JsonObject schema, double least, double most) =>
        With(With(schema, "minimum", least), "maximum", most);

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject OneOf(IEnumerable<string> words) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word)]) };

    private static IEnumerable<string> WordsOf(Type type) => Enum.GetNames(type).Select(JsonShape.WordOf);

    private static string MeaningOf(Type type, string key)
    {
        (string page, string heading) = Tables[type];
        string text = File.ReadAllText(Repo.PathOf($"docs/{page}.md")).ReplaceLineEndings("\n");
        string section = Regex.Match(text, $@"(?s)\n{Regex.Escape(heading)}.*?(?=\n#|\z)").Value;
        string row = section.Split('\n')
            .FirstOrDefault(line => line.Split('|') is ["", var keys, _, ..] && keys.Contains($"`{key}`"))
            ?? throw new InvalidDataException($"The table under '{heading}' in docs/{page}.md has no row for `{key}`.");
        return Regex.Replace(row.Split('|')[2], @"\[([^]]*)\]\([^)]*\)", "$1").Replace("`", "").Trim();
    }

    private JsonObject Describe(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type.IsEnum ? OneOf(WordsOf(type))
            : type == typeof(JsonItem) ? new JsonObject { ["type"] = new JsonArray("string", "number", "boolean", "array") }
            : Type.GetTypeCode(type) != TypeCode.Object ? Typed(type == typeof(int) ? "integer"
                : type == typeof(double) ? "number" : type == typeof(bool) ? "boolean" : "string")
            : JsonShape.Of(type) switch
            {
                { Element: null } record => Refer(record),
                { TableKey: null } list => With(Typed("array"), "items", Describe(list.Element)),
                var table => With(Typed("object"), "additionalProperties", Describe(table.Element)),
            };
    }

    private JsonObject Refer(JsonShape info)
    {
        string name = info.Type.Name;
        if (!definitions.ContainsKey(name))
        {
            var keys = new JsonObject { ["$schema"] = Typed("string") };
            definitions[name] = new JsonObject
            {
                ["type"] = "object",
                ["properties"] = keys,
                ["required"] = new JsonArray([.. info.Keys.Where(key => key.IsRequired).Select(key => (JsonNode)key.Name)]),
                ["additionalProperties"] = false,
            };
            foreach (JsonKey key in info.Keys)
            {
                keys[key.Name] = Describe(info.Type, key);
            }
        }

        return new JsonObject { ["$ref"] = "#/definitions/" + name };
    }

    private JsonObject Describe(Type owner, JsonKey key)
    {
        JsonObject schema = (owner.Name, key.Name) switch
        {
            (nameof(SettlementType), "layout") => OneOf(LayoutKinds.All.Select(layout => layout.Traits.Name)),
            (nameof(SettlementType), _) when TypeRules.Ranges.FirstOrDefault(
                range => range.Key == key.Name) is { Key: not null } range =>
                Within(Describe(key.Property.PropertyType), range.Least, range.Most),
            (nameof(StyleFile), "blocks" or "props") => new JsonObject
            {
                ["type"] = "object",
                ["properties"] = new JsonObject(WordsOf(key.Name == "blocks" ? typeof(Role) : typeof(Spot))
                    .Select(word => KeyValuePair.Create(word, (JsonNode)Describe(typeof(string[]))))),
                ["additionalProperties"] = false,
            },
            _ => Describe(key.Property.PropertyType),
        };
        schema = schema.Remove("$ref", out JsonNode reference) ? With(schema, "allOf", Referring(reference)) : schema;
        return Tables.ContainsKey(owner) ? With(schema, "description", MeaningOf(owner, key.Name)) : schema;
    }
}

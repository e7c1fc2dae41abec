using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Mod.Config;
using Json.Schema;

namespace GBBG.Mod.Tests.Schemas;

internal sealed class SchemaTests
{
    private static readonly JsonSerializerOptions Indented =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly JsonDocumentOptions Loose =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private static readonly Dictionary<string, (string Folder, Func<JsonObject> Make)> All = new()
    {
        ["settlement"] = ("config/settlements", () => SchemaWriter.Of<SettlementType>("GBBG settlement type")),
        ["style"] = ("config/styles", () => SchemaWriter.Of<StyleFile>("GBBG style")),
        ["props"] = ("config/props", () => SchemaWriter.Of<Dictionary<string, Prop>>("GBBG props")),
        ["loot"] = ("config/loot", () => SchemaWriter.Of<Dictionary<string, LootTable>>("GBBG loot tables")),
        ["config"] = (null, SchemaWriter.OfConfig),
    };

    private static readonly GrammarLibrary Grammars = GrammarLibrary.Load(Repo.ShippedAssets());

    private static IEnumerable<string> Names => All.Keys;

    [TestCaseSource(nameof(Names))]
    public void The_schema_is_what_the_reader_and_the_manual_make_it(string name)
    {
        string made = All[name].Make().ToJsonString(Indented) + "\n";
        if (Environment.GetEnvironmentVariable("GBBG_RENEW_SCHEMAS") == "1")
        {
            File.WriteAllText(PathOf(name), made);
        }

        Assert.That(File.ReadAllText(PathOf(name)).ReplaceLineEndings("\n"), Is.EqualTo(made), "Run with GBBG_RENEW_SCHEMAS=1.");
    }

    [TestCase("settlement", 14)]
    [TestCase("style", 5)]
    [TestCase("props", 4)]
    [TestCase("loot", 1)]
    public void Every_shipped_and_example_file_is_valid(string name, int atLeast)
    {
        string[] files =
        [
            .. new[] { "assets", "examples" }
                .SelectMany(top => Directory.GetFiles(Repo.PathOf(top), "*.json", SearchOption.AllDirectories))
                .Where(file => file.Replace('\\', '/').Contains(All[name].Folder)),
        ];

        Assert.That(files, Has.Length.AtLeast(atLeast));
        Assert.That(files.Where(file => !IsValid(name, File.ReadAllText(file))), Is.Empty);
    }

    [TestCase("settlement", """{ "buildings": [{ "grammar": "well", "required": 1 }], "reach": 24 }""", true)]
    [TestCase("settlement", """{ "buildings": [{ "grammar": "well", "required": 1 }], "reach": 23 }""", false)]
    [TestCase("settlement", """{ "buildings": [{ "grammar": "well", "required": 1 }], "layout": "ring" }""", false)]
    [TestCase("settlement", """{ "buildings": [{ "grammar": "well", "required": 1, "zone": "center" }] }""", false)]
    [TestCase("settlement", """{ "buildings": [{ "required": 1 }] }""", false)]
    [TestCase("settlement", """{ "$schema": "x", "addTo": ["village"], "set": { "site": { "water": "near" } } }""", true)]
    [TestCase("settlement", """{ "addTo": ["village"], "set": { "site": { "wetness": 1 } } }""", false)]
    [TestCase("style", """{ "extends": "cold", "blocks": { "road": ["rock-chalk"] } }""", true)]
    [TestCase("style", """{ "extends": "cold", "blocks": { "raod": ["rock-chalk"] } }""", false)]
    [TestCase("props", """{ "$schema": "x", "a": { "key": { "x": "rock-chalk" }, "layers": [["x"]] } }""", true)]
    [TestCase("props", """{ "a": { "key": { "x": "rock-chalk" } } }""", false)]
    [TestCase("loot", """{ "a": { "stacks": [1, 1], "entries": [{ "item": "salt", "count": [1, 2] }] } }""", true)]
    [TestCase("loot", """{ "a": { "stacks": [1, 1], "entries": [{ "item": "salt", "count": "many" }] } }""", false)]
    public void The_schema_and_the_reader_agree(string name, string json, bool isSound)
    {
        AssetSet assets = Repo.ShippedAssets();
        assets.Add(Asset.FromBytes("gbbg", All[name].Folder + "/x.json", System.Text.Encoding.UTF8.GetBytes(json)));

        Assert.That((IsValid(name, json), !ContentLoader.Load(assets, Grammars).Diagnostics.Any(problem => problem.IsError)),
            Is.EqualTo((isSound, isSound)));
    }

    [TestCase(null, true)]
    [TestCase("""{ "wealth": "rich", "disabledTypes": ["mine"], "chance": 1 }""", true)]
    [TestCase("""{ "wealth": "lavish" }""", false)]
    [TestCase("""{ "spacing": 255 }""", false)]
    [TestCase("""{ "vilages": true }""", false)]
    public void The_schema_and_the_server_agree_on_a_config(string json, bool isSound)
    {
        string path = Path.Combine(Directory.CreateTempSubdirectory("gbbg-").FullName, "gbbg.json");
        if (json is not null)
        {
            File.WriteAllText(path, json);
        }

        List<string> problems = [];
        ServerConfig.Load(path, problems);
        bool isValid = IsValid("config", File.ReadAllText(path));
        Directory.Delete(Path.GetDirectoryName(path), recursive: true);

        Assert.That((isValid, problems.Count == 0), Is.EqualTo((isSound, isSound)));
    }

    private static string PathOf(string name) => Repo.PathOf($"schemas/{name}.schema.json");

    private static bool IsValid(string name, string json)
    {
        using var document = JsonDocument.Parse(json, Loose);
        return JsonSchema.FromText(File.ReadAllText(PathOf(name))).Evaluate(document.RootElement).IsValid;
    }
}

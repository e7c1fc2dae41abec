using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GBBG.Core.Text;

/// <summary>
/// Holds parsed JSON against the type that it is to fill, and writes it as the strict JSON that the serializer needs. Values are
/// converted as the game's reader converts them. It goes on after a fault, so that one run reports them all.
/// </summary>
internal sealed class JsonConformer(SourceText source, JsonSerializerOptions options, Utf8JsonWriter writer, ProblemList problems)
{
    private static readonly Dictionary<Type, (long Least, long Most)> Wholes = new()
    {
        [typeof(int)] = (int.MinValue, int.MaxValue),
        [typeof(uint)] = (0, uint.MaxValue),
        [typeof(long)] = (long.MinValue, long.MaxValue),
    };

    // Keys and places in lists, from the top of the file.
    private readonly List<(string? Key, int Index)> path = [];

    /// <summary>No fault was worse than an unknown key, so what was written can be used.</summary>
    public bool IsUsable { get; private set; } = true;

    private string Path => string.Concat(path.Select(step => step.Key is null
        ? FormattableString.Invariant($"[{step.Index}]")
        : "." + step.Key)).TrimStart('.');

    public void Write(JsonItem item, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(JsonElement) || (item.Kind == JsonKind.Null && !type.IsValueType && path.Count > 0))
        {
            Copy(item);
        }
        else if (WritePlain(item, type) is { } wanted)
        {
            Fail(item, path.Count == 0 ? $"the file must hold {wanted}" : $"'{Path}' must be {wanted}");
            writer.WriteNullValue();
        }
    }

    private static string Hint(string word, IEnumerable<string> known) =>
        Spelling.Nearest(word, known) is { } meant ? $"; did you mean '{meant}'?" : "";

    // The game's reader is strict only about an int. For the other whole numbers it rounds, and takes true for 1.
    private static long? Loosely(JsonItem item) => item.Kind == JsonKind.Bool ? (item.AsBool == true ? 1 : 0)
        : item.AsWhole ?? (item.AsNumber is > -1e15 and < 1e15 and { } number ? (long)Math.Round(number) : null);

    // Each of these gives what the value should have been, or null if it was that.
    private string? WritePlain(JsonItem item, Type type)
    {
        if (Wholes.TryGetValue(type, out (long Least, long Most) range))
        {
            return (type == typeof(int) ? item.AsWhole : Loosely(item)) is { } whole && whole >= range.Least
                && whole <= range.Most
                ? Done(whole, static (to, value) => to.WriteNumberValue(value))
                : item.AsWhole is null ? "a whole number" : FormattableString.Invariant($"from {range.Least} to {range.Most}");
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Single when item.AsNumber is < float.MinValue or > float.MaxValue => "a smaller number",
            TypeCode.Double or TypeCode.Single =>
                item.AsNumber is { } number ? Done(number, static (to, value) => to.WriteNumberValue(value)) : "a number",
            TypeCode.Boolean =>
                item.AsBool is { } truth ? Done(truth, static (to, value) => to.WriteBooleanValue(value)) : "true or false",
            TypeCode.String =>
                item.AsText is { } text ? Done(text, static (to, value) => to.WriteStringValue(value)) : "a string",
            _ when type.IsEnum => WriteName(item, type),
            _ => WriteComposite(item, options.GetTypeInfo(type)),
        };
    }

    private string? Done<T>(T value, Action<Utf8JsonWriter, T> write)
    {
        write(writer, value);
        return null;
    }

    private string? WriteName(JsonItem item, Type type)
    {
        string[] names = Array.ConvertAll(Enum.GetNames(type), JsonNamingPolicy.CamelCase.ConvertName);
        string word = item.Text.Trim();
        int found = Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        found = Loosely(item) is >= 0 and { } number && number < names.Length ? (int)number : found;
        return found >= 0
            ? Done(names[found], static (to, value) => to.WriteStringValue(value))
            : $"one of {string.Join(", ", names)}{Hint(word, names)}";
    }

    private string? WriteComposite(JsonItem item, JsonTypeInfo info)
    {
        if (info.Kind == JsonTypeInfoKind.Enumerable)
        {
            return item.Kind == JsonKind.Array ? WriteItems(item, info.ElementType!) : "a list in [ ]";
        }

        if (item.Kind != JsonKind.Object)
        {
            return "an object in { }";
        }

        writer.WriteStartObject();
        HashSet<string> given = [];
        foreach ((JsonItem key, JsonItem value) in item.Members.Where(member => member.Key.Text != "$schema"))
        {
            path.Add((key.Text, 0));
            if (info.Kind == JsonTypeInfoKind.Dictionary)
            {
                WriteEntry(key, value, info);
            }
            else if (WriteProperty(key, value, info) is { } name)
            {
                given.Add(name);
            }

            path.RemoveAt(path.Count - 1);
        }

        writer.WriteEndObject();
        foreach (JsonPropertyInfo missing in info.Properties.Where(known => known.IsRequired && !given.Contains(known.Name)))
        {
            Fail(item, $"{(path.Count == 0 ? "the file" : $"'{Path}'")} lacks the key '{missing.Name}'");
        }

        return null;
    }

    private string? WriteItems(JsonItem list, Type type)
    {
        writer.WriteStartArray();
        path.Add(default);
        for (int i = 0; i < list.Items.Count && !problems.IsFull; i++)
        {
            path[^1] = (null, i);
            Write(list.Items[i], type);
        }

        path.RemoveAt(path.Count - 1);
        writer.WriteEndArray();
        return null;
    }

    private void WriteEntry(JsonItem key, JsonItem value, JsonTypeInfo info)
    {
        string name = key.Text;
        if (Wholes.TryGetValue(info.KeyType!, out (long Least, long Most) range))
        {
            name = key.AsWhole is { } whole && whole >= range.Least && whole <= range.Most
                ? whole.ToString(CultureInfo.InvariantCulture)
                : Fail(key, $"the key '{Path}' must be a whole number");
        }
        else if (info.KeyType == typeof(char) && name.Length != 1)
        {
            Fail(key, $"the key '{Path}' must be one letter");
        }

        writer.WritePropertyName(name);
        Write(value, info.ElementType!);
    }

    // Gives the property's name if it was set. Null stands for a key that was left out.
    private string? WriteProperty(JsonItem key, JsonItem value, JsonTypeInfo info)
    {
        IEnumerable<JsonPropertyInfo> known = info.Properties.Where(property => property.Set is not null);
        JsonPropertyInfo? found = known.FirstOrDefault(each => each.Name.Equals(key.Text, StringComparison.OrdinalIgnoreCase));
        if (found is null && info.UnmappedMemberHandling != JsonUnmappedMemberHandling.Skip && !problems.IsFull)
        {
            problems.Add(
                Problems.BadJson(At(key), $"'{Path}' is not a known key{Hint(key.Text, known.Select(each => each.Name))}"));
        }

        bool isBlank = value is { Kind: JsonKind.String, Text: "" }
            && Nullable.GetUnderlyingType(found?.PropertyType ?? info.Type) != null;
        if (found is null || value.Kind == JsonKind.Null || isBlank)
        {
            return null;
        }

        writer.WritePropertyName(found.Name);
        Write(value, found.PropertyType);
        return found.Name;
    }

    private void Copy(JsonItem item)
    {
        switch (item.Kind)
        {
            case JsonKind.Array:
                WriteItems(item, typeof(JsonElement));
                break;
            case JsonKind.Object:
                WriteComposite(item, options.GetTypeInfo(typeof(Dictionary<string, JsonElement>)));
                break;
            case JsonKind.String:
                writer.WriteStringValue(item.Text);
                break;
            default:
                writer.WriteRawValue(item.Kind == JsonKind.Null ? "null" : item.Text);
                break;
        }
    }

    private Location At(JsonItem item) => source.At(new TextSpan(item.Start, 0));

    private string Fail(JsonItem item, string reason)
    {
        IsUsable = false;
        problems.Add(Problems.BadJson(At(item), reason));
        return "";
    }
}

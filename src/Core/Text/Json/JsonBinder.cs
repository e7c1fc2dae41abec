using System.Collections;
using System.Globalization;

namespace GBBG.Core.Text;

/// <summary>
/// Fills a type from parsed JSON. Values are converted as the game's reader converts them. It goes on after a fault, so that one
/// run reports them all.
/// </summary>
internal sealed class JsonBinder(SourceText source, ProblemList problems)
{
    // Keys, and places in lists as numbers, from the top of the file.
    private readonly List<string?> keys = [];
    private readonly List<int> places = [];

    /// <summary>No fault was worse than an unknown key, so what was read can be used.</summary>
    public bool IsUsable { get; private set; } = true;

    private string Path => string.Concat(
        keys.Select((key, i) => key is null ? FormattableString.Invariant($"[{places[i]}]") : "." + key)).TrimStart('.');

    /// <summary>Null after a fault, and for a null in the file.</summary>
    public object? Read(JsonItem item, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type == typeof(JsonItem) ? item
            : item.Kind == JsonKind.Null && !type.IsValueType && keys.Count > 0 ? null
            : type.IsEnum ? ReadName(item, type)
            : Type.GetTypeCode(type) switch
            {
                TypeCode.Int32 or TypeCode.UInt32 or TypeCode.Int64 => ReadWhole(item, type),
                TypeCode.Single when item.AsNumber is < float.MinValue or > float.MaxValue => Wrong(item, "a smaller number"),
                TypeCode.Single => (float?)item.AsNumber ?? Wrong(item, "a number"),
                TypeCode.Double => item.AsNumber ?? Wrong(item, "a number"),
                TypeCode.Boolean => item.AsBool ?? Wrong(item, "true or false"),
                TypeCode.String => item.AsText ?? Wrong(item, "a string"),
                _ => ReadComposite(item, JsonShape.Of(type)),
            };
    }

    private static string Hint(string word, IEnumerable<string> known) =>
        Spelling.Nearest(word, known) is { } meant ? $"; did you mean '{meant}'?" : "";

    // The game's reader is strict only about an int. For the other whole numbers it rounds, and takes true for 1.
    private static long? Loosely(JsonItem item) => item.Kind == JsonKind.Bool ? (item.AsBool == true ? 1 : 0)
        : item.AsWhole ?? (item.AsNumber is > -1e15 and < 1e15 and { } number ? (long)Math.Round(number) : null);

    private static (long Least, long Most) RangeOf(Type type) => type == typeof(int) ? (int.MinValue, int.MaxValue)
        : type == typeof(uint) ? (0, uint.MaxValue)
        : (long.MinValue, long.MaxValue);

    private static object? Narrowed(long? whole, Type type) => whole >= RangeOf(type).Least && whole <= RangeOf(type).Most
        ? Convert.ChangeType(whole.Value, type, CultureInfo.InvariantCulture)
        : null;

    private object? ReadWhole(JsonItem item, Type type) => Narrowed(type == typeof(int) ? item.AsWhole : Loosely(item), type)
        ?? Wrong(item, item.AsWhole is null
            ? "a whole number"
            : FormattableString.Invariant($"from {RangeOf(type).Least} to {RangeOf(type).Most}"));

    private object? ReadName(JsonItem item, Type type)
    {
        string[] names = Array.ConvertAll(Enum.GetNames(type), JsonShape.WordOf);
        string word = item.Text.Trim();
        int found = Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        found = Loosely(item) is >= 0 and { } number && number < names.Length ? (int)number : found;
        return found >= 0
            ? Enum.Parse(type, names[found], ignoreCase: true)
            : Wrong(item, $"one of {string.Join(", ", names)}{Hint(word, names)}");
    }

    private object? ReadComposite(JsonItem item, JsonShape shape) => shape is { Element: { } element, TableKey: null }
        ? item.Kind == JsonKind.Array ? ReadList(item, element) : Wrong(item, "a list in [ ]")
        : item.Kind != JsonKind.Object ? Wrong(item, "an object in { }")
        : shape.TableKey is null ? ReadRecord(item, shape)
        : ReadTable(item, shape);

    private Array ReadList(JsonItem list, Type element)
    {
        var items = Array.CreateInstance(element, list.Items.Count);
        Enter(null);
        for (int i = 0; i < items.Length && !problems.IsFull; i++)
        {
            places[^1] = i;
            items.SetValue(Read(list.Items[i], element), i);
        }

        IsUsable &= !problems.IsFull;
        Leave();
        return items;
    }

    private IDictionary ReadTable(JsonItem item, JsonShape shape)
    {
        Type keyType = shape.TableKey!;
        var table = (IDictionary)Activator.CreateInstance(
            shape.Type.IsInterface ? typeof(Dictionary<,>).MakeGenericType(keyType, shape.Element!) : shape.Type)!;
        foreach ((JsonItem key, JsonItem value) in item.Entries)
        {
            Enter(key.Text);
            object? name = keyType == typeof(string) ? key.Text
                : keyType != typeof(char) ? Narrowed(key.AsWhole, keyType)
                    ?? Fail(key, $"the key '{Path}' must be a whole number")
                : key.Text is [char letter] ? letter : Fail(key, $"the key '{Path}' must be one letter");
            if (Read(value, shape.Element!) is var entry && IsUsable)
            {
                table[name!] = entry;
            }

            Leave();
        }

        return table;
    }

    private object? ReadRecord(JsonItem item, JsonShape shape)
    {
        Dictionary<JsonKey, object?> given = new(ReferenceEqualityComparer.Instance);
        foreach ((JsonItem key, JsonItem value) in item.Entries)
        {
            Enter(key.Text);
            JsonKey? found = Array.Find(shape.Keys, known => known.Name.Equals(key.Text, StringComparison.OrdinalIgnoreCase));
            if (found is null && !shape.IgnoresUnknownKeys && !problems.IsFull)
            {
                problems.Add(Problems.BadJson(
                    At(key), $"'{Path}' is not a known key{Hint(key.Text, shape.Keys.Select(known => known.Name))}"));
            }

            // Null stands for a key that was left out, and so does an empty string in place of an optional number.
            if (found?.Property.PropertyType is { } type && value.Kind != JsonKind.Null
                && (value is not { Kind: JsonKind.String, Text: "" } || Nullable.GetUnderlyingType(type) is null))
            {
                given[found] = Read(value, type);
            }

            Leave();
        }

        foreach (JsonKey missing in shape.Keys.Where(known => known.IsRequired && !given.ContainsKey(known)))
        {
            Fail(item, $"{(keys.Count == 0 ? "the file" : $"'{Path}'")} lacks the key '{missing.Name}'");
        }

        return IsUsable ? Construct(shape, given) : null;
    }

    private static object Construct(JsonShape shape, Dictionary<JsonKey, object?> given)
    {
        object?[] arguments = Array.ConvertAll(shape.Constructor!.GetParameters(), parameter => parameter.DefaultValue);
        foreach (JsonKey key in given.Keys.Where(key => key.Parameter is not null))
        {
            arguments[key.Parameter!.Position] = given[key];
        }

        object record = shape.Constructor.Invoke(arguments);
        foreach (JsonKey key in given.Keys.Where(key => key.Parameter is null))
        {
            key.Property.SetValue(record, given[key]);
        }

        return record;
    }

    private void Enter(string? key)
    {
        keys.Add(key);
        places.Add(0);
    }

    private void Leave()
    {
        keys.RemoveAt(keys.Count - 1);
        places.RemoveAt(places.Count - 1);
    }

    private Location At(JsonItem item) => source.At(new TextSpan(item.Start, 0));

    private object? Wrong(JsonItem item, string wanted) =>
        Fail(item, keys.Count == 0 ? $"the file must hold {wanted}" : $"'{Path}' must be {wanted}");

    private object? Fail(JsonItem item, string reason)
    {
        IsUsable = false;
        problems.Add(Problems.BadJson(At(item), reason));
        return null;
    }
}

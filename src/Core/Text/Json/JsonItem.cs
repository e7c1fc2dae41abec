using System.Globalization;

namespace GBBG.Core.Text;

internal enum JsonKind : byte { Null, Bool, Number, String, Array, Object }

/// <summary>One value of a JSON file, with its place.</summary>
/// <param name="Text">A string's content, or a number or a truth value as strict JSON spells it.</param>
internal sealed record JsonItem(JsonKind Kind, int Start, string Text = "")
{
    public IReadOnlyList<JsonItem> Items { get; init; } = [];

    /// <summary>A number as the file spells it.</summary>
    public string? Written { get; init; }

    /// <summary>In the file's order; a key may come twice.</summary>
    public IReadOnlyList<(JsonItem Key, JsonItem Value)> Members { get; init; } = [];

    /// <summary>The members but for <c>$schema</c>, which is meant for an editor.</summary>
    public (JsonItem Key, JsonItem Value)[] Entries =>
        Array.FindAll<(JsonItem Key, JsonItem Value)>([.. Members], member => member.Key.Text != "$schema");

    /// <summary>As a command line would give it to an attribute.</summary>
    public string AsAttribute => Kind == JsonKind.Array
        ? $"[{string.Join(',', Items.Select(item => item.Kind == JsonKind.String ? $"\"{item.Text}\"" : item.Text))}]"
        : Text;

    /// <summary>As in the game, a number may stand in quotes.</summary>
    public double? AsNumber => Kind is JsonKind.Number or JsonKind.String
        && double.TryParse(
        Text, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>Exact, which a double is not for the longest numbers.</summary>
    public long? AsWhole => Kind is JsonKind.Number or JsonKind.String
        && long.TryParse(Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole) ? whole
        : AsNumber is { } number && double.IsInteger(number) && Math.Abs(number) < 1L << 53 ? (long)number
        : null;

    /// <summary>As in the game, it may stand in quotes, and any number but 0 is true.</summary>
    public bool? AsBool => Kind == JsonKind.Number ? AsNumber is not 0
        : Kind is JsonKind.Bool or JsonKind.String && bool.TryParse(Text, out bool truth) ? truth
        : null;

    public string? AsText => Kind is JsonKind.String or JsonKind.Number or JsonKind.Bool ? Written ?? Text : null;

    /// <summary>The last value of that key, in any letter case.</summary>
    public JsonItem? this[string key] =>
        Members.LastOrDefault(member => member.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase)).Value;
}

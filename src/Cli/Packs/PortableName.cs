using System.Buffers;
using System.Text.RegularExpressions;

namespace GBBG.Cli.Packs;

/// <summary>The game unpacks a mod into files, so any pack must keep to the names that Windows allows.</summary>
internal static partial class PortableName
{
    private static readonly SearchValues<char> Forbidden = SearchValues.Create("<>:\"\\|?*");

    /// <summary>What Windows has against a path with forward slashes; null if nothing.</summary>
    public static string? FaultOf(string path) => path.Split('/').Select(FaultOfName).FirstOrDefault(fault => fault is not null);

    private static string? FaultOfName(string name) => name switch
    {
        _ when name.Any(char.IsControl) => "Windows forbids control characters in a name",
        _ when name.AsSpan().IndexOfAny(Forbidden) is >= 0 and int at => $"Windows forbids '{name[at]}' in a name",
        [.., '.' or ' '] => $"Windows forbids a dot or a space at the end of a name, as in '{name}'",
        _ when Device().Match(name) is { Success: true } device => $"Windows keeps the name '{device.Value}' for a device",
        _ => null,
    };

    // An extension does not make a device's name free.
    [GeneratedRegex(@"^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³])(?= *(\.|$))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();
}

namespace GBBG.Core.Schematics;

/// <summary>
/// Names that users give to prefabs. A valid one is a plain file name on every platform, so it cannot leave its folder.
/// </summary>
internal static class PrefabName
{
    public const int LongestName = 64;

    /// <summary>
    /// Lower-case letters, digits, hyphens and underscores, starting with a letter or digit; no device name of Windows.
    /// </summary>
    public static bool IsValid(string name) =>
        name.Length is > 0 and <= LongestName && char.IsAsciiLetterOrDigit(name[0])
        && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c is '-' or '_')
        && name is not ("con" or "prn" or "aux" or "nul" or ['c', 'o', 'm', >= '0' and <= '9'] or ['l', 'p', 't',
            >= '0' and <= '9']);

    /// <summary>The file for a name in any letter case, or null if the name is not valid.</summary>
    public static string? FileIn(string folder, string name) =>
        name.ToLowerInvariant() is var lower && IsValid(lower) ? Path.Combine(folder, lower + ".json") : null;
}

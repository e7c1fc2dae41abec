using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Vanilla;

/// <summary>The shapes of clutter, banners and the like that builders have used. The game has more.</summary>
internal static class ClutterTypes
{
    public const string Field = "type";

    private static readonly Lazy<Dictionary<string, string[]>> Table = new(() => VanillaBlocks.Rows("clutter.txt")
        .GroupBy(row => BlockCodes.GameDomain + row[0])
        .ToDictionary(rows => rows.Key, rows => rows.SelectMany(row => row.Skip(1)).ToArray(), StringComparer.Ordinal));

    public static IReadOnlyList<string> Of(string code) => Table.Value.GetValueOrDefault(code) ?? [];

    /// <summary>Never so for a block whose types are not listed.</summary>
    public static bool Lacks(string code, string type) => Table.Value.GetValueOrDefault(code)?.Contains(type) == false;

    // Many types lie in a folder, which is easily left out.
    public static string? Nearest(string code, string type) => Spelling.Nearest(type, Table.Value[code])
        ?? Array.Find(Table.Value[code], known => known.Contains(type, StringComparison.OrdinalIgnoreCase));
}

namespace GBBG.Core.Blocks.Vanilla;

/// <summary>How builders place a family of the game's blocks.</summary>
/// <param name="Ways">The ways in which it has been seen.</param>
/// <param name="WallIsAhead">Whether its wall lies toward its direction word or opposite; null if there is no rule.</param>
/// <param name="Keys">Those that nearly all of its block entities have.</param>
internal sealed record Usage(Ways Ways, bool? WallIsAhead, IReadOnlyList<string> Keys)
{
    private static readonly Lazy<Dictionary<string, Usage>> Table = new(() => VanillaBlocks.Rows("usage.txt").ToDictionary(
        row => row[0],
        row => new Usage(
            Enum.Parse<Ways>(row[1].Replace('|', ','), ignoreCase: true), row[2] == "-" ? null : row[2] == "at", row[3..]),
        StringComparer.Ordinal));

    /// <summary>Null for another mod's block, and for a family that no builder has used.</summary>
    public static Usage? Of(string code) => BlockCodes.IsVanilla(code) ? Table.Value.GetValueOrDefault(FamilyOf(code)) : null;

    public static string FamilyOf(string code) => code[(code.IndexOf(':', StringComparison.Ordinal) + 1)..].Split('-')[0];
}

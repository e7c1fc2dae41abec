using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Vanilla;

/// <summary>The items of the unmodded game, known only by the first word of their codes.</summary>
internal static class VanillaItems
{
    private static readonly Lazy<HashSet<string>> Families =
        new(() => [.. VanillaBlocks.Rows("items.txt").SelectMany(row => row)]);

    /// <summary>Always so for another mod's item.</summary>
    public static bool MayExist(string code) => BlockCodes.Normalize(code) is var full
        && (!BlockCodes.IsVanilla(full) || Families.Value.Contains(Usage.FamilyOf(full)));

    public static string? Suggest(string code) => Usage.FamilyOf(code) is var family
        && Spelling.Nearest(family, Families.Value) is { } near ? code.Replace(family, near, StringComparison.Ordinal) : null;
}

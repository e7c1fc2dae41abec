using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Life;

internal static class Worth
{
    /// <summary>The game lets anyone empty a collapsed chest, even in a claim.</summary>
    public static bool CanBeEmptied(BlockState container, Int3 at, IReadOnlyList<Box> claims) =>
        (container.Entity?["type"] is string type && type.StartsWith("collapsed", StringComparison.Ordinal))
        || !IsClaimed(at, claims);

    public static bool IsClaimed(Int3 at, IReadOnlyList<Box> claims)
    {
        for (int i = 0; i < claims.Count; i++)
        {
            if (claims[i].Contains(at))
            {
                return true;
            }
        }

        return false;
    }
}

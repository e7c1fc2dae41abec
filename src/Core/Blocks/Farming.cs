using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>What the game asks of a field.</summary>
internal static class Farming
{
    /// <summary>Fresh water moistens farmland at its own height this far off, diagonals included.</summary>
    public const int WaterReach = 3;

    public static bool IsFarmland(BlockState state) => state.Code.StartsWith("game:farmland-", StringComparison.Ordinal);

    public static bool IsFreshWater(BlockState state) =>
        (state.Fluid ?? state.Code).StartsWith("game:water-", StringComparison.Ordinal);

    public static IEnumerable<Int3> WateredFrom(Int3 water) => Box.Cell(water).Grow(new Int3(WaterReach, 0, WaterReach)).Cells();
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Plans;

/// <summary>
/// A road's end on a region's border. Neither side can survey the other's land, so their levels may differ a little. Once both
/// are known, the lower side climbs to the higher.
/// </summary>
/// <param name="At">The last paving block.</param>
/// <param name="Stairs">The code of stairs that climb outward.</param>
/// <param name="Fill">The code of what they stand on.</param>
internal sealed record Seam(Int3 At, Direction Outward, string Stairs, string Fill)
{
    /// <summary>A higher step is a cliff, at which both roads end.</summary>
    public const int HighestStep = 3;

    /// <summary>Whether another is the same road, beyond the border, and near enough in height to be joined.</summary>
    public bool Meets(Seam other) =>
        (At + Outward.Step()) with { Y = 0 } == other.At with { Y = 0 } && Math.Abs(other.At.Y - At.Y) <= HighestStep;

    /// <summary>The steps up to the other side, if that is higher.</summary>
    public IEnumerable<(Int3 At, BlockState State)> StepsTo(Seam other) =>
        from back in Enumerable.Range(0, Meets(other) ? Math.Max(0, other.At.Y - At.Y) : 0)
        from aside in Enumerable.Range(-RoadGate.HalfWidth, (2 * RoadGate.HalfWidth) + 1)
        from y in Enumerable.Range(At.Y + 1, other.At.Y - back - At.Y)
        let column = At - (Outward.Step() * back) + (Outward.Clockwise().Step() * aside)
        select (column with { Y = y }, new BlockState(y == other.At.Y - back ? Stairs : Fill));
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>
/// Rule 18: beside a street, path, yard or wall walk, a drop of four blocks that the settlement made has a railing.
/// </summary>
internal static class RailingCheck
{
    // In half blocks.
    private const int DeadlyDrop = 8;

    // One breach stands for a stretch this long.
    private const int Stretch = 6;

    /// <param name="walker">Has explored from the square. The top of a wall is a way only where it comes.</param>
    public static IEnumerable<Breach> Run(Scene scene, SettlementPlan plan, Walker walker)
    {
        List<Box> reported = [];
        foreach (PlannedColumn column in plan.Columns.Where(column => column.Use != ColumnUse.Verge))
        {
            foreach (Foothold place in scene.Footholds.In(scene.ColumnOf(column.X, column.Z)))
            {
                var at = new Int3(column.X, place.Y, column.Z);
                if (IsWay(scene, plan, column, place, at, walker) && DropFrom(scene, place, at) is >= DeadlyDrop and int drop
                    && !reported.Exists(stretch => stretch.Contains(at)))
                {
                    reported.Add(Box.Cell(at).Grow(Int3.One * Stretch));
                    yield return new Breach(
                        Fault.UnrailedDrop, at, $"the ground drops by {drop / 2} blocks beside this; put up a railing");
                }
            }
        }
    }

    private static bool IsWay(Scene scene, SettlementPlan plan, PlannedColumn column, Foothold place, Int3 at, Walker walker)
    {
        // Steps lead from one level to the next, which tells them from a bench.
        bool isOnSteps = column.Use == ColumnUse.Yard && place.Y == column.Level + 2
            && scene[at + Direction.Down.Step()].Traits is { Form: BlockForm.Stairs, Facing: var uphill }
            && plan.ColumnAt(at.X + uphill.Step().X, at.Z + uphill.Step().Z)?.Level == column.Level + 1
            && plan.ColumnAt(at.X - uphill.Step().X, at.Z - uphill.Step().Z)?.Level >= column.Level - 1;
        return (place.Y - column.Level is 0 or 1 || isOnSteps) && walker.FootAt(at) is not null
            && scene[at].Form != BlockForm.Gate
            && column.Use switch
            {
                ColumnUse.Building => place.Ceiling == Foothold.Sky && walker.HasReached(at),
                ColumnUse.Wall => walker.HasReached(at),
                _ => true,
            };
    }

    private static int DropFrom(Scene scene, Foothold place, Int3 at) => Directions.Horizontal.ToArray().Max(side =>
    {
        Int3 beside = at + side.Step();
        int natural = 2 * (scene.GroundAt(at.X, at.Z) - scene.GroundAt(beside.X, beside.Z));
        return scene.Footholds.Step(place, side) is { } to && place.Foot - to.Foot > natural ? place.Foot - to.Foot : 0;
    });
}

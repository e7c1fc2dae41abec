using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 17: from wherever a walker can drop into, it can get back to the square or out into open country.</summary>
internal static class PitCheck
{
    public static IEnumerable<Breach> Run(Scene scene, SettlementPlan plan)
    {
        Footholds footholds = scene.Footholds;
        Box inner = scene.Blocks.Bounds.Grow(new Int3(-1, 0, -1));
        List<Foothold> goals =
        [
            .. footholds.In(scene.ColumnOf(plan.Centre.X, plan.Centre.Z)).Where(place => place.Y == plan.Centre.Y),
            .. Directions.Horizontal.ToArray()
                .SelectMany(side => inner.Beside(side).Move(-side.Step()).WithRange(1, 0, 1).Cells())
                .SelectMany(edge => footholds.In(scene.ColumnOf(edge.X, edge.Z))),
        ];
        FootholdSet entered = new(footholds), accounted = new(footholds);
        foreach (Foothold goal in goals)
        {
            entered.Spread(goal, _ => true);
            accounted.Gather(goal, _ => true, stunts: true);
        }

        // From the bottom up, so that one breach stands for all that drains into the same pit.
        foreach (Foothold place in entered.Members.Where(place => !accounted.Contains(place)).OrderBy(place => place.Foot)
            .ToList())
        {
            Int3 at = scene.PositionOf(place.Cell, place.Y);
            if (!accounted.Contains(place) && IsMade(scene, at))
            {
                accounted.Gather(place, _ => true, stunts: true);
                yield return new Breach(
                    Fault.Pit, at, "a walker can drop in here and never get out; add steps, a ladder or a gate, or fill it");
            }
        }
    }

    // A hollow that the settlement has not touched is nature's.
    private static bool IsMade(Scene scene, Int3 place) =>
        Directions.All.ToArray().SelectMany(side => new[] { place + side.Step(), place + side.Step() + Direction.Up.Step() })
            .Any(cell => scene[cell] is { Placed: true, Form: not (BlockForm.Plant or BlockForm.Ladder or BlockForm.Leaves) });
}

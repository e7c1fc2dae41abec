using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>
/// Rule 1: a cut or a fill blends into the slope or has a retaining wall. Cliffs that were there before are nobody's fault.
/// </summary>
internal static class EarthworksCheck
{
    private const int HighestBareFace = 2;

    public static IEnumerable<Breach> Run(Scene scene, SettlementPlan plan)
    {
        HashSet<Int3> reported = [];
        foreach (PlannedColumn column in plan.Columns)
        {
            Int3 here = new(column.X, 0, column.Z);
            bool inside = scene.Blocks.Bounds.Grow(-Int3.One).Contains(here with { Y = column.Level });
            for (int quarter = 0; quarter < 4 && inside; quarter++)
            {
                Int3 next = here + ((Direction)quarter).Step();
                int nextGround = scene.GroundAt(next.X, next.Z), ground = scene.GroundAt(here.X, here.Z);
                int low = Math.Min(column.Level, Math.Min(ground, nextGround));
                int high = Math.Max(column.Level, Math.Max(ground, nextGround));
                if (high - low > HighestBareFace
                    && (BareFace(scene, here, next, low, high) ?? BareFace(scene, next, here, low, high)) is { } foot)
                {
                    // One breach stands for a whole stretch of bank.
                    bool known = Box.Cell(foot with { Y = 0 }).Grow(new Int3(2, 0, 2)).Cells().Any(reported.Contains);
                    reported.Add(foot with { Y = 0 });
                    if (!known)
                    {
                        yield return new Breach(Fault.BareEarth, foot,
                            $"earth stands bare for more than {HighestBareFace} blocks; slope it or build a retaining wall");
                    }
                }
            }
        }
    }

    private static Int3? BareFace(Scene scene, Int3 bank, Int3 open, int low, int high)
    {
        int bankGround = scene.GroundAt(bank.X, bank.Z), openGround = scene.GroundAt(open.X, open.Z), run = 0;
        for (int y = high; y > low; y--)
        {
            VolumeBlock earth = scene[bank with { Y = y }], beside = scene[open with { Y = y }];
            bool manMade = y > bankGround || y <= openGround;
            bool bare = earth is { Traits.Terrain: true, Form: BlockForm.Cube } && !beside.IsFabric && !beside.IsWet;
            run = manMade && bare ? run + 1 : 0;

            // A building may be of rock, or be cut into it.
            if (run > HighestBareFace && !(earth.Placed && scene.Plots.Any(plot => plot.Box.Contains(bank with { Y = y }))))
            {
                return bank with { Y = y };
            }
        }

        return null;
    }
}

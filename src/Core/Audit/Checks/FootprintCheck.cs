using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 1: the ground floor rests on the ground or a foundation, or spans between columns that do.</summary>
internal static class FootprintCheck
{
    private const int LongestSpan = 6;
    private static readonly Int3 Down = Direction.Down.Step();

    public static IEnumerable<Breach> Run(Scene scene, Plot plot)
    {
        // Eaves and jetties start higher up, so only the floor's layer makes the footprint. Over a cellar, its floor counts.
        List<Int3> lowest = [.. scene.Contents(plot).TakeWhile(cell => cell.Y <= plot.Floor).Where(cell => scene[cell].IsFabric)
            .DistinctBy(cell => (cell.X, cell.Z))];
        List<Int3> footprint = [.. lowest.Select(cell => cell with { Y = plot.Floor })];

        // A ledge that carries only a railing may stick out.
        HashSet<Int3> hanging = [.. lowest.Where(cell => !Rests(scene, cell) && scene[cell - Down].Form != BlockForm.Fence)
            .Select(cell => cell with { Y = plot.Floor })];
        HashSet<Int3> floor = [.. footprint];

        // Beams from stilt to stilt, then boards from beam to beam.
        for (int pass = 0; pass < 2; pass++)
        {
            hanging.ExceptWith([.. hanging.Where(cell => IsSpanned(cell, Direction.East) || IsSpanned(cell, Direction.South))]);
        }

        return footprint.Where(hanging.Contains).Take(1).Select(cell => new Breach(Fault.FloatingFloor, cell,
            $"the floor hangs over air or water in {hanging.Count} column(s); put a foundation or stilts under it"));

        bool IsSpanned(Int3 cell, Direction along) => Gap(cell, along) + Gap(cell, along.Opposite()) + 1 <= LongestSpan;

        int Gap(Int3 cell, Direction along)
        {
            int gap = 0;
            for (cell += along.Step(); hanging.Contains(cell); cell += along.Step())
            {
                gap++;
            }

            return floor.Contains(cell) ? gap : LongestSpan;
        }
    }

    private static bool Rests(Scene scene, Int3 cell)
    {
        while (scene[cell].Placed && Carries(scene[cell]))
        {
            cell += Down;
        }

        return Carries(scene[cell]);
    }

    private static bool Carries(VolumeBlock block) => block.IsFabric || block.Form is BlockForm.Fence or BlockForm.Post;
}

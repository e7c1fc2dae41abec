using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit.Checks;

/// <summary>
/// Rule 2: no building or street holds water, or would once the water has run. Wells and ditches that hold theirs are fine.
/// </summary>
internal static class WaterCheck
{
    // A source wets seven blocks of level ground, and starts afresh after each fall.
    private const int Spread = 7;
    private static readonly Int3 Up = Direction.Up.Step();

    /// <param name="paving">The surface block of each column of street.</param>
    public static IEnumerable<Breach> Run(Scene scene, IEnumerable<Int3> paving)
    {
        HashSet<Int3> flooded = Flow(scene);
        foreach (Plot plot in scene.Plots)
        {
            foreach (Int3 cell in plot.Box.Cells()
                .Where(cell => (cell.Y > plot.Floor || scene[cell] is { Placed: true, IsWet: false })
                && IsFlooded(cell)).Take(1))
            {
                yield return new Breach(Fault.FloodedBuilding, cell,
                    "water stands here or can flow in; wall it off or raise the floor");
            }
        }

        Int3? last = null;
        foreach (Int3 cell in paving.Where(cell => scene[cell].Traits.IsFluid || scene[cell + Up].IsWet
            || flooded.Contains(cell + Up)))
        {
            if (last is not { } known || !Box.Cell(known).Grow(Int3.One * Spread).Contains(cell))
            {
                last = cell;
                yield return new Breach(Fault.FloodedStreet, cell,
                    "the street is under water or open to it; wall it off, raise it or bridge it");
            }
        }

        bool IsFlooded(Int3 cell) =>
            scene[cell].IsWet ? !scene[cell].Placed || IsAtDoorOrBed(scene, cell) : flooded.Count > 0 && flooded.Contains(cell);
    }

    private static bool IsAtDoorOrBed(Scene scene, Int3 cell) =>
        Box.Cell(cell).Grow(new Int3(1, 0, 1)).Cells().Any(near => scene[near].Form is BlockForm.Door or BlockForm.Bed);

    // The dry cells that water runs into. Only where the structure changed something: the land's own water is at rest.
    private static HashSet<Int3> Flow(Scene scene)
    {
        Dictionary<Int3, int> strengths = [];
        Queue<(Int3 Cell, int Strength)> open = new(scene.Blocks.Find(block => block.IsWet).Select(cell => (cell, Spread + 1)));
        while (open.TryDequeue(out (Int3 Cell, int Strength) water))
        {
            if (Enter(water.Cell, water.Cell - Up, Spread))
            {
                continue;
            }

            foreach (Direction side in Directions.Horizontal)
            {
                Enter(water.Cell, water.Cell + side.Step(), water.Strength - 1);
            }
        }

        return [.. strengths.Keys];

        bool Enter(Int3 from, Int3 to, int strength)
        {
            VolumeBlock block = scene[to];
            bool atRest = scene[from] is { IsWet: true, Placed: false } && !block.Placed;
            bool admits = !block.IsWet && !block.IsFabric && block.Form != BlockForm.Pane && !atRest
                && scene.Blocks.Bounds.Contains(to);
            if (admits && strength > strengths.GetValueOrDefault(to))
            {
                strengths[to] = strength;
                open.Enqueue((to, strength));
            }

            return admits;
        }
    }
}

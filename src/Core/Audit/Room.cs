using System.Numerics;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit;

/// <summary>
/// The air around a cell, found as the game finds a room: it spreads through every face that neither neighbour closes.
/// </summary>
/// <param name="Gap">Where the air gets out; null for a closed room.</param>
internal sealed record Room(IReadOnlyCollection<Int3> Cells, Int3? Gap)
{
    /// <summary>The game's limit for a warm room, along each axis.</summary>
    public const int MaxSide = 14;

    public Box Bounds => Cells.Aggregate(default(Box), (all, cell) => all.Union(Box.Cell(cell)));

    /// <param name="building">Air that leaves this box has reached the outdoors.</param>
    public static Room Around(Int3 start, BlockVolume blocks, Box building)
    {
        Dictionary<Int3, Int3> cameFrom = new() { [start] = start };
        Queue<Int3> open = new([start]);
        Int3? exit = null;
        while (open.TryDequeue(out Int3 cell))
        {
            Sides walls = WallsAround(cell, blocks);
            foreach (Direction side in Directions.All)
            {
                Int3 next = cell + side.Step();
                if (!walls.Has(side) && !building.Contains(next))
                {
                    exit ??= cell;
                }
                else if (!walls.Has(side) && cameFrom.TryAdd(next, cell))
                {
                    open.Enqueue(next);
                }
            }
        }

        return new Room(cameFrom.Keys, exit is { } end ? Narrowest(end, cameFrom, blocks) : null);
    }

    // The way out is tightest at the hole itself. Among equals the outermost wins, such as the mouth of a flue.
    private static Int3 Narrowest(Int3 exit, Dictionary<Int3, Int3> cameFrom, BlockVolume blocks)
    {
        List<Int3> route = [exit];
        while (cameFrom[route[^1]] != route[^1])
        {
            route.Add(cameFrom[route[^1]]);
        }

        return route.MaxBy(cell =>
        {
            // Walls on opposite sides make a hole; walls at an angle make only a corner.
            Sides walls = WallsAround(cell, blocks);
            int squeezes = new[] { Sides.North | Sides.South, Sides.East | Sides.West,
                Sides.Up | Sides.Down }.Count(pair => walls.HasFlag(pair));
            return (blocks[cell].IsFabric ? 16 : 0) + (4 * squeezes) + BitOperations.PopCount((uint)walls);
        });
    }

    private static Sides WallsAround(Int3 cell, BlockVolume blocks)
    {
        Sides walls = ClosedSides(cell, blocks);
        foreach (Direction side in Directions.All)
        {
            walls |= ClosedSides(cell + side.Step(), blocks).Has(side.Opposite()) ? side.AsSide() : Sides.None;
        }

        return walls;
    }

    // Slabs and stairs close only their full faces, and a pane only the way that one looks through it.
    private static Sides ClosedSides(Int3 cell, BlockVolume blocks)
    {
        BlockTraits traits = blocks[cell].Traits;
        return traits.Form switch
        {
            _ when !traits.Seals => Sides.None,
            _ when traits.IsFreeform => traits.SealedSides,
            BlockForm.Slab or BlockForm.Stairs => traits.SolidSides,
            BlockForm.Pane => traits.Facing.AsSide() | traits.Facing.Opposite().AsSide(),
            BlockForm.Part when blocks[cell + traits.Anchor].Traits is not { Form: BlockForm.Door, Seals: true } => Sides.None,
            _ => Sides.All,
        };
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics.Houses;

/// <summary>Which way a schematic faces, where one goes in, and which of its layers is the ground.</summary>
internal sealed record Bearings(Direction Front, Int3? Entrance, int Ground)
{
    // A layer is the ground if earth fills so much of its rim, with the sky above.
    private const double EarthenRim = 0.25;

    // Shallower water is a trough or a pond.
    private const int WellDepth = 3;

    /// <summary>What the options leave open is found from the blocks.</summary>
    /// <exception cref="HouseException">An option lies outside the schematic.</exception>
    public static Bearings Of(Blueprint plan, Schematic schematic, HouseOptions options)
    {
        Box box = Box.At(Int3.Zero, schematic.Size);
        Int3? given = options.Entrance switch
        {
            null => null,
            [int x, int y, int z] when box.Contains(new Int3(x, y, z)) => new Int3(x, y, z),
            _ => throw new HouseException("entrance", $"must be [x, y, z], from [0, 0, 0] to [{box.Max}]"),
        };
        if (options.Ground < -1 || options.Ground >= box.Max.Y)
        {
            throw new HouseException("ground", $"must be from -1 to {box.Max.Y - 1}");
        }

        Direction[] fronts = options.Front is { } front ? [(Direction)front] : [.. Directions.Horizontal];
        int? earth = options.Ground ?? EarthLevel(plan);

        // The way in is the freest, then the nearest to the ground, then the least roofed, as a hall's far end is not.
        (Int3 Cell, Direction Side)? way = (
            from door in given is { } cell ? [cell] : plan.Find(block => block.Form == BlockForm.Door)
            from side in given is null ? plan.SidesOf(door).Intersect(fronts) : fronts
            let walls = plan.WallsBefore(door, side)
            orderby walls, Math.Abs(door.Y - 1 - (earth ?? -1)), plan.Ray(door, side).Count(plan.IsCovered) / 3,
                side != schematic.Front, plan.Ray(door, side).Count()
            select ((Int3, Direction)?)(door, side)).FirstOrDefault();
        Direction facing = way?.Side ?? (fronts is [var only] ? only : schematic.Front);
        int ground = earth ?? (way is var (at, outward) ? FootOfSteps(plan, at, outward) : (int?)null)
            ?? LevelOfThings(plan) ?? (schematic.MarkedGround.Lowest + 1) ?? FloorOf(plan);
        (int? lowest, int? highest) = options.Ground is null ? schematic.MarkedGround : default;
        ground = Math.Max(lowest ?? -1, Math.Min(highest ?? ground, ground));
        return new Bearings(facing, way?.Cell, ground);
    }

    /// <summary>The level at which most of the earth that was saved round the building lies.</summary>
    private static int? EarthLevel(Blueprint plan)
    {
        Box inner = plan.Bounds.Grow(new Int3(-1, 0, -1));
        Int3[] rim = [.. plan.Bounds.WithRange(1, 0, 1).Cells().Where(cell => !inner.Contains(cell with { Y = inner.Min.Y }))];
        int[] levels =
        [
            .. from column in rim
               from top in plan.Ray(column with { Y = plan.Bounds.End.Y }, Direction.Down)
                   .Where(cell => plan[cell].Form == BlockForm.Cube && !IsOverhang(plan, cell)).Take(1)
               where Blueprint.IsEarth(plan[top]) && top.Y < plan.Bounds.Max.Y
               select top.Y,
        ];
        return levels.Length < rim.Length * EarthenRim ? null : levels.Order().ElementAt(levels.Length / 2);
    }

    private static bool IsOverhang(Blueprint plan, Int3 cell) =>
        !Blueprint.IsEarth(plan[cell]) && cell.Y > plan.Bounds.Min.Y && plan[cell - Blueprint.Up].IsEmpty;

    /// <summary>Walks out of a door and down whatever stands before it.</summary>
    private static int FootOfSteps(Blueprint plan, Int3 door, Direction outward)
    {
        int ground = door.Y - 1, feet = door.Y;
        foreach (Int3 column in plan.Ray(door, outward))
        {
            Int3? tread = plan.Ray(column with { Y = feet }, Direction.Down).Take(2)
                .Where(cell => plan[cell].IsFabric || plan[cell].Form == BlockForm.Layer).Select(cell => (Int3?)cell)
                .FirstOrDefault();
            if (tread is not { } step)
            {
                break;
            }

            bool isStep = plan[step].Traits is { Form: BlockForm.Stairs, UpsideDown: false }
                or { Form: BlockForm.Slab, Facing: Direction.Down };
            (ground, feet) = isStep ? (step.Y - 1, step.Y) : (step.Y, step.Y + 1);
        }

        return ground;
    }

    /// <summary>The level of a well's water, or else the lowest that a plant or a loose thing stands on in the open.</summary>
    private static int? LevelOfThings(Blueprint plan) =>
        plan.Find(block => block.IsWet).Select(cell => cell.Y).Distinct().ToList() is { Count: >= WellDepth } water
            ? water.Max() - 1
            : plan.Find(block => block.Form is BlockForm.Plant or BlockForm.Small or BlockForm.Furniture or BlockForm.Chest)
                .Where(cell => !plan.IsCovered(cell) && cell.Y <= plan.Bounds.Size.Y / 2).Min(cell => (int?)cell.Y - 1);

    // A lowest layer that is mostly whole blocks is a floor, unless it is all there is.
    private static int FloorOf(Blueprint plan)
    {
        Box lowest = plan.Bounds.WithRange(1, plan.Bounds.Min.Y, plan.Bounds.Min.Y + 1);
        bool isFloor = plan.Bounds.Size.Y > 2 && 2 * lowest.Cells().Count(cell => plan[cell].IsFabric) > lowest.Volume;
        return lowest.Min.Y - (isFloor ? 0 : 1);
    }
}

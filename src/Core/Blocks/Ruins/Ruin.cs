using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Ruins;

/// <summary>The independent streams of chance that decay draws on.</summary>
internal enum Luck { Strength, Ragged, Loss, Age, Stain, Heap, Stones, Soil, Plant, Species, Vine, Web }

/// <summary>A building while it decays: its blocks before and now, and chance that turns with it.</summary>
internal sealed class Ruin
{
    // Blocks that a grammar threw far outside its scope are left as they are.
    private const int Reach = 16;

    // In steps of an effort. A cell's cost also stands for the memory that it takes.
    private const int CellCost = 20, ColumnCost = 300, PieceCost = 250;
    private const string Task = "decaying it";

    private readonly Structure building;
    private readonly Orientation toLocal;
    private readonly Int3 origin;
    private readonly ulong seed;
    private readonly List<Int3> changed = [];

    private Ruin(
        Structure building, Box box, Box area, Direction facing, double amount, long seed, BlockCatalog catalog, Effort? effort,
        bool seesDetail)
    {
        (this.building, Box, Amount, Catalog, SeesDetail) = (building, box, amount, catalog, seesDetail);
        this.seed = Rng.Mix((ulong)seed, "decay");
        Turn = Orientation.Facing(facing.IsHorizontal() ? facing : Direction.South);
        toLocal = Turn.Inverse;
        origin = toLocal.Apply(box).Min;
        (Before, Blocks) = (Load(area), Load(area));
        Columns = [.. toLocal.Apply(area.WithRange(1, Floor, Floor + 1)).Cells().Select(cell => Turn.Apply(cell))];
        Top = area.Max.Y;
        effort?.Spend(PieceCost * Before.Count(block => block.Placed && !block.IsEmpty), Task);
        Pieces = [.. Columns.SelectMany(Above).Where(position => !Before[position].IsEmpty)];
    }

    public Box Box { get; }

    /// <summary>Above 0 and at most 1.</summary>
    public double Amount { get; }

    public BlockCatalog Catalog { get; }

    public bool SeesDetail { get; }

    public Orientation Turn { get; }

    public BlockVolume Before { get; }

    public BlockVolume Blocks { get; }

    public int Floor => Box.Min.Y;

    public int Top { get; }

    /// <summary>The floor cell of each column, in an order that turns with the building.</summary>
    public IReadOnlyList<Int3> Columns { get; }

    /// <summary>Every cell above the floor that held a block, in the same order.</summary>
    public IReadOnlyList<Int3> Pieces { get; }

    /// <summary>Null if there is nothing to decay.</summary>
    public static Ruin? Of(
        Structure building, Box box, Direction facing, double amount, long seed, BlockCatalog catalog, Effort? effort,
        bool seesDetail)
    {
        Box area = building.Bounds.Intersect(box.Grow(Int3.One * Reach));
        if (area.IsEmpty)
        {
            return null;
        }

        effort?.Spend((CellCost * Extent(area, box.Min.Y).Volume) + ((long)ColumnCost * area.Size.X * area.Size.Z), Task);
        return new Ruin(building, box, area, facing, amount, seed, catalog, effort, seesDetail);
    }

    /// <summary>The cells over a floor cell, upward.</summary>
    public IEnumerable<Int3> Above(Int3 column)
    {
        for (int y = Floor + 1; y <= Top; y++)
        {
            yield return column with { Y = y };
        }
    }

    /// <summary>
    /// The block of a column that the sky sees, if it was built as a floor. The ground beside the building does not count,
    /// because it may lie at any height.
    /// </summary>
    public Int3? OpenFloor(Int3 column)
    {
        Int3 top = Above(column).LastOrDefault(position => !Blocks[position].IsEmpty, column);
        return Blocks[top] is { Placed: true, Form: BlockForm.Cube, Traits.IsFreeform: false }
            && !Before[top + Direction.Up.Step()].Traits.Seals ? top : null;
    }

    public void Set(Int3 position, BlockState state)
    {
        Blocks.Set(position, state);
        changed.Add(position);
    }

    public void Remove(Int3 position)
    {
        if (!Blocks[position].IsEmpty)
        {
            Set(position, BlockState.Air);
        }
    }

    /// <summary>Puts a block in an empty cell of the scope, unless it would lie beside a hearth.</summary>
    public bool Add(Int3 position, BlockState state)
    {
        bool free = Box.Contains(position) && Blocks.Bounds.Contains(position) && Blocks[position].IsEmpty
            && !Touches(position, block => block.Traits.Fire);
        if (free)
        {
            Set(position, state);
        }

        return free;
    }

    public bool Touches(Int3 position, Func<VolumeBlock, bool> test)
    {
        foreach (Direction side in Directions.All)
        {
            if (test(Blocks[position + side.Step()]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>From 0 to 1, unrelated to the next cell's.</summary>
    public double Roll(Luck luck, Int3 position) => Draw(luck, toLocal.Apply(position) - origin);

    /// <summary>From 0 to 1, mostly near the middle, and alike over about <paramref name="width"/> blocks.</summary>
    public double Patch(Luck luck, Int3 position, int width)
    {
        // The shift keeps the lattice off the building's corner, and the coordinates positive.
        Int3 local = toLocal.Apply(position) - origin + (Int3.One * (Reach + 1 + (int)(Rng.Mix(seed, (int)luck) % 8)));
        Int3 corner = new(local.X / width, local.Y / width, local.Z / width);
        double sum = 0;
        for (int i = 0; i < 8; i++)
        {
            Int3 step = new(i & 1, (i >> 1) & 1, i >> 2);
            sum += Weight(local.X, step.X) * Weight(local.Y, step.Y) * Weight(local.Z, step.Z) * Draw(luck, corner + step);
        }

        return sum;

        double Weight(int coordinate, int far)
        {
            double t = (double)(coordinate % width) / width, eased = t * t * (3 - (2 * t));
            return far == 1 ? eased : 1 - eased;
        }
    }

    public Structure ToStructure()
    {
        var result = new StructureBuilder();
        result.Add(building);
        foreach (Int3 position in changed.Distinct())
        {
            result.Set(position, Blocks[position].State);
        }

        return result.Build();
    }

    private static Box Extent(Box area, int floor) => area.Union(area.WithRange(1, floor, floor + 1)).Grow(Int3.One);

    private double Draw(Luck luck, Int3 local) =>
        new Rng(Rng.Mix(seed + (ulong)luck, ((long)local.X << 40) + ((long)local.Y << 20) + local.Z)).Fraction();

    private BlockVolume Load(Box area)
    {
        var volume = new BlockVolume(Extent(area, Floor), Catalog) { SeesDetail = SeesDetail };
        volume.Fill(volume.Bounds.WithRange(1, volume.Bounds.Min.Y, Floor + 1),
            volume.NumberOf(Catalog.Resolve("soil-low-none"), false));
        volume.Paint(building);
        return volume;
    }
}

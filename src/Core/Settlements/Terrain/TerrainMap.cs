using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Terrain;

/// <summary>
/// A window on the untouched terrain, with a numbered cell for each column. Coordinates count from the window's corner. A cell
/// is surveyed when it is first asked about, since in the game a survey is dear.
/// </summary>
internal class TerrainMap
{
    /// <summary>Unusable cells along the window's edge let loops look at neighbours without checking bounds.</summary>
    public const int Rim = 3;

    private readonly ITerrain terrain;
    private readonly Facts[] facts;
    private readonly short[] natural, water, floor;

    /// <param name="window">In the world's coordinates; likewise the obstacles, whose columns may not be touched.</param>
    public TerrainMap(ITerrain terrain, Rect window, IEnumerable<Box> obstacles)
    {
        this.terrain = terrain;
        window = window.Grow(Rim);
        (MinX, MinZ, Width, Depth) = (window.MinX, window.MinZ, window.Width, window.Depth);
        (facts, natural, water, floor) = (new Facts[Count], new short[Count], new short[Count], new short[Count]);
        Sides = [-Width, 1, Width, -1];
        Around = [-Width, 1, Width, -1, 1 - Width, Width + 1, Width - 1, -Width - 1];

        facts.AsSpan().Fill(Facts.OutOfBounds);
        Mark(Inside, Facts.None);
        foreach (Box obstacle in obstacles)
        {
            Mark(RectOf(obstacle), Facts.OutOfBounds);
        }
    }

    /// <summary>Shares the other's survey.</summary>
    protected TerrainMap(TerrainMap other)
    {
        (terrain, facts, natural, water, floor) = (other.terrain, other.facts, other.natural, other.water, other.floor);
        (MinX, MinZ, Width, Depth, Sides, Around) = (other.MinX, other.MinZ, other.Width, other.Depth, other.Sides, other.Around);
    }

    [Flags]
    private enum Facts : byte
    {
        None = 0, Surveyed = 1, Forbidden = 2, Wet = 4, Inspected = 8, Open = 16, Shore = 32,
        OutOfBounds = Surveyed | Inspected | Forbidden,
    }

    public int MinX { get; }

    public int MinZ { get; }

    public int Width { get; }

    public int Depth { get; }

    public int Count => Width * Depth;

    /// <summary>Blocks lie below this y.</summary>
    public int MaxHeight => terrain.MaxHeight;

    public Rect Inside => Rect.At(0, 0, Width, Depth).Grow(-Rim);

    /// <summary>The offsets of a cell's four neighbours, indexed by <see cref="Direction"/>.</summary>
    public int[] Sides { get; }

    /// <summary>The four sides, then the four corners.</summary>
    public int[] Around { get; }

    public int Cell(int x, int z) => (z * Width) + x;

    public int Cell(Vec2 point) => Cell(point.CellX, point.CellZ);

    public int CellAt(Int3 position) => Cell(position.X - MinX, position.Z - MinZ);

    public int X(int cell) => cell % Width;

    public int Z(int cell) => cell / Width;

    public Vec2 PointOf(int cell) => new(X(cell), Z(cell));

    public Rect RectOf(Box box) => Rect.Under(box.Move(new Int3(-MinX, 0, -MinZ)));

    public Rect RectAround(int cell, int radius) => Rect.Around(X(cell), Z(cell), radius);

    public Int3 World(int cell, int y) => new(MinX + X(cell), y, MinZ + Z(cell));

    public Box World(Rect rect, int y, int height) =>
        Box.At(new Int3(MinX + rect.MinX, y, MinZ + rect.MinZ), new Int3(rect.Width, height, rect.Depth));

    public bool Holds(Vec2 point) => Inside.Contains(point.CellX, point.CellZ);

    public bool IsIn(int cell, Rect rect) => rect.Contains(X(cell), Z(cell));

    /// <summary>The cells of the part of a rectangle that lies inside the window.</summary>
    public CellRange Cells(Rect rect) => new(rect.Intersect(Inside), Width);

    /// <summary>Whether the cell and its eight neighbours may be changed, which leaves room for a retaining wall.</summary>
    public bool IsOpen(int cell) => (Inspect(cell) & Facts.Open) != 0;

    /// <summary>Open, and with no water in or beside it.</summary>
    public bool IsDry(int cell) => (Inspect(cell) & (Facts.Open | Facts.Shore)) == Facts.Open;

    public bool IsWet(int cell) => (Survey(cell) & Facts.Wet) != 0;

    public bool IsForbidden(int cell) => (Survey(cell) & Facts.Forbidden) != 0;

    /// <summary>The y of the top solid block.</summary>
    public int Natural(int cell)
    {
        Survey(cell);
        return natural[cell];
    }

    /// <summary>The y of the top block, solid or water.</summary>
    public int Surface(int cell) => IsWet(cell) ? water[cell] : natural[cell];

    /// <summary>
    /// The lowest level that keeps water out of the cell: that of any water beside it, or a deck's above its own.
    /// </summary>
    public int Floor(int cell)
    {
        Inspect(cell);
        return floor[cell];
    }

    /// <summary>The rise across an open cell, in blocks a step.</summary>
    public double Slope(int cell) =>
        new Vec2(Natural(cell + 1) - Natural(cell - 1), Natural(cell + Width) - Natural(cell - Width)).Length / 2;

    /// <inheritdoc cref="ITerrain.CoverAt"/>
    public string? Cover(int cell) => terrain.CoverAt(MinX + X(cell), MinZ + Z(cell));

    /// <summary>The heights of a rectangle's ground, or null unless all of it is dry and open.</summary>
    public (int Lowest, double Mean, int Highest)? Measure(Rect rect)
    {
        int lowest = int.MaxValue, highest = 0, sum = 0;
        foreach (int cell in Cells(rect))
        {
            if (!IsDry(cell))
            {
                return null;
            }

            int height = natural[cell];
            (lowest, highest, sum) = (Math.Min(lowest, height), Math.Max(highest, height), sum + height);
        }

        return Inside.Contains(rect) ? (lowest, (double)sum / (rect.Width * rect.Depth), highest) : null;
    }

    public bool AllAround(int cell, Func<int, bool> holds)
    {
        foreach (int offset in Around)
        {
            if (!holds(cell + offset))
            {
                return false;
            }
        }

        return true;
    }

    private void Mark(Rect rect, Facts value)
    {
        foreach (int cell in Cells(rect))
        {
            facts[cell] = value;
        }
    }

    private Facts Survey(int cell) => (facts[cell] & Facts.Surveyed) != 0 ? facts[cell] : Ask(cell);

    private Facts Inspect(int cell) => (facts[cell] & Facts.Inspected) != 0 ? facts[cell] : LookAround(cell);

    private Facts Ask(int cell)
    {
        if (terrain.At(MinX + X(cell), MinZ + Z(cell)) is not { } column)
        {
            return facts[cell] = Facts.OutOfBounds;
        }

        (natural[cell], water[cell]) = ((short)column.Ground, (short)column.Water);
        return facts[cell] = Facts.Surveyed | (column.IsWet ? Facts.Wet : Facts.None);
    }

    private Facts LookAround(int cell)
    {
        Facts seen = Survey(cell);
        int lowest = IsWet(cell) ? water[cell] + 1 : 1;
        foreach (int offset in Around)
        {
            Facts neighbour = Survey(cell + offset);
            seen |= neighbour;
            lowest = (neighbour & Facts.Wet) != 0 ? Math.Max(lowest, water[cell + offset]) : lowest;
        }

        floor[cell] = (short)lowest;
        return facts[cell] |= Facts.Inspected
            | ((seen & Facts.Forbidden) == 0 ? Facts.Open : Facts.None) | ((seen & Facts.Wet) != 0 ? Facts.Shore : Facts.None);
    }
}

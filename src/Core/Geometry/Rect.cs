namespace GBBG.Core.Geometry;

/// <summary>The columns from one corner to the other, both included.</summary>
internal readonly record struct Rect(int MinX, int MinZ, int MaxX, int MaxZ)
{
    public int Width => MaxX - MinX + 1;

    public int Depth => MaxZ - MinZ + 1;

    public int Area => Width * Depth;

    public Vec2 Middle => new((MinX + MaxX) / 2.0, (MinZ + MaxZ) / 2.0);

    public static Rect Around(int x, int z, int radius) => new(x - radius, z - radius, x + radius, z + radius);

    public static Rect Around(Vec2 point, int radius) => Around(point.CellX, point.CellZ, radius);

    public static Rect Under(Box box) => new(box.Min.X, box.Min.Z, box.Max.X, box.Max.Z);

    public static Rect At(int x, int z, int width, int depth) => new(x, z, x + width - 1, z + depth - 1);

    /// <summary>The footprint whose front row has column (x, z) in its middle.</summary>
    public static Rect Behind(int x, int z, Direction facing, int width, int depth) =>
        Around(x, z, 0).Grow(facing, front: 0, back: depth - 1, left: width / 2, right: (width - 1) / 2);

    public Rect Grow(int margin) => new(MinX - margin, MinZ - margin, MaxX + margin, MaxZ + margin);

    public Rect Grow(Direction side, int by) => side switch
    {
        Direction.North => this with { MinZ = MinZ - by },
        Direction.East => this with { MaxX = MaxX + by },
        Direction.South => this with { MaxZ = MaxZ + by },
        _ => this with { MinX = MinX - by },
    };

    /// <summary>Left and right are as seen from in front.</summary>
    public Rect Grow(Direction facing, int front, int back, int left, int right) =>
        Grow(facing, front).Grow(facing.Opposite(), back).Grow(facing.Clockwise(), left).Grow(facing.Clockwise(-1), right);

    /// <summary>The row of columns just outside one side.</summary>
    public Rect Beside(Direction side) => Grow(side, 1).Grow(side.Opposite(), side.Axis() == 0 ? -Width : -Depth);

    public Rect Intersect(Rect other) =>
        new(Math.Max(MinX, other.MinX), Math.Max(MinZ, other.MinZ), Math.Min(MaxX, other.MaxX), Math.Min(MaxZ, other.MaxZ));

    public Rect Union(Rect other) =>
        new(Math.Min(MinX, other.MinX), Math.Min(MinZ, other.MinZ), Math.Max(MaxX, other.MaxX), Math.Max(MaxZ, other.MaxZ));

    public bool Overlaps(Rect other) => Intersect(other) is { Width: > 0, Depth: > 0 };

    public bool Contains(int x, int z) => x >= MinX && x <= MaxX && z >= MinZ && z <= MaxZ;

    public bool Contains(Rect other) => Intersect(other) == other;
}

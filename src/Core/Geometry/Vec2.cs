namespace GBBG.Core.Geometry;

/// <summary>A point or heading on the map. A whole number is the middle of a column.</summary>
internal readonly record struct Vec2(double X, double Z)
{
    public double Length => Math.Sqrt((X * X) + (Z * Z));

    public Vec2 Unit => Length is > 0 and double length ? this * (1 / length) : default;

    /// <summary>A quarter turn clockwise, as seen from above.</summary>
    public Vec2 Right => new(-Z, X);

    public int CellX => (int)Math.Floor(X + 0.5);

    public int CellZ => (int)Math.Floor(Z + 0.5);

    /// <summary>The middle of its column.</summary>
    public Vec2 Snapped => new(CellX, CellZ);

    public Direction Compass => Math.Abs(X) > Math.Abs(Z)
        ? X > 0 ? Direction.East : Direction.West
        : Z > 0 ? Direction.South : Direction.North;

    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Z + b.Z);

    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Z - b.Z);

    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Z);

    public static Vec2 operator *(Vec2 a, double factor) => new(a.X * factor, a.Z * factor);

    public static Vec2 Of(Direction direction) => new(direction.Step().X, direction.Step().Z);

    /// <summary>The heading so many whole turns clockwise from north.</summary>
    public static Vec2 Bearing(double turns) => new Vec2(Sine(turns), -Sine(turns + 0.25)).Unit;

    public double Dot(Vec2 other) => (X * other.X) + (Z * other.Z);

    public double DistanceTo(Vec2 other) => (this - other).Length;

    // Bhaskara's approximation, because the last bits of Math.Sin differ between platforms.
    private static double Sine(double turns)
    {
        double halves = 2 * (turns - Math.Floor(turns)), part = halves - Math.Floor(halves), arc = part * (1 - part);
        return (halves < 1 ? 16 : -16) * arc / (5 - (4 * arc));
    }

    /// <summary>How far along a stretch the nearest point of its line lies: 0 at its start and 1 at its end.</summary>
    public double ShareAlong(Vec2 from, Vec2 to) => from == to ? 0 : (this - from).Dot(to - from) / (to - from).Dot(to - from);

    public double DistanceTo(Vec2 from, Vec2 to) => DistanceTo(from + ((to - from) * Math.Clamp(ShareAlong(from, to), 0, 1)));
}

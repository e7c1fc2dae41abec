namespace GBBG.Core.Geometry;

/// <summary>Random values fixed to places, so that no order of asking can show in them.</summary>
internal readonly struct Noise(ulong seed)
{
    public Noise For(string purpose) => new(Rng.Mix(seed, purpose));

    /// <summary>From 0 up to 1, unrelated to its neighbours.</summary>
    public double White(int x, int z) => new Rng(seed + ((ulong)(uint)x << 32) + (uint)z).Fraction();

    public double White(int x, int y, int z) => White(x + (y * 7919), z - (y * 104729));

    /// <summary>From 0 up to 1, changing gently over about <paramref name="scale"/> blocks.</summary>
    public double Smooth(double x, double z, double scale)
    {
        (x, z) = (x / scale, z / scale);
        int left = (int)Math.Floor(x), top = (int)Math.Floor(z);
        double across = Ease(x - left), down = Ease(z - top);
        double north = Blend(White(left, top), White(left + 1, top), across);
        return Blend(north, Blend(White(left, top + 1), White(left + 1, top + 1), across), down);
    }

    public static double Ease(double t) => t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - (2 * t));

    // double.Lerp may fuse its multiplication on some processors and not on others.
    public static double Blend(double from, double to, double share) => from + ((to - from) * share);
}

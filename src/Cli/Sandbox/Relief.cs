using GBBG.Core.Geometry;

namespace GBBG.Cli.Sandbox;

internal enum Landform { Flat, Hills, Mountain, River, Coast, Rough }

/// <summary>The heights of the built-in terrains. Each puts its feature, such as the river, within sight of the middle.</summary>
internal sealed class Relief(Landform form, long seed)
{
    // For the rough land: the height above the water at each sum of noise.
    private static readonly (double Sum, double Height)[] Shelves =
        [(-1, -7), (-0.4, -1), (-0.3, 1.6), (0.08, 3.6), (0.1, 8), (0.27, 10.5), (0.29, 16.5), (0.45, 19), (0.48, 26), (1, 34)];

    private readonly Noise noise = new(Rng.Mix((ulong)seed, "relief"));

    // The way that the land falls: more or less toward the south-east, where a picture is taken from.
    private readonly Vec2 bearing = Vec2.Bearing(0.25 + (0.25 * new Rng(Rng.Mix((ulong)seed, "bearing")).Fraction()));

    public int? HeightAt(int x, int z)
    {
        var point = new Vec2(x - SandboxTerrain.Middle, z - SandboxTerrain.Middle);
        double above = form switch
        {
            Landform.Flat => 4,
            Landform.Hills => Hills(point),
            Landform.Mountain => Mountain(point),
            Landform.River => River(point),
            Landform.Coast => Coast(point),
            _ => Rough(point),
        };
        return SandboxTerrain.WaterLevel + (int)Math.Floor(above);
    }

    private double Hills(Vec2 point)
    {
        // A valley runs down to a long lake, and the hills rise from its shore.
        Vec2 bent = point + (new Vec2(Wave(point, 38, 3), Wave(point, 38, 4)) * 34) - (bearing * 56);
        double fromShore = new Vec2(bent.Dot(bearing), 0.5 * bent.Dot(bearing.Right)).Length - 13 + (7 * Wave(point, 14, 5));
        double land = 9 + (16 * Wave(point, 84, 0)) + (7 * Wave(point, 37, 1)) + (2 * Wave(point, 15, 2));
        return fromShore < 0 ? 0.4 * fromShore : Noise.Blend(Math.Min(1.5, 0.5 * fromShore), land, Noise.Ease(fromShore / 64));
    }

    private double Mountain(Vec2 point)
    {
        double slope = -0.26 * Math.Clamp(point.Dot(bearing), -150, 150), ridges = 1 - Math.Abs(2 * Wave(point, 120, 0));
        return 22 + slope + (26 * ridges * ridges) + (22 * Wave(point, 52, 1)) + (6 * Wave(point, 21, 2))
            + (1.5 * Wave(point, 8, 3));
    }

    private double River(Vec2 point)
    {
        double along = point.Dot(bearing.Right), bend = 46 * Wave(new Vec2(along, 0), 64, 3);
        double fromBank = Math.Abs(point.Dot(bearing) - 16 - bend) - 4.5 - (4 * Wave(point, 23, 4));
        double land = 8 + (9 * Wave(point, 70, 0)) + (4 * Wave(point, 31, 1)) + (1.5 * Wave(point, 13, 2));
        return fromBank < 0
            ? 0.9 * fromBank
            : Noise.Blend(Math.Min(1.4, 0.9 * fromBank), Math.Max(land, 1.5), Noise.Ease(fromBank / 36));
    }

    private double Coast(Vec2 point)
    {
        double inland = 30 - point.Dot(bearing) + (44 * Wave(point, 66, 3)) + (10 * Wave(point, 21, 4));
        double land = 12 + (14 * Wave(point, 70, 0)) + (5 * Wave(point, 29, 1)) + (1.5 * Wave(point, 12, 2));
        return inland < 0
            ? Math.Max(-9, 0.28 * inland)
            : Noise.Blend(Math.Min(1.5, 0.3 * inland), Math.Max(land, 2), Noise.Ease(inland / 64));
    }

    // The game sums octaves of noise, each half as wide as the last, lets some count only past a threshold, and bends the sum
    // through a table of heights. The flat stretches of such tables make shelves, the steep ones ledges, and the octaves with a
    // threshold make knobs. It has no rivers: water stands wherever the land dips below the sea's level.
    private double Rough(Vec2 point)
    {
        double sum = Wave(point, 125, 0) + (0.5 * Wave(point, 62, 1)) + (0.16 * Wave(point, 31, 2)) + (0.05 * Wave(point, 8, 3));
        int above = Math.Clamp(Array.FindIndex(Shelves, key => key.Sum > sum), 1, Shelves.Length - 1);
        ((double from, double low), (double to, double high)) = (Shelves[above - 1], Shelves[above]);
        double land = Noise.Blend(low, high, (sum - from) / (to - from));
        double pools = 4 * Noise.Ease((Wave(point, 16, 4) - 0.16) * 6) * Noise.Ease((4.5 - land) / 2);
        double knob = Noise.Ease((Wave(point, 31, 5) + (0.25 * Wave(point, 10, 6)) - 0.27) * 7);
        return land + (2.2 * Wave(point, 13, 7)) - pools + (knob * (20 + (20 * Wave(point, 62, 8))));
    }

    // From -0.5 to 0.5. Each layer is turned against the others, which hides the lattice.
    private double Wave(Vec2 point, double scale, int layer)
    {
        Vec2 axis = Vec2.Bearing(0.09 + (layer * 0.17));
        return noise.Smooth(point.Dot(axis) + (1013 * layer), point.Dot(axis.Right) - (517 * layer), scale) - 0.5;
    }
}

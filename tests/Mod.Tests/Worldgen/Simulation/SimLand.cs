using GBBG.Core.Geometry;
using Vintagestory.API.Common;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>What the stand-ins for the game's generators make of a simulated world.</summary>
internal sealed record SimLand
{
    /// <summary>The mean height of the ground above the sea.</summary>
    public int Lift { get; init; } = 7;

    /// <summary>How far hills rise and hollows sink. Where that is more than <see cref="Lift"/>, there are lakes.</summary>
    public double Relief { get; init; } = 8;

    /// <summary>Areas of deep water.</summary>
    public IReadOnlyList<Box> Seas { get; init; } = [];

    /// <summary>Areas that are lifted, or sunk, by so many blocks.</summary>
    public IReadOnlyList<(Box Area, int Rise)> Ledges { get; init; } = [];

    public float Temperature { get; init; } = 12;

    public float Rainfall { get; init; } = 0.6f;

    public string Rock { get; init; } = "andesite";

    public IReadOnlyList<(Int3 Centre, int Radius)> StorySites { get; init; } = [];

    public IReadOnlyList<Box> Dungeons { get; init; } = [];

    /// <summary>
    /// Where this says no, columns go through their passes but stay empty, which makes a sweep of a huge world quick.
    /// </summary>
    public Predicate<ChunkColumn> IsSolid { get; init; } = _ => true;

    /// <summary>The y of the ground once the game has lifted what lies under water in a dry climate.</summary>
    public int Raised(SimDisk disk, int x, int ground)
    {
        float rain = Climate.GetRainFall((int)(Rainfall * 255), disk.SeaLevel - 1 + ClimateJitter(x)) / 255f;
        return ground + Math.Max(0, (int)Math.Min((0.5f - rain) * 40, disk.SeaLevel - ground) - 1);
    }

    /// <summary>How far above or below a block the game reads its climate.</summary>
    public static int ClimateJitter(int x) => Math.Abs((x / 8 % 12) - 6) - 3;

    /// <summary>The y of the top block of the bare land.</summary>
    public int HeightAt(SimDisk disk, int x, int z)
    {
        for (int i = 0; i < Seas.Count; i++)
        {
            if (Seas[i].Contains(new Int3(x, 0, z)))
            {
                return disk.SeaLevel - 12;
            }
        }

        double hills = Noise(disk.Seed, x, z, 7) + (0.3 * Noise(disk.Seed + 1, x, z, 5)) + (0.08 * Noise(disk.Seed + 2, x, z, 3));
        int ledge = 0;
        for (int i = 0; i < Ledges.Count; i++)
        {
            ledge += Ledges[i].Area.Contains(new Int3(x, 0, z)) ? Ledges[i].Rise : 0;
        }

        return disk.SeaLevel + Lift + ledge + (int)Math.Round(Relief * hills);
    }

    // From -1 to 1, smooth between the points of a lattice that is 2^scale blocks wide.
    private static double Noise(int seed, int x, int z, int scale)
    {
        int west = x >> scale, north = z >> scale;
        double along = Ease(x), down = Ease(z);
        return double.Lerp(
            double.Lerp(Corner(west, north), Corner(west + 1, north), along),
            double.Lerp(Corner(west, north + 1), Corner(west + 1, north + 1), along), down);

        double Ease(int at)
        {
            double t = (at & ((1 << scale) - 1)) / (double)(1 << scale);
            return t * t * (3 - (2 * t));
        }

        double Corner(int cornerX, int cornerZ) =>
            (2 * new Rng((ulong)((((long)cornerX << 20) + cornerZ) ^ ((long)seed << 44))).Fraction()) - 1;
    }
}

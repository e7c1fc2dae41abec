using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Cli.Sandbox;

/// <summary>
/// Endless land like the game's: the rough terrain, with lakes and seas, and climates and rocks that change over miles.
/// </summary>
internal sealed class Wilds(long seed)
{
    // Where a slow noise falls below the shore the land sinks, by up to so many blocks. Where it is high, the pools run dry.
    private const double BasinSize = 420, Shore = 0.2, Shelf = 0.09, Sinking = 12, Rising = 7;
    private const double ClimateSize = 3500, RockSize = 1500;

    private readonly Relief relief = new(Landform.Rough, seed);
    private readonly Noise noise = new(Rng.Mix((ulong)seed, "wilds"));

    public int HeightAt(int x, int z)
    {
        double basin = (0.75 * noise.Smooth(x, z, BasinSize)) + (0.25 * noise.Smooth(z + 7001, x, BasinSize / 3));
        double land = relief.HeightAt(x, z)!.Value + (Rising * Math.Max(0, basin - Shore));
        return (int)Math.Floor(
            Noise.Blend(SandboxTerrain.WaterLevel - Sinking, land, Noise.Ease((basin - Shore + Shelf) / (2 * Shelf))));
    }

    public Climate ClimateAt(int x, int z) =>
        new(-8 + (40 * noise.Smooth(x + 50_021, z, ClimateSize)), 0.05 + (0.9 * noise.Smooth(x, z - 30_011, ClimateSize / 2)));

    /// <summary>The land of one site, which has one climate and one rock.</summary>
    public SandboxTerrain Around(int x, int z) =>
        SandboxTerrain.Create(
            (atX, atZ) => HeightAt(atX, atZ), (long)(6 * noise.Smooth(x - 90_001, z, RockSize)), ClimateAt(x, z));
}

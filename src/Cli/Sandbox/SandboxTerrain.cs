using System.Collections.Concurrent;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Cli.Sandbox;

/// <summary>Land to plan on without the game. As in the game, all open water stands at one level.</summary>
/// <param name="heightAt">The y of the ground in each column; null outside the land.</param>
internal sealed class SandboxTerrain(Func<int, int, int?> heightAt, Climate climate, string rock) : ITerrain
{
    /// <summary>Where a settlement is asked for, on both axes: the middle of a map region.</summary>
    public const int Middle = 256;

    /// <summary>The y of the top block of water.</summary>
    public const int WaterLevel = 109;

    /// <summary>That of the game's usual world.</summary>
    public const int WorldHeight = 256;

    private const int Shift = 5, Chunk = 1 << Shift;
    private static readonly string[] Rocks = ["granite", "andesite", "limestone"];
    private static readonly Noise Speckle = new(1);
    private readonly ConcurrentDictionary<(int X, int Z), short[]> chunks = new();
    private readonly string sand = $"game:sand-{rock}", gravel = $"game:gravel-{rock}", crag = $"game:rock-{rock}";

    public static Climate Mild { get; } = new(10, 0.55);

    public int SeaLevel => WaterLevel + 1;

    public int MaxHeight => WorldHeight;

    public static SandboxTerrain Create(Landform form, long seed, Climate? climate = null) =>
        Create(new Relief(form, seed).HeightAt, seed, climate);

    public static SandboxTerrain Create(Func<int, int, int?> heightAt, long seed, Climate? climate = null) =>
        new(heightAt, climate ?? Mild, IsDesert(climate ?? Mild) ? "sandstone" : Rocks[(ulong)seed % (ulong)Rocks.Length]);

    /// <summary>A climate in which a style is at home.</summary>
    public static Climate ClimateFor(Style? style) => style?.Climate is not { } range || range.DistanceTo(Mild) == 0
        ? Mild
        : new Climate(
            (Math.Clamp(range.Temperature[0], -8, 32) + Math.Clamp(range.Temperature[1], -8, 32)) / 2, range.Rainfall.Average());

    public TerrainColumn? At(int x, int z)
    {
        short[] heights = chunks.GetOrAdd((x >> Shift, z >> Shift), static (chunk, self) => self.Survey(chunk), this);
        int ground = heights[((z & (Chunk - 1)) << Shift) | (x & (Chunk - 1))];
        return ground > 0 ? new TerrainColumn(ground, WaterLevel) : null;
    }

    public Climate ClimateAt(int x, int z) => climate;

    public string RockAt(int x, int z) => rock;

    public string? CoverAt(int x, int z) => At(x, z)?.Ground switch
    {
        < WaterLevel - 1 => gravel,
        <= WaterLevel => sand,
        { } ground when IsCrag(x, z, ground) => crag,
        { } ground when IsDesert(climate) =>
            ground + (int)(3 * Speckle.Smooth(x, z, 5)) > WaterLevel + 3 ? sand : "game:soil-low-sparse",
        { } ground when ground + (10 * Speckle.Smooth(x, z, 7)) > 165 + (2 * climate.Temperature) => "game:snowblock",
        _ => climate.Temperature < 3 ? "game:soil-low-normal" : "game:soil-medium-normal",
    };

    private static bool IsDesert(Climate climate) => climate is { Rainfall: < 0.25, Temperature: > 12 };

    // No soil stays on ground that rises by about a block a step.
    private bool IsCrag(int x, int z, int ground)
    {
        int Rise(int dx, int dz) => (At(x + dx, z + dz)?.Ground ?? ground) - (At(x - dx, z - dz)?.Ground ?? ground);
        return new Vec2(Rise(2, 0), Rise(0, 2)).Length > 3.1 + (2 * Speckle.Smooth(x, z, 6));
    }

    private short[] Survey((int X, int Z) chunk)
    {
        short[] heights = new short[Chunk * Chunk];
        for (int i = 0; i < heights.Length; i++)
        {
            heights[i] = (short)(heightAt((chunk.X << Shift) + (i & (Chunk - 1)), (chunk.Z << Shift) + (i >> Shift)) ?? 0);
        }

        return heights;
    }
}

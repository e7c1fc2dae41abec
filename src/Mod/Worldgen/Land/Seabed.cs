using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using GBBG.Mod.World;
using Vintagestory.API.MathTools;
using GameClimate = Vintagestory.API.Common.Climate;

namespace GBBG.Mod.Worldgen.Land;

/// <summary>
/// Where it is dry, the game's soil generator lifts the land under water, and shallow lakes vanish. That generator cannot run on
/// a scratch column, so its effect on the heights is worked out here.
/// </summary>
internal static class Seabed
{
    // The lift is this many blocks for each whole unit by which the rainfall lies below a half.
    private const int LiftPerDrought = 40;

    /// <summary>The noise by which the generator shifts the place and the height at which it reads the climate.</summary>
    private delegate int Jitter(BlockPos position, out double x, out double z);

    /// <param name="scratch">A column that has its bare terrain.</param>
    /// <param name="generator">The game's soil generator.</param>
    /// <param name="seaLevel">The y above the sea's surface.</param>
    public static void Raise(ScratchColumn scratch, object generator, int seaLevel)
    {
        ushort[] ground = scratch.WorldGenTerrainHeightMap;
        if (scratch.MapRegion.ClimateMap is not { } climate || ground.Min() >= seaLevel - 1)
        {
            return;
        }

        Jitter? jitter = generator.GetType().GetMethod("RandomlyAdjustPosition") is { } method
            ? Delegate.CreateDelegate(typeof(Jitter), generator, method, throwOnBindFailure: false) as Jitter
            : null;
        var column = new ChunkColumn(scratch.ChunkX, scratch.ChunkZ);
        float step = (float)climate.InnerSize / SiteGrid.RegionSize;
        for (int cell = 0; cell < ChunkColumn.Cells; cell++)
        {
            if (ground[cell] >= seaLevel - 1)
            {
                continue;
            }

            BlockPos at = column.PositionOf(cell, 1).ToBlockPos();
            double dx = 0, dz = 0;
            int dy = jitter?.Invoke(at, out dx, out dz) ?? 0;
            int packed = climate.GetUnpaddedColorLerped(
                ((at.X % SiteGrid.RegionSize) + (float)dx) * step, ((at.Z % SiteGrid.RegionSize) + (float)dz) * step);
            float rain = GameClimate.GetRainFall((packed >> 8) & 0xff, scratch.RainHeightMap[cell] + dy) / 255f;
            int filled = (int)Math.Min((0.5f - rain) * LiftPerDrought, seaLevel - ground[cell]);
            ground[cell] += (ushort)Math.Max(0, filled - 1);
        }
    }
}

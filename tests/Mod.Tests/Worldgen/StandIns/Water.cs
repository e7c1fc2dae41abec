using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using Vintagestory.API.Server;

namespace Vintagestory.ServerMods;

/// <summary>
/// Asks about the middle of its column, as the game's do, and then floods ground as far as the neighbouring columns.
/// </summary>
internal abstract class PoolGenerator(SimServer server, double order, int category, string fluid)
    : StandIn(server, EnumWorldGenPass.TerrainFeatures, order)
{
    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        if (!rng.Chance(0.3) || StructureAt(column.Middle, category) is not null)
        {
            return;
        }

        int id = SimBlocks.IdOf(fluid);
        foreach (Int3 at in Box.Cell(Somewhere(column, ref rng)).Grow(new Int3(rng.Between(1, 24), 0, rng.Between(1, 4))).Cells())
        {
            SimColumn blocks = SimJob.Current.ColumnAt(at);
            Int3 p = at with { Y = blocks.WorldGenTerrainHeightMap[ChunkColumn.CellOf(at.X, at.Z)] };
            blocks.SetSolid(p, 0);
            blocks.SetFluid(p, id);
        }
    }
}

internal sealed class GenPonds(SimServer server) : PoolGenerator(server, 0.4, ModStdWorldGen.PondsHashCode, Fluid)
{
    public const string Fluid = "game:saltwater-still-7";
}

internal sealed class GenHotSprings(SimServer server) : PoolGenerator(server, 0.1, ModStdWorldGen.HotSpringsHashCode, Fluid)
{
    public const string Fluid = "game:boilingwater-still-7";
}

/// <summary>Puts springs just under the surface. They are lava, so that a test can tell them from other water.</summary>
internal sealed class GenRivulets(SimServer server) : StandIn(server, EnumWorldGenPass.Vegetation, 0.9)
{
    public const string Fluid = "game:lava-still-7";

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        Int3 p = Somewhere(column, ref rng) - new Int3(0, 2, 0);
        if (!SimJob.Current.Request.Region.GeneratedStructures.Exists(
            s => s.SuppressRivulets && GenStructures.BoxOf(s).Contains(p))
            && StructureAt(p, ModStdWorldGen.RivuletsHashCode) is null)
        {
            SimJob.Current.ColumnAt(p).SetSolid(p, 0);
            SimJob.Current.ColumnAt(p).SetFluid(p, SimBlocks.IdOf(Fluid));
        }
    }
}

internal sealed class GenSnowLayer(SimServer server) : StandIn(server, EnumWorldGenPass.NeighbourSunLightFlood, 0)
{
    public const string Snow = "game:snowlayer-1";

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        SimColumn blocks = SimJob.Current.Request.Column;
        int snow = SimBlocks.IdOf(Snow);
        for (int cell = 0; cell < ChunkColumn.Cells && Land.Temperature < -10; cell++)
        {
            Int3 top = column.PositionOf(cell, blocks.RainHeightMap[cell]), above = top with { Y = top.Y + 1 };
            if (blocks.SolidAt(top) != 0 && blocks.SolidAt(above) == 0)
            {
                blocks.SetSolid(above, snow);
                blocks.RainHeightMap[cell]++;
            }
        }
    }
}

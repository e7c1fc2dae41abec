using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace Vintagestory.ServerMods;

/// <summary>
/// Uses just the members of its request that the game's does, and like that one can serve only one column at a time.
/// </summary>
internal sealed class GenTerra(SimServer server) : StandIn(server, EnumWorldGenPass.Terrain, 0)
{
    public const string Water = "game:water-still-7";

    /// <summary>How many dry runs each real column has had to wait for, where any.</summary>
    public Dictionary<ChunkColumn, int> DryRuns { get; } = [];

    /// <summary>Asks for something that the game's generator does not, as a later version might.</summary>
    public bool ReadsTopRock { get; set; }

    public static void Fill(IChunkColumnGenerateRequest request, int seaLevel, System.Func<Int3, int> heightAt)
    {
        const int side = ChunkColumn.Side, cells = ChunkColumn.Cells;
        IMapChunk map = request.Chunks[0].MapChunk;
        IChunkBlocks[] data = Array.ConvertAll(request.Chunks, chunk => chunk.Data);
        ushort[] ground = map.WorldGenTerrainHeightMap, rain = map.RainHeightMap;
        int rock = SimBlocks.IdOf("game:rock-granite"), water = SimBlocks.IdOf(Water);
        for (int cell = 0; cell < cells; cell++)
        {
            ground[cell] = (ushort)heightAt(ChunkColumn.Of(request).PositionOf(cell, 0));
            rain[cell] = (ushort)Math.Max(ground[cell], seaLevel - 1);
        }

        int lowest = ground.Min();
        for (int y = 0; y <= lowest; y++)
        {
            data[y / side].SetBlockBulk(y % side * cells, side, side, y == 0 ? SimBlocks.IdOf("game:mantle") : rock);
        }

        for (int cell = 0; cell < cells; cell++)
        {
            for (int y = lowest + 1; y <= ground[cell]; y++)
            {
                data[y / side][(y % side * cells) + cell] = rock;
            }

            for (int y = ground[cell] + 1; y < seaLevel; y++)
            {
                data[y / side].SetFluid((y % side * cells) + cell, water);
            }
        }

        map.YMax = rain.Max();
    }

    protected override ChunkColumnGenerationDelegate Handler() => OnChunkColumnGen;

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        IMapChunk map = request.Chunks[0].MapChunk;
        if (SimJob.Current?.Pass != EnumWorldGenPass.Terrain)
        {
            throw Server.Breach("The terrain generator ran outside its pass, while another thread may be using its buffers.");
        }

        if (map.MapRegion != SimJob.Current.Request.MapRegion || column.Region != SimJob.Current.Position.Region)
        {
            throw Server.Breach("The terrain generator was given the maps of another region.");
        }

        if (request != SimJob.Current.Request.Api)
        {
            DryRuns[SimJob.Current.Position] = DryRuns.GetValueOrDefault(SimJob.Current.Position) + 1;
        }

        _ = ReadsTopRock ? map.TopRockIdMap : null;
        int smoothing = request.RequiresChunkBorderSmoothing ? 5 : 0;
        Fill(request, Server.Disk.SeaLevel, p => OnGround(p).Y + smoothing);
    }

    private void OnChunkColumnGen(IChunkColumnGenerateRequest request) => Run(request);
}

internal sealed class GenRockStrataNew(SimServer server) : StandIn(server, EnumWorldGenPass.Terrain, 0.1)
{
    protected override ChunkColumnGenerationDelegate Handler() => GenChunkColumn;

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        ushort[] ground = request.Chunks[0].MapChunk.WorldGenTerrainHeightMap;
        int plain = SimBlocks.IdOf("game:rock-granite"), stratum = SimBlocks.IdOf("game:rock-" + Land.Rock);
        for (int cell = 0; cell < ChunkColumn.Cells; cell++)
        {
            for (int y = ground[cell]; y > Math.Max(0, ground[cell] - 3); y--)
            {
                IChunkBlocks data = request.Chunks[y / ChunkColumn.Side].Data;
                int index = (y % ChunkColumn.Side * ChunkColumn.Cells) + cell;
                if (data.GetBlockIdUnsafe(index) == plain)
                {
                    data.SetBlockUnsafe(index, stratum);
                }
            }
        }
    }

    private void GenChunkColumn(IChunkColumnGenerateRequest request) => Run(request);
}

/// <summary>Opens a pit in every column, lowering its height maps.</summary>
internal sealed class GenCaves(SimServer server) : StandIn(server, EnumWorldGenPass.Terrain, 0.3)
{
    public const int Depth = 7;

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        if (StructureAt(column.Middle, ModStdWorldGen.CavesHashCode) is not null)
        {
            return;
        }

        SimColumn blocks = SimJob.Current.Request.Column;
        var mouth = Box.At(column.PositionOf(rng.Below(ChunkColumn.Cells), 0), new Int3(6, 1, 6));
        foreach (Int3 top in mouth.Intersect(column.Box).Cells())
        {
            int cell = ChunkColumn.CellOf(top.X, top.Z), ground = blocks.WorldGenTerrainHeightMap[cell];
            if (ground >= Server.Disk.SeaLevel)
            {
                for (int y = ground; y > ground - Depth; y--)
                {
                    blocks.SetSolid(top with { Y = y }, 0);
                }

                blocks.WorldGenTerrainHeightMap[cell] = blocks.RainHeightMap[cell] = (ushort)(ground - Depth);
            }
        }
    }
}

/// <summary>Soil and grass. Where it is dry, it raises the seabed.</summary>
internal sealed class GenBlockLayers(SimServer server) : StandIn(server, EnumWorldGenPass.Terrain, 0.4)
{
    public const string Soil = "game:soil-medium-normal", Grass = "game:tallgrass-medium-free";

    public int RandomlyAdjustPosition(BlockPos herePos, out double distx, out double distz)
    {
        (distx, distz) = (5 * SimLand.ClimateJitter(herePos.X), 0);
        return SimLand.ClimateJitter(herePos.X);
    }

    protected override ChunkColumnGenerationDelegate Handler() => OnChunkColumnGeneration;

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        SimColumn blocks = SimJob.Current.Request.Column;
        int soil = SimBlocks.IdOf(Soil), grass = SimBlocks.IdOf(Grass), shore = Server.Disk.SeaLevel - 1;
        for (int cell = 0; cell < ChunkColumn.Cells; cell++)
        {
            Int3 top = column.PositionOf(cell, blocks.WorldGenTerrainHeightMap[cell]);
            blocks.TopRockIdMap[cell] = blocks.SolidAt(top);
            for (int raised = Land.Raised(Server.Disk, top.X, top.Y); top.Y < raised;)
            {
                top = top with { Y = ++blocks.WorldGenTerrainHeightMap[cell] };
                blocks.SetSolid(top, blocks.TopRockIdMap[cell]);
                blocks.SetFluid(top, 0);
            }

            blocks.SetSolid(top, soil);
            if (top.Y >= shore && rng.Chance(0.3))
            {
                blocks.SetSolid(top with { Y = top.Y + 1 }, grass);
            }
        }
    }

    private void OnChunkColumnGeneration(IChunkColumnGenerateRequest request) => Run(request);
}

internal sealed class GenBlockLayersFlat(SimServer server) : StandIn(server, EnumWorldGenPass.Terrain, 0.4, "superflat")
{
    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        int top = Server.Disk.SeaLevel - 1;
        GenTerra.Fill(request, Server.Disk.SeaLevel, _ => top);
        request.Chunks[0].Data.SetBlockBulk(
            top * ChunkColumn.Cells, ChunkColumn.Side, ChunkColumn.Side, SimBlocks.IdOf(GenBlockLayers.Soil));
    }
}

/// <summary>Another mod's terrain, so many blocks above the game's. It overwrites whatever was there.</summary>
internal sealed class TerrainMod(SimServer server, double order, System.Func<Int3, int> rise)
    : StandIn(server, EnumWorldGenPass.Terrain, order)
{
    public static int Tilted(Int3 p) => 3 + (Math.Abs((p.X % 160) - 80) / 20);

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        foreach (SimChunk chunk in SimJob.Current.Request.Column.Chunks.Take((Server.Disk.SeaLevel / ChunkColumn.Side) + 2))
        {
            Array.Clear(chunk.Solid);
            Array.Clear(chunk.Fluid);
        }

        GenTerra.Fill(request, Server.Disk.SeaLevel, p => OnGround(p).Y + rise(p));
    }
}

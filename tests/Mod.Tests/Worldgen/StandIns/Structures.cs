using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace Vintagestory.ServerMods;

/// <summary>The game's returns an interface that <see cref="GeneratedStructure"/> implements from 1.22 on.</summary>
public interface IStructureProvider
{
    GeneratedStructure GetBlockingStructureAt(int x, int z, int category);
}

internal sealed class ModSystemWorldGenStructures : ModSystem
{
    private IStructureProvider[] providers = [];

    public void RegisterProvider(IStructureProvider provider) => providers = [.. providers, provider];

    public GeneratedStructure GetIntersectingStructure(int x, int z, int category)
    {
        GeneratedStructure found = null;
        for (int i = 0; i < providers.Length; i++)
        {
            found ??= providers[i].GetBlockingStructureAt(x, z, category);
        }

        return found;
    }
}

internal static class ModStdWorldGen
{
    public static readonly int StructuresHashCode = 11, CavesHashCode = -12, HotSpringsHashCode = 13, RivuletsHashCode = 14,
        PondsHashCode = 15, CreaturesHashCode = 16;
}

/// <summary>The climate, and the dungeons, which the game also plans with their region.</summary>
internal sealed class GenMaps(SimServer server) : ModSystem
{
    public override double ExecuteOrder() => 0;

    public override void StartServerSide(ICoreServerAPI api)
    {
        api.Event.MapRegionGeneration(Generate, "standard");
        api.Event.MapRegionGeneration((region, _, _, _) =>
            region.ClimateMap = new IntDataMap2D { Size = 2, Data = new int[8] }, "superflat");
    }

    private void Generate(IMapRegion region, int x, int z, ITreeAttribute parameters)
    {
        SimLand land = server.Disk.Land;
        int climate = ((int)((land.Temperature + 20) * 4.25f) << 16) | ((int)(land.Rainfall * 255) << 8);
        region.ClimateMap = new IntDataMap2D { Size = 20, TopLeftPadding = 2, BottomRightPadding = 2, Data = new int[400] };
        Array.Fill(region.ClimateMap.Data, climate);
        region.ForestMap = new IntDataMap2D { Size = 17, BottomRightPadding = 1, Data = [.. Enumerable.Repeat(51, 17 * 17)] };
        foreach (Box dungeon in land.Dungeons.Where(box => ChunkColumn.At(box.Min.X, box.Min.Z).Region == (x, z)))
        {
            region.AddGeneratedStructure(GenStructures.Entry("dungeon", dungeon));
        }
    }
}

internal sealed class GenStoryStructures(SimServer server) : ModSystem, IStructureProvider
{
    public const string Code = "story";

    public override double ExecuteOrder() => 0.2;

    public override void StartServerSide(ICoreServerAPI api) =>
        server.ModLoader.Loaded.OfType<ModSystemWorldGenStructures>().FirstOrDefault()?.RegisterProvider(this);

    public GeneratedStructure GetBlockingStructureAt(int x, int z, int category) =>
        server.Disk.Land.StorySites.Count > 0 ? Find(x, z) : null;

    private GeneratedStructure Find(int x, int z) =>
        server.Disk.Land.StorySites.Any(site => double.Hypot(x - site.Centre.X, z - site.Centre.Z) < site.Radius)
            ? new GeneratedStructure { Code = Code }
            : null;
}

/// <summary>Ruins, which reach into the neighbouring columns and give way only to the region's listed structures.</summary>
internal sealed class GenStructures(SimServer server) : StandIn(server, EnumWorldGenPass.TerrainFeatures, 0.3)
{
    public const string Code = "ruin", Block = "game:mossycobblestone-basalt";

    public static GeneratedStructure Entry(string code, Box box) =>
        new() { Code = code, Location = new Cuboidi(box.Min.X, box.Min.Y, box.Min.Z, box.End.X, box.End.Y, box.End.Z) };

    public static Box BoxOf(GeneratedStructure structure) => new(
        new Int3(structure.Location.X1, structure.Location.Y1, structure.Location.Z1),
        new Int3(structure.Location.X2, structure.Location.Y2, structure.Location.Z2));

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        if (StructureAt(column.Middle, ModStdWorldGen.StructuresHashCode) is { Code: not GenStoryStructures.Code }
            || StructureAt(column.Middle, -1) is { Code: not GenStoryStructures.Code })
        {
            throw Server.Breach("The ruin generator takes whatever it is told of for a story site, and fails on it.");
        }

        IMapRegion region = request.Chunks[0].MapChunk.MapRegion;
        Box ruin = Box.At(Somewhere(column, ref rng), new Int3(rng.Between(4, 30), 2, rng.Between(4, 30)));
        if (rng.Chance(0.3) && !region.GeneratedStructures.Exists(other => BoxOf(other).Overlaps(ruin)))
        {
            region.AddGeneratedStructure(Entry(Code, ruin));
            int id = SimBlocks.IdOf(Block);
            foreach (Int3 p in ruin.Cells().Where(p => p.X == ruin.Max.X || p.Z == ruin.Max.Z))
            {
                SimJob.Current.ColumnAt(p).SetSolid(p, id);
            }
        }
    }
}

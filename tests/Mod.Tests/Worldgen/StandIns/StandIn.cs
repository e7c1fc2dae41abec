using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.Server;
using Vintagestory.GameContent;

// The stand-ins have the names, the order and the signatures of the game's generators, so that the mod's reflection and its
// Harmony patches meet them as they would the real ones. What they generate is their own, and denser than the game's.
namespace Vintagestory.ServerMods;

/// <summary>A generator that takes part in one pass.</summary>
internal abstract class StandIn(SimServer server, EnumWorldGenPass pass, double order, string worldType = "standard") : ModSystem
{
    protected SimServer Server => server;

    protected SimLand Land => server.Disk.Land;

    protected IWorldGenBlockAccessor Accessor { get; private set; }

    public static List<ModSystem> All(SimServer server) =>
    [
        new ModSystemWorldGenStructures(), new GenMaps(server), new GenStoryStructures(server),
        new GenTerra(server), new GenRockStrataNew(server), new GenCaves(server), new GenBlockLayers(server),
        new GenHotSprings(server), new GenStructures(server), new GenPonds(server),
        new GenVegetationAndPatches(server), new GenRivulets(server), new GenLight(server, "standard"), new GenSnowLayer(server),
        new SurvivalCoreSystem(), new GenCreatures(server), new GenBlockLayersFlat(server), new GenLight(server, "superflat"),
    ];

    public override double ExecuteOrder() => order;

    public override void StartServerSide(ICoreServerAPI api)
    {
        api.Event.GetWorldgenBlockAccessor(thread => Accessor = thread.GetBlockAccessor(true));
        api.Event.ChunkColumnGeneration(Handler(), pass, worldType);
    }

    /// <summary>The mod finds a generator by the type that declares its handler.</summary>
    protected virtual ChunkColumnGenerationDelegate Handler() => Run;

    protected void Run(IChunkColumnGenerateRequest request)
    {
        if (Land.IsSolid(ChunkColumn.Of(request)))
        {
            var rng = new Rng(Rng.Mix(Rng.Mix(Rng.Mix((ulong)server.Disk.Seed, GetType().Name), request.ChunkX), request.ChunkZ));
            Generate(request, ChunkColumn.Of(request), ref rng);
        }
    }

    protected abstract void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng);

    /// <summary>A block of the bare land's surface.</summary>
    protected Int3 Somewhere(ChunkColumn column, ref Rng rng) => OnGround(column.PositionOf(rng.Below(ChunkColumn.Cells), 0));

    protected Int3 OnGround(Int3 p) => p with { Y = Land.HeightAt(server.Disk, p.X, p.Z) };

    protected GeneratedStructure StructureAt(Int3 p, int category) =>
        server.ModLoader.Loaded.OfType<ModSystemWorldGenStructures>()
            .FirstOrDefault()?.GetIntersectingStructure(p.X, p.Z, category);
}

using System.Collections.Concurrent;
using GBBG.Core.Geometry;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;
using Vintagestory.ServerMods;

namespace GBBG.Mod.Tests.Simulation;

// The parts of the simulated server that world generation adds.

internal sealed partial class SimDisk
{
    public SimLand Land { get; set; } = new();

    public ConcurrentDictionary<(int X, int Z), SimRegion> Regions { get; } = [];

    /// <summary>Changes the game's own systems, as a terrain mod or an update would, before they start.</summary>
    public Action<SimServer, List<ModSystem>> ChangeSystems { get; set; }
}

internal sealed partial class SimServer
{
    public SimWorldgen Worldgen => field ??= new SimWorldgen(this);

    /// <summary>For benchmarks: a simulated entity takes far longer to check its tree than the mod takes to make it.</summary>
    public bool EntitiesIgnoreTrees { get; init; }

    partial void BeforeModsStart()
    {
        ModLoader.Loaded.InsertRange(0, StandIn.All(this));
        Disk.ChangeSystems?.Invoke(this, ModLoader.Loaded);
    }

    partial void AfterSaveLoaded()
    {
        Climate.Sealevel = Disk.SeaLevel;
        Events.HandOutAccessors();
        Events.Generators.Initialise();
    }

    partial void AfterSave() => Worldgen.SaveRegions();
}

internal sealed partial class SimModLoader
{
    public ModSystem GetModSystem(string fullName) => Loaded.Find(system => system.GetType().FullName == fullName);
}

internal sealed partial class SimWorldManager
{
    public int RegionSize { get; set; } = 512;

    public PlayerSpawnPos DefaultSpawn { get; set; }

    public IMapRegion GetMapRegion(int x, int z) => server.Worldgen.LoadedRegion((x, z))?.Api;

    public IServerMapChunk GetMapChunk(int x, int z) => server.Worldgen.LoadedMapChunk(new ChunkColumn(x, z));

    public void SunFloodChunkColumnForWorldGen(IWorldChunk[] chunks, int x, int z) =>
        SimJob.Current.Neighbour(x, z).SunlightIsStale = false;
}

/// <summary>The handlers of one world type.</summary>
internal sealed class SimGenerators
{
    public List<Action> OnInit { get; } = [];

    public List<MapRegionGeneratorDelegate> OnMapRegionGen { get; } = [];

    public List<ChunkColumnGenerationDelegate>[] OnChunkColumnGen { get; } =
        [.. Enumerable.Range(0, (int)EnumWorldGenPass.Done).Select(_ => new List<ChunkColumnGenerationDelegate>())];

    public void Initialise() => OnInit.ForEach(initialise => initialise());
}

internal sealed partial class SimEvents
{
    private readonly ConcurrentDictionary<string, SimGenerators> generators = [];
    private readonly List<WorldGenThreadDelegate> accessorListeners = [];

    public event ChunkColumnLoadedDelegate ChunkColumnLoaded;

    /// <summary>Those of this world's type.</summary>
    public SimGenerators Generators => Of(server.Disk.WorldType);

    public IWorldGenHandler GetRegisteredWorldGenHandlers(string type) => Adapter.Of<IWorldGenHandler>(Of(type));

    public void GetWorldgenBlockAccessor(WorldGenThreadDelegate handler) => accessorListeners.Add(handler);

    public void InitWorldGenerator(Action handler, string type) => Of(type).OnInit.Add(handler);

    public void MapRegionGeneration(MapRegionGeneratorDelegate handler, string type) => Of(type).OnMapRegionGen.Add(handler);

    public void ChunkColumnGeneration(ChunkColumnGenerationDelegate handler, EnumWorldGenPass pass, string type) =>
        Of(type).OnChunkColumnGen[(int)pass].Add(handler);

    public IWorldGenBlockAccessor GetBlockAccessor(bool updateHeightmap) =>
        Adapter.Of<IWorldGenBlockAccessor>(new SimWorldgenAccessor(server));

    public void HandOutAccessors() => accessorListeners.ForEach(listener => listener(Adapter.Of<IChunkProviderThread>(this)));

    public void RaiseChunkColumnLoaded(Vec2i at, IWorldChunk[] chunks) => ChunkColumnLoaded?.Invoke(at, chunks);

    private SimGenerators Of(string type) => generators.GetOrAdd(type, _ => new SimGenerators());
}

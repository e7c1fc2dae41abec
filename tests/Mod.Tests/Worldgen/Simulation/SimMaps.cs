using System.Collections.Concurrent;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>A map region. Only a copy of it reaches the disk, and only if it is marked dirty.</summary>
internal sealed class SimRegion
{
    private readonly Lock adding = new();

    public SimRegion() => Api = Adapter.Of<IMapRegion>(this);

    public IMapRegion Api { get; }

    public ConcurrentDictionary<string, byte[]> ModData { get; private init; } = [];

    public IntDataMap2D ClimateMap { get; set; }

    public IntDataMap2D ForestMap { get; set; }

    public List<GeneratedStructure> GeneratedStructures { get; private set; } = [];

    public bool DirtyForSaving { get; set; }

    public byte[] GetModdata(string key) => ModData.GetValueOrDefault(key);

    public void SetModdata(string key, byte[] data) => ModData[key] = data;

    public void AddGeneratedStructure(GeneratedStructure structure)
    {
        lock (adding)
        {
            GeneratedStructures = [.. GeneratedStructures, structure];
        }
    }

    public SimRegion Copy() => new()
    {
        ModData = new(ModData),
        ClimateMap = ClimateMap,
        GeneratedStructures = GeneratedStructures.ConvertAll(structure => new GeneratedStructure
        {
            Code = structure.Code,
            Location = structure.Location,
            SuppressRivulets = structure.SuppressRivulets,
        }),
    };
}

internal sealed partial class SimColumn
{
    /// <summary>The last pass that it has been through.</summary>
    public EnumWorldGenPass Pass { get; set; }

    public ChunkColumn Position => new(X, Z);

    public int[] TopRockIdMap => field ??= new int[ChunkColumn.Cells];

    public ushort YMax { get; set; }

    public ConcurrentDictionary<string, byte[]> ModData => field ??= [];

    /// <summary>Where the game has put wild animals.</summary>
    public List<Int3> Creatures => field ??= [];

    /// <summary>Blocks were written to its chunks since the sunlight was last worked out.</summary>
    public bool SunlightIsStale { get; set; }

    public List<Int3> ScheduledLights => field ??= [];

    /// <summary>The blocks that really shine.</summary>
    public HashSet<Int3> Lights => field ??= [];
}

/// <summary>A column as the game hands it to a generator: the request, and the map chunk.</summary>
internal sealed class SimRequest
{
    public SimRequest(SimServer server, SimColumn column, SimRegion region)
    {
        (Column, Region) = (column, region);
        Api = Adapter.Of<IChunkColumnGenerateRequest>(this);
        Map = Adapter.Of<IServerMapChunk>(this);
        Chunks = Array.ConvertAll(column.Chunks, chunk => Adapter.Of<IServerChunk>(new Chunk(server, this, chunk)));
    }

    public SimColumn Column { get; }

    public SimRegion Region { get; }

    public IChunkColumnGenerateRequest Api { get; }

    public IServerMapChunk Map { get; }

    public IServerChunk[] Chunks { get; }

    public int ChunkX => Column.X;

    public int ChunkZ => Column.Z;

    public bool RequiresChunkBorderSmoothing { get; init; }

    public IMapRegion MapRegion => Region.Api;

    public ushort[] RainHeightMap => Column.RainHeightMap;

    public ushort[] WorldGenTerrainHeightMap => Column.WorldGenTerrainHeightMap;

    public int[] TopRockIdMap => Column.TopRockIdMap;

    public ushort YMax { get => Column.YMax; set => Column.YMax = value; }

    public byte[] GetModdata(string key) => Column.ModData.GetValueOrDefault(key);

    public void SetModdata(string key, byte[] data) => Column.ModData[key] = data;

    public void RemoveModdata(string key) => Column.ModData.TryRemove(key, out _);

    /// <summary>
    /// Both a chunk and its blocks. Like the game's, its raw writes move no height map and bring no block entity.
    /// </summary>
    private sealed class Chunk(SimServer server, SimRequest request, SimChunk chunk)
    {
        public IMapChunk MapChunk => request.Map;

        public byte[] GetModdata(string key) => chunk.GetModdata(key);

        public void SetModdata(string key, byte[] data) => chunk.ModData[key] = data;

        public IChunkBlocks Data => field ??= Adapter.Of<IChunkBlocks>(this);

        public int this[int index]
        {
            get => chunk.SolidAt(index);
            set => chunk.Solid[index] = Written(value, fluid: false);
        }

        public int GetBlockId(int index, int layer) =>
            layer == BlockLayersAccess.Solid ? chunk.SolidAt(index) : throw new NotSupportedException();

        public int GetBlockIdUnsafe(int index) => chunk.SolidAt(index);

        public int GetFluid(int index) => chunk.FluidAt(index);

        public void SetBlockUnsafe(int index, int id) => this[index] = id;

        public void SetBlockBulk(int index, int lengthX, int lengthZ, int id) =>
            chunk.Solid.AsSpan(index, lengthX * lengthZ).Fill(Written(id, fluid: false));

        public void SetFluid(int index, int id) => chunk.Fluid[index] = Written(id, fluid: true);

        public bool RemoveBlockEntity(BlockPos position) => request.Column.Entities.Remove(position.ToInt3());

        public void MarkModified()
        {
        }

        private int Written(int id, bool fluid)
        {
            if (request.Column.Pass == EnumWorldGenPass.Done)
            {
                throw server.Breach($"A generator wrote to the finished column {request.Column.Position}.");
            }

            server.Worldgen.BeforeChunkWrite?.Invoke(request.Column.Position);
            request.Column.SunlightIsStale = true;
            return id == 0 || server.Registry[id].ForFluidsLayer == fluid
                ? id
                : throw server.Breach($"{SimBlocks.CodeOf(id)} is in the wrong layer.");
        }
    }
}

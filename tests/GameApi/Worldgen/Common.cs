namespace Vintagestory.API.Common;

public delegate bool ActionBoolReturn<T1, T2>(T1 t1, T2 t2);

public delegate void ChunkColumnGenerationDelegate(IChunkColumnGenerateRequest request);

public delegate void ChunkColumnLoadedDelegate(Vec2i chunkCoord, IWorldChunk[] chunks);

public delegate void MapRegionGeneratorDelegate(
    IMapRegion mapRegion, int regionX, int regionZ, ITreeAttribute chunkGenParams = null);

public delegate void WorldGenThreadDelegate(IChunkProviderThread chunkProvider);

public partial interface IModLoader
{
    ModSystem GetModSystem(string fullName);
}

public partial interface IBlockAccessor
{
    Block GetBlock(int blockId);
}

public partial interface IChunkBlocks
{
    int this[int index3d] { get; set; }

    int GetBlockId(int index3d, int layer);

    int GetBlockIdUnsafe(int index3d);

    int GetFluid(int index3d);

    void SetBlockBulk(int index3d, int lenX, int lenZ, int value);

    void SetBlockUnsafe(int index3d, int value);

    void SetFluid(int index3d, int value);
}

public partial interface IWorldChunk
{
    IMapChunk MapChunk { get; }

    IChunkBlocks Data { get; }

    void MarkModified();
}

public partial interface IMapChunk
{
    IMapRegion MapRegion { get; }

    ushort[] RainHeightMap { get; }

    ushort[] WorldGenTerrainHeightMap { get; }

    int[] TopRockIdMap { get; }

    ushort YMax { get; set; }

    void RemoveModdata(string key);

    byte[] GetModdata(string key);

    void SetModdata(string key, byte[] data);
}

public partial interface IServerMapChunk : IMapChunk;

public partial interface IMapRegion
{
    IntDataMap2D ClimateMap { get; set; }

    IntDataMap2D ForestMap { get; set; }

    List<GeneratedStructure> GeneratedStructures { get; }

    bool DirtyForSaving { get; set; }

    byte[] GetModdata(string key);

    void SetModdata(string key, byte[] data);

    void AddGeneratedStructure(GeneratedStructure generatedStructure);
}

public partial class GeneratedStructure
{
    public Cuboidi Location;
    public string Code;
    public string Group;
    public bool SuppressTreesAndShrubs;
    public bool SuppressRivulets;
}

public partial class PlayerSpawnPos
{
    public int x;
    public int z;
}

/// <summary>Both scales run from 0 to 255. It is colder higher up, and wetter there and by the sea.</summary>
public partial class Climate
{
    public static int Sealevel = 110;

    public static int GetRainFall(int rainfall, int y)
    {
        int nearTheSea = Math.Clamp(Sealevel + 8 - y, 0, 8);
        return Math.Clamp(rainfall + (nearTheSea * 5) + ((y - Sealevel) / 2), 0, 255);
    }

    public static float GetScaledAdjustedTemperatureFloat(int unscaledTemp, int distToSealevel) =>
        ((unscaledTemp - (distToSealevel / 1.5f)) / 4.25f) - 20;
}

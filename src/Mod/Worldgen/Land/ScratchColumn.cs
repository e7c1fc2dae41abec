using System.Diagnostics.CodeAnalysis;
using GBBG.Core.Geometry;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen.Land;

/// <summary>
/// A chunk column for the game's generators to run on, which keeps its heights and its top rock and discards every block. Through
/// <see cref="Adapter"/> it is both the request and its map chunk.
/// </summary>
internal sealed class ScratchColumn
{
    private readonly int[] topRock = new int[ChunkColumn.Cells];

    // The terrain generator fills all land with one rock, and the strata replace only that one.
    private int plainRock;

    public ScratchColumn(ChunkColumn column, IMapRegion region, int worldHeight)
    {
        (ChunkX, ChunkZ, MapRegion) = (column.X, column.Z, region);
        var map = Adapter.Of<IMapChunk>(this);
        Chunks = [.. Enumerable.Range(0, worldHeight / ChunkColumn.Side)
            .Select(y => Adapter.Of<IServerChunk>(new Chunk(this, map, y)))];
    }

    public int ChunkX { get; }

    public int ChunkZ { get; }

    public IServerChunk[] Chunks { get; }

    public ITreeAttribute? ChunkGenParams { get; }

    public bool RequiresChunkBorderSmoothing { get; }

    public IMapRegion MapRegion { get; }

    public ushort[] RainHeightMap { get; } = new ushort[ChunkColumn.Cells];

    public ushort[] WorldGenTerrainHeightMap { get; } = new ushort[ChunkColumn.Cells];

    public ushort YMax { get; set; }

    public int CommonestRock => ColumnHeights.Commonest(Array.ConvertAll(topRock, rock => rock != 0 ? rock : plainRock));

    /// <summary>Both a chunk and its blocks.</summary>
    private sealed class Chunk(ScratchColumn column, IMapChunk map, int chunkY)
    {
        public IMapChunk MapChunk => map;

        public IChunkBlocks Data => field ??= Adapter.Of<IChunkBlocks>(this);

        public int this[int index]
        {
            set => column.plainRock = value;
        }

        public void SetBlockBulk(int index, int lengthX, int lengthZ, int id) => column.plainRock = id;

        [SuppressMessage("Performance", "CA1822", Justification = "Called as an interface's member.")]
        public void SetFluid(int index, int id)
        {
        }

        public int GetBlockIdUnsafe(int index) => column.plainRock;

        public void SetBlockUnsafe(int index, int id)
        {
            (int layer, int cell) = Math.DivRem(index, ChunkColumn.Cells);
            if ((chunkY * ChunkColumn.Side) + layer == column.WorldGenTerrainHeightMap[cell])
            {
                column.topRock[cell] = id;
            }
        }
    }
}

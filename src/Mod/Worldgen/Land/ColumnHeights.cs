using GBBG.Core.Geometry;
using ProtoBuf;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen.Land;

/// <summary>The bare land of one chunk column, laid out like the game's height maps. Stored in saved games.</summary>
[ProtoContract]
internal sealed class ColumnHeights
{
    [ProtoMember(1, IsPacked = true, OverwriteList = true)]
    public ushort[] Ground { get; init; } = new ushort[ChunkColumn.Cells];

    /// <summary>The top of the water, or of the ground where that is dry.</summary>
    [ProtoMember(2, IsPacked = true, OverwriteList = true)]
    public ushort[] Surface { get; init; } = new ushort[ChunkColumn.Cells];

    /// <summary>The id of the commonest top rock; 0 if that is not known.</summary>
    [ProtoMember(3)]
    public int Rock { get; init; }

    /// <summary>
    /// Reads a column at the end of its Terrain pass. The water is looked for, since a terrain mod may keep no map of it.
    /// </summary>
    public static ColumnHeights Measure(IServerChunk[] chunks)
    {
        IMapChunk map = chunks[0].MapChunk;
        IChunkBlocks[] blocks = Array.ConvertAll(chunks, chunk => chunk.Data);
        var heights = new ColumnHeights { Ground = [.. map.WorldGenTerrainHeightMap], Rock = Commonest(map.TopRockIdMap ?? []) };
        for (int cell = 0; cell < ChunkColumn.Cells; cell++)
        {
            int y = heights.Ground[cell] + 1;
            while (y < blocks.Length * ChunkColumn.Side
                && blocks[y / ChunkColumn.Side].GetFluid((y % ChunkColumn.Side * ChunkColumn.Cells) + cell) != 0)
            {
                y++;
            }

            heights.Surface[cell] = (ushort)(y - 1);
        }

        return heights;
    }

    /// <summary>The block id that occurs most often, air aside.</summary>
    public static int Commonest(int[] ids) =>
        ids.Where(id => id != 0).CountBy(id => id).OrderByDescending(count => count.Value).Select(count => count.Key)
            .FirstOrDefault();
}

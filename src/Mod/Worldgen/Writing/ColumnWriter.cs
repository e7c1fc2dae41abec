using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen.Writing;

/// <summary>
/// Makes one generating chunk column match its part of a village, and touches no other. It changes only the cells that differ, so
/// a second run undoes whatever the game has grown there since the first.
/// </summary>
internal sealed class ColumnWriter
{
    // Earth may stand bare this high; a higher face gets a wall.
    private const int HighestBareFace = 2;

    private readonly ModContext context;
    private readonly IWorldGenBlockAccessor accessor;
    private readonly ResolvedState[] palette;
    private readonly ColumnBlocks blocks;
    private readonly IServerChunk[] chunks;
    private readonly IChunkBlocks[] data;
    private readonly IMapChunk map;
    private readonly ushort[] rainHeights, groundHeights;
    private readonly ChunkColumn column;
    private readonly int worldHeight;
    private readonly System.Func<int, bool> isHollow;
    private readonly Block?[] recentBlocks = new Block?[64];
    private readonly List<(Int3 Position, ResolvedState State)> special = [];
    private int cell, changes, lowestChange = int.MaxValue, highestChange;

    public ColumnWriter(
        ModContext context, IWorldGenBlockAccessor accessor, IChunkColumnGenerateRequest request, ResolvedState[] palette,
        ColumnBlocks blocks)
    {
        (this.context, this.accessor, this.palette, this.blocks) = (context, accessor, palette, blocks);
        chunks = request.Chunks;
        data = Array.ConvertAll(chunks, chunk => chunk.Data);
        map = chunks[0].MapChunk;
        (rainHeights, groundHeights) = (map.RainHeightMap, map.WorldGenTerrainHeightMap);
        (column, isHollow) = (ChunkColumn.Of(request), y => SolidAt(y) == 0);
        worldHeight = chunks.Length * ChunkColumn.Side;
    }

    /// <summary>The first run, which also fits the village to the land as it really is.</summary>
    public void Build() => Write(fit: true, headroom: 0);

    /// <summary>A later run. Says whether any block changed.</summary>
    /// <param name="headroom">How far above the village's own blocks to look for things that the rain map does not show.</param>
    public bool Restore(int headroom) => Write(fit: false, headroom);

    /// <summary>Sets blocks that the plan could not know of. Says whether any changed.</summary>
    public bool Add(IEnumerable<(Int3 At, BlockState State)> more)
    {
        foreach ((Int3 at, BlockState state) in more.Where(block => block.At.Y < worldHeight))
        {
            cell = ChunkColumn.CellOf(at.X, at.Z);
            Put(at.Y, ResolvedState.Of(state, context));
            FindRainHeight(at.Y);
        }

        if (changes > 0)
        {
            MarkChunks();
        }

        return changes > 0;
    }

    private static bool IsSnowLayer(Block block) => block.Code?.Path.StartsWith("snowlayer", StringComparison.Ordinal) == true;

    private bool Write(bool fit, int headroom)
    {
        accessor.BeginColumn();
        ReadOnlySpan<ushort> runs = blocks.Runs;
        for (cell = 0; cell < ChunkColumn.Cells; cell++)
        {
            int before = changes, numbers = blocks.RunCounts[cell] * ColumnBlocks.RunSize;
            if (fit && blocks.Bases[cell] > 0)
            {
                LayFoundation(blocks.Bases[cell]);
            }
            else if (fit && blocks.Rims[cell] > 0)
            {
                Retain(blocks.Rims[cell]);
            }

            int top = WriteStack(runs[..numbers], blocks.Floors[cell], headroom);
            runs = runs[numbers..];
            if (changes != before)
            {
                FindRainHeight(top);
            }
        }

        if (changes > 0)
        {
            MarkChunks();
            FinishSpecialBlocks();
        }

        return changes > 0;
    }

    private void LayFoundation(int end)
    {
        int ground = groundHeights[cell];
        bool hasSunk = blocks.Expected.Length > 0 && ground < blocks.Expected[cell];
        ResolvedState foundation = palette[hasSunk ? blocks.Masonry : blocks.Foundations[cell]];
        for (int y = Foundation.Foot(end, ground, isHollow); y < end; y++)
        {
            Put(y, foundation);
        }

        groundHeights[cell] = (ushort)(blocks.Floors[cell] - 1);
    }

    /// <summary>
    /// Walls off land beside the village that stands higher than the plan expected, and any water above the village's ground.
    /// </summary>
    private void Retain(int floor)
    {
        int ground = groundHeights[cell], top = 0;
        if (blocks.Expected.Length > 0 && ground > blocks.Expected[cell] && ground >= floor + HighestBareFace)
        {
            top = ground;
        }

        for (int y = floor; y < worldHeight && (y <= ground || FluidAt(y) != 0); y++)
        {
            top = FluidAt(y) != 0 ? Math.Max(top, y) : top;
        }

        for (int y = Math.Min(ground + 1, floor); y <= top; y++)
        {
            Put(y, palette[blocks.Masonry]);
        }
    }

    /// <summary>
    /// Writes the runs and, over claimed ground, clears all between and above them. Gives the y above the last run.
    /// </summary>
    private int WriteStack(ReadOnlySpan<ushort> runs, int floor, int headroom)
    {
        int top = floor;
        for (; !runs.IsEmpty; runs = runs[ColumnBlocks.RunSize..])
        {
            int from = runs[0], end = Math.Min(from + runs[1], worldHeight);
            if (floor > 0)
            {
                Clear(top, Math.Min(from, worldHeight));
            }

            ResolvedState state = palette[runs[2]];
            for (int y = from; y < end; y++)
            {
                Put(y, state);
            }

            top = Math.Max(top, end);
        }

        if (floor > 0)
        {
            // Grass stands on the highest block that stops the rain.
            Clear(top, Math.Min(Math.Max(top + headroom, rainHeights[cell] + 2), worldHeight));
        }

        return top;
    }

    private void Clear(int from, int end)
    {
        for (int y = from; y < end; y++)
        {
            int solid = SolidAt(y);

            // The game lays snow on roofs and streets just before the second run. It may stay where it has something to lie on.
            if (solid == 0 ? FluidAt(y) != 0 : !(IsSnowLayer(BlockOf(solid)) && SolidAt(y - 1) != 0))
            {
                Put(y, ResolvedState.Air);
            }
        }
    }

    private void Put(int y, ResolvedState state)
    {
        IChunkBlocks chunk = data[y / ChunkColumn.Side];
        int index = IndexOf(y), solid = chunk.GetBlockId(index, BlockLayersAccess.Solid), fluid = chunk.GetFluid(index);
        if (solid == state.Solid && fluid == state.Fluid)
        {
            return;
        }

        if (solid != state.Solid)
        {
            if (solid != 0 && BlockOf(solid).EntityClass is not null)
            {
                chunks[y / ChunkColumn.Side].RemoveBlockEntity(column.PositionOf(cell, y).ToBlockPos());
            }

            // The faster SetBlockUnsafe needs a palette, which a chunk of sky lacks.
            chunk[index] = state.Solid;
        }

        if (fluid != state.Fluid)
        {
            chunk.SetFluid(index, state.Fluid);
        }

        if (state.EmitsLight || state.NeedsEntity)
        {
            special.Add((column.PositionOf(cell, y), state));
        }

        changes++;
        (lowestChange, highestChange) = (Math.Min(lowestChange, y), Math.Max(highestChange, y));
    }

    private void FindRainHeight(int top)
    {
        int y = Math.Min(Math.Max(top, rainHeights[cell]), worldHeight - 1);
        while (y > 0 && !StopsRain(y))
        {
            y--;
        }

        rainHeights[cell] = (ushort)y;
    }

    private bool StopsRain(int y) => FluidAt(y) != 0 || (SolidAt(y) is > 0 and int solid && !BlockOf(solid).RainPermeable);

    private void MarkChunks()
    {
        map.YMax = (ushort)Math.Max(map.YMax, highestChange);
        for (int y = lowestChange / ChunkColumn.Side; y <= highestChange / ChunkColumn.Side; y++)
        {
            chunks[y].MarkModified();
        }
    }

    private void FinishSpecialBlocks()
    {
        foreach ((Int3 position, ResolvedState state) in special)
        {
            if (state.EmitsLight)
            {
                accessor.ScheduleBlockLightUpdate(position.ToBlockPos(), 0, state.Solid != 0 ? state.Solid : state.Fluid);
            }

            if (state.NeedsEntity)
            {
                WriteEntity(position, state.State);
            }
        }
    }

    private void WriteEntity(Int3 position, BlockState state)
    {
        try
        {
            context.Entities.Write(accessor, position, state);
        }
        catch (Exception error)
        {
            context.Log.ErrorOnce(
                "entity " + state.Code, $"The block entity of {state.Code} at {position} could not be set up: {error}");
        }
    }

    private int IndexOf(int y) => (y % ChunkColumn.Side * ChunkColumn.Cells) + cell;

    private int SolidAt(int y) => data[y / ChunkColumn.Side].GetBlockId(IndexOf(y), BlockLayersAccess.Solid);

    private int FluidAt(int y) => data[y / ChunkColumn.Side].GetFluid(IndexOf(y));

    private Block BlockOf(int id)
    {
        ref Block? recent = ref recentBlocks[id % recentBlocks.Length];
        return recent?.BlockId == id ? recent : recent = accessor.GetBlock(id);
    }
}

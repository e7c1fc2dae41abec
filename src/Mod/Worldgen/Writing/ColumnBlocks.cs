using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using ProtoBuf;

namespace GBBG.Mod.Worldgen.Writing;

/// <summary>A village's finished blocks in one chunk column, as vertical runs. Stored in saved games.</summary>
[ProtoContract]
internal sealed class ColumnBlocks
{
    /// <summary>The numbers in one run: its lowest y, its length, and its place in the palette.</summary>
    public const int RunSize = 3;

    [ProtoMember(1)]
    public int X { get; init; }

    [ProtoMember(2)]
    public int Z { get; init; }

    /// <summary>
    /// For each cell of the height maps: the y above the planned ground, or 0 where the village claims nothing.
    /// </summary>
    [ProtoMember(3, IsPacked = true, OverwriteList = true)]
    public ushort[] Floors { get; init; } = new ushort[ChunkColumn.Cells];

    /// <summary>For each cell: the y that its foundation reaches up to, or 0 where it has none.</summary>
    [ProtoMember(4, IsPacked = true, OverwriteList = true)]
    public ushort[] Bases { get; init; } = new ushort[ChunkColumn.Cells];

    /// <summary>For each cell: its foundation's place in the palette.</summary>
    [ProtoMember(5, IsPacked = true, OverwriteList = true)]
    public ushort[] Foundations { get; init; } = new ushort[ChunkColumn.Cells];

    [ProtoMember(6, IsPacked = true, OverwriteList = true)]
    public ushort[] RunCounts { get; init; } = new ushort[ChunkColumn.Cells];

    /// <summary>The runs of all cells, each cell's from the bottom up. Air above claimed ground is left out.</summary>
    [ProtoMember(7, IsPacked = true)]
    public ushort[] Runs { get; set; } = [];

    /// <summary>The heights of the land that the plan was made for; empty if the planner did not look at this column.</summary>
    [ProtoMember(8, IsPacked = true)]
    public ushort[] Expected { get; init; } = [];

    /// <summary>
    /// For each cell that borders on claimed ground without being claimed: the lowest floor beside it. Otherwise 0.
    /// </summary>
    [ProtoMember(9, IsPacked = true, OverwriteList = true)]
    public ushort[] Rims { get; init; } = new ushort[ChunkColumn.Cells];

    /// <summary>The place in the palette of the block that holds up land which is not as expected.</summary>
    [ProtoMember(10)]
    public int Masonry { get; init; }

    public ChunkColumn Column => new(X, Z);

    /// <summary>
    /// Null if the plan has nothing in or beside that column. The world's lowest and highest layers are never written.
    /// </summary>
    public static ColumnBlocks? Of(SettlementPlan plan, ChunkColumn column, int worldHeight, ushort[] expected, int masonry)
    {
        SettlementSlice slice = plan.Slice(column.Box.WithRange(1, 1, worldHeight - 1));
        var blocks = new ColumnBlocks { X = column.X, Z = column.Z, Expected = expected, Masonry = masonry };
        foreach (PlannedColumn claimed in slice.Columns)
        {
            int cell = ChunkColumn.CellOf(claimed.X, claimed.Z);
            blocks.Floors[cell] = (ushort)Math.Clamp(claimed.Level + 1, 1, worldHeight - 1);
            if (claimed.Foundation >= 0)
            {
                blocks.Bases[cell] = (ushort)Math.Clamp(claimed.Base, 1, worldHeight - 1);
                blocks.Foundations[cell] = checked((ushort)claimed.Foundation);
            }
        }

        blocks.FindRuns(slice.Structure);
        blocks.FindRims(plan);
        return slice.Columns.Count > 0 || blocks.Runs.Length > 0 || blocks.Rims.ContainsAnyExcept((ushort)0) ? blocks : null;
    }

    /// <summary>The box round the ground that is claimed in this column, one block above it.</summary>
    public Box Claimed => Floors.Index().Where(floor => floor.Item > 0)
        .Aggregate(default(Box), (all, floor) => all.Union(Box.Cell(Column.PositionOf(floor.Index, floor.Item))));

    /// <summary>Whether any ground between these world coordinates, both ends included, is claimed in this column.</summary>
    public bool ClaimsAny(int minX, int minZ, int maxX, int maxZ)
    {
        Box area = Box.Between(new Int3(minX, 0, minZ), new Int3(maxX, 0, maxZ)).Intersect(Column.Box);
        for (int z = area.Min.Z; z < area.End.Z && !area.IsEmpty; z++)
        {
            if (Floors.AsSpan(ChunkColumn.CellOf(area.Min.X, z), area.Size.X).ContainsAnyExcept((ushort)0))
            {
                return true;
            }
        }

        return false;
    }

    private static int[] Paint(Structure structure)
    {
        int bottom = structure.Bounds.Min.Y, height = structure.Bounds.Size.Y;
        int[] stacks = new int[ChunkColumn.Cells * height];
        Array.Fill(stacks, -1);
        foreach ((Box box, int block) in structure.Boxes)
        {
            for (int z = box.Min.Z; z < box.End.Z; z++)
            {
                for (int x = box.Min.X; x < box.End.X; x++)
                {
                    stacks.AsSpan((ChunkColumn.CellOf(x, z) * height) + box.Min.Y - bottom, box.Size.Y).Fill(block);
                }
            }
        }

        return stacks;
    }

    private void FindRims(SettlementPlan plan)
    {
        // A box without height takes no blocks, only the claims.
        foreach (PlannedColumn claimed in plan.Slice(Column.Box.Grow(new Int3(1, 0, 1)).WithRange(1, 0, 0)).Columns)
        {
            foreach (Direction side in Directions.Horizontal)
            {
                Int3 next = new Int3(claimed.X, 0, claimed.Z) + side.Step();
                int cell = ChunkColumn.CellOf(next.X, next.Z);
                if (Floors[cell] == 0 && Column.Box.Contains(next) && (Rims[cell] == 0 || claimed.Level < Rims[cell]))
                {
                    Rims[cell] = (ushort)(claimed.Level + 1);
                }
            }
        }
    }

    private void FindRuns(Structure structure)
    {
        int bottom = structure.Bounds.Min.Y, height = structure.Bounds.Size.Y;
        int[] stacks = Paint(structure);
        List<ushort> runs = [];
        for (int cell = 0; cell < ChunkColumn.Cells; cell++)
        {
            ReadOnlySpan<int> stack = stacks.AsSpan(cell * height, height);
            for (int from = 0, length; from < height; from += length)
            {
                int block = stack[from], y = bottom + from;
                length = stack[from..].IndexOfAnyExcept(block) is >= 0 and int next ? next : height - from;
                if (block >= 0 && !(Floors[cell] > 0 && y >= Floors[cell] && structure.Palette[block] == BlockState.Air))
                {
                    runs.AddRange((ushort)y, (ushort)length, checked((ushort)block));
                    RunCounts[cell]++;
                }
            }
        }

        Runs = [.. runs];
    }
}

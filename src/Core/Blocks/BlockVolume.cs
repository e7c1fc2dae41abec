using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>One entry of a <see cref="BlockVolume"/>'s palette.</summary>
/// <param name="Placed">A structure put it there. Otherwise it belongs to the land.</param>
internal sealed record VolumeBlock(BlockState State, BlockTraits Traits, bool Placed)
{
    public BlockForm Form { get; } = Traits.Form;

    public bool IsEmpty => Form == BlockForm.Empty && !IsWet;

    public bool IsWet { get; } = Traits.IsFluid || State.Fluid is not null;

    public bool IsRoofing => Form is BlockForm.Slope or BlockForm.Hip or BlockForm.Valley
        or BlockForm.Ridge or BlockForm.RidgeEnd or BlockForm.Tip;

    /// <summary>The stuff of walls, floors and roofs, as opposed to what hangs on them or stands about.</summary>
    public bool IsFabric => IsRoofing || Form is BlockForm.Cube or BlockForm.Slab or BlockForm.Stairs or BlockForm.Chimney;

    /// <summary>The code as an author writes it.</summary>
    public string Name => BlockCodes.IsVanilla(State.Code) ? State.Code[BlockCodes.GameDomain.Length..] : State.Code;
}

/// <summary>A box of blocks with their traits, in one flat array, for work that asks about neighbours all the time.</summary>
internal sealed class BlockVolume
{
    private readonly BlockCatalog catalog;
    private readonly Dictionary<(BlockState, bool), ushort> numbers = [];
    private readonly List<VolumeBlock> palette = [];

    // Columns lie whole, because land is filled and searched a column at a time.
    private readonly ushort[] cells;
    private readonly Int3 min, size;

    public BlockVolume(Box bounds, BlockCatalog catalog)
    {
        (Bounds, min, size, this.catalog) = (bounds, bounds.Min, bounds.Size, catalog);
        cells = new ushort[bounds.Volume];
        NumberOf(BlockState.Air, placed: false);
    }

    public Box Bounds { get; }

    public bool SeesDetail { get; init; } = true;

    public int Length => cells.Length;

    /// <summary>Air that nobody placed, for any cell outside the bounds.</summary>
    public VolumeBlock this[Int3 position] => palette[IndexOf(position) is >= 0 and int index ? cells[index] : 0];

    /// <summary>The cell's place in an array of <see cref="Length"/> entries, or -1 outside the bounds.</summary>
    public int IndexOf(Int3 position)
    {
        int x = position.X - min.X, y = position.Y - min.Y, z = position.Z - min.Z;
        return (uint)x < (uint)size.X && (uint)y < (uint)size.Y && (uint)z < (uint)size.Z
            ? (((z * size.X) + x) * size.Y) + y
            : -1;
    }

    public ushort NumberOf(BlockState state, bool placed)
    {
        if (!numbers.TryGetValue((state, placed), out ushort number))
        {
            numbers[(state, placed)] = number = checked((ushort)palette.Count);
            palette.Add(new VolumeBlock(state, SeesDetail ? catalog.Traits(state) : catalog.PlainTraits(state), placed));
        }

        return number;
    }

    public void Set(Int3 position, BlockState state) => Fill(Box.Cell(position), NumberOf(state, placed: true));

    public void Fill(Box box, ushort number)
    {
        box = box.Intersect(Bounds);
        for (int z = box.Min.Z; z < box.End.Z && box.Size.Y > 0; z++)
        {
            for (int x = box.Min.X; x < box.End.X; x++)
            {
                cells.AsSpan(IndexOf(new Int3(x, box.Min.Y, z)), box.Size.Y).Fill(number);
            }
        }
    }

    public void Paint(Structure structure)
    {
        ushort[] own = [.. structure.Palette.Select(state => NumberOf(state, placed: true))];
        foreach (PaintedBox painted in structure.Boxes)
        {
            Fill(painted.Box, own[painted.Block]);
        }
    }

    public long Count(Func<VolumeBlock, bool> wanted)
    {
        bool[] hits = [.. palette.Select(wanted)];
        return cells.Count(number => hits[number]);
    }

    /// <summary>The cells that hold a wanted block: y runs fastest, then x, then z.</summary>
    public List<Int3> Find(Func<VolumeBlock, bool> wanted)
    {
        bool[] hits = [.. palette.Select(wanted)];
        List<Int3> found = [];

        // Most of a volume is long runs of air or earth, which one vector search skips.
        for (int start = hits.Contains(true) ? 0 : cells.Length, end; start < cells.Length; start = end)
        {
            end = cells.AsSpan(start).IndexOfAnyExcept(cells[start]) is >= 0 and int length ? start + length : cells.Length;
            for (int i = start; i < end && hits[cells[start]]; i++)
            {
                found.Add(min + new Int3(i / size.Y % size.X, i % size.Y, i / size.Y / size.X));
            }
        }

        return found;
    }
}

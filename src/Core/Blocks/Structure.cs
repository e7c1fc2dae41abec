using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>A box filled with one entry of a palette.</summary>
internal readonly record struct PaintedBox(Box Box, int Block);

/// <summary>Blocks to be placed, as boxes in painting order: the later one wins, and cells in none are left alone.</summary>
/// <param name="bounds">The box around the boxes, if the caller has it already.</param>
internal sealed class Structure(IReadOnlyList<BlockState> palette, PaintedBox[] boxes, Box? bounds = null)
{
    // Up to this many, a set of cells is cheaper than a grid.
    private const int FewCells = 2048;

    public IReadOnlyList<BlockState> Palette { get; } = palette;

    public IReadOnlyList<PaintedBox> Boxes => boxes;

    public ReadOnlySpan<PaintedBox> Span => boxes;

    public Box Bounds { get; } = bounds ?? Around(boxes);

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    public IReadOnlyList<Creature> Creatures { get; init; } = [];

    /// <summary>
    /// The cells of the boxes whose palette entry is marked, painted over or not. Each comes once, and is paid for first.
    /// </summary>
    public IEnumerable<Int3> CellsPaintedWith(bool[] marked, Effort? effort, int cellCost, string task)
    {
        PaintedBox[] chosen = Array.FindAll(boxes, painted => marked[painted.Block]);
        long volume = chosen.Sum(painted => painted.Box.Volume);
        effort?.Spend(Math.Min(volume, Around(chosen).Volume) * cellCost, task);
        return volume <= FewCells
            ? chosen.SelectMany(painted => painted.Box.Cells()).Distinct()
            : BlockGrid.Of(new Structure(Palette, chosen)).Cells().Select(cell => cell.Position);
    }

    public Box BoundsOf(bool[] marked)
    {
        Box all = default;
        foreach (PaintedBox painted in boxes)
        {
            if (marked[painted.Block])
            {
                all = all.Union(painted.Box);
            }
        }

        return all;
    }

    /// <summary>The same with some of its cells painted over.</summary>
    public Structure With(IReadOnlyList<(Int3 Position, BlockState State)> changes)
    {
        if (changes.Count == 0)
        {
            return this;
        }

        var numbers = new Palette(Palette.Count);
        int[] renumbered = [.. Palette.Select(numbers.NumberOf)];
        PaintedBox[] all = GC.AllocateUninitializedArray<PaintedBox>(boxes.Length + changes.Count);
        boxes.CopyTo(all, 0);

        // The numbers move only if the palette named a state twice.
        for (int i = 0; i < boxes.Length && numbers.States.Count < Palette.Count; i++)
        {
            all[i] = boxes[i] with { Block = renumbered[boxes[i].Block] };
        }

        for (int i = 0; i < changes.Count; i++)
        {
            all[boxes.Length + i] = new PaintedBox(Box.Cell(changes[i].Position), numbers.NumberOf(changes[i].State));
        }

        return new Structure(numbers.States, all, Bounds) { Marks = Marks, Creatures = Creatures };
    }

    public Structure With(IReadOnlyList<Mark> marks, IReadOnlyList<Creature> creatures) =>
        marks.Count + creatures.Count + Marks.Count + Creatures.Count == 0
            ? this
            : new(Palette, boxes, Bounds) { Marks = marks, Creatures = creatures };

    /// <summary>The same boxes of other blocks.</summary>
    public Structure Recast(Func<BlockState, BlockState> change) =>
        new([.. Palette.Select(change)], boxes, Bounds) { Marks = Marks, Creatures = Creatures };

    public Structure Move(Int3 offset) =>
        new(Palette, Array.ConvertAll(boxes, painted => painted with { Box = painted.Box.Move(offset) }))
        {
            Marks = [.. Marks.Select(mark => mark.Move(offset))],
            Creatures = [.. Creatures.Select(creature => creature.Move(offset))],
        };

    /// <summary>The part inside a box, such as one chunk column. It keeps the palette's numbers.</summary>
    public Structure Slice(Box clip)
    {
        List<PaintedBox> inside = [];
        foreach (ref readonly PaintedBox painted in boxes.AsSpan())
        {
            if (painted.Box.Overlaps(clip))
            {
                inside.Add(painted with { Box = painted.Box.Intersect(clip) });
            }
        }

        return new Structure(Palette, [.. inside])
        {
            Marks = [.. Marks.Where(mark => clip.Contains(mark.At))],
            Creatures = [.. Creatures.Where(creature => clip.Contains(creature.At))],
        };
    }

    public static Box Around(ReadOnlySpan<PaintedBox> boxes)
    {
        Int3 min = Int3.One * int.MaxValue, end = Int3.One * int.MinValue;
        foreach (ref readonly PaintedBox painted in boxes)
        {
            if (!painted.Box.IsEmpty)
            {
                (min, end) = (Int3.Min(min, painted.Box.Min), Int3.Max(end, painted.Box.End));
            }
        }

        return min.X < end.X ? new Box(min, end) : default;
    }
}

/// <summary>Collects a <see cref="Structure"/> in painting order.</summary>
internal sealed class StructureBuilder
{
    private readonly Palette palette = new();
    private readonly List<PaintedBox> boxes = [];

    public void Fill(Box box, BlockState state)
    {
        if (!box.IsEmpty)
        {
            boxes.Add(new PaintedBox(box, palette.NumberOf(state)));
        }
    }

    public void Set(Int3 position, BlockState state) => Fill(Box.Cell(position), state);

    public void Add(Structure structure)
    {
        int[] numbers = [.. structure.Palette.Select(palette.NumberOf)];
        boxes.AddRange(structure.Boxes.Select(painted => painted with { Block = numbers[painted.Block] }));
    }

    public Structure Build() => new([.. palette.States], [.. boxes]);
}

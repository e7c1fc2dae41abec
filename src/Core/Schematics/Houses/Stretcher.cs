using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics.Houses;

/// <summary>Repeats the slices of a building. The slices along one axis repeat equally often, which keeps its symmetry.</summary>
internal sealed class Stretcher
{
    // How far along a wall a block is sought, to close a doorway with.
    private const int Search = 4;

    private readonly Blueprint blocks;
    private readonly ILookup<int, Slice> slices;
    private readonly Dictionary<Int3, BlockState> walledUp = [];

    /// <param name="blocks">The building as it is kept, where it lies in the schematic.</param>
    public Stretcher(Blueprint blocks, IReadOnlyList<Slice> all)
    {
        (this.blocks, slices) = (blocks, all.OrderBy(slice => slice.From).ToLookup(slice => (int)slice.Axis));
        foreach (Int3 door in blocks.Find(block => block.Form == BlockForm.Door).Where(blocks.IsOuterDoor))
        {
            Direction through = blocks[door].Traits.Facing;
            foreach (Int3 cell in blocks.PartsOf(door).Append(door))
            {
                // A wide door also takes the cells that it swings through.
                walledUp[cell] = cell[through.Axis()] == door[through.Axis()] ? WallBeside(cell, through) : BlockState.Air;
            }
        }
    }

    /// <summary>How much one more of each slice adds.</summary>
    public Int3 Step => Each(axis => slices[axis].Sum(slice => slice.To - slice.From + 1));

    public Int3 MostExtra => Each(axis => slices[axis].Select(slice => slice.Most - 1).DefaultIfEmpty().Min());

    /// <summary>The building with so many more of its slices. Its least corner stays, and nothing lives in the copies.</summary>
    public Structure Stretch(Int3 extra, IEnumerable<Mark> marks, IEnumerable<Creature> creatures)
    {
        List<(int Source, bool IsCopy)>[] layers = [.. Enumerable.Range(0, 3).Select(axis => Layers(axis, extra[axis]))];
        Int3 min = blocks.Bounds.Min;
        var builder = new StructureBuilder();
        foreach (Int3 row in Box.At(Int3.Zero, new Int3(1, layers[1].Count, layers[2].Count)).Cells())
        {
            BlockState?[] states = [.. layers[0].Select(x => StateOf(x, layers[1][row.Y], layers[2][row.Z]))];
            for (int start = 0, end = 1; start < states.Length; start = end++)
            {
                while (end < states.Length && ReferenceEquals(states[end], states[start]))
                {
                    end++;
                }

                if (states[start] is { } state)
                {
                    builder.Fill(Box.At(min + row with { X = start }, new Int3(end - start, 1, 1)), state);
                }
            }
        }

        Int3 ShiftOf(Int3 cell) => Each(axis => Math.Clamp(cell[axis], min[axis], blocks.Bounds.Max[axis]) is int inside
            ? min[axis] + layers[axis].IndexOf((inside, false)) - inside
            : 0);
        return builder.Build().With(
            [.. marks.Select(mark => mark.Move(ShiftOf(mark.At)))], [.. creatures.Select(one => one.Move(ShiftOf(one.At)))]);
    }

    private static Int3 Each(Func<int, int> value) => new(value(0), value(1), value(2));

    private BlockState? StateOf((int Source, bool IsCopy) x, (int Source, bool IsCopy) y, (int Source, bool IsCopy) z)
    {
        var cell = new Int3(x.Source, y.Source, z.Source);
        if ((x.IsCopy || y.IsCopy || z.IsCopy) && walledUp.TryGetValue(cell, out BlockState? wall))
        {
            return wall;
        }

        return blocks[cell] is { Placed: true } block ? block.State : null;
    }

    // The original stays lowest among storeys, and in the middle of a row, so that a door does too.
    private List<(int Source, bool IsCopy)> Layers(int axis, int extra)
    {
        List<(int, bool)> layers = [];
        for (int at = blocks.Bounds.Min[axis]; at < blocks.Bounds.End[axis]; at++)
        {
            Slice? slice = slices[axis].FirstOrDefault(slice => slice.From == at);
            int length = slice is null ? 1 : slice.To - at + 1, copies = slice is null ? 0 : extra;
            for (int copy = 0; copy <= copies; copy++)
            {
                layers.AddRange(Enumerable.Range(at, length).Select(source => (source, copy != (axis == 1 ? 0 : copies / 2))));
            }

            at += length - 1;
        }

        return layers;
    }

    // The commonest, since the nearest is often a doorpost.
    private BlockState WallBeside(Int3 cell, Direction through) =>
        blocks.Ray(cell, through.Clockwise()).Take(Search).Concat(blocks.Ray(cell, through.Clockwise(-1)).Take(Search))
            .Concat(blocks.Ray(cell, Direction.Up).Take(2))
            .Select(other => blocks[other]).Where(block => block.Traits.IsOpaqueCube && block.State.Entity is null)
            .CountBy(block => block.State).OrderByDescending(count => count.Value).FirstOrDefault().Key
        ?? new BlockState("game:cobblestone-granite");
}

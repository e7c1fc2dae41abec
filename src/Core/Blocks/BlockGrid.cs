using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>
/// Finished blocks, cell by cell. Sparse, in cubes of 16, because two blocks far apart must not cost the space between them.
/// </summary>
internal sealed class BlockGrid
{
    private const int Side = 16, Mask = Side - 1, Shift = 4;
    private readonly Palette palette = new();

    // A cell holds its palette number plus one, so that a new cube is untouched throughout.
    private readonly Dictionary<Int3, int[]> cubes = [];

    public IReadOnlyList<BlockState> Palette => palette.States;

    /// <summary>The box around all that was written, air included.</summary>
    public Box Bounds { get; private set; }

    /// <summary>Null where nothing was written.</summary>
    public BlockState? this[Int3 position] => NumberAt(position) is >= 0 and int number ? Palette[number] : null;

    public static BlockGrid Of(Structure structure)
    {
        var grid = new BlockGrid();
        grid.Paint(structure);
        return grid;
    }

    /// <summary>No fewer than the cubes that the grid of a structure takes.</summary>
    public static long MostCubes(Structure structure)
    {
        static long CubesOf(Box box) => box.IsEmpty ? 0 : Box.Between(CubeOf(box.Min), CubeOf(box.Max)).Volume;
        return Math.Min(CubesOf(structure.Bounds), structure.Boxes.Sum(painted => CubesOf(painted.Box)));
    }

    /// <summary>The cell's place in <see cref="Palette"/>, or -1 where nothing was written.</summary>
    public int NumberAt(Int3 p) => cubes.TryGetValue(CubeOf(p), out int[]? cells) ? cells[IndexOf(p.X, p.Y, p.Z)] - 1 : -1;

    public void Paint(Structure structure)
    {
        int[] numbers = [.. structure.Palette.Select(palette.NumberOf)];
        foreach (PaintedBox painted in structure.Boxes)
        {
            Fill(painted.Box, numbers[painted.Block]);
        }
    }

    public void Fill(Box box, BlockState state) => Fill(box, palette.NumberOf(state));

    public void Set(Int3 position, BlockState state) => Fill(Box.Cell(position), state);

    /// <summary>Every written cell, in an order that depends only on the positions.</summary>
    public IEnumerable<(Int3 Position, BlockState State)> Cells()
    {
        foreach ((Int3 cube, int[] cells) in cubes.OrderBy(entry => (entry.Key.Y, entry.Key.Z, entry.Key.X)))
        {
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i] != 0)
                {
                    yield return ((cube * Side) + new Int3(i & Mask, i >> (2 * Shift), (i >> Shift) & Mask),
                        Palette[cells[i] - 1]);
                }
            }
        }
    }

    private static Int3 CubeOf(Int3 p) => new(p.X >> Shift, p.Y >> Shift, p.Z >> Shift);

    private static int IndexOf(int x, int y, int z) => ((y & Mask) << (2 * Shift)) | ((z & Mask) << Shift) | (x & Mask);

    private void Fill(Box box, int number)
    {
        if (box.IsEmpty)
        {
            return;
        }

        Bounds = Bounds.Union(box);
        Int3 first = CubeOf(box.Min), last = CubeOf(box.Max);
        for (int y = first.Y; y <= last.Y; y++)
        {
            for (int z = first.Z; z <= last.Z; z++)
            {
                for (int x = first.X; x <= last.X; x++)
                {
                    FillCube(new Int3(x, y, z), box, number + 1);
                }
            }
        }
    }

    private void FillCube(Int3 cube, Box box, int value)
    {
        if (!cubes.TryGetValue(cube, out int[]? cells))
        {
            cubes[cube] = cells = new int[Side * Side * Side];
        }

        Box part = box.Intersect(Box.At(cube * Side, Int3.One * Side));
        for (int y = part.Min.Y; y < part.End.Y; y++)
        {
            for (int z = part.Min.Z; z < part.End.Z; z++)
            {
                cells.AsSpan(IndexOf(part.Min.X, y, z), part.Size.X).Fill(value);
            }
        }
    }
}

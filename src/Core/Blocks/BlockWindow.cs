using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>
/// Reads the finished blocks in one area of a structure. The area of a house gets a plain array, which is several times quicker
/// to paint than a <see cref="BlockGrid"/>; a larger one may be mostly empty, and gets the grid.
/// </summary>
internal sealed class BlockWindow
{
    public const int DenseLimit = 1 << 14;

    private const long CubeCost = 20_000;

    private readonly IReadOnlyList<BlockState> palette;
    private readonly Box area;
    private readonly BlockGrid? sparse;

    // A cell holds its palette number plus one.
    private readonly int[] cells = [];

    /// <param name="structure">The blocks.</param>
    /// <param name="area">Where they will be read.</param>
    /// <param name="effort">Pays for a grid's memory.</param>
    public BlockWindow(Structure structure, Box area, Effort? effort = null)
    {
        (palette, this.area) = (structure.Palette, area);
        if (area.Volume > DenseLimit)
        {
            Structure inside = structure.Slice(area);
            effort?.Spend(CubeCost * BlockGrid.MostCubes(inside), "looking at the neighbours of its blocks");
            sparse = BlockGrid.Of(inside);
            return;
        }

        cells = new int[area.Volume];
        foreach (ref readonly PaintedBox painted in structure.Span)
        {
            if (painted.Box.Overlaps(area))
            {
                Fill(painted.Box.Intersect(area), painted.Block + 1);
            }
        }
    }

    /// <summary>Null where nothing was painted, and outside the area.</summary>
    public BlockState? this[Int3 position] => sparse is not null ? sparse[position]
        : area.Contains(position) && cells[IndexOf(position)] is > 0 and int number ? palette[number - 1]
        : null;

    private int IndexOf(Int3 at) =>
        ((((at.Y - area.Min.Y) * area.Size.Z) + at.Z - area.Min.Z) * area.Size.X) + at.X - area.Min.X;

    // Not shared with BlockArray: its loop is the benchmarks' floor, and is slower when it also serves single boxes.
    private void Fill(Box box, int value)
    {
        int row = area.Size.X, layer = row * area.Size.Z;
        (int width, int height, int depth) = box.Size;
        for (int y = 0, corner = IndexOf(box.Min); y < height; y++, corner += layer)
        {
            for (int z = 0; z < depth; z++)
            {
                foreach (ref int cell in cells.AsSpan(corner + (z * row), width))
                {
                    cell = value;
                }
            }
        }
    }
}

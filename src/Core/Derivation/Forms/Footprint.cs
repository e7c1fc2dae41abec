using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation.Forms;

/// <summary>One layer of a form, seen from above in a scope's own coordinates, where z runs away from the front.</summary>
internal sealed class Footprint
{
    private readonly bool[] cells;

    /// <param name="boxes">Their height is ignored, and they may overlap.</param>
    public Footprint(int width, int depth, IEnumerable<Box> boxes, Budget budget)
    {
        budget.Spend(4L * width * depth);
        (Width, Depth, cells) = (width, depth, new bool[width * depth]);
        foreach (Box box in boxes)
        {
            budget.Spend(box.Size.Z);
            for (int z = box.Min.Z; z < box.End.Z; z++)
            {
                cells.AsSpan((z * width) + box.Min.X, box.Size.X).Fill(true);
            }
        }
    }

    /// <summary>By side (front, right, back, left), the step outward.</summary>
    public static Int3[] Outward { get; } = [new(0, 0, -1), new(1, 0, 0), new(0, 0, 1), new(-1, 0, 0)];

    public int Width { get; }

    public int Depth { get; }

    public bool this[int x, int z] => (uint)x < (uint)Width && (uint)z < (uint)Depth && cells[(z * Width) + x];

    public bool this[Int3 cell] => this[cell.X, cell.Z];

    /// <summary>The straight stretches of cells that are open on one side, each from its left end as seen from outside.</summary>
    public List<(Int3 First, Int3 Last)> Stretches(int side)
    {
        Int3 outward = Outward[side], rightward = Outward[(side + 1) % 4];
        bool IsOpen(Int3 cell) => this[cell] && !this[cell + outward];
        List<(Int3, Int3)> stretches = [];
        for (int z = 0; z < Depth; z++)
        {
            for (int x = 0; x < Width; x++)
            {
                Int3 first = new(x, 0, z), last = first;
                if (this[x, z] && !this[x + outward.X, z + outward.Z] && !IsOpen(first - rightward))
                {
                    while (IsOpen(last + rightward))
                    {
                        last += rightward;
                    }

                    stretches.Add((first, last));
                }
            }
        }

        return stretches;
    }
}

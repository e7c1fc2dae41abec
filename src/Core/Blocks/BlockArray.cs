using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>
/// A dense array of block numbers, as a game keeps a chunk: the plainest target there is, and so the measure of speed.
/// </summary>
internal sealed class BlockArray(Box bounds)
{
    private readonly ushort[] cells = new ushort[bounds.Volume];

    /// <summary>The block's number plus one, or 0 where nothing was painted.</summary>
    public int this[Int3 position] => cells[IndexOf(position)];

    /// <summary>Clears the array and paints boxes, which must lie inside it.</summary>
    public void Repaint(ReadOnlySpan<PaintedBox> boxes)
    {
        ushort[] all = cells;
        Array.Clear(all);
        int row = bounds.Size.X, layer = row * bounds.Size.Z, origin = IndexOf(Int3.Zero);
        foreach (ref readonly PaintedBox painted in boxes)
        {
            (Int3 min, Int3 end, ushort block) = (painted.Box.Min, painted.Box.End, (ushort)(painted.Block + 1));
            int width = end.X - min.X, span = (end.Z - min.Z) * row;
            int first = origin + (min.Y * layer) + (min.Z * row) + min.X, last = first + ((end.Y - min.Y) * layer);
            if (width == row && span == layer)
            {
                all.AsSpan(first..last).Fill(block);
                continue;
            }

            // Most rows are a block or two long, too short to repay a call.
            for (; first < last; first += layer)
            {
                for (int start = first; start < first + span; start += row)
                {
                    for (int i = start; i < start + width; i++)
                    {
                        all[i] = block;
                    }
                }
            }
        }
    }

    private int IndexOf(Int3 at) =>
        ((((at.Y - bounds.Min.Y) * (bounds.End.Z - bounds.Min.Z)) + at.Z - bounds.Min.Z) * (bounds.End.X - bounds.Min.X))
            + at.X - bounds.Min.X;
}

using System.Runtime.CompilerServices;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation;

/// <summary>The boxes painted so far, in the order of derivation, each with the number of its material.</summary>
/// <param name="discount">A box is charged as its volume, halved so many times.</param>
internal sealed class Canvas(Budget budget, int discount)
{
    private PaintedBox[] boxes = new PaintedBox[256], spare = [];

    public int Count { get; private set; }

    public ReadOnlySpan<PaintedBox> Boxes => boxes.AsSpan(0, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Box box, int material)
    {
        Next() = new PaintedBox(box, material);
        Charge(box);
    }

    public void Truncate(int count) => Count = count;

    /// <summary>Rearranges the boxes as these stretches of them follow each other.</summary>
    public void Arrange(List<(int Start, int End)> stretches)
    {
        spare = spare.Length < Count ? new PaintedBox[boxes.Length] : spare;
        int done = 0;
        foreach ((int start, int end) in stretches)
        {
            boxes.AsSpan(start..end).CopyTo(spare.AsSpan(done));
            done += end - start;
        }

        (boxes, spare) = Count > 0 ? (spare, boxes) : (boxes, spare);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref PaintedBox Next()
    {
        if (Count == boxes.Length)
        {
            Array.Resize(ref boxes, 2 * Count);
        }

        return ref boxes[Count++];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(in Box box) =>
        budget.AddBlocks(((long)(box.End.X - box.Min.X) * (box.End.Y - box.Min.Y) * (box.End.Z - box.Min.Z)) >> discount);
}

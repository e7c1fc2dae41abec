using System.Runtime.InteropServices;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation.Forms;

/// <summary>
/// The forms of one derivation. A form is a mask of boxes in the world, and a scope's blocks are those of its box inside it.
/// Form 0 is no mask at all.
/// </summary>
internal sealed class FormTable(Budget budget)
{
    /// <summary>
    /// Further than any scope can reach. A footprint runs on this far up and down, so it holds for any storey or roof.
    /// </summary>
    public const int Endless = 1 << 18;

    // A stored box is worth several steps of work, because it stays in memory to the end.
    private const int BoxCost = 8;

    // A sphere is thousands of boxes. Neighbours in the list are neighbours in space, so a search skips runs by their bounds.
    private const int ShortRun = 16, LongRun = 256;

    private readonly List<Box> boxes = [], shortRuns = [], longRuns = [];
    private readonly List<int> ends = [0];

    public BoxAlgebra Algebra { get; } = new(budget);

    public Budget Budget => budget;

    public ReadOnlySpan<Box> this[int form] => CollectionsMarshal.AsSpan(boxes)[ends[form - 1]..ends[form]];

    public void Clear()
    {
        boxes.Clear();
        shortRuns.Clear();
        longRuns.Clear();
        CollectionsMarshal.SetCount(ends, 1);
    }

    public int Add(IEnumerable<Box> form)
    {
        boxes.AddRange(form);
        budget.Spend(BoxCost * (1L + boxes.Count - ends[^1]));
        ends.Add(boxes.Count);
        BoundFullRuns(boxes, ShortRun, shortRuns);
        BoundFullRuns(shortRuns, LongRun / ShortRun, longRuns);
        return ends.Count - 1;
    }

    /// <summary>
    /// A form whose boxes run on along an axis wherever they touch the bounds; or none, if they fill the bounds.
    /// </summary>
    public int AddPrisms(List<Box> form, Box bounds, int axis) => form.Sum(box => box.Volume) == bounds.Volume ? 0 : Add(
        form.Select(box => box.WithRange(
            axis,
            box.Min[axis] - (box.Min[axis] == bounds.Min[axis] ? Endless : 0),
            box.End[axis] + (box.End[axis] == bounds.End[axis] ? Endless : 0))));

    public bool Touches(int form, in Box box) => NextOverlap(box, ends[form - 1], ends[form]) < ends[form];

    /// <summary>Fills a list with the scope's blocks.</summary>
    public void ListPieces(in Scope scope, List<Box> pieces) => ListPieces(scope.Box, scope.Form, pieces);

    public void ListPieces(in Box box, int form, List<Box> pieces)
    {
        pieces.Clear();
        if (form == 0)
        {
            budget.Spend(1);
            if (!box.IsEmpty)
            {
                pieces.Add(box);
            }

            return;
        }

        for (int end = ends[form], i = NextOverlap(box, ends[form - 1], end); i < end; i = NextOverlap(box, i + 1, end))
        {
            pieces.Add(boxes[i].Intersect(box));
        }
    }

    /// <summary>Narrows a scope's form to boxes that are given in its own coordinates.</summary>
    public void Confine(ref Scope scope, List<Box> local)
    {
        Scope frame = scope;
        List<Box> world = local.ConvertAll(box => frame.ToWorld(box));
        scope.Form = Add(scope.Form == 0 ? world : Algebra.Intersection(world, this[scope.Form]));
    }

    public int Move(int form, Int3 offset) => form == 0 || offset == Int3.Zero ? form : AddMoved(form, offset);

    public int Turn(int form, Orientation turn, Int3 pivot) =>
        form == 0 ? form : Add(this[form].ToArray().Select(box => turn.Apply(box.Move(-pivot)).Move(pivot)));

    /// <summary>
    /// The form with its outline drawn in or pushed out as far as the scope's box is, to become <paramref name="inset"/>.
    /// </summary>
    public int Inset(in Scope scope, Box inset)
    {
        List<Box> pieces = [];
        ListPieces(scope, pieces);
        Int3 margin = inset.Min - scope.Box.Min;
        pieces = Algebra.Dilate(Algebra.Erode(pieces, Int3.Max(margin, Int3.Zero)), Int3.Max(-margin, Int3.Zero));
        return AddPrisms(pieces, inset, scope.Axes.Up.Axis());
    }

    private static void BoundFullRuns(List<Box> items, int length, List<Box> runs)
    {
        while ((runs.Count + 1) * length <= items.Count)
        {
            runs.Add(BoxAlgebra.Bounds(items.GetRange(runs.Count * length, length)));
        }
    }

    /// <summary>The first stored box from <paramref name="i"/> on that overlaps this one, or <paramref name="end"/>.</summary>
    private int NextOverlap(in Box box, int i, int end)
    {
        int steps = 0;
        for (; i < end; steps++)
        {
            if (i % LongRun == 0 && i + LongRun <= end && !longRuns[i / LongRun].Overlaps(box))
            {
                i += LongRun;
            }
            else if (i % ShortRun == 0 && i + ShortRun <= end && !shortRuns[i / ShortRun].Overlaps(box))
            {
                i += ShortRun;
            }
            else if (boxes[i].Overlaps(box))
            {
                break;
            }
            else
            {
                i++;
            }
        }

        budget.Spend(1 + (steps / 2));
        return i;
    }

    // Apart from Move, which would otherwise allocate this closure for every scope that has no form.
    private int AddMoved(int form, Int3 offset) => Add(this[form].ToArray().Select(box => box.Move(offset)));
}

using System.Runtime.CompilerServices;
using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation.Operations;

/// <summary>Runs <c>divide</c> and <c>repeat</c>: works out where the cuts fall, then yields the parts between them.</summary>
internal sealed class Cuts(Deriver deriver)
{
    private readonly ScopeStack stack = deriver.Stack;
    private readonly Budget budget = deriver.Budget;
    private readonly Canvas canvas = deriver.Canvas;
    private readonly CutPattern evaluated = new();
    private double[] amounts = [];
    private int[] buffer = new int[64];

    public void Divide(Divide divide, in Scope scope)
    {
        CutPattern pattern = divide.Pattern ?? Evaluate(divide, scope);
        if (divide.Axes.Length > 1)
        {
            DivideCells(divide, pattern, scope);
            return;
        }

        Ruler ruler = RulerOf(divide.Axes[0], scope.Box, scope.Axes);
        Span<int> cuts = Room(pattern.Count + 1);
        Place(divide, pattern, ruler, cuts);
        Yield(divide.Parts, cuts, ruler, scope, perIndex: 1, pattern.Count);
    }

    public void Repeat(Repeat repeat, in Scope scope)
    {
        CutPattern pattern = repeat.Pattern ?? Evaluate(repeat, scope);
        Ruler ruler = RulerOf(repeat.Axes[0], scope.Box, scope.Axes);
        if (pattern.Blocks + pattern.Preferred <= 0)
        {
            throw new DiagnosticException(Problems.EmptyPattern(repeat.Location));
        }

        Span<int> cuts = repeat.Stretches ? Stretch(pattern, ruler.Length) : Fit(pattern, ruler.Length, repeat.Alignment);
        if (repeat.Snap is { } label)
        {
            deriver.Surroundings.SnapPlanes.Attract(label, ruler, cuts);
        }

        if (repeat.Rest is { } rest)
        {
            // Their numbers do not depend on how many elements there are, and stay clear of the elements' own.
            YieldRest(rest, cuts[^1], ruler.Length, ruler, scope, -3);
            YieldRest(rest, 0, cuts[0], ruler, scope, -4);
        }

        Yield(repeat.Parts, cuts, ruler, scope, pattern.Count, (cuts.Length - 2 + pattern.Count) / pattern.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Ruler RulerOf(CutAxis axis, in Box box, Orientation axes) =>
        new(box, axis.Reversed ? Scope.Along(axes, axis.Axis).Opposite() : Scope.Along(axes, axis.Axis));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Room(int count)
    {
        budget.Spend(count);
        return (buffer.Length < count ? buffer = new int[count] : buffer).AsSpan(0, count);
    }

    private CutPattern Evaluate(Cut cut, in Scope scope)
    {
        amounts = amounts.Length < cut.Sizes.Length ? new double[cut.Sizes.Length] : amounts;
        for (int i = 0; i < cut.Sizes.Length; i++)
        {
            amounts[i] = deriver.Evaluator.Number(cut.Sizes[i].Amount, scope);
        }

        evaluated.Set(cut.Sizes, amounts);
        return evaluated;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(Divide divide, CutPattern pattern, in Ruler ruler, Span<int> cuts)
    {
        cuts[0] = 0;
        for (int i = 1; i < cuts.Length; i++)
        {
            cuts[i] = pattern.EndOf(i - 1, ruler.Length);
        }

        if (divide.Snap is { } label)
        {
            deriver.Surroundings.SnapPlanes.Attract(label, ruler, cuts);
        }
    }

    private Span<int> Stretch(CutPattern pattern, int length)
    {
        int times = Math.Max(1, Lengths.Round(length / (pattern.Blocks + pattern.Preferred)));
        int free = (int)Math.Max(0, length - ((long)times * pattern.Blocks));
        budget.Spend(3L * times * pattern.Count);
        Span<int> cuts = Room((times * pattern.Count) + 1);
        cuts[0] = 0;
        for (int turn = 0, next = 1; turn < times; turn++)
        {
            foreach ((int blocks, double share) in pattern.Ends.AsSpan(0, pattern.Count))
            {
                cuts[next++] = (int)Math.Min(
                    length, ((long)turn * pattern.Blocks) + blocks + CutPattern.BlocksOf((turn + share) / times, free));
            }
        }

        return cuts;
    }

    private Span<int> Fit(CutPattern pattern, int length, Alignment alignment)
    {
        int whole = length / pattern.Blocks, left = length % pattern.Blocks, further = 0;
        while (pattern.Ends[further].Blocks <= left)
        {
            further++;
        }

        // Elements of no size do not begin a repetition.
        int used = further > 0 ? pattern.Ends[further - 1].Blocks : 0;
        further = used > 0 ? further : 0;
        Span<int> cuts = Room((int)Math.Min(((long)whole * pattern.Count) + further + 1, int.MaxValue));
        int start = cuts[0] = alignment switch { Alignment.Center => (left - used) / 2, Alignment.End => left - used, _ => 0 };
        for (int i = 1, element = 0; i < cuts.Length; i++)
        {
            cuts[i] = start + pattern.Ends[element].Blocks;
            (start, element) = element + 1 < pattern.Count ? (start, element + 1) : (cuts[i], 0);
        }

        return cuts;
    }

    // Part i lies between cuts i and i + 1. The stack runs the last push first, so they are pushed from the far end.
    private void Yield(Operation[] parts, ReadOnlySpan<int> cuts, in Ruler ruler, in Scope scope, int perIndex, int count)
    {
        bool mayPaint = scope.Form == 0 && !deriver.KeepsTree && scope.Depth < Budget.DepthLimit - PlainSuccessor.HeightLimit;
        int first = mayPaint ? PaintLeading(parts, cuts, ruler, scope) : 0, last = cuts.Length - 2;
        for (int i = last, part = last < parts.Length ? last : last % parts.Length; i >= first; i--)
        {
            if (cuts[i] < cuts[i + 1])
            {
                ref Scope child = ref stack.Push(scope, parts[part], i);
                ruler.Cut(ref child.Box, cuts[i], cuts[i + 1]);
                (child.Index, child.Count) = (perIndex == 1 ? i : i / perIndex, count);
            }

            part = (part == 0 ? parts.Length : part) - 1;
        }
    }

    // The plain parts, up to the first that is anything else, would be popped at once: they need no scope.
    private int PaintLeading(Operation[] parts, ReadOnlySpan<int> cuts, in Ruler ruler, in Scope scope)
    {
        PlainSuccessor?[] plain = deriver.Grammar.Plain;
        int i = 0;
        for (int part = 0; i < cuts.Length - 1 && plain[parts[part].Id] is { } successor; i++)
        {
            PaintPart(successor, scope.Box, ruler, cuts[i], cuts[i + 1], scope.Axes);
            part = part + 1 < parts.Length ? part + 1 : 0;
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PaintPart(PlainSuccessor part, in Box whole, in Ruler ruler, int from, int to, Orientation axes)
    {
        if (from >= to)
        {
            return;
        }

        budget.AddShapes(1);
        if (part.Material is { } material)
        {
            canvas.Add(ruler.Piece(whole, from, to), material.Turned(axes).Id);
        }
        else if (part.Divide is not null)
        {
            PaintDivided(part, ruler.Piece(whole, from, to), axes);
        }
    }

    private void PaintDivided(PlainSuccessor plain, in Box box, Orientation axes)
    {
        (CutPattern pattern, PlainSuccessor[] parts) = (plain.Divide!.Pattern!, plain.Parts);
        Ruler ruler = RulerOf(plain.Divide.Axes[0], box, axes);
        budget.Spend(parts.Length + 1);
        for (int i = 0, from = 0; i < parts.Length; i++)
        {
            int to = pattern.EndOf(i, ruler.Length);
            PaintPart(parts[i], box, ruler, from, to, axes);
            from = to;
        }
    }

    private void YieldRest(Operation rest, int from, int to, in Ruler ruler, in Scope scope, int number)
    {
        if (from < to)
        {
            ruler.Cut(ref stack.Push(scope, rest, number).Box, from, to);
        }
    }

    // The same sizes cut each axis. The first axis runs slowest, and decides a cell's successor.
    private void DivideCells(Divide divide, CutPattern pattern, in Scope scope)
    {
        int parts = pattern.Count, axes = divide.Axes.Length;
        long cells = axes == 2 ? (long)parts * parts : (long)parts * parts * parts;
        budget.Spend(cells);
        Span<int> cuts = Room(axes * (parts + 1));
        Span<Ruler> rulers = stackalloc Ruler[3];
        for (int axis = 0; axis < axes; axis++)
        {
            rulers[axis] = RulerOf(divide.Axes[axis], scope.Box, scope.Axes);
            Place(divide, pattern, rulers[axis], cuts.Slice(axis * (parts + 1), parts + 1));
        }

        for (int cell = (int)cells - 1; cell >= 0; cell--)
        {
            Box box = scope.Box;
            int place = 0;
            for (int axis = axes - 1, rest = cell; axis >= 0; axis--, rest /= parts)
            {
                place = rest % parts;
                rulers[axis].Cut(ref box, cuts[(axis * (parts + 1)) + place], cuts[(axis * (parts + 1)) + place + 1]);
            }

            if (!box.IsEmpty)
            {
                ref Scope child = ref stack.Push(scope, divide.Parts[place], cell);
                (child.Box, child.Index, child.Count) = (box, cell, (int)cells);
            }
        }
    }
}

using System.Net;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Scenes;

/// <param name="Axes">Where the scope's own x, y and z point.</param>
internal record ScopeInfo(int Id, string Symbol, Box Box, Int3[] Axes);

internal sealed record Occluder(string Symbol, Box Box);

internal sealed record GuardInfo(string Text, bool Holds, Place Place, IReadOnlyList<Occluder> Occluders);

/// <param name="Step">The step that derives it, from 1.</param>
/// <param name="Rule">Null if none applied.</param>
internal sealed record ShapeInfo(
    int Id, string Symbol, Box Box, Int3[] Axes, Int3 Size, int Parent, int Step, int Children, bool IsDiscarded,
    Place? Rule, IReadOnlyList<GuardInfo> Guards) : ScopeInfo(Id, Symbol, Box, Axes);

/// <param name="Chain">From the starting shape to the one that the step derived.</param>
/// <param name="Active">The shapes that wait to be derived, or the first of them.</param>
internal sealed record StepInfo(IReadOnlyList<ShapeInfo> Chain, IReadOnlyList<ScopeInfo> Active, int ActiveCount);

/// <summary>
/// Answers questions about the derivations of a scene, which it sees as one: each starting shape's after the last one's.
/// </summary>
internal sealed class Explorer
{
    // As many as the page can show at once.
    private const int PageSize = 200, ChainEnd = 64, ScopeLimit = 1000, LitLimit = 4000;

    private readonly Loaded content;
    private readonly List<TracedShape> shapes = [];
    private readonly List<TracedPaint> paints = [], extras = [];
    private readonly Lazy<ILookup<int, int>> children;
    private readonly Lazy<ILookup<Box, TracedShape>> shapesAt, paintersOf;

    /// <param name="content">Knows the files that rules stand in.</param>
    /// <param name="traces">One for each starting shape.</param>
    public Explorer(Loaded content, IEnumerable<DerivationTrace> traces)
    {
        this.content = content;
        foreach (DerivationTrace trace in traces)
        {
            int first = shapes.Count;
            paints.AddRange(trace.Paints.Select(paint => paint with { Shape = paint.Shape + first }));
            extras.AddRange(trace.Extras.Select(paint => paint with { Shape = paint.Shape + first }));
            shapes.AddRange(first == 0 ? trace.Shapes : trace.Shapes.Select(shape => shape with
            {
                Parent = shape.Parent < 0 ? -1 : shape.Parent + first,
                Born = shape.Parent < 0 ? 0 : shape.Born + Steps,
                Step = shape.Step == 0 ? 0 : shape.Step + Steps,
            }));
            Steps += trace.Steps;
        }

        children = new(() => Enumerable.Range(0, shapes.Count).ToLookup(id => shapes[id].Parent));
        shapesAt = new(() => shapes.ToLookup(shape => shape.Box));
        paintersOf = new(() => paints.ToLookup(paint => paint.Box, paint => shapes[paint.Shape]));
    }

    public int Steps { get; }

    /// <summary>How many shapes have no parent: the starting shapes, or the lots of a grid.</summary>
    public int Roots => shapes.Count(shape => shape.Parent < 0);

    public BlockGrid BlocksAt(int step)
    {
        var blocks = new BlockGrid();
        foreach (TracedPaint paint in paints.Where(paint => shapes[paint.Shape].Step <= step))
        {
            blocks.Fill(paint.Box, paint.Block);
        }

        return blocks;
    }

    public StepInfo Step(int step)
    {
        int derived = step > 0 ? shapes.FindIndex(shape => shape.Step == step) : -1;
        int[] active = [.. Enumerable.Range(0, shapes.Count).Where(id => shapes[id].Born <= step && shapes[id].Step > step)];
        return new StepInfo(derived < 0 ? [] : Chain(derived), [.. active.Take(ScopeLimit).Select(ScopeOf)], active.Length);
    }

    /// <summary>The starting shapes are the children of -1.</summary>
    public List<ShapeInfo> Children(int id, int skip) => [.. children.Value[id].Skip(skip).Take(PageSize).Select(Describe)];

    /// <summary>From the starting shape down. A long recursion loses its middle.</summary>
    public List<ShapeInfo> Chain(int id)
    {
        if (id < 0 || id >= shapes.Count)
        {
            throw new EditorException("There is no such shape.", HttpStatusCode.NotFound);
        }

        Stack<int> chain = [];
        for (; id >= 0; id = shapes[id].Parent)
        {
            chain.Push(id);
        }

        return [.. chain.Take(ChainEnd).Union(chain.TakeLast(ChainEnd)).Select(Describe)];
    }

    /// <summary>What painted a cell last, up to a step.</summary>
    public TracedPaint? PaintAt(Int3 position, int step = int.MaxValue) =>
        paints.FindLastIndex(paint => paint.Box.Contains(position) && shapes[paint.Shape].Step <= step) is >= 0 and int last
            ? paints[last]
            : null;

    /// <summary>The last mark, creature, beam or decor of a kind.</summary>
    public TracedPaint? Extra(Predicate<TracedPaint> fits) =>
        extras.FindLastIndex(fits) is >= 0 and int last ? extras[last] : null;

    public Place PlaceOf(TracedPaint paint) => content.PlaceOf(paint.Location);

    /// <summary>An explorer of other derivations of the same content.</summary>
    public Explorer With(IEnumerable<DerivationTrace> traces) => new(content, traces);

    /// <summary>The scopes derived by the rule that starts in a stretch of a file.</summary>
    public List<Box> ShapesOfRule(string path, int from, int to) =>
    [
        .. shapes.Where(shape => !shape.IsDiscarded && shape.Rule is { } rule && rule.Source.Name == path
            && rule.Span.Start >= from && rule.Span.Start < to).Select(shape => shape.Box).Distinct().Take(LitLimit),
    ];

    private ScopeInfo ScopeOf(int id) =>
        new(id, shapes[id].Symbol, shapes[id].Box,
            [shapes[id].Axes.Right.Step(), shapes[id].Axes.Up.Step(), shapes[id].Axes.Back.Step()]);

    private ShapeInfo Describe(int id)
    {
        TracedShape shape = shapes[id];
        (Int3 size, Orientation axes) = (shape.Box.Size, shape.Axes);
        return new ShapeInfo(
            id, shape.Symbol, shape.Box, ScopeOf(id).Axes,
            new Int3(size[axes.Right.Axis()], size[axes.Up.Axis()], size[axes.Back.Axis()]),
            shape.Parent, shape.Step, children.Value[id].Count(), shape.IsDiscarded,
            shape.Rule is { } rule ? content.PlaceOf(rule) : null,
            [.. shape.Guards.Select(guard => Describe(guard, shape))]);
    }

    private GuardInfo Describe(TracedGuard guard, TracedShape asker)
    {
        Location at = guard.Location;
        return new GuardInfo(at.Source.Slice(at.Span), guard.Holds, content.PlaceOf(at),
            [.. guard.Occluders.Distinct().Take(PageSize).Select(box => new Occluder(NameOf(box, asker), box))]);
    }

    // The trace has only an occluder's box: that of a shape which was still waiting, of something painted, or of a split's room.
    private string NameOf(Box box, TracedShape asker)
    {
        TracedShape[] others = [.. shapesAt.Value[box].Where(other => !ReferenceEquals(other, asker) && other.Born < asker.Step)];
        TracedShape? occluder = Array.Find(others, other => other.Step > asker.Step)
            ?? paintersOf.Value[box].FirstOrDefault(painter => painter.Step < asker.Step)
            ?? others.LastOrDefault();
        return occluder?.Symbol
            ?? (shapesAt.Value[box.Grow(new Int3(1, 0, 1))].LastOrDefault() is { } mass ? $"room of {mass.Symbol}" : "room");
    }
}

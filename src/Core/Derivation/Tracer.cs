using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>
/// Writes a <see cref="DerivationTrace"/> as the deriver goes. Its shapes are numbered as in the <see cref="ShapeTree"/>.
/// </summary>
internal sealed class Tracer(DerivationTrace trace, Budget budget)
{
    private readonly List<Box> occluders = [];
    private int charged = ShapeTree.None;
    private long spent;

    /// <summary>From here on, work is charged to this shape.</summary>
    public void Charge(int shape)
    {
        if (charged != ShapeTree.None)
        {
            trace.Shapes[charged].Cost += budget.Total - spent;
        }

        (charged, spent) = (shape, budget.Total);
    }

    public void Born(Symbol symbol, in Scope scope) => trace.Shapes.Add(
        new TracedShape(
            scope.Shape, symbol.Name, scope.Box, scope.Axes, scope.Shape == ShapeTree.None ? 0 : trace.Shapes[scope.Shape].Step));

    /// <summary>The root of a carving, which is no symbol.</summary>
    public void Born(Chisel chisel, in Scope scope) => trace.Shapes.Add(
        new TracedShape(ShapeTree.None, "chisel", scope.Box, scope.Axes, 0) { Step = ++trace.Steps, Rule = chisel.Location });

    public void Deriving(int shape)
    {
        Charge(shape);
        trace.Shapes[shape].Step = ++trace.Steps;
        occluders.Clear();
    }

    public void Occluded(in Box by) => occluders.Add(by);

    public void Tried(int shape, Expression guard, bool holds)
    {
        trace.Shapes[shape].Guards.Add(new TracedGuard(guard.Location, holds, [.. occluders]));
        occluders.Clear();
    }

    public void Used(int shape, Rule rule) => trace.Shapes[shape].Rule = rule.Location;

    /// <summary>Rules with the same guard are alternatives, so which was used is known only after the draw.</summary>
    public void Chose(int shape, Symbol symbol, Location alternative) => trace.Shapes[shape].Rule = symbol.Rules
        .LastOrDefault(rule => rule.Source == alternative.Source && rule.Syntax.Span.Start <= alternative.Span.Start)?.Location;

    public void Painted(in Box box, Material material, int shape, Location at) =>
        trace.Paints.Add(new TracedPaint(box, material.State, shape, at));

    /// <summary>What to record of a carving in this scope.</summary>
    public TracedCarving Carving(in Scope scope)
    {
        // The body's front left bottom cell lies on the scope's origin, and is turned about its own middle.
        Int3 last = Int3.One * (Voxels.Side - 1), twice = last - scope.Axes.Apply(last);
        Int3 front = scope.Axes.Apply(new Int3(0, 0, scope.Length(2) - 1));
        return new TracedCarving(trace.OpensCarvings ? new DerivationTrace() : null, scope.Axes,
            ((scope.Origin - front) * Voxels.Side) + new Int3(twice.X / 2, twice.Y / 2, twice.Z / 2));
    }

    /// <summary>Says where the box that was painted last came from.</summary>
    public void Carved(TracedCarving? carving) => trace.Paints[^1] = trace.Paints[^1] with { Carving = carving };

    public void Discard(int firstShape, int firstPaint)
    {
        trace.Shapes[firstShape..].ForEach(shape => shape.IsDiscarded = true);
        trace.Paints.RemoveRange(firstPaint, trace.Paints.Count - firstPaint);
    }

    public void Arrange(List<(int Start, int End)> stretches)
    {
        TracedPaint[] arranged = [.. stretches.SelectMany(stretch => trace.Paints[stretch.Start..stretch.End])];
        trace.Paints.Clear();
        trace.Paints.AddRange(arranged);
    }
}

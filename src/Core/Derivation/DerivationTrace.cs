using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <param name="Occluders">The boxes that its <c>occ</c> and <c>visible</c> tests ran into.</param>
internal sealed record TracedGuard(Location Location, bool Holds, IReadOnlyList<Box> Occluders);

/// <summary>A node of the derivation tree.</summary>
/// <param name="Parent">Its parent's place in <see cref="DerivationTrace.Shapes"/>, or -1.</param>
/// <param name="Born">
/// The step that made it; 0 for the start shape. It is active from then until its own <see cref="Step"/>.
/// </param>
internal sealed record TracedShape(int Parent, string Symbol, Box Box, Orientation Axes, int Born)
{
    /// <summary>The step, from 1, at which it was derived; 0 if it never was.</summary>
    public int Step { get; set; }

    /// <summary>The rule that was used; null if none applied.</summary>
    public Location? Rule { get; set; }

    /// <summary>The guards that were tried, in order.</summary>
    public List<TracedGuard> Guards { get; } = [];

    /// <summary>The parts and steps of work that its guards and operations were charged, without those of its symbols.</summary>
    public long Cost { get; set; }

    /// <summary>It came from a <c>try</c> that did not fit, so it painted nothing.</summary>
    public bool IsDiscarded { get; set; }
}

/// <param name="Shape">The place in <see cref="DerivationTrace.Shapes"/> of the shape that painted it.</param>
/// <param name="Location">The operation that painted it.</param>
internal readonly record struct TracedPaint(Box Box, BlockState Block, int Shape, Location Location)
{
    /// <summary>The <c>chisel</c> that made it, if one did.</summary>
    public TracedCarving? Carving { get; init; }
}

/// <summary>One run of a <c>chisel</c>, whose body is derived in voxels and facing south.</summary>
/// <param name="Body">Null unless <see cref="DerivationTrace.OpensCarvings"/> asked for it.</param>
internal sealed record TracedCarving(DerivationTrace? Body, Orientation Axes, Int3 Offset)
{
    /// <summary>A box of the body's in voxels from the world's origin.</summary>
    public Box ToWorld(Box box) => Axes.Apply(box).Move(Offset);

    public Int3 ToBody(Int3 voxel) => Axes.Inverse.Apply(voxel - Offset);
}

/// <summary>The course of one derivation, for tools that show or profile it. Recording it does not change the blocks.</summary>
internal sealed class DerivationTrace
{
    /// <summary>Each after its parent. A grammar that is invoked shows only as the boxes that it paints.</summary>
    public List<TracedShape> Shapes { get; } = [];

    /// <summary>In the order of painting, before decay and before fences are joined.</summary>
    public List<TracedPaint> Paints { get; } = [];

    /// <summary>Marks, creatures, beams and decor, each as the state that it travels in.</summary>
    public List<TracedPaint> Extras { get; } = [];

    /// <summary>The body of each <c>chisel</c> gets a trace of its own. Those can outweigh the building's many times.</summary>
    public bool OpensCarvings { get; init; }

    public int Steps { get; set; }
}

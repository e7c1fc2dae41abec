using System.Runtime.CompilerServices;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation;

/// <summary>
/// A box of blocks with its own axes, and all that it inherits. It is one cache line and holds numbers in place of references,
/// because copying scopes is most of what a derivation does.
/// </summary>
internal struct Scope
{
    /// <summary>In world coordinates.</summary>
    public Box Box;

    /// <summary>A hash of the path from the root, from which all its random draws are made.</summary>
    public ulong Seed;

    /// <summary>The <see cref="Binding.Operation.Id"/> to run in it.</summary>
    public int Operation;

    public int Index, Count;

    /// <summary>Places in <see cref="Derivation.Bindings"/> and <see cref="Forms.FormTable"/>, with 0 for none.</summary>
    public int Bindings, Form;

    /// <summary>Places in <see cref="ShapeTree"/> and <see cref="Context.Lineages"/>, where a derivation keeps those.</summary>
    public int Shape, Lineage;

    public ushort Depth;
    public Orientation Axes;

    /// <summary>Width, height and depth.</summary>
    public readonly Int3 Size => new(Length(0), Length(1), Length(2));

    /// <summary>The block at the front left bottom corner.</summary>
    public readonly Int3 Origin
    {
        get
        {
            Int3 inward = Axes.Apply(new Int3(1, 1, -1)), max = Box.Max;
            return new Int3(inward.X > 0 ? Box.Min.X : max.X, inward.Y > 0 ? Box.Min.Y : max.Y, inward.Z > 0 ? Box.Min.Z : max.Z);
        }
    }

    /// <summary>The seed of a scope's n-th child. Cheap rather than well mixed: every draw mixes it again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ChildSeed(ulong seed, int number) =>
        ulong.RotateLeft((seed + (ulong)number + 1) * 0x9E3779B97F4A7C15, 29);

    /// <summary>Where its own x, y or z runs in the world.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Direction Along(Orientation axes, int axis) => axes.Apply((Direction)((0x041 >> (4 * axis)) & 7));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Direction Along(int axis) => Along(Axes, axis);

    public readonly int Length(int axis) => new Ruler(Box, Along(axis)).Length;

    /// <summary>Keeps the origin. A negative length counts as 0.</summary>
    public void Resize(Int3 size)
    {
        new Ruler(Box, Along(0)).Cut(ref Box, 0, Math.Max(0, size.X));
        new Ruler(Box, Along(1)).Cut(ref Box, 0, Math.Max(0, size.Y));
        new Ruler(Box, Along(2)).Cut(ref Box, 0, Math.Max(0, size.Z));
    }

    /// <summary>A step along its own axes as a step in the world.</summary>
    public readonly Int3 ToWorld(Int3 offset) => Axes.Apply(offset with { Z = -offset.Z });

    /// <summary>A box in its own coordinates as a box in the world. An empty one stays empty.</summary>
    public readonly Box ToWorld(in Box local)
    {
        Box box = Box;
        for (int axis = 0; axis < 3; axis++)
        {
            new Ruler(Box, Along(axis)).Cut(ref box, local.Min[axis], Math.Max(local.Min[axis], local.End[axis]));
        }

        return box;
    }

    public readonly Box ToLocal(in Box world)
    {
        Box box = default;
        for (int axis = 0; axis < 3; axis++)
        {
            var ruler = new Ruler(Box, Along(axis));
            int a = ruler.Measure(world.Min[ruler.Axis]), b = ruler.Measure(world.End[ruler.Axis]);
            box = box.WithRange(axis, Math.Min(a, b), Math.Max(a, b));
        }

        return box;
    }
}

/// <summary>Measures along one direction of a box, from the face where that direction starts.</summary>
internal readonly struct Ruler
{
    private readonly int start, sign;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ruler(in Box box, Direction along)
    {
        Axis = along.Axis();
        ref int min = ref Bound(ref Unsafe.AsRef(in box), Axis);
        int end = Unsafe.Add(ref min, 3);
        Length = end - min;
        (start, sign) = along.IsPositive() ? (min, 1) : (end, -1);
    }

    /// <summary>The world's axis.</summary>
    public int Axis { get; }

    public int Length { get; }

    /// <summary>How far along a plane of the world lies.</summary>
    public int Measure(int plane) => (plane - start) * sign;

    /// <summary>Gives a box this stretch of the ruler as its extent along the axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cut(ref Box box, int from, int to)
    {
        ref int min = ref Bound(ref box, Axis);
        min = sign > 0 ? start + from : start - to;
        Unsafe.Add(ref min, 3) = min + to - from;
    }

    /// <summary>That stretch of a box. It is made from registers, since a copy that is then cut reads back slowly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Piece(in Box box, int from, int to)
    {
        int min = sign > 0 ? start + from : start - to, end = min + to - from;
        return Axis == 0 ? new(new(min, box.Min.Y, box.Min.Z), new(end, box.End.Y, box.End.Z))
            : Axis == 1 ? new(new(box.Min.X, min, box.Min.Z), new(box.End.X, end, box.End.Z))
            : new(new(box.Min.X, box.Min.Y, min), new(box.End.X, box.End.Y, end));
    }

    // A box is six ints in a row. Indexing them spares the innermost loop a branch on the axis.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int Bound(ref Box box, int axis) => ref Unsafe.Add(ref Unsafe.As<Box, int>(ref box), axis);
}

using System.Runtime.CompilerServices;

namespace GBBG.Core.Geometry;

/// <summary>The blocks from <paramref name="Min"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct Box(Int3 Min, Int3 End)
{
    public Int3 Size => End - Min;

    /// <summary>The last block inside the box.</summary>
    public Int3 Max => End - Int3.One;

    public bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => End.X <= Min.X || End.Y <= Min.Y || End.Z <= Min.Z;
    }

    public long Volume => IsEmpty ? 0 : (long)(End.X - Min.X) * (End.Y - Min.Y) * (End.Z - Min.Z);

    public static Box At(Int3 min, Int3 size) => new(min, min + size);

    public static Box Cell(Int3 position) => new(position, position + Int3.One);

    /// <summary>The box that has both blocks as corners, in either order.</summary>
    public static Box Between(Int3 a, Int3 b) => new(Int3.Min(a, b), Int3.Max(a, b) + Int3.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Int3 p) =>
        p.X >= Min.X && p.X < End.X && p.Y >= Min.Y && p.Y < End.Y && p.Z >= Min.Z && p.Z < End.Z;

    public bool Contains(in Box other) => Contains(other.Min) && Contains(other.Max);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(in Box other) => Math.Max(Min.X, other.Min.X) < Math.Min(End.X, other.End.X)
        && Math.Max(Min.Z, other.Min.Z) < Math.Min(End.Z, other.End.Z)
        && Math.Max(Min.Y, other.Min.Y) < Math.Min(End.Y, other.End.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Intersect(in Box other) => new(Int3.Max(Min, other.Min), Int3.Min(End, other.End));

    /// <summary>The smallest box around both. An empty box adds nothing.</summary>
    public Box Union(in Box other) =>
        IsEmpty ? other : other.IsEmpty ? this : new(Int3.Min(Min, other.Min), Int3.Max(End, other.End));

    public Box Move(Int3 offset) => new(Min + offset, End + offset);

    public Box Grow(Int3 margin) => new(Min - margin, End + margin);

    public Box WithRange(int axis, int min, int end) => new(Min.With(axis, min), End.With(axis, end));

    /// <summary>The layer of blocks just outside one face.</summary>
    public Box Beside(Direction side, int thickness = 1)
    {
        int axis = side.Axis();
        return side.IsPositive()
            ? WithRange(axis, End[axis], End[axis] + thickness)
            : WithRange(axis, Min[axis] - thickness, Min[axis]);
    }

    /// <summary>Adds what is left of this box without <paramref name="hole"/>, as up to six boxes that share no block.</summary>
    public void Subtract(in Box hole, List<Box> rest)
    {
        Box cut = Intersect(hole);
        if (cut.IsEmpty)
        {
            rest.Add(this);
            return;
        }

        Box left = this;
        for (int axis = 0; axis < 3; axis++)
        {
            if (left.Min[axis] < cut.Min[axis])
            {
                rest.Add(left.WithRange(axis, left.Min[axis], cut.Min[axis]));
            }

            if (cut.End[axis] < left.End[axis])
            {
                rest.Add(left.WithRange(axis, cut.End[axis], left.End[axis]));
            }

            left = left.WithRange(axis, cut.Min[axis], cut.End[axis]);
        }
    }

    /// <summary>Every block: x runs fastest, then z, then y.</summary>
    public IEnumerable<Int3> Cells()
    {
        for (int y = Min.Y; y < End.Y; y++)
        {
            for (int z = Min.Z; z < End.Z; z++)
            {
                for (int x = Min.X; x < End.X; x++)
                {
                    yield return new Int3(x, y, z);
                }
            }
        }
    }

    public override string ToString() => $"({Min}) to ({Max})";
}

using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;

namespace GBBG.Core.Binding;

/// <summary>
/// Turns the strokes painted in one cell into a block. A town has thousands of carved cells and few different ones, so the
/// answers are kept. Thread-safe.
/// </summary>
internal sealed class CarvedCells(MaterialTable table)
{
    private const int KeptLimit = 16_384, LongestKept = 256, MaterialShift = 24;

    private readonly ConcurrentDictionary<long[], Material?> known = new(new SameStrokes());

    /// <summary>A box of voxels within a cell, with the number of its material.</summary>
    public static long Stroke(in Box voxels, int material) => ((long)material << MaterialShift) | (uint)Chiselled.Pack(voxels);

    /// <summary>Null for a cell that is left alone. The later stroke wins.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It has more materials than a block can hold.</exception>
    public Material? Of(ReadOnlySpan<long> strokes)
    {
        if (known.GetAlternateLookup<ReadOnlySpan<long>>().TryGetValue(strokes, out Material? material))
        {
            return material;
        }

        var voxels = new Voxels();
        foreach (long stroke in strokes)
        {
            voxels.Fill(Chiselled.Unpack((int)stroke), table[(int)(stroke >> MaterialShift)].State.Code);
        }

        material = voxels.ToState(table.Blocks) is { } state ? table.Of(state) : null;
        if (known.Count >= KeptLimit)
        {
            known.Clear();
        }

        return strokes.Length > LongestKept ? material : known[strokes.ToArray()] = material;
    }

    private sealed class SameStrokes : IEqualityComparer<long[]>, IAlternateEqualityComparer<ReadOnlySpan<long>, long[]>
    {
        public bool Equals(long[]? x, long[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<long> alternate, long[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(long[] obj) => GetHashCode(new ReadOnlySpan<long>(obj));

        public int GetHashCode(ReadOnlySpan<long> alternate)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(alternate));
            return hash.ToHashCode();
        }

        public long[] Create(ReadOnlySpan<long> alternate) => alternate.ToArray();
    }
}

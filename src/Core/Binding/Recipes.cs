using System.Collections.Concurrent;

namespace GBBG.Core.Binding;

/// <summary>
/// The material that a row of values has made: a block with its entity's fields, a beam or a piece of decor. Making the entity's
/// tree costs far more than finding it again. Thread-safe.
/// </summary>
internal sealed class Recipes
{
    private const int KeptLimit = 16_384;

    private readonly ConcurrentDictionary<Value[], Material> known = new(new SameValues());
    private int count;

    public Material? Find(ReadOnlySpan<Value> values) =>
        known.GetAlternateLookup<ReadOnlySpan<Value>>().TryGetValue(values, out Material? material) ? material : null;

    public Material Keep(ReadOnlySpan<Value> values, Material material)
    {
        if (Interlocked.Increment(ref count) % KeptLimit == 0)
        {
            known.Clear();
        }

        return known[values.ToArray()] = material;
    }

    // Exactly the same, where the language's own equality has a tolerance. No field holds a list of lists, so none is kept.
    private sealed class SameValues : IEqualityComparer<Value[]>, IAlternateEqualityComparer<ReadOnlySpan<Value>, Value[]>
    {
        public bool Equals(Value[]? x, Value[]? y) => Equals(x.AsSpan(), y!);

        public bool Equals(ReadOnlySpan<Value> alternate, Value[] other)
        {
            bool isSame = alternate.Length == other.Length;
            for (int i = 0; isSame && i < other.Length; i++)
            {
                (Value a, Value b) = (alternate[i], other[i]);
                isSame = a.Kind == b.Kind && (a.Kind == ValueKind.Text ? a.Text == b.Text
                    : a.Kind == ValueKind.List ? Equals(a.List, b.List)
                    : BitConverter.DoubleToInt64Bits(a.Number) == BitConverter.DoubleToInt64Bits(b.Number));
            }

            return isSame;
        }

        public int GetHashCode(Value[] obj) => GetHashCode(new ReadOnlySpan<Value>(obj));

        public int GetHashCode(ReadOnlySpan<Value> alternate)
        {
            var hash = default(HashCode);
            foreach (Value value in alternate)
            {
                foreach (Value item in value.Kind == ValueKind.List ? value.List : new ReadOnlySpan<Value>(in value))
                {
                    hash.Add(
                        item.Kind == ValueKind.Text ? item.Text.GetHashCode(StringComparison.Ordinal) : item.Number.GetHashCode());
                }
            }

            return hash.ToHashCode();
        }

        public Value[] Create(ReadOnlySpan<Value> alternate) => alternate.ToArray();
    }
}

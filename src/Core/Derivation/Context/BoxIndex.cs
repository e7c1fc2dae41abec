using System.Numerics;
using System.Runtime.InteropServices;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation.Context;

/// <summary>
/// A spatial index of numbered boxes. There is a hashed grid for each class of proportions (posts, beams, walls, floors, masses),
/// with cells at least as large as its boxes, so every box is filed once, by its lowest corner.
/// </summary>
internal sealed class BoxIndex(Budget budget)
{
    private const int LeastBuckets = 1024;

    private readonly PagedList<Entry> entries = new();
    private readonly List<Grid> grids = [];

    // Each grid's three shifts in one number, so that finding a grid is one vector comparison.
    private readonly List<int> gridKeys = [];
    private int[] buckets = new int[LeastBuckets];

    // Only this much of the buckets is in use, so that the work of a search never depends on an earlier, larger building.
    private int mask = LeastBuckets - 1;

    public int Count => entries.Count;

    public ref readonly Box this[int number] => ref entries[number].Box;

    public void Clear()
    {
        entries.Truncate(0);
        grids.Clear();
        gridKeys.Clear();
        mask = LeastBuckets - 1;
        Array.Clear(buckets, 0, LeastBuckets);
    }

    public void Add(in Box box)
    {
        if (entries.Count > mask)
        {
            Rehash();
        }

        Int3 size = box.Size, shift = new(ShiftFor(size.X), ShiftFor(size.Y), ShiftFor(size.Z));
        int number = GridFor(shift);
        ref Grid grid = ref CollectionsMarshal.AsSpan(grids)[number];
        int hash = Hash(number, box.Min.X >> shift.X, box.Min.Y >> shift.Y, box.Min.Z >> shift.Z);
        ref int bucket = ref buckets[hash & mask];
        entries.Add(new Entry { Box = box, Hash = hash, Grid = number, NextInBucket = bucket, NextInGrid = grid.Last });
        (grid.Largest, grid.Bounds) = (Int3.Max(grid.Largest, size), grid.Bounds.Union(box));
        grid.Last = bucket = entries.Count;
        grid.Count++;
    }

    /// <summary>Forgets the boxes added last. Each is at the head of its chains, so this is as cheap as adding it was.</summary>
    public void Truncate(int count)
    {
        for (int i = entries.Count - 1; i >= count; i--)
        {
            Entry entry = entries[i];
            ref Grid grid = ref CollectionsMarshal.AsSpan(grids)[entry.Grid];
            (buckets[entry.Hash & mask], grid.Last) = (entry.NextInBucket, entry.NextInGrid);
            grid.Count--;
        }

        entries.Truncate(count);
    }

    /// <summary>Fills a list with the numbers of the boxes that share a block with this one, in no particular order.</summary>
    public void Find(in Box box, List<int> found)
    {
        found.Clear();
        for (int number = 0; number < grids.Count; number++)
        {
            ref Grid grid = ref CollectionsMarshal.AsSpan(grids)[number];
            if (grid.Bounds.Overlaps(box))
            {
                Search(grid, number, box, found);
            }
        }

        budget.Spend(grids.Count + found.Count);
    }

    // Cells of 4, 16, 64… blocks.
    private static int ShiftFor(int length) => (BitOperations.Log2((uint)(length - 1)) & ~1) + 2;

    // The cells of a tile of 4×4 get buckets side by side, since a search asks for neighbours.
    private static int Hash(int grid, int x, int y, int z)
    {
        ulong mixed = (((ulong)grid * 0x9E3779B97F4A7C15) + (uint)(x >> 2)) * 0xBF58476D1CE4E5B9;
        mixed = ((mixed + (uint)y) * 0x94D049BB133111EB) + (uint)(z >> 2);
        return (int)((mixed * 0x9E3779B97F4A7C15) >> 32) + (x & 3) + (4 * (z & 3));
    }

    private void Search(in Grid grid, int number, in Box box, List<int> found)
    {
        Int3 shift = grid.Shift, low = Int3.Max(box.Min - grid.Largest + Int3.One, grid.Bounds.Min),
            high = Int3.Min(box.Max, grid.Bounds.Max);
        Box cells = Box.Between(new(low.X >> shift.X, low.Y >> shift.Y, low.Z >> shift.Z),
            new(high.X >> shift.X, high.Y >> shift.Y, high.Z >> shift.Z));
        int looked = 0;
        if (cells.Volume >= grid.Count)
        {
            for (int link = grid.Last; link != 0; link = entries[link - 1].NextInGrid, looked++)
            {
                if (entries[link - 1].Box.Overlaps(box))
                {
                    found.Add(link - 1);
                }
            }
        }
        else
        {
            looked = SearchCells(cells, number, box, found);
        }

        budget.Spend(looked / 2);
    }

    private int SearchCells(in Box cells, int number, in Box box, List<int> found)
    {
        Int3 shift = grids[number].Shift;
        int looked = 0;
        for (int y = cells.Min.Y; y < cells.End.Y; y++)
        {
            for (int z = cells.Min.Z; z < cells.End.Z; z++)
            {
                for (int x = cells.Min.X; x < cells.End.X; x++, looked++)
                {
                    for (int link = buckets[Hash(number, x, y, z) & mask]; link != 0;
                        link = entries[link - 1].NextInBucket, looked++)
                    {
                        ref Entry entry = ref entries[link - 1];
                        Int3 min = entry.Box.Min;
                        if (entry.Box.Overlaps(box) && entry.Grid == number
                            && (min.X >> shift.X, min.Y >> shift.Y, min.Z >> shift.Z) == (x, y, z))
                        {
                            found.Add(link - 1);
                        }
                    }
                }
            }
        }

        return looked;
    }

    private int GridFor(Int3 shift)
    {
        int key = shift.X | (shift.Y << 8) | (shift.Z << 16), number = CollectionsMarshal.AsSpan(gridKeys).IndexOf(key);
        if (number >= 0)
        {
            return number;
        }

        gridKeys.Add(key);
        grids.Add(new Grid { Shift = shift });
        return grids.Count - 1;
    }

    private void Rehash()
    {
        mask = (2 * mask) + 1;
        buckets = buckets.Length > mask ? buckets : new int[mask + 1];
        Array.Clear(buckets, 0, mask + 1);
        for (int i = 0; i < entries.Count; i++)
        {
            ref int bucket = ref buckets[entries[i].Hash & mask];
            (entries[i].NextInBucket, bucket) = (bucket, i + 1);
        }
    }

    // A link is an entry's number plus one, so that 0 ends a chain.
    private struct Entry
    {
        public Box Box;
        public int Hash, Grid, NextInBucket, NextInGrid;
    }

    private struct Grid
    {
        public Int3 Shift, Largest;
        public Box Bounds;
        public int Last, Count;
    }
}

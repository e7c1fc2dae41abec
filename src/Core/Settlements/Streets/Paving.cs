using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Streets;

/// <summary>
/// Adds cells to the paved area at levels as near to the wanted ones as two rules allow: paved neighbours differ by at most
/// one block, and no cell lies below the water beside it. Every street passes through here, so every street can be walked.
/// </summary>
internal sealed class Paving(LandEditor land)
{
    /// <summary>The deepest cutting and the highest embankment.</summary>
    private const int GreatestEarthwork = 9;

    // A cell's place in the pending lists, plus one.
    private readonly int[] slots = new int[land.Count];
    private readonly List<int> cells = [], wanted = [];
    private readonly Queue<int> changed = [];

    public IReadOnlyList<int> Pending => cells;

    public bool IsPending(int cell) => slots[cell] != 0;

    /// <summary>Asking again for the same cell replaces its level.</summary>
    public void Want(int cell, int level)
    {
        if (slots[cell] == 0)
        {
            cells.Add(cell);
            wanted.Add(level);
            slots[cell] = cells.Count;
        }

        wanted[slots[cell] - 1] = level;
    }

    /// <summary>Paves all the pending cells, or none if they cannot be joined to the streets beside them.</summary>
    public bool Commit(LandUse use)
    {
        int[]? levels = Solve();
        for (int i = 0; levels is not null && i < levels.Length; i++)
        {
            land.Assign(cells[i], use, levels[i], owner: 0);
        }

        Discard();
        return levels is not null;
    }

    public void Discard()
    {
        cells.ForEach(cell => slots[cell] = 0);
        cells.Clear();
        wanted.Clear();
    }

    private int[]? Solve()
    {
        int[] least = new int[cells.Count], most = new int[cells.Count];
        for (int i = 0; i < cells.Count; i++)
        {
            (least[i], most[i]) = (land.Floor(cells[i]), short.MaxValue);
            foreach (int offset in land.Sides)
            {
                if (land.IsPaved(cells[i] + offset))
                {
                    int level = land.Level(cells[i] + offset);
                    (least[i], most[i]) = (Math.Max(least[i], level - 1), Math.Min(most[i], level + 1));
                }
            }
        }

        Spread(least, sign: -1);
        Spread(most, sign: 1);
        int[] cut = new int[cells.Count];
        for (int i = 0; i < cells.Count; i++)
        {
            if (least[i] > most[i])
            {
                return null;
            }

            cut[i] = Math.Clamp(wanted[i], least[i], most[i]);
        }

        // One walkable surface only cuts and the other only fills. Their mean is walkable too, and shares the work.
        int[] filled = [.. cut];
        Spread(cut, sign: 1);
        Spread(filled, sign: -1);
        for (int i = 0; i < cells.Count; i++)
        {
            cut[i] = (cut[i] + filled[i]) >> 1;
            if (Math.Abs(cut[i] - land.Surface(cells[i])) > GreatestEarthwork)
            {
                return null;
            }
        }

        return cut;
    }

    /// <summary>Lowers levels (sign 1) or raises them (sign -1) until no two neighbours differ by more than one.</summary>
    private void Spread(int[] levels, int sign)
    {
        for (int i = 0; i < levels.Length; i++)
        {
            changed.Enqueue(i);
        }

        while (changed.TryDequeue(out int i))
        {
            foreach (int offset in land.Sides)
            {
                int other = slots[cells[i] + offset] - 1;
                if (other >= 0 && sign * (levels[other] - levels[i]) > 1)
                {
                    levels[other] = levels[i] + sign;
                    changed.Enqueue(other);
                }
            }
        }
    }
}

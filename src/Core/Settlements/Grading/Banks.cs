using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Grading;

/// <summary>
/// Eases the open ground toward the streets and terraces, ring by ring. What it cannot ease gets a retaining wall.
/// </summary>
internal static class Banks
{
    // How far from a street or a terrace the ground may be moved.
    private const int Rings = 4;

    // A bank for a deeper cut or a higher fill than this would scar more land than a wall does.
    private const int DeepestEasing = 2;

    // On a slope like this, even a low bank would run far before it met the ground.
    private const double Hillside = 0.6;

    /// <summary>
    /// Where a street runs along a drop, the wall that holds it up gets a column of its own, to carry a railing.
    /// </summary>
    public static void RaiseParapets(LandEditor land, Rect? except = null)
    {
        foreach (int cell in land.Cells(land.Inside))
        {
            for (int i = 0; land.IsPaved(cell) && i < land.Around.Length; i++)
            {
                int other = cell + land.Around[i];
                if (land.Use[other] == LandUse.Free && land.IsOpen(other) && !land.IsWet(other)
                    && land.Level(cell) - land.Level(other) > DeepestEasing && !(except is { } ward && land.IsIn(other, ward)))
                {
                    land.Assign(other, LandUse.Parapet, land.Level(cell), owner: 0);
                }
            }
        }
    }

    /// <summary>Raises the open ground in a rectangle to a level.</summary>
    public static void FillUp(LandEditor land, Rect area, int level)
    {
        foreach (int cell in land.Cells(area))
        {
            if (land.Use[cell] is LandUse.Free or LandUse.Garden && land.IsOpen(cell) && !land.IsWet(cell)
                && land.Level(cell) < level)
            {
                land.Assign(cell, LandUse.Garden, level);
            }
        }
    }

    /// <summary>
    /// Returns each cell's ring: 1 where the level was fixed, 2 beside such a cell, and so on, or 0 far from all.
    /// </summary>
    public static byte[] Blend(LandEditor land)
    {
        byte[] rings = new byte[land.Count];
        List<int> inner = [], outer = [];
        for (int cell = 0; cell < land.Count; cell++)
        {
            if (land.IsLevelled(cell) && !land.IsWet(cell))
            {
                rings[cell] = 1;
                inner.Add(cell);
            }
        }

        List<int> eased = [];
        for (byte ring = 2; ring <= Rings + 1; ring++)
        {
            foreach (int cell in inner)
            {
                foreach (int offset in land.Around)
                {
                    int next = cell + offset;
                    if (rings[next] == 0 && land.Use[next] == LandUse.Free && !land.IsWet(next) && land.IsOpen(next))
                    {
                        rings[next] = ring;
                        outer.Add(next);
                        Ease(land, rings, next);
                    }
                }
            }

            eased.AddRange(outer);
            (inner, outer) = (outer, inner);
            outer.Clear();
        }

        foreach (int cell in eased)
        {
            Despeckle(land, cell);
        }

        return rings;
    }

    private static void Ease(LandEditor land, byte[] rings, int cell)
    {
        int lowest = int.MaxValue, highest = int.MinValue, moved = 0, natural = land.Natural(cell);
        foreach (int offset in land.Around)
        {
            int other = cell + offset;
            if (rings[other] == rings[cell] - 1)
            {
                (lowest, highest) = (Math.Min(lowest, land.Level(other)), Math.Max(highest, land.Level(other)));
                moved = Math.Max(moved, Math.Abs(land.Level(other) - land.Natural(other)));
            }
        }

        // The first ring is a shoulder, level with what it borders; the others fall away by a block each.
        int slack = rings[cell] == 2 ? 0 : 1, least = highest - slack, most = lowest + slack;
        int wanted = Math.Clamp(natural, Math.Min(least, most), Math.Max(least, most));
        if (slack == 0 && Math.Abs(wanted - natural) > (land.Slope(cell) < Hillside ? DeepestEasing : 1))
        {
            return;
        }

        // On ground as steep as the bank, the bank would never meet it, so each ring may move less than the one before.
        int limit = slack == 0 ? DeepestEasing : Math.Min(moved, (Rings + 3 - rings[cell]) / 2);
        land.Regrade(cell, Math.Max(natural + Math.Clamp(wanted - natural, -limit, limit), land.Floor(cell)));
    }

    // A lone bump or pit left between two eased slopes looks like a mistake.
    private static void Despeckle(LandEditor land, int cell)
    {
        int balance = 0;
        foreach (int offset in land.Sides)
        {
            balance += land.IsWet(cell + offset) ? 0 : Math.Sign(land.Level(cell + offset) - land.Level(cell));
        }

        if (Math.Abs(balance) >= 3)
        {
            land.Regrade(cell, Math.Max(land.Level(cell) + Math.Sign(balance), land.Floor(cell)));
        }
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Streets;

/// <summary>The streets laid so far. Each one starts on an earlier one or on the square, so all are connected.</summary>
internal sealed class StreetNetwork(LandEditor land)
{
    // How far a deck is wanted above the water: a bridge lets a boat pass, and a jetty lets one be boarded.
    private const double BridgeClearance = 2.9, JettyClearance = 1;

    // A side that lies nearer than about 40° to a street's heading faces along it, and is no frontage.
    private const double AlongTheStreet = 0.78;

    // Enough to spread a bump over about six blocks.
    private const int SmoothingPasses = 14;

    // Holding a level until the land has left it by this much avoids a step up that is followed at once by a step down.
    private const double Hysteresis = 0.7;

    // How far a lane runs on past the last place that needs it.
    private const int LaneTail = 2;
    private readonly float[] offCentre = new float[land.Count];
    private readonly short[] along = new short[land.Count];
    private readonly StreetKind[] kinds = new StreetKind[land.Count];

    public LandEditor Land => land;

    public Paving Paving { get; } = new(land);

    public List<Street> Streets { get; } = [];

    public List<Frontage> Frontages { get; } = [];

    /// <summary>Paves a street, or changes nothing if something is in its way or its ends cannot be joined.</summary>
    public bool Lay(Street street)
    {
        if (!street.Points.TrueForAll(
            point => land.Holds(point) && (land.IsPaved(land.Cell(point)) || CanPave(land.Cell(point)))))
        {
            return false;
        }

        int[] profile = Profile(street.Points, street.Kind == StreetKind.Jetty ? JettyClearance : BridgeClearance);
        for (int i = 0; i < street.Points.Count; i++)
        {
            foreach (int cell in Under(street, i))
            {
                float distance = (float)land.PointOf(cell).DistanceTo(street.Points[i]);
                if (Covers(street, i, cell) && CanPave(cell) && (!Paving.IsPending(cell) || distance < offCentre[cell]))
                {
                    (offCentre[cell], along[cell]) = (distance, (short)i);
                    Paving.Want(cell, profile[i]);
                }
            }
        }

        int[] cells = [.. Paving.Pending];
        if (!IsUnbroken(street))
        {
            Paving.Discard();
            return false;
        }

        if (!Paving.Commit(LandUse.Street))
        {
            return false;
        }

        Streets.Add(street);
        foreach (int cell in cells)
        {
            kinds[cell] = street.Kind;
            AddFrontages(cell, street, along[cell]);
        }

        return true;
    }

    /// <summary>Paves a rectangle at exactly one level. It belongs to no street, and is never pruned.</summary>
    public void PaveApron(Rect apron, int level, StreetKind kind)
    {
        foreach (int cell in land.Cells(apron))
        {
            land.Assign(cell, LandUse.Street, level, Terrain.Land.CommonOwner);
            kinds[cell] = kind;
        }
    }

    public void AddFrontages(int cell, Street? street = null, int index = 0)
    {
        Vec2 heading = street is null ? default : Curve.HeadingAt(street.Points, index);
        bool atDeadEnd = street is { IsThrough: false, IsRoad: false } && index == street.Points.Count - 1;
        foreach (Direction side in Directions.Horizontal)
        {
            if (land.Use[cell + land.Sides[(int)side]] == LandUse.Free
                && (atDeadEnd || Math.Abs(heading.Dot(Vec2.Of(side))) < AlongTheStreet))
            {
                Frontages.Add(new Frontage(cell, side));
            }
        }
    }

    /// <summary>Keeps the street under a cell, and its way to the square, from being pruned.</summary>
    public void RelyOn(int cell) => RelyOn(cell, Streets.Count);

    /// <summary>
    /// Takes up the streets, and the ends of streets, that nothing was built on. Roads run on a little into the country.
    /// </summary>
    public void Prune(int roadTail)
    {
        bool[] kept = new bool[land.Count];
        for (int s = Streets.Count - 1; s >= 0; s--)
        {
            Street street = Streets[s];
            int count = LengthToKeep(street, roadTail);
            street.Points.RemoveRange(count, street.Points.Count - count);
            for (int i = 0; i < count; i++)
            {
                Keep(street, i, kept);
                RelyOn(land.Cell(street.Points[i]), s);
            }
        }

        Streets.RemoveAll(street => street.Points.Count == 0);
        for (int cell = 0; cell < land.Count; cell++)
        {
            // Cells that belong to a parcel, such as the pavement before a gate, stay in any case.
            if (land.Use[cell] == LandUse.Street && !kept[cell] && land.Owner[cell] == 0)
            {
                land.Release(cell);
            }
        }
    }

    public StreetMap Finish() => new([.. Streets.Select(Describe)], Frontages, kinds, along);

    /// <summary>The middle of a street as a row of cells that share a side.</summary>
    public PlannedStreet Describe(Street street)
    {
        List<Int3> path = [];
        int last = -1;
        foreach (Vec2 point in street.Points)
        {
            int cell = land.Cell(point);
            if (last >= 0 && CornerBetween(last, cell) is >= 0 and int corner)
            {
                path.Add(land.World(corner, land.Level(corner)));
            }

            if (cell != last)
            {
                path.Add(land.World(cell, land.Level(cell)));
            }

            last = cell;
        }

        return new PlannedStreet(street.Width, path) { IsHighway = street.IsHighway, IsJetty = street.Kind == StreetKind.Jetty };
    }

    private int LengthToKeep(Street street, int roadTail)
    {
        if (street.LastUsed < 0 && !street.IsRoad)
        {
            return 0;
        }

        int count = street.IsThrough
            ? street.Points.Count
            : Math.Min(street.Points.Count, street.LastUsed + 1 + (street.IsRoad ? roadTail : LaneTail));

        // Half a bridge leads nowhere.
        while (!street.IsThrough && count > street.LastUsed + 1 && !land.IsDry(land.Cell(street.Points[count - 1])))
        {
            count--;
        }

        return count;
    }

    // Where streets overlap, a cell is paved by the earlier one, so whatever stands on it keeps that street.
    private void RelyOn(int cell, int before)
    {
        int index = along[cell];
        for (int s = 0; s < before; s++)
        {
            if (index < Streets[s].Points.Count && Covers(Streets[s], index, cell))
            {
                Streets[s].Use(index);
            }
        }
    }

    private void Keep(Street street, int index, bool[] kept)
    {
        foreach (int cell in Under(street, index))
        {
            kept[cell] |= Covers(street, index, cell);
        }
    }

    private bool CanPave(int cell) => land.Use[cell] == LandUse.Free && land.IsOpen(cell);

    private CellRange Under(Street street, int index) =>
        land.Cells(Rect.Around(street.Points[index], (street.Width + 1) / 2));

    private bool Covers(Street street, int index, int cell) => street.Covers(index, land.PointOf(cell));

    // A street may brush past a wall and lose some width, but it must never squeeze between two corners.
    private bool IsUnbroken(Street street)
    {
        for (int i = 1; i < street.Points.Count; i++)
        {
            int from = land.Cell(street.Points[i - 1]), to = land.Cell(street.Points[i]);
            if (IsDiagonal(from, to) && CornerBetween(from, to) < 0)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsDiagonal(int from, int to) => land.X(from) != land.X(to) && land.Z(from) != land.Z(to);

    private int CornerBetween(int from, int to)
    {
        int one = land.Cell(land.X(from), land.Z(to)), other = land.Cell(land.X(to), land.Z(from));
        return !IsDiagonal(from, to) ? -1
            : land.IsPaved(one) || Paving.IsPending(one) ? one
            : land.IsPaved(other) || Paving.IsPending(other) ? other : -1;
    }

    /// <summary>
    /// The wanted level of each point: the land's, evened out, meeting other streets at theirs and arching over water.
    /// </summary>
    private int[] Profile(List<Vec2> points, double clearance)
    {
        double[] heights = new double[points.Count];
        bool[] pinned = new bool[points.Count];
        for (int i = 0; i < points.Count; i++)
        {
            int cell = land.Cell(points[i]);
            pinned[i] = land.IsPaved(cell);
            heights[i] = pinned[i] ? land.Level(cell) : land.Surface(cell) + (land.IsWet(cell) ? clearance : 0);
        }

        Curve.Relax(heights, pinned, SmoothingPasses);
        int[] levels = new int[points.Count];
        int level = (int)Math.Round(heights[0]);
        for (int i = 0; i < points.Count; i++)
        {
            levels[i] = level = pinned[i] || Math.Abs(heights[i] - level) > Hysteresis ? (int)Math.Round(heights[i]) : level;
        }

        return levels;
    }
}

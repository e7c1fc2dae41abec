using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Sets out what an empty settlement's fate has left along its roads.</summary>
internal sealed class Calamity(Landscape landscape, Props props, Steps steps)
{
    // A barrier reaches this far to each side of the road's middle, and stands this far outside a gate.
    private const int BarrierReach = 3, OutsideGate = 5;

    // Rows of so many, from so far off the road to so far, with a cell between neighbours.
    private const int MostInRows = 12, NearestRow = 4, FarthestRow = 10, RowGap = 3;

    private readonly Land land = landscape.Land;

    public void Paint()
    {
        Traces traces = landscape.Site.Traces;
        IReadOnlyList<PlannedStreet> roads = [.. landscape.Layout.RoadsOut.Where(road => road.Path.Count > 2)];
        if (traces.Gates is { } barrier)
        {
            HashSet<int> ways = [.. landscape.Layout.Streets.All.SelectMany(street => street.Path).Select(land.CellAt)];
            foreach (PlannedStreet road in roads)
            {
                Bar(road, barrier, ways);
            }
        }

        int left = MostInRows;
        foreach (PlannedStreet road in traces.Outskirts is null ? [] : roads)
        {
            left -= SetRows(road, traces.Outskirts!.Value, left);
        }
    }

    private static Direction Onward(PlannedStreet road, int index)
    {
        Int3 onward = road.Path[Math.Min(index + 2, road.Path.Count - 1)] - road.Path[Math.Max(index - 2, 0)];
        return new Vec2(onward.X, onward.Z).Compass;
    }

    // Someone has forced a way through its middle since, so the road can still be walked.
    private void Bar(PlannedStreet road, Spot spot, HashSet<int> ways)
    {
        int gate = road.Path.ToList().FindIndex(at => landscape.Layout.Extent.IsBeyondWall(land.PointOf(land.CellAt(at))));
        int index = Math.Min(gate < 0 ? road.Path.Count * 3 / 4 : gate + OutsideGate, road.Path.Count - 2);
        Direction outward = Onward(road, index);
        bool MayStand(int cell) => (landscape.IsVacant(cell)
                || (land.IsPaved(cell) && !landscape.Taken[cell] && !land.IsWet(cell) && steps.At(cell) == Tread.Whole))
            && !ways.Contains(cell) && land.AllAround(cell, other => land.Use[other] is LandUse.Free or LandUse.Street);
        for (int aside = -BarrierReach; aside <= BarrierReach; aside++)
        {
            Vec2 point = land.PointOf(land.CellAt(road.Path[index])) + (Vec2.Of(outward).Right * aside);
            _ = land.Holds(point) && props.Place(spot, land.Cell(point), outward, MayStand);
        }
    }

    private int SetRows(PlannedStreet road, Spot spot, int most)
    {
        int placed = 0;
        for (int index = road.Path.Count - 1; index >= 0 && placed < most; index -= 2)
        {
            Direction aside = Onward(road, index).Clockwise();
            for (int away = NearestRow; away <= FarthestRow && placed < most; away += RowGap)
            {
                Vec2 point = land.PointOf(land.CellAt(road.Path[index])) + (Vec2.Of(aside) * away);
                placed += land.Holds(point) && props.Place(spot, land.Cell(point), aside.Opposite(), IsCommon) ? 1 : 0;
            }
        }

        return placed;
    }

    private bool IsCommon(int cell) => land.Owner[cell] == 0 && landscape.IsVacant(cell);
}

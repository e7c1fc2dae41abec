using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>Gives a settlement beside open water a lane down to the shore, and a jetty.</summary>
internal sealed class Waterfront(Site site, Extent extent, Land land, RoadBuilder roads)
{
    // A jetty needs water beyond its end, or it would be half a bridge.
    private const int Length = 8, OpenWater = 14, Landing = 3;

    // The water must be open this far to each side, which is sampled at intervals.
    private const int Flank = 6, Interval = 3;

    // Shores are sought a little past the houses. Neighbours in the list fail alike, so the tries skip some.
    private const int Beyond = 6, Tries = 4, Skip = 3;

    public void Lay()
    {
        if (!site.Type.Jetty)
        {
            return;
        }

        List<(double Distance, int Cell, Direction Out)> shores = [];
        int reach = (int)Math.Min(extent.Radius + Beyond, site.Type.Reach - OpenWater);
        foreach (int cell in land.Cells(Rect.Around(site.Centre, reach)))
        {
            Vec2 point = land.PointOf(cell);
            if ((cell % 2 == 0) && point.DistanceTo(site.Centre) <= reach && !land.IsDry(cell) && !land.IsWet(cell))
            {
                foreach (Direction side in Directions.Horizontal)
                {
                    if (Suits(point, side))
                    {
                        shores.Add((point.DistanceTo(site.Centre), cell, side));
                    }
                }
            }
        }

        shores.Sort();
        for (int i = 0; i < Tries && i * Skip < shores.Count; i++)
        {
            (Vec2 shore, Vec2 ahead) = (land.PointOf(shores[i * Skip].Cell), Vec2.Of(shores[i * Skip].Out));
            if (roads.LayJetty(shore - (ahead * Landing), shore + (ahead * Length)))
            {
                return;
            }
        }
    }

    private bool Suits(Vec2 shore, Direction side)
    {
        Vec2 ahead = Vec2.Of(side);
        for (int step = -Landing; step <= OpenWater; step++)
        {
            for (int across = -Flank; across <= Flank; across += Interval)
            {
                Vec2 point = shore + (ahead * step) + (ahead.Right * across);

                // The shore may curve forward at the sides, as in a bay.
                bool mustBeWet = step >= 1 + (3 * Math.Abs(across) / 2);
                if (!land.Holds(point) || !land.IsOpen(land.Cell(point))
                    || (land.Use[land.Cell(point)] != LandUse.Free && Math.Abs(across) <= Interval)
                    || (mustBeWet && !land.IsWet(land.Cell(point))))
                {
                    return false;
                }
            }
        }

        int landing = land.Cell(shore - (ahead * Landing));
        return land.IsDry(landing) && land.Natural(landing) <= land.Floor(land.Cell(shore)) + Landing;
    }
}

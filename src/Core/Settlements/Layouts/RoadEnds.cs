using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>Gives a road that can go no farther a reason to have come: a jetty, or one of its type's buildings.</summary>
internal sealed class RoadEnds(Site site, ParcelMap parcels, SettlementType type)
{
    // The shore lies at most so far ahead. The jetty is so long, and has open water for as far again.
    private const int ToShore = 8, JettyLength = 7, JettyWidth = 3;

    // Another building is drawn if one finds no room. It leaves a margin of its own land for banks and railings.
    private const int Draws = 4, Margin = 2, Earthwork = 7;

    private readonly StreetNetwork network = parcels.Streets;
    private readonly LandEditor land = parcels.Streets.Land;
    private readonly BuildingPicker picker = new(site, type);

    /// <summary>False if nothing fits. What the road has beyond its ending is taken up when the streets are pruned.</summary>
    public bool Close(Street road)
    {
        if (LayJetty(road))
        {
            road.Use(road.Points.Count - 1);
            return true;
        }

        for (int draw = 0; draw < Draws && picker.DrawOne() is { } choice; draw++)
        {
            if (Build(road, choice))
            {
                return true;
            }
        }

        return false;
    }

    private bool LayJetty(Street road)
    {
        Vec2 end = road.Points[^1].Snapped, ahead = Vec2.Of(Curve.HeadingAt(road.Points, road.Points.Count - 1).Compass);
        bool IsWet(int step) => end + (ahead * step) is var point && land.Holds(point) && land.IsWet(land.Cell(point));
        int shore = Enumerable.Range(1, ToShore).FirstOrDefault(IsWet);
        return shore > 0 && Enumerable.Range(shore, 2 * JettyLength).All(IsWet) && network.Lay(Jetty());

        Street Jetty()
        {
            var jetty =
                new Street(Curve.Resample([road.Points[^1], end + (ahead * (shore + JettyLength))]), JettyWidth, StreetKind.Jetty)
                {
                    IsHighway = true,
                };
            jetty.Use(jetty.Points.Count - 1);
            return jetty;
        }
    }

    private bool IsOwn(Rect rect) => land.Inside.Contains(rect)
        && !(site.Request.Roads?.Gates ?? []).Any(gate => gate.Beyond.Overlaps(Rect.Under(land.World(rect, 0, 1))))
        && !new[] { land.Cell(rect.MinX, rect.MinZ), land.Cell(rect.MaxX, rect.MinZ), land.Cell(rect.MinX, rect.MaxZ),
            land.Cell(rect.MaxX, rect.MaxZ) }.Any(land.IsForbidden);

    // Straight ahead is best, and then beside the road, as near to its end as can be.
    private bool Build(Street road, BuildingChoice choice)
    {
        var fitter = new LotFitter(land, site.Budget);
        Int3 size = choice.DrawSize(urbanity: 0);
        for (int index = road.Points.Count - 1; index >= 0; index--)
        {
            Direction ahead = Curve.HeadingAt(road.Points, index).Compass;
            foreach (Direction side in (Direction[])[ahead, ahead.Clockwise(), ahead.Clockwise(-1)])
            {
                int cell = land.Cell(road.Points[index]), step = land.Sides[(int)side];
                for (int i = 0; i < road.Width && land.IsPaved(cell + step); i++)
                {
                    cell += step;
                }

                if (fitter.Fit(new Frontage(cell, side), new Needs(size, 0, 1, Earthwork)) is { } lot
                    && IsOwn(lot.Terrace.Grow(Margin)))
                {
                    parcels.Add(lot, choice, size.Y, paved: false);
                    road.Use(index);
                    return true;
                }
            }
        }

        return false;
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>Buildings on three sides of a court, inside a wall whose gate is on the fourth. Others line the road to it.</summary>
internal sealed class CompoundLayout : ILayout
{
    // The land this far before the court says where a gate would be easiest to reach.
    private const int GateProbe = 14;

    // Blocks of slope that chance is worth in that choice, so that not every gate on a plain faces north.
    private const double GateLuck = 2;

    public LayoutTraits Traits { get; } = new("compound")
    {
        HasStraightWall = true,
        Defaults = new SettlementType { Reach = 48, Square = 5, Roads = 1, Jetty = false, Wall = new WallSpec() },
    };

    public int DryReach(PlanningContext context, SettlementType type) => type.Reach / 2;

    public Layout Lay(Site site)
    {
        var picker = new BuildingPicker(site);
        List<BuildingChoice> choices = picker.List(picker.Target);
        List<BuildingChoice> outside = choices.FindAll(choice => choice.Entry.Ring == Zone.Edge);
        choices.RemoveAll(choice => choice.Entry.Ring == Zone.Edge);
        ParcelMap parcels = Highways.Begin(site);
        StreetNetwork streets = parcels.Streets;

        site.Report(Phase.Streets);
        Direction front = GateSide(site);
        var ranges = new Ranges(site, front, choices.FindAll(choice => choice.Entry.Zone != Zone.Middle));
        var court = Square.Lay(site, parcels, choices, ranges.CourtReach);
        int level = streets.Land.Level(court.MeetingPoint);
        Rect built = ranges.Fit(streets.Land, court.Area);
        var wall = new CompoundWall(site, parcels, court.Area, built, front, level);
        ranges.Add(parcels, wall.Inside);
        int inside = parcels.All.Count;
        wall.Raise();
        int posts = parcels.All.Count - inside;

        var extent = new Extent(site.Centre, Math.Max(wall.Inside.Width, wall.Inside.Depth) / 2.0, site.Type.Density)
        {
            Wall = wall.Corners,
        };
        var roads = new RoadBuilder(site, extent, streets);
        if (site.Type.Roads > 0 && !roads.LayRoadOut(wall.BeforeGate, front))
        {
            throw UnfitException.NoRoom("no road can leave the gate");
        }

        new Waterfront(site, extent, streets.Land, roads).Lay();
        streets.Frontages.RemoveAll(frontage => streets.Land.IsIn(frontage.Cell, wall.Inside));
        outside.ForEach(new Allotment(site, extent, parcels).PlaceOrSqueeze);
        return parcels.All.Count - posts >= site.Type.MinBuildings
            ? Layout.WithRoads(
            site, extent, parcels, court.MeetingPoint, liesAside: true) with
            { Wall = wall.Cells, Ward = wall.Inside }
            : throw UnfitException.NoRoom(
                FormattableString.Invariant($"only {parcels.All.Count - posts} of {site.Type.MinBuildings} fit"));
    }

    private static Direction GateSide(Site site)
    {
        TerrainMap map = site.Map;
        int level = map.Natural(map.Cell(site.Centre));
        return Directions.Horizontal.ToArray().MinBy(side => (GateLuck * site.Stream("gate", (int)side).Fraction())
            + Enumerable.Range(0, 3).Average(step =>
                site.Centre + (Vec2.Of(side) * (site.Type.Square + (GateProbe * (step + 1) / 2))) is var point && map.Holds(point)
                && map.IsDry(map.Cell(point))
                    ? Math.Abs(map.Natural(map.Cell(point)) - level)
                    : map.MaxHeight));
    }
}

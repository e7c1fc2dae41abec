using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>
/// A settlement that looks grown: a square, roads that leave it, lanes between them, and houses from the middle out.
/// </summary>
internal sealed class OrganicLayout : ILayout
{
    // Gates and towers take at most one building in so many.
    private const int BuildingsPerPost = 4;

    // One building in so many, up to a number, lines the square and the roads before any lane can take its ground.
    private const int BuildingsPerEarly = 3, MostEarly = 7;

    // The blocks of yard beside a house in the country and in town, those of street before it, and a share for waste.
    private const double RuralSprawl = 9, UrbanSprawl = 3, StreetShare = 4, Waste = 1.25;

    // Farms and fields need the rest of the reach. A wall needs room outside it for the roads to its gates.
    private const double BuiltShare = 0.74;
    private const int OutsideWall = 22;

    // The radius goes in steps, so that one other house seldom moves every street.
    private const int RadiusStep = 4;

    public LayoutTraits Traits { get; } = new("organic");

    public Layout Lay(Site site)
    {
        SettlementType type = site.Type;
        var picker = new BuildingPicker(site);
        int target = picker.Target;
        int defences = type.Wall is null ? 0 : Math.Min(WallPosts.Count, target / BuildingsPerPost);
        List<BuildingChoice> choices = picker.List(target - defences);
        var extent = new Extent(site.Centre, RadiusFor(site, choices), type.Density);
        ParcelMap parcels = Highways.Begin(site);
        StreetNetwork streets = parcels.Streets;

        site.Report(Phase.Streets);
        var square = Square.Lay(site, parcels, choices);
        TownWall? wall = type.Wall is null ? null : new TownWall(site, extent, parcels, defences);
        extent = extent with { Wall = wall?.Corners ?? [] };
        var roads = new RoadBuilder(site, extent, streets);
        if ((wall?.OpenGates(square, roads) ?? roads.LayRoads(square.RoadStart)) == 0)
        {
            throw UnfitException.NoRoom("no road can leave the square");
        }

        var growth = new Growth(site, extent, parcels, new LaneBuilder(site, extent, streets, roads));
        int early = Math.Max(
            choices.Count(choice => choice.Entry.Zone <= Zone.Square), Math.Min(choices.Count / BuildingsPerEarly, MostEarly));
        choices[..early].ForEach(growth.Add);
        growth.LayLanes();
        new Waterfront(site, extent, streets.Land, roads).Lay();
        wall?.RaiseTowers(roads);
        choices[early..].ForEach(growth.Add);
        growth.FillUp(target, picker);
        return Layout.WithRoads(site, extent, parcels, square.MeetingPoint) with { Wall = wall?.Cells ?? [] };
    }

    /// <summary>The radius of a disc with room for the buildings, their yards and their streets.</summary>
    private static double RadiusFor(Site site, List<BuildingChoice> choices)
    {
        SettlementType type = site.Type;
        double area = 4 * type.Square * type.Square, sprawl = Noise.Blend(RuralSprawl, UrbanSprawl, type.Density);
        foreach (BuildingChoice choice in choices.Where(choice => type.Wall is null || choice.Entry.Ring != Zone.Edge))
        {
            Int3 twice = choice.Least + choice.Largest;
            area += ((twice.X / 2.0) + sprawl) * ((twice.Z / 2.0) + sprawl + StreetShare) * Waste;
        }

        int room = type.Wall is null ? type.Reach : (site.Breadth / 2) - OutsideWall;
        return Math.Min(RadiusStep * Math.Round(Math.Sqrt(area / Math.PI) / RadiusStep), Math.Min(type.Reach * BuiltShare, room));
    }
}

using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>One building or a few, round a patch of trodden ground. Whatever else it has, its type has asked for.</summary>
internal sealed class LoneLayout : ILayout
{
    // How far the patch reaches from its middle: before one door, and for each further building, up to a limit.
    private const int Doorstep = 1, PerBuilding = 2, Widest = 7;

    // No building lies farther out, in shares of the reach.
    private const double BuiltShare = 0.7;

    public LayoutTraits Traits { get; } = new("lone")
    {
        StandsAlone = true,
        Defaults = new SettlementType
        {
            MaxBuildings = 4,
            Reach = 40,
            Square = 0,
            Roads = 0,
            RoadWidth = 2,
            Density = 0,
            Lamps = false,
            Signs = false,
            Jetty = false,
        },
    };

    public Layout Lay(Site site)
    {
        var picker = new BuildingPicker(site);
        List<BuildingChoice> choices = picker.List(picker.Target);
        var extent = new Extent(site.Centre, site.Type.Reach * BuiltShare, site.Type.Density);
        ParcelMap parcels = Highways.Begin(site);
        StreetNetwork streets = parcels.Streets;

        site.Report(Phase.Streets);
        int half = Math.Min(Widest, Doorstep + (PerBuilding * (choices.Count - 1)));
        var square = Square.Lay(site, parcels, choices, site.Type.Square == 0 ? (half, half) : null);
        var roads = new RoadBuilder(site, extent, streets);
        roads.Router.Note(new Street([streets.Land.PointOf(square.MeetingPoint)], 1, StreetKind.Lane));
        roads.LayRoads(square.RoadStart);
        new Waterfront(site, extent, streets.Land, roads).Lay();

        var allotment = new Allotment(site, extent, parcels);
        choices.ForEach(allotment.PlaceOrSqueeze);
        return Layout.WithRoads(site, extent, parcels, square.MeetingPoint, liesAside: true);
    }
}

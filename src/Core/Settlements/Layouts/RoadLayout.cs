using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>Roads and nothing else. Asked for by itself, it is one road from the site's centre to an ending.</summary>
internal sealed class RoadLayout : ILayout
{
    public LayoutTraits Traits { get; } = new("road")
    {
        StandsAlone = true,
        IsRoad = true,
        Defaults = new SettlementType { Square = 0, Roads = 0, Density = 0, Lamps = false, Signs = false, Jetty = false },
    };

    public Layout Lay(Site site)
    {
        ParcelMap parcels = Highways.Begin(site);
        var extent = new Extent(site.Centre, site.Reach, site.Type.Density);
        site.Report(Phase.Streets);
        var highways = new Highways(site, extent, parcels, site.Type);
        highways.LeadPast(site.Request.Roads?.Gates ?? [Sample(site)], []);
        parcels.Streets.Prune(roadTail: 0);
        return highways.Gates is [var first, ..]
            ? Layout.Of(site, extent, parcels, site.Map.CellAt(first.At - first.Outward.Step()), highways)
            : throw new UnfitException("no road can be built from its gates");
    }

    private static RoadGate Sample(Site site)
    {
        var outward = (Direction)site.Stream("roads").Below(4);
        Int3 at = site.Map.World(site.Map.Cell(site.Centre), site.Map.Natural(site.Map.Cell(site.Centre)));
        return new RoadGate(at, outward) { Aim = new Vec2(at.X, at.Z) - (Vec2.Of(outward) * site.Reach) };
    }
}

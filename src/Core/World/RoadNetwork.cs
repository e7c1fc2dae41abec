using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.World;

/// <summary>Where a link crosses a region's border.</summary>
/// <param name="At">The cell on this region's side.</param>
internal sealed record Crossing(Int3 At, Direction Outward);

/// <summary>
/// The part of a link between two sites that lies in one region. It has no crossing at an end where it has that site.
/// </summary>
internal sealed record Passage(VillageSite From, VillageSite To, Crossing? In, Crossing? Out);

/// <summary>
/// Decides which sites are joined, from their places alone: two are unless a third is nearer to both. That is the relative
/// neighbourhood graph, in which no links cross, and which has about two and a half for each site.
/// </summary>
/// <param name="villagesIn">The sites for villages in any region.</param>
internal sealed class RoadNetwork(Func<(int X, int Z), IReadOnlyList<VillageSite>> villagesIn)
{
    // Longer links join few more settlements, and would take the roads' survey past a tenth of the land.
    private const int LongestLink = 940;

    private const int Side = SiteGrid.RegionSize;

    // A crossing keeps this far from a corner, which leaves a road that cuts it room to bend.
    private const int FromCorner = 96;

    private readonly Dictionary<(int X, int Z), IReadOnlyList<VillageSite>> known = [];

    public static Vec2 MiddleOf(VillageSite site) => Rect.Under(site.Limit).Middle;

    /// <summary>In an order that depends only on the sites.</summary>
    public List<Passage> Through((int X, int Z) region)
    {
        List<VillageSite> near = Around(new Vec2((region.X + 0.5) * Side, (region.Z + 0.5) * Side), LongestLink + (Side / 2));
        return
        [
            .. from first in near.Index()
               from second in near.Skip(first.Index + 1)
               where MiddleOf(first.Item).DistanceTo(MiddleOf(second)) <= LongestLink
               let passage = PassageIn(region, first.Item, second)
               where passage is not null && AreNeighbours(first.Item, second)
               select passage,
        ];
    }

    private static (int X, int Z) RegionOf(Vec2 point) => ((int)Math.Floor(point.X / Side), (int)Math.Floor(point.Z / Side));

    /// <summary>Follows the straight line from region to region. Null if it does not pass through this one.</summary>
    private static Passage? PassageIn((int X, int Z) region, VillageSite first, VillageSite second)
    {
        (Vec2 from, Vec2 to) = (MiddleOf(first), MiddleOf(second));
        ((int X, int Z) at, Crossing? entry) = (RegionOf(from), null);
        while (at != RegionOf(to))
        {
            Crossing exit = NextCrossing(at, from, to);
            if (at == region)
            {
                return new Passage(first, second, entry, exit);
            }

            entry = new Crossing(exit.At + exit.Outward.Step(), exit.Outward.Opposite());
            at = (at.X + exit.Outward.Step().X, at.Z + exit.Outward.Step().Z);
        }

        return at == region ? new Passage(first, second, entry, null) : null;
    }

    private static Crossing NextCrossing((int X, int Z) region, Vec2 from, Vec2 to)
    {
        (int X, int Z) last = RegionOf(to);
        int edgeX = (region.X * Side) + (to.X > from.X ? Side - 1 : 0),
        edgeZ = (region.Z * Side) + (to.Z > from.Z ? Side - 1 : 0);
        double shareX = region.X == last.X ? double.MaxValue : (edgeX - from.X) / (to.X - from.X);
        double shareZ = region.Z == last.Z ? double.MaxValue : (edgeZ - from.Z) / (to.Z - from.Z);
        Vec2 point = from + ((to - from) * Math.Min(shareX, shareZ));

        // In the middle of a chunk column's edge, so that the gate and its seam lie in that one column.
        static int Along(double place, int region) => (region * Side) + (ChunkColumn.Side / 2)
            + (Math.Clamp((int)place - (region * Side), FromCorner, Side - FromCorner - 1) & -ChunkColumn.Side);
        return shareX <= shareZ
            ? new Crossing(new Int3(edgeX, 0, Along(point.Z, region.Z)), to.X > from.X ? Direction.East : Direction.West)
            : new Crossing(new Int3(Along(point.X, region.X), 0, edgeZ), to.Z > from.Z ? Direction.South : Direction.North);
    }

    private bool AreNeighbours(VillageSite first, VillageSite second)
    {
        (Vec2 one, Vec2 other) = (MiddleOf(first), MiddleOf(second));
        double length = one.DistanceTo(other);
        return !Around((one + other) * 0.5, length).Select(MiddleOf)
            .Any(third => third.DistanceTo(one) < length && third.DistanceTo(other) < length);
    }

    // Row by row, so that any two sites come in the same order wherever the search began.
    private List<VillageSite> Around(Vec2 point, double reach)
    {
        ((int X, int Z) first, (int X, int Z) last) =
            (RegionOf(point - new Vec2(reach, reach)), RegionOf(point + new Vec2(reach, reach)));
        return
        [
            .. from z in Enumerable.Range(first.Z, last.Z - first.Z + 1)
               from x in Enumerable.Range(first.X, last.X - first.X + 1)
               from site in known.TryGetValue((x, z), out IReadOnlyList<VillageSite>? sites) ? sites
                   : known[(x, z)] = villagesIn((x, z))
               select site,
        ];
    }
}

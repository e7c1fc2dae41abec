using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Streets;

/// <summary>Opens up the gentle land that is far from any street, nearest to the centre first.</summary>
internal sealed class LaneBuilder(Site site, Extent extent, StreetNetwork network, RoadBuilder roads)
{
    // Land this far from any street has room for a lane with houses between the two.
    private const int LaneSpacing = 30, MostLanes = 28;

    // A lane may swing this far past its radius, and keeps a house's depth from a town wall.
    private const int Swing = 6, WallRoom = 12;

    // A target's ground may rise this much. Each block of it counts as some blocks of distance, and so does chance.
    private const int RoughestTarget = 4, ReliefCost = 3, Jitter = 8;

    // A target this near to one that failed would fail too.
    private const int FailureRadius = 14;

    // The chance that a lane seeks another street, to which half the density is added. It looks so far, in blocks, at
    // anything that is not behind it, and takes a link of so many corners.
    private const double ThroughChance = 0.45, LookAhead = 46, Ahead = 0.05;
    private const int LongestLink = 23;

    // Otherwise it runs on for about two houses, bending away from the centre.
    private const double SpurLength = 16, SpurReach = 24, Outwardness = 0.7;

    private readonly Land land = network.Land;
    private readonly Router router = roads.Router;
    private readonly List<Vec2> failures = [];

    public void Lay(double radius, bool beyondWall = false)
    {
        router.Forget();
        Func<Vec2, bool> within = beyondWall || !extent.IsWalled
            ? point => point.DistanceTo(site.Centre) <= radius + Swing
            : point => extent.IsWithinWall(point + ((point - site.Centre).Unit * WallRoom));
        for (int i = 0; i < MostLanes && FindUnserved(radius, within) is { } target; i++)
        {
            if (roads.ToNetwork(target, default, within) is not { Count: > 2 } line || !LayLane(line, within))
            {
                failures.Add(target);
            }
        }
    }

    private Vec2? FindUnserved(double radius, Func<Vec2, bool> within)
    {
        (Vec2? best, double least) = (null, double.MaxValue);
        for (int node = 0; node < router.NodeCount; node++)
        {
            Vec2 point = router.PointOf(node);
            double distance = point.DistanceTo(site.Centre);
            if (router.ToStreet(node) < LaneSpacing || distance > radius || distance >= least || !within(point)
                || router.Relief(node) is not (int relief and <= RoughestTarget) || land.Owner[land.Cell(point)] != 0
                || IsNearFailure(point))
            {
                continue;
            }

            double cost = distance + (ReliefCost * relief) + (Jitter * site.Noise.White(point.CellX, point.CellZ));
            (best, least) = cost < least ? (point, cost) : (best, least);
        }

        return best;
    }

    private bool IsNearFailure(Vec2 point) => failures.Exists(failure => failure.DistanceTo(point) < FailureRadius);

    // A lane goes on through the land that it was sent to: to another street if one lies ahead, and otherwise some way farther.
    private bool LayLane(List<Vec2> line, Func<Vec2, bool> within)
    {
        Vec2 end = line[^1], heading = (end - line[^3]).Unit;
        Rng rng = site.Stream("lane", land.Cell(end));
        if (rng.Chance(ThroughChance + (site.Type.Density / 2)) && StreetAhead(end, heading) is { } junction
            && router.Route(end, heading, roads.Toward(junction), within) is { Count: <= LongestLink } link
            && roads.Lay([.. line, .. link.Skip(1), junction], StreetKind.Lane, isThrough: true) is not null)
        {
            return true;
        }

        Vec2 aim = (heading + ((end - site.Centre).Unit * Outwardness)).Unit;
        List<Vec2> spur = router.Route(
            end, heading, node => SpurLength - (router.PointOf(node) - end).Dot(aim),
            point => point.DistanceTo(end) < SpurReach && within(point), orNearest: true) ?? [];
        return (roads.Lay([.. line, .. spur.Skip(1)], StreetKind.Lane) ?? roads.Lay(line, StreetKind.Lane)) is not null;
    }

    private Vec2? StreetAhead(Vec2 from, Vec2 heading)
    {
        (Vec2? best, double least) = (null, LookAhead);
        foreach (Vec2 point in network.Streets.SelectMany(street => street.Points))
        {
            double distance = point.DistanceTo(from);
            if (distance < least && (point - from).Dot(heading) > Ahead * distance
                && land.Use[land.Cell(point)] == LandUse.Street && land.IsDry(land.Cell(point)))
            {
                (best, least) = (point, distance);
            }
        }

        return best;
    }
}

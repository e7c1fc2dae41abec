using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Streets;

/// <summary>Has streets routed and paved between the places that a layout names.</summary>
internal sealed class RoadBuilder(Site site, Extent extent, StreetNetwork network)
{
    /// <summary>Streets keep this far from the edge of the map, which leaves room for their banks.</summary>
    public const int EdgeRoom = 8;

    // A little more than the lattice's stride, so that some node is always near enough.
    private const double Arrival = 3.2;

    // How far a street runs straight from the square, into a gate, up to a door and onto a jetty.
    private const int LeadOut = 5, GateLead = 6, DoorLead = 4, JettyLead = 3;

    // A road out reaches this far past the houses, to have fields along it, and may overshoot a little to get round something.
    private const double RoadRadii = 1.25, RoadBeyond = 22, Overshoot = 5;

    // It aims within this many turns of straight ahead, and must make most of its way along that aim.
    private const double AimScatter = 0.16, AlongAim = 0.85;

    // In corners of the route. A shorter road is a stub, and a longer lane to a jetty a detour.
    private const int ShortestRoad = 4, LongestJettyLane = 15;
    private const int JettyWidth = 3;

    // About the length of one bend.
    private const double WhimScale = 15;

    public Router Router { get; } =
        new(network.Land, point => site.Noise.Smooth(point.X, point.Z, WhimScale), extent.Centrality, site.Budget);

    /// <summary>Sends roads from the sides of the square into the country, and says how many got anywhere.</summary>
    public int LayRoads(Func<Direction, Vec2> startOn)
    {
        int first = site.Stream("roads").Below(4), laid = 0;

        // Opposite sides first, so that two roads make a way through.
        foreach (int turn in (ReadOnlySpan<int>)[0, 2, 1, 3])
        {
            Direction side = ((Direction)first).Clockwise(turn);
            laid += laid < site.Type.Roads && LayRoadOut(startOn(side), side) ? 1 : 0;
        }

        return laid;
    }

    /// <summary>Lays a road from a paved point toward the edge of the map.</summary>
    public bool LayRoadOut(Vec2 from, Direction side)
    {
        Rng rng = site.Stream("road", (int)side);
        Vec2 ahead = Vec2.Of(side), aim = Vec2.Bearing(((int)side / 4.0) + (AimScatter * (rng.Fraction() - 0.5)));
        double length = Math.Min(site.Type.Reach - EdgeRoom, (extent.Radius * RoadRadii) + RoadBeyond);
        double Remaining(int node)
        {
            Vec2 offset = Router.PointOf(node) - site.Centre;
            return Math.Max(length - offset.Length, (AlongAim * length) - offset.Dot(aim));
        }

        Router.Forget();
        List<Vec2>? line = Router.Route(
            from + (ahead * LeadOut), ahead, Remaining, point =>
                point.DistanceTo(site.Centre) <= length + Overshoot, orNearest: true);
        return line is { Count: >= ShortestRoad } && Lay([from, .. line], StreetKind.Road) is not null;
    }

    /// <summary>Lays a road between two paved points, which leaves the first and reaches the second with one heading.</summary>
    public bool LayRoad(Vec2 from, Vec2 to, Direction heading)
    {
        Vec2 ahead = Vec2.Of(heading);
        Router.Forget();
        List<Vec2>? line =
            Router.Route(from + (ahead * LeadOut), ahead, Toward(to - (ahead * GateLead)), point => !extent.IsBeyondWall(point));
        return line is not null && Keep(Lay([from, .. line, to - (ahead * 2), to], StreetKind.Road));
    }

    /// <summary>Lays a lane from the nearest street to a point, which it reaches straight on.</summary>
    public bool LayLaneTo(Vec2 to, Direction arriving)
    {
        Vec2 back = -Vec2.Of(arriving);
        Router.Forget();
        List<Vec2>? line = ToNetwork(to + (back * DoorLead), back, _ => true);
        return line is not null && Keep(Lay([.. line, to + back, to], StreetKind.Lane));
    }

    /// <summary>
    /// Lays a lane to a point on the shore and a jetty from there. If the jetty fails, the lane stays only if it is built on.
    /// </summary>
    public bool LayJetty(Vec2 landing, Vec2 end)
    {
        Vec2 back = (landing - end).Unit;
        Router.Forget();
        return ToNetwork(landing + (back * JettyLead), back, _ => true) is { Count: <= LongestJettyLane } line
            && Lay([.. line, landing + back, landing], StreetKind.Lane) is not null
            && Keep(Lay([landing, end], StreetKind.Jetty));
    }

    /// <summary>How far each node is from arriving at a point.</summary>
    public Func<int, double> Toward(Vec2 goal) => node => Router.PointOf(node).DistanceTo(goal) - Arrival;

    /// <summary>A line from the nearest street, by cost, to a point.</summary>
    public List<Vec2>? ToNetwork(Vec2 point, Vec2 heading, Func<Vec2, bool> within)
    {
        List<Vec2>? line = Router.Route(point, heading, node => Router.ToStreet(node) - Arrival, within);
        line?.Add(Router.NearestStreet(Router.NodeAt(line[^1])));
        line?.Reverse();
        return line;
    }

    /// <summary>Rounds a line's corners and paves it. Null if that cannot be done.</summary>
    public Street? Lay(List<Vec2> corners, StreetKind kind, bool isThrough = false)
    {
        int width =
            kind switch { StreetKind.Road => site.Type.RoadWidth, StreetKind.Lane => site.Type.LaneWidth, _ => JettyWidth };
        var street = new Street(Curve.Resample(Curve.Smooth(corners)), width, kind) { IsThrough = isThrough };
        if (!network.Lay(street))
        {
            return null;
        }

        Router.Note(street);
        return street;
    }

    private static bool Keep(Street? street)
    {
        street?.Use(street.Points.Count - 1);
        return street is not null;
    }
}

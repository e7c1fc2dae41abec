using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>
/// Joins a site's gates to its settlement, or to each other. A gate that can be joined to nothing gets a road as far as the land
/// allows, with something at its end.
/// </summary>
internal sealed class Highways
{
    // Each column that the search looks at costs a survey, so it is greedier than in a settlement, and tries the columns on
    // the straight way before those of wider strips. A road and its banks need this much room in them.
    private const double Haste = 3.2;
    private const int Room = 5;
    private static readonly int[] Strips = [Room + 3, 28, 200];

    // About the length of one bend.
    private const double WhimScale = 30;

    // A road that ends does so before the edge of its land, which its aim may lie on.
    private const double Arrival = 3.2, ShortOfAim = 14;

    // A road is level for so many cells inside its gate, which leaves room for a seam's steps, and runs straight for a few more.
    private const int Landing = Seam.HighestStep + 1, Lead = 3;

    // Half a bridge, since the other side builds the rest; and the deepest cut or highest fill at a gate.
    private const int LongestSpan = 18, Earthwork = 8;

    // Another road can join at every so many cells, but not so near a gate.
    private const int JoinStride = 3, Unjoinable = 10;

    private readonly Site site;
    private readonly Extent extent;
    private readonly StreetNetwork network;
    private readonly LandEditor land;
    private readonly SettlementType type;
    private readonly Router router;
    private readonly RoadEnds ends;
    private readonly List<RoadGate> opened = [];
    private readonly List<int> junctions = [];

    public Highways(Site site, Extent extent, ParcelMap parcels, SettlementType type)
    {
        (this.site, this.extent, network, land, this.type) = (site, extent, parcels.Streets, parcels.Streets.Land, type);
        router = new Router(land, point => site.Noise.Smooth(point.X, point.Z, WhimScale), _ => 0, site.Budget) { Haste = Haste };
        ends = new RoadEnds(site, parcels, type);
    }

    /// <summary>The gates that are paved.</summary>
    public IReadOnlyList<RoadGate> Gates => opened;

    /// <summary>The cells where a road leaves the settlement or another road.</summary>
    public IReadOnlyList<int> Junctions => junctions;

    /// <summary>A site's land before anything is laid out, with the way in from each gate kept free.</summary>
    public static ParcelMap Begin(Site site)
    {
        var land = new LandEditor(site.Map);
        foreach (RoadGate gate in site.Request.Roads?.Gates ?? [])
        {
            foreach (int cell in land.Cells(Approach(land, gate)))
            {
                land.Reserve(cell, LandUse.Forecourt);
            }

            KeepBeyond(land, gate);
        }

        return new ParcelMap(new StreetNetwork(land));
    }

    /// <summary>Leads each gate to the settlement, so that the way from one to another goes through it.</summary>
    /// <param name="exits">The ends of its roads.</param>
    /// <param name="streets">Where else a road may join it, if it can reach no exit.</param>
    public void LeadIn(IReadOnlyList<RoadGate> gates, List<Vec2> exits, List<Vec2> streets)
    {
        List<Vec2> goals = [.. exits];
        Finish([.. Open(gates).Where(stub => !Join(stub, goals) && !Join(stub, streets, also: goals))]);
    }

    /// <summary>Joins the gates to each other, and a settlement to them by a spur.</summary>
    /// <param name="spurs">The places that the spur may start from, the best first.</param>
    public void LeadPast(IReadOnlyList<RoadGate> gates, List<Vec2> spurs)
    {
        List<Stub> stubs = Open(gates);
        List<Vec2> roads = [];
        List<Stub> alone = Pair(stubs, roads);
        bool isReached = spurs.Exists(start => Join(new Stub([start], default, null), roads));
        List<Vec2> goals = isReached ? roads : [.. spurs];
        Finish([.. alone.Where(stub => !Join(stub, goals))]);
    }

    // What is built on the pretended land would be cut off, so it stays taken.
    private static void KeepBeyond(LandEditor land, RoadGate gate)
    {
        foreach (int cell in land.Cells(land.RectOf(gate.BeyondBox)))
        {
            land.Reserve(cell, LandUse.Forecourt);
            land.Give(cell, Land.CommonOwner);
        }
    }

    private static Rect Apron(Land land, RoadGate gate) =>
        Rect.Around(land.PointOf(land.CellAt(gate.At)), 0).Grow(gate.Outward, 2, Landing, RoadGate.HalfWidth, RoadGate.HalfWidth);

    private static Rect Approach(Land land, RoadGate gate) =>
        Rect.Around(land.PointOf(land.CellAt(gate.At)), 0).Grow(gate.Outward, 2, Landing + Lead + Room, Room, Room);

    private void Finish(List<Stub> unjoined)
    {
        foreach (Stub stub in Pair(unjoined, []))
        {
            List<Vec2> aim = [stub.Gate!.Aim - new Vec2(land.MinX, land.MinZ)];
            router.Forget();
            Func<int, double> toAim = Toward(aim);
            List<Vec2> line = router.Route(
                stub.Start, stub.Heading, node => toAim(node) - ShortOfAim, Within(stub, aim, Strips[1]), orNearest: true) ?? [];

            // The last stretch is the likeliest to be too steep.
            Street? road = null;
            for (int count = line.Count; road is null && count >= 0; count = count == 0 ? -1 : count / 2)
            {
                road = Lay([.. stub.Points, .. line[..count]]);
            }

            if (road is null || !ends.Close(road))
            {
                Shut(stub.Gate);
            }
        }
    }

    // A few paved cells that lead nowhere are worse than none, and in a cutting they are a pit.
    private void Shut(RoadGate gate)
    {
        foreach (int cell in land.Cells(Apron(land, gate)))
        {
            land.Release(cell);
        }

        KeepBeyond(land, gate);
        opened.Remove(gate);
    }

    /// <summary>Joins each stub to the roads so far or to another stub, and gives those that stay alone.</summary>
    private List<Stub> Pair(List<Stub> stubs, List<Vec2> roads)
    {
        List<Stub> alone = [];
        foreach (Stub stub in stubs.Where(stub => !Join(stub, roads)))
        {
            if (alone.Find(other => Join(stub, [other.Start], roads, other)) is { } partner)
            {
                alone.Remove(partner);
            }
            else
            {
                alone.Add(stub);
            }
        }

        return alone;
    }

    /// <param name="also">Learns where the new road can be joined; without it, the goals do.</param>
    /// <param name="partner">The stub that the one goal belongs to.</param>
    private bool Join(Stub stub, List<Vec2> goals, List<Vec2>? also = null, Stub? partner = null)
    {
        foreach (int strip in goals.Count == 0 ? [] : Strips)
        {
            router.Forget();
            if (router.Route(stub.Start, stub.Heading, Toward(goals), Within(stub, goals, strip)) is not { } line)
            {
                continue;
            }

            Vec2 goal = goals.MinBy(point => point.DistanceTo(line[^1]));
            if (Lay([.. stub.Points, .. line, .. partner?.Points.Reverse() ?? [goal]]) is { } road)
            {
                road.Use(road.Points.Count - 1);
                junctions.AddRange(partner is null ? [land.Cell(goal)] : []);
                (also ?? goals).AddRange(road.Points.Skip(Unjoinable).SkipLast(Unjoinable)
                    .Where((point, i) => i % JoinStride == 0 && land.IsDry(land.Cell(point))));
                return true;
            }
        }

        return false;
    }

    private Func<int, double> Toward(List<Vec2> goals) => node =>
    {
        (Vec2 point, double nearest) = (router.PointOf(node), double.MaxValue);
        foreach (Vec2 goal in goals)
        {
            nearest = Math.Min(nearest, goal.DistanceTo(point));
        }

        return nearest - Arrival;
    };

    private Func<Vec2, bool> Within(Stub stub, List<Vec2> goals, int strip)
    {
        Vec2 goal = goals.MinBy(point => point.DistanceTo(stub.Start));
        HashSet<ChunkColumn> columns = [];
        foreach (Vec2 point in Curve.Resample([stub.Start, goal]).Where((_, i) => i % Room == 0).Append(goal))
        {
            columns.UnionWith(ChunkColumn.Under(land.World(Rect.Around(point, strip), 0, 1)));
        }

        bool Has(Vec2 point, int dx, int dz) =>
            columns.Contains(ChunkColumn.At(land.MinX + point.CellX + dx, land.MinZ + point.CellZ + dz));
        return point => Has(point, -Room, -Room) && Has(point, Room, -Room) && Has(point, -Room, Room) && Has(point, Room, Room)
            && !extent.IsWithinWall(point);
    }

    // No house lines it: a field or a lane that far out would cost survey.
    private Street? Lay(List<Vec2> corners)
    {
        int frontages = network.Frontages.Count;
        var road = new Street(Curve.Resample(Curve.Smooth(corners)), type.RoadWidth, StreetKind.Highway) { IsHighway = true };
        bool isLaid = network.Lay(road);
        network.Frontages.RemoveRange(frontages, network.Frontages.Count - frontages);
        return isLaid ? road : null;
    }

    private List<Stub> Open(IReadOnlyList<RoadGate> gates) => [.. gates.Select(Open).OfType<Stub>()];

    private Stub? Open(RoadGate gate)
    {
        foreach (int cell in land.Cells(Approach(land, gate)))
        {
            if (land.Use[cell] == LandUse.Forecourt && land.Owner[cell] != Land.CommonOwner)
            {
                land.Release(cell);
            }
        }

        Vec2 at = land.PointOf(land.CellAt(gate.At)), inward = -Vec2.Of(gate.Outward);
        Rect apron = Apron(land, gate);
        foreach (int cell in land.Cells(apron))
        {
            if (land.Use[cell] is not (LandUse.Free or LandUse.Forecourt) || !land.IsOpen(cell) || gate.At.Y < land.Floor(cell)
                || Math.Abs(land.Surface(cell) - gate.At.Y) > Earthwork)
            {
                return null;
            }
        }

        // A gate in open water would be a piece of bridge that touches no shore.
        if (Enumerable.Range(0, LongestSpan).Select(step => at + (inward * step)).TakeWhile(land.Holds)
            .All(point => land.IsWet(land.Cell(point))))
        {
            return null;
        }

        int lead = Enumerable.Range(Landing + Lead, LongestSpan - Landing)
            .FirstOrDefault(step => land.Measure(Rect.Around(at + (inward * step), 2)) is not null, Landing + Lead);
        network.PaveApron(apron, gate.At.Y, StreetKind.Highway);
        opened.Add(gate);
        return new Stub([at, at + (inward * Landing), at + (inward * (lead - 2))], inward, gate) { Start = at + (inward * lead) };
    }

    /// <summary>The first straight stretch of a road, and where the search for the rest begins.</summary>
    private sealed record Stub(Vec2[] Points, Vec2 Heading, RoadGate? Gate)
    {
        public Vec2 Start { get; init; } = Points[^1];
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>
/// Stands a signpost at each junction of the roads between settlements,
/// and a wayside shrine where one crosses a border or a settlement's bounds.
/// </summary>
internal sealed class Waymarks(Landscape landscape, Props props)
{
    // A mark stands within this distance of its place. An arm points to where its way is after so many steps.
    private const int Beside = 5, Pointing = 9;

    // Junctions nearer than this share a post.
    private const int LeastApart = 8;

    private static readonly int[] StepsBack = [2, 2 + Beside, 2 + (2 * Beside)];
    private static readonly Vec2[] Bearings = [.. Enumerable.Range(0, 8).Select(arm => Vec2.Bearing(arm / 8.0))];

    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;

    /// <summary>Gives the arms that are left blank.</summary>
    public List<SignArm> Paint()
    {
        foreach (RoadGate gate in landscape.Layout.Gates)
        {
            // No plan knows whether the next has a road: its land may allow none, or be older than the roads. In a cutting or
            // on a bank the nearest place may lie some way back; far out on a bridge there is none, and that end is washed out.
            Vec2 at = land.PointOf(land.CellAt(gate.At));
            _ = StepsBack.Select(back => at - (Vec2.Of(gate.Outward) * back)).Where(land.Holds)
                .SelectMany(inside => PlacesNear(land.Cell(inside)))
                .Any(cell => props.Place(Spot.Waystone, cell, gate.Outward.Opposite()));
        }

        List<SignArm> blank = [];
        List<int> signed = [];
        foreach (int junction in landscape.Layout.Junctions)
        {
            if (signed.TrueForAll(other => land.PointOf(other).DistanceTo(land.PointOf(junction)) >= LeastApart)
                && PlacesNear(junction).FirstOrDefault(-1) is >= 0 and int post)
            {
                signed.Add(junction);
                Sign(junction, post, blank);
            }
        }

        return blank;
    }

    /// <summary>Those on the borders of the region, with the style's steps.</summary>
    public List<Seam> Seams() =>
    [
        .. landscape.Layout.Gates.Where(gate => gate.IsBorder).Select(gate => new Seam(
            gate.At, gate.Outward, canvas[canvas.Pick(Role.LaneStairs, 0, gate.Outward)].Code,
            canvas[canvas.Pick(Role.Retaining, 0)].Code)),
    ];

    private IEnumerable<int> PlacesNear(int middle)
    {
        List<int> cells = [];
        foreach (int cell in land.Cells(land.RectAround(middle, Beside)))
        {
            Int3 at = land.World(cell, 0);
            if (landscape.IsVacant(cell) && Math.Abs(land.Level(cell) - land.Level(middle)) <= 2
                && !landscape.Layout.Gates.Any(gate => gate.Beyond.Contains(at.X, at.Z)))
            {
                cells.Add(cell);
            }
        }

        return cells.OrderBy(cell => land.PointOf(cell).DistanceTo(land.PointOf(middle)));
    }

    private void Sign(int junction, int post, List<SignArm> blank)
    {
        Dictionary<int, (int Walked, int First)> ways = WaysFrom(junction);
        int ArmOf(int goal) => Enumerable.Range(0, 8)
            .MaxBy(arm => Bearings[arm].Dot(land.PointOf(ways[goal].First) - land.PointOf(junction)));
        var arms = EntityData.Of(Enumerable.Range(0, 8).Select(arm => KeyValuePair.Create(SignArm.FieldOf(arm), (object)"")));
        HashSet<int> taken = [];
        int meetingPoint = landscape.Layout.MeetingPoint;
        if (!landscape.Site.Type.Traits.IsRoad && ways.TryGetValue(meetingPoint, out var home) && taken.Add(ArmOf(meetingPoint)))
        {
            arms = arms.With(SignArm.FieldOf(ArmOf(meetingPoint)), SignArm.Text(landscape.Site.Name, home.Walked));
        }

        Int3 at = land.World(post, land.Level(post) + 1);
        foreach (RoadGate gate in landscape.Layout.Gates.Where(
            gate => gate.Toward.Length > 0 && ways.ContainsKey(land.CellAt(gate.At))))
        {
            int goal = land.CellAt(gate.At);
            blank.AddRange(taken.Add(ArmOf(goal)) ? [new SignArm(at, ArmOf(goal), gate.Toward, gate.At, ways[goal].Walked)] : []);
        }

        landscape.Stand(post, canvas.NumberOf(canvas[canvas.Pick(Role.Signpost, 0)] with { Entity = arms.With("color", 0) }));
        landscape.Crest[post] = (short)(at.Y + 1);
    }

    /// <summary>
    /// For each cell that can be reached over paving and through gatehouses: how far it is, and where the way first goes.
    /// </summary>
    private Dictionary<int, (int Walked, int First)> WaysFrom(int start)
    {
        Dictionary<int, (int Walked, int First)> ways = new() { [start] = (0, start) };
        for (Queue<int> open = new([start]); open.TryDequeue(out int cell);)
        {
            (int walked, int first) = ways[cell];
            foreach (int next in land.Around.Select(offset => cell + offset).Where(IsWay))
            {
                if (ways.TryAdd(next, (walked + 1, walked < Pointing ? next : first)))
                {
                    open.Enqueue(next);
                }
            }
        }

        return ways;
    }

    private bool IsWay(int cell) =>
        land.IsPaved(cell) || (land.Use[cell] == LandUse.Building && landscape.Layout.Parcels[land.Owner[cell] - 1].AbutsPaving);
}

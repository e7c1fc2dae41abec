using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.World;

namespace GBBG.Cli.Regions;

/// <param name="Kind">A <c>building</c>, a <c>jetty</c>, or a <c>gate</c> beyond which no road goes on.</param>
internal sealed record Ending(string Kind, Box Box, string? Grammar = null);

/// <summary>The roads of many plans, joined into whole ones, and the settlements that they connect.</summary>
internal sealed class RoadMap
{
    private readonly IReadOnlyList<Sheet> sheets;
    private readonly Dictionary<Int3, Joint> joints;

    public RoadMap(IReadOnlyList<Sheet> sheets)
    {
        this.sheets = sheets;
        joints = Joint.Among(sheets.Select(sheet => sheet.Plan).OfType<SettlementPlan>());
        Roads = Join([.. sheets.SelectMany(sheet => sheet.Plan?.Streets ?? []).Where(street => street.IsHighway)
            .Select(street => street.Path)]);
    }

    /// <summary>Each as the cells that a walker stands in, from a settlement, a junction or an ending to the next.</summary>
    public IReadOnlyList<IReadOnlyList<Int3>> Roads { get; }

    /// <summary>Where roads end, other than at a settlement or a junction. The edge of the map is such a place.</summary>
    public IEnumerable<Ending> Endings => sheets.Select(sheet => sheet.Plan).OfType<SettlementPlan>().SelectMany(plan =>
        plan.Buildings.Where(_ => plan.IsRoad).Select(building => new Ending("building", building.Box, building.Grammar))
            .Concat(plan.Streets.Where(street => street is { IsHighway: true, IsJetty: true })
                .Select(jetty => new Ending("jetty", Box.Between(jetty.Path[0], jetty.Path[^1]))))
            .Concat(plan.Gates.Where(gate => !joints.ContainsKey(gate.At))
                .Select(gate => new Ending("gate", Box.Cell(gate.At)))));

    /// <summary>The settlements from which one can walk by road to another of those given.</summary>
    public List<Sheet> Connected(IReadOnlyList<Sheet> settlements)
    {
        // Sets of paving blocks that are joined, each known by one of them.
        Dictionary<Int3, Int3> parents = [];
        Int3 Root(Int3 at) => parents.TryGetValue(at, out Int3 parent) && parent != at ? parents[at] = Root(parent) : at;
        void Unite(Int3 one, Int3 other) => parents[Root(one)] = Root(other);
        foreach (SettlementPlan plan in sheets.Select(sheet => sheet.Plan).OfType<SettlementPlan>())
        {
            foreach (PlannedStreet street in plan.Streets.Where(street => street.IsHighway))
            {
                street.Path.ToList().ForEach(at => Unite(at, street.Path[0]));
            }

            foreach (Int3 at in plan.IsRoad ? []
                : plan.Streets.Where(street => !street.IsHighway).SelectMany(street => street.Path))
            {
                Unite(at, plan.Centre);
            }

            if (!plan.IsRoad)
            {
                Unite(plan.Centre + Direction.Down.Step(), plan.Centre);
            }
        }

        joints.Values.ToList().ForEach(joint => Unite(joint.Gate.At, joint.Other.At));
        ILookup<Int3, Sheet> networks = settlements.ToLookup(sheet => Root(sheet.Plan!.Centre));
        return [.. settlements.Where(sheet => networks[Root(sheet.Plan!.Centre)].Count() > 1)];
    }

    private List<IReadOnlyList<Int3>> Join(List<IReadOnlyList<Int3>> pieces)
    {
        ILookup<Int3, IReadOnlyList<Int3>> byEnd = pieces.SelectMany(piece => new[] { (piece[0], piece), (piece[^1], piece) })
            .ToLookup(end => end.Item1, end => end.piece);
        HashSet<IReadOnlyList<Int3>> used = [];
        List<IReadOnlyList<Int3>> roads = [];
        foreach (IReadOnlyList<Int3> first in pieces.Where(used.Add))
        {
            List<Int3> road = [.. first];
            for (int end = 0; end < 2; end++, road.Reverse())
            {
                while (joints.TryGetValue(road[^1], out Joint? joint)
                    && byEnd[joint.Other.At].FirstOrDefault(used.Add) is { } next)
                {
                    int seam = road.Count;
                    road.AddRange(next[0] == joint.Other.At ? next : next.Reverse());
                    for (int step = 0; step < Seam.HighestStep && seam + step < road.Count && step < seam; step++)
                    {
                        road[seam - 1 - step] = joint.Raise(road[seam - 1 - step]);
                        road[seam + step] = joints[joint.Other.At].Raise(road[seam + step]);
                    }
                }
            }

            roads.Add(road.ConvertAll(paving => paving + Direction.Up.Step()));
        }

        return roads;
    }
}

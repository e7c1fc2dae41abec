using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.World;

/// <summary>Plans a site as world generation does: its settlement with its roads, or the roads alone.</summary>
/// <param name="lifeAt">The settings for a settlement that is planned at a place.</param>
internal sealed class SitePlans(Content content, ModConfig config, Func<Int3, LifeSettings> lifeAt)
{
    /// <summary>
    /// The columns that a stretch of road may survey. With its doorways and the column that bears the survey out, that is fewer
    /// than a village's site may.
    /// </summary>
    public const int RoadSurvey = 27;

    // The first settlement that players find should be more than a hamlet, unless a pack has done away with villages.
    private const string SpawnType = "village";

    /// <summary>
    /// Null if the land holds nothing. All the candidates share one budget, since one column waits for them all.
    /// </summary>
    public SettlementPlan? Plan(VillageSite site, ITerrain terrain, IEnumerable<CandidateSite> candidates, PlanningBudget budget)
    {
        RoadRequest? roads = RoadsOf(site, terrain);
        ITerrain land = roads is null ? terrain
            : new OwnLand(terrain, site, roads.Gates, site.IsRoad ? RoadSurvey : int.MaxValue);
        SettlementRequest Complete(SettlementRequest request) => request with
        {
            Life = lifeAt(new Int3(request.X, terrain.SeaLevel, request.Z)),
            Obstacles = site.Obstacles,
            DisabledGrammars = config.DisabledGrammars,
            DisabledTypes = config.DisabledTypes,
            Roads = roads,
        };

        SettlementPlan? plan = Settlements(site, candidates).TakeWhile(_ => !budget.IsSpent)
            .Select(request => SettlementPlanner.Plan(content, land, Complete(request) with { Budget = budget }))
            .FirstOrDefault(found => found is not null);
        if (plan is not null || roads is not { Gates: [{ At: var first }, ..] })
        {
            return plan;
        }

        // The roads get a budget of their own, so that a settlement which has spent all of its own leaves no gap in them.
        var road = new SettlementRequest(first.X, first.Z, site.Candidates[0].Seed) { Type = RoadRequest.Type };
        return SettlementPlanner.Plan(content, land, Complete(road) with { Budget = site.IsRoad ? budget : null });
    }

    private IEnumerable<SettlementRequest> Settlements(VillageSite site, IEnumerable<CandidateSite> candidates)
    {
        bool IsOn(string name) => !config.DisabledTypes.Contains(name);
        string? usual = site.NearSpawn && content.FindType(SpawnType) is { Weight: > 0 } && IsOn(SpawnType) ? SpawnType : null;
        IEnumerable<string?> types = site.Types.Where(name => content.FindType(name) is not null && IsOn(name));
        types = site.IsRoad || site.Types.Count > 0 ? types : [usual];
        IEnumerable<SettlementRequest> choosy = candidates.SelectMany(
            _ => types, (candidate, type) =>
                candidate.Request with { Type = type, Ruin = site.Ruin, IsAbandoned = site.IsAbandoned });
        return choosy.Concat(site.NearSpawn ? choosy.Select(request => request with { Choosy = false }) : []);
    }

    private RoadRequest? RoadsOf(VillageSite site, ITerrain terrain)
    {
        // A road that can be joined to no other heads for the middle of a site, or for the far end of a stretch.
        Vec2 AimOf(Doorway doorway) => site.IsRoad && site.Doorways.FirstOrDefault(other => other != doorway) is { } far
            ? new Vec2(far.Places[0].X, far.Places[0].Z)
            : RoadNetwork.MiddleOf(site);
        List<RoadGate> gates =
        [
            .. from doorway in content.FindType(RoadRequest.Type) is { Traits.IsRoad: true } ? site.Doorways : []
               let gate = doorway.GateIn(terrain)
               where gate is not null
               select gate with { Aim = AimOf(doorway) },
        ];
        return gates.Count == 0 ? null : new RoadRequest(gates, Rect.Under(site.Limit), site.Towns);
    }
}

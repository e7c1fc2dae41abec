using GBBG.Cli.Sandbox;
using GBBG.Core.Audit;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.World;

namespace GBBG.Cli.Regions;

/// <summary>What is kept of one site's plan. Its blocks are not, since a map may have thousands of sites.</summary>
/// <param name="Plan">Null if the site holds nothing. Of its blocks, it has only those near its gates.</param>
/// <param name="Surveyed">The chunk columns that planning it took.</param>
internal sealed record Sheet(VillageSite Site, SettlementPlan? Plan, int Surveyed, IReadOnlyList<Breach> Breaches)
{
    public bool IsSettled => Plan is { IsRoad: false };
}

/// <summary>Picks and plans the sites of an endless world as the mod does.</summary>
internal sealed class Atlas(Content content, ModConfig config, long seed)
{
    // No window comes near the spawn or the world's edge.
    private const int Far = 1 << 20;

    private readonly SitePicker picker = new(
        new WorldShape(seed, new Int3(-Far / 2, 0, -Far / 2), new Box(Int3.One * -Far, Int3.One * Far)), config, content);

    private readonly SitePlans plans = new(content, config, _ => config.Life);

    public Wilds Land { get; } = new(seed);

    public IReadOnlyList<VillageSite> SitesIn((int X, int Z) region) => picker.In(region);

    /// <param name="audits">Whether its finished blocks are checked before they are dropped.</param>
    public Sheet Plan(VillageSite site, bool audits)
    {
        SandboxTerrain land = Land.Around(site.Candidates[0].X, site.Candidates[0].Z);
        var counted = new Counted(land);
        if (plans.Plan(site, counted, site.Candidates, new PlanningBudget()) is not { } plan)
        {
            return new Sheet(site, null, counted.Columns.Count, []);
        }

        var request = new SettlementRequest(0, 0, 0) { Life = config.Life, DisabledGrammars = config.DisabledGrammars };
        IReadOnlyList<Breach> breaches = audits ? RoadAudit.Of(plan, land, content, request) : [];
        return new Sheet(site, RoadAudit.NearGates(plan), counted.Columns.Count, breaches);
    }

    /// <summary>What is wrong where two plans' roads meet.</summary>
    public IEnumerable<Breach> AuditJoints(IReadOnlyList<Sheet> sheets) =>
        RoadAudit.OfJoints(
            [.. sheets.Select(sheet => sheet.Plan).OfType<SettlementPlan>()], Land.Around(0, 0), content.Grammars.Blocks);

    private sealed class Counted(ITerrain terrain) : ITerrain
    {
        public HashSet<ChunkColumn> Columns { get; } = [];

        public int SeaLevel => terrain.SeaLevel;

        public int MaxHeight => terrain.MaxHeight;

        public TerrainColumn? At(int x, int z)
        {
            Columns.Add(ChunkColumn.At(x, z));
            return terrain.At(x, z);
        }

        public Climate ClimateAt(int x, int z) => terrain.ClimateAt(x, z);

        public string RockAt(int x, int z) => terrain.RockAt(x, z);

        public string? CoverAt(int x, int z) => terrain.CoverAt(x, z);
    }
}

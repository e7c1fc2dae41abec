using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>Lone sites, compounds, and where they come.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class LandmarkTests
{
    private const string File = "t:config/settlements/x.json", Cottage = """buildings: [{ grammar: "cottage", required: 1 }]""";

    private static IEnumerable<string> Shipped => Country.Shipped.Types.Where(type => type.Rarity > 0).Select(type => type.Name);

    // A cone of 20 blocks at (0, 0), and the sea east of x = 100.
    private static Country Cape => new((x, z) =>
        new TerrainColumn(x > 100 ? 50 : 63 + (int)Math.Max(0, 20 - (double.Hypot(x, z) / 2.5)), Country.Water));

    [Test]
    public void EachPassesTheAuditInEachCondition([ValueSource(nameof(Shipped))] string type, [Range(0, 2)] int condition)
    {
        Country land = Country.Rolling(condition + 1, 16);
        SettlementRequest request = new SettlementRequest(0, 0, condition) { Type = type }.In((Condition)condition, null);
        SettlementPlan plan = SettlementPlanner.Plan(Country.Shipped, land, request);

        Assert.That(Auditor.Settlement(
            plan, land, Country.Shipped.Grammars.Blocks, Expectations.Of(plan, request, Country.Shipped)), Is.Empty);
        Assert.That(plan.Chronicle.Text, Does.Not.Contain("household").And.Not.Contain("{"));
    }

    [TestCase("", false)]
    [TestCase("square: 6, roads: 2, lamps: true, signs: true,", true)]
    public void ALoneSiteHasOnlyWhatItAsksFor(string keys, bool hasAll)
    {
        SettlementPlan plan = Country.Plain().Plan("t:x", 1, Country.With((File, $"{{ layout: 'lone', {keys} {Cottage} }}")));
        string[] outside =
            [.. BlockGrid.Of(plan.Structure).Cells().Where(cell => !plan.Buildings[0].Box.Contains(cell.Position))
                .Select(cell => cell.State.Code)];

        Assert.That(
            new[]
            {
                plan.Streets.Count > 0, plan.Columns.Count(column => column.Use == ColumnUse.Square) > 9,
                outside.Any(code => code.Contains("lantern") || code.Contains("torch")),
                outside.Any(code => code.Contains("sign-ground")),
            },
            Has.All.EqualTo(hasAll));
    }

    [Test]
    public void ACompoundsWallIsClosedButForItsGate(
        [Values("", """wall: { grammar: "sites/curtain" },""")] string wall, [Range(1, 3)] int seed)
    {
        Content content = Country.With((File, $$"""
            { layout: "compound", {{wall}} minBuildings: 3, buildings: [{ grammar: "cottage", zone: "inside", required: 2 },
              { grammar: "granary", zone: "outside", required: 1 }] }
            """));
        Country land = Country.Rolling(seed, 12);
        var request = new SettlementRequest(0, 0, seed) { Type = "t:x" };
        SettlementPlan plan = SettlementPlanner.Plan(content, land, request);
        var blocks = BlockGrid.Of(plan.Structure);

        // From the court, over every column that is no wall and no street.
        HashSet<(int X, int Z)> reached = [(plan.Centre.X, plan.Centre.Z)];
        for (Queue<(int X, int Z)> open = new(reached); open.TryDequeue(out var at) && reached.Count < 9000;)
        {
            foreach (Int3 next in Directions.Horizontal.ToArray().Select(side => new Int3(at.X, 0, at.Z) + side.Step()))
            {
                bool isWall =
                    plan.Buildings.Any(one => one.Kind == "defence" && one.Box.Contains(next with { Y = one.Box.Min.Y }))
                    || (plan.ColumnAt(next.X, next.Z) is { Use: ColumnUse.Wall } column && column.Level > plan.Centre.Y + 2);
                if (!isWall && plan.ColumnAt(next.X, next.Z)?.Use != ColumnUse.Street && reached.Add((next.X, next.Z)))
                {
                    open.Enqueue((next.X, next.Z));
                }
            }
        }

        Assert.That(plan.Buildings.Where(one => one.Kind != "defence")
            .Select(one => (one.Grammar, reached.Contains((one.Box.Min.X, one.Box.Min.Z)))),
            Is.EquivalentTo([("gbbg:cottage", true), ("gbbg:cottage", true), ("gbbg:granary", false)]));
        Assert.That(Auditor.Settlement(plan, land, content.Grammars.Blocks, Expectations.Of(plan, request, content)), Is.Empty);
    }

    [TestCase("temperature: [5, 15], rainfall: [0.5, 1], forest: [0.5, 1]", 60, true)]
    [TestCase("temperature: [15, 30]", 60, false)]
    [TestCase("rainfall: [0, 0.2]", 60, false)]
    [TestCase("forest: [0, 0.2]", 60, false)]
    [TestCase("rocks: ['chalk', 'Granite']", 60, true)]
    [TestCase("rocks: ['chalk']", 60, false)]
    [TestCase("styles: ['temperate']", 60, true)]
    [TestCase("styles: ['arid']", 60, false)]
    [TestCase("height: [18, 99], prominence: [5, 99]", 10, true)]
    [TestCase("height: [18, 99]", -90, false)]
    [TestCase("prominence: [5, 99]", -90, false)]
    [TestCase("slope: [0.3, 1]", 20, true)]
    [TestCase("slope: [0.3, 1]", -120, false)]
    [TestCase("water: 'coast'", 70, true)]
    [TestCase("water: 'near'", 0, false)]
    [TestCase("water: 'none'", 0, true)]
    public void WorldGenerationKeepsToAConditionAndACommandWarnsOfIt(string site, int x, bool holds)
    {
        Content content = Country.With((File, $"{{ layout: 'lone', site: {{ {site} }}, {Cottage} }}"));
        var request =
            new SettlementRequest(x, 0, 1) { Type = "t:x", Limit = Box.Cell(new Int3(x, 0, 0)).Grow(new Int3(48, 0, 48)) };

        Assert.That(SettlementPlanner.Plan(content, Cape, request with { Choosy = true }) is not null, Is.EqualTo(holds));
        Assert.That(SettlementPlanner.Plan(content, Cape, request).Warnings.Select(warning => warning.Code),
            Is.EqualTo(holds ? [] : (string[])["PAG0618"]));
    }

    [Test]
    public void ATypeBringsItsOwnStyle() => Assert.That(
        Country.Plain().Plan("t:x", 1, Country.With(
            (File, $"{{ layout: 'lone', names: ['Old {{name}}'], site: {{ styles: ['own'] }}, {Cottage} }}"),
            ("t:config/styles/own.json", "{ extends: 'cold' }"))),
        Has.Property("Style").EqualTo("t:own").And.Property("Name").Match("^Old [A-Z]"));

    [Test]
    public void AVillageSiteDrawsOnlyFromTheTypesThatSuitItAndAreOn()
    {
        Content content = Country.With((File, $"{{ layout: 'lone', weight: 999, site: {{ water: 'coast' }}, {Cottage} }}"));
        string TypeAt(int x) => SettlementPlanner.Plan(
            content, Cape, new SettlementRequest(x, 0, 1) { Choosy = true, DisabledTypes = ["gbbg:town", "village"] }).Type;

        Assert.That((TypeAt(70), TypeAt(-200)), Is.EqualTo(("t:x", "hamlet")));
    }

    [TestCase("temperature: [45, 50]", "'temperature' can never hold, so no 't:x' will generate: it is never above 40")]
    [TestCase("rainfall: [0.8, 0.2]", "its least, 0.8, is above its greatest, 0.2")]
    [TestCase("height: [-9, -1]", "it is never below 0")]
    [TestCase("rocks: ['granit']", "did you mean 'granite'?")]
    [TestCase("styles: ['tropical'], temperature: [-20, 0]", "none of them is at home")]
    [TestCase("height: [0, 4], prominence: [9, 20]", "nothing stands higher")]
    [TestCase("slope: [1]", "'slope' must be [least, greatest]")]
    public void AConditionThatCanNeverHoldIsReported(string site, string message) => Assert.That(
        Country.With((File, $"{{ site: {{ {site} }}, {Cottage} }}")).Diagnostics.Single().Message, Does.Contain(message));

    [TestCase("wall: { grammar: 'sites/curtain' }", "only where it runs straight")]
    [TestCase("layout: 'lone', wall: {}", "needs another layout")]
    [TestCase("roads: 0", "'roads' must be from 1 to 4")]
    [TestCase("layout: 'lone', square: 1", "'square' must be from 3 to 16")]
    [TestCase("rarity: 0.5", "'rarity' must be from 1")]
    public void AKeyThatItsLayoutCannotUseIsRefused(string keys, string message) =>
        Assert.That(Country.With((File, $"{{ {keys}, {Cottage} }}")).Diagnostics.Single().Message, Does.Contain(message));

    [Test]
    public void LandmarksTakeOnlyTheLandAndTheSurveyThatVillagesLeave([Values(256, 400, 512, 900)] int spacing)
    {
        Dictionary<string, int> entries = [];
        for (int x = 0; x < 400; x++)
        {
            Box[] villages = [.. SiteGrid.InRegion(7, x, 3, spacing, 0.6).Select(site => site.Limit)];
            List<LandmarkSite> sites = LandmarkGrid.InRegion(7, (x, 3), Country.Shipped.Types, villages, spacing, 0.6);
            Box[] all = [.. villages, .. sites.Select(site => site.Site.Limit)];

            Assert.That(all.All(one => SiteGrid.LimitOf(x, 3).Contains(one) && all.Count(other => other.Overlaps(one)) == 1));
            Assert.That((37 * villages.Length) + sites.Sum(site => (Rect.Under(site.Site.Limit).Area / 1024) + 1),
                Is.AtMost(spacing < 512 ? 148 : 37));
            sites.SelectMany(site => site.Types).ToList().ForEach(name => entries[name] = entries.GetValueOrDefault(name) + 1);
        }

        Assert.That(entries.Keys, Is.EquivalentTo(Shipped));
        Assert.That(entries["shrine"], Is.GreaterThan(entries["monastery"]));
    }
}

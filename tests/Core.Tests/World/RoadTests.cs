using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Tests.Settlements;
using GBBG.Core.World;

namespace GBBG.Core.Tests.World;

internal sealed class RoadTests
{
    private static readonly SitePlans Plans = new(Country.Shipped, new ModConfig(), _ => new ModConfig().Life);

    [Test]
    public void EveryDoorwayHasItsLikeBeyondItAndNoColumnHasTwoOwners([Range(1, 6)] int seed)
    {
        const int Side = 5;
        List<VillageSite> sites = Sites(seed, Side);
        HashSet<Int3> crossings =
            [.. sites.SelectMany(site => site.Doorways).Where(one => one.IsBorder).Select(one => one.Places[0])];
        IEnumerable<Int3> beyond = sites.SelectMany(site => site.Doorways).Where(one => one.IsBorder)
            .Select(one => one.Places[0] + one.Outward.Step())
            .Where(at => at.X is >= 0 and < Side * 512 && at.Z is >= 0 and < Side * 512);
        IEnumerable<Int3> Inner(bool ofRoads) => sites.Where(site => site.IsRoad == ofRoads).SelectMany(site => site.Doorways)
            .Where(one => !one.IsBorder).Select(one => one.Places[0]);

        Assert.That(beyond, Is.Not.Empty.And.SubsetOf(crossings));
        Assert.That(Inner(ofRoads: true), Is.EquivalentTo(Inner(ofRoads: false)));
        Assert.That(sites.SelectMany(site => ChunkColumn.Under(site.Limit).Where(site.Holds)), Is.Unique);
    }

    [Test]
    public void OnOpenLandAStretchJoinsItsGatesAndHasNoEnding()
    {
        SettlementPlan plan = Plan(LongStretch(), Country.Plain());

        Assert.That(plan.Streets.SelectMany(street => street.Path), Is.SupersetOf(plan.Gates.Select(gate => gate.At)));
        Assert.That((plan.Gates.Count, plan.Buildings.Count), Is.EqualTo((2, 0)));
    }

    [TestCase(12, 1, TestName = "NarrowWaterIsBridged")]
    [TestCase(70, 2, TestName = "AtWideWaterEachSideEndsInAJettyOrABuilding")]
    public void Water(int width, int roads)
    {
        VillageSite site = LongStretch();
        int middle = (site.Doorways[0].Places[0].X + site.Doorways[1].Places[0].X) / 2;
        bool IsWet(int x) => Math.Abs(x - middle) < width / 2;

        SettlementPlan plan = Plan(site, new Country((x, _) => new TerrainColumn(IsWet(x) ? 56 : 61, Country.Water)));

        IEnumerable<Int3> paving = plan.Streets.SelectMany(street => street.Path);
        Assert.That(paving.Any(at => at.X == middle), Is.EqualTo(roads == 1));
        int jetties = paving.Where(at => IsWet(at.X)).Select(at => Math.Sign(at.X - middle)).Distinct().Count();
        Assert.That(roads == 1 ? plan.Buildings.Count : plan.Buildings.Count + jetties, Is.EqualTo(roads == 1 ? 0 : 2));
    }

    [Test]
    public void AtACliffEachSideEndsAtABuilding()
    {
        VillageSite site = LongStretch();
        int middle = (site.Doorways[0].Places[0].X + site.Doorways[1].Places[0].X) / 2;

        SettlementPlan plan = Plan(site, new Country((x, _) => new TerrainColumn(x < middle ? 64 : 110)));

        Assert.That(plan.Buildings.Select(building => building.Box.Min.X < middle), Is.EquivalentTo([true, false]));
    }

    [Test]
    public void EveryGateOnLandHasAShrineSinceNoPlanKnowsThatTheRoadGoesOn([Range(1, 3)] int seed)
    {
        var land = Country.Rolling(seed, 24, cliff: 9);
        var gates = (
            from site in Sites(seed, 3).Where(site => site.IsRoad)
            let plan = Plans.Plan(site, land, site.Candidates, new PlanningBudget())
            from gate in plan?.Gates ?? []
            where !land.At(gate.At.X, gate.At.Z).Value.IsWet
            select (gate.At, Near: Codes(plan.Structure.Slice(Box.Cell(gate.At).Grow(new Int3(17, 17, 17)))))).ToList();

        Assert.That(gates, Has.Count.AtLeast(6));
        Assert.That(gates.Where(gate => !gate.Near.Any(code => code.Contains("roofingtip"))).Select(gate => gate.At), Is.Empty);
    }

    [Test]
    public void ARoadIsPavedNearATownAndWornFarFromIt()
    {
        Assert.That(PavedShare(0, isEmpty: false), Is.GreaterThan(0.7));
        Assert.That(PavedShare(900, isEmpty: false), Is.LessThan(0.3));
    }

    [Test]
    public void APackChoosesTheBlocksAndTheyAreOvergrownTowardAnEmptyPlace()
    {
        Content content = Country.With(("test:config/styles/roads.json", """
            { "addTo": ["temperate"], "set": { "blocks": { "highway": ["rock-obsidian"], "track": ["rock-obsidian"] } } }
            """));

        Assert.That(content.Diagnostics, Is.Empty);
        Assert.That(PavedShare(0, isEmpty: false, content, "obsidian"), Is.GreaterThan(0.95));
        Assert.That(PavedShare(0, isEmpty: true, content, "obsidian"), Is.InRange(0.2, 0.9));
    }

    [Test]
    public void ALandmarkByTheRoadGetsASpur()
    {
        SettlementPlan plan = Sites(1, 14).Where(site => site is { IsRoad: false, Types.Count: > 0, Doorways.Count: 2 })
            .Select(site => Plans.Plan(site, Country.Plain(), site.Candidates, new PlanningBudget()))
            .First(found => found is { IsRoad: false });

        // The audit's walker starts at the landmark, and must reach every street.
        Assert.That(plan.Streets.Count(street => street.IsHighway), Is.GreaterThan(1));
        Assert.That(plan.Streets.SelectMany(street => street.Path), Is.SupersetOf(plan.Gates.Select(gate => gate.At)));
        Assert.That(RoadAudit.Of(plan, Country.Plain(), Country.Shipped, new SettlementRequest(0, 0, 0)), Is.Empty);
    }

    [TestCase(0, 0)]
    [TestCase(-2, 0)]
    [TestCase(1, 3)]
    [TestCase(3, 18)]
    [TestCase(4, 0)]
    public void OnlyTheLowerSideOfASeamGetsStepsAndNoneUpACliff(int rise, int blocks)
    {
        var seam = new Seam(new Int3(511, 70, 16), Direction.East, "game:stairs", "game:fill");

        Assert.That(
            seam.StepsTo(seam with { At = new Int3(512, 70 + rise, 16), Outward = Direction.West }).Count(), Is.EqualTo(blocks));
    }

    private static string[] Codes(Structure blocks) => [.. blocks.Boxes.Select(box => blocks.Palette[box.Block].Code)];

    /// <summary>Of the first 60 blocks of a stretch, with one town at that distance from its start.</summary>
    private static double PavedShare(int distance, bool isEmpty, Content content = null, string paving = "stonepath")
    {
        VillageSite site = LongStretch();
        Int3 start = site.Doorways[0].Places[0];
        site = site with { Towns = [new RoadTown(start.X, start.Z + distance, isEmpty)] };
        SettlementPlan plan = new SitePlans(content ?? Country.Shipped, new ModConfig(), _ => new ModConfig().Life)
            .Plan(site, Country.Plain(), site.Candidates, new PlanningBudget());
        var blocks = BlockGrid.Of(plan.Structure);
        return plan.Streets.SelectMany(street => street.Path).OrderBy(at => Math.Abs(at.X - start.X)).Take(60)
            .Average(at => blocks[at]?.Code.Contains(paving) == true ? 1.0 : 0);
    }

    private static List<VillageSite> Sites(int seed, int side)
    {
        var world = new WorldShape(seed, new Int3(-50_000, 0, 0), new Box(Int3.One * -100_000, Int3.One * 100_000));
        var picker = new SitePicker(world, new ModConfig(), Country.Shipped);
        return [.. Enumerable.Range(0, side * side).SelectMany(i => picker.In((i % side, i / side)))];
    }

    private static VillageSite LongStretch() => Sites(1, 8).First(site => site is { IsRoad: true, Doorways: [var one, var other] }
        && one.Places[0] - other.Places[0] is var way && Math.Abs(way.X) is > 200 and < 330 && Math.Abs(way.Z) < 80);

    private static SettlementPlan Plan(VillageSite site, Country land)
    {
        SettlementPlan plan = Plans.Plan(site, land, site.Candidates, new PlanningBudget());
        Assert.That(land.Asked.Select(at => ChunkColumn.At(at.X, at.Z)).Distinct().Count(), Is.LessThanOrEqualTo(36));
        Assert.That(RoadAudit.Of(plan, land, Country.Shipped, new SettlementRequest(0, 0, 0)), Is.Empty);
        return plan;
    }
}

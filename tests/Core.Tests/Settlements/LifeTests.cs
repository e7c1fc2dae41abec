using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>Conditions, worth, light and fields, judged on the blocks; and that rules 19 and 20 see each fault.</summary>
internal sealed class LifeTests
{
    private static readonly string[] Metal =
        ["lantern", "anvil", "metalblock", "glasspane", "quern", "ironfence", "lightningrod", "nugget", "metalbit", "ingot"];

    [Test]
    public void AModestSettlementGivesNoMetalYetIsWorthFinding(
        [Values] Condition condition, [Values("village", "town")] string type)
    {
        var town = new Town(type, 4, condition, new LifeSettings { Protect = false });
        List<ItemStackData> loot = [.. town.Blocks.SelectMany(cell => Containers.StacksIn(cell.State))];
        IEnumerable<string> kinds = town.Blocks.Select(cell => cell.State.Code).Concat(loot.Select(stack => stack.Code))
            .Select(KindOf);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(kinds.Intersect(Metal), Is.Empty);
            Assert.That(town.Count("torchholder-brass") + town.Count("torchholder-aged"), Is.Zero);
            Assert.That(town.Count("crop-flax"), Is.AtMost(24));
            Assert.That(loot.Select(stack => KindOf(stack.Code)), Is.SupersetOf(["seeds", "grain", "book"]));
            Assert.That(town.Count("clutter"), Is.GreaterThan(40), "rooms are not left bare");
            Assert.That(town.Plan.Claims, Is.Empty);
            Assert.That(town.Faults(), Is.Empty);
        }
    }

    [Test]
    public void TheThreeConditionsAreOneVillage()
    {
        Town[] all = [.. Enum.GetValues<Condition>().Select(condition => new Town("village", 2, condition))];
        (Town inhabited, Town abandoned, Town ruined) = (all[0], all[1], all[2]);
        int Lights(Town town) => town.Blocks.Count(cell => town.Content.Grammars.Blocks.Traits(cell.State).Light > 0);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(all.Select(town => town.Plan.Buildings.Select(b => b.Box)),
                Is.All.EqualTo(inhabited.Plan.Buildings.Select(b => b.Box)));
            Assert.That(all.Select(town => (town.Plan.Creatures.Count > 0, town.Plan.Claims.Count > 0, Lights(town) > 0)),
                Is.EqualTo([(true, true, true), (false, false, false), (false, false, false)]));
            Assert.That(abandoned.Count("crop-"), Is.LessThan(inhabited.Count("crop-") / 8));
            Assert.That(abandoned.Count("spiderweb"), Is.Positive);
            Assert.That(
                abandoned.Blocks.Count(cell => cell.State.Decor?.Items[0].Code.Contains("overlay") == true), Is.GreaterThan(50));
            Assert.That(ruined.Count("lootvessel"), Is.Positive);
            Assert.That(ruined.Blocks.Where(cell => KindOf(cell.State.Code) == "chest").Select(cell => cell.State.Entity["type"]),
                Is.Not.Empty.And.All.StartWith("collapsed"));
        }
    }

    [Test]
    public void EveryBuildingAndFieldIsClaimedAndTheSquareIsNot()
    {
        var town = new Town("village", 6);
        bool IsClaimed(Int3 cell) => town.Plan.Claims.Any(claim => claim.Contains(cell));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                town.Blocks.Where(cell => Metal.Contains(KindOf(cell.State.Code)) || KindOf(cell.State.Code) is "crop" or "bed")
                .Select(cell => IsClaimed(cell.Position)), Is.Not.Empty.And.All.True);
            Assert.That(IsClaimed(town.Plan.Chronicle.At.Value), Is.False);
        }
    }

    [TestCase("hamlet", 1, 1, 10, 0.6, "temperate")]
    [TestCase("village", 2, 4, 25, 0.1, "desert")]
    [TestCase("village", 2, 4, -8, 0.5, "cold")]
    [TestCase("town", 5, 12, 10, 0.6, "temperate")]
    public void TradersGoByTypeAndClimateAndStandAtAWorkplace(
        string type, int least, int most, int mean, double rain, string dress)
    {
        SettlementPlan plan = new Town(type, 1, climate: new Climate(mean, rain)).Plan;
        List<Creature> traders = [.. plan.Creatures.Where(creature => KindOf(creature.Code) == "trader")];

        using (Assert.EnterMultipleScope())
        {
            Assert.That(traders, Has.Count.InRange(least, most));
            Assert.That(traders.Select(trader => trader.Code), Is.All.Match($"^game:trader-(fe)?male-[a-z]+-{dress}$"));
            Assert.That(traders.Select(trader => trader.At), Is.EquivalentTo(
                plan.Buildings.SelectMany(building => building.Marks).Where(mark => mark.Role == Mark.Workplace)
                    .Select(mark => mark.At)));
            Assert.That(plan.Creatures.Except(traders).Select(animal => animal.Generation), Is.Not.Empty.And.All.EqualTo(3));
        }
    }

    [TestCase(10, Season.Summer, true, true)]
    [TestCase(10, Season.Spring, true, false)]
    [TestCase(-3, Season.Summer, true, false)]
    [TestCase(-3, Season.Winter, false, false)]
    [TestCase(33, Season.Summer, true, true)]
    public void CropsSuitTheClimateAndTheSeason(int mean, Season season, bool isSown, bool isNearlyRipe)
    {
        // The style's own crops are those of a mild climate, whatever this one is.
        var town = new Town(
            "village", 3, life: new LifeSettings { Season = season }, climate: new Climate(mean, 0.5), style: "temperate");
        List<Crop> crops = [.. town.Blocks.Select(cell => town.Content.Life.CropOf(cell.State.Code)).OfType<Crop>()];

        Assert.That((crops.Count > 0, crops.Any(crop => crop.Stage > crop.Kind.Stages / 2)), Is.EqualTo((isSown, isNearlyRipe)));
        Assert.That(
            crops.Select(crop => crop.Name), mean > 27 ? Has.None.AnyOf("game:crop-rye", "game:crop-turnip") : Is.Not.Null);
        Assert.That(town.Faults(), Is.Empty);
    }

    [Test]
    public void TheAuditSeesWhatThePlannerWasToldToLeave()
    {
        var careless = new LifeSettings { Wealth = Wealth.Rich, Protect = false, Lights = false, Irrigation = false };
        var town = new Town("village", 3, life: careless);

        Assert.That(town.Faults(), Is.Empty);
        Assert.That(town.Faults(LifeSettings.Default), Is.EqualTo([Fault.TooRich, Fault.Dark, Fault.DryFields]));
        Assert.That(
            town.Faults(plan: town.Plan with { Weather = new Weather(new Climate(-2, 0.5), Season.Winter) }),
            Is.EqualTo([Fault.WrongCrop]));
    }

    [Test]
    public void LootCountsEvenInAClaimIfItsChestHasCollapsed([Values("normal-generic", "collapsed2")] string type)
    {
        var town = new Town("hamlet", 3);
        (Int3 at, BlockState chest) = town.Blocks.First(cell => KindOf(cell.State.Code) == "chest");
        chest = Containers.Holding(
            chest with { Entity = chest.Entity.With("type", type) },
            [new ItemStackData("game:ingot-iron", true, 1, EntityData.Empty)]);

        Assert.That(
            town.Faults(plan: town.Plan with { Structure = town.Plan.Structure.With([(at, chest)]) }),
            type == "collapsed2" ? Is.EqualTo([Fault.TooRich]) : Is.Empty);
    }

    [Test]
    public void ATorchThatBurnsOutLightsNothing([Values("torch-basic-lit-up", "oillamp-blue-up")] string lamp)
    {
        Content content = Camp($$"""
            hut ::- Set("cobblestone-granite") inset(1, 1, 1) Set("air") { S(1r, 1, 1r) Set("{{lamp}}") }
                T(1, 0, -1) S(1, 1, 1) Set("door-solid-oak");
            """);
        var town = new Town("t:camp", 1, life: new LifeSettings { Lights = false }, content: content);

        Assert.That(town.Faults(LifeSettings.Default).Contains(Fault.Dark), Is.EqualTo(lamp[0] == 't'));
        Assert.That(new Town("t:camp", 1, content: content).Faults(), Has.No.Member(Fault.Dark));
    }

    [Test]
    public void APackPatchesTheTableAndItsOwnBlocksKeepToIt()
    {
        Content content = Camp("""hut ::- S(1r, 1, 1r) Set("t:gold") T(0, 1, 0) S(2, 1, 1) Set("quern-granite");""",
            ("t:config/life/worth.json", """
                { goods: {
                    gold: { blocks: 't:gold', most: { modest: 7 }, standIns: ['t:silver'] },
                    silver: { blocks: 't:silver', most: { modest: 5 }, standIns: ['cobblestone-{rock}'] },
                    Querns: { blocks: 'quern-*' } } }
                """));
        var town = new Town("t:camp", 1, life: new LifeSettings { Protect = false }, content: content);

        Assert.That(
            "t:gold t:silver game:quern-granite".Split(' ').Select(code => town.Blocks.Count(cell => cell.State.Code == code)),
            Is.EqualTo([7, 5, 2 * town.Plan.Buildings.Count]));
    }

    [TestCase("{ goods: { a: { blocks: 'x(y' } } }", "never closed")]
    [TestCase("{ goods: { a: null } }", "must not be null")]
    [TestCase("{ goods: { a: { most: { poor: -1 } } } }", "negative")]
    [TestCase("{ goods: { a: { standIns: ['clutter type'] } } }", "name=value")]
    [TestCase("{ goods: { a: { standIns: ['cobblestone-granit'] } } }", "cobblestone-granite")]
    [TestCase("{ dressings: { a: { swaps: [null] } } }", "none of them null")]
    [TestCase("{ dressings: { a: { litter: [{ on: 'floor', blocks: [], chance: 1 }] } } }", "without blocks")]
    [TestCase("{ dressings: { a: { conditions: ['haunted'] } } }", "abandoned")]
    [TestCase("{ crops: { a: { cold: 5, heat: 1, stages: 3 } } }", "'cold' below 'heat'")]
    [TestCase("{ creatures: { a: { codes: 'x', role: 'livestock', step: 99 } } }", "from 0 to 8")]
    [TestCase("{ good: {} }", "goods")]
    public void AFaultyTableIsReportedWithItsPlace(string json, string cause) => Assert.That(
        Country.With(("gbbg:config/life/mine.json", json)).Diagnostics.Single().ToString(),
        Does.Contain("mine.json").And.Contain(cause));

    internal static string KindOf(string code) => code.Split(':', '-')[1];

    internal static Content Camp(string grammar, params (string, string)[] more)
    {
        Content content = Country.With(
        [
            ("t:worldgen/grammars/hut.pag", "#width := 5; #height := 5; #depth := 5;" + grammar),
            ("t:config/settlements/camp.json",
                "{ minBuildings: 3, maxBuildings: 3, buildings: [{ grammar: 'hut', weight: 1 }] }"), .. more,
        ]);
        Assert.That(content.Diagnostics.Where(problem => problem.IsError), Is.Empty);
        return content;
    }
}

/// <summary>A settlement on gentle hills, with its blocks and its audit.</summary>
internal sealed class Town
{
    private readonly Country land;
    private readonly SettlementRequest request;

    public Town(
        string type, long seed, Condition condition = Condition.Inhabited, LifeSettings life = null, Climate? climate = null,
        string style = null, Content content = null)
    {
        land = new Country((x, z) => new TerrainColumn(70 + ((x + z + 400) / 40))) { Climate = climate ?? new Climate(10, 0.6) };
        Content = content ?? Country.Shipped;
        request = new SettlementRequest(0, 0, seed) { Type = type, Style = style, Life = life ?? LifeSettings.Default }
            .In(condition, null);
        Plan = SettlementPlanner.Plan(Content, land, request);
    }

    public Content Content { get; }

    public SettlementPlan Plan { get; }

    public List<(Int3 Position, BlockState State)> Blocks => field ??= [.. BlockGrid.Of(Plan.Structure).Cells()];

    public int Count(string prefix) =>
        Blocks.Count(cell => cell.State.Code.StartsWith("game:" + prefix, StringComparison.Ordinal));

    public IEnumerable<Fault> Faults(LifeSettings judgedBy = null, SettlementPlan plan = null) => Auditor
        .Settlement(plan ?? Plan, land, Content.Grammars.Blocks,
        Expectations.Of(Plan, request with { Life = judgedBy ?? request.Life }, Content))
        .Select(breach => breach.Fault).Distinct();
}

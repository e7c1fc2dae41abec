using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Tests.Settlements;

/// <summary>A change to one thing rerolls nothing that does not depend on it.</summary>
internal sealed class StreamTests
{
    private const string Hut = """#type := dwelling; #width := 9; #height := 6; #depth := 9; hut ::- Set("packeddirt");""";

    [Test]
    public void OtherLampsAndPropsMoveNoHouseStreetOrField()
    {
        Content bare =
            Country.With(("t:config/styles/bare.json", "{ extends: 'temperate', props: { lamp: [], square: [], street: [] } }"));
        SettlementPlan Plan(string style) =>
            SettlementPlanner.Plan(
                bare, Country.Rolling(1, 10), new SettlementRequest(0, 0, 1) { Type = "village", Style = style });
        (SettlementPlan lit, SettlementPlan dark) = (Plan("temperate"), Plan("t:bare"));
        IEnumerable<Int3> Crops(SettlementPlan plan) => BlockGrid.Of(plan.Structure).Cells()
            .Where(cell => cell.State.Code.Contains(":crop-", StringComparison.Ordinal)).Select(cell => cell.Position);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(dark.Structure.Boxes, Has.Count.LessThan(lit.Structure.Boxes.Count));
            Assert.That(Houses(dark), Is.EqualTo(Houses(lit)));
            Assert.That(
                dark.Streets.SelectMany(street => street.Path), Is.EqualTo(lit.Streets.SelectMany(street => street.Path)));
            Assert.That(Crops(dark), Is.EqualTo(Crops(lit)).And.Not.Empty);
        }
    }

    [Test]
    public void ANewGrammarChangesOnlyTheVillagesThatDrawItAndLeavesMostOfTheirHousesTheirSeeds()
    {
        Content more = Country.With(
            ("t:worldgen/grammars/hut.pag", Hut),
            ("t:config/settlements/more.json", "{ addTo: ['village'], buildings: [{ grammar: 'hut', weight: 1.5 }] }"));
        var pairs = Enumerable.Range(0, 10)
            .Select(seed => (Before: Country.Plain().Plan("village", seed), After: Country.Plain().Plan("village", seed, more)))
            .ToLookup(pair => pair.After.Buildings.Any(building => building.Grammar == "t:hut"));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                pairs[false].Select(pair => Houses(pair.After).SequenceEqual(Houses(pair.Before))), Is.Not.Empty.And.All.True);
            Assert.That(
                pairs[true].Select(pair => (double)pair.Before.Buildings.IntersectBy(
                    pair.After.Buildings.Select(building => building.Seed), building => building.Seed)
                        .Count() / pair.Before.Buildings.Count),
                Is.Not.Empty.And.All.GreaterThan(0.75));
        }
    }

    [Test]
    public void EntriesAreDrawnInProportionToTheirWeights()
    {
        Content content = Country.With(("t:config/settlements/x.json",
            "{ buildings: [{ grammar: 'barn', weight: 1 }, { grammar: 'inn', weight: 3 }, { grammar: 'inn', weight: 6 }] }"));
        var context = PlanningContext.Choose(content, Country.Plain(), new SettlementRequest(0, 0, 1));
        List<BuildingChoice> drawn = new BuildingPicker(new Site(context, content.FindType("t:x"), (0, 0), 8, 0)).List(20_000);

        Assert.That(
            drawn.CountBy(choice => choice.Entry.Weight).OrderBy(count => count.Key).Select(count => count.Value / 20_000.0),
            Is.EqualTo([0.1, 0.3, 0.6]).Within(0.01));
    }

    private static IEnumerable<(string, Box, long)> Houses(SettlementPlan plan) =>
        plan.Buildings.Select(building => (building.Grammar, building.Box, building.Seed));
}

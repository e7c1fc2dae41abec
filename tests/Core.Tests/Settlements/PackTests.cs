using GBBG.Core.Assets;
using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Tests.Settlements;

internal sealed class PackTests
{
    private const string Type = "t:config/settlements/x.json", StyleFile = "t:config/styles/x.json",
        PropFile = "t:config/props/x.json";
    private const string OneCottage = """ "buildings": [{ "grammar": "cottage", "weight": 1 }] """;

    private static readonly Lazy<Content> Example = new(() =>
    {
        AssetSet assets = Repo.ShippedAssets();
        assets.AddAssetsFolder(Repo.PathOf("examples/colliers/assets"));
        return ContentLoader.Load(assets);
    });

    [Test]
    public void TheShippedTypesAndStylesLoadCleanly()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Country.Shipped.Diagnostics, Is.Empty);
            Assert.That(
                Country.Shipped.Styles.Select(style => style.Name), Is.EqualTo(["arid", "cold", "temperate", "tropical"]));
            Assert.That(Country.Shipped.Types.Where(type => type.Weight > 0).Select(type => type.Name),
                Is.EqualTo(["hamlet", "town", "village"]));
            Assert.That(
                Country.Shipped.Types.Where(type => type is { Weight: 0, Rarity: 0 }).Select(type => type.Name),
                Is.EqualTo(["density", "grid", "road"]));
        }
    }

    [Test]
    public void EveryBlockOfEveryStyleExistsInEveryWoodAndRock() => Assert.That(
        (from style in Example.Value.Styles
         from code in style.Codes.Distinct()
         from wood in style.Woods
         from rock in style.BuildingRocks
         select Style.Expand(code, wood, rock)).Distinct().Where(code => !VanillaBlocks.IsKnown(code)),
        Is.Empty);

    [Test]
    public void TheExamplePackAddsATypeAStyleAndABuilding()
    {
        Content content = Example.Value;
        Country land = Country.Rolling(1, 10);
        SettlementPlan camp = SettlementPlanner.Plan(
            content, land, new SettlementRequest(0, 0, 1) { Type = "colliers:camp", Style = "colliers:sooty" });
        using (Assert.EnterMultipleScope())
        {
            Assert.That(content.Diagnostics, Is.Empty);
            Assert.That(camp.Buildings.Count(building => building.Grammar == "colliers:hut"), Is.InRange(3, 5));
            Assert.That(camp.Name, Does.Match("^(Cinder|Cole|Ember|Smoke)"));
            Assert.That(
                Auditor.Settlement(camp, land, content.Grammars.Blocks, new Expectations { MinimumBuildings = 4 }), Is.Empty);
            Assert.That(content.FindType("hamlet").Buildings.Select(entry => entry.Grammar), Has.Member("colliers:hut"));
        }
    }

    [Test]
    public void AStyleHasItsOwnRocksAndKindsOfField()
    {
        Content content = Country.With((StyleFile, """
            { extends: "temperate", rocks: { granite: "chalk" }, blocks: { bush: ["t:vine"] }, farmland: { vineyard: 1 },
                yards: { vineyard: { ground: "terraced", fill: [{ do: "sow", blocks: "bush" }] } } }
            """));
        SettlementPlan plan =
            SettlementPlanner.Plan(content, Country.Plain(), new SettlementRequest(0, 0, 1) { Type = "hamlet", Style = "t:x" });
        int Count(string code) => BlockGrid.Of(plan.Structure).Cells().Count(cell => cell.State.Code == code);

        Assert.That((Count("t:vine") > 200, Count("game:cobblestone-chalk") > 0, Count("game:cobblestone-granite")),
            Is.EqualTo((true, true, 0)));
    }

    [Test]
    public void AFileAtAShippedPathReplacesThatType()
    {
        Content content = Country.With(("gbbg:config/settlements/hamlet.json", """
            { "minBuildings": 3, "maxBuildings": 3,
                "buildings": [{ "grammar": "barn", "weight": 1, "attributes": { "wood": "larch" } }] }
            """));
        Assert.That(
            Country.Plain().Plan("hamlet", 1, content)
                .Buildings.Select(building => (building.Grammar, building.Attributes["wood"])),
            Is.EqualTo(Enumerable.Repeat(("gbbg:barn", "larch"), 3)));
    }

    [TestCase(Type, "{ \"reach\": 5," + OneCottage + "}", "(1,3): error PAG0600: 'reach' must be from 24 to 180")]
    [TestCase(Type, "{ \"raech\": 50," + OneCottage + "}", "'raech' is not a known key")]
    [TestCase(Type, "{ }", "'buildings' must list at least one building")]
    [TestCase(Type, "{ \"buildings\": [null] }", "'buildings' must list at least one building")]
    [TestCase(Type, "{ \"buildings\": [{ \"grammar\": \"barn\" }] }", "needs a 'weight' or 'required'")]
    [TestCase(Type, "{ \"buildings\": [{ \"grammar\": \"barn\", \"weight\": 1, \"zone\": 9 }] }", "zone' must be one of")]
    [TestCase(Type, "{ \"buildings\": [{ \"grammar\": \"cotage\", \"weight\": 1 }] }", "did you mean 'cottage'?")]
    [TestCase(Type, "{ \"fallback\": \"x\"," + OneCottage + "}", "'fallback' leads back to 't:x'")]
    [TestCase(Type, "{ \"addTo\": [\"vilage\"]," + OneCottage + "}", "did you mean 'village'?")]
    [TestCase(StyleFile, "{ \"extends\": \"temprate\" }", "did you mean 'temperate'?")]
    [TestCase(StyleFile, "{ \"extends\": \"cold\", \"blocks\": { \"raod\": [\"packeddirt\"] } }", "did you mean 'road'?")]
    [TestCase(StyleFile, "{ \"extends\": \"cold\", \"blocks\": { \"road\": [] } }", "'road' must list at least one block")]
    [TestCase(StyleFile, "{ \"extends\": \"cold\", \"blocks\": { \"road\": [\"packedirt\"] } }",
        "warning PAG0604: the game has no block 'packedirt'")]
    [TestCase(StyleFile, "{ \"extends\": \"cold\", \"props\": { \"yard\": [\"bnech\"] } }", "did you mean 'bench'?")]
    [TestCase(StyleFile, "{ \"extends\": \"cold\", \"climate\": { \"temperature\": [9, 1], \"rainfall\": [0, 1] } }",
        "'climate' needs")]
    [TestCase(Type, "{ \"layout\": \"gird\"," + OneCottage + "}", "there is no layout 'gird'; did you mean 'grid'?")]
    [TestCase(StyleFile, "{ extends: 'cold', farmland: { pastur: 1 } }", "did you mean 'pasture'?")]
    [TestCase(
        StyleFile, "{ extends: 'cold', yards: { x: { fill: [{ do: 'grove', spacing: 0 }] } } }", "'spacing' must be from 2")]
    [TestCase(StyleFile, "{ extends: 'cold', yards: { x: { fill: [null] } } }", "'x' needs a 'fill'")]
    [TestCase(StyleFile, "{ extends: 'cold', rocks: { slate: null } }", "'slate' must name a rock")]
    [TestCase(PropFile, "{ \"p\": { \"key\": {}, \"layers\": [[\"x\"]] } }", "uses a letter that is not in its 'key'")]
    public void AFaultyFileIsReportedOnceAndTheRestStillLoads(string uri, string text, string message)
    {
        Content content = Country.With((uri, text));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(content.Diagnostics.Select(problem => problem.Headline),
                Has.One.Items.And.All.StartWith(uri).And.All.Contain(message));
            Assert.That(content.FindType("village"), Is.Not.Null);
        }
    }

    [Test]
    public void AGrammarThatFailsCostsOnlyItsOwnParcels()
    {
        Content content = Country.With(
            ("t:worldgen/grammars/endless.pag", "#width := 7; #height := 7; #depth := 7; a ::- Set(\"packeddirt\") a;"),
            (Type, """{ "addTo": ["village"], "buildings": [{ "grammar": "endless", "weight": 100 }] }"""));
        SettlementPlan plan = Country.Plain().Plan("village", 1, content);
        using (Assert.EnterMultipleScope())
        {
            Assert.That((plan.Type, plan.Problems.Count), Is.EqualTo(("village", 1)));
            Assert.That(plan.Buildings.Select(building => building.Grammar), Has.None.EqualTo("t:endless"));
        }
    }

    [Test]
    public void DisabledGrammarsAreNotBuiltEvenIfRequired()
    {
        var request =
            new SettlementRequest(0, 0, 1) { Type = "town", DisabledGrammars = ["inn", "GBBG:Gatehouse", "gbbg:tower"] };
        Country land = Country.Plain();
        SettlementPlan plan = SettlementPlanner.Plan(Country.Shipped, land, request);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plan.Type, Is.EqualTo("town"));
            Assert.That(plan.Buildings.Select(building => building.Grammar),
                Has.None.AnyOf("gbbg:inn", "gbbg:gatehouse", "gbbg:tower"));
            Assert.That(Auditor.Settlement(plan, land, Country.Shipped.Grammars.Blocks, new Expectations()), Is.Empty);
        }
    }
}

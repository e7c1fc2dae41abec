using System.Text;
using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Tests.Settlements;

/// <summary>Packs that change what ships.</summary>
internal sealed class ChangeTests
{
    private const string A = "a:config/settlements/x.json", B = "b:config/settlements/x.json", Style = "a:config/styles/x.json";

    [Test]
    public void TwoPacksBothAlterTheVillage()
    {
        Content content = Country.With(
            (A, """{ addTo: ["village"], remove: ["gbbg:townhouse", "tower"], set: { maxBuildings: 30, site: { height: [5, 9] } } }"""),
            (B, """
                { addTo: ["village"], buildings: [{ grammar: "tower", weight: 1 }], set: { fields: 0, site: { water: "near" } },
                  change: [{ grammar: "cottage", weight: 2, attributes: { wood: "pine" } }] }
                """));
        SettlementType village = content.FindType("village"), shipped = Country.Shipped.FindType("village");
        BuildingEntry cottage = village.Buildings.Single(entry => entry.Grammar == "gbbg:cottage");

        Assert.That(content.Diagnostics, Is.Empty);
        Assert.That(village.Buildings.Select(entry => entry.Grammar),
            Is.EqualTo(shipped.Buildings.Select(entry => entry.Grammar).Where(uri => uri != "gbbg:townhouse")));
        Assert.That((village.MaxBuildings, village.Fields, village.Reach, village.Fallback),
            Is.EqualTo((30, 0, shipped.Reach, "hamlet")));
        Assert.That((village.Site.Height[1], village.Site.Water), Is.EqualTo((9.0, Waterside.Near)));
        Assert.That((cottage.Weight, cottage.Required, cottage.Attributes["wood"].Text), Is.EqualTo((2.0, 3, "pine")));
    }

    [Test]
    public void AFileKeepsItsOwnEntryOfWhatItRemovesAndAWallLosesItsTowers()
    {
        SettlementType town = Country.With(
            (A, """{ addTo: ["town"], remove: ["inn", "tower"], buildings: [{ grammar: "inn", weight: 9 }], set: { wall: { height: 8 } } }"""))
            .FindType("town");

        Assert.That(town.Buildings.Single(entry => entry.Grammar == "gbbg:inn").Weight, Is.EqualTo(9));
        Assert.That((town.Wall.Height, town.Wall.EntryOf(town.Wall.Tower), town.Wall.EntryOf(town.Wall.Gate).Grammar),
            Is.EqualTo((8, (BuildingEntry)null, "gbbg:gatehouse")));
    }

    [Test]
    public void OfTwoValuesForOneKeyTheLaterWinsWithAWarning()
    {
        Content content = Country.With(
            (B, """{ addTo: ["hamlet"], set: { roads: 4, fields: 1 } }"""),
            (A, """{ addTo: ["hamlet"], set: { roads: 1, fields: 1 } }"""));

        Assert.That(content.FindType("hamlet").Roads, Is.EqualTo(4));
        Assert.That(content.Diagnostics.Single().Headline,
            Does.StartWith(B).And.Contain("PAG0617: 'a:x' also changes 'roads' of 'hamlet'"));
    }

    [TestCase("""{ addTo: ["village"], remove: ["twonhouse"] }""",
        "PAG0616: none of the types in 'addTo' builds 'twonhouse'; did you mean 'townhouse'?")]
    [TestCase("""{ addTo: ["village"], change: [{ grammar: "tower", weight: 1 }] }""", "PAG0616")]
    [TestCase("""{ addTo: ["village"], change: [{ grammar: "cottage", max: 1 }] }""", "'max' must not be less than 'required'")]
    [TestCase("""{ addTo: ["village"], set: { maxBuildings: 5 } }""", "'maxBuildings' must be from 12 to 200")]
    [TestCase("""{ addTo: ["village"], set: { layout: "grid" } }""", "'layout' cannot be changed by 'set'")]
    [TestCase("""{ addTo: ["hamlet"], set: { fallback: "town" } }""", "'fallback' leads back to 'hamlet'")]
    [TestCase("""{ remove: ["inn"] }""", "'addTo' must name the types")]
    public void ABadChangeIsReportedInItsOwnFileAndChangesNothing(string json, string message)
    {
        Content content = Country.With((A, json));

        Assert.That(content.Diagnostics.Single().Headline, Does.StartWith(A).And.Contain(message));
        Assert.That(content.Types.Select(Summary), Is.EqualTo(Country.Shipped.Types.Select(Summary)));

        static string Summary(SettlementType type) =>
            $"{type.MaxBuildings} {type.Fallback} {string.Concat(type.Buildings.Select(entry => $"{entry.Grammar} {entry.Max}"))}";
    }

    [Test]
    public void RemovingTooMuchIsAnError() => Assert.That(
        Country.With((A, """{ addTo: ["shrine"], remove: ["sites/shrine"] }""")).Diagnostics.Single().Headline,
        Does.StartWith(A).And.Contain("'minBuildings' of 'shrine' is 1, but the list of buildings allows 0"));

    [Test]
    public void AChangedStyleKeepsTheRestAndPassesTheChangeOn()
    {
        Content content = Country.With(
            (Style, """{ addTo: ["temperate"], set: { blocks: { road: ["rock-chalk"] }, attributes: { "roof.pitch": 25 } } }"""),
            ("b:config/styles/heir.json", """{ extends: "temperate" }"""));
        Style changed = content.FindStyle("temperate"), shipped = Country.Shipped.FindStyle("temperate");

        Assert.That(content.Diagnostics, Is.Empty);
        Assert.That((changed.Blocks[Role.Road][0], content.FindStyle("b:heir").Blocks[Role.Road][0]),
            Is.EqualTo(("rock-chalk", "rock-chalk")));
        Assert.That(changed.Blocks[Role.Lane], Is.EqualTo(shipped.Blocks[Role.Lane]));
        Assert.That((changed.Climate.Temperature[0], content.FindStyle("a:x")),
            Is.EqualTo((shipped.Climate.Temperature[0], (Style)null)));
    }

    [TestCase("""{ addTo: ["temperate"], set: { woods: [] } }""", "'woods' must list woods")]
    [TestCase("""{ addTo: ["temprate"], set: {} }""", "did you mean 'temperate'?")]
    [TestCase("""{ addTo: ["temperate"] }""", "'set' must hold the keys to change")]
    public void ABadChangeOfAStyleLeavesTheStyle(string json, string message)
    {
        Content content = Country.With((Style, json));

        Assert.That(content.Diagnostics.Single().Headline, Does.StartWith(Style).And.Contain(message));
        Assert.That(content.FindStyle("temperate").Woods, Is.EqualTo(Country.Shipped.FindStyle("temperate").Woods));
    }

    [Test]
    public void AReplacedPartGetsTheNamesThatItLacksFromTheShippedOne()
    {
        Content content = Country.With(("gbbg:worldgen/grammars/parts/windows.pag", """window ::- Set("glass-red");"""));

        Assert.That(content.Diagnostics, Is.Empty);
        Assert.That(Builder.Build(content.Grammars.Find("cottage"), new BuildRequest(new Int3(13, 14, 12)))
            .Palette.Select(state => state.Code),
            Has.Member("game:glass-red"));
    }

    [TestCase("tiles:red", "", "game:brickcourse-four-running-red")]
    [TestCase("tiles:red", "bricks", "bricks:red")]
    [TestCase("tiles:red", "bricks tiles", "tiles:red")]
    [TestCase("tiles:log-ns", "", "game:log-placed-oak-ns")]
    [TestCase("tiles:log-aslant", "", "game:rock-chalk")]
    [TestCase("tiles:blue", "", "tiles:blue")]
    public void ABlockOfAnAbsentModGetsItsFirstFallbackThatExists(string code, string mods, string expected)
    {
        (BlockCatalog catalog, List<Text.Diagnostic> problems) = CatalogWith(
            """ "tiles:red": ["bricks:red", "brickcourse-four-running-red"], "tiles:log-*": ["log-placed-oak-*", "rock-chalk"] """, mods);

        Assert.That((catalog.Resolve(code).Code, problems.Count), Is.EqualTo((expected, 0)));
    }

    [TestCase(""" "tiles:red": [] """, "must be a list of block codes")]
    [TestCase(""" "tiles:red": ["claybrix"] """, "which the game does not have")]
    [TestCase(""" "tiles:red": ["rock-*"] """, "can end in * only if it does")]
    [TestCase(""" "rock-chalk": ["rock-granite"] """, "would never be used")]
    public void BadFallbacksAreReported(string fallbacks, string message) =>
        Assert.That(CatalogWith(fallbacks, "").Problems.Single().Message, Does.Contain(message));

    private static (BlockCatalog Catalog, List<Text.Diagnostic> Problems) CatalogWith(string fallbacks, string mods)
    {
        AssetSet assets = Repo.ShippedAssets();
        assets.Add(Asset.FromBytes(
            "gbbg", "config/aliases/x.json", Encoding.UTF8.GetBytes($"{{ version: 1, fallbacks: {{ {fallbacks} }} }}")));
        List<Text.Diagnostic> problems = [];
        return (BlockCatalog.Load(assets, problems, mods.Split(' ').Contains), problems);
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Core.Text;
using static GBBG.Core.Tests.Blocks.Shipped;

namespace GBBG.Core.Tests.Blocks;

internal sealed class CatalogTests
{
    private const string Families = "config/families/pack.json", Aliases = "config/aliases/pack.json";

    [Test]
    public void TheShippedFilesLoadWithoutComplaint()
    {
        List<Diagnostic> problems = [];
        BlockCatalog.Load(Shipped.Assets(), problems);
        Assert.That(problems, Is.Empty);
    }

    [TestCase("air", BlockForm.Empty, true, Sides.None)]
    [TestCase("cobblestone-granite", BlockForm.Cube, false, Sides.All)]
    [TestCase("pack:anything", BlockForm.Cube, false, Sides.All)]
    [TestCase("plankslab-oak-up-free", BlockForm.Slab, false, Sides.Up)]
    [TestCase("plankstairs-oak-up-north-free", BlockForm.Stairs, false, Sides.North | Sides.Down)]
    [TestCase("plankstairs-oak-down-east-free", BlockForm.Stairs, false, Sides.East | Sides.Up)]
    [TestCase("glasspane-leaded-oak-ew", BlockForm.Pane, false, Sides.East | Sides.West)]
    [TestCase("door-solid-oak", BlockForm.Door, true, Sides.All)]
    [TestCase("door-crude", BlockForm.Door, true, Sides.None)]
    [TestCase("woodenfence-oak-ew-free", BlockForm.Fence, false, Sides.None)]
    [TestCase("woodenfencegate-oak-n-closed-left-free", BlockForm.Gate, true, Sides.None)]
    [TestCase("ladder-wood-oak-north", BlockForm.Ladder, true, Sides.None)]
    [TestCase("water-still-7", BlockForm.Fluid, true, Sides.None)]
    public void KnowsWhatStopsAWalkerAndWhatSealsARoom(string code, BlockForm form, bool passable, Sides sealing)
    {
        BlockTraits traits = Catalog.Traits(Block(code));
        Assert.That((traits.Form, traits.Passable, traits.SealedSides), Is.EqualTo((form, passable, sealing)));
    }

    [Test]
    public void KnowsWhatBurnsFallsAndShines()
    {
        string[] codes = ["slantedroofing-thatch-north-free", "slantedroofing-slate-north-free", "sand-granite",
            "torch-basic-lit-up", "lakeice"];
        string[] Where(Func<BlockTraits, bool> trait) => [.. codes.Where(code => trait(Catalog.Traits(Block(code))))];
        Assert.That(Where(traits => traits.Flammable), Is.EqualTo([codes[0]]));
        Assert.That(Where(traits => traits.Falls && traits.Terrain), Is.EqualTo([codes[2]]));
        Assert.That(Where(traits => traits.Light > 0), Is.EqualTo([codes[3]]));
        Assert.That(Where(traits => traits.InFluidLayer), Is.EqualTo([codes[4]]));
    }

    [Test]
    public void EveryRoofIsOfRealBlocksThatRiseToTheNorth()
    {
        Assert.That(Catalog.RoofMaterials, Is.SupersetOf(["thatch", "redclay", "plankstairs-oak"]));
        foreach (RoofKit kit in Catalog.RoofMaterials.Select(Catalog.Roof))
        {
            BlockState[] pieces =
                [kit.Slope, kit.Hip, kit.Valley, kit.Ridge, kit.RidgeEnd, kit.Tip, kit.Full, kit.LowSlab, kit.HighSlab];
            Assert.That(pieces.Select(piece => piece.Code).Where(VanillaBlocks.All.Lacks), Is.Empty);
            Assert.That(Shape(kit.LowSlab), Is.EqualTo((BlockForm.Slab, Direction.Down)));
            Assert.That(Shape(kit.HighSlab), Is.EqualTo((BlockForm.Slab, Direction.Up)));
            Assert.That(Shape(kit.Full).Form, Is.EqualTo(BlockForm.Cube));
            if (Shape(kit.Slope) != (BlockForm.Stairs, Direction.North))
            {
                Assert.That(pieces[..5].Select(Shape), Is.EqualTo([
                    (BlockForm.Slope, Direction.North), (BlockForm.Hip, Direction.North), (BlockForm.Valley, Direction.North),
                    (BlockForm.Ridge, Direction.East), (BlockForm.RidgeEnd, Direction.West)]));
            }
        }
    }

    // The kit's hip is the front left corner: south-west, south-east, north-east and north-west in turn.
    [TestCase(Direction.South, "north")]
    [TestCase(Direction.East, "west")]
    [TestCase(Direction.North, "south")]
    [TestCase(Direction.West, "east")]
    public void ARoofsPiecesTurnWithItsScope(Direction front, string word)
    {
        RoofKit kit = Catalog.Roof("Game:Thatch");
        Assert.That(
            new[] { kit.Slope, kit.Hip, kit.Valley }.Select(piece => Catalog.Orient(piece, Orientation.Facing(front)).Code),
            Is.EqualTo("|cornerouter|cornerinner".Split('|').Select(piece => $"game:slantedroofing{piece}-thatch-{word}-free")));
    }

    [Test]
    public void EveryAliasNamesARealBlock()
    {
        Assert.That(Catalog.Resolve("engine:CobbleStone").Code, Is.EqualTo("game:cobblestone-granite"));
        Assert.That(
            Catalog.Aliases.Select(alias => Catalog.Resolve(alias).Code).Where(code => !VanillaBlocks.IsKnown(code)), Is.Empty);
    }

    [Test]
    public void AGrammarsNumbersTakeTheTypeOfTheirField()
    {
        EntityData fields = EntityData.Empty.With("meshAngle", -Math.PI / 2).With("loot", "kitchen");
        BlockState chest = Catalog.Resolve("chest-east", fields);
        Assert.That(chest.Entity, Is.EqualTo(Block("chest-east", Direction.West).Entity.With("loot", "kitchen")));
    }

    [Test]
    public void APacksFilesWinOverOurs()
    {
        BlockCatalog catalog = With(Families, """
            { "version": 1, "turns": { "bearing": { "000": "n", "090": "e", "180": "s", "270": "w" } }, // as people write it
              "Families": [{ "codes": "pack:vane-{bearing}", "form": "post", }, { "codes": "planks-oak-*", "is": "!flammable" }] }
            """, []);
        Orientation east = Orientation.Facing(Direction.East);
        Assert.That(catalog.Orient(catalog.Resolve("pack:vane-000"), east).Code, Is.EqualTo("pack:vane-270"));
        Assert.That(catalog.Traits(catalog.Resolve("planks-oak-ns")).Flammable, Is.False);
        Assert.That(catalog.Orient(catalog.Resolve("planks-oak-ns"), east).Code, Is.EqualTo("game:planks-oak-we"));
        catalog = With(Aliases, """{ "version": 1, "aliases": { "engine:Stone": "rock-chalk" } }""", []);
        Assert.That(catalog.Resolve("engine:stone").Code, Is.EqualTo("game:rock-chalk"));
    }

    [TestCase(Families, """ "families": [{ "codes": "a-{facng}" }] """, "did you mean 'facing'")]
    [TestCase(Families, """ "families": [{ "codes": "a-(b|c" }] """, "'(' is never closed")]
    [TestCase(Families, """ "families": [{ "codes": "*a*b*c*" }] """, "at most 3 stars")]
    [TestCase(Families, """ "families": [{ "form": "slab" }] """, "needs 'codes'")]
    [TestCase(Families, """ "families": [{ "codes": "a", "form": "blob" }] """, "families[0].form")]
    [TestCase(Families, """ "families": [{ "codes": "a", "form": 200 }] """, "must be one of cube, empty")]
    [TestCase(Families, """ "families": [{ "codes": "a", "is": "wet" }] """, "'wet' is not a trait")]
    [TestCase(Families, """ "families": [{ "codes": "a", "size": [9, 1] }] """, "from 1 to 8")]
    [TestCase(Families, """ "families": [{ "codes": "a", "light": 99 }] """, "from 0 to 31")]
    [TestCase(Families, """ "families": [{ "codes": "a", "entity": { "x": [] } }] """, "the field 'x'")]
    [TestCase(Families, """ "familys": [] """, "not a known key")]
    [TestCase(Families, """ "turns": { "facing": { "x": "n" } } """, "already a slot named 'facing'")]
    [TestCase(Families, """ "turns": { "t": { "x": "north" } } """, "'x' must stand for")]
    [TestCase(Families, """ "turns": { "t": { "x": "ns", "y": "sn" } } """, "the same directions")]
    [TestCase(Families, """ "roofs": [{ "name": "tin" }] """, "a roof needs")]
    [TestCase(Aliases, """ "aliases": { "a": null } """, "'a' must name a block")]
    [TestCase(Aliases, """ "aliases": { "a": [] } """, "must be a string")]
    public void AFaultIsReportedAtItsLineAndSpoilsNothingElse(string path, string body, string message)
    {
        List<Diagnostic> problems = [];
        BlockCatalog catalog = With(path, $"{{ \"version\": 1,\r\n{body} }}", problems);
        Assert.That(problems.Single().Headline, Does.StartWith($"pack:{path}(2,").And.Contain(message));
        Assert.That(
            catalog.Orient(Block("ladder-wood-oak-north"), Orientation.Facing(Direction.East)).Code, Does.EndWith("west"));
    }

    [Test]
    public void TheManualsExamplesWork()
    {
        string[] examples =
            [.. File.ReadAllText(Repo.PathOf("docs/blocks.md")).Split("```json")[1..].Select(rest => rest.Split("```")[0])];
        List<Diagnostic> problems = [];
        BlockCatalog catalog = With(Families, examples[0], problems);
        Assert.That(catalog.Traits(catalog.Roof("steps-pine").Slope).Facing, Is.EqualTo(Direction.North));
        Assert.That(With(Aliases, examples[1], problems).Resolve("pack:wall").Code, Is.EqualTo("game:cobblestone-granite"));
        Assert.That(problems, Is.Empty);
    }

    [Test]
    public void ALaterFormatIsRefusedForItsNumber()
    {
        List<Diagnostic> problems = [];
        With(Families, """{ "version": 2 }""", problems);
        Assert.That(problems.Single().Message, Does.Contain("format version 2"));
    }

    private static (BlockForm Form, Direction Facing) Shape(BlockState state) =>
        (Catalog.Traits(state).Form, Catalog.Traits(state).Facing);
}

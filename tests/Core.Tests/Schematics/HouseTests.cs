using GBBG.Core.Assets;
using GBBG.Core.Audit;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Tests.Derivation;
using GBBG.Core.Tests.Settlements;

namespace GBBG.Core.Tests.Schematics;

/// <summary>Schematics as buildings.</summary>
internal sealed class HouseTests
{
    // Seven wide and five deep, with its floor at y = 0, a door at (3, 1, 4), a bed along its back and a ridge along x.
    private const string Hut = """
        hut ::- divide y { [1] Set("cobblestone-granite") [3] room [1] Set("planks-oak-ud") [1r] roof };
        room ::- Set("stonebricks-granite") { inset(1) inside } take(x, front, bottom) Set("door-solid-oak");
        inside ::- Set("air") { take(bottom, back, left) Set("bed-wood-head-east") } take(bottom, back, right) Set("chest-east");
        roof ::- Roof("gabled", 45, 0, "thatch", "x") { [gable] Set("planks-pine-ud") };
        """;

    private static readonly GrammarLibrary Library = Country.Shipped.Grammars;

    private static readonly Lazy<Content> Masons = new(() =>
    {
        AssetSet assets = Repo.ShippedAssets();
        assets.AddAssetsFolder(Repo.PathOf("examples/masons/assets"));
        return ContentLoader.Load(assets);
    });

    [Test]
    public void ItsFrontAndEntranceAreFoundHoweverItWasSaved([Range(0, 3)] int facing)
    {
        GrammarEntry house = HouseOf(Saved((Direction)facing));

        Assert.That((house.House.Bearings.Front, house.Sizes.Min, house.Type),
            Is.EqualTo(((Direction)facing, new Int3(7, 8, 5), "dwelling")));
        Assert.That(Build(house).Marks.Single(),
            Has.Property("At").EqualTo(new Int3(3, 1, 4)).And.Property("Facing").EqualTo(Direction.South));
        Assert.That(BlockGrid.Of(Build(house)).Cells(), Is.EqualTo(BlockGrid.Of(Build(HouseOf(Saved()))).Cells()));
    }

    [Test]
    public void TheLandThatWasSavedWithItIsLeftOutAndItsCellarIsKept()
    {
        GrammarEntry house = HouseOf(Saved(around: blocks =>
        {
            blocks.Fill(new Box(new Int3(-3, -5, -3), new Int3(10, 1, 8)), new BlockState("game:soil-low-normal"));
            blocks.Fill(new Box(new Int3(2, -2, 2), new Int3(4, 0, 3)), BlockState.Air);
        }));
        var blocks = BlockGrid.Of(Build(house));

        Assert.That((house.House.Bearings.Ground, house.Sizes.Min, house.Cellar), Is.EqualTo((5, new Int3(7, 8, 5), 3)));
        Assert.That((blocks[new Int3(2, -1, 2)].IsAir, blocks[new Int3(6, -1, 2)]), Is.EqualTo((true, (BlockState)null)));
    }

    [Test]
    public void StepsLeadDownToItsGround() => Assert.That(
        HouseOf(Saved(
            around: blocks => blocks.Set(new Int3(3, 0, 5), new BlockState("game:cobblestonestairs-granite-up-north-free"))))
            .House.Bearings.Ground,
        Is.EqualTo(-1));

    [Test]
    public void WhatTheEntrySaysWins() => Assert.That(
        HouseOf(Saved(), new HouseOptions { Front = Compass.East, Ground = 1, Entrance = [6, 2, 2] }).House.Bearings,
        Is.EqualTo(new Bearings(Direction.East, new Int3(6, 2, 2), 1)));

    [Test]
    public void OnlyItsCommonestRockAndWoodBecomeLocal()
    {
        var options = new HouseOptions { Local = [LocalMaterial.Rock, LocalMaterial.Wood], Loot = "kitchen" };
        IReadOnlyList<BlockState> palette = Build(HouseOf(Saved(), options), attributes: [("rock", "chalk"), ("wood", "birch")])
            .Palette;

        Assert.That(palette.Select(state => state.Code),
            Is.SupersetOf(["game:stonebricks-chalk", "game:planks-birch-ud", "game:door-solid-birch", "game:planks-pine-ud"]));
        Assert.That(palette.Select(state => state.Entity?[EntityData.LootField]), Has.One.EqualTo("kitchen"));
        Assert.That(Build(HouseOf(Saved()), attributes: [("rock", "chalk")]).Palette.Select(state => state.Code),
            Has.None.Contains("chalk"));
    }

    [Test]
    public void ItsSlicesRepeatUnderAWholeRoofWithOneDoor([Range(0, 3)] int bays, [Values(0, 1)] int facing)
    {
        var saved = (Direction)(2 + facing);
        GrammarEntry house = HouseOf(
            Saved(saved), new HouseOptions { Repeat = [new Slice(facing == 0 ? SliceAxis.X : SliceAxis.Z, 3, 4, Most: 4)] });
        var request = new BuildRequest(new Int3(7 + (2 * bays), 8, 5));
        Structure built = Builder.Build(house.Load(), request);
        var blocks = BlockGrid.Of(built);

        Assert.That((house.Sizes.Max, built.Bounds), Is.EqualTo((new Int3(13, 8, 5), request.Box)));
        Assert.That(blocks.Cells().Where(cell => cell.State.Code.Contains("door")).Select(cell => cell.Position),
            Is.EqualTo([built.Marks[0].At]));
        Assert.That(Enumerable.Range(0, request.Size.X).Select(x => blocks[new Int3(x, 7, 2)]?.Code), Has.All.Contains("ridge"));
        Assert.That(BuildingAudit.Run(house.Load(), request), Is.Empty);
    }

    [Test]
    public void AStoreyRepeatsWithoutItsDoor()
    {
        GrammarEntry house = HouseOf(Saved(), new HouseOptions { Repeat = [new Slice(SliceAxis.Y, 1, 4)] });
        var blocks = BlockGrid.Of(Build(house, new Int3(7, 13, 5)));

        Assert.That(blocks.Bounds.Size.Y, Is.EqualTo(12));
        Assert.That(new[] { 1, 5, 6 }.Select(y => blocks[new Int3(3, y, 4)].Code),
            Is.EqualTo(["game:door-solid-oak", "game:stonebricks-granite", "game:stonebricks-granite"]));
    }

    [TestCase(2, 1, 1, "cuts the slope of the roof at [0, 6, 1]")]
    [TestCase(1, 3, 5, "end it below the eaves")]
    [TestCase(0, 2, 3, "cuts the bed-wood-head-east at [1, 1, 1] in two")]
    [TestCase(1, 2, 3, "cuts the door-solid-oak")]
    [TestCase(0, 5, 9, "goes from 0 to 6")]
    [TestCase(1, 0, 4, "goes from 1 to 7")]
    public void ASliceThatWouldBreakItIsRefused(int axis, int from, int to, string reason) => Assert.That(
        () => HouseOf(Saved(), new HouseOptions { Repeat = [new Slice((SliceAxis)axis, from, to)] }),
        Throws.InstanceOf<HouseException>().With.Message.Contains(reason));

    [Test]
    public void ABadOptionIsReportedAtItsPlaceAndCostsOnlyItsEntry()
    {
        Content content = Country.With(("t:config/settlements/x.json", """
            { "buildings": [{ "grammar": "cottage", "weight": 1 }, { "grammar": "bench", "weight": 1, "prefab": {
            "ground": 40 } }] }
            """));

        Assert.That(content.Diagnostics.Single().Headline,
            Does.Contain("(2,11): error PAG0615: the schematic 'bench' cannot be a building: 'ground'"));
        Assert.That(content.FindType("t:x").Buildings.Select(entry => entry.Grammar), Is.EqualTo(["gbbg:cottage"]));
    }

    [Test]
    public void TheExamplePackGivesASoundVillageOnRoughLand([Range(1, 3)] int seed)
    {
        Country land = Country.Rolling(seed, 24, cliff: 6);
        var request = new SettlementRequest(0, 0, seed) { Type = "masons:village" };
        SettlementPlan plan = SettlementPlanner.Plan(Masons.Value, land, request);

        Assert.That(Masons.Value.Diagnostics, Is.Empty);
        Assert.That(plan.Buildings.Select(building => building.Source.House), Has.All.Not.Null);
        Assert.That(plan.Buildings.Where(building => building.Kind == "dwelling").DistinctBy(building => building.Request.Size)
            .Count(), Is.AtLeast(3));
        Assert.That(
            Auditor.Settlement(plan, land, Masons.Value.Grammars.Blocks, Expectations.Of(plan, request, Masons.Value)), Is.Empty);
    }

    private static Schematic Saved(Direction facing = Direction.South, Action<StructureBuilder> around = null)
    {
        var blocks = new StructureBuilder();
        around?.Invoke(blocks);
        blocks.Add(Builder.Build(Pag.Load(Hut), new BuildRequest(new Int3(7, 8, 5)) { Facing = facing }));
        Structure all = blocks.Build();
        return new Schematic(all.Move(-all.Bounds.Min), all.Bounds.Size, Int3.Zero, Direction.South);
    }

    private static GrammarEntry HouseOf(Schematic schematic, HouseOptions options = null) =>
        Library.HouseOf(schematic, options ?? new HouseOptions(), "t:hut", "hut.json");

    private static Structure Build(GrammarEntry house, Int3? size = null, (string Name, string Value)[] attributes = null) =>
        Builder.Build(
        house.Load(),
        new BuildRequest(
            size ?? house.Sizes.Min)
        { Attributes = attributes?.ToDictionary(one => one.Name, one => (Value)one.Value) });
}

using System.Net;
using GBBG.Cli.Editing;
using GBBG.Cli.Editing.Files;
using GBBG.Cli.Editing.Scenes;
using GBBG.Cli.Export;
using GBBG.Cli.Sandbox;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Plans;
using static System.FormattableString;

namespace GBBG.Editor.Tests.Server;

internal sealed class SettlementTests : SceneTest
{
    private const string Turned = "turns wrongly";

    [TestCase(0)]
    [TestCase(0.5)]
    public async Task A_building_that_is_opened_alone_has_the_blocks_that_the_planner_derived(double ruin)
    {
        SceneInfo settlement = await Build(
            new SettlementOrder(SourceOf(Samples.Hut), 3, "hamlet", "", Landform.Mountain, ruin), "settlement");
        List<BuildingInfo> buildings = [];
        for (int i = 0; i < settlement.Buildings.Count; i++)
        {
            buildings.Add(await Get<BuildingInfo>(Invariant($"scenes/{settlement.Id}/buildings/{i}")));
        }

        await MessageOf(await Get(Invariant($"scenes/{settlement.Id}/buildings/-1")), HttpStatusCode.NotFound);
        SettlementPlan plan = SettlementPlanner.Plan(
            new Compiler(new Workspace(null)).Saved.Settlements,
            SandboxTerrain.Create(Landform.Mountain, 3, SandboxTerrain.ClimateFor(null)),
            new SettlementRequest(SandboxTerrain.Middle, SandboxTerrain.Middle, 3) { Type = "hamlet", Ruin = ruin });
        Assert.That(buildings, Has.Count.EqualTo(plan.Buildings.Count).And.Count.GreaterThan(2));
        foreach ((BuildingInfo info, PlannedBuilding planned) in buildings.Zip(plan.Buildings)
            .Where(pair => pair.First.Path != null))
        {
            SceneInfo alone = await Build(new BuildingOrder(
                SourceOf(planned.Source.Source.Text, info.Path), planned.Seed, [info.Start], [], true, info.Attributes)
            {
                Plot = info.Plot,
            });

            using var expected = new StringWriter();
            BlockList.Write(BlockGrid.Of(Builder.Build(planned.Source.Load(), planned.Request)), expected);
            Assert.That(await BlocksOf(alone), Is.EqualTo(expected.ToString()), info.Uri);
            Assert.That((await Get<BreachInfo[]>(Invariant($"scenes/{alone.Id}/audit"))).Select(breach => breach.Rule),
                Has.None.EqualTo(Turned));
        }
    }

    [Test]
    public async Task A_plot_without_ground_is_refused()
    {
        BuildingOrder order = OrderFor(Samples.Hut) with { Plot = new Plot(Int3.Zero, [], [], [[]]) };

        Assert.That(await MessageOf(await Post("scenes/building", order), HttpStatusCode.UnprocessableEntity),
            Does.Contain("no plot"));
    }

    [Test]
    public async Task Creatures_and_claims_are_listed_and_can_be_left_out()
    {
        var order = new SettlementOrder(SourceOf(Samples.Hut), 1, "farmstead", "", Landform.Flat);

        SceneInfo full = await Build(order, "settlement");
        SceneInfo empty = await Build(order with { Traders = false, Livestock = false, Claims = false }, "settlement");

        Assert.That(full.Creatures, Is.Not.Empty);
        Assert.That(full.Marks.Select(mark => mark.Role), Does.Contain("claim").And.Contain(Mark.Pen));
        Assert.That(full.Buildings.Select(building => building.IsOwn), Is.Not.Empty.And.All.False);
        Assert.That(empty.Creatures, Is.Empty);
        Assert.That(empty.Marks.Select(mark => mark.Role), Does.Not.Contain("claim"));
    }

    [Test]
    public async Task The_choices_have_the_landmarks_and_follow_the_folder()
    {
        object unsaved = new { Drafts = new Dictionary<string, string>() };
        Write("modinfo.json", """{ "type": "content", "modid": "mine", "name": "Mine", "version": "1.0.0" }""");
        Assert.That((await Post<SettlementChoices>("choices", unsaved)).Types,
            Does.Contain("lighthouse").And.No.Member("mine:camp"));

        Write("assets/mine/config/settlements/camp.json", """{ "buildings": [{ "grammar": "gbbg:cottage", "weight": 1 }] }""");

        Assert.That((await Post<SettlementChoices>("choices", unsaved)).Types, Does.Contain("mine:camp"));
    }
}

using System.Net;
using GBBG.Cli.Editing;
using GBBG.Cli.Editing.Scenes;
using GBBG.Cli.Sandbox;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using static System.FormattableString;

namespace GBBG.Editor.Tests.Server;

internal sealed class SceneTests : SceneTest
{
    [Test]
    public async Task The_builder_gives_the_blocks_of_the_command_line()
    {
        const string Text = """
            kind := "a";
            h ::- split { [walls] w };
            w : visible("street") ::- repeat x [1] { Set("t:{kind}") | Set("ladder-wood-{wood}-north") };
            w ::- p;
            post p -> Set("t:post");
            wood := "oak";
            """;
        SceneInfo scene = await Build(OrderFor(Text, Plain with { Size = new Int3(9, 3, 5), Facing = Direction.East }) with
        {
            Seed = 7,
            Streets = [StreetSides.Left, StreetSides.Back],
            Style = "cold",
            PostProcess = false,
            Attributes = new Dictionary<string, string> { ["kind"] = "12" },
        });

        string expected = Gbbg.Succeed(["build", Write("house.pag", Text),
            .. "--size 9x3x5 --facing east --seed 7 --street left,back --style cold --no-post".Split(' '),
            "--set", "kind=12", "--format", "blocks"]).Out;
        Assert.That(await BlocksOf(scene), Is.EqualTo(expected).And.Contain("t:12"));
        Assert.That(scene.Streets,
            Is.EquivalentTo([scene.Starts[0].Box.Beside(Direction.South, 3), scene.Starts[0].Box.Beside(Direction.West, 3)]));
    }

    [Test]
    public async Task Each_step_shows_the_active_scopes_and_only_the_blocks_so_far()
    {
        SceneInfo scene = await Build(OrderFor(Samples.Hut));

        StepInfo start = await Get<StepInfo>(Invariant($"scenes/{scene.Id}/steps/0"));
        StepInfo third = await Get<StepInfo>(Invariant($"scenes/{scene.Id}/steps/3"));

        Assert.That((scene.Steps, scene.Blocks), Is.EqualTo((7, 25 + (16 * 3))));
        Assert.That(start.Active.Select(scope => scope.Symbol), Is.EqualTo(["hut"]));
        Assert.That(third.Chain.Select(shape => shape.Symbol), Is.EqualTo(["hut", "storey"]));
        Assert.That(third.Active.Select(scope => scope.Axes[2]),
            Is.EqualTo(new Int3[] { new(0, 0, -1), new(-1, 0, 0), new(0, 0, 1), new(1, 0, 0) }));
        await MessageOf(await Get(Invariant($"scenes/{scene.Id}/block?x=2&y=1&z=4&step=3")), HttpStatusCode.NotFound);
        Assert.That(
            (await Get<PickedBlock>(Invariant($"scenes/{scene.Id}/block?x=2&y=1&z=4&step=4"))).Code, Is.EqualTo(Samples.Planks));
    }

    [Test]
    public async Task A_block_of_the_second_starting_shape_has_its_own_chain()
    {
        SceneInfo scene = await Build(
            OrderFor(Samples.Hut, Plain, Plain with { Symbol = "storey", Position = new Int3(10, 0, 0) }));

        PickedBlock block = await Get<PickedBlock>(Invariant($"scenes/{scene.Id}/block?x=14&y=0&z=2"));
        int rule = Samples.Hut.IndexOf("wall ::-", StringComparison.Ordinal);

        Assert.That(block.Chain.Select(shape => (shape.Symbol, shape.Step)), Is.EqualTo([("storey", 8), ("wall", 10)]));
        Assert.That(block.Chain[1].Size, Is.EqualTo(new Int3(5, 4, 1)));
        Assert.That(Samples.Hut[block.Place.From..block.Place.To], Is.EqualTo("Set(\"planks-oak-ud\")"));
        Assert.That(await Get<Box[]>(Invariant($"scenes/{scene.Id}/lit?path=house.pag&from={rule}&to={rule + 9}")),
            Has.Length.EqualTo(8));
        Assert.That((await Get<ShapeInfo[]>(Invariant($"scenes/{scene.Id}/children/-1"))).Select(shape => shape.Children),
            Is.EqualTo([2, 4]));
    }

    [Test]
    public async Task A_guard_tells_its_value_and_what_occluded_the_shape()
    {
        SceneInfo scene = await Build(OrderFor(Samples.Wings));

        GuardInfo guard = (await Get<PickedBlock>(Invariant($"scenes/{scene.Id}/block?x=7&y=1&z=4"))).Chain[^1].Guards.Single();

        Assert.That((guard.Text, guard.Holds), Is.EqualTo(("occ(noparent) == none", false)));
        Assert.That(guard.Occluders, Is.EqualTo([new Occluder("wing", Box.At(new Int3(0, 0, 3), new Int3(4, 3, 5)))]));
    }

    [Test]
    public async Task A_sheet_leaves_a_gap_for_a_seed_that_fails()
    {
        SceneInfo scene = await Build(
            OrderFor("a ::- Set(\"t:a\") | endless; endless ::- T(1, 0, 0) endless;") with { Count = 12 }, "sheet");

        int failed = scene.Labels.Count(label => label.Text.EndsWith("failed", StringComparison.Ordinal));
        Assert.That(failed, Is.InRange(1, 11));
        Assert.That(scene.Blocks, Is.EqualTo((12 - failed) * scene.Starts[0].Box.Volume));
        Assert.That(scene.Problems, Is.Not.Empty);
    }

    [TestCase("planks-oak-ud", false)]
    [TestCase("plankstairs-oak-up-north-free", true)]
    public async Task Only_a_scene_of_very_many_shaped_blocks_is_drawn_coarsely(string code, bool isCoarse)
    {
        BuildingOrder order = OrderFor($"a ::- Set(\"{code}\");", Plain with { Size = new Int3(50, 41, 50) });

        Assert.That((await HeaderOf(order, "building")).IsCoarse, Is.EqualTo(isCoarse));
    }

    [Test]
    public async Task A_misspelt_block_is_a_warning_with_the_right_code()
    {
        Problem problem = (await Post<Analysis>("analysis", SourceOf("a ::- Set(\"planks-oak\");"))).Problems.Single();

        Assert.That(problem.IsError, Is.False);
        Assert.That(problem.Message, Does.Contain("planks-oak-ud"));
    }

    [Test]
    public async Task The_audit_finds_floating_blocks()
    {
        SceneInfo scene = await Build(OrderFor("a ::- T(2, 4, 2) S(1, 1, 1) Set(\"planks-oak-ud\");"));

        BreachInfo[] breaches = await Get<BreachInfo[]>(Invariant($"scenes/{scene.Id}/audit"));

        Assert.That(
            breaches.Select(breach => (breach.Rule, breach.Position)), Does.Contain(("floating blocks", new Int3(2, 4, 4))));
    }

    [Test]
    public async Task A_settlement_is_built_from_unsaved_text_and_names_its_buildings()
    {
        Write("house.pag", Samples.Hut);
        Source edited = SourceOf(Samples.Hut.Replace("planks-oak-ud", "t:unsaved", StringComparison.Ordinal));

        SceneInfo scene = await Build(
            new SettlementOrder(edited, 1, "grid", "", Landform.Flat, Lots: 2, UsesGrammar: true), "settlement");

        string[] cell = (await BlocksOf(scene)).Split('\n').First(line => line.Contains("t:unsaved", StringComparison.Ordinal))
            .Split('\t');
        PickedBlock block = await Get<PickedBlock>(Invariant($"scenes/{scene.Id}/block?x={cell[0]}&y={cell[1]}&z={cell[2]}"));
        Assert.That((block.Building.Path, block.Building.Start.Size), Is.EqualTo(("house.pag", new Int3(5, 4, 5))));
        Assert.That(block.Chain.Select(shape => shape.Symbol), Is.EqualTo(["hut", "storey", "wall"]));
    }

    [Test]
    public async Task A_lot_grid_file_is_built_and_explored_but_edited_only_as_text()
    {
        const string Text =
            "Axiom\n width: 3\n depth: 2\n height: 9.0\nGrammar\n1: lot -> S( 4.0, 5.0, 4.0 ) facade : 1.0\n+++\n";

        SceneInfo scene = await Build(OrderFor(Text));

        Assert.That((scene.Roots, scene.Blocks), Is.EqualTo((6, 6 * 4 * 5 * 4)));
        Assert.That((await Post<Analysis>("analysis", SourceOf(Text))).IsOlder);
        await MessageOf(await Post("edits/delete", new { Text, Declaration = 0 }), HttpStatusCode.UnprocessableEntity);
    }

    [Test]
    public async Task What_cannot_be_built_is_refused_with_the_reason()
    {
        (BuildingOrder Order, string Reason)[] cases =
        [
            (OrderFor("a ::- b;"), "'b'"),
            (OrderFor(Samples.Hut, Plain with { Symbol = "gone" }), "no rule 'gone'"),
            (OrderFor(Samples.Hut, Plain with { Size = Int3.Zero }), "from 1 to 8192"),
            (OrderFor(Samples.Hut, Plain with { Position = new Int3(int.MaxValue, 0, 0) }), "within 4096"),
            (OrderFor(Samples.Hut, Plain with { Facing = Direction.Up }), "faces north"),
            (OrderFor(Samples.Hut, Plain with { Size = Int3.One * 500 }), "blocks"),
            (OrderFor(Samples.Hut) with { Starts = [] }, "from 1 to 64"),
            (OrderFor(Samples.Hut) with { Style = "gothic" }, "no style"),
            (OrderFor(Samples.Hut) with { Attributes = new Dictionary<string, string> { ["ruin"] = "much" } }, "is a number"),
        ];
        foreach ((BuildingOrder order, string reason) in cases)
        {
            Assert.That(
                await MessageOf(await Post("scenes/building", order), HttpStatusCode.UnprocessableEntity), Does.Contain(reason));
        }
    }
}

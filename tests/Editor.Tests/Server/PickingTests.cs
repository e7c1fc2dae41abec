using System.Net;
using GBBG.Cli.Editing;
using GBBG.Cli.Editing.Files;
using GBBG.Cli.Editing.Scenes;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;
using static System.FormattableString;

namespace GBBG.Editor.Tests.Server;

internal sealed class PickingTests : SceneTest
{
    [TestCase(Direction.South, "")]
    [TestCase(Direction.East, "")]
    [TestCase(Direction.North, "")]
    [TestCase(Direction.West, "Rz(90)")]
    public async Task A_voxel_has_the_chain_of_its_own_stroke_however_the_carving_is_turned(Direction front, string turn)
    {
        // Each of the three strokes is off the middle along another axis, and the last one looks around.
        string text = $$"""
            #width := 2; #height := 2; #depth := 3;
            a ::- {{turn}} chisel { divide x { [5] first [1r] divide y { [21] second [1r] divide z { [27] third } } } };
            first ::- Set("rock-chalk");
            second ::- Set("rock-basalt");
            third : occ(noparent) == none ::- Set("rock-slate");
            """;
        BuildingOrder order = OrderFor(text, Plain with { Facing = front, Position = new Int3(-3, 2, 5) });
        SceneInfo scene = await Build(order);
        Scene direct = Direct(order);

        HashSet<string> met = [];
        foreach ((Int3 cell, BlockState state) in direct.Blocks.Cells())
        {
            foreach ((Box part, string code) in Chiselled.Parts(state.Entity))
            {
                foreach (Int3 voxel in (Int3[])[part.Min, part.Max])
                {
                    PickedBlock picked = await Pick(
                        scene, cell, (voxel.X + 0.5) / 16, (voxel.Y + 0.5) / 16, (voxel.Z + 0.5) / 16);
                    Assert.That((picked.Voxel.Code, picked.Voxel.Position), Is.EqualTo((code, (cell * 16) + voxel)));
                    Assert.That(text[picked.Place.From..picked.Place.To], Is.EqualTo($"Set(\"{code[5..]}\")"));
                    Assert.That(picked.Voxel.Chain[^1].Box.Contains(picked.Voxel.Position));
                    met.Add(string.Join(' ', picked.Chain.Concat(picked.Voxel.Chain).Select(shape => shape.Symbol)));
                }
            }
        }

        Assert.That(met, Is.EquivalentTo(["a chisel first", "a chisel second", "a chisel third"]));
    }

    [Test]
    public async Task Beams_decor_and_creatures_are_picked_where_they_are_drawn()
    {
        const string Text = """
            #width := 6; #height := 3; #depth := 3;
            a ::- divide z { [1] guest [1] timber [1] wall };
            guest ::- S(1, 1, 1) Creature("trader-male-general-temperate");
            timber ::- Beam("supportbeam-oak");
            wall ::- Set("plaster-plain") paper;
            paper ::- Decor("wallpaper-green1");
            """;
        SceneInfo scene = await Build(OrderFor(Text));
        async Task<string> What(Int3 cell, double u, double v, double w) =>
            await Pick(scene, cell, u, v, w) is var picked ? $"{picked.Kind} {picked.Chain[^1].Symbol}" : null;

        Assert.That(await What(new Int3(4, 1, 1), 0.5, 0.5, 0.6), Is.EqualTo("Beam timber"));
        Assert.That(await What(new Int3(3, 2, 1), 0.5, 0.5, 0.02), Is.EqualTo("Decor paper"));
        Assert.That(await What(new Int3(3, 2, 0), 0.5, 0.99, 0.5), Is.EqualTo("Block wall"));
        Assert.That(await What(new Int3(0, 1, 2), 0.5, 0.5, 0.6), Is.EqualTo("Creature guest"));
        Assert.That(scene.Creatures.Select(creature => creature.At), Is.EqualTo([new Int3(0, 0, 2)]));
        await MessageOf(await Get(Invariant($"scenes/{scene.Id}/block?x=4&y=2&z=2&u=.5&v=.5&w=.5")), HttpStatusCode.NotFound);
        await MessageOf(await Get(Invariant($"scenes/{scene.Id}/block?x=0&y=0&z=0&u=NaN")), HttpStatusCode.UnprocessableEntity);
    }

    private static Scene Direct(BuildingOrder order) => new BuildingScenes(
        new Compiler(new Workspace(null)).Compile(order.Source), order, default).Single();

    private Task<PickedBlock> Pick(SceneInfo scene, Int3 cell, double u, double v, double w) =>
        Get<PickedBlock>(Invariant($"scenes/{scene.Id}/block?x={cell.X}&y={cell.Y}&z={cell.Z}&u={u}&v={v}&w={w}"));
}

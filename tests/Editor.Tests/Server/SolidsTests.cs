using GBBG.Cli.Editing.Scenes;
using GBBG.Core.Geometry;
using static System.FormattableString;

namespace GBBG.Editor.Tests.Server;

internal sealed class SolidsTests : SceneTest
{
    [Test]
    public async Task Each_kind_of_block_stops_a_walker_as_high_as_it_should()
    {
        (string Code, int Top, Medium Medium)[] cases =
        [
            ("planks-oak-ud", 16, Medium.Air), ("plankslab-oak-down-free", 8, Medium.Air),
            ("glasspane-leaded-oak-ns", 16, Medium.Air), ("woodenfence-oak-ew-free", 24, Medium.Air),
            ("door-solid-oak", 0, Medium.Air), ("tallgrass-tall-free", 0, Medium.Air),
            ("woodenfencegate-oak-n-closed-left-free", 0, Medium.Air), ("ladder-wood-oak-north", 0, Medium.Ladder),
            ("water-still-7", 0, Medium.Water),
        ];
        string parts = string.Concat(cases.Select(one => $"[1] Set(\"{one.Code}\") [1] null "));
        SceneInfo scene = await Build(OrderFor($"a ::- divide x {{ {parts} }};", Plain with { Size = new Int3(18, 1, 1) }));

        Solids solids = await Get<Solids>(Invariant($"scenes/{scene.Id}/solids"));

        Assert.That(
            solids.Columns.OrderBy(column => column[0]).Select(column => solids.Shapes[column.ElementAtOrDefault(4)])
                .Select(shape => (shape.Boxes.Select(box => box.End.Y).DefaultIfEmpty().Max(), shape.Medium)),
            Is.EqualTo(cases.Select(one => (one.Top, one.Medium))));
    }

    [Test]
    public async Task A_walk_begins_on_the_lawn_before_the_door_and_the_lawn_is_in_no_schematic()
    {
        const string Text = """
            #type := dwelling; #width := 5; #height := 3; #depth := 3;
            a ::- divide y { [1] Set("planks-oak-ud") [2] S(1, 2, 1) Set("door-solid-oak") };
            """;
        SceneInfo scene = await Build(OrderFor(Text, Plain with { Facing = Direction.East }));

        Assert.That((scene.Floor, scene.Blocks), Is.EqualTo((Floor.Grass, 15 + 2)));
        Assert.That(scene.Stand, Is.EqualTo(new Stand(new Int3(7, 1, 4), Direction.West)));
        Assert.That((await Get<Solids>(Invariant($"scenes/{scene.Id}/solids"))).OpenGround, Is.EqualTo(1));
        Assert.That(await BlocksOf(scene), Does.Not.Contain("soil"));
    }
}

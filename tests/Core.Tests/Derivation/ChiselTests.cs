using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Tests.Schematics;

namespace GBBG.Core.Tests.Derivation;

internal sealed class ChiselTests
{
    private const string Rock = """Set("rock-granite")""";

    [TestCase(Direction.South, 0, 13, 16, 16)]
    [TestCase(Direction.North, 0, 0, 16, 3)]
    [TestCase(Direction.East, 13, 0, 16, 16)]
    [TestCase(Direction.West, 0, 0, 3, 16)]
    public void A_ledge_is_one_cuboid_along_the_front(Direction facing, int west, int north, int east, int south)
    {
        BlockState state = Carve($"divide y {{ [5] divide z {{ [3] {Rock} [1r] null }} [1r] null }}", facing: facing)[Int3.Zero];

        Assert.That(state.Code, Is.EqualTo("game:microblock"));
        Assert.That(Chiselled.Parts(state.Entity),
            Is.EqualTo([(new Box(new Int3(west, 0, north), new Int3(east, 5, south)), "game:rock-granite")]));
    }

    [TestCase($"take(left = 24) {Rock}", "rmp")]
    [TestCase($"{Rock} take(x = 16) Set(\"air\")", "r_r")]
    [TestCase("take(left = 20) Set(\"air\")", "_pp")]
    [TestCase($"repeat x [2] {Rock}", "rrr")]
    [TestCase($"{Rock} take(left) Set(\"rock-chalk\")", "mrr")]
    [TestCase($"beyond(right = 4) {Rock}", "pppm")]
    public void Full_cells_are_plain_and_empty_ones_are_left_alone(string body, string row) =>
        Assert.That(Pag.Build($"a ::- Set(\"packeddirt\") chisel {{ {body} }};", 3, 1, 1).Plan(), Is.EqualTo(row));

    // A face may lack 32 voxels, and its middle of 9 by 9 may lack 4.
    [TestCase("take(left = 2)", true, true)]
    [TestCase("take(left = 3, bottom = 11)", false, true)]
    [TestCase("take(x = 2, y = 2)", true, true)]
    [TestCase("take(x = 5, y = 1)", true, false)]
    [TestCase("take(left = 5, bottom = 5)", true, true)]
    public void Flags_follow_the_games_counts(string hole, bool isAlmostSolid, bool isSolid)
    {
        EntityData entity = Carve($"{Rock} take(front) {hole} Set(\"air\")")[Int3.Zero].Entity;

        Assert.That(Chiselled.Flags(entity, Chiselled.AlmostSolid).Value.Has(Direction.South), Is.EqualTo(isAlmostSolid));
        Assert.That(Chiselled.Flags(entity, Chiselled.Shading), Is.EqualTo(Chiselled.Flags(entity, Chiselled.AlmostSolid)));
        Assert.That(Chiselled.SolidSides(entity).Value.Has(Direction.South), Is.EqualTo(isSolid));
    }

    [TestCase("back = 8", Sides.North | Sides.South, false)]
    [TestCase("back = 7", Sides.None, false)]
    [TestCase("back = 3", Sides.None, true)]
    public void A_carving_seals_if_half_full_and_is_passed_if_it_hugs_a_side(string part, Sides seals, bool passable)
    {
        BlockTraits traits = Pag.Library.Blocks.Traits(Carve($"take({part}) {Rock}")[Int3.Zero]);

        Assert.That((traits.SealedSides, traits.Passable), Is.EqualTo((seals, passable)));
    }

    // The same rules at 16 times the size are the oracle.
    [TestCase("cone stripes")]
    [TestCase("arch(3, top = ogee) split { [walls] stripes [top] stone }")]
    [TestCase("mirror x footprint L repeat xz [~5] { stone | null | take(bottom = index + 1) stripes }")]
    [TestCase("with(n = 3) repeat y [4] one stripes else pillar(n)")]
    [TestCase("{ take(left = 5) stone } repeat x [2] fitted")]
    public void Voxels_are_cut_as_blocks_are(string body)
    {
        const string rules = """
            stone ::- Set("rock-granite"); stripes ::- repeat y { [2] stone [1] Set("rock-chalk") };
            pillar(size) : width > 16 ::- take(x = size) stone; fitted : occ(blocks) == none ::- take(bottom) stripes;
            """;
        Dictionary<Int3, string> blocks = Pag.Build($"n := 1; a ::- {{ {body} }}; {rules}", 32, 16, 32);
        Dictionary<Int3, string> voxels = [];
        foreach ((Int3 cell, BlockState state) in States($"n := 1; a ::- chisel {{ {body} }}; {rules}", new Int3(2, 1, 2)))
        {
            foreach ((Box box, string code) in state.Entity is null ? [(Voxels.Whole, state.Code)]
                : Chiselled.Parts(state.Entity))
            {
                box.Move(cell * 16).Cells().ToList().ForEach(voxel => voxels.Add(voxel, code));
            }
        }

        Assert.That(blocks, Is.Not.Empty);
        Assert.That(blocks.Where(block => voxels.GetValueOrDefault(block.Key) != block.Value), Is.Empty);
        Assert.That(voxels, Has.Count.EqualTo(blocks.Count));
    }

    [Test]
    public void Detail_turns_mirrors_and_survives_an_export([Range(0, 7)] int way)
    {
        const string body = """
            { take(back) Set("planks-oak-we") Decor("wallpaper-pink") }
            { take(left, front) chisel { take(left = 5, top = 20) Set("log-placed-oak-we") } }
            { take(right, front) divide y { [1] Set("clutter", type = "bucket1")
                [1] Set("shelf-normal-north", holds = ["", "2 bowl-red-fired"]) } }
            Beam("supportbeam-oak", from = [1.25, 0, 0], to = [2, 2, 0.5])
            """;
        (Direction facing, bool isMirrored, Int3 size) = ((Direction)(way % 4), way >= 4, new Int3(3, 2, 2));
        Structure south = Builder.Build(Pag.Load($"a ::- {body};"), new BuildRequest(size));
        Structure built = Builder.Build(
            Pag.Load($"a ::- {(isMirrored ? "mirror x" : "")} {body};"), new BuildRequest(size) { Facing = facing });
        Structure turned =
            south.Turn(Orientation.Facing(facing) * (isMirrored ? Orientation.Mirror(0) : default), Pag.Library.Blocks);

        Assert.That(Samples.Cells(built), Has.Length.EqualTo(11).And.EqualTo(Samples.Cells(turned.Move(-turned.Bounds.Min))));
        Structure read = Samples.Read(SchematicWriter.Write(built)).Structure;
        Assert.That(
            Samples.Cells(read.Move(-read.Bounds.Min)).Select(Essentials), Is.EqualTo(Samples.Cells(built).Select(Essentials)));

        static string Essentials((Int3 At, BlockState State) cell) => string.Join(' ', cell.At, cell.State.Code,
            string.Join(',', Chiselled.Parts(cell.State.Entity)), cell.State.Entity?[BeamList.Field],
            cell.State.Entity?["meshAngle"],
            string.Join(',', cell.State.Decor?.Items ?? []), string.Join(',', Containers.StacksIn(cell.State)));
    }

    [Test]
    public void A_ruin_ages_its_carvings_and_drops_beams_that_have_lost_their_wall()
    {
        const string text = """
            a ::- divide y { [1] chisel { take(bottom = 9) Set("planks-oak-ud") } [1r] divide x { [1] wall [1r] span [1] wall } };
            wall ::- Set("cobblestone-granite"); span ::- take(top) repeat z [1] Beam("supportbeam-oak");
            """;
        Dictionary<Int3, BlockState> whole = States(text, new Int3(6, 7, 9)),
        ruin = States("ruin := 0.9;" + text, new Int3(6, 7, 9));

        Assert.That(ruin.Values.SelectMany(Chiselled.MaterialsOf), Does.Contain("game:planks-aged-ud"));
        Assert.That(whole.Values.Count(state => state.Entity?[BeamList.Field] is not null), Is.EqualTo(9));
        Assert.That(ruin.Where(cell => cell.Value.Entity?[BeamList.Field] is not null)
            .Where(cell => ruin[cell.Key with { X = 0 }].IsAir || ruin[cell.Key with { X = 5 }].IsAir), Is.Empty);
    }

    [TestCase("chisel { b }; b ::- chisel { null }", 318)]
    [TestCase("chisel { Set(\"door-solid-oak\") }", 317)]
    [TestCase("chisel { Set(\"chest-east\") }", 317)]
    [TestCase("chisel { Mark(\"home\") }", 317)]
    [TestCase("chisel { Beam(\"supportbeam-oak\") }", 317)]
    [TestCase("chisel { repeat xyz [1] Set(\"a:b\" + Random(1..4000)) }", 211)]
    [TestCase("S(600, 1, 1) chisel { null }", 305)]
    [TestCase("S(500, 500, 500) chisel { Set(\"rock-chalk\") }", 303)]
    [TestCase("S(70, 70, 70) chisel { Set(\"rock-chalk\") }", 304)]
    [TestCase("S(21, 1, 1) Beam(\"supportbeam-oak\")", 211)]
    public void What_cannot_be_carved_is_refused(string body, int number) =>
        Assert.That(Pag.Failure($"a ::- {body};", 1, 1, 1).Number, Is.EqualTo(number));

    [Test]
    public void Beams_share_the_first_free_cell_along_them()
    {
        Dictionary<Int3, BlockState> cells = States("""
            a ::- Beam("supportbeam-oak") Beam("supportrope-one-new", from = [0, 0, 0], to = [1r, 1, 1]) take(left) Set("rock-chalk");
            """, new Int3(4, 1, 1));

        Assert.That(cells.Select(cell => (cell.Key.X, cell.Value.Code)),
            Is.EqualTo([(0, "game:rock-chalk"), (1, "game:supportbeam-oak")]));
        Assert.That(((BeamList)cells[new Int3(1, 0, 0)].Entity[BeamList.Field]).Beams, Is.EqualTo(new Beam[]
        {
            new(new(-1, 0.5f, 0.5f), new(3, 0.5f, 0.5f), "game:supportbeam-oak", Direction.Up),
            new(new(-1, 0, 1), new(3, 1, 0), "game:supportrope-one-new", Direction.Up),
        }));
    }

    [Test]
    public void Decor_needs_a_solid_face_and_lies_in_a_carvings_entity()
    {
        Dictionary<Int3, BlockState> cells = States($$"""
            a ::- Decor("wallpaper-pink", top) divide x { [1] {{Rock}} [1] Set("barrel") [1] chisel { take(top = 4) {{Rock}} } };
            """, new Int3(4, 1, 1));

        Assert.That(cells.Values.Select(state => state.Decor?.Items.Single()),
            Is.EqualTo(new Decor?[] { new(Direction.Up, "game:wallpaper-pink"), null, null }));
        Assert.That(((BlockCodeList)cells[new Int3(2, 0, 0)].Entity[Chiselled.DecorIds]).Codes[(int)Direction.Up],
            Is.EqualTo("game:wallpaper-pink"));
    }

    [Test]
    public void Lists_become_arrays_and_stacks()
    {
        BlockState state = States("""
            a ::- Set("chest-east", i = [1, width], f = [1, 0.5], s = ["a"], holds = ["crock-red-fired", "", "3 flint", "item a:b"]);
            """, Int3.One)[Int3.Zero];

        Assert.That((int[])state.Entity["i"], Is.EqualTo([1, 1]));
        Assert.That((float[])state.Entity["f"], Is.EqualTo([1, 0.5f]));
        Assert.That((string[])state.Entity["s"], Is.EqualTo(["a"]));
        Assert.That(Containers.BySlot(state).Select(one => (one.Slot, one.Stack.Code, one.Stack.IsItem, one.Stack.Size)),
            Is.EqualTo([(0, "game:crock-red-fired", false, 1), (2, "game:flint", true, 3), (3, "a:b", true, 1)]));
        Assert.That(Pag.Compile("""a ::- Set("x:y", n = [1, "a"]);""").Diagnostics.Single().Number, Is.EqualTo(206));
    }

    private static Dictionary<Int3, BlockState> Carve(string body, Direction facing = Direction.South) =>
        States($"a ::- chisel {{ {body} }};", Int3.One, facing);

    private static Dictionary<Int3, BlockState> States(string text, Int3 size, Direction facing = Direction.South) =>
        BlockGrid.Of(Builder.Build(Pag.Load(text), new BuildRequest(size) { Facing = facing })).Cells()
            .ToDictionary(cell => cell.Position, cell => cell.State);
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Tests.Derivation;

namespace GBBG.Core.Tests.Blocks;

/// <summary>Decor, stored things, wide blocks and tilted ones.</summary>
internal sealed class PlacingTests
{
    [Test]
    public void A_carpet_goes_on_the_floor_under_it_and_leaves_its_own_cell_empty()
    {
        BlockGrid grid = Build("""
            room ::- divide y { [1] divide x { [1] Set("planks-oak-ud") [1] Set("air") } [1] Set("smallcarpet-red", as = "decor") };
            """, new Int3(2, 2, 1));

        Assert.That(grid[Int3.Zero].Decor.Items, Is.EqualTo([new Decor(Direction.Up, "game:smallcarpet-red")]));
        Assert.That(
            grid.Cells().Where(cell => cell.Position != Int3.Zero).Select(cell => cell.State), Has.All.EqualTo(BlockState.Air));
    }

    [Test]
    public void Decor_that_hangs_goes_on_its_wall_in_every_facing([Range(0, 3)] int facing)
    {
        BlockGrid grid = Build("""wall ::- divide z { [1] Set("linen-normal-north", as = "decor") [1] Set("plaster-plain") };""",
            new Int3(1, 1, 2), (Direction)facing);

        Assert.That(
            grid.Cells().Single(cell => !cell.State.IsAir).State.Decor.Items.Single().Face, Is.EqualTo((Direction)facing));
    }

    [Test]
    public void A_stored_bowl_lies_in_a_ground_storage()
    {
        BlockState state = Build("""bowl ::- Set("bowl-blue-fired", as = "stored");""", Int3.One)[Int3.Zero];

        Assert.That((state.Code, state.Entity[Placing.Field]), Is.EqualTo(("game:groundstorage", (object)null)));
        Assert.That(Placing.StoredIn(state), Is.EqualTo([new ItemStackData("game:bowl-blue-fired", false, 1, EntityData.Empty)]));
    }

    [TestCase("north", "p1-0-0", 0)]
    [TestCase("east", "0-0-p1", -1)]
    [TestCase("south", "n1-0-0", 2)]
    [TestCase("west", "0-0-n1", 1)]
    public void A_trunk_has_its_second_cell_and_the_angle_of_its_code(string word, string part, int quarters)
    {
        foreach (BlockState trunk in Enumerable.Range(0, 4).Select(front => Shipped.Block("trunk-north", (Direction)front))
            .Append(Shipped.Block("trunk-" + word)).Where(state => state.Code == "game:trunk-" + word))
        {
            Assert.That(Shipped.Catalog.Companions(trunk).Single().State.Code, Is.EqualTo("game:multiblock-monolithic-" + part));
            Assert.That(
                Math.IEEERemainder((float)trunk.Entity["meshAngle"] - (quarters * Math.PI / 2), Math.Tau), Is.Zero.Within(1e-5));
            Assert.That(trunk.Entity["forBlockCode"], Is.EqualTo(trunk.Code));
        }
    }

    [Test]
    public void A_trunk_in_a_prefab_is_whole_however_it_is_turned_or_mirrored()
    {
        Structure trunk = Builder.Build(Pag.Load("""trunk ::- Set("trunk-north");"""), new BuildRequest(new Int3(2, 1, 1)));
        foreach (Orientation orientation in Shipped.Upright)
        {
            Structure turned = Shipped.Catalog.Finish(trunk.Turn(orientation, Shipped.Catalog));
            var blocks = new BlockVolume(turned.Bounds, Shipped.Catalog);
            blocks.Paint(turned);
            Assert.That(turned.Bounds.Cells().Select(cell => blocks.MissingPart(cell, Shipped.Catalog)), Has.Exactly(2).Null);
        }
    }

    [Test]
    public void A_tilt_turns_and_mirrors_as_its_matrix_does()
    {
        var rng = new Rng(7);
        for (int i = 0; i < 2000; i++)
        {
            double Angle() => rng.Chance(0.3) ? rng.Between(-4, 4) * Math.PI / 2 : (rng.Fraction() - 0.5) * 14;
            var tilt = new Tilt(Angle(), Angle(), Angle());
            double[] point = [0.3, -0.5, 0.8], mirrored = Apply(tilt, [-0.3, -0.5, 0.8]);

            Assert.That(Apply(tilt.Turned(i % 4), point),
                Is.EqualTo(Apply(new Tilt(0, i % 4 * Math.PI / 2, 0), Apply(tilt, point))).Within(1e-5));
            Assert.That(Apply(tilt.Mirrored(), point), Is.EqualTo(new[] { -mirrored[0], mirrored[1], mirrored[2] }).Within(1e-9));
        }

        static double[] Apply(Tilt tilt, double[] p) => About(0, tilt.X, About(1, tilt.Y, About(2, tilt.Z, p)));

        static double[] About(int axis, double angle, double[] p)
        {
            (int u, int v, double[] turned) = ((axis + 1) % 3, (axis + 2) % 3, [.. p]);
            turned[u] = (Math.Cos(angle) * p[u]) - (Math.Sin(angle) * p[v]);
            turned[v] = (Math.Sin(angle) * p[u]) + (Math.Cos(angle) * p[v]);
            return turned;
        }
    }

    [Test]
    public void A_sign_post_goes_on_pointing_at_the_same_side_of_its_building()
    {
        BlockState post =
            Shipped.Catalog.Resolve("signpost", EntityData.Empty.With("text4", "ahead").With("text1", "behind, right"));

        EntityData turned = Shipped.Catalog.Orient(post, Orientation.Facing(Direction.East)).Entity;

        Assert.That((turned["text2"], turned["text7"]), Is.EqualTo(("ahead", "behind, right")));
    }

    private static BlockGrid Build(string text, Int3 size, Direction facing = Direction.South) =>
        BlockGrid.Of(Builder.Build(Pag.Load(text), new BuildRequest(size) { Facing = facing }));
}

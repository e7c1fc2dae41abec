using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using static GBBG.Core.Geometry.Direction;
using static GBBG.Core.Tests.Blocks.Shipped;

namespace GBBG.Core.Tests.Blocks;

internal sealed class CompanionTests
{
    private static readonly EntityData Inverted = EntityData.Empty.With("invertHandles", true);

    [Test]
    public void ADoorTakesTheCellAbove([Values(North, East, South, West)] Direction front) => Assert.That(
        Catalog.Companions(Block("door-solid-oak", front)),
            Is.EqualTo([(new Int3(0, 1, 0), new BlockState("game:multiblock-monolithic-0-p1-0"))]));

    [TestCase(false, 1)]
    [TestCase(true, -1)]
    public void AWideDoorTakesTheSquareThatItSweeps(bool inverted, int x)
    {
        string code = VanillaBlocks.All.Codes.Where(known => known.StartsWith("game:door-2x2", StringComparison.Ordinal))
            .Min(StringComparer.Ordinal);
        Assert.That(
            Catalog.Companions(Catalog.Resolve(code, inverted ? Inverted : null)).Select(part => part.Offset),
            Is.EquivalentTo(Box.Between(Int3.Zero, new Int3(x, 1, -1)).Cells().Where(cell => cell != Int3.Zero)));
    }

    [Test]
    public void ABedsFeetLieTowardItsWord([Values(North, East, South, West)] Direction side)
    {
        BlockState feet = Block($"bed-wood-feet-{side.Word()}");
        Assert.That(Catalog.Companions(Block($"bed-wood-head-{side.Word()}")), Is.EqualTo([(side.Step(), feet)]));
        Assert.That(Catalog.Companions(feet), Is.Empty);
    }

    [Test]
    public void EveryCompanionExistsAndPointsBackToItsOwner() => Assert.That(
        from code in VanillaBlocks.All.Codes
        where Catalog.Traits(Block(code)).Form is BlockForm.Door or BlockForm.Bed or BlockForm.Furniture
        from orientation in Upright
        from part in Catalog.Companions(Catalog.Orient(Block(code), orientation))
        where !VanillaBlocks.IsKnown(part.State.Code) || Catalog.Traits(part.State).Anchor != -part.Offset
        select $"{code}: {part.State.Code}",
        Is.Empty);

    // The old door named the way its builder looked. With the knob on the left, its hinge was on the builder's right.
    [TestCase("game:door-plank-north-down-closed-left", South, West)]
    [TestCase("game:door-plank-north-down-closed-right", South, East)]
    [TestCase("game:door-plank-east-down-opened-left", West, North)]
    public void AnOldDoorKeepsItsLeafAndHinge(string code, Direction leaf, Direction handle)
    {
        BlockState door = LegacyDoors.Upgrade(code);
        Assert.That((Catalog.Traits(door).Facing, DoubleDoors.Across(door, Catalog.Traits(door))), Is.EqualTo((leaf, handle)));
    }

    [Test]
    public void LeavesThatMeetAtTheirHandlesArePaired()
    {
        BlockState plain = Block("door-solid-oak"), inverted = Catalog.Resolve("door-solid-oak", Inverted);
        BlockGrid paired = Joined(default, plain, inverted);
        Assert.That(paired[Int3.Zero].Entity,
            Is.EqualTo(plain.Entity.With("rightDoorPosX", 1).With("rightDoorPosY", 0).With("rightDoorPosZ", 0)));
        Assert.That(paired[East.Step()].Entity["leftDoorPosX"], Is.EqualTo(-1));
        Assert.That(Joined(default, inverted, plain)[Int3.Zero], Is.EqualTo(inverted), "hinge to hinge");
        Assert.That(
            Joined(default, Block("door-solid-oak", East), inverted)[East.Step()], Is.EqualTo(inverted), "in another wall");
        foreach (Orientation turn in Upright)
        {
            Assert.That(
                Joined(turn, plain, inverted).Cells(),
                Is.EquivalentTo(paired.Cells().Select(cell => (turn.Apply(cell.Position), Catalog.Orient(cell.State, turn)))));
        }
    }

    [TestCase("woodenfence-oak-empty-free", "woodenfence-oak-empty-free", "ew")]
    [TestCase("cobblestone-granite", "air", "w")]
    [TestCase("woodenfencegate-oak-n-closed-left-free", "drystonefence-granite-empty-free", "ew")]
    [TestCase("woodenfencegate-oak-w-closed-left-free", "planks-oak-ud", "e")]
    [TestCase("plankslab-oak-east-free", "plankslab-oak-east-free", "w")]
    [TestCase("glasspane-leaded-oak-ns", "air", "ns")]
    public void AFenceJoinsFencesGateEndsAndSolidFaces(string west, string east, string links)
    {
        foreach (Orientation turn in Upright)
        {
            Assert.That(
                Joined(turn, Block(west), Block("woodenfence-oak-ns-free"), Block(east))[turn.Right.Step()],
                Is.EqualTo(Catalog.Orient(Block($"woodenfence-oak-{links}-free"), turn)));
        }
    }

    [Test]
    public void EveryFenceHasAllItsLinks() => Assert.That(
        from code in VanillaBlocks.All.Codes
        from links in Enumerable.Range(1, 15)
        let joined = Catalog.WithLinks(new BlockState(code), (Sides)links)
        where joined is not null && !VanillaBlocks.IsKnown(joined.Code)
        select joined.Code,
        Is.Empty);

    private static BlockGrid Joined(Orientation turn, params BlockState[] row)
    {
        var builder = new StructureBuilder();
        foreach ((int x, BlockState state) in row.Index())
        {
            builder.Set(turn.Right.Step() * x, Catalog.Orient(state, turn));
        }

        return BlockGrid.Of(Catalog.Finish(builder.Build()));
    }
}

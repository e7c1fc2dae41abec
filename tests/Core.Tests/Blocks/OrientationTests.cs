using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using static GBBG.Core.Geometry.Direction;
using static GBBG.Core.Tests.Blocks.Shipped;

namespace GBBG.Core.Tests.Blocks;

internal sealed class OrientationTests
{
    private static readonly Orientation Quarter = Orientation.Turn(1, 1), Mirror = Orientation.Mirror(0);

    // The table knows these from saved buildings alone, and so in one facing. They turn as their kin do.
    private static readonly string[] SeenOneWayOnly =
        ["game:debarkedlog-rotten-we", "game:oillamp-brown-up", "game:oillamp-fire-south"];

    private static IEnumerable<BlockState> EveryBlock =>
        VanillaBlocks.All.Codes.Order(StringComparer.Ordinal).Select(code => Catalog.Resolve(code));

    // Every upright orientation is a product of these two, so four turns or two mirrors give the identity as well.
    [Test]
    public void UprightOrientationsComposeExactly() => AssertNone(
        from block in EveryBlock
        where !block.Code.StartsWith("game:rottenlog-", StringComparison.Ordinal) // It has no code for a quarter turn.
        where Catalog.Orient(block, default) != block || Upright.Any(first => new[] { Quarter, Mirror }.Any(then =>
            Catalog.Orient(Catalog.Orient(block, first), then) != Catalog.Orient(block, then * first)))
        select block.Code);

    [Test]
    public void NoOrientationMakesABlockThatTheGameLacks() => AssertNone(
        from block in EveryBlock
        where !SeenOneWayOnly.Contains(block.Code)
        from index in Enumerable.Range(0, Orientation.Count)
        let turned = Catalog.Orient(block, Orientation.FromIndex(index)).Code
        where !VanillaBlocks.IsKnown(turned)
        select turned);

    [Test]
    public void EveryCodeWithADirectionWordTurns()
    {
        string[] words = ["north", "east", "south", "west", "ns", "we", "ew"];

        // These keep their angle in the entity, whatever the code says. A rotten log's words name its ends, and it has no others.
        string[] exempt = ["game:chest", "game:labeledchest", "game:stationarybasket", "game:rottenlog"];
        AssertNone(
            from block in EveryBlock
            let parts = block.Code.Split('-')
            where parts.Intersect(words).Any() && !exempt.Contains(parts[0]) && Catalog.Orient(block, Quarter).Code == block.Code
            select block.Code);
    }

    [Test]
    public void SupportsSolidSidesAndCompanionsTurnWithTheBlock() => AssertNone(
        from block in EveryBlock
        from orientation in new[] { Quarter, Mirror }
        where orientation != Mirror || !Catalog.Traits(block).HasParts // A wide block has no mirror image.
        let turned = Catalog.Orient(block, orientation)
        let before = Catalog.Traits(block)
        let after = Catalog.Traits(turned)
        let parts =
            Catalog.Companions(block).Select(part => (orientation.Apply(part.Offset), Catalog.Orient(part.State, orientation)))
        where after.Form != before.Form || after.SolidSides != orientation.Apply(before.SolidSides)
            || after.Support != (before.Support is { } side ? orientation.Apply(side) : null)
            || after.Links != orientation.Apply(before.Links) || !parts.ToHashSet().SetEquals(Catalog.Companions(turned))
        select block.Code);

    // A scope that faces east has its back, which was north, to the west.
    [TestCase("plankstairs-oak-up-north-free", "plankstairs-oak-up-west-free", "plankstairs-oak-up-north-free")]
    [TestCase("plankstairs-oak-down-east-free", "plankstairs-oak-down-north-free", "plankstairs-oak-down-west-free")]
    [TestCase("plankslab-oak-down-free", "plankslab-oak-down-free", "plankslab-oak-down-free")]
    [TestCase("log-placed-oak-we", "log-placed-oak-ns", "log-placed-oak-we")]
    [TestCase("glasspane-leaded-oak-ns", "glasspane-leaded-oak-ew", "glasspane-leaded-oak-ns")]
    [TestCase("ladder-wood-oak-east", "ladder-wood-oak-north", "ladder-wood-oak-west")]
    [TestCase("bed-wood-head-south", "bed-wood-head-east", "bed-wood-head-south")]
    [TestCase("woodenfence-oak-nes-free", "woodenfence-oak-new-free", "woodenfence-oak-nsw-free")]
    [TestCase("slantedroofingcornerouter-oak-north-free", "slantedroofingcornerouter-oak-west-free",
        "slantedroofingcornerouter-oak-west-free")]
    [TestCase(
        "slantedroofingridgeend-oak-north-free", "slantedroofingridgeend-oak-west-free", "slantedroofingridgeend-oak-south-free")]
    [TestCase(
        "slantedroofinghalfleft-oak-north-free", "slantedroofinghalfleft-oak-west-free",
        "slantedroofinghalfright-oak-north-free")]
    [TestCase("pack:statue-north", "pack:statue-north", "pack:statue-north")]
    public void TurnsAndMirrors(string code, string facingEast, string mirrored)
    {
        Assert.That(Block(code, East).Code, Is.EqualTo(BlockCodes.Normalize(facingEast)));
        Assert.That(Catalog.Orient(Block(code), Mirror).Code, Is.EqualTo(BlockCodes.Normalize(mirrored)));
    }

    [TestCase("log-placed-oak-ud", 0, "log-placed-oak-ns")]
    [TestCase("log-resin-pine-ud", 0, "log-resin-pine-ud")]
    [TestCase("plankslab-oak-down-free", 2, "plankslab-oak-east-free")]
    [TestCase("plankstairs-oak-up-north-free", 0, "plankstairs-oak-down-north-free")]
    [TestCase("ladder-wood-oak-north", 2, "ladder-wood-oak-north")]
    public void TipsOverWhereTheGameHasAVariant(string code, int axis, string tipped) =>
        Assert.That(Catalog.Orient(Block(code), Orientation.Turn(axis, 1)).Code, Is.EqualTo("game:" + tipped));

    [TestCase("ladder-wood-oak-north", North)]
    [TestCase("torchholder-brass-filled-north", North)]
    [TestCase("toolrack-north", North)]
    [TestCase("torch-basic-lit-north", South)]
    [TestCase("oillamp-blue-north", South)]
    [TestCase("lantern-large-north", South)]
    [TestCase("torch-basic-lit-up", Down)]
    [TestCase("lantern-large-up", Down)]
    [TestCase("lantern-large-down", Up)]
    public void HangsOnTheSideThatTheGameExpects(string code, Direction support) =>
        Assert.That(Catalog.Traits(Block(code)).Support, Is.EqualTo(support));

    [TestCase(South, 0)]
    [TestCase(East, 1)]
    [TestCase(North, 2)]
    [TestCase(West, 3)]
    public void DoorsAndChestsKeepTheirAngleInTheEntity(Direction front, int quarters)
    {
        foreach ((string code, string field) in new[] { ("game:door-solid-oak", "rotateYRad"), ("game:chest-east", "meshAngle") })
        {
            BlockState block = Block(code, front);
            Assert.That(block.Code, Is.EqualTo(code));
            Assert.That(block.Entity[field], Is.TypeOf<float>().And.EqualTo(quarters * Math.PI / 2).Within(1e-6));
            Assert.That(Catalog.Traits(block).Facing, Is.EqualTo(front));
        }
    }

    [TestCase(South, 90, East)]
    [TestCase(South, -90, West)]
    [TestCase(East, 90, North)]
    [TestCase(North, 180, Up)]
    [TestCase(Up, 90, Down)]
    public void ATrapdoorsLeafLiesWhereTheGameRollsIt(Direction attached, double degrees, Direction leaf)
    {
        BlockState trapdoor = Catalog.Resolve(
            "trapdoor-solid-aged-1", EntityData.Empty.With("attachedFace", (double)attached).With("rotDeg", degrees));
        Assert.That(Upright.Select(turn => Catalog.Traits(Catalog.Orient(trapdoor, turn)).Facing),
            Is.EqualTo(Upright.Select(turn => turn.Apply(leaf))));
    }

    private static void AssertNone(IEnumerable<string> codes)
    {
        string[] samples = [.. codes.DistinctBy(code => code.Split('-')[0])];
        Assert.That(samples, Is.Empty, string.Join(' ', samples));
    }
}

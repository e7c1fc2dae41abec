using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Ruins;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using static GBBG.Core.Tests.Audit.Sketch;

namespace GBBG.Core.Tests.Audit;

internal sealed class DecayTests
{
    private static readonly Sketch House = TwoStoreys().Roof(8)
        .Fill((2, 4, 2), (6, 4, 6), Wood).Fill((6, 1, 2), (6, 4, 2), "ladder-wood-oak-north")
        .Put((2, 5, 4), "bed-wood-head-south").Put((4, 5, 2), "chest-east").Put((5, 1, 5), "firepit-lit")
        .Put((3, 1, 5), "table-normal").Put((3, 2, 5), "lantern-small-up").Put((4, 7, 4), "lantern-large-down")
        .Put((3, 3, 2), "torchholder-brass-filled-north").Put((3, 7, 2), "torch-basic-lit-south")
        .Fill((7, 2, 3), (7, 2, 5), "glasspane-leaded-oak-ew").Fill((3, 6, 7), (5, 6, 7), "glasspane-leaded-oak-ns");

    private static readonly double[] Settings = [0.05, 0.2, 0.4, 0.6, 0.8, 1];

    [Test]
    public void The_house_is_sound_to_begin_with() => House.Passes();

    [Test]
    public void Nothing_decays_at_zero() =>
        Assert.That(BlockGrid.Of(Ruined(0, 1)).Cells(), Is.EqualTo(BlockGrid.Of(House.Structure).Cells()));

    [TestCaseSource(nameof(Settings))]
    public void A_ruin_has_known_codes_whole_doors_and_beds_and_nothing_loose(double ruin)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            Assert.That(
                Auditor.Building(Ruined(ruin, seed), House.Plot with { IsRuin = true }, Catalog), Is.Empty, $"seed {seed}");
        }
    }

    [TestCaseSource(nameof(Settings))]
    public void Decaying_then_turning_equals_turning_then_decaying(double ruin)
    {
        var shift = new Int3(512003, 117, -48);
        foreach (Direction facing in Directions.Horizontal)
        {
            var turn = Orientation.Facing(facing);
            Structure turnedFirst = Decay.Apply(
                House.Structure.Turn(turn, Catalog).Move(shift), turn.Apply(House.Plot.Box).Move(shift), facing, ruin,
                7, Catalog);
            Assert.That(BlockGrid.Of(turnedFirst).Cells(),
                Is.EqualTo(BlockGrid.Of(Ruined(ruin, 7).Turn(turn, Catalog).Move(shift)).Cells()));
        }
    }

    [Test]
    public void More_falls_at_each_setting_and_the_roof_goes_first()
    {
        double[] roof = [.. Settings.Select(ruin => Left(ruin, "roofing"))],
            walls = [.. Settings.Select(ruin => Left(ruin, "cobblestone-"))];
        Assert.That(roof, Is.Ordered.Descending);
        Assert.That(walls, Is.Ordered.Descending);
        Assert.That(roof[2], Is.LessThan(walls[2] - 0.2));
        Assert.That((roof[0] > 0.9, roof[^1], walls[^1] is > 0.25 and < 0.7), Is.EqualTo((true, 0.0, true)));
    }

    [Test]
    public void The_roof_falls_in_patches()
    {
        // Were the holes scattered at random, a hole's neighbour would be a hole no more often than any other piece of roof.
        int holes = 0, pairs = 0, pieces = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            var grid = BlockGrid.Of(Ruined(0.25, seed));
            foreach (Int3 cell in Holding("roofing").Where(cell => cell.X < 8))
            {
                pieces++;
                holes += grid[cell].IsAir ? 1 : 0;
                pairs += grid[cell].IsAir && grid[cell + Direction.East.Step()].IsAir ? 1 : 0;
            }
        }

        Assert.That((double)pairs / holes, Is.GreaterThan(2.0 * holes / pieces));
    }

    [Test]
    public void The_lights_are_out() =>
        Assert.That(BlockGrid.Of(Ruined(0.2, 3)).Cells().Where(cell => Catalog.Traits(cell.State).Light > 0), Is.Empty);

    [Test]
    public void Rain_brings_moss_and_plants_and_drought_does_not()
    {
        string[] Codes(double rainfall) =>
            [.. Enumerable.Range(0, 5).SelectMany(seed => Ruined(0.7, seed, rainfall).Palette).Select(state => state.Code)];
        Assert.That(Codes(0.8),
            Has.Some.Contains("mossy").And.Some.Contains("vine").And.Some.Contains("tallgrass").And.Some.Contains("spiderweb"));
        Assert.That(Codes(0.1), Has.None.Contains("mossy").And.None.Contains("vine").And.Some.Contains("loosestones-granite"));
    }

    [Test]
    public void Every_block_of_the_game_weathers_into_one_of_the_same_shape()
    {
        HashSet<string> codes = [.. VanillaBlocks.All.Codes];
        (string From, string To)[] swaps = [.. codes.SelectMany(code => Weathering.Outcomes(code).Select(aged => (code, aged)))];
        Assert.That(swaps, Has.Length.GreaterThan(1000));
        Assert.That(swaps.Where(swap => !codes.Contains(swap.To) || Shape(swap.From) != Shape(swap.To)), Is.Empty);

        static (BlockForm, Direction) Shape(string code) =>
            (Catalog.Traits(new BlockState(code)).Form, Catalog.Traits(new BlockState(code)).Facing);
    }

    private static Structure Ruined(double ruin, long seed, double rainfall = 0.5) =>
        Decay.Apply(House.Structure, House.Plot.Box, Direction.South, ruin, seed, Catalog, rainfall);

    private static IEnumerable<Int3> Holding(string word) => BlockGrid.Of(House.Structure).Cells()
        .Where(cell => cell.Position.Y > 0 && cell.State.Code.Contains(word, StringComparison.Ordinal))
            .Select(cell => cell.Position);

    private static double Left(double ruin, string word) =>
        Enumerable.Range(0, 10).Select(seed => BlockGrid.Of(Ruined(ruin, seed)))
        .Average(grid => Holding(word).Average(cell => grid[cell].Code.Contains(word, StringComparison.Ordinal) ? 1 : 0));
}

using GBBG.Core.Audit;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements.Plans;
using static GBBG.Core.Tests.Audit.Sketch;

namespace GBBG.Core.Tests.Audit;

internal sealed class VarietyTests
{
    [Test]
    public void A_turned_copy_is_a_twin([Values(Direction.North, Direction.East, Direction.South,
        Direction.West)] Direction facing) =>
        Assert.That(Measure(Hut(9), Hut(9), facing).Twins.Select(twin => twin.Facing), Is.EqualTo(new[] { facing }));

    [Test]
    public void One_block_makes_a_difference() =>
        Assert.That(Measure(Hut().Put((6, 1, 2), Wood), Hut().Put((6, 1, 3), Wood)).Twins, Is.Empty);

    [Test]
    public void The_ground_round_a_house_makes_none() =>
        Assert.That(Measure(Hut(), Hut().Put((4, 0, 8), "stonepath-free")).Twins, Has.Count.EqualTo(1));

    // Stone, the door and its upper part, and the two halves of the bed.
    [Test]
    public void Codes_are_counted_without_air_or_what_was_painted_over() =>
        Assert.That(Measure(Hut().Put((6, 1, 2), Wood).Put((6, 1, 2), "air"), Hut().Put((6, 1, 2), Wood)).Codes,
            Is.EqualTo([5, 6]));

    [Test]
    public void Only_dwellings_count() => Assert.That(Measure(Hut(), Hut().As("farm")).Codes, Has.Count.EqualTo(1));

    private static Variety Measure(Sketch first, Sketch second, Direction facing = Direction.South)
    {
        var turn = Orientation.Facing(facing);
        Int3 away = new(50, 7, -30);
        var blocks = new StructureBuilder();
        blocks.Add(first.Structure);
        blocks.Add(second.Structure.Turn(turn, Catalog).Move(away));
        var plan = new SettlementPlan("Testham", "hamlet", "temperate", 0, Int3.Zero, blocks.Build(), [])
        {
            Buildings =
            [
                new PlannedBuilding("gbbg:hut", first.Plot.Kind, first.Plot.Box, Direction.South, 1),
                new PlannedBuilding("gbbg:hut", second.Plot.Kind, turn.Apply(second.Plot.Box).Move(away), facing, 2),
            ],
        };
        return Variety.Of(plan, GrammarLibrary.Load(Repo.ShippedAssets()));
    }
}

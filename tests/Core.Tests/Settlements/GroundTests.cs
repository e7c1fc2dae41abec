using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>What a grammar learns of its lot, and what the planner does under and round it.</summary>
internal sealed class GroundTests
{
    private const string Sizes = "#width := 9; #height := 6; #depth := 9;";

    private static Country Slope => new((x, z) => new TerrainColumn(100 + (x / 3) + (z / 7)));

    [Test]
    public void StiltsReachTheRealGroundAndNothingIsFilledBetweenThem()
    {
        (SettlementPlan plan, BlockGrid blocks) = Plan(Slope, $$"""
            {{Sizes}}
            hut ::- S(1r, 1, 1r) Mark("stilts") Set("planks-oak-ud") split { [corner] support(Set("log-placed-oak-ud")) };
            """);
        List<Int3> under = [.. plan.Buildings.SelectMany(building => building.Box.WithRange(1, 90, building.Box.Min.Y).Cells())
            .Where(cell => cell.Y > Slope.At(cell.X, cell.Z).Value.Ground)];
        bool IsCorner(Int3 cell) => plan.Buildings.Any(building =>
            (cell.X == building.Box.Min.X || cell.X == building.Box.Max.X)
                && (cell.Z == building.Box.Min.Z || cell.Z == building.Box.Max.Z));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                under.Where(IsCorner).Select(cell => blocks[cell]?.Code), Is.Not.Empty.And.All.EqualTo("game:log-placed-oak-ud"));
            Assert.That(under.Where(cell => !IsCorner(cell)).Select(cell => blocks[cell]), Is.Not.Empty.And.All.Null);
        }
    }

    [Test]
    public void ASideSeesAStreetOnlyWhereOneLiesBesideIt()
    {
        (SettlementPlan plan, BlockGrid blocks) = Plan(Country.Plain(), $$"""
            {{Sizes}}
            hut ::- S(1r, 2, 1r) split { [walls] side };
            side : visible("street") ::- T(4, 1, 0) S(1, 1, 1) Set("t:show");
            """, buildings: 20);
        var sides = (
            from building in plan.Buildings
            from side in Directions.Horizontal.ToArray()
            select (
                Front: side == building.Facing,
                Shows: building.Box.Beside(side).Move(-side.Step()).Cells().Any(cell => blocks[cell]?.Code == "t:show"),
                Near: building.Box.Beside(side, 5).WithRange(1, 0, 1).Cells()
                    .Any(cell => plan.ColumnAt(cell.X, cell.Z)?.Use is ColumnUse.Street or ColumnUse.Square))).ToList();

        using (Assert.EnterMultipleScope())
        {
            Assert.That(sides.Where(side => side.Front).Select(side => side.Shows), Is.All.True);
            Assert.That(sides.Where(side => !side.Front && side.Shows).Select(side => side.Near), Is.Not.Empty.And.All.True);
        }
    }

    [Test]
    public void ADoorThatFollowsAnyStreetStillEndsUpAtTheFront()
    {
        (SettlementPlan plan, _) = Plan(Country.Plain(), $$"""
            {{Sizes}}
            hut ::- T(0, 1, 0) S(1r, 2, 1r) split { [left] side [right] side [back] side [front] side };
            side : visible("street") ::- one(Random(0..99)) { T(3, 0, 0) S(1, 1, 1) Set("door-solid-oak") };
            """, buildings: 20);

        Assert.That(
            plan.Buildings.Select(
                building => building.Box.Beside(building.Facing).Contains(building.Entrance.Value + building.Facing.Step())),
            Is.All.True);
    }

    [Test]
    public void ACellarIsDugAndLinedEvenBesideALake()
    {
        var shore = new Country((x, _) => new TerrainColumn(x > 24 ? 50 : Country.Water + 1, Country.Water));
        (SettlementPlan plan, BlockGrid blocks) = Plan(shore, $$"""
            {{Sizes}} #cellar := 5;
            hut ::- { S(1r, 1, 1r) Set("planks-oak-ud") } T(0, -4, 0) S(1r, 1, 1r) Set("planks-oak-ud");
            """);

        foreach (PlannedBuilding building in plan.Buildings)
        {
            Box hollow = building.Box.WithRange(1, building.Box.Min.Y - 3, building.Box.Min.Y);
            Assert.That(building.Cellar, Is.EqualTo(4));
            Assert.That(hollow.Cells().Select(cell => blocks[cell]), Is.All.EqualTo(BlockState.Air));
            Assert.That(Directions.All.ToArray().SelectMany(side => hollow.Beside(side).Cells()).Select(cell => blocks[cell]),
                Has.None.Null);
            Assert.That(plan.ColumnAt(hollow.Min.X, hollow.Min.Z).Value.Base, Is.EqualTo(building.Box.Min.Y - 5));
        }
    }

    [Test]
    public void EveryInnAndMostFarmhousesHaveACellarAndSomeOpenDownhill()
    {
        List<(SettlementPlan Plan, PlannedBuilding Building)> all =
        [
            .. from seed in Enumerable.Range(0, 8)
               let plan = new Country((x, z) => new TerrainColumn(120 + (x * 2 / 5))).Plan("village", seed)
               from building in plan.Buildings
               select (plan, building),
        ];
        IEnumerable<int> Cellars(string grammar) =>
            all.Where(one => one.Building.Grammar == grammar).Select(one => one.Building.Cellar);
        bool OpensOutside(SettlementPlan plan, PlannedBuilding building) =>
            BlockGrid.Of(plan.Structure.Slice(building.Box.WithRange(1, 0, building.Box.Min.Y))).Cells()
                .Any(cell => cell.State.Code.StartsWith("game:door-", StringComparison.Ordinal));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Cellars("gbbg:inn"), Is.Not.Empty.And.All.EqualTo(4));
            Assert.That(Cellars("gbbg:farmhouse").Average(), Is.GreaterThan(2));
            Assert.That(all.Count(one => OpensOutside(one.Plan, one.Building)), Is.Positive);
        }
    }

    [Test]
    public void ThePathLeadsToTheMarkedEntranceAndMarksReachThePlan()
    {
        (SettlementPlan plan, _) = Plan(Slope, $$"""
            {{Sizes}}
            hut ::- { T(1, 1, 0) S(1, 1, 1) Mark("entrance") } { T(6, 1, 6) S(3, 1, 3) Mark("t:Hive") } T(0, 0, 900) Mark("far");
            """);

        foreach (PlannedBuilding building in plan.Buildings)
        {
            Assert.That(building.Marks.Select(mark => (mark.Role, mark.Facing)),
                Is.EqualTo([("entrance", building.Facing), ("t:hive", building.Facing)]));
            Assert.That(building.Entrance, Is.EqualTo(building.Marks[0].At));
        }
    }

    [TestCase("hamlet", 2)]
    [TestCase("town", 4)]
    [TestCase("grid", 4)]
    public void RoadsLeaveAtTheRecordedExits(string type, int count)
    {
        SettlementPlan plan = Slope.Plan(type, 1);

        Assert.That(plan.Exits, Has.Count.EqualTo(count));
        foreach (RoadExit exit in plan.Exits)
        {
            Int3 beyond = exit.At + (exit.Heading.Step() * 4), outward = exit.At - plan.Centre;
            Assert.That(plan.ColumnAt(exit.At.X, exit.At.Z).Value,
                Has.Property("Use").EqualTo(ColumnUse.Street).And.Property("Level").EqualTo(exit.At.Y - 1));
            Assert.That(plan.ColumnAt(beyond.X, beyond.Z)?.Use, Is.Not.EqualTo(ColumnUse.Street));
            Assert.That((outward.X * exit.Heading.Step().X) + (outward.Z * exit.Heading.Step().Z), Is.Positive);
        }
    }

    private static (SettlementPlan Plan, BlockGrid Blocks) Plan(Country land, string grammar, int buildings = 8)
    {
        Content content = Country.With(
            ("t:worldgen/grammars/hut.pag", grammar),
            ("t:config/settlements/camp.json", $$"""
                { minBuildings: {{buildings}}, maxBuildings: {{buildings}}, density: 0.9, buildings: [{ grammar: 'hut', weight: 1, yard: 'none' }] }
                """));
        Assert.That(content.Diagnostics, Is.Empty);
        SettlementPlan plan = land.Plan("t:camp", 1, content);
        return (plan, BlockGrid.Of(plan.Structure));
    }
}

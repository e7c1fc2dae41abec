using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>What must hold for every plan, tried on seeded land.</summary>
internal sealed class PlannerTests
{
    private static readonly string[] Styles = ["temperate", "cold", "arid", "tropical"];

    private static IEnumerable<TestCaseData> Cases() =>
        from kind in new[] { ("hamlet", 8), ("village", 4), ("town", 2), ("grid", 2), ("density", 1) }
        from seed in Enumerable.Range(1, kind.Item2)
        select new TestCaseData(kind.Item1, seed);

    [TestCaseSource(nameof(Cases))]
    public void PlansOnBrokenLandKeepEveryRule(string type, int seed)
    {
        Country land = Country.Rolling(seed, relief: 10 + (6 * (seed % 4)), cliff: seed % 3 * 4);
        Box ruin = Box.At(new Int3(18, 0, -30), new Int3(14, 256, 21));
        var request = new SettlementRequest(0, 0, seed) { Type = type, Style = Styles[seed % 4], Obstacles = [ruin] };
        SettlementPlan plan = SettlementPlanner.Plan(Country.Shipped, land, request);

        SettlementType built = Country.Shipped.FindType(plan.Type);
        var expected = new Expectations
        {
            MinimumBuildings = built.MinBuildings,
            RequiredGrammars = [.. built.Buildings.SelectMany(entry => Enumerable.Repeat(entry.Grammar, entry.Required))],
            Obstacles = [ruin],
        };
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Auditor.Settlement(plan, land, Country.Shipped.Grammars.Blocks, expected), Is.Empty);
            Assert.That(plan.Problems, Is.Empty);
            Assert.That(Variety.Of(plan, Country.Shipped.Grammars).Twins, Is.Empty);
            Assert.That(plan.Columns.Select(column => (column.Z, column.X)), Is.Ordered.And.Unique);
            Assert.That(plan.Columns.Where(column => ruin.Contains(new Int3(column.X, 0, column.Z))), Is.Empty);
        }
    }

    [TestCase("hamlet", 5, 9)]
    [TestCase("village", 12, 25)]
    [TestCase("town", 40, 80)]
    public void EachTypeHasItsNumberOfBuildings(string type, int least, int most)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            SettlementPlan plan = Country.Plain().Plan(type, seed);
            Assert.That((plan.Type, plan.Buildings.Count >= least, plan.Buildings.Count <= most), Is.EqualTo((type, true, true)));
        }
    }

    [Test]
    public void ASeedGivesTheSameBlocksOnAnyThreadAndAnotherSeedOthers()
    {
        SettlementPlan[] plans =
            [.. new[] { 5, 5, 5, 6 }.AsParallel().AsOrdered().Select(seed => Country.Rolling(1, 14).Plan("village", seed))];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plans[..3].Select(Fingerprint).Distinct().Count(), Is.EqualTo(1));
            Assert.That(Fingerprint(plans[3]), Is.Not.EqualTo(Fingerprint(plans[0])));
        }
    }

    [Test]
    public void SlicesInAnyOrderAddUpToThePlan()
    {
        SettlementPlan plan = Country.Rolling(2, 14).Plan("hamlet", 2);
        var grid = new BlockGrid();
        List<PlannedColumn> columns = [];
        foreach (Int3 chunk in Box.Between(new Int3(-4, 0, -4), new Int3(4, 0, 4)).Cells()
            .OrderBy(chunk => Rng.Mix((ulong)chunk.X, chunk.Z)))
        {
            SettlementSlice slice = plan.Slice(Box.At(chunk * 32, new Int3(32, 256, 32)));
            grid.Paint(slice.Structure);
            columns.AddRange(slice.Columns);
        }

        using (Assert.EnterMultipleScope())
        {
            Assert.That(grid.Cells().SequenceEqual(BlockGrid.Of(plan.Structure).Cells()));
            Assert.That(columns.OrderBy(column => (column.Z, column.X)).SequenceEqual(plan.Columns));
        }
    }

    [Test]
    public void EveryBlockLiesInAClaimedColumnWhoseGroundIsAsStated()
    {
        Country land = Country.Rolling(3, 20);
        SettlementPlan plan = land.Plan("village", 3);
        var blocks = BlockGrid.Of(plan.Structure);
        bool IsAsStated(PlannedColumn column) => column.Base > column.Level
            ? land.At(column.X, column.Z).Value.Ground == column.Level
            : blocks[new Int3(column.X, column.Base, column.Z)] is not null
                && blocks[new Int3(column.X, column.Level, column.Z)] is not null;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                blocks.Cells().Select(cell => cell.Position).Where(at => plan.ColumnAt(at.X, at.Z) is null).Take(3), Is.Empty);
            Assert.That(plan.Columns.Where(column => !IsAsStated(column)).Take(3), Is.Empty);
        }
    }

    [TestCase("village", 48)]
    [TestCase("town", 96)]
    public void NothingIsAskedOrBuiltBeyondTheLimit(string type, int reach)
    {
        Country land = Country.Rolling(4, 10);
        Box limit = Box.At(new Int3(-reach, 0, -reach), new Int3(2 * reach, 256, 2 * reach));
        SettlementPlan plan =
            SettlementPlanner.Plan(Country.Shipped, land, new SettlementRequest(0, 0, 4) { Type = type, Limit = limit });
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plan.Type, Is.EqualTo(type));
            Assert.That(limit.Contains(plan.Bounds));
            Assert.That(land.Asked.Where(at => !limit.Contains(new Int3(at.X, 0, at.Z))), Is.Empty);
        }
    }

    [Test]
    public void BuildingsSitAtTheirOwnLevelsAndMostGroundKeepsItsHeight()
    {
        Country land = new((x, z) => new TerrainColumn(100 + (x / 4) + (z / 9)));
        SettlementPlan plan = land.Plan("village", 1);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plan.Buildings.Select(building => building.Box.Min.Y).Distinct().Count(),
                Is.GreaterThan(plan.Buildings.Count / 2));
            Assert.That(plan.Columns.Average(column => Math.Abs(column.Level - land.At(column.X, column.Z).Value.Ground)),
                Is.LessThan(1));
            Assert.That(plan.Structure.Palette.Select(block => block.Code),
                Has.Some.Contains("stonepathslab").Or.Some.Contains("stonepathstairs"));
        }
    }

    [Test]
    public void AStreamIsBridgedAndOpenWaterGetsAJetty()
    {
        SettlementPlan stream = new Country((x, _) => new TerrainColumn(x is > 14 and < 21 ? 57 : 62, Country.Water))
            .Plan("village", 1);
        SettlementPlan shore = new Country((x, _) => new TerrainColumn(x > 30 ? 57 : 61, Country.Water)).Plan("village", 1);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                stream.Streets.Any(street => street.Path.Any(cell => cell.X < 14) && street.Path.Any(cell => cell.X > 21)));
            Assert.That(stream.Columns.Where(column => column.X is > 14 and < 21).Select(column => column.Use).Distinct(),
                Is.EqualTo([ColumnUse.Bridge]));
            Assert.That(shore.Streets.Count(street => street.Path[^1].X > 35), Is.EqualTo(1));
        }
    }

    [Test]
    public void HomesAreTallerAtTheCentreAndFarmsLieFartherOut()
    {
        List<(PlannedBuilding Building, double Distance)> all =
        [
            .. from seed in Enumerable.Range(0, 3)
               let plan = Country.Plain().Plan("village", seed)
               from building in plan.Buildings
               select (building, new Vec2(building.Box.Min.X + building.Box.Max.X - (2 * plan.Centre.X),
                   building.Box.Min.Z + building.Box.Max.Z - (2 * plan.Centre.Z)).Length / 2),
        ];
        var homes = all.Where(one => one.Building.Kind == "dwelling").OrderBy(one => one.Distance).ToList();
        using (Assert.EnterMultipleScope())
        {
            Assert.That(homes.Take(10).Average(one => one.Building.Box.Size.Y),
                Is.GreaterThan(homes.TakeLast(10).Average(one => one.Building.Box.Size.Y)));
            Assert.That(all.Where(one => one.Building.Grammar is "gbbg:barn" or "gbbg:farmhouse").Average(one => one.Distance),
                Is.GreaterThan(1.3 * all.Where(one => one.Building.Grammar == "gbbg:townhouse").Average(one => one.Distance)));
        }
    }

    [Test]
    public void ATownIsClosedButForItsGates()
    {
        SettlementPlan plan = Country.Plain().Plan("town", 1);
        bool IsShut(int x, int z) => plan.ColumnAt(x, z)?.Use == ColumnUse.Wall
            || plan.Buildings.Any(building => building.Kind == "defence"
                && building.Box.Contains(building.Box.Min with { X = x, Z = z }));
        HashSet<(int X, int Z)> inside = [(plan.Centre.X, plan.Centre.Z)];
        Queue<(int X, int Z)> open = new(inside);
        while (open.TryDequeue(out (int X, int Z) at))
        {
            Assert.That(plan.Bounds.Contains(plan.Centre with { X = at.X, Z = at.Z }), "There is a gap in the wall.");
            foreach ((int X, int Z) next in new[] { (at.X + 1, at.Z), (at.X - 1, at.Z), (at.X, at.Z + 1), (at.X, at.Z - 1) })
            {
                if (inside.Add(next) && !IsShut(next.X, next.Z))
                {
                    open.Enqueue(next);
                }
            }
        }

        Assert.That(plan.Buildings.CountBy(building => building.Grammar).ToDictionary(),
            Has.ItemAt("gbbg:gatehouse").EqualTo(4).And.ItemAt("gbbg:tower").GreaterThanOrEqualTo(4));
    }

    [Test]
    public void ARuinHasNoLampsAndFewerFences()
    {
        var request = new SettlementRequest(0, 0, 1) { Type = "hamlet" };
        int Count(double ruin, string word) => BlockGrid
            .Of(SettlementPlanner.Plan(Country.Shipped, Country.Plain(), request with { Ruin = ruin }).Structure)
            .Cells().Count(cell => cell.State.Code.Contains(word, StringComparison.Ordinal));
        using (Assert.EnterMultipleScope())
        {
            Assert.That((Count(0, "lantern") > 4, Count(1, "lantern")), Is.EqualTo((true, 0)));
            Assert.That(Count(1, "fence"), Is.LessThan(Count(0, "fence") / 2));
        }
    }

    [Test]
    public void SettlementsHaveVariedNamesWhichTheirSignsBear()
    {
        SettlementPlan plan = Country.Plain().Plan("hamlet", 1);
        IEnumerable<string> names = Enumerable.Range(0, 100)
            .Select(seed =>
            PlanningContext.Choose(Country.Shipped, Country.Plain(), new SettlementRequest(0, 0, seed)).NewName());
        using (Assert.EnterMultipleScope())
        {
            Assert.That(names.Distinct().Count(), Is.GreaterThan(90));
            Assert.That(plan.Structure.Palette.Select(block => block.Entity?["text"]), Has.Member(plan.Name));
        }
    }

    private static ulong Fingerprint(SettlementPlan plan) => plan.Structure.Boxes.Aggregate(
        0UL, (sum, painted) => Rng.Mix(sum, $"{painted.Box} {plan.Structure.Palette[painted.Block]}"));
}

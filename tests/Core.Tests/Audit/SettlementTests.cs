using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using static GBBG.Core.Tests.Audit.Sketch;

namespace GBBG.Core.Tests.Audit;

/// <summary>One hut on a street that runs along z = 10, on land whose surface is at y = 0 unless a test shapes it.</summary>
internal sealed class SettlementTests
{
    private static readonly PlannedBuilding House = new("gbbg:hut", "dwelling", Hut().Plot.Box, Direction.South, 0);
    private readonly Dictionary<(int X, int Z), PlannedColumn> columns = [];
    private readonly Land land = new();
    private Sketch blocks;
    private List<PlannedBuilding> buildings;
    private Expectations expected;

    [SetUp]
    public void LayOut()
    {
        (blocks, buildings, expected) = (Hut(), [House], new Expectations());
        columns.Clear();
        land.Columns.Clear();
        for (int x = 0; x <= 20; x++)
        {
            Pave(x, 0);
        }
    }

    [Test]
    public void A_hut_on_a_level_street_passes() => Assert.That(Audit(), Is.Empty);

    [Test]
    public void A_floor_over_a_hollow_needs_a_foundation()
    {
        land.Shape(0, 3, 0, 7, new TerrainColumn(-2, -9));
        Audit().AreOnly(Fault.FloatingFloor, (1, 0, 1));
        blocks.Fill((1, -1, 1), (3, -1, 7), Stone);
        Assert.That(Audit(), Is.Empty);
    }

    [TestCase("trapdoor-solid-oak-1", 101, Fault.CrowdedChunk)]
    [TestCase("trapdoor-solid-oak-1", 151, Fault.TooManyTrapdoors)]
    [TestCase("crate", 1499, Fault.CrowdedChunk)]
    [TestCase("microblock", 401, Fault.TooManyShapes)]
    public void What_a_client_must_draw_is_capped(string code, int count, Fault fault)
    {
        foreach ((int number, Int3 cell) in Box.At(new Int3(10, 1, 12), new Int3(20, 4, 20)).Cells().Take(count).Index())
        {
            if (number == count - 2)
            {
                Assert.That(Audit().Select(breach => breach.Fault), Does.Not.Contain(fault), "the hut's own door counts too");
            }

            var voxels = new Voxels();
            voxels.Fill(
                Box.At(Int3.Zero, new Int3(1 + (number % 15), 1 + (number / 15 % 15), 1 + (number / 225))), "game:" + Stone);
            blocks.Put((cell.X, cell.Y, cell.Z), code == "microblock" ? voxels.ToState(Catalog) : Catalog.Resolve(code));
        }

        Assert.That(Audit().Select(breach => breach.Fault), Does.Contain(fault));
    }

    [Test]
    public void Stilts_carry_a_floor()
    {
        land.Shape(0, 3, 0, 7, new TerrainColumn(-2, -9));
        blocks.Put((1, -1, 1), Wood);
        Audit().AreOnly(Fault.FloatingFloor);
        blocks.Put((1, -1, 7), Wood);
        Assert.That(Audit(), Is.Empty);
    }

    [Test]
    public void Eaves_may_hang_over_a_drop()
    {
        blocks.Roof(4);
        land.Shape(0, 0, 0, 7, new TerrainColumn(-5, -9));
        Assert.That(Audit(), Is.Empty);
    }

    [Test]
    public void Terrain_in_a_doorway_is_reported()
    {
        land.Shape(4, 4, 8, 8, new TerrainColumn(1));
        Assert.That(Audit()[0], Has.Property("Fault").EqualTo(Fault.Buried).And.Property("Position").EqualTo(new Int3(4, 1, 8)));
        blocks.Put((4, 1, 8), "air");
        Assert.That(Audit(), Is.Empty);
    }

    [TestCase("soil-low-none", 6, 1, 2, Fault.Buried)]
    [TestCase("log-grown-oak-ud", 6, 4, 2, Fault.Overwritten)]
    [TestCase("log-grown-oak-ud", 6, 3, 2, Fault.Overwritten)]
    [TestCase("air", 7, 4, 1, Fault.NotWritten)]
    public void A_world_is_judged_by_its_own_blocks(string code, int x, int y, int z, Fault fault)
    {
        var grid = BlockGrid.Of(blocks.Structure);
        BlockState soil = Catalog.Resolve("soil-low-none");
        BlockState World(Int3 position) => grid[position] ?? (position.Y <= 0 ? soil : BlockState.Air);
        Assert.That(Audit(World), Is.Empty);
        grid.Set(new Int3(x, y, z), Catalog.Resolve(code));
        Audit(World).AreOnly(fault, (x, y, z));
    }

    [Test]
    public void A_deep_cut_needs_a_retaining_wall()
    {
        land.Shape(12, 20, 10, 14, new TerrainColumn(3));
        Audit().AreOnly(Fault.BareEarth, (12, 1, 11));
        blocks.Fill((12, 1, 11), (21, 3, 11), Stone);
        Assert.That(Audit(), Is.Empty);
    }

    [Test]
    public void A_shallow_cut_and_a_natural_cliff_need_none()
    {
        land.Shape(12, 20, 10, 14, new TerrainColumn(2));
        land.Shape(0, 8, 11, 14, new TerrainColumn(9));
        Assert.That(Audit(), Is.Empty);
    }

    [Test]
    public void A_high_fill_needs_a_retaining_wall()
    {
        land.Shape(12, 16, 5, 14, new TerrainColumn(-4, -9));
        blocks.Fill((12, -3, 10), (16, -1, 10), "soil-low-none");
        Audit().AreOnly(Fault.BareEarth);
        blocks.Fill((12, -3, 10), (16, -1, 10), Stone);
        Assert.That(Audit(), Is.Empty);
    }

    [Test]
    public void A_street_crosses_water_on_a_bridge()
    {
        land.Shape(14, 16, -9, 19, new TerrainColumn(-3, -1));
        Assert.That(Audit(), Is.Empty);
        land.Shape(14, 16, -9, 19, new TerrainColumn(-3, 1));
        Assert.That(Audit().Select(breach => breach.Fault), Does.Contain(Fault.FloodedStreet));
    }

    [Test]
    public void A_cut_must_not_let_a_pond_out()
    {
        land.Shape(12, 20, 10, 14, new TerrainColumn(1));
        land.Shape(15, 16, 12, 13, new TerrainColumn(0, 1));
        Assert.That(Audit(), Is.Empty);
        blocks.Put((15, 1, 11), "air");
        Audit().AreOnly(Fault.FloodedStreet);
    }

    [TestCase("stonepathstairs-up-east-free", true)]
    [TestCase("stonepathslab-free", true)]
    [TestCase("stonepathstairs-up-west-free", false)]
    [TestCase("stonepath-free", false)]
    public void A_street_climbs_on_stairs_or_slabs(string step, bool fine)
    {
        Pave(19, 1, step);
        Pave(20, 1);
        Assert.That(Audit().Select(breach => breach.Fault), fine ? Is.Empty : Is.EqualTo(new[] { Fault.SteepStreet }));
    }

    [Test]
    public void A_street_never_climbs_two_blocks_at_once()
    {
        Pave(20, 2, "stonepathstairs-up-east-free");
        Audit().AreOnly(Fault.SteepStreet, (20, 2, 10));
    }

    [Test]
    public void A_street_needs_headroom()
    {
        blocks.Fill((15, 1, 11), (15, 3, 11), Wood).Put((15, 3, 10), Wood);
        Assert.That(Audit(), Is.Empty);
        blocks.Put((15, 2, 10), Wood);
        Audit().AreOnly(Fault.StreetOutOfReach, (15, 0, 10));
    }

    [Test]
    public void An_entrance_must_be_reached_from_the_square()
    {
        land.Shape(9, 9, -9, 19, new TerrainColumn(-9, -9));
        Assert.That(Audit(), Is.Empty);
        blocks.Put((9, 0, 10), "air");
        Assert.That(Audit().Select(breach => breach.Fault), Does.Contain(Fault.EntranceOutOfReach));
    }

    [TestCase(8, true)]
    [TestCase(9, false)]
    public void Parcels_may_touch_but_not_overlap(int x, bool overlap)
    {
        buildings.Add(House with { Kind = "farm", Box = House.Box.Move(new Int3(x, 0, 0)) });
        Assert.That(Audit().Select(breach => breach.Fault), overlap ? Is.EqualTo(new[] { Fault.ParcelsOverlap }) : Is.Empty);
    }

    [Test]
    public void No_street_runs_through_a_parcel()
    {
        buildings = [House with { Parcel = Box.At(Int3.Zero, new Int3(9, 1, 10)) }];
        Assert.That(Audit(), Is.Empty);
        buildings = [House with { Parcel = Box.At(Int3.Zero, new Int3(9, 1, 11)) }];
        Assert.That(Audit().Select(breach => breach.Fault), Does.Contain(Fault.StreetOverlap));
    }

    [Test]
    public void The_games_structures_are_left_alone()
    {
        expected = new Expectations { Obstacles = [Box.At(new Int3(8, 0, 0), new Int3(4, 4, 4))] };
        Assert.That(Audit(), Is.Empty);
        expected = new Expectations { Obstacles = [Box.At(new Int3(7, 0, 0), new Int3(4, 4, 4))] };
        Audit().AreOnly(Fault.ObstacleOverlap, (7, 0, 1));
    }

    [Test]
    public void A_parcel_faces_a_street()
    {
        blocks.Put((4, 1, 1), "door-solid-oak", Direction.North);
        buildings = [House with { Facing = Direction.North }];
        Audit().AreOnly(Fault.NoStreet);
    }

    [Test]
    public void A_settlement_has_its_types_minimum_and_required_buildings()
    {
        expected = new Expectations { MinimumBuildings = 1, RequiredGrammars = ["gbbg:hut"] };
        Assert.That(Audit(), Is.Empty);
        expected = new Expectations { RequiredGrammars = ["gbbg:inn"] };
        Audit().AreOnly(Fault.MissingBuilding);

        // A building that is only in the plan does not count.
        buildings.Add(House with { Kind = "farm", Box = House.Box.Move(new Int3(10, 0, 0)) });
        expected = new Expectations { MinimumBuildings = 2 };
        Audit().AreOnly(Fault.TooFewBuildings);
    }

    private void Pave(int x, int y, string code = "stonepath-free")
    {
        blocks.Fill((x, 0, 10), (x, y, 10), Stone).Put((x, y, 10), code).Fill((x, y + 1, 10), (x, y + 4, 10), "air");
        columns[(x, 10)] = new PlannedColumn(x, 10, y, y, 0, ColumnUse.Street);
    }

    private IReadOnlyList<Breach> Audit(Func<Int3, BlockState> world = null)
    {
        PlannedColumn[] street = [.. columns.Values.OrderBy(column => column.X)];
        var plan = new SettlementPlan("Testham", "hamlet", "temperate", 0, new Int3(11, 1, 10), blocks.Structure, street)
        {
            Buildings = buildings,
            Streets = [new PlannedStreet(1, [.. street.Select(column => new Int3(column.X, column.Level, column.Z))])],
        };

        // The holes that these tests dig are pits and drops as well, which SafetyTests covers.
        return [.. Auditor.Settlement(plan, land, Catalog, expected, world).Where(breach => breach.Rule is not (17 or 18))];
    }

    private sealed class Land : ITerrain
    {
        public Dictionary<(int X, int Z), TerrainColumn> Columns { get; } = [];

        public int SeaLevel => -9;

        public int MaxHeight => 64;

        public void Shape(int west, int east, int north, int south, TerrainColumn column)
        {
            foreach (Int3 cell in Box.Between(new Int3(west, 0, north), new Int3(east, 0, south)).Cells())
            {
                Columns[(cell.X, cell.Z)] = column;
            }
        }

        public TerrainColumn? At(int x, int z) => Columns.GetValueOrDefault((x, z));

        public Climate ClimateAt(int x, int z) => new(10, 0.5);

        public string RockAt(int x, int z) => "granite";
    }
}

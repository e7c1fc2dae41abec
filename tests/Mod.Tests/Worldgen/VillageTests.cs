using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using Vintagestory.ServerMods;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>The real mod and the shipped library, in a new world whose chunks generate in shuffled order.</summary>
internal sealed class VillageTests
{
    private TestWorld world;

    [OneTimeSetUp]
    public void Generate() => world = new TestWorld().Generate(order: 7);

    [OneTimeTearDown]
    public void Stop() => world.Dispose();

    [Test]
    public void A_whole_village_stands_as_planned()
    {
        Assert.That(world.Plan.Buildings, Has.Count.GreaterThanOrEqualTo(8));
        Assert.That(world.Differences(), Is.Empty);
    }

    [Test]
    public void Its_blocks_keep_the_village_rules() => Assert.That(world.Breaches(), Is.Empty);

    [Test]
    public void It_is_built_of_the_local_rock() =>
        Assert.That(world.Plan.Buildings.Select(building => building.Attributes["rock"]), Has.All.EqualTo(world.Disk.Land.Rock));

    [Test]
    public void It_is_registered_and_announced_once_with_its_doors_and_beds()
    {
        SettlementRecord village = world.Villages.Register.Find(world.Site.Id);

        Assert.That(world.Announced, Is.EqualTo(new[] { village }));
        Assert.That((village.Name, village.Centre, village.Complete), Is.EqualTo((world.Plan.Name, world.Plan.Centre, true)));
        Assert.That(village.Buildings.Select(building => building.Entrance).OfType<Int3>().Select(world.SolidAt),
            Is.Not.Empty.And.All.StartsWith("game:door-"));
        Assert.That(village.Buildings.SelectMany(building => building.Beds).Select(world.SolidAt),
            Is.Not.Empty.And.All.Contains("-head-"));
    }

    [Test]
    public void Its_blocks_are_dropped_from_the_region_once_it_is_complete()
    {
        Assert.That((world.State.Stage, world.State.Blocks is null), Is.EqualTo((SiteStage.Complete, true)));
        Assert.That(RegionFormat.Pack([world.StoredSites(world.RegionOfSite)[0]]), Has.Length.LessThan(4096));
    }

    [Test]
    public void The_height_maps_follow_its_roofs_and_its_ground()
    {
        Assert.That(world.Plan.Columns.Where(claimed => !HasTrueHeights(claimed)), Is.Empty);

        bool HasTrueHeights(PlannedColumn claimed)
        {
            SimColumn column = world.ColumnAt(claimed.X, claimed.Z);
            int cell = ChunkColumn.CellOf(claimed.X, claimed.Z);
            int roof = Enumerable.Range(0, world.Disk.MapHeight).Select(y => new Int3(claimed.X, y, claimed.Z))
                .Last(p => column.FluidAt(p) != 0 || !world.Server.Registry[column.SolidAt(p)].RainPermeable).Y;
            return column.RainHeightMap[cell] == roof && column.YMax >= roof
                && (claimed.Foundation < 0 || column.WorldGenTerrainHeightMap[cell] == claimed.Level);
        }
    }

    [Test]
    public void Every_lamp_shines_and_the_sunlight_knows_of_every_block()
    {
        Int3[] lamps =
            [.. Placed().Where(cell => world.Server.Registry[world.ColumnAt(cell.X, cell.Z).SolidAt(cell)].LightHsv[2] > 0)];

        Assert.That(lamps, Is.Not.Empty);
        Assert.That(lamps.Where(lamp => !world.ColumnAt(lamp.X, lamp.Z).Lights.Contains(lamp)), Is.Empty);
        Assert.That(world.Columns.Where(column => world.Disk.Columns[(column.X, column.Z)].SunlightIsStale), Is.Empty);
    }

    [TestCase("door")]
    [TestCase("bed")]
    [TestCase("chest")]
    [TestCase("lantern")]
    public void Each_of_these_has_its_block_entity(string kind)
    {
        Int3[] cells =
            [.. Placed().Where(cell => world.Server.Registry[world.ColumnAt(cell.X, cell.Z).SolidAt(cell)].EntityClass == kind)];

        Assert.That(cells, Is.Not.Empty);
        Assert.That(cells.Where(cell => !world.ColumnAt(cell.X, cell.Z).Entities.ContainsKey(cell)), Is.Empty);
    }

    [Test]
    public void The_log_and_the_doctor_have_no_complaint()
    {
        Assert.That(world.Complaints, Is.Empty);
        Assert.That(world.Ailments, Is.Empty);
        Assert.That(world.Villages.Survey.Agreed, Is.GreaterThanOrEqualTo(9));
        Assert.That(world.Villages.Facts().Count(fact => fact.Key is "doctor-hook" or "doctor-patch"), Is.EqualTo(8));
    }

    [Test]
    public void Beside_a_lake_no_water_is_left_in_it()
    {
        using var shore = new TestWorld(disk => disk.Land = new SimLand { Lift = 2 });

        shore.Generate();

        Assert.That(shore.Plan.Bounds.WithRange(1, 15, 16).Cells().Count(cell => shore.BlockAt(cell).Code == GenTerra.Water),
            Is.GreaterThan(200));
        Assert.That(shore.Differences(), Is.Empty);
        Assert.That(shore.Breaches(), Is.Empty);
    }

    [Test]
    public void In_the_cold_it_has_another_style_and_snow_on_its_roofs()
    {
        using var north = new TestWorld(disk => disk.Land = new SimLand { Temperature = -11 });

        north.Generate();

        Assert.That(north.Announced.Single().Style, Is.Not.EqualTo(world.Plan.Style));
        Assert.That(north.Differences(), Is.Empty);
        Assert.That(north.Plan.Buildings.Count(building => building.Box.Grow(Int3.One).Cells().Any(cell =>
            cell.Y > building.Box.Min.Y + 3 && north.SolidAt(cell) == GenSnowLayer.Snow)),
                Is.GreaterThan(north.Plan.Buildings.Count / 2));
    }

    [Test]
    public void A_walled_town_has_room_on_a_site()
    {
        using var plain = new TestWorld(disk =>
        {
            disk.ModFiles["gbbg:config/settlements/hamlet.json"] = null;
            disk.WriteModFile(
                "gbbg:config/settlements/village.json", """{ "buildings": [{ "grammar": "cottage", "weight": 1 }] }""");
        });

        plain.Generate();

        Assert.That(plain.Announced.Single().Type, Is.EqualTo("town"));
        Assert.That(plain.Differences(), Is.Empty);
    }

    [Test]
    public void A_ruin_far_from_the_spawn_stands_as_planned()
    {
        using var old = new TestWorld(disk => disk.WriteConfig("""{ "ruinChance": 1, "chance": 1 }"""));
        old.Site = old.Picker().PlacesIn((7, 7)).Single();

        old.Generate();

        Assert.That(old.Plan.Ruin, Is.Positive);
        Assert.That(old.Differences(), Is.Empty);
        Assert.That(old.Complaints, Is.Empty);
    }

    private IEnumerable<Int3> Placed() =>
        world.Plan.Structure.Boxes.Where(painted => painted.Box.Volume < 16).SelectMany(p => p.Box.Cells());
}

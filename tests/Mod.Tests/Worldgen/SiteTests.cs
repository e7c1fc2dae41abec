using System.Text.Json;
using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>Where villages come, and the settings that decide it.</summary>
internal sealed class SiteTests
{
    [Test]
    public void A_new_world_has_a_village_within_walking_distance([Range(2, 5)] int seed)
    {
        using var world = new TestWorld(disk => (disk.Seed, disk.Land) = (seed, new SimLand { Relief = 14 }));

        Int3 offset = PlannedCentre(world) - world.Spawn;

        Assert.That(double.Hypot(offset.X, offset.Z), Is.InRange(100, SitePicker.WalkingDistance));
    }

    [Test]
    public void If_the_nearest_place_is_sea_the_next_one_has_it()
    {
        using var world = new TestWorld();
        Box sea = Box.Cell(new Int3(world.Site.Candidates[0].X, 0, world.Site.Candidates[0].Z)).Grow(new Int3(64, 0, 64));
        world.Disk.Land = new SimLand { Seas = [sea] };

        Assert.That(sea.Contains(PlannedCentre(world) with { Y = 0 }), Is.False);
    }

    [Test]
    public void In_an_ocean_there_is_none()
    {
        using var world = new TestWorld(disk => disk.Land = new SimLand { Lift = -9, Relief = 1 });

        world.Generator.Load(Box.Cell(world.Site.Limit.Min));

        Assert.That(world.State.Stage, Is.EqualTo(SiteStage.Refused));
        Assert.That(world.Complaints, Is.Empty);
    }

    [TestCase("False", "{}")]
    [TestCase("true", """{ "villages": false }""")]
    [TestCase("true", """{ "chance": 0, "spawnVillage": false }""")]
    public void Villages_can_be_switched_off(string onTheScreen, string config)
    {
        using var world = new TestWorld(disk =>
        {
            disk.WorldConfig[Config.WorldSettings.VillagesSetting] = onTheScreen;
            disk.WriteConfig(config);
        });

        Assert.That(world.SpawnRegions.SelectMany(world.StoredSites), Is.Empty);
        Assert.That(world.Villages.UnexploredSites(world.Spawn, 5000), Is.Empty);
    }

    [Test]
    public void Switching_them_off_also_stops_a_site_that_is_chosen_but_not_begun()
    {
        using var world = new TestWorld();
        ChunkColumn first = world.Columns[0];

        world.Restart(disk => disk.WriteConfig("""{ "villages": false }"""));
        world.Generator.Load([first]);

        Assert.That(world.State.Stage, Is.EqualTo(SiteStage.Refused));
    }

    [Test]
    public void Each_frequency_on_the_screen_gives_more_sites_than_the_next()
    {
        int[] counts =
            [.. ScreenSettings()[Config.WorldSettings.FrequencySetting].GetProperty("values").EnumerateArray().Select(value =>
        {
            using var world = new TestWorld(disk => disk.WorldConfig[Config.WorldSettings.FrequencySetting] = value.GetString());
            Assert.That(world.Complaints, Is.Empty);
            return world.Villages.UnexploredSites(world.Spawn, 5000).Count();
        })];

        Assert.That(counts, Has.Length.EqualTo(Config.WorldSettings.Frequencies.Count).And.Ordered.Descending.And.Unique);
    }

    [Test]
    public void An_unknown_frequency_is_named_in_the_log()
    {
        using var world = new TestWorld(disk => disk.WorldConfig[Config.WorldSettings.FrequencySetting] = "often");

        Assert.That(world.Complaints, Has.One.Items.And.All.Matches(Does.Contain("\"often\"").And.Contain("veryrare")));
    }

    [Test]
    public void Every_setting_on_the_screen_has_its_labels()
    {
        string labels = File.ReadAllText(Repo.PathOf("assets/game/lang/worldconfig-en.json"));
        IEnumerable<string> needed = ScreenSettings().SelectMany(setting => (string[])
        [
            $"worldattribute-{setting.Key}", $"worldattribute-{setting.Key}-desc",
            $"worldconfig-category-{setting.Value.GetProperty("category")}",
            .. setting.Value.TryGetProperty("names", out JsonElement names)
                ? names.EnumerateArray().Select(name => $"worldconfig-{setting.Key}-{name}")
                : [],
        ]);

        Assert.That(ScreenSettings().Keys, Is.EqualTo([
            Config.WorldSettings.VillagesSetting, Config.WorldSettings.FrequencySetting, Config.WorldSettings.WealthSetting,
            Config.WorldSettings.InhabitantsSetting, Config.WorldSettings.RoadsSetting,
        ]));
        Assert.That(JsonSerializer.Deserialize<Dictionary<string, string>>(labels).Keys, Is.EquivalentTo(needed.Distinct()));
    }

    [TestCase(256)]
    [TestCase(512)]
    public void Sites_keep_their_distance_from_the_spawn_each_other_and_the_edges_of_their_region(int spacing)
    {
        using var world = new TestWorld(
            disk => disk.WriteConfig($$"""{ "spacing": {{spacing}}, "minDistanceFromSpawn": 900 }"""));
        SiteSource picker = world.Picker();
        VillageSite[] sites =
            [.. Box.Cell(new Int3(1000, 0, 1000)).Grow(new Int3(5, 0, 5)).Cells()
                .SelectMany(at => picker.PlacesIn((at.X, at.Z)))];

        Assert.That(sites, Has.Length.GreaterThan(40));
        Assert.That(sites.Min(site => double.Hypot(site.Candidates[0].X - world.Spawn.X, site.Candidates[0].Z - world.Spawn.Z)),
            Is.AtLeast(900));
        Assert.That(sites.Where(site => sites.Count(other => other.Limit.Overlaps(site.Limit)) > 1), Is.Empty);
        Assert.That(
            sites.Where(site => ChunkColumn.Under(site.Approach).DistinctBy(column => column.Region).Count() > 1), Is.Empty);
    }

    [Test]
    public void The_configured_share_of_sites_are_ruins()
    {
        using var world = new TestWorld(disk => disk.WriteConfig("""{ "ruinChance": 0.5 }"""));
        SiteSource picker = world.Picker();

        Assert.That(Enumerable.Range(1, 500).SelectMany(x => picker.PlacesIn((x, 7))).Average(site => site.Ruin > 0 ? 1 : 0),
            Is.InRange(0.4, 0.6));
    }

    private static Int3 PlannedCentre(TestWorld world)
    {
        world.Generator.Run(world.Generator.Schedule(ChunkColumn.Under(world.Site.Limit).Take(1), EnumWorldGenPass.Terrain));
        Assert.That(world.State.Stage, Is.EqualTo(SiteStage.Building));
        return world.State.Settlement.Centre;
    }

    private static Dictionary<string, JsonElement> ScreenSettings() =>
        JsonElement.Parse(File.ReadAllText(Repo.PathOf("worldconfig.json")))
        .GetProperty("worldConfigAttributes").EnumerateArray().ToDictionary(setting => setting.GetProperty("code").GetString());
}

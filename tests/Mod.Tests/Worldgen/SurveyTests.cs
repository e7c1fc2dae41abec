using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Server;
using Vintagestory.ServerMods;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>The survey of land that has not generated: what it costs, and what happens when it is missing or wrong.</summary>
internal sealed class SurveyTests
{
    /// <summary>
    /// A world whose land is not what the game's generator makes, with the village that fits the real land as its plan.
    /// </summary>
    public static TestWorld WithTerrainMod(double order, bool replacesTheGames = false)
    {
        var world = new TestWorld(disk => disk.ChangeSystems = (server, systems) =>
        {
            systems.RemoveAll(system => replacesTheGames && system is GenTerra);
            systems.Add(new TerrainMod(server, order, TerrainMod.Tilted));
        })
        { Rise = TerrainMod.Tilted };
        world.Plan = world.PlanUnsurveyed();
        return world;
    }

    [TestCase(0.0, true, "not in use")]
    [TestCase(0.05, false, "differ from the survey")]
    public void With_a_terrain_mod_each_building_takes_its_level_from_the_real_land(double order, bool replaces, string reason)
    {
        using TestWorld world = WithTerrainMod(order, replaces);

        AssertFallsBack(world, reason);
    }

    [Test]
    public void So_it_does_when_an_update_makes_the_games_generator_fail_on_trial_columns()
    {
        using var world =
            new TestWorld(disk => disk.ChangeSystems = (_, systems) => systems.OfType<GenTerra>().Single().ReadsTopRock = true);
        world.Plan = world.PlanUnsurveyed();

        AssertFallsBack(world, "TopRockIdMap");
    }

    [Test]
    public void A_terrain_mod_that_runs_after_this_one_is_noticed_too()
    {
        using TestWorld world = WithTerrainMod(order: 0.35);

        world.Generator.Load(world.Site.Neighbourhood);

        Assert.That(world.Ailments, Is.EqualTo(["doctor-roads-failed", "doctor-survey-failed"]));
        Assert.That(world.Announced.Single().Centre, Is.EqualTo(world.Plan.Centre));
    }

    [Test]
    public void The_fault_is_logged_once_and_later_sites_are_not_surveyed()
    {
        using TestWorld world = WithTerrainMod(order: 0.05).Generate();
        int surveyed = world.Villages.Survey.Surveyed;

        foreach ((Int3 place, _) in world.Villages.UnexploredSites(world.Spawn, 2000).Take(3))
        {
            world.Generator.Run(world.Generator.Schedule([ChunkColumn.At(place.X, place.Z)], EnumWorldGenPass.Terrain));
            Assert.That(
                world.StoredSites(ChunkColumn.At(place.X, place.Z).Region)[0].State.Stage, Is.EqualTo(SiteStage.Measuring));
        }

        Assert.That(world.Complaints, Has.One.Items);
        Assert.That(world.Villages.Survey.Surveyed, Is.EqualTo(surveyed));
    }

    [TestCase(9, TestName = "Land_that_turns_out_higher_under_a_begun_village_is_cut_and_walled")]
    [TestCase(-4, TestName = "Land_that_turns_out_lower_under_a_begun_village_is_filled_with_masonry")]
    public void Part_of_a_begun_village_lies_on_other_land(int rise)
    {
        int border = int.MaxValue;
        int Rise(Int3 p) => p.Z >= border ? rise : 0;
        using var world =
            WithoutRoads(disk => disk.ChangeSystems = (server, systems) => systems.Add(new TerrainMod(server, 0.05, Rise)));
        SettlementPlan plan = world.Plan;
        world.Generator.Run(world.Generator.Schedule([world.Columns[0]], EnumWorldGenPass.Terrain));

        (border, world.Rise) = (Math.Max(plan.Centre.Z & -32, world.Columns[0].Box.End.Z), Rise);
        world.Generate();

        Assert.That(world.Complaints, Has.One.Items.And.All.Matches(Does.Contain("differ from the survey")));
        Assert.That(world.Announced.Single().Centre, Is.EqualTo(plan.Centre));
        Assert.That(world.Breaches(), Is.Empty);
    }

    [Test]
    public void In_a_dry_climate_a_village_is_planned_on_the_seabed_as_the_game_will_raise_it([Values(0.05f, 0.2f)] float rain)
    {
        using TestWorld world = new TestWorld(disk => disk.Land = new SimLand { Lift = 1, Rainfall = rain }).Generate();

        Assert.That(world.Differences(), Is.Empty);
        Assert.That(
            world.Plan.Columns.Count(
                column => world.Disk.Land.HeightAt(world.Disk, column.X, column.Z) < world.Disk.SeaLevel - 1),
            Is.GreaterThan(100), "the village stands where the terrain generator left water");
    }

    [Test]
    public void Caves_dry_seabeds_and_smoothed_borders_are_no_disagreement()
    {
        using var world = new TestWorld(disk => disk.Land = new SimLand { Lift = 1, Rainfall = 0.1f });
        world.Generator.NeedsSmoothing = column => column == world.Columns[^1];

        world.Generate();

        Assert.That(world.Villages.Survey.Agreed, Is.Positive);
        Assert.That(world.Complaints, Is.Empty);
    }

    [Test]
    public void No_village_at_default_settings_has_more_than_15_percent_of_its_region_surveyed()
    {
        using var world = WithoutRoads(_ => { });
        GenTerra terrain = world.Server.ModLoader.Loaded.OfType<GenTerra>().Single();

        foreach ((Int3 place, _) in world.Villages.UnexploredSites(world.Spawn + new Int3(5000, 0, 0), 2000).Take(5))
        {
            terrain.DryRuns.Clear();
            Box site = world.StoredSites(ChunkColumn.At(place.X, place.Z).Region)[0].Site.Limit;
            world.Generator.Run(world.Generator.Schedule(ChunkColumn.Under(site).Take(6), EnumWorldGenPass.Terrain));

            Assert.That(ChunkColumn.Under(site).Count() + 1, Is.LessThanOrEqualTo(0.15 * 256));
            Assert.That(terrain.DryRuns.Values.Single(), Is.InRange(1, ChunkColumn.Under(site).Count() + 1));
        }
    }

    [Test]
    public void A_site_in_the_sea_is_given_up_after_a_few_columns()
    {
        using var world = WithoutRoads(disk => disk.Land = new SimLand { Lift = -9, Relief = 1 });
        Int3 place = world.Villages.UnexploredSites(world.Spawn + new Int3(5000, 0, 0), 2000).First().Place;

        world.Generator.Load([ChunkColumn.At(place.X, place.Z)]);

        Assert.That(world.Villages.Survey.Surveyed, Is.InRange(1, 3));
        Assert.That(world.Villages.UnexploredSites(place, 100), Is.Empty);
    }

    private static TestWorld WithoutRoads(Action<SimDisk> setUp) =>
        new(setUp + (disk => disk.WriteConfig("""{ "roads": false }""")));

    private static void AssertFallsBack(TestWorld world, string reason)
    {
        world.Generator.Load(world.Site.Neighbourhood, new Random(1));
        world.Generate();

        Assert.That(world.Complaints, Has.One.Items.And.All.Matches(Does.Contain("cannot be surveyed").And.Contain(reason)));
        Assert.That(world.Ailments, Does.Contain("doctor-survey-failed"));
        Assert.That(
            world.Announced.Single().Buildings.Select(building => building.Box.Min.Y).Distinct().Count(), Is.GreaterThan(1));
        Assert.That(world.Differences(), Is.Empty);
        Assert.That(world.Breaches(), Is.Empty);
    }
}

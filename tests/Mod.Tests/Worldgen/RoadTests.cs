using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.World;
using GBBG.Mod.Config;
using GBBG.Mod.Life;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Guards;
using Vintagestory.API.Common;
using Vintagestory.API.Server;
using Vintagestory.ServerMods;

namespace GBBG.Mod.Tests.Worldgen;

internal sealed class RoadTests
{
    /// <summary>Makes the world's site a short stretch of road that crosses a border.</summary>
    public static TestWorld OnARoad(TestWorld world)
    {
        world.Site = SitesOf(world)
            .Where(site => site.IsRoad && site.Doorways.Count == 2 && site.Doorways.Any(one => one.IsBorder))
            .First(site => site.Corridor.Count is >= 10 and <= 24);
        return world;
    }

    [Test]
    public void A_road_over_a_border_is_the_same_in_any_order_and_after_a_restart()
    {
        List<ulong> prints = [];
        foreach (int order in new[] { 0, 1, 2 })
        {
            using TestWorld world = OnARoad(new TestWorld());
            (VillageSite near, SettlementPlan one) = (world.Site, world.Plan);
            Doorway border = near.Doorways.First(doorway => doorway.IsBorder);
            Int3 beyond = border.Places[0] + border.Outward.Step();
            var first = ChunkColumn.At(beyond.X, beyond.Z);
            VillageSite far = world.Site = world.Picker().In(first.Region).Single(site => site.Holds(first));
            SettlementPlan other = world.PlanAt(far.Candidates);
            ChunkColumn[] columns = [.. one.Columns.Concat(other.Columns).Select(at => ChunkColumn.At(at.X, at.Z)).Distinct()];
            var random = new Random(order);
            random.Shuffle(columns);

            world.Generator.Load(columns.Take(order * 2), random);
            world.Restart();
            if (order == 2)
            {
                world.Generator.RunOnTwoThreads(world.Generator.Schedule(columns, EnumWorldGenPass.Done, random));
            }

            world.Generator.Load(columns, random);

            Assert.That(Joint.Among([one, other]), Has.Count.EqualTo(2));
            foreach (SettlementPlan plan in new[] { one, other })
            {
                world.Plan = plan;
                prints.Add(world.Fingerprint());
            }

            Assert.That(world.Complaints, Is.Empty);
        }

        Assert.That(prints.Chunk(2).Select(pair => (pair[0], pair[1])).Distinct().Count(), Is.EqualTo(1));
    }

    [Test]
    public void A_stretch_is_built_as_planned_and_is_no_settlement()
    {
        using TestWorld world = OnARoad(new TestWorld()).Generate();

        Assert.That(world.Plan.Streets.Sum(street => street.Path.Count), Is.GreaterThan(50));
        Assert.That(world.Differences(), Is.Empty);
        Assert.That(world.Breaches(), Is.Empty);
        Assert.That((world.State.Stage, world.State.Blocks), Is.EqualTo((SiteStage.Complete, (object)null)));
        Assert.That(world.Villages.Register.Find(world.Site.Id), Is.Null);
        List<GeneratedStructure> reserved = world.Generator.Region(world.RegionOfSite).Api.GeneratedStructures;
        Assert.That(
            world.Plan.Streets.SelectMany(street => street.Path).Select(at => reserved.Exists(
                one => at.X >= one.Location.X1 && at.X < one.Location.X2 && at.Z >= one.Location.Z1 && at.Z < one.Location.Z2)),
            Has.All.True);
    }

    [Test]
    public void Where_the_land_steps_up_at_a_border_the_lower_road_climbs_to_the_higher([Values(-2, 2)] int rise)
    {
        using TestWorld probe = OnARoad(new TestWorld());
        Doorway border = probe.Site.Doorways.First(doorway => doorway.IsBorder);
        Int3 at = border.Places[0], step = border.Outward.Step();
        Box beyond = ChunkColumn.At(at.X + step.X, at.Z + step.Z).Around(0);
        using var world = new TestWorld(disk => disk.Land = new SimLand { Relief = 0, Ledges = [(beyond, rise)] });

        world.Generator.Load(Box.Between(at, at + step));

        int level = world.Disk.SeaLevel + world.Disk.Land.Lift;
        (Int3 foot, Int3 back) = rise > 0 ? (at with { Y = level }, step) : ((at + step) with { Y = level + rise }, step * -1);
        Assert.That(
            new[] { foot + new Int3(0, 2, 0), foot - back + new Int3(0, 1, 0) }.Select(world.SolidAt),
            Has.All.Contains("stairs").And.All.Contains("-up-"));
    }

    [Test]
    public void No_column_waits_for_a_longer_survey_than_a_village_takes()
    {
        using var world = new TestWorld(disk => disk.Land = new SimLand { Lift = 4, Relief = 14 });
        GenTerra terrain = world.Server.ModLoader.Loaded.OfType<GenTerra>().Single();
        List<int> waits = [];
        foreach (VillageSite site in SitesOf(world).Take(12))
        {
            world.Generator.Run(
                world.Generator.Schedule([ChunkColumn.Under(site.Limit).First(site.Holds)], EnumWorldGenPass.Terrain));
            waits.Add(terrain.DryRuns.Values.Sum());
            terrain.DryRuns.Clear();
        }

        Assert.That(waits, Has.All.InRange(1, 37));
    }

    [Test]
    public void Roads_add_at_most_a_tenth_of_a_regions_columns_to_the_survey()
    {
        const int Regions = 12;
        int Surveyed(string config)
        {
            using var world = new TestWorld(disk => disk.WriteConfig(config));
            foreach (VillageSite site in SitesOf(world))
            {
                world.Generator.Run(
                    world.Generator.Schedule([ChunkColumn.Under(site.Limit).First(site.Holds)], EnumWorldGenPass.Terrain));
            }

            return world.Server.ModLoader.Loaded.OfType<GenTerra>().Single().DryRuns.Values.Sum();
        }

        Assert.That(Surveyed("{}") - Surveyed("""{ "roads": false }"""), Is.InRange(Regions, Regions * 256 / 10));
    }

    [Test]
    public void A_road_goes_round_a_claim()
    {
        using TestWorld free = OnARoad(new TestWorld());
        IReadOnlyList<Int3> path = free.Plan.Streets.MaxBy(street => street.Path.Count).Path;
        Box taken = Box.Cell(path[path.Count / 2]).Grow(new Int3(3, 9, 3));
        LandClaim claim = Deeds.For("", "", [taken]);
        claim.OwnedByPlayerUid = "uid/Ada";
        using TestWorld world = OnARoad(new TestWorld(disk => disk.Claims[Guid.NewGuid()] = claim)).Generate();

        Assert.That(world.Differences(), Is.Empty);
        Assert.That(world.Plan.Columns.Select(column => taken.Contains(new Int3(column.X, taken.Min.Y, column.Z))),
            Is.Not.Empty.And.All.False);
    }

    [Test]
    public void No_road_takes_a_column_of_a_story_site()
    {
        using TestWorld world = OnARoad(new TestWorld());
        ChunkColumn taken = world.Site.Corridor.Last();
        var picker = new SiteSource(world.Server.Mod.Context, (x, z) => taken.Box.Contains(new Int3(x, 0, z)));

        Assert.That(
            picker.In(taken.Region).Where(site => site.IsRoad).Select(site => site.Holds(taken)), Is.Not.Empty.And.All.False);
    }

    [Test]
    public void A_signpost_names_a_place_only_once_it_exists()
    {
        using var world = new TestWorld();
        SignArm arm = world.Plan.Arms[0];
        string Text() => (string)world.BlockAt(arm.Post).Entity[arm.Field];
        world.Generate().Server.Events.Tick();
        Assert.That(Text(), Is.Empty);

        SettlementRecord place =
            world.Announced.Single() with { Id = arm.Toward, Name = "Farwick", Centre = arm.Gate + new Int3(300, 0, 400) };
        world.Villages.Register.Put(place);
        world.Restart();
        world.Generate().Server.Events.Tick();

        Assert.That(Text(), Is.EqualTo(SignArm.Text("Farwick", arm.Walked + 500)));
    }

    [Test]
    public void Roads_can_be_switched_off_and_no_site_moves([Values] bool inConfig)
    {
        using var with = new TestWorld();
        using var world = new TestWorld(disk =>
        {
            disk.WriteConfig(inConfig ? """{ "roads": false }""" : "{}");
            disk.WorldConfig[WorldSettings.RoadsSetting] = inConfig ? "true" : "false";
        });

        Assert.That(SitesOf(world).Select(site => site.Id),
            Is.EqualTo(SitesOf(with).Where(site => !site.IsRoad).Select(site => site.Id)));
        Assert.That(SitesOf(world).SelectMany(site => site.Doorways), Is.Empty);
        Assert.That(world.Villages.Facts().Select(fact => fact.Key), Has.Member("doctor-roads-off"));
    }

    [Test]
    public void A_region_that_was_made_without_roads_gets_none_later()
    {
        using TestWorld world = OnARoad(new TestWorld());
        world.Restart(disk => disk.WriteConfig("""{ "roads": false }"""));
        world.Generator.Region(world.RegionOfSite);
        world.Restart(disk => disk.WriteConfig("{}"));

        world.Generator.Load([world.Site.Corridor.First()]);

        Assert.That(world.Generator.Region(world.RegionOfSite).Api.GeneratedStructures.Select(structure => structure.Group),
            Has.No.Member(RegionStructures.RoadPrefix));
    }

    [Test]
    public void Without_a_survey_there_are_no_roads_and_the_doctor_says_so()
    {
        using TestWorld world = OnARoad(SurveyTests.WithTerrainMod(order: 0.05));

        world.Generator.Load([world.Site.Corridor.First()]);

        Assert.That(world.State.Stage, Is.EqualTo(SiteState.Refused.Stage));
        Assert.That(world.Ailments, Has.Member("doctor-roads-failed"));
    }

    private static IEnumerable<VillageSite> SitesOf(TestWorld world) =>
        Enumerable.Range(4, 12).SelectMany(x => world.Picker().In((x, 5)));
}

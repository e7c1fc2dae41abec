using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>
/// What admins do to a world: they add and remove the mod, change its content, regenerate land, and suffer crashes.
/// </summary>
internal sealed class LifecycleTests
{
    [Test]
    public void A_half_built_village_finishes_as_planned_when_its_grammars_styles_and_config_are_gone()
    {
        using var world = new TestWorld();
        world.GenerateHalf();

        world.Restart(disk =>
        {
            RemoveContent(disk);
            disk.WriteConfig("""{ "villages": false, "spacing": 4000, "spawnVillage": false }""");
        });
        world.Generate();

        Assert.That(world.Server.Mod.Context.Content.Styles, Is.Empty);
        Assert.That(world.Differences(), Is.Empty);
        Assert.That(world.Announced.Single().Name, Is.EqualTo(world.Plan.Name));
        Assert.That(world.State.Blocks, Is.Null);
    }

    [Test]
    public void So_it_does_when_they_change_while_the_server_runs()
    {
        using var world = new TestWorld();
        world.GenerateHalf();

        DisableADwelling(world);
        world.Generate();

        Assert.That(world.Differences(), Is.Empty);
    }

    [Test]
    public void Added_to_an_old_world_it_builds_only_in_regions_that_are_new()
    {
        ChunkColumn[] columns;
        using (var fresh = new TestWorld())
        {
            columns = fresh.Columns;
        }

        ulong withoutMod = Continue(addMod: false, _ => { });
        ulong withMod = Continue(addMod: true, world =>
        {
            Assert.That(world.Generator.Region(columns[0].Region).ModData, Is.Empty);
            Assert.That(world.Villages.UnexploredSites(columns[0].Middle, 150), Is.Empty);
            Int3 far = world.Villages.UnexploredSites(world.Spawn + new Int3(3000, 0, 0), 2000).First().Place;
            world.Generator.Load([ChunkColumn.At(far.X, far.Z)]);
            Assert.That(
                world.Villages.Register.All.Single().Bounds.Contains(far with { Y = world.Villages.Register.All[0].Centre.Y }));
        });

        Assert.That(withMod, Is.EqualTo(withoutMod));

        ulong Continue(bool addMod, Action<TestWorld> check)
        {
            using var world = new TestWorld(withMod: false);
            world.Generator.Load([columns[0]]);
            world.Restart(withMod: addMod);
            world.Generator.Load(columns);
            check(world);
            return PrintOf(world, columns);
        }
    }

    [Test]
    public void Removed_it_leaves_a_world_of_vanilla_blocks_that_loads_and_goes_on()
    {
        using var world = new TestWorld();
        world.GenerateHalf();
        ChunkColumn[] finished =
            [.. world.Columns.Where(column => world.Disk.Columns.GetValueOrDefault((column.X, column.Z)) is { Loaded: true })];
        ulong before = PrintOf(world, finished);

        world.Restart(withMod: false);
        world.Generate();

        Assert.That(PrintOf(world, finished), Is.EqualTo(before));
        Assert.That(
            world.Disk.Columns.Values.SelectMany(column => column.Chunks).SelectMany(chunk => chunk.Solid.Distinct()).Distinct()
            .Select(SimBlocks.CodeOf), Has.All.StartsWith("game:"));
    }

    [Test]
    public void A_site_where_land_generated_while_it_was_removed_gets_no_half_village()
    {
        using var world = new TestWorld();
        var middle = ChunkColumn.At(world.Plan.Centre.X, world.Plan.Centre.Z);
        world.Restart(withMod: false);
        world.Generator.Load([middle]);

        world.Restart();
        world.Generator.Load([middle]);
        world.Generate();

        Assert.That(world.State.Stage, Is.EqualTo(SiteStage.Refused));
        Assert.That(world.Villages.Register.All, Is.Empty);
    }

    [Test]
    public void A_crash_that_loses_the_region_but_not_its_chunks_does_not_stop_the_village()
    {
        using var world = new TestWorld();
        world.GenerateHalf();

        world.Restart(disk =>
        {
            disk.Regions.Clear();
            disk.SaveData.Clear();
        });
        world.Generator.Load([world.Columns[0]]);
        world.Generate();

        Assert.That(world.Differences(), Is.Empty);
    }

    [Test]
    public void Regenerating_gives_the_same_village_and_no_second_one([Values] bool withRegions, [Values] bool surveyed)
    {
        using TestWorld world = (surveyed ? new TestWorld() : SurveyTests.WithTerrainMod(order: 0.05)).Generate();
        world.Generator.Load(world.State.Columns);

        foreach (Box area in new[] { Box.Cell(world.Plan.Centre), world.Plan.Bounds })
        {
            world.Generator.Regenerate(area, withRegions);
            Assert.That(world.Differences(), Is.Empty);
        }

        Assert.That(world.Announced, Has.Count.EqualTo(1));
        Assert.That(world.Villages.Register.All.Single().Complete);
        Assert.That(world.Generator.Region(world.RegionOfSite)
            .GeneratedStructures.Count(s => s.Code.EndsWith(world.Site.Id, StringComparison.Ordinal)),
            Is.EqualTo(1));
        Assert.That(world.Server.Log.Errors, Is.Empty);
    }

    [Test]
    public void Regenerating_after_a_change_of_content_gives_the_new_village_and_registers_that()
    {
        using TestWorld world = new TestWorld().Generate();
        string disabled = DisableADwelling(world);
        world.Plan = null;

        world.Generator.Regenerate(
            world.Site.Candidates.First(site => site.Limit.Contains(world.Plan.Centre)).Limit, withRegions: false);

        Assert.That(world.Differences(), Is.Empty);
        Assert.That(
            world.Villages.Register.All.Single().Buildings.Select(building => building.Grammar), Does.Not.Contain(disabled));
    }

    [Test]
    public void A_peek_at_a_complete_village_after_such_a_change_leaves_its_record_alone()
    {
        using TestWorld world = new TestWorld().Generate();
        string disabled = DisableADwelling(world);

        world.Generator.Peek(
            ChunkColumn.At(world.Plan.Centre.X, world.Plan.Centre.Z), EnumWorldGenPass.TerrainFeatures, ownRegions: false);
        world.Restart();
        world.Generate();

        Assert.That(world.Villages.Register.All.Single().Buildings.Select(building => building.Grammar), Does.Contain(disabled));
        Assert.That(
            (world.State.Stage, world.State.Blocks is null, world.Announced.Count), Is.EqualTo((SiteStage.Complete, true, 1)));
    }

    [Test]
    public void A_superflat_world_gets_its_village()
    {
        using var world = new TestWorld(disk => (disk.WorldType, disk.SeaLevel) = ("superflat", 4));

        world.Generate();

        Assert.That(world.Announced.Single().Buildings, Has.Count.GreaterThanOrEqualTo(8));
        Assert.That(world.Differences(), Is.Empty);
        Assert.That(world.Complaints.Concat(world.Ailments), Is.Empty);
    }

    [Test]
    public void A_world_of_another_type_is_left_alone_and_the_doctor_says_so()
    {
        using var world = new TestWorld(disk => disk.WorldType = "skyblock");

        world.Generator.Load(Box.Cell(world.Spawn));

        Assert.That(world.Ailments, Is.EqualTo(["doctor-worldgen-unsupported"]));
        Assert.That(world.Villages.UnexploredSites(world.Spawn, 5000), Is.Empty);
    }

    [Test]
    [NonParallelizable]
    public void Memory_stays_flat_over_100_000_columns()
    {
        using var world = new TestWorld();
        List<(long Bytes, int Villages)> samples = [];
        for (int x = 0; x < 400; x++)
        {
            // Most regions are ice, where a site is refused at once and no block is needed.
            // One in 25 is land where the site lies.
            Box[] sites = [.. world.Picker().In((x + 1, 9)).Select(site => site.Limit)];
            world.Disk.Land = x % 25 == 0
                ? new SimLand { IsSolid = column => sites.Any(site => site.Contains(column.Middle)) }
                : new SimLand { Temperature = -19, IsSolid = _ => false };
            world.Generator.Sweep((x + 1, 9));
            world.Disk.Columns.Clear();
            world.Disk.Regions.Clear();
            if (x % 25 is 1 or 24)
            {
                samples.Add((GC.GetTotalMemory(forceFullCollection: true), world.Announced.Count));
            }
        }

        Assert.That(world.Announced, Has.Count.GreaterThanOrEqualTo(6));
        Assert.That(world.Complaints, Is.Empty);

        // Caches of blocks and grammars fill in leaps as new styles are met, and then stay. A leak would show in every step.
        var steps = samples.Zip(samples.Skip(1), (a, b) => (Bytes: b.Bytes - a.Bytes, HasVillage: b.Villages > a.Villages))
            .OrderBy(step => step.Bytes).ToLookup(step => step.HasVillage, step => step.Bytes);
        Assert.That(steps[false].ElementAt(steps[false].Count() / 2), Is.LessThan(20_000), "over 6,000 empty columns");
        Assert.That(steps[true].ElementAt(1), Is.LessThan(200_000), "a village's record is kept, but not its blocks");
    }

    private static void RemoveContent(SimDisk disk)
    {
        foreach (string folder in new[] { "worldgen/grammars/", "config/styles/", "config/settlements/" })
        {
            Repo.ShippedAssets().In(folder, "").ToList().ForEach(asset => disk.ModFiles[asset.Uri] = null);
        }
    }

    private static string DisableADwelling(TestWorld world)
    {
        string grammar = world.Plan.Buildings.Last(building => building.Kind == "dwelling").Grammar;
        world.Disk.WriteConfig($$"""{ "disabledGrammars": ["{{grammar}}"] }""");
        world.Server.Mod.Context.Reload().Wait();
        return grammar;
    }

    private static ulong PrintOf(TestWorld world, ChunkColumn[] columns) =>
        columns.SelectMany(at => world.Disk.Columns[(at.X, at.Z)].Chunks)
        .SelectMany(chunk => chunk.Solid.Concat(chunk.Fluid)).Aggregate(0UL, (print, id) => (print * 31) + (ulong)id);
}

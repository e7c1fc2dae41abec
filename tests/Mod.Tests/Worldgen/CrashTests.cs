using System.Collections.Concurrent;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>
/// The game writes its chunks, its regions and its save game at different times, so a crash leaves each as some earlier save
/// wrote it. Two worlds of one seed, stopped at two points, give the parts for such a disk.
/// </summary>
internal sealed class CrashTests
{
    [Flags]
    private enum Stores { Chunks = 1, Regions = 2, SaveGame = 4 }

    [TestCaseSource(nameof(PairsOfPasses))]
    public void Whichever_passes_the_region_and_its_chunks_were_saved_at_the_village_ends_whole(
        EnumWorldGenPass earlier, EnumWorldGenPass later, bool surveyed)
    {
        using TestWorld behind = New(surveyed), ahead = New(surveyed);
        behind.Generator.Run(behind.Generator.Schedule(behind.Columns, earlier));
        ahead.Generator.Run(ahead.Generator.Schedule(ahead.Columns, later));

        CrashAndFinish(behind, ahead, Stores.Chunks, order: (int)later);
    }

    [Test]
    public void So_it_does_after_a_crash_between_any_two_saves([Range(1, 18)] int seed)
    {
        var random = new Random(seed);
        using TestWorld behind = New(surveyed: seed % 3 != 0), ahead = New(surveyed: seed % 3 != 0);
        double[] shares = [.. new[] { random.NextDouble(), random.NextDouble() * 1.3 }.Order()];
        foreach ((TestWorld world, double share) in new[] { behind, ahead }.Zip(shares))
        {
            List<SimJob> jobs = world.Generator.Schedule(world.Columns, EnumWorldGenPass.Done, new Random(seed));
            world.Generator.Run(jobs.Take((int)(jobs.Count * share)));
        }

        CrashAndFinish(behind, ahead, (Stores)(1 + (seed / 3 % 3)), seed);
    }

    [Test]
    public void So_it_does_after_a_crash_amid_the_saving_of_the_chunks([Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        using TestWorld behind = New(surveyed: true), ahead = New(surveyed: true);
        var pass = EnumWorldGenPass.Terrain + seed - 1;
        behind.Generator.Run(behind.Generator.Schedule(behind.Columns, pass));
        ahead.Generator.Run(ahead.Generator.Schedule(ahead.Columns, pass + 1));
        Array.ForEach([behind, ahead], world => world.Server.Save());
        foreach ((int X, int Z) at in ahead.Disk.Columns.Keys.Order().Where(_ => random.Next(2) == 0))
        {
            behind.Disk.Columns[at] = ahead.Disk.Columns[at];
        }

        behind.Crash(_ => { });
        behind.Generate(seed).Generator.Load(behind.State.Columns);

        Assert.That(behind.Differences(), Is.Empty);
        Assert.That(behind.Announced, Has.Count.EqualTo(1));
        behind.AssertSettledOnce();
    }

    [Test]
    public void So_does_a_stretch_of_road([Range(1, 6)] int seed)
    {
        var random = new Random(seed);
        using TestWorld behind = RoadTests.OnARoad(new TestWorld()), ahead = RoadTests.OnARoad(new TestWorld());
        foreach ((TestWorld world, double share) in new[] { (behind, random.NextDouble() * 0.8), (ahead, 0.8 + (seed * 0.05)) })
        {
            List<SimJob> jobs = world.Generator.Schedule(world.Columns, EnumWorldGenPass.Done, new Random(seed));
            world.Generator.Run(jobs.Take((int)(jobs.Count * share)));
            world.Server.Save();
        }

        Swap(behind.Disk.Regions, ahead.Disk.Regions);
        foreach (TestWorld world in new[] { behind, ahead })
        {
            world.Crash(_ => { });
            world.Generate(seed).Generator.Load(world.State.Columns);

            Assert.That(world.Differences(), Is.Empty);
            Assert.That((world.State.Stage, world.State.Blocks is null), Is.EqualTo((SiteStage.Complete, true)));
            Assert.That(world.Server.Log.Errors, Is.Empty);
        }
    }

    [Test]
    public void A_column_that_was_saved_between_passes_is_built_as_planned_though_the_content_has_changed_since()
    {
        using TestWorld behind = New(surveyed: true), ahead = New(surveyed: true).Generate();
        behind.Generator.Run(behind.Generator.Schedule(behind.Columns, EnumWorldGenPass.TerrainFeatures));
        string disabled = behind.Plan.Buildings.Last(building => building.Kind == "dwelling").Grammar;
        foreach (TestWorld world in new[] { behind, ahead })
        {
            world.Disk.WriteConfig($$"""{ "disabledGrammars": ["{{disabled}}"] }""");
        }

        CrashAndFinish(behind, ahead, Stores.Chunks, order: 1);
    }

    [Test]
    public void A_finished_column_keeps_no_blocks()
    {
        using TestWorld world = new TestWorld().Generate();

        Assert.That(
            world.Columns.Select(at => world.Disk.Columns[(at.X, at.Z)].ModData.Values.Sum(data => data.Length)),
            Has.All.LessThan(3000));
    }

    private static IEnumerable<TestCaseData> PairsOfPasses() =>
        from later in Enum.GetValues<EnumWorldGenPass>()
        from earlier in Enum.GetValues<EnumWorldGenPass>()
        from surveyed in Enumerable.Range(0, 2)
        where earlier < later && (surveyed == 1 || later == earlier + 1 || later == EnumWorldGenPass.Done)
        select new TestCaseData(earlier, later, surveyed == 1);

    private static TestWorld New(bool surveyed) => surveyed ? new TestWorld() : SurveyTests.WithTerrainMod(order: 0.05);

    // The two worlds swap some stores, which gives both orders at once.
    private static void CrashAndFinish(TestWorld behind, TestWorld ahead, Stores swapped, int order)
    {
        TestWorld[] worlds = [behind, ahead];

        // In some runs the crash comes before the tick in which the loaded columns' creatures would have spawned.
        Array.ForEach(order % 2 == 0 ? worlds : [], world => world.Server.Events.Tick());
        Array.ForEach(worlds, world => world.Server.Save());
        int[] announced = [.. worlds.Select(world => world.Announced.Count)];
        SwapIf(Stores.Chunks, behind.Disk.Columns, ahead.Disk.Columns);
        SwapIf(Stores.Regions, behind.Disk.Regions, ahead.Disk.Regions);
        SwapIf(Stores.SaveGame, behind.Disk.SaveData, ahead.Disk.SaveData);
        SwapIf(Stores.SaveGame, behind.Disk.Claims, ahead.Disk.Claims);
        for (int i = 0; i < worlds.Length; i++)
        {
            TestWorld world = worlds[i];
            world.Announced.Clear();
            world.Crash(_ => { });
            world.Generate(order).Generator.Load(world.State.Columns);

            Assert.That(world.Differences(), Is.Empty);
            Assert.That(world.Villages.Register.All.Select(v => (v.Name, v.Complete)), Is.EqualTo([(world.Plan.Name, true)]));
            Assert.That(announced[swapped.HasFlag(Stores.SaveGame) ? 1 - i : i] + world.Announced.Count, Is.EqualTo(1),
                "announcements since the save game began");
            Assert.That((world.State.Stage, world.State.Blocks is null), Is.EqualTo((SiteStage.Complete, true)));
            Assert.That(
                world.Disk.Columns.Values.SelectMany(column => column.Creatures).Select(at => world.Plan.ColumnAt(at.X, at.Z)),
                Has.All.Null);
            world.AssertSettledOnce();
            Assert.That(world.Server.Log.Errors, Is.Empty);
        }

        void SwapIf<TKey, TValue>(Stores store, ConcurrentDictionary<TKey, TValue> one, ConcurrentDictionary<TKey, TValue> other)
        {
            if (swapped.HasFlag(store))
            {
                Swap(one, other);
            }
        }
    }

    private static void Swap<TKey, TValue>(ConcurrentDictionary<TKey, TValue> one, ConcurrentDictionary<TKey, TValue> other)
    {
        (KeyValuePair<TKey, TValue>[] first, KeyValuePair<TKey, TValue>[] second) = (one.ToArray(), other.ToArray());
        one.Clear();
        other.Clear();
        Array.ForEach(first, entry => other[entry.Key] = entry.Value);
        Array.ForEach(second, entry => one[entry.Key] = entry.Value);
    }
}

using GBBG.Core.Geometry;
using GBBG.Mod.Editing;
using GBBG.Mod.Tests.Commands;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests;

/// <summary>A save writes what has changed, and what it wrote comes back.</summary>
internal sealed class SavingTests
{
    [Test]
    public void One_more_village_in_a_large_register_writes_a_small_part_of_it()
    {
        using var meadow = new Meadow();
        Fill(meadow, 2000);
        long all = Save(meadow.Server);

        meadow.Server.Mod.Villages.Register.Put(Village(2000));
        meadow.Server.Mod.Villages.Register.Remove("7");

        Assert.That(Save(meadow.Server), Is.InRange(1, all / 20));
        Assert.That(Save(meadow.Server), Is.Zero);
        meadow.Restart();
        Assert.That(
            meadow.Server.Mod.Villages.Register.All.Select(village => village.Seed),
            Is.EqualTo(Enumerable.Range(0, 2001).Where(i => i != 7)));
    }

    [Test]
    public void A_damaged_page_is_reported_and_kept_and_costs_only_its_own_villages()
    {
        const string key = SettlementRegister.DataKey + "/places/1";
        using var meadow = new Meadow();
        Fill(meadow, 100);
        meadow.Server.Save();
        meadow.Disk.SaveData[key][40]++;
        byte[] damaged = [.. meadow.Disk.SaveData[key]];

        meadow.Crash();
        Assert.That(meadow.Server.Mod.Villages.Register.All, Has.Count.EqualTo(100 - 32));
        Fill(meadow, 200);
        meadow.Restart();

        Assert.That(meadow.Server.Log.Errors.Single(), Does.Contain(key));
        Assert.That(meadow.Disk.SaveData[key], Is.EqualTo(damaged));
        Assert.That(meadow.Server.Mod.Villages.Register.All, Has.Count.EqualTo(200));
    }

    [Test]
    public void Each_save_during_a_build_writes_only_the_new_cells_and_a_crash_after_them_can_be_undone()
    {
        using var meadow = new Meadow();
        int writes = 0;
        meadow.Server.World.BeforeWrite = _ => writes++;
        meadow.Begin("build cube 60 30 60 at -30 25 -30");
        meadow.Server.TickUntil(() => writes > 70_000);
        long first = Save(meadow.Server);

        meadow.Server.TickUntil(() => writes > 75_000);
        Assert.That(Save(meadow.Server), Is.InRange(1, first / 3));

        meadow.Crash();
        meadow.Restart();
        Assert.That(meadow.Run("undo"), Does.Contain($"Blocks changed: {writes}."));
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void A_build_that_was_saved_half_way_and_then_finished_is_one_step()
    {
        using var meadow = new Meadow();
        meadow.Begin("build cube 30 30 30 at -30 25 -30");
        meadow.Server.TickUntil(() => meadow[At(-30, 25, -30)] != "game:air");
        meadow.Server.Save();
        meadow.Server.FinishJobs();
        meadow.Restart();

        meadow.Run("undo");

        Assert.That(meadow.Changes(), Is.Empty);
        Assert.That(meadow.Run("undo"), Does.Contain("nothing to undo"));
    }

    [Test]
    public void The_committed_save_of_format_2_opens_whole()
    {
        using var meadow = new Meadow(disk => Array.ForEach(
            File.ReadAllLines(FixtureOf(2)), line =>
                disk.SaveData[line.Split(' ')[0]] = Convert.FromBase64String(line.Split(' ')[1])));
        meadow[At(4, 21, 4)] = "rock-granite";

        Assert.That(
            meadow.Server.Mod.Villages.Register.All.Select(village => village.Name), Has.Exactly(40).StartsWith("Village"));
        Assert.That(meadow.Server.Mod.Villages.Register.SitesOf((3, 4)), Is.Empty);
        Assert.That(meadow.Run("info at 4 21 4"), Does.StartWith("test:cube, 1×1×1, seed 5"));
        Assert.That(meadow.Run("redo"), Does.Contain("Blocks changed: 8."));
        Array.ForEach(["undo", "undo"], command => meadow.Run(command));
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    [Explicit("Writes the fixture of the current format. Run it when the format gets a new version, and keep the old files.")]
    public void Write_the_fixture()
    {
        using var meadow = new Meadow();
        Fill(meadow, 40);
        meadow.Server.Mod.Villages.Register.NoteSites((3, 4), []);
        Array.ForEach(["build cube 1 1 1 5 at 4 21 4", "build cube 2 2 2 at 9 21 9", "undo"], command => meadow.Run(command));
        meadow.Server.Save();

        File.WriteAllLines(FixtureOf(History.Version), meadow.Disk.SaveData.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => $"{entry.Key} {Convert.ToBase64String(entry.Value)}"));
        Assert.That(meadow.Changes(), Has.Count.EqualTo(1));
    }

    /// <summary>Of twenty houses, far from the meadow.</summary>
    internal static SettlementRecord Village(int number)
    {
        var rng = new Rng((ulong)number);
        var centre = new Int3(10_000 + rng.Below(900_000), 120, 10_000 + rng.Below(900_000));
        List<BuildingRecord> houses = [];
        for (int i = 0; i < 20; i++)
        {
            Int3 corner = centre + new Int3(rng.Between(-60, 60), rng.Between(-5, 5), rng.Between(-60, 60));
            houses.Add(new("gbbg:cottage", Box.At(corner, Int3.One * 9), Direction.South, rng.Below(1 << 30), corner, [corner]));
        }

        return new($"{number}", $"Village {number}", "village", "cold", number, centre, Box.Cell(centre), Complete: true, houses);
    }

    private static string FixtureOf(int format) => Repo.PathOf($"tests/Mod.Tests/Fixtures/save-{format}.txt");

    private static void Fill(Meadow meadow, int villages)
    {
        for (int i = 0; i < villages; i++)
        {
            meadow.Server.Mod.Villages.Register.Put(Village(i));
        }
    }

    private static long Save(SimServer server)
    {
        long before = server.WorldManager.BytesStored;
        server.Save();
        return server.WorldManager.BytesStored - before;
    }
}

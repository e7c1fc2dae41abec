using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Commands;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Tests.Worldgen;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Released;

/// <summary>A server of version 0.1.0, with its pack, its config and its world, starts on today's mod.</summary>
internal sealed class FirstReleaseTests
{
    private static readonly string Folder = Repo.PathOf("tests/released/1");

    [Test]
    public void The_pack_and_the_config_load_without_a_complaint()
    {
        using TestWorld world = Upgraded();

        Assert.That(world.Server.Mod.Context.Library.Problems.Select(problem => problem.Headline), Is.Empty);
        Assert.That(Complaints(world), Is.Empty);
        Assert.That(File.ReadAllText(world.Disk.ConfigPath), Is.EqualTo(File.ReadAllText(Path.Combine(Folder, "gbbg.json"))));
    }

    [Test]
    public void The_packs_type_is_built_in_its_style_with_its_loot()
    {
        using var meadow = new Meadow(Install, reach: 2, shipped: true);

        Assert.That(meadow.Run("village thorp:steading 1 style=thorp:moorland"), Does.Match("(Heath|Peat)(thorp|side)"));
        meadow.Run("undo");
        meadow.Run("build thorp:store 7");

        Assert.That(
            meadow.Changes().Values.Where(state => state.Entity is not null)
                .SelectMany(state => SimBlockEntity.StacksIn(state.Entity)).Select(stack => stack.Code),
            Is.Not.Empty.And.All.AnyOf("game:salt", "game:packeddirt"));
    }

    [Test]
    public void The_half_built_village_is_finished_as_that_release_finished_it()
    {
        using TestWorld world = Upgraded();
        SavedOutcome finished = Outcome("finished");
        Assert.That(finished.Columns.Select(column => world.Disk.Columns.GetValueOrDefault((column.X, column.Z))?.Pass ?? 0),
            Has.Some.EqualTo(EnumWorldGenPass.Done).And.Some.AtMost(EnumWorldGenPass.Terrain));

        Load(world, finished);
        world.Server.Events.Tick();

        Assert.That(Differences(world, finished), Is.Empty);
        Assert.That(world.Announced.Single().Buildings.Count(building => building.Grammar == "thorp:store"), Is.EqualTo(2));
        Assert.That(Complaints(world), Is.Empty);
    }

    [Test]
    public void The_history_is_redone_and_undone_as_in_that_release()
    {
        using TestWorld world = Upgraded();
        SavedOutcome redone = Outcome("redone"), undone = Outcome("undone");
        Load(world, undone);
        var ada = new SimPlayer(world.Server, "Ada", world.Spawn with { Y = 60 });
        Assert.That(Differences(world, undone), Is.Not.Empty, "the buildings stand");

        Assert.That(world.Server.RunToEnd("/gbbg redo", ada), Does.Contain("well"));
        Assert.That(Differences(world, redone), Is.Empty);

        foreach (string build in new[] { "well", "cottage", "thorp:store" })
        {
            Assert.That(world.Server.RunToEnd("/gbbg undo", ada), Does.Contain("Took back").And.Contain(build));
        }

        Assert.That(Differences(world, undone), Is.Empty);
        Assert.That(Complaints(world), Is.Empty);
    }

    private static void Install(SimDisk disk)
    {
        disk.WriteConfig(File.ReadAllText(Path.Combine(Folder, "gbbg.json")));
        string assets = Path.Combine(Folder, "thorp", "assets");
        foreach (string file in Directory.GetFiles(assets, "*", SearchOption.AllDirectories))
        {
            string[] domainAndPath = Path.GetRelativePath(assets, file).Replace('\\', '/').Split('/', 2);
            disk.ModFiles[string.Join(':', domainAndPath)] = File.ReadAllBytes(file);
        }
    }

    private static TestWorld Upgraded()
    {
        var saved = SavedWorld.Read<SavedWorld>(Path.Combine(Folder, "world.json.gz"));
        var world = new TestWorld(disk =>
        {
            Install(disk);
            saved.PutOn(disk);
        });
        saved.PutColumnsOn(world.Server);
        return world;
    }

    private static SavedOutcome Outcome(string name) => SavedWorld.Read<SavedOutcome>(Path.Combine(Folder, name + ".json.gz"));

    private static void Load(TestWorld world, SavedOutcome outcome) =>
        world.Generator.Load(outcome.Columns.Select(column => new ChunkColumn(column.X, column.Z)));

    private static IEnumerable<string> Complaints(TestWorld world) => world.Server.Log.Warnings.Concat(world.Server.Log.Errors);

    /// <summary>The first few cells whose block, fluid, decor or entity is not what the release had there.</summary>
    private static List<string> Differences(TestWorld world, SavedOutcome outcome)
    {
        Dictionary<(int X, int Z), SimColumn> expected =
            outcome.Columns.ToDictionary(column => (column.X, column.Z), column => column.Restore(outcome.Codes, world.Server));
        return
        [
            .. (from box in outcome.Boxes
                from cell in new Box(new Int3(box[0], box[1], box[2]), new Int3(box[3], box[4], box[5])).Cells()
                let then = expected[(cell.X >> 5, cell.Z >> 5)].StateAt(cell)
                let now = world.ColumnAt(cell.X, cell.Z).StateAt(cell)
                where now != then
                select $"{cell}: {now} in place of {then}").Take(10),
        ];
    }
}

using GBBG.Mod.Tests.Simulation;
using Vintagestory.GameContent;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

/// <summary>
/// The simulated game's answers are made up, so these show that the doctor asks, compares, reports and tidies up.
/// </summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class DeepDoctorTests : IDisposable
{
    private const string Deep = "doctor deep at -16 60 -16";

    private readonly Meadow meadow = new(disk =>
    {
        disk.ModFiles.Remove("gbbg:worldgen/grammars/parts/samples.pag");
        disk.ChangeSystems = (server, systems) => systems.Add(new RoomRegistry(server) { Leaks = IsOpenDoor });
    });

    private string Report => File.ReadAllText(Path.Combine(meadow.Disk.DataFolder, "ModData/gbbg/doctor-report.txt"));

    public void Dispose()
    {
        SimBlock.LaddersTurnBackwards = false;
        meadow.Dispose();
    }

    [Test]
    public void It_asks_about_roofs_doors_entities_and_turns_and_leaves_one_file_and_no_block()
    {
        Array.ForEach(["game:door-solid-oak", "game:door-crude", "game:ladder-wood-oak-north"], code => SimBlocks.Register(code));
        meadow[At(-12, 61, -12)] = "glass-plain";
        string before = meadow.Snapshot();

        string said = meadow.Console(Deep);

        Assert.That(meadow.Snapshot(), Is.EqualTo(before));
        Assert.That(said, Does.Contain("Attach ModData/gbbg/doctor-report.txt").And.EndWith("Doctor: clean."));
        Assert.That(Report, Does.Contain("game 1.22.7").And.Contain("hippedRoom thatch: a room")
            .And.Contain("doorRoom game:door-solid-oak: a room").And.Contain("doorRoom game:door-crude: no room")
            .And.Contain("game:chest-").And.Contain("game:trunk-north has: "));
        Assert.That(meadow.Console("undo"), Does.Contain("nothing to undo"));
    }

    [Test]
    public void Each_way_in_which_the_game_can_disagree_is_a_problem()
    {
        SimBlocks.Register("game:ladder-wood-oak-north");
        SimBlock.LaddersTurnBackwards = true;
        meadow.Server.ModLoader.Loaded.OfType<RoomRegistry>().Single().Leaks =
            code => code.Contains("-thatch-", StringComparison.Ordinal);
        meadow.Server.World.RadiansPerDegree *= -1;
        meadow.Server.World.AfterEntityRead = (block, data) =>
            block.EntityClass == "lantern" ? data.With("material", "tin") : data;

        string said = meadow.Run(Deep);

        Assert.That(said, Does.Contain("gabledRoom thatch: we take it for a room, but the game finds ways out")
            .And.Not.Contain("gabledRoom slate").And.Contain("was given material = copper, and has tin")
            .And.Contain("we make its meshAngle").And.Match("Turning game:ladder-.* by 90 degrees")
            .And.Contain("problems found"));
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void It_builds_nothing_without_a_place_or_on_claimed_land()
    {
        meadow.Server.World.ClaimedLand.Add((Core.Geometry.Box.Cell(At(-12, 60, -12)), "Bo"));

        Assert.That(meadow.Run("doctor deep"), Does.Contain("Say where"));
        Assert.That(meadow.Run(Deep), Does.Contain("is claimed"));
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void Cancelled_it_takes_back_the_sample_that_stands()
    {
        meadow.Begin(Deep);
        meadow.Server.TickUntil(() => meadow[At(-12, 60, -12)] != "game:air");

        meadow.Run("cancel");

        Assert.That(meadow.Changes(), Is.Empty);
    }

    private static bool IsOpenDoor(string code) =>
        code is "game:door-crude" || code.StartsWith("game:door-ruined", StringComparison.Ordinal)
        || (code.StartsWith("game:door-", StringComparison.Ordinal) && code.Contains("gate-", StringComparison.Ordinal));
}

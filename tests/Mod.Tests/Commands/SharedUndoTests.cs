using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

/// <summary>Several admins build on the same land.</summary>
internal sealed class SharedUndoTests
{
    private const string Refusal = "must undo that first";

    [Test]
    public void An_undo_from_under_someone_elses_build_is_refused_with_the_reason_even_after_a_restart()
    {
        using var meadow = new Meadow();
        meadow.Run("build hut 7 6 7 1 at 4 20 4");
        meadow.Console("build hut 7 6 7 2 at 6 20 6");
        meadow.Restart();
        string both = meadow.Snapshot();

        Assert.That(meadow.Run("undo"), Does.Contain($"The console has built test:hut there since, and {Refusal}"));
        Assert.That(meadow.Snapshot(), Is.EqualTo(both));

        meadow.Console("undo");
        meadow.Run("undo");
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void A_build_elsewhere_is_no_obstacle_and_force_leaves_the_later_blocks_alone()
    {
        using var meadow = new Meadow();
        meadow.Run("build cube 2 1 1 at 4 21 4");
        meadow.Run("build cube 1 1 1 at 9 21 9");
        meadow.Console("build cube 1 1 1 at 5 21 4 block=glass-plain");

        Assert.That(meadow.Run("undo"), Does.Contain("Took back"));
        Assert.That(meadow.Run("undo force=true"), Does.EndWith("changed them since: 1."));
        Assert.That(meadow.Changes().Keys, Is.EqualTo([At(5, 21, 4)]));
    }

    [Test]
    public void In_whatever_order_they_build_undo_and_redo_the_land_comes_back([Range(1, 8)] int seed)
    {
        using var meadow = new Meadow(disk => disk.WriteConfig("{ \"undoSteps\": 100 }"));
        SimPlayer[] admins = [meadow.Ada, new(meadow.Server, "Bo", At(-20, 21, 0)), null];
        var rng = new Rng((ulong)seed);
        for (int step = 0; step < 30; step++)
        {
            string place = $"at {rng.Between(3, 9)} {rng.Between(19, 21)} {rng.Between(3, 9)}";
            string[] commands = ["undo", "undo", "redo", $"build hut 5 5 5 {step} {place}", $"build cube 3 3 3 {place}"];
            meadow.Server.RunToEnd("/gbbg " + rng.Pick(commands), rng.Pick(admins));
        }

        List<SimPlayer> busy = [.. admins];
        for (int tries = 0; busy.Count > 0; tries++)
        {
            SimPlayer admin = rng.Pick(busy);
            string reply = meadow.Server.RunToEnd("/gbbg undo", admin);
            busy.RemoveAll(other => other == admin && reply.Contains("nothing to undo", StringComparison.Ordinal));
            Assert.That(reply, Does.Contain("Took back").Or.Contain(Refusal).Or.Contain("nothing to undo"));
            Assert.That(tries, Is.LessThan(500), "they are waiting for each other");
        }

        Assert.That(meadow.Changes(), Is.Empty);
    }
}

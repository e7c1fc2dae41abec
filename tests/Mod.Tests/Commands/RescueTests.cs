using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

internal sealed class RescueTests
{
    private const string Moved = "you were moved to a safe place";

    [TestCase("cube 7 9 7", TestName = "A_player_in_solid_rock_is_moved")]
    [TestCase("cell 7 5 7", TestName = "A_player_in_a_room_without_a_door_is_moved")]
    [TestCase("pen 7 3 7", TestName = "A_player_in_a_yard_with_high_walls_is_moved")]
    [TestCase("pen 7 1 7 block=woodenfence-oak-empty-free", TestName = "A_player_in_a_pen_without_a_gate_is_moved")]
    public void Whoever_is_walled_in_is_moved_to_the_ground_outside_and_told(string what)
    {
        using Meadow meadow = WithPrisons();
        var bo = new SimPlayer(meadow.Server, "Bo", At(1, 21, 1));

        meadow.Run($"build {what} at -3 21 -3");

        foreach (SimPlayer player in new[] { meadow.Ada, bo })
        {
            Assert.That(Box.At(At(-3, 0, -3), new Int3(7, 99, 7)).Contains(player.Feet), Is.False);
            Assert.That((player.Feet.Y, meadow[player.Feet]), Is.EqualTo((21, "game:air")));
            Assert.That(player.Chat, Has.One.Contains($"Ada built where you stood, so {Moved}"));
        }
    }

    [TestCase("hut 7 6 7 1 at -2 20 -4")]
    [TestCase("pen 7 1 7 at -3 21 -3")]
    [TestCase("cube 3 9 3 at 1 21 -1")]
    public void Whoever_can_walk_away_stays(string what)
    {
        using Meadow meadow = WithPrisons();

        Assert.That(meadow.Run("build " + what), Does.Contain("Built").And.Not.Contain(Moved));
        Assert.That(meadow.Ada.Feet, Is.EqualTo(Spawn));
    }

    [Test]
    public void An_undo_that_fills_a_pit_lifts_whoever_is_in_it()
    {
        using var meadow = new Meadow();
        meadow.Console("build cube 3 6 3 at 10 15 10 block=air");
        meadow.Ada.Feet = At(11, 15, 11);

        meadow.Console("undo");

        Assert.That(meadow.Ada.Feet, Is.EqualTo(At(11, 21, 11)));
        Assert.That(meadow.Ada.Chat, Has.One.Contains(Moved));
    }

    [Test]
    public void Nobody_is_left_inside_a_block_between_two_ticks_of_a_long_build()
    {
        using var meadow = new Meadow();
        meadow.Begin("build cube 40 20 40 at -20 21 -20");

        meadow.Server.TickUntil(() =>
        {
            Assert.That(meadow[meadow.Ada.Feet], Is.EqualTo("game:air"));
            return meadow.Server.Mod.Context.Jobs.IsIdle;
        });

        Assert.That(meadow.Ada.Feet.Y, Is.EqualTo(21));
    }

    private static Meadow WithPrisons() => new(disk =>
    {
        disk.WriteModFile(
            "test:worldgen/grammars/cell.pag", "cell ::- Set(\"rock-granite\") T(1, 1, 1) S(5, 3, 5) Set(\"air\");");
        disk.WriteModFile(
            "test:worldgen/grammars/pen.pag", "block := \"rock-granite\"; pen ::- split { [walls] Set(\"{block}\") };");
    });
}

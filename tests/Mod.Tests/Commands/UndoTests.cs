using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.Editing;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

internal sealed class UndoTests
{
    private static readonly string AdasKey = History.KeyOf("uid/Ada");

    [Test]
    public void Undo_restores_blocks_fluids_decor_and_a_chests_contents_after_a_restart_and_redo_the_build()
    {
        using var meadow = new Meadow();
        Furnish(meadow);
        string before = meadow.Snapshot();
        meadow.Run("build hut 5 5 5 1 at 0 20 0");
        string built = meadow.Snapshot();

        meadow.Restart();
        meadow.Run("undo");
        Assert.That(meadow.Snapshot(), Is.EqualTo(before).And.Contain("game:gear-temporal"));
        Assert.That(meadow.Run("info at 1 21 1"), Does.Contain("Nothing here"));

        meadow.Restart();
        meadow.Run("redo");
        Assert.That(meadow.Snapshot(), Is.EqualTo(built).And.Not.Contain("game:gear-temporal"));
        Assert.That(meadow.Run("info at 1 21 1"), Is.EqualTo("test:hut, 5×5×5, seed 1, facing south, at 0 20 0."));
    }

    [Test]
    public void Overlapping_builds_undo_and_redo_exactly_in_any_order([Range(1, 4)] int seed)
    {
        using var meadow = new Meadow(disk => disk.WriteConfig("{ \"undoSteps\": 100 }"));
        var rng = new Rng((ulong)seed);
        List<string> states = [meadow.Snapshot()];
        for (int step = 0, now = 0; step < 24; step++)
        {
            int choice = rng.Below(4);
            if (choice == 0 && now > 0)
            {
                meadow.Run("undo");
                now--;
            }
            else if (choice == 1 && now < states.Count - 1)
            {
                meadow.Run("redo");
                now++;
            }
            else
            {
                meadow.Run($"build hut 5 5 5 {step} at {rng.Between(-3, 0)} {rng.Between(20, 21)} {rng.Between(-3, 0)} "
                    + $"facing={((Direction)rng.Below(4)).Word()}");
                states = [.. states[..++now], meadow.Snapshot()];
            }

            Assert.That(meadow.Snapshot(), Is.EqualTo(states[now]), $"step {step}");
        }
    }

    [Test]
    public void The_half_of_a_bed_outside_the_build_comes_back_too()
    {
        using var meadow = new Meadow();
        meadow[At(0, 21, 0)] = "bed-wood-head-south";
        meadow[At(0, 21, 1)] = "bed-wood-feet-south";
        string before = meadow.Snapshot();

        meadow.Run("build cube 1 1 1 at 0 21 1");
        Assert.That(meadow[At(0, 21, 0)], Is.EqualTo("game:air"));
        meadow.Run("undo");

        Assert.That(meadow.Snapshot(), Is.EqualTo(before));
    }

    [Test]
    public void Sand_goes_back_from_the_bottom_up_so_that_none_of_it_falls()
    {
        using var meadow = new Meadow(disk => disk.WriteModFile("test:worldgen/grammars/cave.pag",
            "cave ::- Set(\"air\") T(11, 3, 11) S(1, 1, 1) Set(\"lantern-small-down\");"));
        meadow.Run("build cube 12 4 12 at 0 21 0 block=sand-granite");
        string dune = meadow.Snapshot();
        meadow.Run("build cave 12 4 12 at 0 21 0");

        // An undo takes block entities away first, so from then on the lantern's cell leads the journal.
        Array.ForEach(["undo", "redo", "undo"], command => meadow.Run(command));

        Assert.That(meadow.Snapshot(), Is.EqualTo(dune));
    }

    [Test]
    public void A_door_and_a_trapdoor_block_the_way_as_they_are_turned_when_built_and_when_put_back()
    {
        using var meadow = new Meadow();
        void RequireHung() => Assert.That(
            new[] { At(4, 21, 2), At(9, 21, 9) }.Select(meadow.EntityAt),
            Has.All.Matches<SimBlockEntity>(
                entity => !entity.Data.Fields.IsEmpty && entity.Data.Equals(((SimHinge)entity.Behaviors.Single()).HungAs)));

        meadow.Run("build hut 5 5 5 1 at 0 20 0 facing=east");
        meadow.Run("build cube 1 1 1 at 9 21 9 facing=east block=trapdoor-solid-oak-1");
        RequireHung();

        meadow.Run("build cube 10 3 10 at 0 20 0");
        meadow.Run("undo");
        RequireHung();
    }

    [Test]
    public void What_someone_changed_since_is_left_alone_and_counted()
    {
        using var meadow = new Meadow();
        meadow.Run("build hut 5 5 5 1 at 0 20 0");
        meadow[At(2, 24, 2)] = "glass-plain";
        meadow.EntityAt(At(1, 21, 1)).Data = Holding("game:gear-temporal", 2);
        meadow.EntityAt(At(2, 21, 4)).Data = meadow.EntityAt(At(2, 21, 4)).Data.With("opened", true);

        Assert.That(meadow.Run("undo"), Does.EndWith("changed them since: 2."));

        Assert.That(meadow.Changes().Keys, Is.EquivalentTo([At(2, 24, 2), At(1, 21, 1)]), "an opened door is no change");
        Assert.That(meadow.EntityAt(At(1, 21, 1)).Data, Is.EqualTo(Holding("game:gear-temporal", 2)));
    }

    [TestCase("cobblestonestairs-granite-up-north-free", "cobblestonestairs-granite-up-north-snow", false)]
    [TestCase("crop-rye-2", "crop-rye-7", false)]
    [TestCase("woodenfence-oak-ns-free", "woodenfence-oak-nes-free", false)]
    [TestCase("soil-low-none", "soil-low-normal", false)]
    [TestCase("crop-rye-2", "deadcrop", false)]
    [TestCase("planks-oak-ud", "deadcrop", true)]
    [TestCase("crop-rye-2", "crop-flax-2", true)]
    [TestCase("planks-oak-ud", "planks-pine-ud", true)]
    public void What_time_does_to_a_block_is_nobodys_change(string built, string now, bool isLeft)
    {
        SimBlocks.Register("game:" + built);
        using var meadow = new Meadow();
        meadow.Run($"build cube 1 1 1 at 0 21 0 block={built}");
        meadow[At(0, 21, 0)] = now;

        meadow.Run("undo");

        Assert.That(meadow[At(0, 21, 0)], Is.EqualTo(isLeft ? "game:" + now : "game:air"));
    }

    [Test]
    public void An_undo_that_cannot_be_done_whole_is_not_begun_and_can_be_tried_again()
    {
        using var meadow = new Meadow();
        meadow.Run("build cube 4 1 1 at -2 21 0");

        meadow.ColumnOf(At(1, 0, 0)).Loaded = false;
        Assert.That(meadow.Run("undo"), Does.Contain("is not loaded"));
        meadow.ColumnOf(At(1, 0, 0)).Loaded = true;
        meadow.Server.World.ClaimedLand.Add((Box.Cell(At(1, 21, 0)), "Bo"));
        Assert.That(meadow.Run("undo"), Does.Contain("is claimed"));
        Assert.That(meadow.Changes(), Has.Count.EqualTo(4));

        meadow.Server.World.ClaimedLand.Clear();
        meadow.Run("undo");
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void The_history_keeps_only_its_last_steps_and_a_new_build_ends_redoing()
    {
        using var meadow = new Meadow(disk => disk.WriteConfig("{ \"undoSteps\": 2 }"));
        for (int x = 0; x < 3; x++)
        {
            meadow.Run($"build cube 1 1 1 at {x} 21 0");
        }

        meadow.Run("undo");
        meadow.Run("undo");
        Assert.That(meadow.Run("undo"), Does.Contain("nothing to undo"));
        Assert.That(meadow.Changes().Keys, Is.EqualTo([At(0, 21, 0)]));

        meadow.Run("build cube 1 1 1 at 9 21 0");
        Assert.That(meadow.Run("redo"), Does.Contain("nothing to redo"));
    }

    [TestCase(1, 1)]
    [TestCase(400_000, 2)]
    [TestCase(3_000_000, 1)]
    public void The_history_keeps_to_its_megabytes_but_always_keeps_the_last_step(int bytes, int kept)
    {
        using var meadow = new Meadow(disk => disk.WriteConfig("{ \"undoMegabytes\": 1 }"));
        var history = new History(meadow.Server.Mod.Context, "someone");

        history.Add(new Step { Cells = new byte[1 << 20] });
        for (int i = 0; i < (bytes == 1 ? 1 : 5); i++)
        {
            history.Add(new Step { Cells = new byte[bytes] });
        }

        Assert.That(history.Undo, Has.Count.EqualTo(kept));
    }

    [Test]
    public void The_committed_history_of_format_1_still_undoes()
    {
        using var meadow = new Meadow(disk =>
        {
            disk.SaveData[AdasKey] = Fixture("undo-history-1.bin");
            disk.SaveData[BuildRegister.Key] = Fixture("builds-1.bin");
        });
        Furnish(meadow);
        string before = meadow.Snapshot();
        meadow.Console("build cube 5 5 5 1 at 0 20 0");

        meadow.Run("redo");
        meadow.Restart();

        Assert.That(meadow.Run("info at 21 21 1"), Does.Contain("test:hut, 5×5×5, seed 77"));
        Assert.That(meadow.Run("undo force=true"), Does.Contain("Took back test:cube. Blocks changed: 125."));

        // A stack names its item by an id, which differs from one run of the tests to the next.
        meadow.EntityAt(At(2, 21, 2)).Data = Holding("game:gear-temporal", 5);
        Assert.That(meadow.Snapshot(), Is.EqualTo(before));
    }

    [TestCase(4, "newer version")]
    [TestCase(0, "damaged")]
    [TestCase(60, "damaged")]
    public void A_history_that_cannot_be_read_is_reported_and_kept_while_undo_goes_on_working(int changedByte, string reason)
    {
        byte[] stored = Fixture("undo-history-1.bin");
        stored[changedByte] += 50;
        using var meadow = new Meadow(disk => disk.SaveData[AdasKey] = [.. stored]);

        meadow.Run("build hut");
        meadow.Restart();
        meadow.Run("undo");
        meadow.Server.Save();

        Assert.That(meadow.Changes(), Is.Empty);
        Assert.That(meadow.Disk.SaveData[AdasKey], Is.EqualTo(stored));
        Assert.That(meadow.Server.Log.Errors.Single(), Does.Contain(AdasKey).And.Contain(reason));
        Assert.That(meadow.Run("doctor"), Does.Contain($"PROBLEM: The saved data '{AdasKey}'"));
    }

    private static byte[] Fixture(string name) => File.ReadAllBytes(Repo.PathOf("tests/Mod.Tests/Fixtures/" + name));

    private static void Furnish(Meadow meadow)
    {
        meadow[At(2, 21, 2)] = "chest-east";
        meadow.EntityAt(At(2, 21, 2)).Data = Holding("game:gear-temporal", 5);
        meadow[At(0, 21, 0)] = "woodenfence-oak-empty-free";
        meadow[At(0, 21, 0)] = "water-still-7";
        meadow[At(3, 22, 3)] = "water-still-7";
        meadow.Server.World.BlockAccessor.SetDecor(
            SimBlocks.Register("game:attachingplant-spottymoss"), At(4, 20, 4).ToBlockPos(), new Decor(Direction.Up, "").Place);
    }
}

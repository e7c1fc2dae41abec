using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

/// <summary>What the game's block entities are handed, as their sources ask for it.</summary>
internal sealed class EntityTests
{
    private static readonly Int3 Place = At(4, 21, 4);

    [Test]
    public void An_entity_for_which_there_is_no_data_still_reads_a_tree()
    {
        using var meadow = new Meadow();
        meadow.Run("build cube 1 1 1 at 4 21 4 block=henbox");

        Assert.That((meadow.EntityAt(Place).Read?["posy"], meadow.EntityAt(Place).WasPlaced), Is.EqualTo((21, true)));
    }

    [Test]
    public void Carvings_beams_and_decor_are_built_and_come_back_with_an_undo()
    {
        using var meadow = new Meadow(disk => disk.WriteModFile("test:worldgen/grammars/nook.pag", """
            nook ::- divide x {
                [1] chisel { take(bottom = 5) Set("rock-chalk") }
                [1] Set("rock-granite") Decor("wallpaper-pink")
                [1] Beam("supportbeam-oak")
            };
            """));
        meadow.Run("build nook 3 1 1 at 4 21 4 facing=south");
        string built = meadow.Snapshot();
        meadow.Run("build cube 3 1 1 at 4 21 4 facing=south block=rock-basalt");
        Assert.That(meadow.Snapshot(), Does.Not.Contain("cuboids"));
        meadow.Restart();
        meadow.Run("undo");

        Assert.That(built, Does.Contain("cuboids").And.Contain("rock-chalk").And.Contain("beams"));
        Assert.That(meadow.Snapshot(), Is.EqualTo(built));
        Assert.That(meadow.Changes()[Place + new Int3(1, 0, 0)].Decor.Items.Single().Code, Is.EqualTo("game:wallpaper-pink"));
        meadow.Run("undo");
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [TestCase("none", "", false)]
    [TestCase("none", " world.detail=high", true)]
    [TestCase("normal", "", true)]
    public void A_command_builds_at_the_servers_detail(string detail, string option, bool isCarved)
    {
        using var meadow = new Meadow(disk => disk.WriteConfig($$"""{ "detail": "{{detail}}" }"""), shipped: true);
        meadow.Run("build cottage at 4 20 4" + option);

        Assert.That(meadow.Changes(), Is.Not.Empty);
        Assert.That(meadow.Changes().Values.Any(state => state.Code == "game:microblock"), Is.EqualTo(isCarved));
    }

    [TestCase("crate", "blockCode", "game:crate")]
    [TestCase("ingotmold-gray-fired", "quantityMolds", 1)]
    [TestCase("farmland-dry-low", "lastWaterDistance", 99f)]
    [TestCase("farmland-moist-low", "moistureLevel", 0.5f)]
    [TestCase("farmland-moist-low", "lastWaterSearchedTotalHours", 2400.0)]
    [TestCase("farmland-moist-low", "lastMoistureLevelUpdateTotalDays", 100.0)]
    public void A_tree_has_what_its_entity_needs_in_the_type_that_it_reads(string block, string key, object value)
    {
        using var meadow = new Meadow();
        meadow.Run("build cube 1 1 1 at 4 21 4 block=" + block);

        Assert.That(meadow.EntityAt(Place).Read[key], Is.EqualTo(value).And.TypeOf(value.GetType()));
    }

    [TestCase("sand-granite", "game:sand-granite")]
    [TestCase("rock-granite", Grass)]
    public void Chiselled_soil_is_told_the_ground_under_it(string below, string ground)
    {
        using var meadow = new Meadow();
        meadow[At(4, Ground, 4)] = below;
        meadow[Place] = "microblock";
        EntityData voxels = EntityData.Empty.With("materials", new BlockCodeList([BlockResolver.LocalGround]));

        meadow.Server.Mod.Context.Entities.Write(
            meadow.Server.World.BlockAccessor, Place, new BlockState("game:microblock", voxels));

        Assert.That(meadow.EntityAt(Place).LayerBlock.Code.Uri(), Is.EqualTo(ground));
    }

    [Test]
    public void An_old_prefab_is_renamed_by_the_games_own_list_step_by_step()
    {
        using var meadow = new Meadow(disk =>
        {
            disk.WriteModFile("game:config/remaps.json", """
                {
                  "game:v1.11": ["/bir remapq glass-plain oldstone force"],
                  "game:v1.13-pre.1": ["/bir remapq newstone oldstone force"],
                  "game:v1.20.0": ["/iir remapq glass-plain newstone force", "/bir remapq game:rock-chalk game:newstone force"]
                }
                """);
            disk.WriteModFile("test:worldgen/prefabs/old.json", """
                { GameVersion: "1.12.14", SizeX: 1, SizeY: 1, SizeZ: 1,
                  BlockCodes: { 1: "game:oldstone" }, Indices: [0], BlockIds: [1] }
                """);
        });

        meadow.Run("build test:old at 4 21 4");

        Assert.That(meadow[Place], Is.EqualTo("game:rock-chalk"));
    }
}

using System.Text;
using GBBG.Mod.Tests.Commands;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests;

internal sealed class LoadingTests
{
    private const string Post = "other:worldgen/grammars/deep/post.pag";

    [Test]
    public void A_bad_grammar_is_logged_once_and_skipped_and_the_rest_load()
    {
        using var meadow = new Meadow(disk =>
        {
            disk.WriteModFile("other:worldgen/grammars/bad.pag", "a ::- wal; // {0}\nwall ::- null;");
            disk.WriteModFile("other:worldgen/grammars/user.pag", "import \"bad\"; b ::- a;");
            disk.WriteModFile("other:worldgen/grammars/notes.txt", "not a grammar");
            disk.ModFiles[Post] = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Of("rock-chalk"))];
        });

        meadow.Run("reload");

        Assert.That(meadow.Server.Mod.Grammars, Is.EqualTo(["other:deep/post", "test:cube", "test:hut"]));
        Assert.That(
            meadow.Server.Log.Errors.Single(), Does.Contain("other:worldgen/grammars/bad.pag(1,7)").And.Contain("'wall'"));
    }

    [Test]
    public void A_reload_with_errors_lists_them_keeps_the_last_good_grammar_and_takes_the_good_changes()
    {
        using var meadow = new Meadow(disk => disk.WriteModFile(Post, Of("rock-chalk")));
        meadow.Disk.WriteModFile(Post, "post ::- Set(");
        meadow.Disk.WriteDataFile("ModData/gbbg/grammars/Mine.PAG", Of("rock-slate"));

        Assert.That(meadow.Run("reload"), Does.Contain("Problems: ").And.Contain("post.pag(1,"));
        meadow.Run("reload");
        meadow.Run("build deep/post 1 1 1 at 0 21 0");
        meadow.Run("build mine 1 1 1 at 1 21 0");
        Assert.That((meadow[At(0, 21, 0)], meadow[At(1, 21, 0)]), Is.EqualTo(("game:rock-chalk", "game:rock-slate")));

        meadow.Disk.WriteModFile(Post, Of("rock-basalt"));
        Assert.That(meadow.Run("reload"), Does.Contain("Reloaded.").And.Not.Contain("Problems"));
        meadow.Run("build deep/post 1 1 1 at 0 21 0");
        Assert.That(meadow[At(0, 21, 0)], Is.EqualTo("game:rock-basalt"));
    }

    [Test]
    public void A_grammar_outlives_a_change_to_its_import_that_breaks_it()
    {
        using var meadow = new Meadow(disk =>
        {
            disk.WriteModFile(Post, Of("rock-chalk"));
            disk.WriteModFile("other:worldgen/grammars/user.pag", "import \"deep/post\"; user ::- post;");
        });
        meadow.Disk.WriteModFile(Post, "renamed ::- null;");

        Assert.That(meadow.Run("reload"), Does.Contain("user.pag(1,"));
        meadow.Run("build user 1 1 1 at 0 21 0");

        Assert.That(meadow[At(0, 21, 0)], Is.EqualTo("game:rock-chalk"));
    }

    [Test]
    public void The_data_folder_can_replace_a_mods_file_and_add_loot()
    {
        using var meadow = new Meadow(disk =>
        {
            disk.WriteDataFile("ModData/gbbg/assets/test/worldgen/grammars/cube.pag", Of("rock-chalk"));
            disk.WriteDataFile("ModData/gbbg/assets/gbbg/config/loot/mine.json", """
                { "kitchen": { "stacks": [1, 1], "entries": [{ "item": "gear-temporal", "count": [7, 7] }] },
                  "odd": { "stacks": [3, 1], "entries": [] } }
                """);
        });

        meadow.Run("build cube 1 1 1 at 9 21 9");
        meadow.Run("build hut 5 5 5 1 at 0 20 0");

        Assert.That(meadow[At(9, 21, 9)], Is.EqualTo("game:rock-chalk"));
        Assert.That(meadow.Snapshot(), Does.Contain("Code = game:gear-temporal, IsItem = True, Size = 7"));
        Assert.That(meadow.Server.Log.Errors.Single(), Does.Contain("mine.json").And.Contain("'odd' needs 'stacks'"));
    }

    [Test]
    public void A_compatibility_folder_adds_and_replaces_grammars_and_a_reload_keeps_them()
    {
        using var meadow = new Meadow(disk =>
        {
            disk.WriteModFile("other:compatibility/test/worldgen/grammars/cube.pag", Of("rock-chalk"));
            disk.WriteModFile("other:compatibility/gbbg/worldgen/grammars/extra.pag", Of("rock-slate"));
        });

        foreach (int x in new[] { 0, 1 })
        {
            meadow.Run($"build cube 1 1 1 at {x} 21 0");
            meadow.Run($"build gbbg:extra 1 1 1 at {x} 21 1");
            Assert.That((meadow[At(x, 21, 0)], meadow[At(x, 21, 1)]), Is.EqualTo(("game:rock-chalk", "game:rock-slate")));
            meadow.Run("reload");
        }
    }

    [Test]
    public void A_reload_answers_at_once_and_the_old_content_serves_until_the_new_is_ready()
    {
        using var meadow = new Meadow();
        meadow.Disk.WriteModFile(Post, Of("rock-chalk"));

        meadow.Server.Commands.Run("/gbbg reload");
        Assert.That(meadow.Server.Mod.Grammars, Does.Not.Contain("other:deep/post"));

        meadow.Server.FinishJobs();
        Assert.That(meadow.Server.Mod.Grammars, Does.Contain("other:deep/post"));
    }

    [Test]
    public void A_mod_may_import_the_shipped_grammar_that_it_replaces()
    {
        using var meadow = new Meadow(shipped: true, prepare: disk =>
            disk.WriteModFile("gbbg:worldgen/grammars/cottage.pag", "import \"gbbg:cottage\"; cover := \"copper\";"));

        meadow.Run("build cottage 1 at 4 20 4");

        Assert.That(meadow.Changes().Values.Select(state => state.Code), Has.Some.StartsWith("game:slantedroofing-copper"));
        Assert.That(meadow.Server.Log.Errors, Is.Empty);
    }

    [Test]
    public void The_server_finds_in_a_pack_what_the_command_line_finds()
    {
        using var meadow = new Meadow(shipped: true, prepare: disk =>
        {
            disk.WriteModFile("demo:worldgen/grammars/notice.pag", "notice ::- Set(\"sign-ground-north\", txet = \"Hello\");");
            disk.WriteModFile("demo:config/settlements/camp.json",
                "{ buildings: [{ grammar: 'cottage', required: 1, attributes: { cover: 'tin', wod: 'oak' } }] }");
            disk.WriteModFile("demo:config/settlement/stray.json", "{}");
            disk.WriteModFile(
                "demo:config/loot/pantry.json", "{ pantry: { stacks: [1, 1], entries: [{ item: 'slat', count: [1, 1] }] } }");
            disk.WriteModFile("stranger:config/loot.json", "[\"another mod's file, in another format\"]");
        });

        Assert.That(
            meadow.Server.Mod.Context.Library.Problems.Select(problem => problem.Code),
            Is.EquivalentTo(["PAG0410", "PAG0608", "PAG0609", "PAG0611", "PAG0612"]));
        Assert.That(meadow.Server.Log.Errors.Single(), Does.Contain("camp.json(1,").And.Contain("'tin'"));
        Assert.That(meadow.Server.Mod.Context.Library.Loot.Tables.Keys, Does.Contain("pantry").And.Contain("demo:pantry"));
    }

    [Test]
    public void A_config_may_be_written_as_loosely_as_the_game_allows()
    {
        using var meadow =
            new Meadow(disk => disk.WriteConfig("{ spacing: 1024, 'chance': .5, loot: 'false', undoSteps: \"7\" }"));

        Assert.That(
            meadow.Server.Mod.Context.Config is { Villages: true, Spacing: 1024, Chance: 0.5, Loot: false, UndoSteps: 7 });
        Assert.That(meadow.Server.Mod.Context.ConfigProblems, Is.Empty);
    }

    [Test]
    public void A_reload_keeps_other_mods_patches_to_the_games_world_generation()
    {
        const string landforms = "game:worldgen/landforms.json";
        using var meadow = new Meadow(disk =>
        {
            disk.WriteModFile(landforms, "plain");
            disk.PatchedFiles[landforms] = Encoding.UTF8.GetBytes("patched");
        });

        meadow.Run("reload");

        Assert.That(Encoding.UTF8.GetString(meadow.Server.Api.Assets.TryGet(new(landforms)).Data), Is.EqualTo("patched"));
    }

    [Test]
    public void List_shows_what_is_loaded_and_what_is_disabled()
    {
        using var meadow = new Meadow(disk => disk.WriteConfig("{ \"disabledGrammars\": [\"TEST:hut\"] }"));

        Assert.That(
            meadow.Run("list"), Does.StartWith("test:cube\ntest:hut: 5×5×5 to 9×7×9 (disabled)").And.Contain("temperate"));
        Assert.That(meadow.Run("list CUB"), Is.EqualTo("test:cube"));
        Assert.That(meadow.Run("build"), Does.Contain("No grammar"));
    }

    private static string Of(string block) => $"post ::- Set(\"{block}\");";
}

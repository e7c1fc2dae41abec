using System.Text;
using GBBG.Core.World;
using GBBG.Mod.Tests.Commands;

namespace GBBG.Mod.Tests;

internal sealed class ConfigTests
{
    [Test]
    public void The_first_start_writes_every_key_with_its_default()
    {
        using var meadow = new Meadow();
        string written = File.ReadAllText(meadow.Disk.ConfigPath);

        meadow.Restart();

        Assert.That(ConfigKey.All, Has.Count.EqualTo(typeof(ModConfig).GetProperties().Count(property => property.CanWrite)));
        foreach (ConfigKey key in ConfigKey.All)
        {
            Assert.That(written, Does.Contain($"\"{key.Key}\":"));
            Assert.That(key.Get(meadow.Server.Mod.Context.Config), Is.EqualTo(key.Get(new ModConfig())), key.Key);
        }

        Assert.That(meadow.Server.Log.Lines, Is.Empty);
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    public void Comments_trailing_commas_a_byte_order_mark_and_any_letter_case_are_read(string encoding)
    {
        using var meadow = new Meadow(disk =>
        {
            disk.WriteConfig("");
            File.WriteAllText(disk.ConfigPath, "// Mine\r\n{ /* é */ \"SPACING\": 900,\r\n \"Chance\": 0.25, }",
                Encoding.GetEncoding(encoding));
        });

        Assert.That(meadow.Server.Mod.Context.Config, Has.Property("Spacing").EqualTo(900).And.Property("Chance").EqualTo(0.25));
        Assert.That(meadow.Server.Log.Lines, Is.Empty);
    }

    [TestCase("\"spaceing\": 900", "(2,1): 'spaceing' is not a known key; did you mean 'spacing'?")]
    [TestCase("\"chance\": 1.5", "'chance' must be a number from 0 to 1")]
    [TestCase("\"undoSteps\": 2.5", "'undoSteps' must be a whole number")]
    [TestCase("\"spacing\": 1e400", "'spacing' must be a whole number")]
    [TestCase("\"villages\": \"no\"", "'villages' must be true or false")]
    [TestCase("\"privilege\": null", "'privilege' must be one word")]
    [TestCase("\"disabledGrammars\": \"hut\"", "'disabledGrammars' must be a list")]
    [TestCase("\"disabledGrammars\": [\"test:hutt\"]", "did you mean 'test:hut'?")]
    [TestCase("\"Loot\": false", "'Loot' is given twice")]
    [TestCase("\"version\": 2", "a newer release")]
    public void A_wrong_entry_is_named_and_costs_only_itself(string entry, string message)
    {
        using var meadow = new Meadow(disk => disk.WriteConfig($"{{ \"loot\": false,\n{entry} }}"));

        Assert.That(meadow.Server.Log.Warnings.Single(), Does.Contain(message));
        Assert.That(meadow.Server.Mod.Context.Config with { DisabledGrammars = null },
            Is.EqualTo(new ModConfig { Loot = false, DisabledGrammars = null }));
    }

    [TestCase("{\n  \"villages\": false\n  \"loot\": false\n}", "gbbg.json(3,")]
    [TestCase("", "gbbg.json(1,")]
    [TestCase("[]", "gbbg.json(1,")]
    public void A_broken_file_is_reported_with_its_line_never_overwritten_and_begins_no_village(string text, string place)
    {
        using var meadow = new Meadow(disk => disk.WriteConfig(text));

        meadow.Restart();

        Assert.That(meadow.Server.Log.Errors[0], Does.Contain(place));
        Assert.That(meadow.Run("reload"), Does.Contain(place));
        Assert.That(File.ReadAllText(meadow.Disk.ConfigPath), Is.EqualTo(text));
        Assert.That(meadow.Server.Mod.Context.Config.Villages, Is.False);
    }

    [Test]
    public void A_reload_takes_new_settings_and_keeps_the_old_ones_if_the_file_is_broken()
    {
        using var meadow = new Meadow();

        meadow.Disk.WriteConfig("{ \"maxBuildSide\": 3, \"privilege\": \"build\" }");
        Assert.That(meadow.Run("reload"), Does.Contain("after a restart"));
        meadow.Disk.WriteConfig("{ oops");
        meadow.Run("reload");

        Assert.That(meadow.Run("build hut"), Does.Contain("maxBuildSide from 3 to 7"));
    }

    [Test]
    public void Every_command_needs_the_configured_privilege()
    {
        using var meadow = new Meadow(disk => disk.WriteConfig("{ \"privilege\": \"architect\" }"));

        Assert.That(meadow.Server.Commands.NamesBelow("gbbg").Select(meadow.Run), Is.Not.Empty.And.All.Contains("privilege"));
        Assert.That(meadow.Console("list"), Does.Contain("test:hut"), "a privilege of the admin's invention must be registered");
        meadow.Ada.Granted.Add("architect");
        Assert.That(meadow.Run("build"), Does.Contain("Built"));
    }
}

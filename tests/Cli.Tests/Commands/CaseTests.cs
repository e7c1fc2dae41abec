using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;

namespace GBBG.Cli.Tests.Commands;

/// <summary>The smallest inputs for mistakes that authors make, in <c>tests/cases</c>, each with what it must get.</summary>
internal sealed class CaseTests : InFolder
{
    private static IEnumerable<string> LooseJson => Directory.GetDirectories(Case("game-json")).Select(Path.GetFileName).Order();

    [TestCaseSource(nameof(LooseJson))]
    public void Json_that_the_game_takes_is_checked_and_packed(string name)
    {
        Assert.That(Gbbg.Succeed("check", Case("game-json", name)).Error, Does.Contain("no problems"));
        Gbbg.Succeed("pack", Case("game-json", name), "-o", Folder.PathOf("out.zip"));
    }

    [Test]
    public void A_prefab_that_a_type_names_is_listed_with_its_size_and_stands_as_a_building()
    {
        string pack = Case("prefab-as-building", "pack");

        Assert.That(Gbbg.Succeed("list", "--pack", pack).Lines, Has.One.Match("^demo:shrine +prefab +1x2x1$"));
        Assert.That(Gbbg.Succeed("village", "--pack", pack, "--type", "demo:camp", "--terrain", "flat", "--format", "blocks").Out,
            Does.Match(@"\t114\t\d+\tgame:cobblestone-granite").And.Match(@"\t115\t\d+\tgame:cobblestone-granite"));
    }

    [Test]
    public void A_new_pack_has_its_schemas_and_keeps_its_authors_settings()
    {
        string mod = Folder.PathOf("mine"), settings = Path.Combine(mod, ".vscode", "settings.json");
        Gbbg.Succeed("new", mod);
        string[] named = [.. System.Text.RegularExpressions.Regex.Matches(File.ReadAllText(settings), @"schemas/[\w.]+")
            .Select(url => url.Value)];
        File.WriteAllText(settings, "{}");

        Assert.That(named.Select(url => File.Exists(Path.Combine(mod, url))), Has.Exactly(5).Items.And.All.True);
        Assert.That(
            (Gbbg.Succeed("schemas", mod).Error.Contains("left as it is"), File.ReadAllText(settings)), Is.EqualTo((true, "{}")));
    }

    [TestCase("loot-unknown-item", 0, "PAG0612: the game has no item 'no-such-item'")]
    [TestCase("loot-malformed", 1, "pantry.json(2,1): error PAG0003")]
    [TestCase("wrong-folder", 0, "'config/settlement/' is not read; did you mean 'config/settlements/'?")]
    [TestCase("bad-version", 1, "'version' must be a version")]
    [TestCase("min-unreachable", 1, "'minBuildings' is 5, but the list of buildings allows 2")]
    [TestCase("type-attribute-value", 1, "camp.json(1,81): error PAG0609: with 'cover' set to 'tin'")]
    [TestCase("style-attribute-value", 1, "odd.json(1,52): error PAG0609: with 'cover' set to 'tin'")]
    [TestCase("type-attribute-name", 0, "reads no attribute 'wod'; did you mean 'wood'?")]
    [TestCase("style-attribute-name", 0, "no grammar reads the attribute 'stlye'; did you mean 'style'?")]
    [TestCase("addto-extra-keys", 0, "'minBuildings' does nothing", "'maxBuildings' does nothing")]
    [TestCase("zone-list", 1, "must be one of middle, square, centre, anywhere, edge")]
    [TestCase("zone-center", 1, "did you mean 'centre'?")]
    [TestCase("entity-key", 0, "no field 'txet'; did you mean 'text'?")]
    [TestCase("beam-no-data", 0, "PAG0411", "chisel or Beam")]
    [TestCase("chiselled-no-data", 0, "PAG0411", "chisel or Beam")]
    [TestCase("unknown-keys", 1, "'raech'", "'raods'", "'feilds'")]
    [TestCase("../clipped/pack", 0, "kiosk.pag(4,54): warning PAG0607")]
    public void Check_and_pack_both_report_a_mistake(string name, int status, params string[] messages)
    {
        string pack = Case("check-misses", name);
        foreach (RunResult result in new[] { Gbbg.Run("check", pack), Gbbg.Run("pack", pack, "-o", Folder.PathOf("out.zip")) })
        {
            Assert.That(result.Status, Is.EqualTo(status), result.Error);
            Assert.That(messages.Where(message => result.Error.Split(message).Length != 2), Is.Empty, result.Error);
        }
    }

    [Test]
    public void A_packs_own_loot_table_is_found_and_a_misspelt_one_is_not()
    {
        Assert.That(Gbbg.Succeed("check", Case("check-misses", "loot-own-domain")).Error, Does.Contain("no problems"));

        Folder.Write("assets/demo/worldgen/grammars/box.pag", "box ::- Set(\"chest-east\", loot = \"kitchn\");");
        Assert.That(Gbbg.Succeed("check", Folder.Root).Error, Does.Contain("PAG0613").And.Contain("'kitchen'"));
    }

    [Test]
    public void An_unknown_key_does_not_hide_a_bad_value()
    {
        Folder.Write(
            "assets/demo/config/settlements/a.json", "{ raech: 1, roads: 9, buildings: [{ grammar: 'barn', weight: 1 }] }");

        Assert.That(Gbbg.Run("check", Folder.Root).Error, Does.Contain("'raech'").And.Contain("'roads' must be from 1 to 4"));
    }

    [Test]
    public void A_file_that_varies_a_building_keeps_its_sizes_or_is_told_that_it_changed_the_start()
    {
        RunResult variant = Gbbg.Succeed("build", Case("override-start", "variant.pag"), "--format", "blocks");
        RunResult cottage = Gbbg.Succeed("build", "cottage", "--set", "wood=pine", "--format", "blocks");

        Assert.That(variant.Out, Is.EqualTo(cottage.Out));
        Assert.That(Gbbg.Succeed("check", Case("override-start", "override.pag")).Error, Does.Contain("add #start := cottage;"));
    }

    [Test]
    public void A_grammar_may_import_the_one_that_it_replaces() => Assert.That(
        Gbbg.Succeed("build", "cottage", "--pack", Case("override-import", "pack"), "--format", "blocks").Out,
        Does.Contain("slantedroofing-slate-"));

    [TestCase("village", "--format", "blocks")]
    [TestCase("audit")]
    public void What_a_settlement_cuts_off_is_reported(params string[] command)
    {
        RunResult result = Gbbg.Run([.. command, "--pack", Case("clipped", "pack"), "--type", "demo:camp", "--terrain", "flat"]);

        Assert.That(result.Out + result.Error, Does.Contain("PAG0607"));
    }

    [Test]
    public void A_costly_grammar_is_named()
    {
        RunResult result = Gbbg.Run("village", "--pack", Case("slow-pack", "slow"), "--type", "demo:camp", "--format", "blocks");

        Assert.That(result, Has.Property("Status").EqualTo(1).And.Property("Error").Contains("PAG0605: 'demo:heavy'"));
    }

    [TestCase("125x125x125")]
    [TestCase("300x200x300")]
    public void A_ruin_past_the_limit_is_refused(string size) => Assert.That(
        Gbbg.Run("build", Case("big-ruin", "block.pag"), "--size", size, "--set", "ruin=0.5", "--format", "blocks"),
        Has.Property("Status").EqualTo(1).And.Property("Error").Contains("PAG0315: 'local:block'"));

    [Test]
    public void Tilted_clutter_turns_as_a_whole()
    {
        EntityData turned = TurnedEast("clutter.json");

        Assert.That(
            new[] { turned["rotateX"], turned["meshAngle"], turned["rotateZ"] },
            Is.EqualTo(new[] { Math.PI / 2, (Math.PI / 2) - 0.5, -Math.PI / 2 }).Within(1e-5));
    }

    [Test]
    public void What_lies_in_a_display_case_moves_with_it()
    {
        EntityData turned = TurnedEast("display-case.json");

        Assert.That(((EntityData)((EntityData)turned["inventory"])["slots"]).Fields.Keys, Is.EqualTo(["2"]));
        Assert.That(turned["rotation2"], Is.EqualTo(0.5 - (3 * Math.PI / 2)).Within(1e-5));
    }

    [Test]
    public void Machines_exist_and_turn()
    {
        string file = Case("unturned-blocks", "machines.pag");

        Assert.That(Gbbg.Succeed("check", file).Error, Does.Contain("no problems"));
        Assert.That(Gbbg.Succeed("build", file, "--facing", "east", "--format", "blocks").Out,
            Does.Not.Contain("north").And.Contain("gear-w"));
        Assert.That(Gbbg.Succeed("build", file, "--facing", "north", "--format", "blocks").Out, Does.Contain("rottenlog-west"));
    }

    [Test]
    public void A_code_that_is_gone_is_reported() => Assert.That(
        Gbbg.Succeed("check", Case("old-codes", "old.json")).Error, Does.Contain("PAG0516").And.Contain("tallgrass-short-free"));

    [Test]
    public void A_wide_painting_is_whole() =>
        Assert.That(Gbbg.Succeed("audit", Case("wide-painting", "wall.pag")).Out, Does.Contain("breaches: 0"));

    private static string Case(params string[] path) => Path.GetFullPath(Path.Combine([Repo.PathOf("tests/cases"), .. path]));

    private EntityData TurnedEast(string name)
    {
        string file = Folder.PathOf("out.json");
        Gbbg.Succeed("build", Case("tilted-clutter", name), "--facing", "east", "-o", file);
        Schematic read = SchematicReader.Read(Asset.FromFile("", "", file), BlockCatalog.Load(Repo.ShippedAssets(), []), []);
        return BlockGrid.Of(read.Structure)[Int3.Zero].Entity;
    }
}

using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using GBBG.Core.World;
using GBBG.Mod.Commands;
using GBBG.Mod.Editing;
using GBBG.Mod.Tests.Commands;

namespace GBBG.Mod.Tests;

/// <summary>Keeps the lang file and the docs in step with the code.</summary>
internal sealed class TextTests
{
    private static readonly Dictionary<string, string> English =
        JsonSerializer.Deserialize<Dictionary<string, string>>(Read("assets/gbbg/lang/en.json"));
    private static readonly string Source =
        string.Concat(Directory.GetFiles(Repo.PathOf("src/Mod"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));
    private static readonly string AdminPage = Read("docs/admin.md");

    [Test]
    public void Every_key_that_the_code_names_has_a_text()
    {
        const string keyed = """(?:\bnew(?: Message| RefusalException| DoctorFact)?|Misuse|Unknown|Report|Outcome)\("""
            + """(?:true, |false, )?(?:[^"()]*\? )?"([a-z][a-z-]*)"(?: : "([a-z-]+)")?[,)]""";
        IEnumerable<string> keys = Regex.Matches(Source, keyed).SelectMany(match => match.Groups.Values.Skip(1))
            .Where(group => group.Success).Select(group => group.Value).Except(["wealth", "detail", "privilege"]);

        Assert.That(keys, Has.Some.EqualTo("undo-nothing"));
        Assert.That(keys.Except(English.Keys), Is.Empty);
    }

    [Test]
    public void Every_text_is_used() => Assert.That(
        English.Keys.Select(key => Regex.Replace(key,
            "^(usage|about)-|(?<=doctor-(hook|patch))-failed$|(?<=^(condition|discovery)-)(inhabited|abandoned|ruined)$", ""))
            .Where(key => !Source.Contains($"\"{key}\"", StringComparison.Ordinal)),
        Is.Empty);

    [Test]
    public void The_admins_page_gives_every_command_as_help_does()
    {
        using var meadow = new Meadow();

        foreach (string command in meadow.Server.Commands.NamesBelow("gbbg"))
        {
            Assert.That(
                AdminPage, Does.Contain($"`{English["usage-" + command].Replace("|", @"\|", StringComparison.Ordinal)}`"));
        }
    }

    [Test]
    public void The_admins_page_gives_every_config_key_with_its_default_and_its_range()
    {
        foreach (ConfigKey key in ConfigKey.All)
        {
            Assert.That(AdminPage,
                Does.Contain($"| `{key.Key}` | `{JsonSerializer.Serialize(key.Get(new ModConfig()))}` | {key.Allowed} |"));
        }
    }

    [TestCase("blocks that a preview shows one by one", Highlights.MostBlocks)]
    [TestCase("places that `locate` lists", FindCommands.MostLocated)]
    [TestCase("distance within which `locate` looks for unexplored sites", FindCommands.SiteRadius)]
    [TestCase("grammars that `list` shows, and problems that `doctor` shows", ContentCommands.MostListed)]
    [TestCase("single builds that `info` remembers", BuildRegister.Capacity)]
    [TestCase("ticks that a build waits for a chunk that has unloaded", Edit.TicksToWaitForAChunk)]
    [TestCase("letters in a prefab's name", Core.Schematics.PrefabName.LongestName)]
    [TestCase("bytes in a prefab's file", Core.Schematics.Schematic.FileSizeLimit)]
    [TestCase("bytes in the config file", ConfigFile.SizeLimit)]
    public void The_admins_page_gives_each_limit(string what, int limit) =>
        Assert.That(AdminPage, Does.Contain(FormattableString.Invariant($"| {what} | {limit:N0} |")));

    [Test]
    public void The_examples_on_the_admins_page_run()
    {
        using var meadow = new Meadow(reach: 4, shipped: true);
        string[] examples = [.. Regex.Matches(AdminPage, "(?m)^/gbbg (.*)$").Select(match => match.Groups[1].Value)];
        Assert.That(examples, Is.Not.Empty);

        foreach (string example in examples)
        {
            Assert.That(meadow.Server.Commands.Run("/gbbg " + example, meadow.Ada), Has.Property("Ok").True, example);
            meadow.Server.FinishJobs();
            Assert.That(meadow.Ada.Chat, Has.None.Contains("not done"));
        }
    }

    [Test]
    public void The_admins_page_gives_the_settings_that_the_largest_example_grid_needs()
    {
        using var meadow = new Meadow(disk => disk.WriteDataFile("ModData/gbbg/grammars/city.pag",
            Regex.Replace(Read("grammars/examples/lot-grid.pag"), @"(width|depth): \d+", "$1: 50")));

        Match refusal = Regex.Match(
            meadow.Run("build city"), @"(?s)^(\S+) is past.*Side from 512 to (\d+).*Blocks from \d+ to (\d+)");

        Assert.That(AdminPage, Does.Contain(refusal.Result("is $1, so it needs $2 and $3.")));
    }

    [TestCase("Doctor: clean", "doctor-clean")]
    [TestCase("Doctor: ", "doctor-not-clean")]
    [TestCase("Complete: ", "doctor-register")]
    public void The_headless_script_waits_for_words_that_the_doctor_says(string words, string key) =>
        Assert.That(new[] { Read("scripts/headless-check"), English[key] }, Has.All.Contains(words));

    [Test]
    public void The_api_page_names_every_public_member()
    {
        string page = Read("docs/api.md");
        IEnumerable<string> names =
            from type in typeof(GbbgModSystem).Assembly.GetExportedTypes()
            from member in type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).Append(type)
            where member is not (ConstructorInfo or MethodInfo { IsSpecialName: true } or MethodInfo { IsVirtual: true })
            select member.Name;

        Assert.That(names.Where(name => !Regex.IsMatch(page, $"`[^`]*\\b{name}\\b[^`]*`")), Is.Empty);
    }

    private static string Read(string path) => File.ReadAllText(Repo.PathOf(path));
}

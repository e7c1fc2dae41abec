namespace GBBG.Cli.Tests.Auditing;

/// <summary>Audits camps of a pack's own hut, so that what is found does not depend on the shipped library.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class SettlementAuditTests : IDisposable
{
    private const string Camp = """
        { "minBuildings": 4, "maxBuildings": 4, "reach": 40, "buildings": [{ "grammar": "test:hut", "weight": 1 }] }
        """;

    private readonly TempFolder pack = new();

    [SetUp]
    public void AddType() => pack.Write("assets/test/config/settlements/camp.json", Camp);

    public void Dispose() => pack.Dispose();

    [Test]
    public void A_sound_settlement_passes_with_its_figures()
    {
        RunResult result = Audit(Audits.Hut, "--terrain", "flat");
        Assert.That(result.Status, Is.Zero, result.Out + result.Error);
        Assert.That(Figure(result, "settlements"), Is.EqualTo("1 on 1 sites; 1 pass"));
        Assert.That(Figure(result, "breaches"), Is.EqualTo("0"));
        Assert.That(Figure(result, "type asked for"), Is.EqualTo("100% (1/1)"));
        Assert.That(Figure(result, "identical dwellings"), Does.Match("^[0-2] of 4"), "the hut comes in few sizes");
        Assert.That(Figure(result, "codes per dwelling"), Does.Match(@"^median [3-6](\.5)?, from"));
    }

    [Test]
    public void A_sweep_counts_breaches_by_rule_and_its_command_repeats_the_first()
    {
        RunResult result = Audit(Audits.Hut + "extra : true ::- hole;", "--terrain", "flat", "--seed", "5", "--seeds", "2");
        Assert.That(result.Status, Is.EqualTo(1));
        Assert.That(result.Lines[0], Does.Match(@"^rule 8 at \(\d+, \d+, \d+\) in test:hut: "));
        Assert.That(result.Lines[1], Does.StartWith("  in 2 of 2 sites, first: gbbg audit --seed 5 "));
        Assert.That(Figure(result, "breaches"), Is.EqualTo("8 (rule 8: 8)"));
        Assert.That(Audits.Repeat(result.Lines[1]).Lines[0], Is.EqualTo(result.Lines[0]));
    }

    [Test]
    public void Identical_dwellings_are_counted()
    {
        string rigid = Audits.Hut.Replace("5..9", "5").Replace("5..6", "5").Replace("5..7", "5");
        Assert.That(Figure(Audit(rigid, "--terrain", "flat"), "identical dwellings"), Does.StartWith("3 of 4, first at ("));
    }

    [Test]
    public void All_varies_what_no_option_fixes()
    {
        RunResult result = Audit(Audits.Hut, "--all", "--style", "cold");
        Assert.That(Figure(result, "settlements"), Does.Contain("on 6 sites"));
        Assert.That(Figure(result, "  coast"), Does.Match("test:camp [01]/1$"));
    }

    [Test]
    public void A_smaller_type_counts_against_the_share()
    {
        pack.Write("assets/test/config/settlements/city.json", """
            { "minBuildings": 90, "maxBuildings": 90, "reach": 24, "fallback": "camp", "buildings": [{ "grammar": "hut", "weight": 1 }] }
            """);
        pack.Write("assets/test/worldgen/grammars/hut.pag", Audits.Hut);
        RunResult result = Gbbg.Succeed("audit", "--pack", pack.Root, "--type", "test:city", "--terrain", "flat");
        Assert.That(Figure(result, "type asked for"), Is.EqualTo("0% (0/1)"));
    }

    [Test]
    public void An_audit_of_nothing_does_not_pass()
    {
        RunResult result = Audit(Audits.Hut + "extra : true ::- extra extra;", "--terrain", "flat");
        Assert.That(result.Status, Is.EqualTo(1));
        Assert.That(result.Error, Does.Contain("no settlement could be built"));
    }

    // In turn: a way out of a ruin could go through a lone post; a house on stilts has a hole burnt in its floor; one stands
    // over a paved hollow.
    [TestCase("--type town --terrain coast --style tropical --condition ruined --seed 110547")]
    [TestCase("--type village --terrain river --style tropical --condition abandoned --seed 150567 --detail high")]
    [TestCase("--type village --terrain river --style tropical --condition inhabited --seed 150279 --detail high")]
    public void Rare_sites_pass(string arguments) =>
        Assert.That(Figure(Gbbg.Run(["audit", .. arguments.Split(' ')]), "breaches"), Is.EqualTo("0"));

    [TestCase("--size 5x5x5", "--size means nothing for a settlement")]
    [TestCase("cottage --terrain flat", "--terrain means nothing for a building")]
    [TestCase("cottage --ruin 1", "--set ruin=")]
    [TestCase("--all --type vilage", "did you mean 'village'")]
    [TestCase("--terrain swamp --seeds 4", "--terrain takes")]
    public void A_bad_call_is_refused(string arguments, string message)
    {
        RunResult result = Gbbg.Run(["audit", .. arguments.Split(' ')]);
        Assert.That(result.Status, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(message));
    }

    private static string Figure(RunResult result, string label) =>
        result.Lines.Single(line => line.StartsWith(label + " ", StringComparison.Ordinal))[label.Length..].Trim();

    private RunResult Audit(string hut, params string[] options)
    {
        pack.Write("assets/test/worldgen/grammars/hut.pag", hut);
        return Gbbg.Run(["audit", "--pack", pack.Root, "--type", "test:camp", .. options]);
    }
}

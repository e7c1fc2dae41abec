namespace GBBG.Cli.Tests.Commands;

/// <summary>How commands find a grammar and its imports.</summary>
internal sealed class FindingTests : InFolder
{
    private const string Part = """wall ::- Set("x:own");""";

    [TestCase("house.pag", "Parts/Walls.pag", "parts/walls")]
    [TestCase("house.pag", "walls.pag", "walls.pag")]
    [TestCase("grammars/town/house.pag", "grammars/parts/walls.pag", "parts/walls")]
    [TestCase("assets/mine/worldgen/grammars/town/house.pag", "assets/mine/worldgen/grammars/walls.pag", "mine:walls")]
    [TestCase("grammars/examples/house.pag", "grammars/walls.pag", "gbbg:walls")]
    public void An_import_is_found_around_the_file(string file, string part, string import)
    {
        if (import.Contains(':'))
        {
            Folder.Write("modinfo.json", "{}");
            Directory.CreateDirectory(Folder.PathOf("assets"));
        }

        Folder.Write(part, Part);

        Assert.That(OneBlock(Folder.Write(file, $"""import "{import}"; house ::- wall;""")), Is.EqualTo("x:own"));
    }

    [Test]
    public void A_loose_file_can_invoke_the_shipped_grammar_of_its_own_name()
    {
        string file = Folder.Write("well.pag", """a ::- invoke("gbbg:well");""");
        string[] flags = ["--size", "5x7x5", "--format", "blocks"];

        Assert.That(Gbbg.Succeed(["build", file, .. flags]).Lines, Has.Length.GreaterThan(20));
    }

    [Test]
    public void The_later_pack_takes_a_grammars_place()
    {
        Folder.Write("first/well.pag", """a ::- Set("x:first");""");
        Folder.Write("second/well.pag", """a ::- Set("x:second");""");

        Assert.That(
            OneBlock("GBBG:Well", "--pack", Folder.PathOf("first"), "--pack", Folder.PathOf("second")), Is.EqualTo("x:second"));
    }

    [Test]
    public void A_link_that_points_upward_ends_the_search()
    {
        Assume.That(!OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Folder.Write("house.pag", Part);
        Directory.CreateSymbolicLink(Folder.PathOf("again"), Folder.Root);

        Assert.That(Gbbg.Succeed("check", Folder.Root).Error, Does.Contain("Checked 2 files"));
    }

    [TestCase("cotage")]
    [TestCase("gbbg:cottge")]
    [TestCase("cottage.pag")]
    public void A_near_miss_names_the_shipped_grammar(string name)
    {
        RunResult result = Gbbg.Run("build", name);

        Assert.That((result.Status, result.Error.TrimEnd()),
            Is.EqualTo((2, $"gbbg: there is no file or grammar '{name}'; did you mean 'gbbg:cottage'?")));
    }

    [TestCase("shde.pag")]
    [TestCase("shed")]
    public void A_near_miss_names_the_file_beside_it(string name)
    {
        string file = Folder.Write("shed.pag", Part);

        Assert.That(Gbbg.Run("build", Folder.PathOf(name)).Error, Does.Contain($"did you mean '{file}'?"));
    }

    [Test]
    public void List_shows_types_sizes_and_prefabs_and_each_name_builds()
    {
        string shed = Folder.Write("shed.pag", "#type := farm; #width := 3..5; #height := 2; #depth := 1..4; " + Part);
        Folder.Write("parts/hidden.pag", Part);
        Directory.CreateDirectory(Folder.PathOf("prefabs"));
        Gbbg.Succeed("build", shed, "--size", "1x1x1", "-o", Folder.PathOf("prefabs/stone.json"));

        string[] lines = Gbbg.Succeed("list", "--pack", Folder.Root).Lines;

        Assert.That(
            lines, Has.One.Match("^gbbg:shed +farm +3x2x1 to 5x2x4$").And.One.Match("^gbbg:stone +prefab +\\d+x\\d+x\\d+$"));
        Assert.That(lines, Has.One.StartWith("gbbg:cottage ").And.None.Contain("parts/"));
        Assert.That(OneBlock("gbbg:stone", "--pack", Folder.Root), Is.EqualTo("x:own"));
    }

    private static string OneBlock(params string[] args) =>
        Gbbg.Succeed(["build", .. args, "--size", "1x1x1", "--format", "blocks"]).Lines.Single().Split('\t')[3];
}

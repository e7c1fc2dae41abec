using System.Text;
using SharpGLTF.Schema2;
using SkiaSharp;

namespace GBBG.Cli.Tests.Commands;

internal sealed class BuildTests : InFolder
{
    private const string Shed = """
        #width := 3..7; #height := 2; #depth := 2..5;
        wood := "oak";
        storeys := 1;
        shed ::- Set("planks-{wood}-ud") divide z { [1] divide x { [1] Set("ladder-wood-oak-north") } };
        slab ::- Set("rock-granite");
        generic(n) ::- slab;
        """;

    private readonly string shed;

    public BuildTests() => shed = Folder.Write("shed.pag", Shed);

    [Test]
    public void A_creature_is_drawn()
    {
        using var folder = new TempFolder();
        byte[] Picture(string inhabitant)
        {
            string grammar = folder.Write("pen.pag", $"a ::- divide y {{ [1] Set(\"packeddirt\") [1r] {inhabitant} }};");
            Gbbg.Succeed("build", grammar, "--size", "1x3x1", "-o", folder.PathOf("pen.png"));
            return File.ReadAllBytes(folder.PathOf("pen.png"));
        }

        Assert.That(
            new[] { Picture("null"), Picture("Creature(\"chicken-hen\")"), Picture("Creature(\"trader-male-artisan-cold\")") },
            Is.Unique);
    }

    [Test]
    public void Without_a_size_it_takes_the_middle_of_the_declared_range() =>
        Assert.That(Blocks(shed), Is.EqualTo(Blocks(shed, "--size", "5x2x3")).And.Length.EqualTo(30));

    [TestCase("south", "0\t0\t1\tgame:ladder-wood-oak-north")]
    [TestCase("east", "1\t0\t2\tgame:ladder-wood-oak-west")]
    [TestCase("NORTH", "2\t0\t0\tgame:ladder-wood-oak-south")]
    [TestCase("west", "0\t0\t0\tgame:ladder-wood-oak-east")]
    public void Facing_turns_the_building_and_its_blocks(string facing, string ladder) =>
        Assert.That(Blocks(shed, "--size", "3x1x2", "--facing", facing).Where(line => line.Contains("ladder")),
            Is.EqualTo(new[] { ladder }));

    [Test]
    public void Start_and_set_reach_the_grammar()
    {
        Assert.That(Blocks(shed, "--start", "slab"), Is.All.EndsWith("game:rock-granite"));
        Assert.That(
            Blocks(shed, "--set", "wood=birch", "--set", "storeys=2", "--set", "wood=pine"), Has.Some.EndsWith("planks-pine-ud"));
    }

    [Test]
    public void A_seed_repeats_and_another_differs()
    {
        string file = Folder.Write("dice.pag", """a ::- repeat x [1] b; b ::- Set("x:a") | Set("x:b");""");
        string[] Roll(string seed) => Blocks(file, "--size", "40x1x1", "--seed", seed);

        Assert.That(Roll("-7"), Is.EqualTo(Roll("-7")).And.Not.EqualTo(Roll("8")));
    }

    [TestCase("none", 0)]
    [TestCase("back", 1)]
    [TestCase("Front, left", 2)]
    public void Street_names_the_sides_that_see_one(string sides, int seeing)
    {
        string file = Folder.Write(
            "lot.pag", """a ::- split { [corner] null [walls] w }; w : visible("street") ::- Set("x:seen");""");

        Assert.That(Blocks(file, "--size", "3x1x3", "--street", sides), Has.Length.EqualTo(seeing));
    }

    [Test]
    public void No_post_leaves_the_post_process_rules_out()
    {
        string file = Folder.Write("post.pag", """a ::- b; post b -> Set("x:finished");""");

        Assert.That(Blocks(file, "--size", "1x1x1"), Is.EqualTo(new[] { "0\t0\t0\tx:finished" }));
        Assert.That(Blocks(file, "--size", "1x1x1", "--no-post").Single(), Does.Not.Contain("finished"));
    }

    [Test]
    public void A_style_gives_attributes_and_set_wins()
    {
        Folder.Write(
            "mod/assets/mod/config/styles/odd.json",
            """{ "extends": "gbbg:temperate", "woods": ["ebony"], "attributes": { "n": 4 } }""");
        string file = Folder.Write("styled.pag", """wood := "oak"; n := 1; a ::- Set("x:{wood}-{n}");""");
        string[] flags = [file, "--size", "1x1x1", "--pack", Folder.PathOf("mod"), "--style", "mod:odd"];

        Assert.That(Blocks(flags).Single(), Does.EndWith("x:ebony-4"));
        Assert.That(Blocks([.. flags, "--set", "n=5"]).Single(), Does.EndWith("x:ebony-5"));
    }

    [Test]
    public void One_run_writes_every_kind_of_file()
    {
        string[] files = [.. new[] { "a.PNG", "a.json", "a.glb", "a.txt" }.Select(Folder.PathOf)];

        RunResult result = Gbbg.Succeed(["build", shed, .. files.SelectMany(file => new[] { "-o", file })]);

        Assert.That(result.Out, Is.Empty);
        Assert.That(SKBitmap.DecodeBounds(files[0]).Width, Is.GreaterThan(300));
        Assert.That(Blocks(files[1]), Is.EqualTo(Blocks(shed)));
        Assert.That(ModelRoot.Load(files[2]).LogicalMeshes, Is.Not.Empty);
        Assert.That(File.ReadLines(files[3]).Order(), Is.EqualTo(Blocks(shed)));
    }

    [TestCase("east")]
    [TestCase("north")]
    public void A_schematic_turns_as_its_grammar_does(string facing)
    {
        Gbbg.Succeed("build", shed, "-o", Folder.PathOf("shed.json"));

        Assert.That(Blocks(Folder.PathOf("shed.json"), "--facing", facing), Is.EqualTo(Blocks(shed, "--facing", facing)));
    }

    [TestCase("--view", "nw")]
    [TestCase("--cut", "0")]
    [TestCase("--scale", "12")]
    [TestCase("--seeds", "3")]
    public void A_picture_follows_its_options(string option, string value) =>
        Assert.That(Picture(option, value), Is.EqualTo(Picture(option, value)).And.Not.EqualTo(Picture()));

    [TestCase("--scale", "12")]
    [TestCase("--seeds", "2")]
    public void Each_picture_is_stored_as_its_name_says(string option, string value)
    {
        Gbbg.Succeed("build", shed, option, value, "-o", Folder.PathOf("a.JPG"), "-o", Folder.PathOf("a.png"));

        using SKCodec jpeg = SKCodec.Create(Folder.PathOf("a.JPG")), png = SKCodec.Create(Folder.PathOf("a.png"));
        Assert.That((jpeg.EncodedFormat, png.EncodedFormat), Is.EqualTo((SKEncodedImageFormat.Jpeg, SKEncodedImageFormat.Png)));
        Assert.That(jpeg.Info.Size, Is.EqualTo(png.Info.Size));
    }

    [Test]
    public void A_village_building_stands_on_grass_in_a_picture_but_not_in_a_model()
    {
        byte[] bare = Picture(), grassy = Picture("--ground", "grass");
        Folder.Write("shed.pag", "#type := farm; " + Shed);

        Assert.That(Picture("-o", Folder.PathOf("a.glb")), Is.EqualTo(grassy).And.Not.EqualTo(bare));
        Assert.That(Picture("--ground", "none"), Is.EqualTo(bare));
        Assert.That(
            ModelRoot.Load(Folder.PathOf("a.glb")).LogicalMaterials.Select(material => material.Name), Has.No.Member("Grass"));
    }

    [Test]
    public void A_sheet_names_the_seed_and_size_that_failed()
    {
        string file = Folder.Write("loop.pag", "#width := 2; #height := 3; #depth := 4; a ::- a;");

        RunResult result = Gbbg.Run("build", file, "--seeds", "2", "--seed", "5", "-o", Folder.PathOf("a.png"));

        Assert.That((result.Status, File.Exists(Folder.PathOf("a.png"))), Is.EqualTo((1, false)));
        Assert.That(result.Error, Does.Contain("loop.pag(1,").And.Contain("--seed 5 --size 2x3x4"));
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    public void A_file_saved_on_windows_gives_the_same_blocks(string encoding)
    {
        File.WriteAllText(Folder.PathOf("Other Shed.PAG"), Shed.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));

        Assert.That(Blocks(Folder.PathOf("Other Shed.PAG")), Is.EqualTo(Blocks(shed)));
    }

    [TestCase("--size 3x3", "--size takes three whole numbers")]
    [TestCase("--size 0x3x3", "not '0x3x3'")]
    [TestCase("--size 3x3x99999999999", "from 1 to 8192")]
    [TestCase("--seed 1.5", "--seed takes a whole number")]
    [TestCase("--facing up", "north, east, south, west")]
    [TestCase("--street 3", "--street takes")]
    [TestCase("--start slba", "did you mean 'slab'?")]
    [TestCase("--start generic", "takes arguments")]
    [TestCase("--set wod=oak", "did you mean 'wood'?")]
    [TestCase("--set storeys=many", "'storeys' is a number")]
    [TestCase("--set wood", "NAME=VALUE")]
    [TestCase("--style temprate", "did you mean 'temperate'?")]
    [TestCase("--sise 3x3x3", "did you mean '--size'?")]
    [TestCase("--seeds 4", "--seeds draws a picture")]
    [TestCase("--pack nowhere", "no folder 'nowhere'")]
    [TestCase("-o a.gif", ".png, .jpg, .json, .glb or .txt")]
    [TestCase("-o nowhere/a.png", "no folder 'nowhere'")]
    public void A_bad_call_exits_with_2_and_says_why(string flags, string message)
    {
        RunResult result = Gbbg.Run(["build", shed, "--format", "blocks", .. flags.Split(' ')]);

        Assert.That((result.Status, result.Out), Is.EqualTo((2, "")));
        Assert.That(result.Error, Does.StartWith("gbbg: ").And.Contain(message));
    }

    [TestCase("a.pag", "a ::- b;", "a.pag(1,7): error PAG0201")]
    [TestCase("a.pag", "a ::- a;", "a.pag(1,")]
    [TestCase("a.pag", "", "error PAG0224")]
    [TestCase("a.json", "{\n\"SizeX\": }", "a.json(2,")]
    [TestCase("a.json", "[]", "error PAG0003")]
    public void Bad_input_exits_with_1_and_keeps_the_old_output(string name, string text, string message)
    {
        string old = Folder.Write("old.png", "old");

        RunResult result = Gbbg.Run("build", Folder.Write(name, text), "--size", "2x2x2", "-o", old);

        Assert.That((result.Status, result.Out, File.ReadAllText(old)), Is.EqualTo((1, "", "old")));
        Assert.That(result.Error, Does.Contain(message));
    }

    [Test]
    public void A_floor_too_wide_for_memory_is_refused()
    {
        RunResult result = Gbbg.Run("build", shed, "--start", "slab", "--size", "5000x1x5000", "--format", "blocks");

        Assert.That((result.Status, result.Out), Is.EqualTo((1, "")));
        Assert.That(result.Error, Does.Contain("65,536 cubes"));
    }

    [Test]
    public void A_schematic_is_never_written_over_itself()
    {
        string file = Folder.Write("a.json", "precious");

        Assert.That((Gbbg.Run("build", file, "-o", file).Status, File.ReadAllText(file)), Is.EqualTo((2, "precious")));
    }

    private static string[] Blocks(params string[] args) =>
        [.. Gbbg.Succeed(["build", .. args, "--format", "blocks"]).Lines.Order()];

    private byte[] Picture(params string[] flags)
    {
        string[] scale = flags.Contains("--scale") ? [] : ["--scale", "8"];
        Gbbg.Succeed(["build", shed, "-o", Folder.PathOf("a.png"), .. flags, .. scale]);
        return File.ReadAllBytes(Folder.PathOf("a.png"));
    }
}

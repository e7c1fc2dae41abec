using System.Globalization;
using System.Text.Json;
using SkiaSharp;

namespace GBBG.Cli.Tests.Commands;

internal sealed class VillageTests
{
    private static readonly string[] Hamlet = ["village", "--type", "hamlet", "--format", "blocks"];

    [Test]
    public void TheDefaultVillageStandsOnHillsBesideWaterAndItsReportMatchesItsBlocks()
    {
        using var folder = new TempFolder();
        RunResult run = Gbbg.Succeed("village", "--format", "blocks", "--with-terrain", "--report", folder.PathOf("report.json"));
        Dictionary<(int X, int Y, int Z), string> blocks = Blocks(run);
        JsonElement report = JsonElement.Parse(File.ReadAllText(folder.PathOf("report.json")));
        JsonElement[] buildings = [.. report.GetProperty("buildings").EnumerateArray()];
        (int X, int Y, int Z) centre = Position(report.GetProperty("center"));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(run.Error, Does.Contain($"a temperate village (seed 0): {buildings.Length} buildings"));
            Assert.That(buildings, Has.Length.GreaterThanOrEqualTo(12));
            Assert.That(
                buildings[0].EnumerateObject().Select(field => field.Name),
                Is.EqualTo(["grammar", "min", "max", "entrance", "cellar", "marks"]));
            Assert.That(
                buildings.Select(building => Position(building.GetProperty("min")).Y).Distinct().Count(), Is.GreaterThan(4));
            Assert.That(blocks.Values.Distinct(), Has.Some.StartsWith("game:water-"));
            Assert.That(blocks.GetValueOrDefault(centre, "game:air"), Is.EqualTo("game:air"));
            Assert.That(blocks[centre with { Y = centre.Y - 1 }], Does.Contain("granite"));
            Assert.That(
                buildings.Select(building => building.GetProperty("entrance")).Where(door => door.ValueKind != JsonValueKind.Null)
                    .Select(door => blocks[Position(door)]).ToList(),
                Has.Count.GreaterThanOrEqualTo(8).And.All.StartWith("game:door-"));
        }
    }

    [TestCase("", "inhabited", true, true)]
    [TestCase("--unprotected", "inhabited", true, false)]
    [TestCase("--condition Abandoned", "abandoned", false, false)]
    [TestCase("--condition ruined", "ruined", false, false)]
    [TestCase("--ruin 0.3", "ruined", false, false)]
    public void TheReportTellsTheConditionTheCreaturesAndTheClaims(string flags, string condition, bool isPeopled, bool isClaimed)
    {
        using var folder = new TempFolder();
        Dictionary<(int X, int Y, int Z), string> blocks = Blocks(
            Gbbg.Succeed(
                [.. Hamlet, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--report", folder.PathOf("r.json")]));
        JsonElement report = JsonElement.Parse(File.ReadAllText(folder.PathOf("r.json")));
        (int X, int Y, int Z)[] places =
            [.. report.GetProperty("creatures").EnumerateArray().Select(one => Position(one.GetProperty("at")))];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                (report.GetProperty("condition").GetString(), places.Length > 0,
                    report.GetProperty("claims").GetArrayLength() > 0),
                Is.EqualTo((condition, isPeopled, isClaimed)));
            Assert.That(places.Select(at => blocks.GetValueOrDefault(at, "game:air")), Is.All.EqualTo("game:air"));
            Assert.That(places.Select(at => blocks[at with { Y = at.Y - 1 }]), Has.None.EqualTo("game:air"));
            Assert.That(blocks[Position(report.GetProperty("chronicle").GetProperty("at"))], Is.EqualTo("game:groundstorage"));
            Assert.That(
                blocks.Values.Any(code => code.StartsWith("game:lantern-", StringComparison.Ordinal)), Is.EqualTo(isClaimed));
        }
    }

    [TestCase("--condition inhabited --ruin 0.5", "disagree")]
    [TestCase("--condition ruined --ruin 0", "disagree")]
    [TestCase("--condition 2", "inhabited, abandoned, ruined")]
    [TestCase("--wealth vast", "poor, modest, rich")]
    public void AWrongConditionOrWealthIsRefused(string flags, string reason)
    {
        RunResult run = Gbbg.Run([.. Hamlet, .. flags.Split(' ')]);
        Assert.That((run.Status, run.Error.Contains(reason, StringComparison.Ordinal)), Is.EqualTo((2, true)), run.Error);
    }

    [Test]
    public void TheAuditListsWhoLivesThereAndWhatItGives()
    {
        Assert.That(
            Gbbg.Succeed("audit", "--type", "hamlet").Out, Does.Contain("traders 1, livestock").And.Not.Contain("lanterns"));
        Assert.That(
            Gbbg.Succeed("audit", "--type", "hamlet", "--wealth", "rich", "--unprotected").Out,
            Does.Match(@"gives if inhabited +lanterns \d+, .*chests \d+"));
    }

    [Test]
    public void TerrainAddsBlocksAndChangesNone()
    {
        Dictionary<(int, int, int), string> alone = Blocks(Gbbg.Succeed(Hamlet)),
            onLand = Blocks(Gbbg.Succeed([.. Hamlet, "--with-terrain"]));
        Assert.That((alone.Except(onLand).Count(), onLand.Count > 2 * alone.Count), Is.EqualTo((0, true)));
    }

    [Test]
    public void APictureIsWrittenFromAnyCornerAndCutAway()
    {
        using var folder = new TempFolder();
        byte[] Draw(params string[] flags)
        {
            Gbbg.Succeed(
                ["village", "--type", "hamlet", "--terrain", "flat", "--scale", "2", "-o", folder.PathOf("v.png"), .. flags]);
            return File.ReadAllBytes(folder.PathOf("v.png"));
        }

        byte[][] pictures = [Draw(), Draw("--view", "nw"), Draw("--cut", "115")];
        using SKBitmap first = SKBitmap.Decode(pictures[0]);
        Assert.That((first.Width > 100, pictures.Select(Convert.ToBase64String).Distinct().Count()), Is.EqualTo((true, 3)));
    }

    [TestCase("--style", "Arid", "an arid hamlet")]
    [TestCase("--terrain", "mountain", "hamlet")]
    [TestCase("--terrain", "RIVER", "hamlet")]
    [TestCase("--terrain", "coast", "hamlet")]
    [TestCase("--seed", "-7", "(seed -7)")]
    [TestCase("--ruin", "0.6", "hamlet")]
    public void EachFlagChangesTheBlocks(string flag, string value, string said)
    {
        RunResult run = Gbbg.Succeed([.. Hamlet, flag, value]);
        Assert.That((run.Error.Contains(said, StringComparison.Ordinal), run.Out == Gbbg.Succeed(Hamlet).Out),
            Is.EqualTo((true, false)), run.Error);
    }

    [Test]
    public void APacksTypeAndGrammarCanBeAskedFor()
    {
        string[] call = ["village", "--format", "blocks", "--terrain", "flat", "--pack", Repo.PathOf("examples/colliers")];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Gbbg.Succeed([.. call, "--type", "colliers:camp"]).Error, Does.Contain("colliers:hut"));
            Assert.That(Gbbg.Succeed([.. call, "--type", "grid", "--lots", "3x2", "--grammar", "hut"]).Error,
                Does.Contain("  6 colliers:hut"));
        }
    }

    [TestCase(160, 0, "The square is at 256, 141, 256")]
    [TestCase(10, 1, "there is no dry ground")]
    [TestCase(200, 0, "The square is at 256, 201, 256", "--heights", "0..255")]
    [TestCase(255, 0, "The square is at 256, 131, 256", "--heights", "30..130")]
    [TestCase(100, 1, "there is no dry ground", "--heights", "0..255")]
    [TestCase(100, 2, "--heights takes two rising heights from 0 to 255", "--heights", "0..256")]
    public void AHeightMapGivesTheLand(byte grey, int status, string said, params string[] more)
    {
        using var folder = new TempFolder();
        using var map = new SKBitmap(140, 120);
        map.Erase(new SKColor(grey, grey, grey));
        using SKData png = map.Encode(SKEncodedImageFormat.Png, 100);
        File.WriteAllBytes(folder.PathOf("land.png"), png.ToArray());
        RunResult run =
            Gbbg.Run(["village", "--type", "grid", "--lots", "2x2", "--format", "blocks", "--terrain", folder.PathOf("land.png"),
                .. more]);
        Assert.That((run.Status, run.Error.Contains(said, StringComparison.Ordinal)), Is.EqualTo((status, true)), run.Error);
    }

    [Test]
    public void ACapUnderEveryRoofIsExplained()
    {
        RunResult run = Gbbg.Run("village", "--type", "grid", "--height-cap", "4");
        Assert.That((run.Status, run.Error.Contains("taller than the height cap", StringComparison.Ordinal)),
            Is.EqualTo((1, true)), run.Error);
    }

    [Test]
    public void AFileThatIsNoPictureIsNamed()
    {
        using var folder = new TempFolder();
        RunResult run = Gbbg.Run([.. Hamlet, "--terrain", folder.Write("land.png", "hills")]);
        Assert.That((run.Status, run.Error.Contains("land.png is not a picture", StringComparison.Ordinal)),
            Is.EqualTo((1, true)), run.Error);
    }

    [TestCase("--type vilage", "did you mean 'village'?")]
    [TestCase("--style gothic", "arid, cold, temperate, tropical")]
    [TestCase("--terrain hils", "did you mean 'hills'?")]
    [TestCase("--ruin 2", "a number from 0 to 1")]
    [TestCase("--lots 3x3", "add --type grid")]
    [TestCase("--type grid --lots 900x2", "from 1 to 64")]
    [TestCase("--type grid --lots 50x50", "use --format blocks")]
    [TestCase("--type grid --grammar cotage", "did you mean 'cottage'?")]
    [TestCase("-o same.json --report same.json", "both name")]
    public void AWrongCallSaysWhatWouldBeRight(string flags, string advice)
    {
        RunResult run = Gbbg.Run(["village", .. flags.Split(' ')]);
        Assert.That((run.Status, run.Error.Contains(advice, StringComparison.Ordinal)), Is.EqualTo((2, true)), run.Error);
    }

    private static (int X, int Y, int Z) Position(JsonElement list) =>
        (list[0].GetInt32(), list[1].GetInt32(), list[2].GetInt32());

    private static Dictionary<(int X, int Y, int Z), string> Blocks(RunResult run)
    {
        static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
        return run.Lines.Select(line => line.Split('\t'))
            .ToDictionary(row => (Whole(row[0]), Whole(row[1]), Whole(row[2])), row => row[3]);
    }
}

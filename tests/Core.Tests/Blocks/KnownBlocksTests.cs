using System.Text;
using GBBG.Core.Assets;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Text;

namespace GBBG.Core.Tests.Blocks;

internal sealed class KnownBlocksTests
{
    [Test]
    public void TheTableHoldsExactlyTheReferenceCodes()
    {
        string[] reference = [.. Rows("codes.tsv").Select(row => row[0])];
        Assert.That(reference.Except(VanillaBlocks.All.Codes), Is.Empty, "missing");

        // The game's block definitions and builders' schematics vouch for these.
        Assert.That(
            VanillaBlocks.All.Codes.Except(reference).Select(Usage.FamilyOf).Distinct(),
            Is.EquivalentTo(["bellows", "grindingwheel", "henbox", "irondoor", "spurgear", "torchholder", "waterwheel"]));
    }

    [Test]
    public void ColoursAreTheReferenceColours() => Assert.That(
        Rows("codes.tsv").Where(row => row[3].Length > 0 && $"#{VanillaBlocks.ColourOf(row[0]):x6}" != row[3])
            .Select(row => row[0]), Is.Empty);

    [Test]
    public void AnotherModsBlockHasNoColour() => Assert.That(VanillaBlocks.ColourOf("pack:cobblestone-granite"), Is.Null);

    [Test]
    public void EveryRecordedRenameIsKnown()
    {
        foreach (string[] row in Rows("renames.tsv"))
        {
            Assert.That(Renames.Upgrade(row[0], new Version(1, 19)), Is.EqualTo(row[1]));
            Assert.That(VanillaBlocks.All.NewName(row[0]), Is.EqualTo(VanillaBlocks.IsKnown(row[0]) ? null : row[1]), row[0]);
        }
    }

    [TestCase("coblestone-granite", "game:cobblestone-granite")]
    [TestCase("Game:CobbleStone-Granit", "game:cobblestone-granite")]
    [TestCase("planks-oak", "game:planks-oak-ud")]
    [TestCase("slantedroofing-thatch", "game:slantedroofing-thatch-north-free")]
    [TestCase("door-solid-oak-north", "game:door-solid-oak")]
    [TestCase("lantern-up", "game:lantern-large-up")]
    [TestCase("cobblestone-granite", null)]
    [TestCase("pack:coblestone-granite", null)]
    [TestCase("xyzzy", null)]
    [TestCase("", null)]
    public void SuggestsWhatWasMeant(string code, string? meant) =>
        Assert.That(VanillaBlocks.All.Suggest(code), Is.EqualTo(meant));

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    public void AnExportedListJudgesEveryDomain(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. encoding.Preamble,
            .. encoding.GetBytes("# blocks\r\ngame:lantern-large-up\r\n\r\n Pack:Marble-Pillar \r\nrock-chalk")];
        KnownBlocks list = KnownBlocks.Read(Asset.FromBytes("pack", "blocks.txt", bytes), []);
        Assert.That(list.Codes, Is.EquivalentTo(["game:air", "game:lantern-large-up", "pack:marble-pillar", "game:rock-chalk"]));
        Assert.That(list.Lacks("other:thing") && list.Lacks("rock-granite"));
        Assert.That(list.Suggest("pack:marble-pilar"), Is.EqualTo("pack:marble-pillar"));
        Assert.That(list.Suggest("marble-pillar"), Is.EqualTo("pack:marble-pillar"));
        Assert.That(list.NewName("lantern-up"), Is.EqualTo("game:lantern-large-up"));
        Assert.That(list.NewName("lantern-down"), Is.Null);
    }

    [TestCase("rock-chalk\n{ \"json\": 1 }", 2, "not a block code")]
    [TestCase("# nothing\n", 1, "lists no blocks")]
    public void AnotherKindOfFileIsRefused(string text, int line, string message)
    {
        List<Diagnostic> problems = [];
        Assert.That(KnownBlocks.Read(new SourceText("blocks.txt", text), problems), Is.Null);
        Assert.That(problems.Single().Message, Does.Contain(message));
        Assert.That(problems[0].Location.Line, Is.EqualTo(line));
    }

    private static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Repo.Reference("blocks/" + file)).Skip(1).Select(line => line.Split('\t'));
}

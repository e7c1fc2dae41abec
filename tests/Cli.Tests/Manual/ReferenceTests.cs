using System.Globalization;
using System.Text.RegularExpressions;
using GBBG.Cli.Packs;
using GBBG.Core.Advice;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Syntax.Older;
using GBBG.Core.Text;

namespace GBBG.Cli.Tests.Manual;

/// <summary>The examples build, and the language reference leaves nothing out.</summary>
internal sealed class ReferenceTests
{
    private static readonly Page Reference = new("docs/language.md"), Tutorial = new("docs/tutorial.md");
    private static readonly GrammarFinder Finder = new(Repo.ShippedAssets());

    private static IEnumerable<string> Examples =>
        Nearby.Files(Repo.PathOf("grammars/examples")).Select(file => file[..^".pag".Length]);

    [TestCaseSource(nameof(Examples))]
    public void An_example_builds_real_blocks_without_a_warning_and_is_shown_with_its_picture(string name)
    {
        Compilation compiled = Finder.Compile(Repo.PathOf($"grammars/examples/{name}.pag"));
        Assert.That(compiled.Diagnostics, Is.Empty);
        Assert.That(Adviser.Advise(compiled.Grammar!), Is.Empty);

        Structure built = Builder.Build(compiled.Grammar!, new BuildRequest(compiled.Grammar!.Sizes!.Middle));

        Assert.That(built.Palette.Select(state => state.Code), Is.Not.Empty.And.All.Matches<string>(VanillaBlocks.IsKnown));
        string pages = Reference.Text + Tutorial.Text;
        Assert.That(pages.Contains($"```pag grammars/examples/{name}.pag\n"), "No page shows it");
        Assert.That(pages.Contains($"](images/examples/{name.Replace('/', '-')}.png)"), "No page shows its picture");
    }

    [Test]
    public void The_reference_has_every_word_of_the_language()
    {
        string[] words =
        [
            .. Keywords.Structural, .. Keywords.Transforms, .. Keywords.Primitives, .. Keywords.Terminals, .. Keywords.Functions,
            .. Keywords.Crops, .. Keywords.Fittings, .. TransformBinder.Tops, .. Keywords.Variables,
            .. PartBinder.SplitPartNames.Keys, .. TerminalBinder.RoofKinds,
            .. Enum.GetNames<RoofPart>().Select(part => part.ToLowerInvariant()),
        ];
        IEnumerable<string> inCode = Regex.Matches(Reference.Prose, "`[^`]+`").SelectMany(code => Regex.Split(code.Value, @"\W"));

        Assert.That(words.Except(inCode), Is.Empty);
    }

    [Test]
    public void The_reference_has_every_diagnostic_and_no_other()
    {
        string[] issued =
        [
            .. from file in Directory.GetFiles(Repo.PathOf("src/Core/Text/Problems"))
               from Match made in Regex.Matches(File.ReadAllText(file), @"\b(?:Error|Warning)\(\s*(\d+),")
               select "PAG" + made.Groups[1].Value.PadLeft(4, '0'),
        ];
        IEnumerable<string> listed =
            Regex.Matches(Reference.Prose + new Page("docs/prefabs.md").Prose, @"PAG\d{4}").Select(code => code.Value);

        Assert.That(listed.Distinct(), Is.EquivalentTo(issued.Distinct()));
    }

    [Test]
    public void The_reference_states_the_limits()
    {
        long[] limits =
        [
            Parser.FileSizeLimit, TokenReader.NestingLimit, ProblemList.Limit, GrammarLoader.ChainLimit, Parser.PriorityLimit,
            Lengths.SideLimit, Budget.DistanceLimit, Budget.DepthLimit, Budget.ShapeLimit, Budget.BlockLimit, Budget.WorkLimit,
            Budget.FinishLimit,
            Budget.SpreadLimit, Budget.TextLimit, Budget.CodeLimit, LotGrid.SideLimit, Lots.BudgetsPerGrid,
        ];
        string table = Regex.Match(Reference.Text, "(?s)## Limits.*?## ").Value;

        Assert.That(Regex.Matches(table, @"\d[\d,]*").Select(number => number.Value),
            Is.EqualTo(limits.Select(limit => limit.ToString("N0", CultureInfo.InvariantCulture))));
    }
}

using System.Text;
using GBBG.Core.Advice;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Tests.Derivation;
using GBBG.Core.Text;

namespace GBBG.Core.Tests.Advice;

/// <summary>Each case marks with «» the one place that must get a warning; a case without the marks must get none.</summary>
internal sealed class AdviceTests
{
    [TestCase("a ::- b; b ::- null; «c» ::- b;", "PAG0401: 'c' is never used: no rule leads here from 'a'")]
    [TestCase("a ::- null; «c» ::- c;", "PAG0401")]
    [TestCase("#start := b; «a» ::- b; b ::- null;", "PAG0401")]
    [TestCase("a ::- row(b); row(s) ::- s; b ::- c; post c -> null;", "")]
    public void UnusedRules(string text, string message) => Expect(text, message);

    [TestCase("a ::- «Set(\"clutter\", type = \"bucket\")»;",
        "PAG0412: no clutter of the type 'bucket' is known; did you mean 'bucket1'")]
    [TestCase("a ::- b(«\"crate-small-stacked\"»); b(t) ::- Set(\"clutter\", type = t);", "PAG0412")]
    [TestCase("a ::- Set(\"clutter\", type = \"bucket1\");", "")]
    [TestCase("a ::- Beam(«\"supportbeam-oka\"»);", "PAG0405")]
    [TestCase("a ::- chisel { «Set(\"rock-granit\")» };", "PAG0405")]
    public void Detail(string text, string message) => Expect(text, message);

    [TestCase("a : «width > 5 && width < 3» ::- null;", "PAG0402")]
    [TestCase("a : «width > 2 && width < 3» ::- null;", "PAG0402")]
    [TestCase("a : «height == 0» ::- null;", "PAG0402")]
    [TestCase("a : «1 > 2» ::- null;", "PAG0402")]
    [TestCase("k := \"x\"; a : «k == \"x\" && k == \"y\"» ::- null;", "PAG0402")]
    [TestCase("a : height > 3 ::- null;\na : «6 < height && width > 1» ::- null;",
        "PAG0403: this guard is never reached: the rule of 'a' on line 1")]
    [TestCase("a : width >= depth ::- null; a : «depth < width» ::- null;", "PAG0403")]
    [TestCase(
        "a : width < 4 ::- null; a : width > 4 ::- null; a : «width != 4» ::- null;", "PAG0403: this rule is never reached")]
    [TestCase("a : width <= 4 ::- null; a : width >= 5 ::- null; «a» ::- null;", "PAG0403")]
    [TestCase("a : occ(all) != none ::- null; a : «occ(all) == full» ::- null;", "PAG0403")]
    [TestCase("a : visible(street) ::- null; a : !visible(street) ::- null; «a» ::- null;", "PAG0403")]
    [TestCase("a ::- null; post «a» -> null;", "PAG0403")]
    [TestCase("a : height > 6 ::- null; a : height > 3 ::- null; a ::- null;", "")]
    [TestCase("a ::- null; a : height > 3 ::- null; a : height > 3 ::- null;", "")]
    [TestCase("k := 1; a : k > 2 && k < 3 ::- null;", "")]
    [TestCase("a : index == 0 || ground < -3 ::- null; a : ground < 0 ::- null;", "")]
    [TestCase("a : Random(1..9) < 5 ::- null; a : Random(1..9) < 3 ::- null;", "")]
    [TestCase("k := \"x\"; a : k == \"x\" ::- null; a : k == \"y\" ::- null; a ::- null;", "")]
    [TestCase("a : width > 3 ::- null; post a -> null;", "")]
    public void GuardsThatAreNeverReached(string text, string message) => Expect(text, message);

    [TestCase("wood := \"oak\"; a ::- with(«wod» = \"pine\") Set(\"planks-{wood}-ud\");",
        "PAG0404: no rule reads the attribute 'wod'; did you mean 'wood'?")]
    [TestCase("wood := \"oak\"; deck := \"planks-{wood}-ud\"; a ::- with(«wood» = \"pine\") Set(deck);",
        "the header does, but only once")]
    [TestCase("a ::- with(n = 1) { null : n | null };", "")]
    [TestCase("a ::- with(n = 1) margin y [n] { [edge] null };", "")]
    [TestCase("a ::- with(wood = \"pine\") invoke(\"gbbg:well\");", "")]
    public void AttributesThatNothingReads(string text, string message) => Expect(text, message);

    [TestCase("a ::- «Set(\"coblestone-granite\")»;",
        "PAG0405: there is no block 'game:coblestone-granite'; did you mean 'game:cobblestone-granite'?")]
    [TestCase("wood := \"oak\"; a ::- Set(«\"plnks-{wood}-ud\"»);", "did you mean 'game:planks-oak-ud'?")]
    [TestCase("wood := «\"oka\"»; a ::- Set(\"planks-{wood}-ud\") Set(\"log-placed-{wood}-ud\");",
        "did you mean 'game:planks-oak-ud'?")]
    [TestCase(
        "wood := \"oak\"; a ::- b with(wood = «\"pien\"») b; b ::- c; c ::- Set(\"planks-{wood}-ud\");", "'game:planks-pien-ud'")]
    [TestCase("w := Random(\"oak\", «\"brich\"»); deck := \"planks-{w}-ud\"; a ::- Set(deck);", "'game:planks-brich-ud'")]
    [TestCase("a ::- put(\"glass-plain\") put(«\"glas-plain\"»); put(code) ::- Set(code);", "'game:glas-plain'")]
    [TestCase("a ::- row(put); row(s) ::- s(«\"glas-plain\"»); put(code) ::- Set(code);", "'game:glas-plain'")]
    [TestCase("a ::- Set(at(«[\"glass-plain\", \"glas-plain\"]», index));", "'game:glas-plain'")]
    [TestCase("a ::- Set(\"engine:CobbleStone\") Set(\"othermod:thing\") Set(\"air\");", "")]
    [TestCase("a ::- { with(m = \"oak\") b } with(m = \"chalk\") c; b ::- Set(\"planks-{m}-ud\"); c ::- Set(\"rock-{m}\");", "")]
    [TestCase("t := Random(\"white\", \"blue\"); a ::- Set(if(t == \"white\", \"plaster-plain\", \"daub-{t}-normal\"));", "")]
    [TestCase("m := \"none\"; a ::- with(m = \"oak\") Set(\"planks-{m}-ud\");", "")]
    [TestCase("a ::- b(\"glass-plain\"); b(c) : width > 1 ::- S(1, 1, 1) b(c); b(c) ::- Set(c);", "")]
    public void MisspeltBlocks(string text, string message) => Expect(text, message);

    [Test]
    public void ARenamedBlockGetsItsNewName() =>
        Expect("a ::- «Set(\"lantern-up\")»;", "PAG0406: the game has renamed 'game:lantern-up' to 'game:lantern-large-up'");

    [Test]
    public void AServersListJudgesOtherModsToo()
    {
        KnownBlocks list = KnownBlocks.Read(new SourceText("list", "game:glass-plain\nmine:brick-red"), [])!;
        IEnumerable<string> advice =
            Adviser.Advise(Pag.Load("""a ::- Set("mine:brick-red") Set("mine:brick-rde") Set("rock-chalk");"""), list)
            .Select(problem => problem.Message);
        Assert.That(advice, Is.EqualTo(new[]
        {
            "there is no block 'mine:brick-rde'; did you mean 'mine:brick-red'?", "there is no block 'game:rock-chalk'",
        }));
    }

    [Test]
    public void OfAnImportOnlyWhatIsUsedIsJudged()
    {
        AssetSet assets = Repo.ShippedAssets();
        assets.Add(Asset.FromBytes("mine", GrammarLibrary.Folder + "parts/p.pag", Encoding.UTF8.GetBytes("""
            used ::- with(hook = 1) Set("glas-plain");
            spare ::- Set("rokc-chalk");
            """)));
        var library = GrammarLibrary.Load(assets);
        static IEnumerable<string> Summary(Compilation compiled) =>
            Adviser.Advise(compiled.Grammar!).Select(problem => $"{problem.Code} on line {problem.Location.Line}");

        Assert.That(Summary(library.Compile(new SourceText("a", "import \"mine:parts/p\"; a ::- used;"))),
            Is.EqualTo(new[] { "PAG0405 on line 1" }));
        Assert.That(
            Summary(library.CompilationOf("mine:parts/p")!), Is.EqualTo(new[] { "PAG0405 on line 1", "PAG0405 on line 2" }));
    }

    [Test]
    public void TheDefaultBlocksOfALotGridAreNotTheAuthorsRules() =>
        Expect("Axiom width: 1 depth: 1 height: 5 Grammar 1: lot -> door 2: door : Scope.sx > 0 -> window", "");

    private static void Expect(string marked, string message)
    {
        IReadOnlyList<Diagnostic> advice = Adviser.Advise(Pag.Load(marked.Replace("«", "").Replace("»", "")));
        int start = marked.IndexOf('«'), end = marked.IndexOf('»') - 1;
        Assert.That(advice.Select(problem => problem.Location.Span),
            Is.EqualTo(start < 0 ? [] : new[] { TextSpan.Between(start, end) }), string.Join('\n', advice));
        Assert.That(advice.Select(problem => problem.Headline), Is.All.Contain(": warning ").And.All.Contain(message));
    }
}

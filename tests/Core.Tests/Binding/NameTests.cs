using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Tests.Derivation;
using GBBG.Core.Tests.Settlements;

namespace GBBG.Core.Tests.Binding;

/// <summary>Private names, dotted names, and the words that give way to a grammar's own.</summary>
internal sealed class NameTests
{
    private const string Part = """
        private gap := 1; private inner ::- take(left = gap) Set("x:p"); outer ::- inner;
        widened ::- with(gap = 2) inner; apply(what) ::- what;
        """;

    [TestCase("gap := 3; a ::- inner outer; inner ::- take(left = gap) Set(\"x:m\");", "pmm")]
    [TestCase("a ::- with(gap = 3) outer;", "p")]
    [TestCase("a ::- widened;", "pp")]
    [TestCase("private a ::- apply(inner); private inner : width > 9 ::- null; inner ::- Set(\"x:m\");", "mmmm")]
    [TestCase("a ::- outer take(2); take(n) ::- T(n, 0, 0) S(1, 1, 1) Set(\"x:t\");", "p.t")]
    public void A_files_names_are_its_own(string main, string row) => Assert.That(Row(Part, main), Is.EqualTo(row));

    [TestCase("a ::- inner;")]
    [TestCase("a ::- S(gap, 1, 1) outer;")]
    public void A_private_name_is_explained(string main) =>
        Assert.That(Load(Part, main).Diagnostics.Single().Message, Does.EndWith("is private to t:parts/p"));

    [TestCase("", "a ::- chisel { T(1, 0, 0) b }; chisel ::- b;", "bb")]
    [TestCase("", "a ::- row(b); row(chisel) ::- chisel { T(1, 0, 0) b };", "bb")]
    [TestCase("chisel ::- null;", "a ::- repeat x [1] chisel { b };", "b")]
    [TestCase("skip(n) ::- null;", "a ::- repeat x [1] skip(1) b;", "b")]
    [TestCase("", "a ::- Beam(1) Decor(2); Beam(n) ::- T(n, 0, 0) b; Decor(n) ::- Beam(n);", ".bb")]
    [TestCase("", "odd := 2; a ::- private; private ::- T(odd, 0, 0) b;", "..b")]
    [TestCase("", "n.m := \"b\"; a ::- S(Scope.width - 2, 1, 1) p.q; p.q ::- Set(\"x:{n.m}\");", "bb")]
    public void A_word_of_the_language_gives_way(string part, string main, string row) =>
        Assert.That(Row(part, main + " b ::- S(1, 1, 1) Set(\"x:b\");"), Is.EqualTo(row));

    private static Compilation Load(string part, string main) => Country.With(
        ("t:worldgen/grammars/parts/p.pag", part), ("t:worldgen/grammars/m.pag", "import \"parts/p\"; " + main))
        .Grammars.CompilationOf("t:m");

    // No caller reaches a private attribute.
    private static string Row(string part, string main) => Pag.Cells(Builder.Build(Load(part, main).Grammar,
        new BuildRequest(new Int3(4, 1, 1))
        {
            Attributes = main.Contains("gap :=") ? null : new Dictionary<string, Value> { ["gap"] = 4.0 },
        })).Plan();
}

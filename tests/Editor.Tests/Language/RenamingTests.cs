using GBBG.Cli.Editing.Inspector;
using GBBG.Cli.Language;
using GBBG.Core.Binding;
using GBBG.Core.Text;

namespace GBBG.Editor.Tests.Language;

internal sealed class RenamingTests
{
    // Each `@` is a use of the name, which must change, and each `top` is a word that must not.
    [TestCase("#start := @; shape @ size(1, 1, 1); ^@ ::- split { [top] @ } take(top) @; post @ -> null; // top")]
    [TestCase("#start := \"@\"; a : occ(\"@\", top) == none && visible(@) ::- b(@) Set(\"top\"); b(p) ::- p; ^@ ::- null;")]
    [TestCase("^@ := 2; b := @ + 1; a : @ > 1 ::- with(@ = @) take(top = @) Set(\"a\\\\-{@}\") repeat x { [@] top }; top ::- null;")]
    [TestCase("a(^@) : @ > 1 ::- T(@, 0, 0) skip(top); b(top) ::- top; top ::- null;")]
    [TestCase("a ::- @; b(top) ::- top c(top); c(x) ::- x; ^@ ::- null;")]
    [TestCase("top := 1; a ::- c(@) T(top, 0, 0); c(x) ::- x; ^@ ::- null;")]
    [TestCase("a ::- divide x { [1 @ [2] @ ) @;\nb ::- split { [top] @ ;\nc ::- d(@ @;\n^@ ::- null;")]
    [TestCase("a ::- T(@, ) Set(\"{@}\" ;\n^@ := 1;")]
    public void Every_use_is_renamed_and_no_other_word(string text) =>
        Assert.That(Renamed(text.Replace("@", "top")), Is.EqualTo([text.Replace("^", "").Replace("@", "fresh")]));

    [Test]
    public void A_part_s_rule_is_renamed_in_all_that_import_it_but_not_in_a_stranger() => Assert.That(
        Renamed(
            "import \"parts/p\"; a ::- ^wall;", ("parts/p", "wall ::- null;"), ("b", "import \"parts/p\"; b ::- null; wall ::- b;"),
            ("c", "c ::- wall; wall ::- null;"), ("d", "import \"parts/p\"; d ::- wall; private wall ::- null;")),
        Is.EquivalentTo(["import \"parts/p\"; a ::- fresh;", "fresh ::- null;", "import \"parts/p\"; b ::- null; fresh ::- b;"]));

    [Test]
    public void A_rule_that_a_part_calls_is_renamed_in_each_building_that_supplies_it() => Assert.That(
        Renamed(
            "import \"parts/p\"; a ::- frame; ^fill ::- null;", ("parts/p", "frame ::- fill;"),
            ("b", "import \"parts/p\"; b ::- frame; fill ::- null;")),
        Has.Length.EqualTo(3).And.None.Contains("fill"));

    [TestCase("a ::- ^b; b ::- null;", "a", "'a' is taken: see line 1")]
    [TestCase("a(n) ::- ^b; b ::- null;", "n", "'n' is taken")]
    [TestCase("import \"gbbg:parts/house\"; ^a ::- null;", "window", "'window' is taken")]
    [TestCase("^a ::- null;", "Divide", "a word of the language")]
    [TestCase("^a ::- null;", "two words", "is no name")]
    [TestCase("^a ::- null;", "", "is no name")]
    [TestCase("^a := 1; b ::- null;", "rock", "built-in")]
    [TestCase("a ::- Set(\"rock-{^rock}\");", "stone", "is built in")]
    [TestCase("import \"gbbg:parts/house\"; a ::- null; ^window ::- null;", "hole", "not one of your files")]
    [TestCase("a ::- ^Set(\"air\");", "Put", "Only a rule")]
    public void A_rename_that_would_change_the_meaning_is_refused(string text, string name, string reason)
    {
        (Document document, int position) = Texts.Open(text);

        Assert.That(Assert.Throws<RenameException>(() => Renaming.Places(document, position, name)).Message, Does.Contain(reason));
    }

    // The binder is the judge: a use that is missed or wrongly taken leaves a name unknown.
    [TestCase("cottage")]
    [TestCase("chapel")]
    [TestCase("sites/keep")]
    public void A_shipped_grammar_still_compiles_with_all_its_own_names_changed(string name)
    {
        string text = Texts.Library.Find(name).Source.Text.Replace("import \"parts/", "import \"gbbg:sites/parts/");
        (Document document, _) = Texts.Open(text);
        HashSet<Meaning> foreign =
            [.. document.Module.Imports.SelectMany(document.Names.MentionsIn).Select(mention => mention.Meaning)];
        List<Mention> own = [.. document.Names.MentionsIn(document.Module).GroupBy(mention => mention.Meaning)
            .Where(uses => uses.Any(use => use.Declares) && !foreign.Contains(uses.Key)).SelectMany(uses => uses)];

        Compilation renamed = Texts.Library.Compile(
            new SourceText("", TextEdit.Apply(text, own.Select(use => TextEdit.Replace(use.Span, use.Text + "_2")))), "mine:main");

        Assert.That(own, Has.Count.GreaterThan(30));
        Assert.That(renamed.Diagnostics.Select(problem => problem.Headline), Is.Empty);
    }

    [TestCase("import \"gbbg:parts/house\"; a ::- form.ar^ch(\"round\", ;", "forms.pag")]
    [TestCase("import \"gbbg:parts/house\"; a ::- null; win^dow ::- null;", "windows.pag")]
    [TestCase("import \"gbbg:parts/house\"; a ::- win^dow; window ::- null;", "main")]
    [TestCase("import \"gbbg:parts/ho^use\";", "house.pag")]
    [TestCase("a ::- invoke(\"cot^tage\");", "cottage.pag")]
    [TestCase("a ::- with(n = 1) T(^n, 0, 0) null;", "main")]
    public void A_name_leads_to_where_it_is_declared(string text, string file)
    {
        (Document document, int position) = Texts.Open(text);

        Assert.That(document.DefinitionAt(position).Select(at => at.Source.Name), Is.Not.Empty.And.All.EndWith(file));
    }

    private static string[] Renamed(string text, params (string, string)[] others)
    {
        (Document document, int position) = Texts.Open(text, others);
        return [.. Renaming.Places(document, position, "fresh").GroupBy(use => use.Module.Uri).Select(uses =>
            TextEdit.Apply(uses.First().Module.Source.Text, uses.Select(use => TextEdit.Replace(use.Span, "fresh"))))];
    }
}

using GBBG.Cli.Editing;
using GBBG.Cli.Editing.Inspector;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Editor.Tests;

internal sealed class InspectorTests
{
    private static readonly Lazy<GrammarLibrary> Library = new(() => GrammarLibrary.Load(Repo.ShippedAssets()));
    private static readonly string[] RuleTypes = [.. Templates.Steps.Select(step => step.Name)];

    // A path has a digit for each level: the alternative, its step, that step's arm, the arm's alternative, and so on.
    [TestCase("a ::- T(1,  2 /* up */, 3) b;", "00", "y", "-1", "a ::- T(1,  -1 /* up */, 3) b;")]
    [TestCase("a ::- T(1, 2, 3) b;", "00", "space", "world", "a ::- T(world, 1, 2, 3) b;")]
    [TestCase("a ::- T(world, 1, 2, 3) b;", "00", "space", "local", "a ::- T(1, 2, 3) b;")]
    [TestCase("a ::- T(0, 0, 0) b;", "00", "operation", "S", "a ::- S(1r, 1r, 1r) b;")]
    [TestCase("a ::- divide y { [1]   b /* c */ [1r] c };", "00", "axis", "-x", "a ::- divide -x { [1]   b /* c */ [1r] c };")]
    [TestCase("a ::- divide y { [1] b [1r] c };", "001", "size", "50%", "a ::- divide y { [1] b [50%] c };")]
    [TestCase("a ::- divide y {\n  [1] b // low\n};", "00", "add part", "", "a ::- divide y {\n  [1] b // low\n  [1r] null\n};")]
    [TestCase("a ::- divide y { [1] b /* c */ [2] c };", "000", "move down", "", "a ::- divide y { [2] c [1] b /* c */ };")]
    [TestCase("a ::- divide y {\n  // low\n  [1] b // one\n  [2] c  // two\n};", "001", "move up", "",
        "a ::- divide y {\n  [2] c  // two\n  // low\n  [1] b // one\n};")]
    [TestCase("a ::- divide y { [1] b // one\n  // high\n  [2] c };", "000", "move down", "",
        "a ::- divide y {\n  // high\n  [2] c\n  [1] b // one\n};")]
    [TestCase("a ::- divide y {\n  [1] b c // both\n};", "00001", "move up", "", "a ::- divide y {\n  [1] c b // both\n};")]
    [TestCase("a ::- take(top, x = (1 + 2)) b;", "00", "amount 2", "", "a ::- take(top, x) b;")]
    [TestCase("a ::- take(top) b;", "00", "amount 1", "50%", "a ::- take(top = 50%) b;")]
    [TestCase("a ::- take(top = 2) b;", "00", "side 1", "left", "a ::- take(left = 2) b;")]
    [TestCase("a ::- take(front) b;", "00", "add side", "", "a ::- take(front, back) b;")]
    [TestCase("a ::- skip(top, x = 2) b;", "00", "remove last side", "", "a ::- skip(top) b;")]
    [TestCase("a ::- Mark(\"pen\");", "00", "role", "home", "a ::- Mark(\"home\");")]
    [TestCase("a ::- Beam(\"x\", from = [0, 0, 0], to = p);", "00", "from", "", "a ::- Beam(\"x\", to = p);")]
    [TestCase("a ::- Decor(\"x\");", "00", "face", "top", "a ::- Decor(\"x\", top);")]
    [TestCase("a ::- chisel { b };", "00000", "successor", "c", "a ::- chisel { c };")]
    [TestCase("a ::- b;", "", "make private", "", "private a ::- b;")]
    [TestCase("a ::- b; private a ::- c;", "", "make public", "", "a ::- b; a ::- c;")]
    [TestCase("private n := 1;", "", "make public", "", "n := 1;")]
    [TestCase("a ::- repeat x [3] b;", "00", "align", "center", "a ::- repeat x center [3] b;")]
    [TestCase("a ::- repeat x [3] b;", "00", "add part", "", "a ::- repeat x { [3] b [1] null };")]
    [TestCase("a ::- repeat x { [3] b };", "000", "size", "", "a ::- repeat x { b };")]
    [TestCase("a ::- grid y [~3, ~4] b;", "00", "z size", "2", "a ::- grid y [~3, 2] b;")]
    [TestCase("a ::- grid y [~3, ~4] b;", "000", "add alternative", "", "a ::- grid y [~3, ~4] { b | null };")]
    [TestCase("a ::- margin y [2] { [edge] b };", "00", "corners", "outward", "a ::- margin y [2] outward { [edge] b };")]
    [TestCase("a ::- split { [walls] b };", "000", "part", "top", "a ::- split { [top] b };")]
    [TestCase("a ::- split { [walls] b };", "00", "up", "x", "a ::- split x { [walls] b };")]
    [TestCase("a ::- b | c; // two", "1", "weight", "3", "a ::- b | c : 3; // two")]
    [TestCase("a ::- b : 2 /* or */ | c;", "1", "remove", "", "a ::- b : 2 /* or */;")]
    [TestCase("a(n) ::- b;", "", "guard", "n > 2", "a(n) : n > 2 ::- b;")]
    [TestCase("a : (width > 2) ::- b;", "", "guard", "", "a ::- b;")]
    [TestCase("a ::- b;", "0", "add step", "scope", "a ::- T(0, 0, 0) b;")]
    [TestCase("a ::- Set(\"x\", loot = \"y\");", "00", "block", "air", "a ::- Set(\"air\", loot = \"y\");")]
    [TestCase("a ::- Set(\"x\") : 2 | b;", "00", "block", "", "a ::- null : 2 | b;")]
    public void A_change_edits_only_its_own_span(string before, string path, string control, string value, string after)
    {
        const string Above = "// Stays.\nfirst   ::-   a;\n\n", Below = "\n/* So does this. */\n";

        Assert.That(Change(Above + before + Below, 1, path, control, value), Is.EqualTo(Above + after + Below));
    }

    [TestCase("00", "successor", "b; c ::- d")]
    [TestCase("00", "successor", "{")]
    [TestCase("0", "weight", "1 // rest")]
    [TestCase("", "symbol", "")]
    [TestCase("09", "successor", "c")]
    public void A_value_that_would_break_or_leave_its_field_is_refused(string path, string control, string value) =>
        Assert.That(() => Change("a ::- b\n  | c;", 0, path, control, value), Throws.TypeOf<EditorException>());

    [TestCase("a ::- b : 3 | c : 1;", new[] { 0.75, 0.25 })]
    [TestCase("a ::- b : 0.5 | c | d;", new[] { 0.5, 0.25, 0.25 })]
    [TestCase("a ::- b : 3 | c;", new[] { 0.75, 0.25 })]
    [TestCase("a ::- b : 1/2; a ::- c : 1.5; a : width > 2 ::- d;", new[] { 0.25 })]
    [TestCase("a ::- b : width | c;", new[] { double.NaN, double.NaN })]
    public void Chances_are_normalised_as_the_language_does(string text, double[] chances) =>
        Assert.That(
            new RuleEdits(text).Form(0).Children.Select(alternative => alternative.Chance ?? double.NaN), Is.EqualTo(chances));

    [Test]
    public void A_new_rule_of_every_type_builds_as_it_stands([ValueSource(nameof(RuleTypes))] string type, [Values] bool isPost)
    {
        const string Start = "start ::- a;";
        string text = TextEdit.Apply(Start, new RuleEdits(Start).AddRule("a", type, isPost).Edits);

        Compilation compilation = Library.Value.Compile(new SourceText("new.pag", text));

        Assert.That(compilation.Diagnostics.Where(problem => problem.IsError), Is.Empty);
        Assert.That(() => Builder.Build(compilation.Grammar, new BuildRequest(new Int3(9, 8, 7))), Throws.Nothing);
        Assert.That(Templates.TypeOf((RuleSyntax)compilation.Grammar.Files[^1].Declarations[1]), Is.EqualTo(type));
    }

    [TestCase("solid", 6 * 2 * 5)]
    [TestCase("flat", 6 * 2)]
    [TestCase("empty", 0)]
    public void A_new_shape_repeats_at_its_preferred_size(string form, int blocks)
    {
        const string Start = "row ::- repeat x { tile };";
        string text = TextEdit.Apply(Start, new RuleEdits(Start).AddShape("tile", form, new Int3(3, 2, 4)).Edits);
        var request = new BuildRequest(new Int3(6, 2, 5)) { Trace = new DerivationTrace() };

        long built = Builder.Build(Library.Value.Compile(new SourceText("new.pag", text)).Grammar, request)
            .Boxes.Sum(box => box.Box.Volume);

        Assert.That((built, request.Trace.Shapes.Count(shape => shape.Symbol == "tile")), Is.EqualTo((blocks, 2)));
    }

    [Test]
    public void Duplicating_and_deleting_leave_the_neighbours_and_comments()
    {
        const string Text = "a ::- b; // first\n// second\na2 ::- c;\n";

        Assert.That(TextEdit.Apply(Text, new RuleEdits(Text).Duplicate(0).Edits),
            Is.EqualTo("a ::- b; // first\na3 ::- b;\n// second\na2 ::- c;\n"));
        Assert.That(TextEdit.Apply(Text, new RuleEdits(Text).Delete(1).Edits), Is.EqualTo("a ::- b; // first\n// second\n"));
    }

    [Test]
    public void Every_button_and_choice_of_every_shipped_rule_gives_valid_text()
    {
        IEnumerable<string> rules =
            from file in Directory.GetFiles(Repo.PathOf("grammars"), "*.pag", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
            let source = new SourceText(file, File.ReadAllText(file))
            from rule in Parser.Parse(source).Declarations.OfType<RuleSyntax>()
            select source.Slice(rule.Span);
        List<string> failures = [];
        int tried = 0;
        foreach (string rule in rules.Where(
            rule => Parser.Parse(new SourceText("", rule)) is { Diagnostics: [], Declarations: [_] }))
        {
            foreach (Control control in ControlsOf(new RuleEdits(rule).Form(0))
                .Where(control => control.Kind != ControlKind.Text))
            {
                string value = control.Options.Where(option => option != control.Value).ElementAtOrDefault(tried++ % 3);
                string edited = control.Kind == ControlKind.Button || value is not null
                    ? TextEdit.Apply(rule, control.Edits(value ?? ""))
                    : rule;
                if (Parser.Parse(new SourceText("", edited)) is not { Diagnostics: [], Declarations: [_] })
                {
                    failures.Add($"'{control.Name}' made\n{edited}\nof\n{rule}");
                }
            }
        }

        Assert.That(tried, Is.Positive);
        Assert.That(failures.Take(3), Is.Empty);
    }

    private static IEnumerable<Control> ControlsOf(FormNode node) => node.Controls.Concat(node.Children.SelectMany(ControlsOf));

    private static string Change(string text, int declaration, string path, string control, string value) =>
        TextEdit.Apply(
            text, new RuleEdits(text).Change(declaration, [.. path.Select(digit => digit - '0')], control, value).Edits);
}

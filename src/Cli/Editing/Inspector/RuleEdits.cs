using System.Net;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>Edits to a text, and where in the edited text the cursor belongs, if it should move.</summary>
internal sealed record EditResult(IReadOnlyList<TextEdit> Edits, int? Cursor = null);

/// <summary>All that the rule list and the inspector do to a text. An edit that would break the syntax is refused.</summary>
internal sealed class RuleEdits(string text, Imports imports)
{
    // The tree of an older spelling is a translation, whose spans do not hold what its nodes say.
    private readonly FileSyntax file = Parse(text) is { Dialect: Dialect.Pag } own
        ? own
        : throw new EditorException("A file in an older spelling is edited as text.");

    /// <summary>For edits that need nothing of other files.</summary>
    public RuleEdits(string text)
        : this(text, Imports.None)
    {
    }

    private IEnumerable<RuleSyntax> Rules => file.Declarations.OfType<RuleSyntax>();

    public HeaderForm Header() => new HeaderEdits(file, imports).Form();

    /// <summary>Gives a field or an attribute a value, or removes it for an empty one.</summary>
    public EditResult Set(string name, string value) =>
        Checked(new HeaderEdits(file, imports).Set(name.Trim(), value.Trim()), addedDeclarations: null);

    public FormNode Form(int declaration) => new FormBuilder(file).Build(At(declaration));

    /// <summary>Gives a control a value. The path lists which child to take at each level of the form.</summary>
    public EditResult Change(int declaration, IReadOnlyList<int> path, string name, string value)
    {
        FormNode? node = path.Aggregate(
            (FormNode?)Form(declaration), (parent, child) => parent?.Children.ElementAtOrDefault(child));
        Control control = node?.Controls.Find(candidate => candidate.Name == name) ?? throw Outdated();
        value = value.Trim();
        if (control.Kind is ControlKind.Choice or ControlKind.Menu && !control.Options.Contains(value))
        {
            throw new EditorException($"'{value}' is not one of {string.Join(", ", control.Options)}.");
        }

        if (control.Kind != ControlKind.Button && value == control.Value)
        {
            return new EditResult([]);
        }

        if (control.Kind != ControlKind.Button && value == "" && control.WhenEmpty is null)
        {
            throw new EditorException($"The {name} cannot be empty.");
        }

        TextEdit[] edits = control.Edits(value);
        EditResult result = Checked(edits, addedDeclarations: 0);
        return control.Kind != ControlKind.Button && edits.Any(OpensComment) ? throw Spills() : result;
    }

    /// <param name="reusesName">Without it, a symbol that is taken is refused.</param>
    public EditResult AddRule(string symbol, string type, bool isPost, bool reusesName = false)
    {
        RefuseTaken(symbol, isPost, reusesName);
        return Append(Templates.Rule(symbol, type, isPost), 1);
    }

    /// <param name="reusesName">Without it, a symbol that is taken is refused.</param>
    public EditResult AddShape(string symbol, string form, Int3 size, bool reusesName = false)
    {
        if (ShapeOf(symbol) is not null)
        {
            throw new EditorException($"There is a shape '{symbol}' already.");
        }

        if (Rules.Any(rule => rule.Symbol.Text == symbol))
        {
            return reusesName
                ? Append(Templates.Size(symbol, size), 1)
                : throw Taken($"'{symbol}' has a rule already. It would keep that, and only gain the preferred size.");
        }

        RefuseTaken(symbol, isPost: false, reusesName);
        return Append(Templates.Shape(symbol, form, size), 2);
    }

    /// <summary>Makes every shape of a symbol a prefab, in place of its size and its rules.</summary>
    public EditResult UsePrefab(string symbol, string uri, Int3 size)
    {
        RuleSyntax[] own = [.. Rules.Where(rule => rule.Symbol.Text == symbol)];
        RuleSyntax[] all = [.. own, .. imports.Rules.Select(each => each.Rule).Where(rule => rule.Symbol.Text == symbol)];
        if (all.Any(rule => rule.Parameters.Count > 0))
        {
            throw new EditorException($"'{symbol}' takes arguments, so a prefab cannot stand in for it. Copy the rule instead.");
        }

        // A post-process rule gets only the shapes that no production rule takes.
        string added = (own.Any(rule => rule.IsPrivate) ? "private " : "")
            + Templates.Prefab(symbol, uri, isPost: all.All(rule => rule.IsPost));
        string sized = Templates.Size(symbol, size);
        ShapeSyntax? shape = ShapeOf(symbol);
        TextEdit[] resizing = shape is null ? [] : [TextEdit.Replace(shape.Span, sized)];
        string statements = shape is null ? $"{sized}\n{added}" : added;
        if (own.OrderBy(rule => rule.IsPost).FirstOrDefault() is not { } first)
        {
            return Append(statements, shape is null ? 2 : 1, resizing);
        }

        IEnumerable<TextSpan> others = own.Where(rule => !ReferenceEquals(rule, first)).Select(rule => rule.Span);
        return Checked(
            [.. resizing, TextEdit.Replace(first.Span, statements), .. new SpanEditor(file.Source).RemoveAll(others)],
            (shape is null ? 2 : 1) - own.Length);
    }

    /// <summary>The copy has a symbol of its own, so that it changes nothing until it is used.</summary>
    public EditResult Duplicate(int declaration)
    {
        Declaration original = At(declaration);
        Name symbol = SymbolOf(original) ?? throw new EditorException("Only rules and shapes can be duplicated.");
        HashSet<string?> taken =
            [.. file.Declarations.Concat(imports.Rules.Select(each => each.Rule)).Select(other => SymbolOf(other)?.Text)];
        string name = Enumerable.Range(2, taken.Count + 1).Select(n => FormattableString.Invariant($"{symbol.Text}{n}"))
            .First(taken.Add);
        TextEdit edit = new SpanEditor(file.Source).AddLineAfter(
            original.Span, text[original.Span.Start..symbol.Span.Start] + name + text[symbol.Span.End..original.Span.End]);
        return Checked([edit], 1) with { Cursor = edit.From + 1 };
    }

    public EditResult Delete(int declaration) => new([new SpanEditor(file.Source).Remove(At(declaration).Span)]);

    public static Name? SymbolOf(Declaration declaration) => declaration switch
    {
        RuleSyntax rule => rule.Symbol,
        ShapeSyntax shape => shape.Symbol,
        _ => null,
    };

    private static FileSyntax Parse(string text) => Parser.Parse(new SourceText("", text));

    private static EditorException Outdated() => new("The text has changed there. Try again.", HttpStatusCode.Conflict);

    private static EditorException Taken(string message) => new(message, HttpStatusCode.Conflict);

    private static EditorException Spills() => new("That would change the text outside this field.");

    private ShapeSyntax? ShapeOf(string symbol) =>
        file.Declarations.OfType<ShapeSyntax>().FirstOrDefault(shape => shape.Symbol.Text == symbol);

    private void RefuseTaken(string symbol, bool isPost, bool reusesName)
    {
        string? Effect(IEnumerable<RuleSyntax> rules, string ofSameKind) =>
            rules.Where(rule => rule.Symbol.Text == symbol).ToList() switch
            {
                [] => null,
                var named when named.Exists(rule => rule.IsPost == isPost) => ofSameKind,
                _ => isPost ? "would get only the shapes that it leaves" : "would take its shapes",
            };

        if (reusesName)
        {
            return;
        }

        if (Effect(Rules, "would be a random alternative to it, unless their guards differ") is { } effect)
        {
            throw Taken($"'{symbol}' has a rule already. The new one {effect}.");
        }

        if (Effect(imports.Rules.Select(each => each.Rule), "would replace it, in the imported rules too") is { } hiding)
        {
            string home = imports.Rules.Last(each => each.Rule.Symbol.Text == symbol).File.Source.Name;
            throw Taken($"'{symbol}' has a rule in {home}. The new one {hiding}.");
        }
    }

    private Declaration At(int index) => file.Declarations.ElementAtOrDefault(index) ?? throw Outdated();

    private EditResult Append(string statements, int count, params TextEdit[] others)
    {
        // A variant's first rule would become its start, and the building would be gone.
        if (imports.Start is { } start && !Rules.Any()
            && !file.Declarations.Any(declaration => declaration is FieldSyntax { Name.Lower: "start" }))
        {
            others = [.. others, new HeaderEdits(file, imports).Insert($"#start := {start};", isField: true)];
            count++;
        }

        string gap = text.Length == 0 || text.EndsWith('\n') ? "" : "\n";
        return Checked([.. others, TextEdit.At(text.Length, $"{gap}{statements}\n")], count) with
        {
            Cursor = TextEdit.Apply(text, others).Length + gap.Length,
        };
    }

    /// <param name="addedDeclarations">Null if the edits were made of checked values.</param>
    private EditResult Checked(TextEdit[] edits, int? addedDeclarations)
    {
        FileSyntax edited = Parse(TextEdit.Apply(text, edits));
        List<Diagnostic> before = [.. file.Diagnostics.Where(problem => problem.IsError)],
            after = [.. edited.Diagnostics.Where(problem => problem.IsError)];
        if (after.Count > before.Count)
        {
            throw new EditorException(
                (after.Find(problem => !before.Exists(old => old.Message == problem.Message)) ?? after[0]).Message);
        }

        // A comment or a semicolon typed into a field would change text outside it.
        bool spills = before.Count == 0 && addedDeclarations is { } added
            && edited.Declarations.Count != file.Declarations.Count + added;
        return spills ? throw Spills() : new EditResult([.. edits.OrderBy(edit => edit.From)]);
    }

    private bool OpensComment(TextEdit edit) => !text.Contains(edit.Insert, StringComparison.Ordinal)
        && edit.Insert.Split('\n')[^1].Split('"').Where((_, i) => i % 2 == 0)
            .Any(code => code.Contains("//", StringComparison.Ordinal));
}

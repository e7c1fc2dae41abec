using System.Text.RegularExpressions;
using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>A field or an attribute.</summary>
/// <param name="Name">A field's has its <c>#</c>.</param>
/// <param name="Value">As the text has it; empty if it has none.</param>
/// <param name="Inherited">What holds without one.</param>
/// <param name="From">The file that <paramref name="Inherited"/> comes from.</param>
/// <param name="Options">Values to suggest.</param>
internal sealed record Setting(string Name, string Value, string? Inherited, string? From, IReadOnlyList<string> Options);

internal sealed record HeaderForm(IReadOnlyList<Setting> Fields, IReadOnlyList<Setting> Attributes);

/// <summary>Shows, adds, changes and removes a text's fields and attributes by their names.</summary>
internal sealed partial class HeaderEdits(FileSyntax file, Imports imports)
{
    private static readonly string[] Sides = ["#width", "#height", "#depth"];
    private static readonly string[] Types = ["dwelling", "workshop", "farm", "fixture", "defence", "monument"];

    // What the view builds when a grammar has no sizes, so that giving one side leaves the others as they are seen.
    private static readonly SizeRange UsualSize = new(new Int3(9, 8, 7), new Int3(9, 8, 7));

    private readonly SpanEditor text = new(file.Source);

    private Header? Inherited => imports.IsVariant ? imports.Basis?.Header : null;

    private IEnumerable<RuleSyntax> OwnRules => file.Declarations.OfType<RuleSyntax>();

    private IEnumerable<RuleSyntax> Rules => OwnRules.Concat(imports.Rules.Select(each => each.Rule));

    public HeaderForm Form()
    {
        Setting[] known =
        [
            Field("#start", OwnRules.OrderBy(rule => rule.IsPost).FirstOrDefault()?.Symbol.Text ?? imports.Start, Starts()),
            Field("#type", Inherited?.Type, Types),
            .. Sides.Select((side, axis) => Field(side, Inherited?.Sizes is { } sizes ? RangeOf(sizes, axis) : null, [])),
            Field("#cellar", Inherited?.Fields.GetValueOrDefault("cellar"), []),
        ];
        IEnumerable<Setting> others = file.Declarations.OfType<FieldSyntax>().Select(field => Field(NameOf(field)!, null, []));
        return new HeaderForm([.. known.Concat(others).DistinctBy(field => field.Name)], Attributes());
    }

    /// <summary>An empty value removes the declaration.</summary>
    public TextEdit[] Set(string name, string value)
    {
        Templates.Checked(name.StartsWith('#') ? name[1..] : name);
        if (value == "")
        {
            // The sizes stand all three or not at all.
            string[] names = Sides.Contains(name) ? Sides : [name];
            return text.RemoveAll(file.Declarations.Where(each => names.Contains(NameOf(each))).Select(each => each.Span));
        }

        value = name.StartsWith('#') || !IsMeantAsText(value) ? value : $"\"{value}\"";
        Check(name, value);
        if (ValueOf(name) is { } old)
        {
            return [TextEdit.Replace(old, value)];
        }

        SizeRange sizes = Inherited?.Sizes ?? UsualSize;
        IEnumerable<string> lines = !Sides.Contains(name) ? [$"{name} := {value};"] : Sides.Index()
            .Where(side => ValueOf(side.Item) is null)
            .Select(side => $"{side.Item} := {(side.Item == name ? value : RangeOf(sizes, side.Index))};");
        return [Insert(string.Join('\n', lines), isField: name.StartsWith('#'))];
    }

    /// <summary>Fields go with the fields, and attributes with the attributes, below the imports.</summary>
    public TextEdit Insert(string lines, bool isField)
    {
        Declaration? last = isField
            ? file.Declarations.LastOrDefault(each => each is FieldSyntax)
            : file.Declarations.LastOrDefault(each => each is AttributeSyntax)
                ?? file.Declarations.LastOrDefault(each => each is FieldSyntax or ImportSyntax);
        return last is not null ? text.AddLineAfter(last.Span, lines)
            : file.Declarations is [Declaration first, ..] ? TextEdit.At(text.AboveComments(first.Span.Start), lines + "\n")
            : TextEdit.At(0, lines + "\n");
    }

    private static string? NameOf(Declaration declaration) => declaration switch
    {
        FieldSyntax field => "#" + field.Name.Lower,
        AttributeSyntax attribute => attribute.Name.Text,
        _ => null,
    };

    private static string RangeOf(SizeRange sizes, int axis)
    {
        (int low, int high) = axis switch
        {
            0 => (sizes.Min.X, sizes.Max.X),
            1 => (sizes.Min.Y, sizes.Max.Y),
            _ => (sizes.Min.Z, sizes.Max.Z),
        };
        return low == high ? FormattableString.Invariant($"{low}") : FormattableString.Invariant($"{low}..{high}");
    }

    [GeneratedRegex(@"^([A-Za-z][\w.]*)([-:][\w{}]+)*$")]
    private static partial Regex BareWord();

    private string[] Starts() => [.. Rules.Where(rule => rule.Parameters.Count == 0).Select(rule => rule.Symbol.Text).Distinct()];

    private Setting Field(string name, string? inherited, IReadOnlyList<string> options) =>
        new(name, Written(name), inherited, null, options);

    // The text's own come first.
    private List<Setting> Attributes()
    {
        IEnumerable<Setting> imported = imports.Attributes.Select(each => new Setting(
            each.Attribute.Name.Text, "", each.File.Source.Slice(each.Attribute.Value.Span), each.File.Source.Name, []));
        IEnumerable<Setting> builtIn = (imports.Basis?.Attributes ?? []).Where(attribute => attribute.IsBuiltIn)
            .Select(attribute => new Setting(attribute.Name, "", attribute.Constant?.ToString(), null, []));
        List<Setting> inherited = [.. imported, .. builtIn];
        IEnumerable<Setting> own = file.Declarations.OfType<AttributeSyntax>().Select(attribute =>
            (inherited.Find(other => other.Name == attribute.Name.Text && !attribute.IsPrivate)
                ?? new Setting(attribute.Name.Text, "", null, null, [])) with
            { Value = Written(attribute.Name.Text) });
        return [.. own.Concat(inherited).DistinctBy(attribute => attribute.Name)];
    }

    private string Written(string name) => ValueOf(name) is { } span ? text[span] : "";

    private TextSpan? ValueOf(string name) => file.Declarations.FirstOrDefault(each => NameOf(each) == name) switch
    {
        FieldSyntax field => text.Parenthesised(field.Value.Span),
        AttributeSyntax attribute => text.Parenthesised(attribute.Value.Span),
        _ => null,
    };

    // Someone who fills in a form writes pine, not "pine". A word that names nothing can only be meant so.
    private bool IsMeantAsText(string value) => BareWord().Match(value) is { Success: true, Groups: [_, { Value: var word }, ..] }
        && word.ToLowerInvariant() is not ("true" or "false")
        && !Attributes().Exists(attribute => attribute.Name == word);

    private void Check(string name, string value)
    {
        // On one line, so that a comment or a semicolon in the value shows in the number of statements.
        string[] names = Sides.Contains(name) ? Sides : [name];
        string statements = string.Concat(names.Select(each => $"{each} := {value}; "));
        FileSyntax trial = Parser.Parse(new SourceText("", statements + "a := 1;"));
        var problems = new ProblemList();
        problems.AddRange(trial.Diagnostics);
        Header.Read(trial, problems);

        // A warning about the name is no fault of the new value.
        if (problems.Sorted().FirstOrDefault(each => each.IsError || each.Location.Span.Start > name.Length) is { } fault)
        {
            throw new EditorException(fault.Message);
        }

        if (trial.Declarations.Count != names.Length + 1)
        {
            throw new EditorException("That would change the text outside this field.");
        }

        if (name == "#start" && !Starts().Contains(value))
        {
            throw new EditorException($"There is no rule '{value}' that takes no arguments.");
        }
    }
}

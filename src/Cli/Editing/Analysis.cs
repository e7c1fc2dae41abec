using GBBG.Cli.Editing.Inspector;
using GBBG.Core.Advice;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing;

internal enum DeclarationKind { Rule, Post, Shape, Header }

/// <param name="Type">A rule's type, or what else the declaration is.</param>
internal sealed record DeclarationInfo(DeclarationKind Kind, string Name, string Type, string? Guard, int From, int To);

internal sealed record SymbolInfo(string Name, Place Place, bool IsGeneric);

/// <param name="Value">The default: its value if that is fixed, else its text.</param>
/// <param name="Options">Values to suggest.</param>
internal sealed record AttributeControl(string Name, ValueKind Kind, string Value, IReadOnlyList<string> Options);

/// <summary>What the page knows about a text. Symbols and attributes are null while it has errors.</summary>
/// <param name="IsOlder">It is in an older spelling, which only typing can edit.</param>
internal sealed record Analysis(
    IReadOnlyList<Problem> Problems, IReadOnlyList<DeclarationInfo> Declarations, bool IsOlder,
    IReadOnlyList<SymbolInfo>? Symbols, IReadOnlyList<AttributeControl>? Attributes)
{
    public static Analysis Of(Compiled compiled)
    {
        (Loaded content, FileSyntax file, (Grammar? grammar, IReadOnlyList<Diagnostic> diagnostics)) = compiled;
        return new Analysis(
            [.. diagnostics.Concat(grammar is null ? [] : Adviser.Advise(grammar)).Select(content.ProblemOf)],
            [.. file.Declarations.Select(declaration => Describe(declaration, file.Source)).OrderBy(declared => declared.From)],
            file.Dialect != Dialect.Pag,
            grammar?.Symbols.DistinctBy(symbol => symbol.Name)
                .Select(symbol => new SymbolInfo(
                    symbol.Name, content.PlaceOf(symbol.Rules[0].Location), symbol.Parameters.Length > 0))
                .ToList(),
            grammar is null ? null : ControlsOf(grammar));
    }

    private static DeclarationInfo Describe(Declaration declaration, SourceText source)
    {
        (DeclarationKind kind, string name, string type) = declaration switch
        {
            RuleSyntax rule =>
                (rule.IsPost ? DeclarationKind.Post : DeclarationKind.Rule, rule.Symbol.Text, Templates.TypeOf(rule)),
            ShapeSyntax shape => (DeclarationKind.Shape, shape.Symbol.Text, "shape"),
            AttributeSyntax attribute => (DeclarationKind.Header, attribute.Name.Text, "attribute"),
            FieldSyntax field => (DeclarationKind.Header, "#" + field.Name.Text, "field"),
            ImportSyntax import => (DeclarationKind.Header, import.Uri.Text, "import"),
            _ => (DeclarationKind.Header, "", ""),
        };
        string? guard = declaration is RuleSyntax { Guard: { } condition } ? source.Slice(condition.Span) : null;
        return new DeclarationInfo(kind, name, type, guard, declaration.Span.Start, declaration.Span.End);
    }

    // The file's own attributes come first, then those of its imports, then the built-in ones.
    private static List<AttributeControl> ControlsOf(Grammar grammar)
    {
        Dictionary<string, (SourceText Source, ExpressionSyntax Value)> written = [];
        foreach (FileSyntax file in grammar.Files)
        {
            foreach (AttributeSyntax attribute in file.Declarations.OfType<AttributeSyntax>())
            {
                written[attribute.Name.Text] = (file.Source, attribute.Value);
            }
        }

        ILookup<string?, ExpressionSyntax> compared = grammar.Files.SelectMany(file => file.Declarations).OfType<RuleSyntax>()
            .SelectMany(rule => rule.Guard?.AllExpressions() ?? []).OfType<BinaryExpression>()
            .ToLookup(test => (test.Left as NameExpression)?.Name, test => test.Right);
        return
        [
            .. from attribute in grammar.Attributes
               where attribute.Default is not null && !attribute.IsPrivate
               orderby attribute.IsBuiltIn, attribute.Location.Source != grammar.Source, attribute.Location.Source.Name,
                   attribute.Location.Span.Start
               let text = written.GetValueOrDefault(attribute.Name)
               select new AttributeControl(
                   attribute.Name, attribute.Type, attribute.Constant?.ToString() ?? text.Source.Slice(text.Value.Span),
                   OptionsOf(text.Value, compared[attribute.Name], name => written.GetValueOrDefault(name).Value)),
        ];
    }

    // The words that the default draws from, and those that guards compare the attribute with.
    private static List<string> OptionsOf(
        ExpressionSyntax? value, IEnumerable<ExpressionSyntax> compared, Func<string, ExpressionSyntax?> defaultOf)
    {
        IEnumerable<ExpressionSyntax> drawn = value?.AllExpressions().OfType<CallExpression>()
            .Where(call => call.Function.Lower == "random").SelectMany(call => call.Arguments) ?? [];
        IEnumerable<ExpressionSyntax> listed = drawn.SelectMany(argument => argument.AllExpressions()).OfType<NameExpression>()
            .SelectMany(name => defaultOf(name.Name)?.AllExpressions() ?? []).OfType<ListExpression>()
            .SelectMany(list => list.Items);
        return [.. drawn.Concat(listed).Concat(compared).OfType<StringExpression>().Select(text => text.Value).Distinct()];
    }
}

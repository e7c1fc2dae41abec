using GBBG.Cli.Editing.Inspector;
using GBBG.Cli.Language;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing;

/// <param name="Type">A rule's type, or what else the declaration is.</param>
internal sealed record DeclarationInfo(
    DeclarationKind Kind, string Name, string Type, string? Guard, int From, int To, int NameAt);

internal sealed record SymbolInfo(string Name, Place Place, bool IsGeneric);

/// <param name="Value">The default: its value if that is fixed, else its text.</param>
/// <param name="Options">Values to suggest.</param>
internal sealed record AttributeControl(string Name, ValueKind Kind, string Value, IReadOnlyList<string> Options);

/// <summary>What the page knows about a text. Attributes are null while it has errors.</summary>
/// <param name="IsOlder">It is in an older spelling, which only typing can edit.</param>
internal sealed record Analysis(
    IReadOnlyList<Problem> Problems, IReadOnlyList<DeclarationInfo> Declarations, bool IsOlder,
    IReadOnlyList<SymbolInfo> Symbols, IReadOnlyList<AttributeControl>? Attributes)
{
    public static Analysis Of(Compiled compiled)
    {
        (Loaded content, FileSyntax file, Compilation result) = compiled;
        Document document = Questions.DocumentOf(content, file);
        return new Analysis(
            [.. document.Problems(result).Select(content.ProblemOf)],
            [.. OutlineEntry.In(file).Select(entry => new DeclarationInfo(
                entry.Kind, entry.Name, entry.Syntax is RuleSyntax rule ? Templates.TypeOf(rule) : entry.Type, entry.Guard,
                entry.Syntax.Span.Start, entry.Syntax.Span.End, entry.NameSpan.Start))],
            file.Dialect != Dialect.Pag,
            [.. document.Names.Rules.Select(declared => new SymbolInfo(
                declared.Rule.Symbol.Text, content.PlaceOf(declared.Module.Source.At(declared.Rule.Span)),
                declared.Rule.Parameters.Count > 0))],
            result.Grammar is { } grammar ? ControlsOf(grammar) : null);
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

using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

internal enum DeclarationKind { Rule, Post, Shape, Header }

/// <summary>One declaration of a file, as a list of them shows it.</summary>
/// <param name="Name">A field's has its <c>#</c>.</param>
/// <param name="Type">What the declaration is, if it is no rule.</param>
internal sealed record OutlineEntry(
    Declaration Syntax, DeclarationKind Kind, string Name, TextSpan NameSpan, string Type, string? Guard = null)
{
    public static IEnumerable<OutlineEntry> In(FileSyntax file) => file.Declarations.Select(declaration => declaration switch
    {
        RuleSyntax rule => new OutlineEntry(
            rule, rule.IsPost ? DeclarationKind.Post : DeclarationKind.Rule, rule.Symbol.Text, rule.Symbol.Span, "rule",
            rule.Guard is { } guard ? file.Source.Slice(guard.Span) : null),
        ShapeSyntax shape => new(shape, DeclarationKind.Shape, shape.Symbol.Text, shape.Symbol.Span, "shape"),
        AttributeSyntax one => new(one, DeclarationKind.Header, one.Name.Text, one.Name.Span, "attribute"),
        FieldSyntax field => new(field, DeclarationKind.Header, "#" + field.Name.Text, field.Name.Span, "field"),
        ImportSyntax import => new(import, DeclarationKind.Header, import.Uri.Text, import.Uri.Span, "import"),
        _ => new(declaration, DeclarationKind.Header, "", declaration.Span, ""),
    }).OrderBy(entry => entry.Syntax.Span.Start);
}

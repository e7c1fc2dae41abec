using GBBG.Core.Syntax.Older;
using GBBG.Core.Text;

namespace GBBG.Core.Syntax;

// The tree says what was written and where; the binder decides what it means. Every older spelling parses to this tree.

internal readonly record struct Name(string Text, TextSpan Span)
{
    /// <summary>For keywords, axes and part names, which ignore letter case.</summary>
    public string Lower => Text.ToLowerInvariant();
}

/// <summary>How a file is spelt: our way, as Terasology's modules are, or as a lot grid.</summary>
internal enum Dialect { Pag, Terasology, LotGrid }

/// <summary>One parsed file. It is whole even where the text was not: broken pieces are error nodes.</summary>
internal sealed record FileSyntax(
    SourceText Source, IReadOnlyList<Declaration> Declarations, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>In an older one, a node's span is the text that it was made from, which need not read like the node.</summary>
    public Dialect Dialect { get; init; }

    /// <summary>The axiom, in a lot-grid file.</summary>
    public LotGrid? Lots { get; init; }

    /// <summary>The words that were read as operations only because nothing had their name, as they are spelt here.</summary>
    public IReadOnlyCollection<string> FreeWords { get; init; } = [];
}

internal abstract record Declaration(TextSpan Span)
{
    /// <summary>A rule or an attribute that only its own file can name.</summary>
    public bool IsPrivate { get; init; }
}

/// <summary><c>#type := house;</c></summary>
internal sealed record FieldSyntax(TextSpan Span, Name Name, ExpressionSyntax Value) : Declaration(Span);

/// <summary><c>storey := 4;</c></summary>
internal sealed record AttributeSyntax(TextSpan Span, Name Name, ExpressionSyntax Value) : Declaration(Span);

/// <summary><c>import "gbbg:parts/windows";</c></summary>
internal sealed record ImportSyntax(TextSpan Span, Name Uri) : Declaration(Span);

/// <summary><c>shape tile size(3, 4, 0);</c></summary>
internal sealed record ShapeSyntax(TextSpan Span, Name Symbol, IReadOnlyList<ArgumentSyntax> Size) : Declaration(Span);

/// <summary><c>bay(n) : width > n ::- …;</c>, or with <c>post</c> before it.</summary>
internal sealed record RuleSyntax(
    TextSpan Span, Name Symbol, IReadOnlyList<Name> Parameters, ExpressionSyntax? Guard, SuccessorSyntax Successor, int Priority,
    bool IsPost)
    : Declaration(Span);

/// <summary>What fills any slot that takes a successor: one sequence, or several to choose from.</summary>
internal sealed record SuccessorSyntax(TextSpan Span, IReadOnlyList<AlternativeSyntax> Alternatives)
{
    public static SuccessorSyntax Of(TextSpan span, params IReadOnlyList<ItemSyntax> items) =>
        new(span, [new(span, items, null)]);
}

internal sealed record AlternativeSyntax(TextSpan Span, IReadOnlyList<ItemSyntax> Items, ExpressionSyntax? Weight);

/// <summary><c>[3] wall</c> or <c>[top] roof</c>. A repeat's element may have no label.</summary>
internal sealed record ArmSyntax(TextSpan Span, ExpressionSyntax? Label, SuccessorSyntax Successor);

internal sealed record ArgumentSyntax(Name? Name, ExpressionSyntax Value);

internal abstract record ItemSyntax(TextSpan Span);

internal sealed record ErrorItem(TextSpan Span) : ItemSyntax(Span);

internal sealed record NullItem(TextSpan Span) : ItemSyntax(Span);

internal sealed record GroupItem(TextSpan Span, SuccessorSyntax Successor) : ItemSyntax(Span);

/// <summary>
/// A symbol, or an operation spelt like one: <c>wall</c>, <c>bay(3)</c>, <c>Set("…")</c>, <c>Roof(…) { … }</c>.
/// </summary>
internal sealed record CallItem(
    TextSpan Span, Name Name, IReadOnlyList<ArgumentSyntax>? Arguments, IReadOnlyList<ArmSyntax>? Arms = null)
    : ItemSyntax(Span)
{
    /// <summary>It is one of the file's <see cref="FileSyntax.FreeWords"/>, whatever an importing file calls its rules.</summary>
    public bool IsOperation { get; init; }
}

/// <summary><c>divide -x { … }</c>; the axes keep their minus sign.</summary>
internal sealed record DivideItem(TextSpan Span, Name Axes, Name? Snap, IReadOnlyList<ArmSyntax> Arms) : ItemSyntax(Span);

internal sealed record RepeatItem(TextSpan Span, Name Axes, Name? Alignment, Name? Snap, IReadOnlyList<ArmSyntax> Arms)
    : ItemSyntax(Span);

internal sealed record SplitItem(TextSpan Span, Name? Axis, IReadOnlyList<ArmSyntax> Arms) : ItemSyntax(Span);

/// <summary><c>grid y [~3, ~4] tile</c>; without sizes they come from the successor.</summary>
internal sealed record GridItem(TextSpan Span, Name Axis, IReadOnlyList<ExpressionSyntax> Sizes, SuccessorSyntax Successor)
    : ItemSyntax(Span);

internal sealed record MarginItem(
    TextSpan Span, Name Axis, IReadOnlyList<ExpressionSyntax> Sizes, Name? Turning, IReadOnlyList<ArmSyntax> Arms)
    : ItemSyntax(Span);

internal sealed record MirrorItem(TextSpan Span, Name Axes) : ItemSyntax(Span);

internal sealed record CenterItem(TextSpan Span, Name Axes) : ItemSyntax(Span);

internal sealed record SnapItem(TextSpan Span, Name Axes, Name Label) : ItemSyntax(Span);

internal sealed record FootprintItem(TextSpan Span, Name Letter, IReadOnlyList<ArgumentSyntax> Arguments) : ItemSyntax(Span);

internal sealed record UnionItem(TextSpan Span, SuccessorSyntax Boxes) : ItemSyntax(Span);

internal sealed record SupportItem(TextSpan Span, SuccessorSyntax Successor) : ItemSyntax(Span);

internal sealed record ChiselItem(TextSpan Span, SuccessorSyntax Successor) : ItemSyntax(Span);

internal sealed record OneItem(TextSpan Span, ExpressionSyntax? Score, SuccessorSyntax Chosen, SuccessorSyntax? Others)
    : ItemSyntax(Span);

internal sealed record TryItem(TextSpan Span, SuccessorSyntax Attempt, SuccessorSyntax? Fallback) : ItemSyntax(Span);

/// <param name="Height">The levels of the tree from here down.</param>
internal abstract record ExpressionSyntax(TextSpan Span, int Height = 1)
{
    protected static int Above(IReadOnlyList<ExpressionSyntax> operands) =>
        operands.Count == 0 ? 1 : 1 + operands.Max(operand => operand.Height);
}

internal sealed record ErrorExpression(TextSpan Span) : ExpressionSyntax(Span);

internal sealed record NumberExpression(TextSpan Span, double Value) : ExpressionSyntax(Span);

/// <summary>It may hold <c>{name}</c> placeholders.</summary>
internal sealed record StringExpression(TextSpan Span, string Value) : ExpressionSyntax(Span);

/// <summary>A word, without any <c>Scope.</c> or <c>Shape.</c> before it.</summary>
internal sealed record NameExpression(TextSpan Span, string Name) : ExpressionSyntax(Span);

internal sealed record ListExpression(TextSpan Span, IReadOnlyList<ExpressionSyntax> Items)
    : ExpressionSyntax(Span, Above(Items));

internal sealed record UnaryExpression(TextSpan Span, TokenKind Operator, ExpressionSyntax Operand)
    : ExpressionSyntax(Span, Operand.Height + 1);

/// <summary>Arithmetic, a comparison, or a range <c>2..5</c>.</summary>
internal sealed record BinaryExpression(TextSpan Span, ExpressionSyntax Left, TokenKind Operator, ExpressionSyntax Right)
    : ExpressionSyntax(Span, Math.Max(Left.Height, Right.Height) + 1);

internal sealed record CallExpression(TextSpan Span, Name Function, IReadOnlyList<ExpressionSyntax> Arguments)
    : ExpressionSyntax(Span, Above(Arguments));

internal enum SizeUnit { Blocks, Percent, Relative, Stretch }

/// <summary><c>50%</c>, <c>2r</c> or <c>~3</c>.</summary>
internal sealed record SizeExpression(TextSpan Span, ExpressionSyntax Amount, SizeUnit Unit)
    : ExpressionSyntax(Span, Amount.Height + 1);

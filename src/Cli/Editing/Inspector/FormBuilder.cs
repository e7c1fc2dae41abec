using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>
/// Turns a declaration into the inspector's form. This part has rules and successors; the others have the operations.
/// </summary>
internal sealed partial class FormBuilder(FileSyntax file)
{
    private static readonly string[] StepNames = [.. Templates.Steps.Select(step => step.Name)];

    private readonly SpanEditor text = new(file.Source);

    public FormNode Build(Declaration declaration) => declaration switch
    {
        RuleSyntax { IsPost: true } rule => Rule(rule),
        RuleSyntax rule => WithPrivacy(
            Rule(rule), rule, file.Declarations.OfType<RuleSyntax>().Where(other => other.Symbol.Text == rule.Symbol.Text)),
        ShapeSyntax shape => new(NodeKind.Declaration, "shape")
        {
            Controls =
            [
                Field("symbol", shape.Symbol.Span),
                .. shape.Size.Zip(["width", "height", "depth"], (size, name) => Field(name, size.Value.Span)),
            ],
        },
        AttributeSyntax attribute =>
            WithPrivacy(Definition("attribute", attribute.Name, attribute.Value), attribute, [attribute]),
        FieldSyntax field => Definition("field", field.Name, field.Value),
        ImportSyntax import =>
            new(NodeKind.Declaration, "import") { Controls = [Quoted("file", import.Uri.Span, import.Uri.Text)] },
        _ => new(NodeKind.Declaration, "declaration"),
    };

    // The word before any one declaration of a name makes the name private.
    private FormNode WithPrivacy(FormNode node, Declaration declaration, IEnumerable<Declaration> namesakes)
    {
        TextEdit[] removals = [.. namesakes.Where(each => each.IsPrivate)
            .Select(each => new TextEdit(each.Span.Start, text.After(each.Span.Start + 1).Span.Start, ""))];
        node.Controls.Add(removals.Length > 0
            ? Control.Button("make public", () => removals)
            : Control.Button("make private", () => [TextEdit.At(declaration.Span.Start, "private ")]));
        return removals.Length > 0 ? node with { Title = "private " + node.Title } : node;
    }

    private FormNode Definition(string title, Name name, ExpressionSyntax value) =>
        new(NodeKind.Declaration,
            title)
        { Controls = [Field("name", name.Span), Field("value", text.Parenthesised(value.Span))] };

    private FormNode Rule(RuleSyntax rule)
    {
        TextSpan? guard = rule.Guard is null ? null : text.Parenthesised(rule.Guard.Span);
        int headEnd = rule.Parameters is [.., Name last] ? text.After(last.Span.End).Span.End : rule.Symbol.Span.End;

        // Rules with one symbol and one guard draw from their alternatives together.
        List<RuleSyntax> joined = [.. file.Declarations.OfType<RuleSyntax>().Where(other => Joins(other, rule))];
        int before = joined.TakeWhile(other => !ReferenceEquals(other, rule)).Sum(other => other.Successor.Alternatives.Count);
        double[]? chances = Chances.Of([.. joined.SelectMany(other => other.Successor.Alternatives)])?[before..];
        return new FormNode(NodeKind.Declaration, rule.IsPost ? "post-process rule" : "rule")
        {
            Controls =
            [
                Field("symbol", rule.Symbol.Span),
                Optional("guard", guard, headEnd, "always", afterColon: true),
                AddAlternative(rule.Successor, braced: true),
            ],
            Children = Alternatives(rule.Successor, chances, braced: true),
        };
    }

    private bool Joins(RuleSyntax a, RuleSyntax b) =>
        a.Symbol.Text == b.Symbol.Text && a.IsPost == b.IsPost && GuardOf(a) == GuardOf(b);

    private string GuardOf(RuleSyntax rule) =>
        rule.Guard is null ? "" : string.Concat(text[rule.Guard.Span].Where(c => !char.IsWhiteSpace(c)));

    /// <summary>
    /// Any place that takes a successor. A short one, such as a grid's, gains braces when it gets a second piece.
    /// </summary>
    private FormNode Slot(string title, SuccessorSyntax successor, bool braced = true)
    {
        if (!braced && successor.Alternatives is [{ Items: [GroupItem group] }])
        {
            (successor, braced) = (group.Successor, true);
        }

        return new FormNode(NodeKind.Arm, title)
        {
            Controls = [AddAlternative(successor, braced)],
            Children = Alternatives(successor, Chances.Of(successor.Alternatives), braced),
        };
    }

    private Control AddAlternative(SuccessorSyntax successor, bool braced) => Control.Button("add alternative", () =>
    {
        AlternativeSyntax last = successor.Alternatives[^1];
        TextSpan withBar = successor.Alternatives.Count > 1 ? text.Before(last.Span.Start).Span.To(last.Span) : default;
        return Enclose(successor, braced, withBar.Length > 0
            ? text.AddAfter(withBar, "| null")
            : TextEdit.At(last.Span.End, last.Items.Count > 0 ? " | null" : " null | null"));
    });

    private static TextEdit[] Enclose(SuccessorSyntax successor, bool braced, params TextEdit[] edits) =>
        braced ? edits : [TextEdit.At(successor.Span.Start, "{ "), .. edits, TextEdit.At(successor.Span.End, " }")];

    private List<FormNode> Alternatives(SuccessorSyntax successor, double[]? chances, bool braced) =>
        [.. successor.Alternatives.Select((_, i) => Alternative(successor, i, braced) with { Chance = chances?[i] })];

    private FormNode Alternative(SuccessorSyntax successor, int index, bool braced)
    {
        AlternativeSyntax alternative = successor.Alternatives[index];
        IReadOnlyList<ItemSyntax> items = alternative.Items;
        int end = items.Count > 0 ? items[^1].Span.End : alternative.Span.End;
        TextSpan? weight = alternative.Weight is null ? null : text.Parenthesised(alternative.Weight.Span);
        Control weightField = Optional("weight", weight, end, "auto", afterColon: true);
        var node = new FormNode(NodeKind.Alternative, "alternative")
        {
            Controls =
            [
                weightField with { Edits = value => Enclose(successor, braced, weightField.Edits(value)) },
                new("add step", ControlKind.Menu, "", name => Enclose(successor, braced, AddStep(items, end, name)))
                {
                    Options = StepNames,
                },
            ],
            Children = [.. items.Select((_, i) => Step(items, i))],
        };
        if (successor.Alternatives.Count > 1)
        {
            node.Controls.Add(Control.Button("remove", () => index == 0
                ? text.Remove(alternative.Span, text.After(alternative.Span.End).Span)
                : text.Remove(text.Before(alternative.Span.Start).Span, alternative.Span)));
        }

        return node;
    }

    // A scope change only affects what follows it, so it goes before the last step; a lone null is a gap to fill.
    private TextEdit AddStep(IReadOnlyList<ItemSyntax> items, int end, string name) => items switch
    {
        [.., ItemSyntax last] when Templates.IsTransform(name) => TextEdit.At(last.Span.Start, Templates.Step(name) + " "),
        [.., NullItem gap] when name != "successor" => TextEdit.Replace(gap.Span, Templates.Step(name)),
        [.., ItemSyntax last] => text.AddAfter(last.Span, Templates.Step(name)),
        _ => TextEdit.At(end, " " + Templates.Step(name)),
    };

    private FormNode Step(IReadOnlyList<ItemSyntax> items, int index)
    {
        FormNode node = Operation(items[index]);
        node.Controls.AddRange(Order([.. items.Select(item => item.Span)], index));

        // A lone symbol or block goes when its field is emptied.
        if (items is [var only] && !node.Controls.Exists(control => control.Name is "successor" or "block"))
        {
            node.Controls.Add(Control.Button("remove", () => [TextEdit.Replace(only.Span, "null")]));
        }

        return node;
    }

    private IEnumerable<Control> Order(TextSpan[] siblings, int index)
    {
        if (index > 0)
        {
            yield return Control.Button("move up", () => text.Swap(siblings[index - 1], siblings[index]));
        }

        if (index + 1 < siblings.Length)
        {
            yield return Control.Button("move down", () => text.Swap(siblings[index], siblings[index + 1]));
        }

        if (siblings.Length > 1)
        {
            yield return Control.Button("remove", () => [text.Remove(siblings[index])]);
        }
    }

    private Control Field(string name, TextSpan span, ControlKind kind = ControlKind.Text) =>
        new(name, kind, text[span], value => [TextEdit.Replace(span, value)]);

    private Control Optional(string name, TextSpan? span, int place, string whenEmpty, bool afterColon = false) =>
        new(name, ControlKind.Text, span is { } present ? text[present] : "",
            value => text.Optional(span, place, value, afterColon))
        {
            WhenEmpty = whenEmpty,
        };

    private static Control Quoted(string name, TextSpan span, string content) =>
        new(name, ControlKind.Text, content, value =>
            [TextEdit.Replace(span,
                $"\"{value.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"")]);

    private static Control Choice(string name, string current, IReadOnlyList<string> options, Func<string, TextEdit[]> edits) =>
        new(name, ControlKind.Choice, current, edits) { Options = options.Contains(current) ? options : [.. options, current] };
}

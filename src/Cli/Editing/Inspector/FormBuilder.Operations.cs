using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

internal sealed partial class FormBuilder
{
    private static readonly string[] Axes = ["x", "y", "z"], DirectedAxes = ["x", "y", "z", "-x", "-y", "-z", "xz"];
    private static readonly string[] MarginParts = ["corner", "edge", "center"];
    private static readonly string[] RoofKinds = ["gabled", "hipped", "pyramid", "shed", "flat"];
    private static readonly string[] RoofParts = ["gable", "slope", "ridge", "hip", "valley"];

    private static readonly string[] ComponentParts =
    [
        "walls", "top", "bottom", "corner", "room", "inner", "front", "right", "back", "left",
        "faces", "edges", "horizEdges", "vertices",
    ];

    private FormNode Operation(ItemSyntax item) => item switch
    {
        NullItem or CallItem { Arguments: null } => Successor(item),
        CallItem call => Call(call),
        DivideItem divide => Cutter("split", divide, [Axis(divide.Axes, DirectedAxes)]),
        RepeatItem repeat => Cutter("repeat", repeat,
            [Axis(repeat.Axes, DirectedAxes), Word("align", repeat.Alignment, repeat.Axes.Span.End, ["start", "center", "end"])]),
        SplitItem split => Cutter("component", split,
            [Word("up", split.Axis, text.After(split.Span.Start).Span.End, ["y", "x", "z"])], ComponentParts),
        MarginItem margin => Margin(margin),
        GridItem grid => Grid(grid),
        GroupItem group => new(NodeKind.Item, "group") { Children = [Slot("", group.Successor)] },
        UnionItem union => new(NodeKind.Item, "union") { Children = [Slot("", union.Boxes)] },
        SupportItem support => new(NodeKind.Item, "support") { Children = [Slot("", support.Successor)] },
        ChiselItem chisel => new(NodeKind.Item, "chisel") { Children = [Slot("", chisel.Successor)] },
        OneItem one => Either("one", one.Chosen, one.Others, one.Score is null ? [] : [Field("score", one.Score.Span)]),
        TryItem attempt => Either("try", attempt.Attempt, attempt.Fallback, []),
        MirrorItem mirror => new(NodeKind.Item, "mirror") { Controls = [Axis(mirror.Axes, Axes)] },
        CenterItem center => new(NodeKind.Item, "center") { Controls = [Axis(center.Axes, [.. Axes, "xy", "xz", "yz", "xyz"])] },
        _ => new(NodeKind.Item, "operation") { Controls = [Field("text", item.Span)] },
    };

    private FormNode Successor(ItemSyntax item) => new(NodeKind.Item, "successor")
    {
        Controls =
        [
            new("successor", ControlKind.Symbol, item is NullItem ? "" : text[item.Span],
                value => [TextEdit.Replace(item.Span, value == "" ? "null" : value)]) { WhenEmpty = "nothing" },
        ],
    };

    private FormNode Call(CallItem call)
    {
        IReadOnlyList<ArgumentSyntax> arguments = call.Arguments ?? [];
        if (Templates.ScopeOperations.FirstOrDefault(
            known => known.Name.Equals(call.Name.Text, StringComparison.OrdinalIgnoreCase))
            is { Name: not null } operation)
        {
            return Scope(call, operation.Name, operation.Arguments);
        }

        return Detail(call, arguments) ?? (call.Name.Lower, arguments) switch
        {
            ("set", [{ Value: StringExpression code }, ..]) => new(NodeKind.Item, "block")
            {
                Controls = [Block(call, code), .. Arguments(arguments.Skip(1), [])],
            },
            ("roof", [{ Value: StringExpression kind }, ..]) => Cutter("roof", call,
            [
                Choice("form", kind.Value, RoofKinds, Quoted("form", kind.Span, kind.Value).Edits),
                .. Arguments(arguments.Skip(1), ["pitch"]),
            ], RoofParts),
            ("prefab" or "invoke", [{ Value: StringExpression uri }, ..]) => new(NodeKind.Item, call.Name.Lower)
            {
                Controls = [Quoted("name", uri.Span, uri.Value), .. Arguments(arguments.Skip(1), [])],
            },
            _ => new(NodeKind.Item, call.Name.Text)
            {
                Controls = [.. Arguments(arguments, [])],
                Children = Arms(call.Arms(), RoofParts),
            },
        };
    }

    private static Control Block(CallItem call, StringExpression code) => new("block", ControlKind.Block, code.Value,
        value => value == "" ? [TextEdit.Replace(call.Span, "null")] : Quoted("block", code.Span, code.Value).Edits(value))
    {
        WhenEmpty = "nothing",
    };

    private IEnumerable<Control> Arguments(IEnumerable<ArgumentSyntax> arguments, string[] names) =>
        arguments.Select((argument, i) => Field(
            argument.Name?.Text ?? names.ElementAtOrDefault(i) ?? FormattableString.Invariant($"argument {i + 1}"),
            argument.Value.Span));

    private FormNode Scope(CallItem call, string name, string neutral)
    {
        IReadOnlyList<ArgumentSyntax> arguments = call.Arguments ?? [];
        bool inWorld = arguments is [{ Value: NameExpression first }, _, ..]
            && first.Name.Equals("world", StringComparison.OrdinalIgnoreCase);
        ArgumentSyntax[] amounts = [.. arguments.Skip(inWorld ? 1 : 0)];
        int open = text.After(call.Name.Span.End).Span.End;
        return new FormNode(NodeKind.Item, "scope")
        {
            Controls =
            [
                Choice("operation", name, [.. Templates.ScopeOperations.Select(operation => operation.Name)], ChangeOperation),
                Choice("space", inWorld ? "world" : "local", ["local", "world"], _ => inWorld
                    ? [new TextEdit(open, text.After(text.After(arguments[0].Value.Span.End).Span.End).Span.Start, "")]
                    : [TextEdit.At(open, "world, ")]),
                .. Arguments(amounts, amounts.Length == 1 ? ["angle"] : Axes),
            ],
        };

        // Amounts that the author chose carry over where they fit; the neutral ones of a move would make a size vanish.
        TextEdit[] ChangeOperation(string other)
        {
            string fresh = Templates.ScopeOperations.First(operation => operation.Name == other).Arguments;
            bool keep = fresh.Split(',').Length == amounts.Length
                && string.Join(", ", amounts.Select(amount => text[amount.Value.Span])) != neutral;
            return [keep
                ? TextEdit.Replace(call.Name.Span, other)
                : TextEdit.Replace(call.Span, $"{other}({(inWorld ? "world, " : "")}{fresh})")];
        }
    }

    private FormNode Margin(MarginItem margin) => Cutter("margin", margin,
    [
        Axis(margin.Axis, Axes),
        .. margin.Sizes.Zip(["width", "second width"], (size, name) => Field(name, size.Span)),
        Word("corners", margin.Turning, ListEnd(margin.Axis, margin.Sizes), ["parent", "outward", "inward"]),
    ], MarginParts);

    private FormNode Grid(GridItem grid)
    {
        string[] across = [.. Axes.Where(axis => axis != grid.Axis.Lower).Select(axis => $"{axis} size")];
        Control sizes = grid.Sizes.Count == 0
            ? Control.Button("set sizes", () => [TextEdit.At(grid.Axis.Span.End, " [~3, ~3]")])
            : Control.Button("use preferred size", () =>
                [text.Remove(TextSpan.Between(text.After(grid.Axis.Span.End).Span.Start, ListEnd(grid.Axis, grid.Sizes)))]);
        return new FormNode(NodeKind.Item, "grid")
        {
            Controls = [Axis(grid.Axis, Axes), .. grid.Sizes.Zip(across, (size, name) => Field(name, size.Span)), sizes],
            Children = [Slot("cell", grid.Successor, braced: false)],
        };
    }

    private int ListEnd(Name before, IReadOnlyList<ExpressionSyntax> list)
    {
        Token token = text.After(list.Count > 0 ? list[^1].Span.End : before.Span.End);
        while (token.Kind is not (TokenKind.CloseBracket or TokenKind.End))
        {
            token = text.After(token.Span.End);
        }

        return token.Span.End;
    }

    private FormNode Either(string name, SuccessorSyntax first, SuccessorSyntax? second, List<Control> own) =>
        new(NodeKind.Item, name)
        {
            Controls = own,
            Children = second is null
            ? [Slot("then", first, braced: false)]
            : [Slot("then", first, braced: false), Slot("else", second, braced: false)],
        };

    /// <summary>An operation with arms, which are labelled with <paramref name="parts"/>, or else with sizes.</summary>
    private FormNode Cutter(string title, ItemSyntax item, List<Control> controls, string[]? parts = null)
    {
        IReadOnlyList<ArmSyntax> arms = item.Arms();
        bool braced = arms.Count == 0 || text.Before(arms[0].Span.Start).Kind == TokenKind.OpenBrace;
        string? label = parts is null
            ? (item is RepeatItem ? "1" : "1r")
            : parts.FirstOrDefault(part => !arms.Any(arm => LabelOf(arm) == part));
        if (label is not null)
        {
            controls.Add(Control.Button("add part", () => arms switch
            {
                [] => [TextEdit.At(item.Span.End, $" {{ [{label}] null }}")],
                _ when !braced => [TextEdit.At(arms[0].Span.Start, "{ "), TextEdit.At(item.Span.End, $" [{label}] null }}")],
                [.., { Label: not null } last] when LabelOf(last) == "rest" => [TextEdit.At(last.Span.Start, $"[{label}] null ")],
                _ => [text.AddAfter(arms[^1].Span, $"[{label}] null")],
            }));
        }

        return new FormNode(NodeKind.Item, title) { Controls = controls, Children = Arms(arms, parts, braced) };
    }

    private List<FormNode> Arms(IReadOnlyList<ArmSyntax> arms, string[]? parts, bool braced = true) => [.. arms.Select((arm, i) =>
    {
        FormNode node = Slot("", arm.Successor, braced);
        node.Controls.Insert(0, parts is not null && arm.Label is { } part
            ? Choice("part", LabelOf(arm), parts, value => [TextEdit.Replace(part.Span, value)])
            : Size(arm, mayBeEmpty: parts is null && arms.Count == 1 && braced));
        node.Controls.AddRange(Order([.. arms.Select(sibling => sibling.Span)], i));
        return node;
    })];

    private Control Size(ArmSyntax arm, bool mayBeEmpty)
    {
        if (arm.Label is null)
        {
            return new("size", ControlKind.Text, "", value => [TextEdit.At(arm.Span.Start, $"[{value}] ")])
            {
                WhenEmpty = "preferred",
            };
        }

        TextSpan size = text.Parenthesised(arm.Label.Span);
        return new("size", ControlKind.Text, text[size], value =>
            [value == ""
                ? text.Remove(TextSpan.Between(arm.Span.Start, text.After(size.End).Span.End))
                : TextEdit.Replace(size, value)])
        {
            WhenEmpty = mayBeEmpty ? "preferred" : null,
        };
    }

    private string LabelOf(ArmSyntax arm) => arm.Label switch
    {
        null => "",
        StringExpression quoted => quoted.Value,
        _ => text[arm.Label.Span],
    };

    private static Control Axis(Name axis, string[] options) =>
        Choice("axis", axis.Lower, options, value => [TextEdit.Replace(axis.Span, value)]);

    /// <summary>A word that is left out for the first of its options.</summary>
    private Control Word(string name, Name? word, int place, string[] options) =>
        Choice(name, word?.Lower ?? options[0], options,
            value => text.Optional(word?.Span, place, value == options[0] ? "" : value));
}

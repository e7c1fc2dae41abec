using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>The operations that name sides, and those that place something other than blocks.</summary>
internal sealed partial class FormBuilder
{
    private static readonly string[] Faces = ["front", "back", "left", "right", "top", "bottom"];
    private static readonly string[] Roles = ["entrance", "workplace", "pen", "home", "stilts"];

    private FormNode? Detail(CallItem call, IReadOnlyList<ArgumentSyntax> arguments) => (call.Name.Lower, arguments) switch
    {
        (_, [_, ..]) when call.IsOperation && Keywords.Crops.Contains(call.Name.Lower) => Sides(call, arguments),
        ("mark", [{ Value: StringExpression role }]) =>
            new(NodeKind.Item, "mark") { Controls = [Quoted("role", role.Span, role.Value) with { Options = Roles }] },
        ("creature", [{ Value: StringExpression code }, ..]) when AreNamed(arguments.Skip(1)) => new(NodeKind.Item, "creature")
        {
            Controls = [Quoted("code", code.Span, code.Value), Named(call, "generation", "usual")],
        },
        ("beam", [{ Value: StringExpression code }, ..]) when call.IsOperation && AreNamed(arguments.Skip(1)) =>
            new(NodeKind.Item, "beam")
            {
                Controls = [Code(code), Named(call, "from", "[x, y, z]"), Named(call, "to", "[x, y, z]")],
            },
        ("decor", [{ Value: StringExpression code }, ..]) when call.IsOperation && arguments.Count <= 2 =>
            new(NodeKind.Item, "decor") { Controls = [Code(code), Face(call, arguments.ElementAtOrDefault(1))] },
        _ => null,
    };

    private static bool AreNamed(IEnumerable<ArgumentSyntax> arguments) => arguments.All(argument => argument.Name is not null);

    private static Control Code(StringExpression code) => Quoted("code", code.Span, code.Value) with { Kind = ControlKind.Block };

    private Control Face(CallItem call, ArgumentSyntax? face) => Choice("face", face is null ? Faces[0] : WordOf(face), Faces,
        value => [face is null ? AddArgument(call, value) : TextEdit.Replace(face.Value.Span, value)]);

    private FormNode Sides(CallItem call, IReadOnlyList<ArgumentSyntax> arguments)
    {
        var node = new FormNode(NodeKind.Item, "sides")
        {
            Controls = [Choice("operation", call.Name.Lower, Keywords.Crops, name => [TextEdit.Replace(call.Name.Span, name)])],
        };
        foreach ((int i, ArgumentSyntax argument) in arguments.Index())
        {
            TextSpan side = argument.Name?.Span ?? argument.Value.Span;
            TextSpan amount = TextSpan.Between(side.End, EndOf(call, argument));
            node.Controls.Add(Choice(
                FormattableString.Invariant($"side {i + 1}"), argument.Name?.Lower ?? WordOf(argument), [.. Faces, .. Axes],
                value => [TextEdit.Replace(side, value)]));
            if (call.Name.Lower != "odd")
            {
                node.Controls.Add(new Control(
                    FormattableString.Invariant($"amount {i + 1}"), ControlKind.Text, text[amount].TrimStart(' ', '=').Trim(),
                    value => [TextEdit.Replace(amount, value == "" ? "" : $" = {value}")])
                {
                    WhenEmpty = "1",
                });
            }
        }

        string[] used = [.. node.Controls.Select(control => control.Value)];
        if (Faces.Except(used).FirstOrDefault() is { } free)
        {
            node.Controls.Add(Control.Button("add side", () => [AddArgument(call, free)]));
        }

        if (arguments is [.., ArgumentSyntax before, ArgumentSyntax last])
        {
            node.Controls.Add(Control.Button("remove last side", () => [new(EndOf(call, before), EndOf(call, last), "")]));
        }

        return node;
    }

    /// <summary>A named argument after the first, which may be left out.</summary>
    private Control Named(CallItem call, string name, string whenEmpty)
    {
        if (call.Arguments?.FirstOrDefault(argument => argument.Name?.Lower == name) is not { Name: { } written } present)
        {
            return new(name, ControlKind.Text, "", value => [AddArgument(call, $"{name} = {value}")]) { WhenEmpty = whenEmpty };
        }

        int comma = text.Before(written.Span.Start).Span.Start;
        var span = TextSpan.Between(text.After(text.After(written.Span.End).Span.End).Span.Start, EndOf(call, present));
        return new(name, ControlKind.Text, text[span], value =>
            [value == "" ? new TextEdit(comma, span.End, "") : TextEdit.Replace(span, value)])
        {
            WhenEmpty = whenEmpty,
        };
    }

    private string WordOf(ArgumentSyntax argument) => text[argument.Value.Span].Trim('"').ToLowerInvariant();

    private TextEdit AddArgument(CallItem call, string argument) =>
        TextEdit.At(EndOf(call, call.Arguments![^1]), ", " + argument);

    // The tree leaves out the parentheses around a value.
    private int EndOf(CallItem call, ArgumentSyntax argument)
    {
        int end = argument.Value.Span.End;
        while (text.After(end) is { Kind: TokenKind.CloseParen } close && close.Span.End < call.Span.End)
        {
            end = close.Span.End;
        }

        return end;
    }
}

using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>Binds the steps that change the scope, its form or its attributes. Each gives null after an error.</summary>
internal sealed class TransformBinder(BindContext context, SuccessorBinder successors)
{
    public static IReadOnlyList<string> Facings { get; } = ["north", "east", "south", "west", "back", "right", "front", "left"];

    public static IReadOnlyList<string> Tops { get; } = [.. Enum.GetValues<Profile>().Select(top => top.Word())];

    private ExpressionBinder Expressions => context.Expressions;

    public Transform? Bind(CallItem call)
    {
        Location at = context.At(call.Span);
        IReadOnlyList<ArgumentSyntax> arguments = call.Arguments ?? [];
        string name = call.Name.Lower;
        if (name == "with")
        {
            return arguments.Count > 0 && arguments.All(argument => argument.Name is not null)
                ? new With(at, [.. arguments.Select(Binding)])
                : Usage(call, "name = value, once or more");
        }

        if (name is "arch" or "dome" && arguments.Any(argument => argument.Name is not null))
        {
            return Profiled(call, at);
        }

        ExpressionSyntax[] values = [.. arguments.Select(argument => argument.Value)];
        bool inWorld = values.Length > 1 && Header.WordOf(values[0]) is { Lower: "world" };
        values = inWorld || (values.Length > 1 && Header.WordOf(values[0]) is { Lower: "local" }) ? values[1..] : values;
        return (name, arguments.Any(argument => argument.Name is not null) ? -1 : values.Length) switch
        {
            ("t", 3) => Change(at, ScopeChange.Move, inWorld, values),
            ("moveto", 3) => Change(at, ScopeChange.MoveTo, inWorld, values),
            ("s", 3) => Change(at, ScopeChange.Resize, inWorld, values),
            ("grow", 3) => Change(at, ScopeChange.Grow, inWorld, values),
            ("inset", 3) => Change(at, ScopeChange.Inset, inWorld, values),
            ("inset", 1) => Change(at, ScopeChange.Inset, inWorld, [values[0], new NumberExpression(call.Span, 0), values[0]]),
            ("r", 3) => new ChangeScope(at, ScopeChange.Rotate, inWorld, [.. values.Select(Angle)]),
            ("rotateto", 3) => new ChangeScope(at, ScopeChange.RotateTo, inWorld, [.. values.Select(Angle)]),
            ("rx" or "ry" or "rz", 1) => new ChangeScope(at, ScopeChange.Rotate, inWorld,
                [.. "xyz".Select(axis => axis == name[1] ? Angle(values[0]) : new Constant(at, 0.0))]),
            ("turn", 1) => new Turn(at, 1, Angle(values[0])),
            ("turn", 2) when Header.WordOf(values[0]) is { } axis => new Turn(at, Axes.ReadOne(context, axis), Angle(values[1])),
            ("face", 1) => new Face(at, Expressions.BindWord(values[0], "direction", Facings)),
            ("require", 1) => new Require(at, Expressions.Bind(values[0], ValueKind.Bool)),
            ("bounds", 0) => new DropForm(at),
            (_, 0 or 1) when Keywords.Primitives.Contains(name) => new Primitive(
                at, Enum.Parse<PrimitiveKind>(name, ignoreCase: true), values is [{ } thickness] ? Thickness(thickness) : null),
            _ => Usage(call, name switch
            {
                "t" or "moveto" or "s" or "grow" => "three lengths, for x, y and z",
                "inset" => "one length, or three for x, y and z",
                "r" or "rotateto" => "three angles, about x, y and z",
                "rx" or "ry" or "rz" => "one angle",
                "turn" => "an angle, or an axis and an angle",
                "face" => "one direction",
                "require" => "one condition",
                "bounds" => "no arguments",
                _ => "nothing, the word hollow, or the thickness of its shell",
            }),
        };
    }

    public Transform? Footprint(FootprintItem footprint)
    {
        Location at = context.At(footprint.Span);
        FootprintLetter letter = PartBinder.Word<FootprintLetter>(context, footprint.Letter, "footprint");
        IReadOnlyList<ArgumentSyntax> sizes = footprint.Arguments;
        if (sizes.Count > 2 || sizes.Any(size => size.Name is not null))
        {
            context.Problems.Add(Problems.WrongArguments(at, "footprint", "the width of a wing and the depth of the main range"));
            return null;
        }

        Expression? Length(int axis, Index index) =>
            sizes.Count == 0 ? null : Expressions.NotNegative(Expressions.BindLength(sizes[index].Value, axis), "size");
        return new LetterFootprint(at, letter, Length(0, 0), Length(2, ^1));
    }

    public Transform Union(UnionItem union)
    {
        List<Transform[]> boxes = [];
        foreach (ItemSyntax item in union.Boxes.Alternatives.SelectMany(alternative => alternative.Items))
        {
            Step[]? steps = item is GroupItem { Successor.Alternatives: [{ } only] } && union.Boxes.Alternatives.Count == 1
                ? [.. only.Items.Select(successors.BindItem)]
                : null;

            // A transform that had an error of its own was bound as nothing.
            if (steps is null || steps.Any(step => step is With or Require or Operation and not Nothing))
            {
                context.Problems.Add(Problems.BadUnion(context.At(item.Span)));
            }

            boxes.Add([.. steps?.OfType<Transform>() ?? []]);
        }

        return new Union(context.At(union.Span), [.. boxes]);
    }

    private Transform? Profiled(CallItem call, Location at)
    {
        var form = new Primitive(at, Enum.Parse<PrimitiveKind>(call.Name.Text, ignoreCase: true), null);
        foreach (ArgumentSyntax argument in call.Arguments!)
        {
            Primitive? next = (argument.Name?.Lower, form) switch
            {
                (null, { Thickness: null }) => form with { Thickness = Thickness(argument.Value) },
                ("top", { Top: null }) => form with { Top = Expressions.BindWord(argument.Value, "kind of top", Tops) },
                ("rise", { Rise: null }) =>
                    form with { Rise = Expressions.NotNegative(Expressions.BindLength(argument.Value, 1), "rise") },
                _ => null,
            };
            if (next is null)
            {
                return Usage(call, "perhaps the thickness of its shell, top = a kind, and rise = a height");
            }

            form = next;
        }

        return form;
    }

    private Transform? Usage(CallItem call, string usage)
    {
        context.Problems.Add(Problems.WrongArguments(context.At(call.Name.Span), call.Name.Text, usage));
        return null;
    }

    private ChangeScope Change(Location at, ScopeChange change, bool inWorld, ExpressionSyntax[] values) =>
        new(at, change, inWorld,
    [
        .. values.Select((value, axis) => Expressions.BindLength(value, axis, inWorld))
            .Select(length => change == ScopeChange.Resize ? Expressions.NotNegative(length, "size") : length),
    ]);

    private Expression Thickness(ExpressionSyntax syntax) =>
        Header.WordOf(syntax) is { Lower: "hollow" or "solid" } word && context.FindSlot(word.Text) is null
            ? new Constant(context.At(word.Span), word.Lower == "hollow" ? 1.0 : 0.0)
            : Expressions.BindAmount(syntax, "thickness");

    private Expression Angle(ExpressionSyntax syntax)
    {
        Expression angle = Expressions.Bind(syntax, ValueKind.Number);
        return angle is Constant { Value.Number: double degrees } && degrees % 90 != 0
            ? Expressions.Fail(Problems.BadAngle(angle.Location, degrees))
            : angle;
    }

    private (Slot, Expression) Binding(ArgumentSyntax argument)
    {
        Slot slot = context.Attributes[context.Module.AttributeKey(argument.Name!.Value.Text)];
        return (slot, Expressions.Bind(argument.Value, slot.Type));
    }
}

using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>Binds the operations that name a scope's sides or points: the crops, Beam and Decor. Null follows an error.</summary>
internal sealed class SideBinder(BindContext context)
{
    public static string[] Words { get; } = ["left", "bottom", "front", "right", "top", "back", "x", "y", "z"];

    public static string[] Faces { get; } = Words[..6];

    private ExpressionBinder Expressions => context.Expressions;

    public Step? Bind(CallItem call, Location at)
    {
        if (call.Arms is not null)
        {
            context.Problems.Add(
                Problems.Misplaced(context.At(call.Arms[0].Span), "an arm", "in divide, repeat, split, margin or Roof"));
        }

        return (call.Name.Lower, call.Arguments!) switch
        {
            ("beam", [{ Name: null } code]) => Beam(at, code.Value, null, null),
            ("beam", [{ Name: null } code, { Name: null or { Lower: "from" }, Value: ListExpression { Items.Count: 3 } from },
            { Name: null or { Lower: "to" }, Value: ListExpression { Items.Count: 3 } to }]) => Beam(at, code.Value, from, to),
            ("beam", _) => Usage(call, "a beam's code, and perhaps from = [x, y, z] and to = [x, y, z]"),
            ("decor", [{ Name: null } code]) => context.Add(new PlaceDecor(at, Code(code.Value), new Side(2, true, false))),
            ("decor", [{ Name: null } code, { Name: null } face]) when Header.WordOf(face.Value) is { } word =>
                SideOf(word, Faces) is { } side ? context.Add(new PlaceDecor(at, Code(code.Value), side)) : null,
            ("decor", _) => Usage(call, "a block code, and perhaps a side such as top"),
            _ => Crop(call, at),
        };
    }

    private Step? Usage(CallItem call, string usage)
    {
        context.Problems.Add(Problems.WrongArguments(context.At(call.Name.Span), call.Name.Text, usage));
        return null;
    }

    private Step? Crop(CallItem call, Location at)
    {
        CropKind kind = Enum.Parse<CropKind>(call.Name.Text, ignoreCase: true);
        IReadOnlyList<ArgumentSyntax> arguments = call.Arguments!;
        if (arguments.Count == 0 || arguments.Any(
            argument => argument.Name is null ? Header.WordOf(argument.Value) is null : kind == CropKind.Odd))
        {
            return Usage(call, kind == CropKind.Odd ? "sides or axes, such as x" : "sides, such as top or left = 3");
        }

        List<(Side, Expression)> sides = [];
        foreach (ArgumentSyntax argument in arguments)
        {
            if (SideOf(argument.Name ?? Header.WordOf(argument.Value)!.Value, kind == CropKind.Beyond ? Faces : Words)
                is not { } side)
            {
                return null;
            }

            Expression amount = argument.Name is null ? new Constant(at, 1.0) : Expressions.BindLength(argument.Value, side.Axis);
            sides.Add((side, kind is CropKind.Take or CropKind.Beyond ? Expressions.NotNegative(amount, "size") : amount));
        }

        return new Crop(at, kind, [.. sides]);
    }

    private Side? SideOf(Name word, string[] choices)
    {
        int found = Array.IndexOf(choices, word.Lower);
        if (found < 0)
        {
            context.Problems.Add(Problems.UnknownWord(context.At(word.Span), "side", word.Text, choices));
            return null;
        }

        return new Side(found % 3, found / 3 == 0, found / 3 == 1);
    }

    private PlaceBeam Beam(Location at, ExpressionSyntax code, ListExpression? from, ListExpression? to)
    {
        Expression[]? Point(ListExpression? point) =>
            point is null ? null : [.. point.Items.Select((length, axis) => Expressions.BindLength(length, axis))];
        return context.Add(new PlaceBeam(at, Code(code), Point(from), Point(to)));
    }

    private Expression Code(ExpressionSyntax syntax) => Expressions.Bind(syntax, ValueKind.Text) is var code
        && code is Constant { Value: { Kind: ValueKind.Text, Text: string bad } } && !MaterialTable.IsCode(bad)
        ? Expressions.Fail(Problems.BadBlockCode(code.Location, bad))
        : code;
}

using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>Binds one call of a built-in function.</summary>
internal readonly struct FunctionBinder(BindContext context, CallExpression call)
{
    private static readonly string[] Sides = ["back", "right", "front", "left", "top", "bottom"];

    /// <summary>What <c>occ</c> can test against, besides a symbol.</summary>
    public static string[] Modes { get; } = ["noparent", "all", "blocks"];

    private ExpressionBinder Expressions => context.Expressions;

    private Location At => context.At(call.Span);

    public Expression Bind() => (call.Function.Lower, call.Arguments.Count) switch
    {
        ("random", >= 1) => Draw(),
        ("min" or "max", >= 1) => Call(ValueKind.Number, All(ValueKind.Number)),
        ("abs" or "floor" or "ceil" or "round" or "sqrt", 1) => Expressions.Apply(At, Named(), Argument(0)),
        ("if", 3) => Conditional(),
        ("select", >= 4) when call.Arguments.Count % 2 == 0 => Selection(),
        ("at", 2) => Call(ValueKind.Any, Argument(0, ValueKind.List), Argument(1, ValueKind.Number)),
        ("length", 1) => Call(ValueKind.Number, Argument(0, ValueKind.List)),
        ("closeness", 1) => Call(ValueKind.Number, Argument(0, ValueKind.Number)),
        ("occ", <= 2) => Occlusion(),
        ("visible", 1) => Sight(),
        (string name, _) => Expressions.Fail(Usage(name) is { } usage
            ? Problems.WrongArguments(context.At(call.Function.Span), call.Function.Text, usage)
            : Problems.UnknownFunction(
                context.At(call.Function.Span), call.Function.Text, Spelling.Nearest(call.Function.Text, Keywords.Functions))),
    };

    private static string? Usage(string function) => function switch
    {
        "random" => "a range, a list or the values to choose from",
        "min" or "max" => "one number or more",
        "abs" or "floor" or "ceil" or "round" or "sqrt" or "closeness" => "one number",
        "if" => "a condition and two values",
        "select" => "a value, pairs of a case and its result, and a last result for all other cases",
        "at" => "a list and a place in it",
        "length" => "a list",
        "occ" => "what to test against, and perhaps a side",
        "visible" => "\"street\" or a symbol",
        _ => null,
    };

    private static ValueKind CommonType(IEnumerable<ValueKind> types) =>
        types.Distinct().ToArray() is [ValueKind only] ? only : ValueKind.Any;

    private Function Named() => Enum.Parse<Function>(call.Function.Text, ignoreCase: true);

    private FunctionCall Call(ValueKind type, params Expression[] operands) => new(At, type, Named(), operands);

    private Expression Argument(int index, ValueKind type = ValueKind.Any) => Expressions.Bind(call.Arguments[index], type);

    private Expression[] All(ValueKind type)
    {
        ExpressionBinder expressions = Expressions;
        return [.. call.Arguments.Select(argument => expressions.Bind(argument, type))];
    }

    private FunctionCall Conditional()
    {
        Expression condition = Argument(0, ValueKind.Bool), yes = Argument(1), no = Argument(2);
        return Call(CommonType([yes.Type, no.Type]), condition, yes, no);
    }

    private FunctionCall Selection()
    {
        Expression[] operands = All(ValueKind.Any);
        for (int i = 1; i < operands.Length - 1; i += 2)
        {
            operands[i] = Expressions.Expect(operands[i], operands[0].Type);
        }

        return Call(
            CommonType(operands.Where((_, i) => i > 0 && (i % 2 == 0 || i == operands.Length - 1)).Select(result => result.Type)),
            operands);
    }

    private Expression Draw()
    {
        if (call.Arguments is [BinaryExpression { Operator: TokenKind.Range } range])
        {
            Expression low = Expressions.Bind(range.Left, ValueKind.Number),
                high = Expressions.Bind(range.Right, ValueKind.Number);
            return low is Constant { Type: ValueKind.Number } a && high is Constant { Type: ValueKind.Number } b
                && Math.Ceiling(a.Value.Number) > Math.Floor(b.Value.Number)
                ? Expressions.Fail(Problems.EmptyRange(context.At(range.Span), a.Value.Number, b.Value.Number))
                : new RandomDraw(At, ValueKind.Number, context.NextSalt(), isRange: true, [low, high]);
        }

        Expression[] choices = All(ValueKind.Any);
        ValueKind type = choices switch
        {
            [Constant { Type: ValueKind.List } list] => CommonType(list.Value.List.Select(item => item.Kind)),
            [{ Type: ValueKind.List }] => ValueKind.Any,
            _ => CommonType(choices.Select(choice => choice.Type)),
        };
        return new RandomDraw(At, type, context.NextSalt(), isRange: false, choices);
    }

    private Expression Occlusion()
    {
        Direction? side = null;
        if (call.Arguments.Count == 2)
        {
            Name word = Word(1);
            int found = Array.IndexOf(Sides, word.Lower);
            if (found < 0)
            {
                return Expressions.Fail(Problems.UnknownWord(context.At(word.Span), "side", word.Text, Sides));
            }

            side = (Direction)found;
        }

        Name against = call.Arguments.Count > 0 ? Word(0) : new Name("noparent", call.Span);
        Occluders mode = against.Lower switch
        {
            "noparent" or "nonparent" => Occluders.NoParent,
            "all" => Occluders.All,
            "blocks" when context.FindSymbol(against.Text) is null => Occluders.Blocks,
            _ => Occluders.OfSymbol,
        };
        return LookAround(
            new OcclusionTest(At, mode, mode == Occluders.OfSymbol ? Watch(context.SymbolNamed(against, Modes)) : null, side));
    }

    private Expression Sight()
    {
        Name target = Word(0);
        bool streets = target.Lower == "street";
        return LookAround(new SightTest(
            At, streets, Watch(streets ? context.FindSymbol(target.Text) : context.SymbolNamed(target, ["street"]))));
    }

    private Name Word(int index) =>
        Header.WordOf(call.Arguments[index])
            ?? new Name(context.Module.Source.Slice(call.Arguments[index].Span), call.Arguments[index].Span);

    private static Symbol? Watch(Symbol? symbol)
    {
        symbol?.IsWatched = true;
        return symbol;
    }

    private Expression LookAround(Expression test)
    {
        context.Symbol?.Waits = true;
        return context.Symbol is null ? Expressions.Fail(Problems.Misplaced(At, $"'{call.Function.Text}'", "in a rule")) : test;
    }
}

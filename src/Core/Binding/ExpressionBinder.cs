using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// Resolves names, checks types and folds constants. After an error it gives a value of any type, so that one slip is one error.
/// </summary>
internal sealed class ExpressionBinder(BindContext context)
{
    private static readonly string[] Coverages = ["none", "part", "full"];

    // A parameter has no declared type. What its rules need of it is checked against each call, unless they need several things.
    private readonly Dictionary<Slot, ValueKind> needs = [];
    private ScopeVariable? relativeTo;

    public ValueKind NeedOf(Slot parameter) =>
        context.SymbolParameters.Contains(parameter) ? ValueKind.Symbol : needs.GetValueOrDefault(parameter);

    public Expression Bind(ExpressionSyntax syntax, ValueKind wanted = ValueKind.Any) => Expect(BindAny(syntax), wanted);

    /// <summary>A number in which <c>0.5r</c> and <c>50%</c> are shares of the scope's size along an axis.</summary>
    public Expression BindLength(ExpressionSyntax syntax, int axis, bool inWorld = false)
    {
        relativeTo = (inWorld ? ScopeVariable.WorldWidth : ScopeVariable.Width) + axis;
        Expression length = Bind(IsBareRelative(syntax) ? new SizeExpression(
            syntax.Span, new NumberExpression(syntax.Span, 1), SizeUnit.Relative) : syntax, ValueKind.Number);
        relativeTo = null;
        return length;
    }

    /// <summary>A number that must not be negative.</summary>
    public Expression BindAmount(ExpressionSyntax syntax, string what) => NotNegative(Bind(syntax, ValueKind.Number), what);

    public Expression NotNegative(Expression amount, string what) =>
        amount is Constant { Value.Number: < 0 } ? Fail(Problems.Negative(amount.Location, what)) : amount;

    /// <summary><c>r</c> alone is <c>1r</c>, unless something has that name.</summary>
    public bool IsBareRelative(ExpressionSyntax syntax) =>
        syntax is NameExpression { Name: "r" or "R" } name && context.FindSlot(name.Name) is null;

    /// <summary>A string that names one of a few choices. A choice may be written without its quotes.</summary>
    public Expression BindWord(ExpressionSyntax syntax, string what, IReadOnlyCollection<string> choices)
    {
        Expression word = syntax is NameExpression name && context.FindSlot(name.Name) is null
            ? new Constant(context.At(syntax.Span), name.Name)
            : Bind(syntax, ValueKind.Text);
        return word is Constant { Value: { Kind: ValueKind.Text, Text: string text } }
            && !choices.Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Fail(Problems.UnknownWord(word.Location, what, text, choices))
            : word;
    }

    public Expression Expect(Expression expression, ValueKind wanted)
    {
        if (wanted != ValueKind.Any && expression is SlotRead { Slot: { IsParameter: true } parameter })
        {
            needs[parameter] = needs.GetValueOrDefault(parameter, wanted) == wanted ? wanted : ValueKind.Any;
        }

        return expression.Type.Fits(wanted)
            ? expression
            : Fail(Problems.WrongType(expression.Location, wanted.Describe(), expression.Type.Describe()));
    }

    public Constant Fail(Diagnostic problem)
    {
        context.Problems.Add(problem);
        return new Constant(problem.Location, default);
    }

    public Expression Combine(Location at, Expression left, TokenKind operation, Expression right)
    {
        switch (operation)
        {
            case TokenKind.And or TokenKind.Or:
                return new Binary(at, ValueKind.Bool, Expect(left, ValueKind.Bool), operation, Expect(right, ValueKind.Bool));
            case TokenKind.Plus when left.Type == ValueKind.Text || right.Type == ValueKind.Text:
                return Concatenate(at, [left, right]);
            case TokenKind.Plus when left.Type == ValueKind.Any && right.Type == ValueKind.Any:
                return new Binary(at, ValueKind.Any, left, operation, right);
        }

        (left, right) = (Expect(left, ValueKind.Number), Expect(right, ValueKind.Number));
        if (operation is TokenKind.Slash or TokenKind.Percent && right is Constant { Type: ValueKind.Number, Value.Number: 0 })
        {
            return Fail(Problems.NotANumber(at, "division by zero"));
        }

        if (left is Constant { Type: ValueKind.Number } a && right is Constant { Type: ValueKind.Number } b)
        {
            return Finite(at, Arithmetic.Apply(operation, a.Value.Number, b.Value.Number));
        }

        return new Binary(at, operation >= TokenKind.Less ? ValueKind.Bool : ValueKind.Number, left, operation, right);
    }

    public Expression Apply(Location at, Function function, Expression operand) =>
        Expect(operand, ValueKind.Number) is var number && number is Constant { Type: ValueKind.Number } constant
            ? Finite(at, Arithmetic.Apply(function, constant.Value.Number))
            : new FunctionCall(at, ValueKind.Number, function, number);

    private Constant Finite(Location at, Value value) =>
        double.IsFinite(value.Number)
            ? new Constant(at, value)
            : Fail(Problems.NotANumber(at, "the result is too large or undefined"));

    private Expression BindAny(ExpressionSyntax syntax)
    {
        Location at = context.At(syntax.Span);
        return syntax switch
        {
            NumberExpression number => Finite(at, number.Value),
            StringExpression text => BindString(text, at),
            NameExpression name => BindName(name.Name, at),
            ListExpression list => BindList(at, [.. list.Items.Select(item => Bind(item))]),
            UnaryExpression { Operator: TokenKind.Not } not =>
                new FunctionCall(at, ValueKind.Bool, Function.Not, Bind(not.Operand, ValueKind.Bool)),
            UnaryExpression { Operator: TokenKind.Minus } minus => Apply(at, Function.Negate, Bind(minus.Operand)),
            UnaryExpression plus => Bind(plus.Operand, ValueKind.Number),
            BinaryExpression { Operator: TokenKind.Range } => Fail(Problems.Misplaced(at, "a range", "in Random(…)")),
            BinaryExpression { Operator: TokenKind.Equal or TokenKind.NotEqual } test =>
                Compare(at, BindOperand(test.Left, test.Right), test.Operator, BindOperand(test.Right, test.Left)),
            BinaryExpression binary => Combine(at, Bind(binary.Left), binary.Operator, Bind(binary.Right)),
            CallExpression call => new FunctionBinder(context, call).Bind(),
            SizeExpression size => BindShare(size, at),
            _ => new Constant(at, default),
        };
    }

    // Beside occ(…), none, part and full are its answers, whatever else has those names.
    private Expression BindOperand(ExpressionSyntax operand, ExpressionSyntax other) =>
        other is CallExpression { Function.Lower: "occ" } && Header.WordOf(operand) is { } word
            && (Coverages.Contains(word.Lower) || context.FindSlot(word.Text) is null)
            ? Coverages.Contains(word.Lower)
                ? new Constant(context.At(word.Span), word.Lower)
                : Fail(Problems.UnknownWord(context.At(word.Span), "answer of occ", word.Text, Coverages))
            : Bind(operand);

    private Expression Compare(Location at, Expression left, TokenKind operation, Expression right)
    {
        if (!left.Type.Fits(right.Type) || left.Type == ValueKind.List || right.Type == ValueKind.List)
        {
            return Fail(Problems.CannotCompare(at, left.Type.Describe(), right.Type.Describe()));
        }

        return left is Constant { Type: not ValueKind.Any } a && right is Constant { Type: not ValueKind.Any } b
            ? new Constant(at, a.Value.IsSame(b.Value) == (operation == TokenKind.Equal))
            : new Binary(at, ValueKind.Bool, left, operation, right);
    }

    private Expression BindShare(SizeExpression size, Location at)
    {
        if (relativeTo is not { } side || size.Unit == SizeUnit.Stretch)
        {
            return Fail(size.Unit == SizeUnit.Stretch
                ? Problems.Misplaced(at, "'~'", "before the whole size of an arm")
                : Problems.Misplaced(at, "a relative size", "as the whole size of an arm, or in a transform"));
        }

        Expression amount = Bind(size.Amount), whole = new VariableRead(at, side);
        Expression share = amount is Constant { Type: ValueKind.Number, Value.Number: 1 }
            ? whole
            : Combine(at, amount, TokenKind.Star, whole);
        return size.Unit == SizeUnit.Percent ? Combine(at, share, TokenKind.Slash, new Constant(at, 100.0)) : share;
    }

    private static Expression BindList(Location at, Expression[] items) => items.All(item => item is Constant)
        ? new Constant(at, Value.Of([.. items.Select(item => ((Constant)item).Value)]))
        : new FunctionCall(at, ValueKind.List, Function.MakeList, items);

    private Expression BindString(StringExpression text, Location at)
    {
        List<Expression> pieces = [];
        int done = 0;
        foreach ((string name, Range range) in text.Placeholders()
            .Where(found => !found.Name.Contains('.', StringComparison.Ordinal) || context.FindSlot(found.Name) is not null))
        {
            pieces.Add(new Constant(at, text.Value[done..range.Start]));
            pieces.Add(BindName(
                name, context.At(new TextSpan(Math.Min(text.Span.Start + range.Start.Value + 2, text.Span.End), name.Length))));
            done = range.End.Value;
        }

        return Concatenate(at, [.. pieces, new Constant(at, text.Value[done..])]);
    }

    private Expression Concatenate(Location at, Expression[] pieces)
    {
        if (pieces.FirstOrDefault(piece => piece.Type == ValueKind.List) is { } list)
        {
            return Fail(Problems.WrongType(list.Location, "a string or a number", list.Type.Describe()));
        }

        return pieces.Any(piece => piece is Constant { Type: ValueKind.Any }) ? new Constant(at, default)
            : pieces.All(piece => piece is Constant)
            ? new Constant(at, string.Concat(pieces.Select(piece => ((Constant)piece).Value.ToString())))
            : new FunctionCall(at, ValueKind.Text, Function.Concatenate,
                [.. pieces.Where(piece => piece is not Constant { Value: { Kind: ValueKind.Text, Text: "" } })]);
    }

    private Expression BindName(string name, Location at)
    {
        if (context.FindSlot(name) is { } slot)
        {
            return new SlotRead(at, slot);
        }

        string lower = name.ToLowerInvariant();
        if (lower is "true" or "false")
        {
            return new Constant(at, lower == "true");
        }

        if (Keywords.Variables.Contains(lower))
        {
            return new VariableRead(at, Enum.Parse<ScopeVariable>(name, ignoreCase: true));
        }

        if (context.FindSymbol(name) is { } symbol)
        {
            context.PassedSymbols.Add(symbol);
            return new Constant(at, Value.Of(symbol));
        }

        if (Coverages.Contains(lower))
        {
            return new Constant(at, lower);
        }

        context.ReportUnknown(() => context.Hidden(name, at) ?? Problems.UnknownName(at, name,
            BindContext.Suggest(
                name, [.. Keywords.Variables, "true", "false", .. context.ParameterNames, .. context.Attributes.Keys.Take(2000)])
            ?? BindContext.Suggest(name, context.SymbolNames)));
        return new Constant(at, default);
    }
}

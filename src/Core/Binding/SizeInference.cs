using GBBG.Core.Syntax;

namespace GBBG.Core.Binding;

/// <summary>
/// Finds the size of a repeat's element that gives none: the sum of its absolute divide along the axis, or its preferred size.
/// </summary>
internal sealed class SizeInference(BindContext context)
{
    // Deep enough for a symbol that hands on to another; it also ends the search in a recursive rule.
    private const int SymbolDepth = 8;
    private const int ArmLimit = 100;

    private readonly Dictionary<(Symbol, int), Size?> known = [];

    public Size? Of(SuccessorSyntax element, int axis) => Search(element, null, axis, 0);

    private Size? Search(SuccessorSyntax successor, Rule? rule, int axis, int depth)
    {
        foreach (AlternativeSyntax alternative in successor.Alternatives)
        {
            // Past a transform, the axis and the size are no longer the element's own.
            foreach (ItemSyntax item in alternative.Items.TakeWhile(
                item => item is not CallItem { Name.Lower: "s" or "turn" or "r" or "rx" or "ry" or "rz", Arguments: not null }))
            {
                Size? size = item switch
                {
                    DivideItem divide when divide.Axes.Lower.Contains(Axes.Letter(axis), StringComparison.Ordinal) =>
                        Sum(divide, rule),
                    DivideItem or GroupItem =>
                        item.Slots().Select(slot => Search(slot, rule, axis, depth)).FirstOrDefault(found => found is not null),
                    CallItem call when depth < SymbolDepth && context.FindSymbol(call.Name.Text) is { } symbol =>
                        OfSymbol(symbol, axis, depth + 1),
                    _ => null,
                };
                if (size is not null)
                {
                    return size;
                }
            }
        }

        return null;
    }

    private Size? OfSymbol(Symbol symbol, int axis, int depth)
    {
        if (known.TryAdd((symbol, axis), null))
        {
            Size? divided = symbol.Rules.Select(rule => Search(rule.Syntax.Successor, rule, axis, depth))
                .FirstOrDefault(size => size is not null);
            Size? preferred =
                context.PreferredSizes.GetValueOrDefault(context.ModuleOf(symbol.Rules[0]).RuleKey(symbol.Name))?[axis]
                is { } side and not Constant { Value.Number: 0 }
                ? new Size(side, SizeUnit.Stretch)
                : null;

            // The symbol's own declaration beats what a symbol below it says.
            bool dividesItself = symbol.Rules.Any(rule => Search(rule.Syntax.Successor, rule, axis, SymbolDepth) is not null);
            known[(symbol, axis)] = dividesItself ? divided : preferred ?? divided;
        }

        return known[(symbol, axis)];
    }

    private Size? Sum(DivideItem divide, Rule? rule)
    {
        if (divide.Arms.Count > ArmLimit || !divide.Arms.All(arm => IsFixed(arm.Label!, rule)))
        {
            return null;
        }

        ExpressionBinder expressions = context.Expressions;
        Expression sum = divide.Arms
            .Select(arm => rule is null ? expressions.Bind(arm.Label!, ValueKind.Number) : context.BindIn(rule, arm.Label!))
            .Select(size => expressions.Apply(size.Location, Function.Blocks, size))
            .Aggregate((left, right) => expressions.Combine(left.Location, left, TokenKind.Plus, right));
        return new Size(sum, SizeUnit.Blocks);
    }

    // Only numbers and attributes mean the same in the repeat as in the element.
    private bool IsFixed(ExpressionSyntax label, Rule? rule) => label.AllExpressions().All(part => part switch
    {
        NameExpression name => context.Attributes.ContainsKey(name.Name)
            && rule?.Syntax.Parameters.Any(parameter => parameter.Text == name.Name) != true,
        CallExpression call => call.Function.Lower is not ("random" or "occ" or "visible" or "closeness"),
        _ => part is not SizeExpression,
    });
}

namespace GBBG.Core.Syntax;

/// <summary>Lists the nodes below a node, in the order written.</summary>
internal static class SyntaxWalker
{
    /// <summary>The successor slots directly in an item.</summary>
    public static IEnumerable<SuccessorSyntax> Slots(this ItemSyntax item) => item switch
    {
        GroupItem group => [group.Successor],
        GridItem grid => [grid.Successor],
        UnionItem union => [union.Boxes],
        SupportItem support => [support.Successor],
        ChiselItem chisel => [chisel.Successor],
        OneItem one => one.Others is null ? [one.Chosen] : [one.Chosen, one.Others],
        TryItem attempt => attempt.Fallback is null ? [attempt.Attempt] : [attempt.Attempt, attempt.Fallback],
        _ => item.Arms().Select(arm => arm.Successor),
    };

    public static IReadOnlyList<ArmSyntax> Arms(this ItemSyntax item) => item switch
    {
        DivideItem divide => divide.Arms,
        RepeatItem repeat => repeat.Arms,
        SplitItem split => split.Arms,
        MarginItem margin => margin.Arms,
        CallItem call => call.Arms ?? [],
        _ => [],
    };

    public static List<ItemSyntax> AllItems(this SuccessorSyntax successor, List<ItemSyntax>? found = null)
    {
        found ??= [];
        foreach (AlternativeSyntax alternative in successor.Alternatives)
        {
            foreach (ItemSyntax item in alternative.Items)
            {
                found.Add(item);
                foreach (SuccessorSyntax slot in item.Slots())
                {
                    slot.AllItems(found);
                }
            }
        }

        return found;
    }

    public static IEnumerable<ExpressionSyntax> AllExpressions(this IEnumerable<FileSyntax> files) =>
        files.SelectMany(file => file.Declarations).SelectMany(AllExpressions);

    /// <summary>Every expression that a declaration evaluates, with all inside them.</summary>
    public static IEnumerable<ExpressionSyntax> AllExpressions(this Declaration declaration)
    {
        IEnumerable<ExpressionSyntax?> outermost = declaration switch
        {
            AttributeSyntax attribute => [attribute.Value],
            ShapeSyntax shape => shape.Size.Select(side => side.Value),
            RuleSyntax rule =>
                Weights(rule.Successor).Concat(rule.Successor.AllItems().SelectMany(OwnExpressions)).Prepend(rule.Guard),
            _ => [],
        };
        return outermost.OfType<ExpressionSyntax>().SelectMany(AllExpressions);
    }

    /// <summary>The names that a word or a string's placeholders stand for.</summary>
    public static IEnumerable<string> NamesRead(ExpressionSyntax expression) => expression switch
    {
        NameExpression name => [name.Name],
        StringExpression text => text.Placeholders().Select(placeholder => placeholder.Name),
        _ => [],
    };

    /// <summary>The expression and all inside it.</summary>
    public static List<ExpressionSyntax> AllExpressions(this ExpressionSyntax expression)
    {
        List<ExpressionSyntax> found = [expression];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i] switch
            {
                ListExpression list => list.Items,
                UnaryExpression unary => [unary.Operand],
                BinaryExpression binary => [binary.Left, binary.Right],
                CallExpression call => call.Arguments,
                SizeExpression size => [size.Amount],
                _ => [],
            });
        }

        return found;
    }

    /// <summary>A string's <c>{name}</c> placeholders, as the range of each with its braces.</summary>
    public static IEnumerable<(string Name, Range Range)> Placeholders(this StringExpression text)
    {
        string value = text.Value;
        for (int open = value.IndexOf('{'); open >= 0; open = value.IndexOf('{', open + 1))
        {
            int close = Lexer.EndOfName(value, open + 1);

            if (close > open + 1 && close < value.Length && value[close] == '}')
            {
                yield return (value[(open + 1)..close], open..(close + 1));
            }
        }
    }

    private static IEnumerable<ExpressionSyntax?> Weights(SuccessorSyntax successor) =>
        successor.Alternatives.Select(alternative => alternative.Weight);

    private static IEnumerable<ExpressionSyntax?> OwnExpressions(ItemSyntax item)
    {
        IEnumerable<ExpressionSyntax?> own = item switch
        {
            CallItem call => call.Arguments?.Select(argument => argument.Value) ?? [],
            FootprintItem footprint => footprint.Arguments.Select(argument => argument.Value),
            GridItem grid => grid.Sizes,
            MarginItem margin => margin.Sizes,
            OneItem { Score: { } score } => [score],
            _ => [],
        };
        return [.. own, .. item.Arms().Select(arm => arm.Label), .. item.Slots().SelectMany(Weights)];
    }
}

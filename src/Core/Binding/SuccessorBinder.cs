using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// Binds successors: alternatives, sequences and symbols here, and each kind of operation in a binder of its own.
/// </summary>
internal sealed class SuccessorBinder
{
    private readonly BindContext context;
    private readonly CutBinder cuts;
    private readonly PartBinder parts;
    private readonly TransformBinder transforms;
    private readonly TerminalBinder terminals;

    public SuccessorBinder(BindContext context)
    {
        this.context = context;
        cuts = new CutBinder(context, this);
        parts = new PartBinder(context, this);
        transforms = new TransformBinder(context, this);
        terminals = new TerminalBinder(context, parts);
    }

    public Operation Bind(SuccessorSyntax successor) => Choose(Alternatives(successor), ofRules: false);

    public Alternative[] Alternatives(SuccessorSyntax successor) =>
    [
        .. successor.Alternatives.Select(alternative => new Alternative(
            context.At(alternative.Span),
            BindSequence(alternative),
            alternative.Weight is { } weight ? context.Expressions.BindAmount(weight, "weight") : null)),
    ];

    public Operation Choose(Alternative[] alternatives, bool ofRules)
    {
        if (alternatives.All(alternative => alternative.Weight is Constant { Type: ValueKind.Number, Value.Number: 0 }))
        {
            context.Problems.Add(Problems.AllWeightsZero(alternatives[0].Weight!.Location));
        }

        return alternatives is [{ Weight: null or Constant } only]
            ? only.Body
            : context.Add(new Choice(alternatives[0].Location, alternatives, ofRules));
    }

    public Step BindItem(ItemSyntax item)
    {
        Location at = context.At(item.Span);
        Step? step = item switch
        {
            GroupItem group => Bind(group.Successor),
            CallItem { IsOperation: true } call => new SideBinder(context).Bind(call, at),
            CallItem call => BindCall(call, at),
            ChiselItem chisel => BindChisel(chisel, at),
            DivideItem divide => cuts.Divide(divide),
            RepeatItem repeat => cuts.Repeat(repeat),
            GridItem grid => cuts.Grid(grid),
            SnapItem snap => context.Add(new LeaveSnapPlanes(at, Axes.Read(context, snap.Axes), snap.Label.Text)),
            SplitItem split => parts.Split(split),
            MarginItem margin => parts.Margin(margin),
            MirrorItem mirror => new Mirror(at, Axes.Read(context, mirror.Axes)),
            CenterItem center => new Center(at, Axes.Read(context, center.Axes)),
            FootprintItem footprint => transforms.Footprint(footprint),
            UnionItem union => transforms.Union(union),
            SupportItem support => context.Add(new Support(at, Bind(support.Successor))),
            OneItem one => context.Add(new One(at, context.Symbol!,
                one.Score is { } score ? context.Expressions.Bind(score, ValueKind.Number) : null, Bind(one.Chosen),
                    OrNothing(one.Others, at))),
            TryItem attempt =>
                context.Add(new Attempt(at, context.Symbol!, Bind(attempt.Attempt), OrNothing(attempt.Fallback, at))),
            _ => null,
        };
        return step ?? context.Add(new Nothing(at));
    }

    // As in Müller's notation, a lone successor in braces after Roof(…) is its slope. Read as a group, it would fill the box.
    private IEnumerable<ItemSyntax> WithRoofSlopes(IReadOnlyList<ItemSyntax> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (i + 1 < items.Count && items[i + 1] is GroupItem group
                && items[i] is CallItem { Arguments: not null, Arms: null, Name.Lower: "roof" } roof
                && group.Successor.Alternatives.All(alternative => alternative.Items.Count == 1) && IsBuiltIn(roof))
            {
                yield return roof with { Arms = [new ArmSyntax(group.Span, null, group.Successor)] };
                i++;
            }
            else
            {
                yield return items[i];
            }
        }
    }

    // A parameter of that name takes the place of an operation, and so does a symbol that the call can mean.
    private bool IsBuiltIn(CallItem call) => context.FindParameter(call.Name.Text) is null
        && (context.FindSymbol(call.Name.Text) is not { } symbol
            || (call.Arguments is not null && symbol.Parameters.Length == 0));

    private Chisel BindChisel(ChiselItem item, Location at)
    {
        Symbol owner = context.Symbol!;
        bool waited = owner.Waits;
        owner.Waits = false;
        var chisel = new Chisel(at, Bind(item.Successor)) { LooksAround = owner.Waits };
        owner.Waits |= waited;
        return context.Add(chisel);
    }

    private Operation OrNothing(SuccessorSyntax? successor, Location at) =>
        successor is null ? context.Add(new Nothing(at)) : Bind(successor);

    private Operation BindSequence(AlternativeSyntax alternative)
    {
        Step[] steps = [.. WithRoofSlopes(alternative.Items).Select(BindItem)];
        return steps is [Operation only] ? only : context.Add(new Sequence(context.At(alternative.Span), steps));
    }

    private Step? BindCall(CallItem call, Location at)
    {
        Slot? parameter = context.FindParameter(call.Name.Text);
        Symbol? symbol = context.FindSymbol(call.Name.Text);
        bool isOwn = !IsBuiltIn(call);
        bool isTerminal = !isOwn && call.Arguments is not null
            && Keywords.Terminals.Contains(call.Name.Text, StringComparer.OrdinalIgnoreCase);
        if (call.Arms is not null && !(isTerminal && call.Name.Lower == "roof") && (isOwn || symbol is not null || isTerminal))
        {
            context.Problems.Add(
                Problems.Misplaced(context.At(call.Arms[0].Span), "an arm", "in divide, repeat, split, margin or Roof"));
        }

        if (isTerminal)
        {
            return terminals.Bind(call);
        }

        if (!isOwn && (Keywords.Primitives.Contains(call.Name.Lower)
            || (call.Arguments is not null && Keywords.Transforms.Contains(call.Name.Text, StringComparer.OrdinalIgnoreCase))))
        {
            return transforms.Bind(call);
        }

        if (parameter is not null)
        {
            return context.Add(new Call(at, null, new SlotRead(at, parameter), BindArguments(call, null)));
        }

        if (symbol is null && Misspellings.Explain(call, context.At(call.Name.Span)) is { } problem)
        {
            context.ReportUnknown(() => problem);
            return null;
        }

        symbol ??= context.ReportNoRule(call.Name, call.Arguments is null
            ? [.. Keywords.Structural, .. Keywords.Primitives, .. context.ParameterNames]
            : [.. Keywords.Terminals, .. Keywords.Transforms, .. Keywords.Primitives, .. Keywords.Crops, .. Keywords.Fittings,
                "support"]);
        return symbol is null ? null : context.Add(new Call(at, symbol, null, BindArguments(call, symbol)));
    }

    private Expression[] BindArguments(CallItem call, Symbol? symbol)
    {
        IReadOnlyList<ArgumentSyntax> written = call.Arguments ?? [];
        if (symbol is not null
            && (written.Count != symbol.Parameters.Length || written.Any(argument => argument.Name is not null)))
        {
            context.Problems.Add(Problems.WrongArguments(context.At(call.Name.Span), symbol.Name,
                symbol.Parameters.Length == 0
                    ? "no arguments"
                    : string.Join(", ", symbol.Parameters.Select(slot => slot.Name)) + ", in that order"));
            symbol = null;
        }

        return [.. written.Select((argument, i) => BindArgument(argument.Value, symbol?.Parameters[i]))];
    }

    private Expression BindArgument(ExpressionSyntax value, Slot? parameter)
    {
        // Where a symbol is wanted, `ground` or `wall` means the symbol even if a variable or an attribute has that name too.
        if (parameter is not null && context.SymbolParameters.Contains(parameter) && value is NameExpression name
            && context.FindParameter(name.Name) is null && context.FindSymbol(name.Name) is { } passed)
        {
            context.PassedSymbols.Add(passed);
            return new Constant(context.At(value.Span), Value.Of(passed));
        }

        Expression argument = context.Expressions.Bind(value);
        if (parameter is not null && argument is not SlotRead { Slot.IsParameter: true })
        {
            context.CheckLater(() => context.Expressions.Expect(argument, context.Expressions.NeedOf(parameter)));
        }

        return argument;
    }
}

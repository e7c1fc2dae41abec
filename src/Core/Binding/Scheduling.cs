namespace GBBG.Core.Binding;

/// <summary>
/// Works out at load how much of the order of derivation a grammar could ever observe, so that the deriver pays for no more.
/// </summary>
internal static class Scheduling
{
    // A longer row of rules that only rename each other is left alone; an endless one must be.
    private const int ShortcutLimit = 8;

    /// <summary>Fills in the symbols' schedules, and says whether any rule looks at other shapes.</summary>
    public static bool Analyse(BindContext context, Symbol? start)
    {
        List<Symbol> symbols = context.Symbols;
        foreach ((int index, One one) in context.Operations.OfType<One>().Index())
        {
            one.Ballot = 1UL << (index % 64);
        }

        List<Operation>[] bodies = [.. symbols.Select(symbol => Flatten(symbol.Cases.Select(option => option.Body)))];
        int firstLook = int.MaxValue;
        bool looksAround = false;
        foreach (Symbol symbol in symbols.Where(
            symbol => symbol.Waits || bodies[symbol.Id].Any(operation => operation is Deferred)))
        {
            (firstLook, looksAround) = (Math.Min(firstLook, symbol.Priority), true);
        }

        // The last node stands for "any symbol that is passed as an argument".
        List<int>[] callees =
        [
            .. symbols.Select(
                symbol => Callees(bodies[symbol.Id], symbols.Count).Concat(symbol.Post is { } post ? [post.Id] : []).ToList()),
            [.. context.PassedSymbols.Select(symbol => symbol.Id)],
        ];
        ulong[] reach = Reach(callees, [.. bodies.Select(Ballots), 0]);
        foreach (Symbol symbol in symbols)
        {
            symbol.IsEager = !symbol.Waits && symbol.Priority <= firstLook;
            symbol.Reach = reach[symbol.Id];
        }

        foreach (Deferred deferred in context.Operations.OfType<Deferred>())
        {
            List<Operation> below = Flatten(Children(deferred));
            deferred.Reach = Callees(below, symbols.Count).Aggregate(Ballots(below), (bits, callee) => bits | reach[callee]);
        }

        ulong[] looks = Reach(callees, [.. symbols.Select(symbol => Looks(bodies[symbol.Id], !symbol.IsEager)), 0]);
        foreach (Chisel chisel in context.Operations.OfType<Chisel>())
        {
            List<Operation> below = Flatten([chisel.Body]);
            chisel.LooksAround = Looks(below, chisel.LooksAround) != 0
                || Callees(below, symbols.Count).Any(callee => looks[callee] != 0);
        }

        MarkReachable(symbols, callees, start);
        return looksAround;
    }

    /// <summary>What running the operation comes to when no one needs the shapes in between.</summary>
    public static Operation Shortcut(Operation operation)
    {
        Operation target = operation;
        for (int hops = 0; target is Call { Symbol: { IsPlain: true } plain }; hops++)
        {
            if (hops == ShortcutLimit)
            {
                return operation;
            }

            target = plain.Cases[0].Body;
        }

        return target;
    }

    /// <summary>The operations and all inside them, without following symbols.</summary>
    public static List<Operation> Flatten(IEnumerable<Operation> roots)
    {
        List<Operation> all = [.. roots];
        HashSet<int> seen = [];
        for (int i = 0; i < all.Count; i++)
        {
            all.AddRange(Children(all[i]).Where(child => seen.Add(child.Id)));
        }

        return all;
    }

    private static IEnumerable<Operation> Children(Operation operation) => operation switch
    {
        Sequence sequence => sequence.Steps.OfType<Operation>(),
        Choice choice => choice.Alternatives.Select(alternative => alternative.Body),
        Repeat { Rest: { } rest } repeat => [.. repeat.Parts, rest],
        Cut cut => cut.Parts,
        Split split => split.Arms.Select(arm => arm.Body),
        Margin margin => margin.Arms.Select(arm => arm.Body),
        Roof roof => roof.Parts.OfType<Operation>(),
        Support support => [support.Body],
        Chisel chisel => [chisel.Body],
        One one => [one.Chosen, one.Others],
        Attempt attempt => [attempt.Body, attempt.Fallback],
        _ => [],
    };

    private static IEnumerable<int> Callees(List<Operation> operations, int anyPassed) =>
        operations.OfType<Call>().Select(call => call.Symbol?.Id ?? anyPassed).Distinct();

    private static ulong Looks(List<Operation> operations, bool waits) =>
        waits || operations.Any(operation => operation is Deferred) ? 1UL : 0;

    private static ulong Ballots(List<Operation> operations) =>
        operations.OfType<One>().Aggregate(0UL, (bits, one) => bits | one.Ballot);

    private static ulong[] Reach(List<int>[] callees, ulong[] reach)
    {
        ILookup<int, int> callers = callees.SelectMany((list, caller) => list.Select(callee => (callee, caller)))
            .ToLookup(edge => edge.callee, edge => edge.caller);
        Stack<int> changed = new(Enumerable.Range(0, reach.Length).Where(node => reach[node] != 0));
        while (changed.TryPop(out int node))
        {
            foreach (int caller in callers[node].Where(caller => (reach[node] & ~reach[caller]) != 0))
            {
                reach[caller] |= reach[node];
                changed.Push(caller);
            }
        }

        return reach;
    }

    private static void MarkReachable(List<Symbol> symbols, List<int>[] callees, Symbol? start)
    {
        HashSet<int> seen = [];
        Stack<int> open = new(start is null ? [] : [start.Id]);
        while (open.TryPop(out int node))
        {
            if (seen.Add(node))
            {
                callees[node].ForEach(open.Push);
            }
        }

        symbols.ForEach(symbol => symbol.IsReachable = seen.Contains(symbol.Id));
    }
}

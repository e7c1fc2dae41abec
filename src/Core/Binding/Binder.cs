using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// Turns a file and its imports into a <see cref="Grammar"/>, checking every name, type and size in every branch.
/// </summary>
internal sealed class Binder(GrammarLibrary library, GrammarLoader loader, Module main)
{
    private readonly BindContext context = new(library, loader, main);

    public Compilation Bind()
    {
        context.Problems.AddRange(context.Modules.SelectMany(module => module.Diagnostics));
        SymbolDeclarer.Declare(context);
        List<AttributeInfo> attributes = AttributeBinder.Bind(context);
        var successors = new SuccessorBinder(context);
        foreach (Symbol symbol in context.Symbols.TakeWhile(_ => !context.Problems.IsFull))
        {
            BindRules(symbol, successors);
        }

        context.RunLateChecks();
        Symbol? start = FindStart();
        if (context.Problems.HasErrors)
        {
            return new Compilation(null, context.Problems.Sorted());
        }

        bool looksAround = Scheduling.Analyse(context, start);
        var grammar = new Grammar
        {
            Uri = main.Uri,
            Library = library,
            Files = [.. context.Modules.Select(module => module.File)],
            Header = main.Header,
            Attributes = attributes,
            Symbols = context.Symbols,
            Start = start,
            SlotCount = context.SlotCount,
            Operations = [.. context.Operations],
            Shortcuts = [.. context.Operations.Select(Scheduling.Shortcut)],
            LooksAround = looksAround,
        };
        return new Compilation(grammar, context.Problems.Sorted());
    }

    private void BindRules(Symbol symbol, SuccessorBinder successors)
    {
        List<BoundRule> rules = [];
        context.BeginSymbol(symbol);
        foreach (Rule rule in symbol.Rules)
        {
            context.BeginRule(rule);
            Expression? guard = rule.Syntax.Guard is { } written ? context.Expressions.Bind(written, ValueKind.Bool) : null;
            rules.Add(new BoundRule(guard, rule, successors.Alternatives(rule.Syntax.Successor)));
        }

        symbol.Cases = rules is [BoundRule only]
            ? [new Case(only.Guard, successors.Choose(only.Alternatives, ofRules: true), symbol.Rules)]
            : [.. rules.GroupBy(rule => rule.Guard?.Key).OrderBy(same => same.Key is null ? 1 : 0)
                .Select(same => Join([.. same], successors))];
        symbol.IsPlain = symbol is { Parameters: [], IsPost: false, Cases: [{ Guard: null, Body: not Choice }] };
    }

    private static Case Join(List<BoundRule> same, SuccessorBinder successors) => new(
        same[0].Guard, successors.Choose([.. same.SelectMany(rule => rule.Alternatives)], ofRules: true),
        same.ConvertAll(rule => rule.Rule));

    private Symbol? FindStart()
    {
        context.Module = main;
        if (main.Header.Start is { } named)
        {
            Symbol? start = context.SymbolNamed(named);
            if (start is { Parameters.Length: > 0 })
            {
                context.Problems.Add(Problems.StartTakesArguments(context.At(named.Span), named.Text));
            }

            return start;
        }

        RuleSyntax? first = main.FirstRule;
        if (first is null && main.Imports.Count > 0)
        {
            context.Module = main.Imports.LastOrDefault(import => import.FirstRule is not null) ?? main;
            return main.StartName is { } name && context.FindSymbol(name) is { Parameters: [] } inherited ? inherited : null;
        }

        if (first is not null && main.IsComplete && !GrammarLibrary.IsPart(main.Uri) && main.Base is { StartName: { } own } basis
            && own != first.Symbol.Text
            && main.Imports.SelectMany(import => import.Definitions).Any(old => old.Key == first.Symbol.Text))
        {
            context.Problems.Add(Problems.StartReplaced(main.Source.At(first.Symbol.Span), first.Symbol.Text, basis.Uri, own));
        }

        if (first is null && !GrammarLibrary.IsPart(main.Uri) && !context.Problems.HasErrors)
        {
            context.Problems.Add(Problems.NoRules(main.Source.At(default)));
        }

        return first is { Parameters: [] } ? context.FindSymbol(first.Symbol.Text) : null;
    }

    private sealed record BoundRule(Expression? Guard, Rule Rule, Alternative[] Alternatives);
}

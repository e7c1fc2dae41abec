using GBBG.Core.Binding;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Text;

namespace GBBG.Core.Advice;

/// <summary>
/// Warns an author of what loads but is probably not what they meant. The game never asks, so loading pays nothing.
/// </summary>
internal static class Adviser
{
    /// <summary>The warnings for a grammar and what it uses of its imports, in the order of their places.</summary>
    /// <param name="blocks">The blocks of a modded server; without them, the game's own.</param>
    /// <param name="isImported">Another file may use its rules and read its attributes, as of any file in a parts folder.</param>
    public static IReadOnlyList<Diagnostic> Advise(Grammar grammar, KnownBlocks? blocks = null, bool isImported = false)
    {
        var problems = new ProblemList();
        List<Symbol> symbols =
            [.. grammar.Symbols.Where(symbol => symbol.IsReachable || symbol.Rules[0].Source == grammar.Source)];
        if (!isImported && !GrammarLibrary.IsPart(grammar.Uri))
        {
            problems.AddRange(DeadRules.Unused(grammar).Take(ProblemList.Limit));
            problems.AddRange(UnreadAttributes.In(grammar).Take(ProblemList.Limit));
        }

        problems.AddRange(DeadRules.Unreached(symbols).Take(ProblemList.Limit));
        var flow = new TextFlow(grammar, symbols);
        problems.AddRange(new MissingBlocks(grammar, flow, blocks).Find());
        problems.AddRange(Misplacements.In(grammar, flow).Take(ProblemList.Limit));
        return problems.Sorted();
    }
}

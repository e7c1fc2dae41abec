using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>Derives a settlement's buildings on all cores, sees that no two dwellings are alike, and counts the work.</summary>
internal sealed class BuildingDeriver(Site site)
{
    private const int MostRedraws = 4;

    // Enough to keep the cores busy between two reports of progress.
    private const int Batch = 16;

    private readonly PlanningBudget budget = site.Budget;
    private readonly HashSet<ulong> dwellings = [];

    /// <exception cref="UnfitException">
    /// Some failed. All are tried first, so that one more layout can do without them all.
    /// </exception>
    public List<Design> Derive(List<BuildingOrder> orders)
    {
        List<Design> designs = [];
        for (int first = 0; first < orders.Count; first += Batch)
        {
            site.Report(Phase.Buildings, (double)first / orders.Count);
            List<BuildingOrder> batch = orders[first..Math.Min(first + Batch, orders.Count)];
            foreach ((BuildingOrder order, Attempt? ahead) in batch.Zip(TryAhead(batch)))
            {
                if (!budget.HasGivenUp(order.Choice.Grammar) && Approve(order, ahead ?? Try(order)) is { } design)
                {
                    designs.Add(design);
                }
            }
        }

        return designs.Count == orders.Count ? designs : throw new UnfitException("a grammar failed") { IsMended = true };
    }

    // Only the approvals, which come in order, are counted against the budget. So this may stop wherever it has run too far ahead
    // of them, and a costly grammar is given up before it has been tried on every lot.
    private Attempt?[] TryAhead(List<BuildingOrder> orders)
    {
        var attempts = new Attempt?[orders.Count];
        long spent = 0;
        Parallel.For(0, orders.Count, new ParallelOptions { CancellationToken = site.Request.Cancellation }, i =>
        {
            bool skips = Interlocked.Read(ref spent) > PlanningBudget.GrammarLimit || budget.HasGivenUp(orders[i].Choice.Grammar);
            attempts[i] = skips ? null : Try(orders[i]);
            Interlocked.Add(ref spent, attempts[i]?.Cost ?? 0);
        });
        return attempts;
    }

    /// <summary>Changes nothing, so many may run at once.</summary>
    private Attempt Try(BuildingOrder order)
    {
        var effort = new Effort(PlanningBudget.GrammarLimit);
        try
        {
            Structure whole = Builder.Build(
                order.Choice.Grammar.Load(), order.Request with { Effort = effort, Cancellation = site.Request.Cancellation });
            Box allowed = Overreach.Allowed(order.Request.Box).WithRange(1, 1, site.Map.MaxHeight);
            bool fits = allowed.Contains(whole.Bounds) && whole.Marks.All(mark => allowed.Contains(mark.At))
                && whole.Creatures.All(creature => allowed.Contains(creature.At));
            var design = Design.Of(order, fits ? whole : whole.Slice(allowed), site.Context.Content.Grammars.Blocks, effort);

            // A grammar that puts its only door toward whichever street it sees is shown just the one that its path leads to.
            if (design.TurnsAway && order.Request.Streets!.Count > order.FrontStreets.Count)
            {
                Attempt again = Try(order with { Request = order.Request with { Streets = order.FrontStreets } });
                return again with { Cost = again.Cost + effort.Spent };
            }

            return new Attempt(design with { IsCut = Overreach.IsIn(whole, order.Request.Box) }, null, effort.Spent);
        }
        catch (DiagnosticException error)
        {
            return new Attempt(null, error.Diagnostic, effort.Spent);
        }
    }

    /// <summary>The design to build: this one, another in its place if a dwelling like it stands already, or null.</summary>
    private Design? Approve(BuildingOrder order, Attempt attempt)
    {
        GrammarEntry grammar = order.Choice.Grammar;
        Rng redraws = order.Choice.Stream("redraw");
        for (int redrawn = 0; attempt.Design is { } design; redrawn++)
        {
            budget.Charge(grammar, attempt.Cost);

            // A grammar that offers no variety still gets its houses.
            if (grammar.Type != "dwelling" || dwellings.Add(design.Likeness()) || redrawn == MostRedraws
                || budget.HasGivenUp(grammar))
            {
                budget.NoteBuilt(grammar);
                if (design.IsCut)
                {
                    budget.WarnOnce(grammar, () => Overreach.Locate(grammar.Load(), design.Order.Request));
                }

                return design;
            }

            attempt = Try(order with { Request = order.Request with { Seed = redraws.ShortSeed() } });
        }

        budget.NoteFailure(grammar, order.Choice.Seed, attempt.Failure!);
        budget.Charge(grammar, attempt.Cost);
        return null;
    }

    /// <param name="Cost">In steps of the budget.</param>
    private sealed record Attempt(Design? Design, Diagnostic? Failure, long Cost);
}

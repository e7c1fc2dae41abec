using System.Buffers;
using System.Runtime.InteropServices;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax.Older;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>
/// Derives the grid of a lot-grid file. A lot sees no other, and has its own seed and its own share of the limits,
/// so neither the blocks nor the first error depend on which thread derives it.
/// </summary>
internal sealed class Lots(Grammar grammar, LotGrid grid, BuildRequest request)
{
    /// <summary>A grid may cost as much as this many single buildings.</summary>
    public const int BudgetsPerGrid = 5;

    // Enough to keep every core busy to the end, and few enough that handing them out costs nothing.
    private const int BatchLimit = 64;

    private readonly int count = grid.Columns * grid.Rows;
    private readonly Scope whole = new() { Box = request.Box, Axes = Orientation.Facing(request.Facing) };
    private readonly DerivationTrace?[] traces = new DerivationTrace?[grid.Columns * grid.Rows];

    private long cost;

    /// <summary>Of the lots that were derived to their end.</summary>
    public long Cost => cost;

    private int Batches => Math.Min(count, BatchLimit);

    /// <param name="first">Derives the first lots, and so has the building's attributes afterwards.</param>
    /// <param name="threads">At most so many derive at once.</param>
    /// <exception cref="DiagnosticException">The failure of the first lot that fails.</exception>
    public Structure Derive(Deriver first, int threads)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = request.Cancellation };
        var batches = new Batch[Batches];
        var failures = new DiagnosticException?[Batches];
        bool TryBatch(int batch, Worker worker)
        {
            try
            {
                batches[batch] = DeriveBatch(batch, worker);
            }
            catch (DiagnosticException failure)
            {
                failures[batch] = failure;
            }

            return failures[batch] is null;
        }

        if (TryBatch(0, new Worker(first, [])))
        {
            // Break lets every earlier batch finish.
            Parallel.For(1, Batches, options, () => new Worker(new Deriver(), []), (batch, loop, worker) =>
            {
                if (!TryBatch(batch, worker))
                {
                    loop.Break();
                }

                return worker;
            }, _ => { });
        }

        int failed = Array.FindIndex(failures, failure => failure is not null);
        JoinTraces(failed < 0 ? count : FirstOf(failed + 1));
        return failed < 0 ? Join(batches, options) : throw failures[failed]!;
    }

    private static Structure Join(Batch[] batches, ParallelOptions options)
    {
        var palette = new Palette();
        int[][] numbers = [.. batches.Select(batch => batch.Palette.Select(palette.NumberOf).ToArray())];
        int[] starts = new int[batches.Length + 1];
        for (int i = 0; i < batches.Length; i++)
        {
            starts[i + 1] = starts[i] + batches[i].Count;
        }

        PaintedBox[] boxes = GC.AllocateUninitializedArray<PaintedBox>(starts[^1]);
        Parallel.For(0, batches.Length, options, i =>
        {
            int next = starts[i];
            foreach (ref readonly PaintedBox painted in batches[i].Boxes.AsSpan(0, batches[i].Count))
            {
                boxes[next++] = new PaintedBox(painted.Box, numbers[i][painted.Block]);
            }
        });
        Array.ForEach(batches, batch => ArrayPool<PaintedBox>.Shared.Return(batch.Boxes));
        return new Structure(
            palette.States, boxes, batches.Aggregate(default(Box), (bounds, batch) => bounds.Union(batch.Bounds)));
    }

    private int FirstOf(int batch) => batch * count / Batches;

    private long ShareOf(long limit) => Math.Min(limit, limit * BudgetsPerGrid / count);

    private Box Capped(in Box box) => box.WithRange(1, box.Min.Y, Math.Min(box.End.Y, request.Origin.Y + grid.Lot.Y));

    private Batch DeriveBatch(int batch, Worker worker)
    {
        worker.Boxes.Clear();
        for (int lot = FirstOf(batch); lot < FirstOf(batch + 1); lot++)
        {
            foreach (PaintedBox painted in DeriveLot(lot, worker.Deriver, grammar.LooksAround || request.Trace is not null))
            {
                if (Capped(painted.Box) is { IsEmpty: false } box)
                {
                    worker.Boxes.Add(painted with { Box = box });
                }
            }
        }

        ReadOnlySpan<PaintedBox> all = CollectionsMarshal.AsSpan(worker.Boxes);
        PaintedBox[] boxes = ArrayPool<PaintedBox>.Shared.Rent(all.Length);
        return new Batch(Builder.Renumber(all, grammar.Library.Materials, boxes), boxes, all.Length, Structure.Around(all));
    }

    private ReadOnlySpan<PaintedBox> DeriveLot(int lot, Deriver deriver, bool keepsTree)
    {
        (int row, int column) = Math.DivRem(lot, grid.Columns);
        Scope scope = whole with
        {
            Box = whole.ToWorld(grid.BoxOf(column, row)),
            Seed = Rng.Mix(Rng.Mix((ulong)request.Seed, column), row),
        };
        (int shapes, long blocks, long work) =
            ((int)ShareOf(Budget.ShapeLimit), ShareOf(Budget.BlockLimit), ShareOf(Budget.WorkLimit));

        // The lot starts with all but its share already spent.
        deriver.Budget.Reset(request.Cancellation);
        deriver.Budget.Owe(Budget.WorkLimit - work);
        deriver.Budget.AddBlocks(Budget.BlockLimit - blocks);
        deriver.Budget.AddShapes(Budget.ShapeLimit - shapes);
        long owed = deriver.Budget.Cost;
        try
        {
            ReadOnlySpan<PaintedBox> boxes = deriver.Derive(
                grammar, request.Trace is null ? request : request with { Trace = traces[lot] = new() }, scope, keepsTree);
            Interlocked.Add(ref cost, deriver.Budget.Cost - owed);
            return boxes;
        }
        catch (DiagnosticException) when (!keepsTree)
        {
            // Only a derivation that keeps its tree can name the chain of rules.
            return DeriveLot(lot, deriver, keepsTree: true);
        }
        catch (DiagnosticException failure)
        {
            Diagnostic problem = failure.Diagnostic;
            bool overShare = count > BudgetsPerGrid && problem.Number is >= 302 and <= 304;
            string place = FormattableString.Invariant($"  on lot {column + 1} of row {row + 1}");
            throw new DiagnosticException(
                (overShare ? Problems.LotOverBudget(problem.Location, count, shapes, blocks, work) : problem) with
                {
                    Detail = problem.Detail is null ? place : $"{problem.Detail}\n{place}",
                });
        }
    }

    // The joined trace has a root for each lot.
    private void JoinTraces(int lots)
    {
        foreach (DerivationTrace own in traces.Take(lots).OfType<DerivationTrace>())
        {
            DerivationTrace all = request.Trace!;
            (int shapes, int steps) = (all.Shapes.Count, all.Steps);
            all.Shapes.AddRange(own.Shapes.Select(shape => shape with
            {
                Parent = shape.Parent < 0 ? shape.Parent : shapes + shape.Parent,
                Born = shape.Born == 0 ? 0 : steps + shape.Born,
                Step = shape.Step == 0 ? 0 : steps + shape.Step,
            }));
            all.Paints.AddRange(own.Paints.Select(paint => paint with { Box = Capped(paint.Box), Shape = shapes + paint.Shape })
                .Where(paint => !paint.Box.IsEmpty));
            all.Steps += own.Steps;
        }
    }

    // The array is borrowed: new ones would live until the join, and the collector stops every thread to move them.
    private sealed record Batch(List<BlockState> Palette, PaintedBox[] Boxes, int Count, Box Bounds);

    private sealed record Worker(Deriver Deriver, List<PaintedBox> Boxes);
}

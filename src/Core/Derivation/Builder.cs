using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Syntax.Older;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>Builds one building from a grammar. Any number of threads may call it at once.</summary>
internal static class Builder
{
    // A deriver that has grown past this is dropped, so that one huge building does not keep its memory for good.
    private const int ShapesWorthKeeping = 50_000;

    // What it costs to copy a box into a settlement and write it, in the steps of an effort.
    private const int BoxCost = 20;

    [ThreadStatic]
    private static Deriver? idle;

    /// <summary>Derives the grammar, decays the result by its <c>ruin</c> attribute and finishes it.</summary>
    /// <exception cref="DiagnosticException">The grammar fails for this request. The detail names the chain of rules.</exception>
    public static Structure Build(Grammar grammar, BuildRequest request) => Build(grammar, request, Environment.ProcessorCount);

    /// <summary>
    /// The same, with a limit on the threads that share the lots of a lot-grid file. The blocks do not depend on it.
    /// </summary>
    public static Structure Build(Grammar grammar, BuildRequest request, int threads)
    {
        Deriver deriver = idle ?? new Deriver();
        idle = null;
        Structure structure = Marker.Separate(Derive(grammar, request, deriver, threads), grammar);
        double ruin = NumberOf("ruin", deriver), rainfall = NumberOf("rainfall", deriver);
        deriver.Release();
        idle = deriver.Budget.Shapes <= ShapesWorthKeeping ? deriver : null;
        if (structure.Bounds.Volume > Budget.SpreadLimit)
        {
            throw new DiagnosticException(Problems.SpreadTooWide(grammar.Source.At(default), Budget.SpreadLimit));
        }

        BlockCatalog blocks = grammar.Library.Blocks;
        var effort = new Effort(Math.Min(Budget.FinishLimit, request.Effort?.Limit ?? long.MaxValue), request.Cancellation);
        try
        {
            // A grammar that could have been written before there was carving keeps the ruins that it had.
            bool seesDetail = ruin > 0
                && grammar.WithInvoked()
                .Any(each => each.Operations.Any(operation => operation is Chisel or Fitting or PlaceHouse));
            Structure whole = Fittings.Fix(structure, blocks, effort);
            return blocks.Finish(
                Decay.Apply(whole, request.Box, request.Facing, ruin, request.Seed, blocks, rainfall, effort, seesDetail), effort)
                .With(structure.Marks, ruin > 0 ? [] : structure.Creatures);
        }
        catch (EffortException error)
        {
            throw new DiagnosticException(
                Problems.TooMuchFinishing(grammar.Source.At(default), grammar.Uri, error.Message, effort.Limit));
        }
        finally
        {
            request.Effort?.Add(effort.Spent + ((long)BoxCost * structure.Boxes.Count));
        }
    }

    /// <summary>
    /// Copies boxes and gives their palette, numbered by first use: the table's own numbers depend on what was built before.
    /// </summary>
    public static List<BlockState> Renumber(ReadOnlySpan<PaintedBox> painted, MaterialTable materials, Span<PaintedBox> boxes)
    {
        int[] numbers = new int[materials.Count];
        List<BlockState> palette = [];
        for (int i = 0; i < painted.Length; i++)
        {
            int material = painted[i].Block;
            if (numbers[material] == 0)
            {
                palette.Add(materials[material].State);
                numbers[material] = palette.Count;
            }

            boxes[i] = new PaintedBox(painted[i].Box, numbers[material] - 1);
        }

        return palette;
    }

    private static Structure Derive(Grammar grammar, BuildRequest request, Deriver deriver, int threads)
    {
        Lots? lots = grammar.Files[^1].Lots is { } grid && request.Start is null or LotGrid.StartSymbol
            ? new Lots(grammar, grid.Within(request.Size), request)
            : null;
        try
        {
            Structure structure = lots?.Derive(deriver, threads)
                ?? Collect(deriver.Derive(grammar, request), grammar.Library.Materials);
            request.Effort?.Add(lots?.Cost ?? deriver.Budget.Cost);
            return structure;
        }
        catch (DiagnosticException)
        {
            // A failure is derived twice. How far the other lots of a grid had come depends on the threads, so it is not counted.
            request.Effort?.Add(lots is null ? 2 * deriver.Budget.Cost : Budget.WorkLimit);
            throw;
        }
        finally
        {
            request.Trace?.Extras.AddRange(request.Trace.Paints.Where(IsExtra));
            request.Trace?.Paints.RemoveAll(IsExtra);
        }
    }

    private static bool IsExtra(TracedPaint paint) => Marker.IsMark(paint.Block) || Fittings.IsFitting(paint.Block);

    private static Structure Collect(ReadOnlySpan<PaintedBox> painted, MaterialTable materials)
    {
        PaintedBox[] boxes = GC.AllocateUninitializedArray<PaintedBox>(painted.Length);
        return new Structure(Renumber(painted, materials, boxes), boxes);
    }

    private static double NumberOf(string attribute, Deriver deriver) =>
        deriver.Bindings.Read(0, deriver.Grammar.Attributes.First(known => known.Name == attribute).Slot).Number;
}

using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation.Forms;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation.Operations;

/// <summary>
/// Runs the operations that bring in something from outside the grammar: a prefab, another grammar, or the ground.
/// </summary>
internal sealed class Inserts(Deriver deriver)
{
    private const int InvokeCost = 200, LookupCost = 100, ColumnCost = 8, CellCost = 2;

    private Deriver? inner;

    public void Place(PlacePrefab place, in Scope scope)
    {
        Structure prefab = place.Known ?? Find(place.Uri, scope);

        // A prefab faces south, so its z runs against a scope's.
        Int3 slack = scope.Size - prefab.Bounds.Size;
        Int3 shift = place.Centered
            ? new((slack.X >> 1) - prefab.Bounds.Min.X, 0, (slack.Z >> 1) + prefab.Bounds.Max.Z)
            : Int3.Zero;
        Paint(prefab, scope.Origin + scope.ToWorld(shift), scope);
    }

    public void Place(PlaceHouse place, in Scope scope)
    {
        deriver.Budget.Spend(CellCost * scope.Box.Volume);
        string rock = deriver.Bindings.Read(scope.Bindings, place.Rock).ToString();
        string wood = deriver.Bindings.Read(scope.Bindings, place.Wood).ToString();
        Paint(place.House.Build(scope.Size, rock, wood), scope.Origin, scope);
    }

    /// <summary>The other grammar is a building of its own, on the same site. The loader limits how deep these nest.</summary>
    public void Invoke(Invoke invoke, in Scope scope)
    {
        BuildRequest outer = deriver.Site.Request;
        Dictionary<string, Value> attributes = [];
        foreach ((string name, Value value) in deriver.Bindings.Inherited(scope.Bindings).Concat(
            outer.Attributes?.Select(entry => (entry.Key, entry.Value)) ?? []))
        {
            // A symbol means nothing in another grammar.
            attributes.TryAdd(name, value.Kind == ValueKind.Symbol ? value.ToString() : value);
        }

        deriver.Budget.Spend(InvokeCost + invoke.Grammar.SlotCount + (invoke.Grammar.Operations.Length / 8));
        inner ??= new Deriver();
        inner.Budget.ContinueFrom(deriver.Budget);
        ReadOnlySpan<PaintedBox> boxes = inner.Derive(
            invoke.Grammar,
            outer with { Start = null, Attributes = attributes, Trace = null },
            new Scope { Box = scope.Box, Axes = scope.Axes, Seed = scope.Seed },
            deriver.KeepsTree || invoke.Grammar.LooksAround,
            scope.Form == 0 ? null : [.. deriver.Forms[scope.Form]]);
        deriver.Budget.ContinueFrom(inner.Budget);
        foreach (PaintedBox painted in boxes)
        {
            deriver.Painter.Paint(painted.Box, deriver.Grammar.Library.Materials[painted.Block], scope);
        }

        inner.Release();
    }

    /// <summary>Yields one shape under the scope's lowest layer, whose own underside follows the ground.</summary>
    public void Support(Support support, in Scope scope)
    {
        List<Box> soles = [], columns = [];
        int top = scope.Box.Min.Y;
        deriver.Forms.ListPieces(scope with { Box = scope.Box.WithRange(1, top, top + 1) }, soles);
        foreach (Box sole in soles)
        {
            bool isLevel = deriver.Site.Request.Ground is null;
            deriver.Budget.Spend(isLevel ? 1 : ColumnCost * sole.Volume);
            foreach (Box cell in isLevel ? [sole] : sole.Cells().Select(Box.Cell))
            {
                Box column = cell.WithRange(1, deriver.Site.Surface(cell.Min.X, cell.Min.Z), top);
                if (!column.IsEmpty)
                {
                    BoxAlgebra.Append(columns, column);
                }
            }
        }

        if (columns.Count > 0)
        {
            // It is as wide as the scope even where the ground cuts it off, so that what is laid out in it lines up.
            Box box = scope.Box.WithRange(1, BoxAlgebra.Bounds(columns).Min.Y, top);
            Transforms.CheckSize(box, support.Location);
            int form = deriver.Forms.AddPrisms(columns, box, 1);
            ref Scope below = ref deriver.Stack.Push(scope, support.Body, 0);
            (below.Box, below.Form, below.Axes) = (box, form, scope.Axes.IsUpright ? scope.Axes : deriver.Root.Axes);
        }
    }

    private void Paint(Structure prefab, Int3 pivot, in Scope scope)
    {
        MaterialTable table = deriver.Grammar.Library.Materials;
        deriver.Budget.Spend(8L * prefab.Palette.Count);
        deriver.Budget.AddShapes(prefab.Boxes.Count);
        Orientation axes = scope.Axes;
        Material[] materials = [.. prefab.Palette.Select(state => table.Of(state).Turned(axes))];
        foreach (PaintedBox painted in prefab.Boxes)
        {
            deriver.Painter.Paint(axes.Apply(painted.Box).Move(pivot), materials[painted.Block], scope);
        }

        foreach (Creature creature in prefab.Creatures.Select(creature => creature.Turn(axes).Move(pivot)))
        {
            BlockState state = Marker.StateOf(creature.Code, creature.Generation, Orientation.Facing(creature.Facing));
            deriver.Painter.Paint(Box.Cell(creature.At), table.Of(state), scope);
        }

        foreach (Mark mark in prefab.Marks.Select(mark => mark.Turn(axes).Move(pivot)))
        {
            deriver.Painter.Paint(mark.Box, table.Of(Marker.StateOf(mark.Role, Orientation.Facing(mark.Facing))), scope);
        }
    }

    private Structure Find(Expression uri, in Scope scope)
    {
        deriver.Budget.Spend(LookupCost);
        List<Diagnostic> problems = [];
        return deriver.Grammar.Library.FindPrefab(deriver.Evaluator.Text(uri, scope), deriver.Grammar.Uri, uri.Location, problems)
            ?? throw new DiagnosticException(problems.First(problem => problem.IsError));
    }
}

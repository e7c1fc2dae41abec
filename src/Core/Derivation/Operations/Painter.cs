using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation.Operations;

/// <summary>
/// Runs <c>Set</c>: turns a block with its scope, keeps it inside the scope's form, and completes doors and beds.
/// </summary>
internal sealed class Painter(Deriver deriver)
{
    private const int LookupCost = 4, FieldCost = 40;

    private readonly Canvas canvas = deriver.Canvas;
    private readonly List<Box> pieces = [];
    private readonly List<Value> recipe = [];
    private readonly HashSet<int> met = [];

    // For each operation, the material that it last gave and the bindings that it had. It lasts for one building.
    private (Material? Material, int Bindings)[] recent = [];

    public void Reset()
    {
        Array.Clear(recent);
        met.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Material material, in Scope scope)
    {
        material = material.Turned(scope.Axes);
        if (scope.Form == 0 && !material.HasCompanions)
        {
            Paint(scope.Box, material, scope);
        }
        else
        {
            FillPieces(material, scope);
        }
    }

    /// <summary>Paints a box as it is, on behalf of a scope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(in Box box, Material material, in Scope scope)
    {
        if (deriver.KeepsTree)
        {
            Record(box, material, scope);
        }

        canvas.Add(box, material.Id);
    }

    public Material MaterialOf(ComputedFill fill, in Scope scope)
    {
        Dependence dependence = fill.Dependence;
        if (dependence == Dependence.Scope)
        {
            return Resolve(fill, scope);
        }

        if (recent.Length < deriver.Program.Length)
        {
            Array.Resize(ref recent, deriver.Program.Length);
        }

        ref (Material? Material, int Bindings) last = ref recent[fill.Id];
        if (last.Material is not null && (dependence == Dependence.Building || last.Bindings == scope.Bindings))
        {
            return last.Material;
        }

        last = (Resolve(fill, scope), scope.Bindings);
        return last.Material;
    }

    /// <summary>Paints a scope's whole box with a material that an operation has made, as it is.</summary>
    public void PaintComputed(Material material, Location at, in Scope scope) => Paint(scope.Box, Counted(material, at), scope);

    public void PaintComputed(BlockState state, Location at, in Scope scope) =>
        PaintComputed(deriver.Grammar.Library.Materials.Of(state), at, scope);

    private Material Resolve(ComputedFill fill, in Scope scope)
    {
        MaterialTable table = deriver.Grammar.Library.Materials;
        string code = deriver.Evaluator.Text(fill.Code, scope);
        recipe.Clear();
        recipe.Add(code);
        foreach ((string name, Expression expression) in fill.Fields)
        {
            Value value = deriver.Evaluator.Any(expression, scope);
            deriver.Budget.Spend(FieldCost + (value.Kind == ValueKind.List ? LookupCost * value.List.Length : 0));
            recipe.AddRange(name, value);
        }

        Material? material = fill.Fields.Length == 0
            ? table.Resolve(code)
            : table.Recipes.Find(CollectionsMarshal.AsSpan(recipe)) ?? FromRecipe(fill, code, table);
        return Counted(
            material ?? throw new DiagnosticException(Problems.BadBlockCode(fill.Code.Location, code)), fill.Code.Location);
    }

    private Material? FromRecipe(ComputedFill fill, string code, MaterialTable table)
    {
        EntityData fields = EntityData.Empty;
        foreach ((int i, (string name, Expression expression)) in fill.Fields.Index())
        {
            Value value = recipe[2 + (2 * i)];
            fields = fields.With(name, MaterialTable.FieldOf(value)
                ?? throw new DiagnosticException(MaterialTable.NoField(expression.Location, value.Kind)));
        }

        return table.Resolve(code, fields) is { } made ? table.Recipes.Keep(CollectionsMarshal.AsSpan(recipe), made) : null;
    }

    /// <summary>The table of materials outlives the building, so one building may add only so many.</summary>
    public Material Counted(Material material, Location at)
    {
        deriver.Budget.Spend(LookupCost);
        return !met.Add(material.Id) || met.Count <= Budget.CodeLimit
            ? material
            : throw new DiagnosticException(Problems.TooManyCodes(at, Budget.CodeLimit));
    }

    private void Record(in Box box, Material material, in Scope scope)
    {
        deriver.Tracer?.Painted(box, material, scope.Shape, deriver.Here);
        if (deriver.LooksAround && !material.IsMark)
        {
            deriver.Surroundings.AddPaint(box, material, scope);
        }
    }

    private void FillPieces(Material material, in Scope scope)
    {
        if (material.HasCompanions)
        {
            PlaceWhole(material, scope);
            return;
        }

        deriver.Forms.ListPieces(scope, pieces);
        deriver.Budget.AddShapes(pieces.Count);
        foreach (Box piece in pieces)
        {
            Paint(piece, material, scope);
        }
    }

    // A door or a bed stands on the scope's lowest layer as often as it fits there, and once even if it does not.
    private void PlaceWhole(Material material, in Scope scope)
    {
        MaterialTable materials = deriver.Grammar.Library.Materials;
        IReadOnlyList<(Int3 Offset, BlockState State)> companions = materials.Blocks.Companions(material.State);
        Box extent = companions.Aggregate(Box.Cell(Int3.Zero), (all, companion) => all.Union(Box.Cell(companion.Offset)));
        Int3 inward = scope.ToWorld(Int3.One);
        (int firstX, int stepX, int countX) = Row(scope.Box, extent, 0, inward.X);
        (int firstZ, int stepZ, int countZ) = Row(scope.Box, extent, 2, inward.Z);
        for (int i = 0; i < countX * countZ; i++)
        {
            deriver.Budget.AddShapes(1 + companions.Count);
            var anchor = new Int3(firstX + (i % countX * stepX), scope.Box.Min.Y, firstZ + (i / countX * stepZ));
            if (scope.Form == 0 || deriver.Forms.Touches(scope.Form, Box.Cell(anchor)))
            {
                Paint(Box.Cell(anchor), material, scope);
                foreach ((Int3 offset, BlockState state) in companions)
                {
                    Paint(Box.Cell(anchor + offset), materials.Of(state), scope);
                }
            }
        }
    }

    private static (int First, int Step, int Count) Row(in Box box, in Box extent, int axis, int sign)
    {
        int count = box.Size[axis] / extent.Size[axis];
        Box fitted = count > 0 ? extent : Box.Cell(Int3.Zero);
        return (sign > 0 ? box.Min[axis] - fitted.Min[axis] : box.End[axis] - fitted.End[axis], sign * extent.Size[axis],
            Math.Max(count, 1));
    }
}

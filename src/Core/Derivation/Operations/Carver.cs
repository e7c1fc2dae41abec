using System.Runtime.InteropServices;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation.Operations;

/// <summary>
/// Runs <c>chisel</c>. The body is derived in voxels, facing south, and each cell is then turned as a whole. So a building has
/// the very same cuboids whichever way it faces, and the four walls of a house share their carved cells.
/// </summary>
internal sealed class Carver(Deriver deriver)
{
    /// <summary>A cell full of voxels is charged as 16 blocks.</summary>
    public const int VoxelDiscount = 8;

    private const int Side = Voxels.Side, CellShift = 4, CarvingCost = 40, CellCost = 150, StrokeCost = 6;

    private readonly OrderedDictionary<Int3, List<long>> cells = [];
    private readonly Stack<List<long>> spare = [];
    private Deriver? inner;

    public void Release() => inner?.Release();

    public void Carve(Chisel chisel, in Scope scope)
    {
        if (deriver.IsCarving)
        {
            throw new DiagnosticException(Problems.ChiselInChisel(chisel.Location));
        }

        deriver.Budget.Spend(CarvingCost);
        MaterialTable table = deriver.Grammar.Library.Materials;
        foreach (List<long> strokes in cells.Values)
        {
            strokes.Clear();
            spare.Push(strokes);
        }

        cells.Clear();
        TracedCarving? traced = deriver.Tracer?.Carving(scope);
        foreach (PaintedBox painted in Derive(chisel, scope, traced?.Body))
        {
            Material material = table[painted.Block];
            Share(material.CanBeCarved ? painted : throw NoMaterial(chisel, material));
        }

        (Int3 origin, int depth) = (scope.Origin, scope.Length(2));
        foreach ((Int3 cell, List<long> strokes) in cells)
        {
            if (BlockOf(strokes, table, chisel) is { } carved)
            {
                // In a scope that faces south, the world's z runs against the scope's.
                Box place = Box.Cell(origin + scope.ToWorld(cell with { Z = depth - 1 - cell.Z }));
                deriver.Painter.Paint(place, deriver.Painter.Counted(carved, chisel.Location).Turned(scope.Axes), scope);
                deriver.Tracer?.Carved(traced);
            }
        }
    }

    private static DiagnosticException NoMaterial(Chisel chisel, Material material) => new(Problems.CannotBeCarved(
        chisel.Location, material.IsMark ? "a mark, a creature, a beam or decor" : $"'{material.State.Code}'"));

    private static Material? BlockOf(List<long> strokes, MaterialTable table, Chisel chisel)
    {
        try
        {
            return table.Carved.Of(CollectionsMarshal.AsSpan(strokes));
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new DiagnosticException(
                Problems.TooLarge(chisel.Location, "number of materials in one block", Voxels.MostMaterials));
        }
    }

    private static Int3 CellOf(Int3 voxel) => new(voxel.X >> CellShift, voxel.Y >> CellShift, voxel.Z >> CellShift);

    private ReadOnlySpan<PaintedBox> Derive(Chisel chisel, in Scope scope, DerivationTrace? trace)
    {
        var root = new Scope
        {
            Box = Box.At(Int3.Zero, scope.Size * Side),
            Seed = scope.Seed,
            Bindings = scope.Bindings,
            Index = scope.Index,
            Count = scope.Count,
            Depth = scope.Depth,
        };
        Transforms.CheckSize(root.Box, chisel.Location);
        List<Box>? form = null;
        if (scope.Form != 0)
        {
            deriver.Forms.ListPieces(scope, form = []);
            for (int i = 0; i < form.Count; i++)
            {
                Box local = scope.ToLocal(form[i]);
                form[i] = root.ToWorld(new Box(local.Min * Side, local.End * Side));
            }
        }

        var site = new BuildRequest(root.Box.Size)
        {
            Origin = new Int3(0, -Side * deriver.Site.HeightAboveGround(scope), 0),
            Streets = [],
            PostProcess = deriver.Site.Request.PostProcess,
            Trace = trace,
        };
        return (inner ??= new Deriver(deriver)).Carve(deriver.Grammar, site, chisel, root, form);
    }

    // Hands each cell its part of a box.
    private void Share(PaintedBox painted)
    {
        Box touched = Box.Between(CellOf(painted.Box.Min), CellOf(painted.Box.Max));
        deriver.Budget.Spend(StrokeCost * touched.Volume);
        foreach (Int3 cell in touched.Cells())
        {
            if (!cells.TryGetValue(cell, out List<long>? strokes))
            {
                deriver.Budget.Spend(CellCost);
                cells[cell] = strokes = spare.TryPop(out List<long>? used) ? used : [];
            }

            strokes.Add(CarvedCells.Stroke(painted.Box.Move(-cell * Side).Intersect(Voxels.Whole), painted.Block));
        }
    }
}

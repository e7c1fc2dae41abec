using System.Numerics;
using GBBG.Cli.Meshing.Models;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>What fills a cell besides its boxes.</summary>
internal enum Medium { Air, Ladder, Water }

/// <param name="Boxes">In voxels from the cell's least corner. A fence's is higher than its cell.</param>
internal sealed record SolidShape(IReadOnlyList<Box> Boxes, Medium Medium = Medium.Air);

/// <summary>A scene as a walker meets it.</summary>
/// <param name="OpenGround">The y at which one walks where there is no column; null if the scene ends there.</param>
/// <param name="Columns">Each is x and z, then for each run of like cells its first y, its end and its shape.</param>
internal sealed record Solids(Box Bounds, int? OpenGround, IReadOnlyList<SolidShape> Shapes, IReadOnlyList<List<int>> Columns);

/// <summary>Gives blocks the shapes that a walker collides with. Whatever the audit's walker opens or passes has none.</summary>
internal static class SolidShapes
{
    private const int RunLimit = 3_000_000, Side = Voxels.Side, Half = Side / 2, FenceHeight = 24;
    private static readonly SolidShape Nothing = new([]), Cube = new([Voxels.Whole]);

    public static Solids Of(BlockGrid blocks, BlockCatalog catalog, Box bounds, int? openGround, CancellationToken cancellation)
    {
        List<SolidShape> shapes = [Nothing, Cube];
        var numbers = new Dictionary<BlockState, int>(ReferenceEqualityComparer.Instance);
        foreach (BlockState state in blocks.Palette)
        {
            SolidShape shape = Of(state, catalog);
            int known = shapes.FindIndex(0, 2, other => ReferenceEquals(other, shape));
            numbers[state] = known >= 0 ? known : shapes.Count;
            shapes.AddRange(known >= 0 ? [] : [shape]);
        }

        // The cells of one column come from the bottom up.
        Dictionary<(int X, int Z), List<int>> columns = [];
        int runs = 0;
        foreach ((Int3 at, BlockState state) in blocks.Cells())
        {
            int number = numbers[state];
            if (!columns.TryGetValue((at.X, at.Z), out List<int>? column))
            {
                cancellation.ThrowIfCancellationRequested();
                columns[(at.X, at.Z)] = column = [at.X, at.Z];
            }

            if (column is [_, _, .., _, int end, int last] && end == at.Y && last == number)
            {
                column[^2]++;
            }
            else if (number != 0)
            {
                column.AddRange(++runs <= RunLimit ? [at.Y, at.Y + 1, number] : throw new EditorException(
                    "This is too large to walk in."));
            }
        }

        return new Solids(bounds, openGround, shapes, [.. columns.Values]);
    }

    public static SolidShape Of(BlockState state, BlockCatalog catalog)
    {
        if (Chiselled.Parts(state.Entity).Select(part => part.Item1).ToList() is [_, ..] carved)
        {
            return new SolidShape(carved);
        }

        if (Figures.CreatureOf(state) is not null || state.Entity?[BeamList.Field] is BeamList)
        {
            return Nothing;
        }

        BlockTraits traits = catalog.Traits(state);
        return (Footings.Of(traits), traits.Form) switch
        {
            (Footing.Water, _) => new SolidShape([], Medium.Water),

            // A hatch is held on to like a ladder, so one can both cross it and climb through it.
            (Footing.Ladder or Footing.Hatch, _) => new SolidShape([], Medium.Ladder),
            (Footing.Open, not BlockForm.Layer) => Nothing,
            (_, BlockForm.Cube) when traits.Height >= 1 => Cube,
            (_, BlockForm.Part) => Cube,
            (_, BlockForm.Stairs or BlockForm.Slope or BlockForm.Valley) => Steps(traits),
            (_, BlockForm.Hip or BlockForm.Ridge or BlockForm.RidgeEnd or BlockForm.Tip) =>
                new SolidShape([Voxels.Whole.WithRange(1, 0, Half)]),
            _ => Around(BlockModels.Of(state with { Decor = null }, catalog).Extent(), traits),
        };
    }

    private static SolidShape Steps(BlockTraits traits)
    {
        int tread = traits.UpsideDown ? Half : 0, riser = traits.Facing.IsPositive() ? Half : 0;
        return new SolidShape(
            [Voxels.Whole.WithRange(1, tread, tread + Half), Voxels.Whole.WithRange(traits.Facing.Axis(), riser, riser + Half)]);
    }

    private static SolidShape Around((Vector3 Min, Vector3 Max)? extent, BlockTraits traits)
    {
        static Int3 InVoxels(Vector3 point) =>
            new((int)MathF.Round(point.X * Side), (int)MathF.Round(point.Y * Side), (int)MathF.Round(point.Z * Side));
        Box box = extent is var (min, max) ? new Box(InVoxels(min), InVoxels(max)).Intersect(Voxels.Whole) : default;
        return box.IsEmpty ? Nothing : new SolidShape([traits.Form == BlockForm.Fence ? box.WithRange(1, 0, FenceHeight) : box]);
    }
}

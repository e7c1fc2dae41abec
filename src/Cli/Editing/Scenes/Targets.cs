using System.Numerics;
using GBBG.Cli.Meshing;
using GBBG.Cli.Meshing.Models;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

internal enum TargetKind { Block, Beam, Decor, Creature }

/// <summary>Something in the view that can be clicked.</summary>
/// <param name="Cell">Where it is kept, which for a beam may be far from the click.</param>
/// <param name="Point">The click, from the cell's least corner.</param>
/// <param name="Face">The face that decor is stuck on.</param>
internal sealed record Target(TargetKind Kind, string Code, Int3 Cell, Vector3? Point = null, Direction? Face = null);

/// <summary>Finds what is drawn at a point. Beams, decor and figures all reach out of the cell that holds them.</summary>
internal static class Targets
{
    // A little more than the thickest decor, in blocks.
    private const float DecorDepth = 0.03f;

    public static Target? At(BlockGrid blocks, BlockCatalog catalog, Int3 cell, Vector3? point)
    {
        if (point is not { } within || !blocks.Bounds.Grow(Int3.One * Fittings.LongestBeam).Contains(cell))
        {
            return Whole(blocks, cell, null);
        }

        Vector3 From(Int3 other) => within + ModelBuilder.VectorOf(cell - other);
        bool Covers(Int3 other) => blocks[other] is { } state && state.Entity?[BeamList.Field] is null
            && BlockModels.Of(state, catalog).Extent() is var (min, max) && Vector3.Clamp(From(other), min, max) == From(other);

        return BeamAt(blocks, cell, From) ?? DecorAt(blocks, cell, within)
            ?? (blocks[cell] is { IsAir: false } ? [cell] : Box.Cell(cell).Grow(Int3.One).Cells().Where(Covers))
                .Select(holder => Whole(blocks, holder, From(holder))).FirstOrDefault();
    }

    private static Target? Whole(BlockGrid blocks, Int3 cell, Vector3? point) => blocks[cell] is not { } state ? null
        : Figures.CreatureOf(state) is { } creature ? new Target(TargetKind.Creature, creature, cell)
        : new Target(TargetKind.Block, state.Code, cell, point);

    private static Target? BeamAt(BlockGrid blocks, Int3 cell, Func<Int3, Vector3> pointFrom) => (
        from holder in Box.Cell(cell).Grow(Int3.One * (Fittings.LongestBeam + 1)).Intersect(blocks.Bounds).Cells()
        from beam in (blocks[holder]?.Entity?[BeamList.Field] as BeamList)?.Beams ?? []
        where FreeformModels.Encloses(beam, pointFrom(holder))
        select new Target(TargetKind.Beam, beam.Code, holder, pointFrom(holder))).FirstOrDefault();

    private static Target? DecorAt(BlockGrid blocks, Int3 cell, Vector3 point) => (
        from side in Directions.All.ToArray()
        where (side.IsPositive() ? 1 - point[side.Axis()] : point[side.Axis()]) < DecorDepth
        let wall = cell + side.Step()
        from decor in DecorModels.On(blocks[wall] ?? BlockState.Air)
        where decor.Face == side.Opposite()
        select new Target(TargetKind.Decor, decor.Code, wall, Face: decor.Face)).FirstOrDefault();
}

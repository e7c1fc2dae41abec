using System.Numerics;
using GBBG.Cli.Meshing;
using GBBG.Cli.Meshing.Models;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>One voxel of a carved block. Its position and its shapes' boxes are in voxels from the world's origin.</summary>
/// <param name="Chain">From the <c>chisel</c> down.</param>
internal sealed record PickedVoxel(string Code, Int3 Position, IReadOnlyList<ShapeInfo> Chain);

/// <param name="Place">The operation that painted it; for a voxel, the one inside the <c>chisel</c>.</param>
internal sealed record PickedBlock(
    string Code, Int3 Position, Place? Place, IReadOnlyList<ShapeInfo> Chain, BuildingInfo? Building,
    TargetKind Kind = TargetKind.Block, PickedVoxel? Voxel = null)
{
    public static PickedBlock Unexplained(Target target) => new(target.Code, target.Cell, null, [], null, target.Kind);
}

/// <summary>Tells which rules made a picked thing.</summary>
/// <param name="explorer">Has the traces of the requests.</param>
/// <param name="grammar">What was derived.</param>
/// <param name="requests">One for each starting shape.</param>
internal sealed class Origins(Explorer explorer, Grammar grammar, IReadOnlyList<BuildRequest> requests)
{
    /// <summary>Derives a building again, with a trace.</summary>
    public static (Structure Blocks, DerivationTrace Trace) Retrace(Grammar grammar, BuildRequest request, bool opensCarvings)
    {
        var trace = new DerivationTrace { OpensCarvings = opensCarvings };
        return (Builder.Build(grammar, request with { Trace = trace, Cancellation = default }), trace);
    }

    public PickedBlock Of(Target target, int? step)
    {
        var picked = PickedBlock.Unexplained(target);
        int until = step ?? int.MaxValue;
        if (PaintOf(target, until) is not { } paint)
        {
            return picked;
        }

        picked = picked with { Place = explorer.PlaceOf(paint), Chain = explorer.Chain(paint.Shape) };
        return target is { Kind: TargetKind.Block, Point: { } point } && paint.Carving is not null
            ? WithVoxel(picked, point, until)
            : picked;
    }

    private TracedPaint? PaintOf(Target target, int step) => target.Kind switch
    {
        TargetKind.Block => explorer.PaintAt(target.Cell, step),
        TargetKind.Creature => explorer.Extra(extra => Marker.CreatureCell(extra.Box, extra.Block) == target.Cell),
        TargetKind.Decor => explorer.Extra(
            extra => extra.Box.Contains(target.Cell) && Fittings.DecorOf(extra.Block)?.Face == target.Face),
        _ => explorer.Extra(extra => Fittings.BeamOf(extra.Block) is { } beam && beam.Code == target.Code
            && FreeformModels.Encloses(beam, target.Point!.Value + ModelBuilder.VectorOf(target.Cell - extra.Box.Min))),
    };

    private PickedBlock WithVoxel(PickedBlock picked, Vector3 point, int step)
    {
        // Carvings are traced only now, so that an edit does not pay for them.
        TracedCarving carving = explorer.With(requests.Select(request => Retrace(grammar, request, opensCarvings: true).Trace))
            .PaintAt(picked.Position, step)!.Value.Carving!;
        static int Sixteenth(float share) => Math.Clamp((int)(share * Voxels.Side), 0, Voxels.Side - 1);
        Int3 voxel = (picked.Position * Voxels.Side) + new Int3(Sixteenth(point.X), Sixteenth(point.Y), Sixteenth(point.Z));
        Explorer body = explorer.With([carving.Body!]);
        ShapeInfo InWorld(ShapeInfo shape) => shape with
        {
            Box = carving.ToWorld(shape.Box),
            Axes = Array.ConvertAll(shape.Axes, carving.Axes.Apply),
            Guards = [.. shape.Guards.Select(guard => guard with
            {
                Occluders = [.. guard.Occluders.Select(occluder => occluder with { Box = carving.ToWorld(occluder.Box) })],
            })],
        };
        return body.PaintAt(carving.ToBody(voxel)) is not { } stroke ? picked : picked with
        {
            Place = body.PlaceOf(stroke),
            Voxel = new PickedVoxel(stroke.Block.Code, voxel, body.Chain(stroke.Shape).ConvertAll(InWorld)),
        };
    }
}

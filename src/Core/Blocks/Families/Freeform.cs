using System.Numerics;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>The traits of blocks whose shape lies in their entity: chiselled blocks and support beams.</summary>
internal static class Freeform
{
    // A player steps up so many voxels. Only the start of a beam collides, for so many each way.
    private const int Step = 9;
    private const float BeamReach = 16 / 6f;

    // What a player, 0.6 blocks wide and 1.85 tall, needs of a cell, be it for the feet or for the head.
    private static readonly Box Body = new(new Int3(3, 2, 3), new Int3(13, 14, 13));

    /// <param name="plain">What its family says.</param>
    public static BlockTraits Refine(BlockTraits plain, EntityData? entity, Func<string, BlockTraits> material) =>
        entity?[BeamList.Field] is BeamList list && plain.Form == BlockForm.Post
            ? plain with { IsFreeform = true, Passable = list.Beams.All(beam => IsOutOfTheWay(beam.Start * Voxels.Side)) }
            : Chiselled.Parts(entity).ToArray() is [_, ..] parts ? Carved(plain, entity!, parts, material)
            : plain;

    private static bool IsOutOfTheWay(Vector3 start) =>
        Enumerable.Range(0, 3).Any(axis => start[axis] + BeamReach <= 3 || start[axis] - BeamReach >= 13);

    private static BlockTraits Carved(
        BlockTraits plain, EntityData entity, (Box Voxels, string Code)[] parts, Func<string, BlockTraits> material)
    {
        Box bounds = parts.Aggregate(default(Box), (all, part) => all.Union(part.Voxels));
        Sides almost = Chiselled.Flags(entity, Chiselled.AlmostSolid) ?? Sides.All;
        bool isHalfFull = 2 * parts.Sum(part => part.Voxels.Volume) >= Voxels.Volume;
        BlockTraits traits = plain with
        {
            IsFreeform = true,
            Height = (float)bounds.End.Y / Voxels.Side,
            SealedSides = Directions.All.ToArray().Where(side => isHalfFull && (almost.Has(side) || almost.Has(side.Opposite())))
                .Aggregate(Sides.None, (all, side) => all | side.AsSide()),
            Translucent = Chiselled.Flags(entity, Chiselled.Shading) == Sides.None
                || parts.Any(part => material(part.Code).Translucent),
        };

        // What keeps to one side of its cell, as a shutter or a sill does, is walked past.
        foreach (Direction side in Directions.All)
        {
            int axis = side.Axis();
            if (side.IsPositive() ? bounds.Min[axis] >= Body.End[axis] : bounds.End[axis] <= Body.Min[axis])
            {
                return traits with { Form = BlockForm.Panel, Facing = side, Passable = true };
            }
        }

        return bounds.End.Y <= Step ? traits with { Form = BlockForm.Slab, Facing = Direction.Down } : traits;
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 9: a walker can follow every street from the square, and never has to jump.</summary>
internal static class StreetCheck
{
    public static IEnumerable<Breach> Run(Scene scene, IEnumerable<PlannedStreet> streets, Walker walker) =>
        streets.Select(street => FirstBreach(scene, street, walker)).OfType<Breach>();

    private static Breach? FirstBreach(Scene scene, PlannedStreet street, Walker walker)
    {
        (Int3 Paving, int Foot)? last = null;
        foreach (Int3 paving in street.Path)
        {
            Int3 place = scene[paving] is { Form: BlockForm.Slab, Traits.Facing: Direction.Down }
                ? paving
                : paving + Direction.Up.Step();
            if (walker.FootAt(place) is not { } foot)
            {
                return new Breach(Fault.StreetOutOfReach, paving,
                    "nobody can stand on the street here; pave it and clear two blocks above it");
            }

            if (last is var (before, height) && Math.Abs(foot - height) is int rise and > 1
                && (rise > Walker.Stride || !(foot > height ? Climbs(scene, before, paving) : Climbs(scene, paving, before))))
            {
                return new Breach(Fault.SteepStreet, paving, rise > Walker.Stride
                    ? "the street rises by more than one block in a step; lengthen the climb"
                    : "the street rises by a whole block; put stairs that face uphill, or a slab, here");
            }

            if (!walker.HasReached(place))
            {
                return new Breach(Fault.StreetOutOfReach, paving,
                    "a walker cannot reach this street from the square; join it to the others");
            }

            last = (paving, foot);
        }

        return null;
    }

    private static bool Climbs(Scene scene, Int3 lower, Int3 upper) =>
        scene[upper].Traits is { Form: BlockForm.Stairs, UpsideDown: false, Facing: var uphill }
        && (upper - lower)[uphill.Axis()] * uphill.Step()[uphill.Axis()] > 0;
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics.Houses;

/// <summary>Refuses a slice that would leave a broken house if it were repeated, and says at which block.</summary>
internal static class SliceRules
{
    public const int MostCopies = 16, MostSlices = 8;

    private const string Key = "repeat";

    /// <param name="built">The part of the schematic that is kept.</param>
    /// <exception cref="HouseException">One of them cannot repeat.</exception>
    public static void Check(Blueprint plan, Box built, int ground, IReadOnlyList<Slice> slices)
    {
        if (slices.Count > MostSlices || slices.Any(slice => slice is null or { Most: < 2 or > MostCopies }))
        {
            throw new HouseException(Key, $"takes up to {MostSlices} slices, each with a 'most' from 2 to {MostCopies}");
        }

        foreach ((int number, Slice slice) in slices.Index())
        {
            int axis = (int)slice.Axis, first = axis == 1 ? ground + 1 : built.Min[axis];
            string name = FormattableString.Invariant($"{"xyz"[axis]} {slice.From} to {slice.To}");
            if (slice.From < first || slice.From > slice.To || slice.To > built.Max[axis])
            {
                throw new HouseException(Key, $"has {name}, but the building goes from {first} to {built.Max[axis]} that way");
            }

            if (slices.Take(number).Any(other => other.Axis == slice.Axis && other.From <= slice.To && slice.From <= other.To))
            {
                throw new HouseException(Key, $"has {name}, which overlaps another slice");
            }

            Box box = plan.Bounds.WithRange(axis, slice.From, slice.To + 1);
            if ((axis == 1 ? RoofAcrossLayers(plan, box) : UnevenRoof(plan, box, axis)) is { } roof)
            {
                string advice = axis == 1 ? "end it below the eaves" : "cut across the ridge, not along it";
                throw new HouseException(Key, $"has {name}, which cuts the slope of the roof at [{roof}]; {advice}");
            }

            if (CutBlock(plan, box) is { } cut)
            {
                throw new HouseException(Key, $"has {name}, which cuts the {plan[cut].Name} at [{cut}] in two");
            }
        }
    }

    private static bool IsRoof(Blueprint plan, Int3 cell) => !plan.IsCovered(cell) && plan[cell] is { IsRoofing: true };

    // A dormer or a cross gable that lies wholly in the slice falls as far as it rises.
    private static Int3? UnevenRoof(Blueprint plan, Box box, int axis) => plan
        .Find(block => block.Traits is { Form: BlockForm.Slope or BlockForm.Stairs, UpsideDown: false } piece
            && piece.Facing.Axis() == axis)
        .Where(cell => box.Contains(cell) && !plan.IsCovered(cell) && (plan[cell].IsRoofing || Continues(plan, cell)))
        .GroupBy(cell => cell[2 - axis])
        .Where(row => row.Sum(cell => plan[cell].Traits.Facing.IsPositive() ? 1 : -1) != 0)
        .Select(row => (Int3?)row.First()).FirstOrDefault();

    // Stairs are a roof if there are more of them up or down the same slope, and a doorstep if not.
    private static bool Continues(Blueprint plan, Int3 stairs) => plan[stairs].Traits.Facing.Step() + Blueprint.Up is var rise
        && (plan[stairs + rise].Form == BlockForm.Stairs || plan[stairs - rise].Form == BlockForm.Stairs);

    private static Int3? RoofAcrossLayers(Blueprint plan, Box box) => plan.Find(block => block.IsRoofing)
        .Where(cell => box.Contains(cell) && IsRoof(plan, cell)
            && Box.Cell(cell).Grow(Int3.One).Cells().Any(near => !box.Contains(near) && IsRoof(plan, near)))
        .Select(cell => (Int3?)cell).FirstOrDefault();

    private static Int3? CutBlock(Blueprint plan, Box box) => plan.Find(block => !block.IsEmpty)
        .Where(cell => plan.PartsOf(cell).Any(part => plan.Bounds.Contains(part) && box.Contains(part) != box.Contains(cell)))
        .Select(cell => (Int3?)cell).FirstOrDefault();
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Parcels;

/// <summary>What a building asks of its lot.</summary>
/// <param name="Setback">The cells that it would like between the street and its terrace.</param>
/// <param name="Margin">The terrace's width at the sides and the back.</param>
/// <param name="Earthwork">The deepest cut or highest fill that it accepts.</param>
internal readonly record struct Needs(Int3 Size, int Setback, int Margin, int Earthwork)
{
    /// <summary>Whether it may take land that a neighbour meant for its yard.</summary>
    public bool Encroaches { get; init; }

    /// <summary>It may not lie below its street.</summary>
    public bool StandsProud { get; init; }
}

/// <summary>Finds where and at what level a building would fit beside a street. It changes nothing.</summary>
internal sealed class LotFitter(Land land, PlanningBudget budget)
{
    // How far a lot may slide back from its street to find room or the length for its stairs.
    private const int Slide = 4;

    // The most steps up to a house, and down to one: a house far below its street looks sunk.
    private const int StairsUp = 5, StairsDown = 3;

    // So much of the land before a terrace stays common; the rest is the lot's own.
    private const int Verge = 3;

    // A house looks better a little above its ground than sunk into it, so the mean is rounded up from here.
    private const double RoundUp = 0.65;

    // Costs for each block: of the ground's rise, of a level that the street forces, of sliding back, of lying below the street.
    private const double ReliefCost = 0.9, ShortfallCost = 3, SlideCost = 1.2, SunkenCost = 1.5;

    // The world's lowest layer is never written. A cellar that would reach it, as in a superflat world, is just shallower.
    private const int LowestFloor = 1;

    // Measuring this many cells is one step of the budget.
    private const int CellsPerStep = 4;

    // A door is never farther from its street than the lot can slide, with room to spare for a bend.
    private const int LongestPath = 12;

    /// <summary>The paved cell that a straight path from a cell would reach over open ground, if any.</summary>
    public static int? StreetBefore(Land land, int from, int step)
    {
        int cell = from + step;
        for (int length = 0; length < LongestPath && CanCross(land, cell); length++)
        {
            cell += step;
        }

        return land.IsPaved(cell) ? cell : null;
    }

    /// <summary>The lot nearest to the street at one place, or null if there is no room or the land is too steep.</summary>
    public Lot? Fit(Frontage frontage, in Needs needs)
    {
        budget.Spend(needs.Size.X * needs.Size.Z / CellsPerStep);
        int step = land.Sides[(int)frontage.Outward];
        Lot? best = null;
        for (int gap = 0; gap <= needs.Setback + Slide && CanCross(land, frontage.Cell + ((gap + 1) * step)); gap++)
        {
            if (gap < needs.Setback || FitAt(frontage, needs, gap, out int shortfall) is not { } lot)
            {
                continue;
            }

            best = best is null || lot.Cost < best.Value.Cost ? lot : best;

            // Only a longer flight of stairs could make a lot farther from the street a better one.
            if (shortfall == 0)
            {
                break;
            }
        }

        return best is { Cost: < double.MaxValue } ? best : null;
    }

    private static bool CanCross(Land land, int cell) => land.Use[cell] is LandUse.Free or LandUse.Forecourt && land.IsDry(cell);

    /// <param name="shortfall">By how much the street keeps the lot from the level that suits its ground.</param>
    private Lot? FitAt(Frontage frontage, in Needs needs, int gap, out int shortfall)
    {
        shortfall = 0;
        Direction facing = frontage.Outward.Opposite();
        Vec2 front = land.PointOf(frontage.Cell) + (Vec2.Of(frontage.Outward) * (gap + 2));
        var footprint = Rect.Behind(front.CellX, front.CellZ, facing, needs.Size.X, needs.Size.Z);
        Rect terrace = footprint.Grow(facing, 1, needs.Margin, needs.Margin, needs.Margin);
        Rect ground = terrace.Grow(facing, Math.Max(0, gap - Verge));
        if (!IsVacant(ground, needs.Encroaches) || land.Measure(terrace) is not var (lowest, mean, highest))
        {
            return null;
        }

        int street = land.Level(frontage.Cell), ideal = (int)Math.Floor(mean + RoundUp);
        int level =
            Math.Clamp(ideal, street - (needs.StandsProud ? 0 : Math.Min(gap, StairsDown)), street + Math.Min(gap, StairsUp));
        shortfall = Math.Abs(level - ideal);
        bool bearable = highest - level <= needs.Earthwork && level - lowest <= needs.Earthwork + 1
            && level + needs.Size.Y < land.MaxHeight && level > LowestFloor;
        double cost = (ReliefCost * (highest - lowest)) + (ShortfallCost * shortfall) + (SlideCost * (gap - needs.Setback))
            + (SunkenCost * Math.Max(0, street - level));
        return new Lot(footprint, terrace, facing, level, frontage.Cell, bearable ? cost : double.MaxValue) { Ground = ground };
    }

    private bool IsVacant(Rect rect, bool encroach)
    {
        bool IsTaken(int cell) => land.Use[cell] != LandUse.Free || (!encroach && land.Owner[cell] != 0);

        // Most failures show at a corner.
        if (!land.Inside.Contains(rect) || IsTaken(land.Cell(rect.MinX, rect.MinZ)) || IsTaken(land.Cell(rect.MaxX, rect.MaxZ))
            || IsTaken(land.Cell(rect.MinX, rect.MaxZ)) || IsTaken(land.Cell(rect.MaxX, rect.MinZ)))
        {
            return false;
        }

        for (int z = rect.MinZ; z <= rect.MaxZ; z++)
        {
            int first = land.Cell(rect.MinX, z);
            if (land.Use.Slice(first, rect.Width).ContainsAnyExcept(LandUse.Free)
                || (!encroach && land.Owner.Slice(first, rect.Width).ContainsAnyExcept((short)0)))
            {
                return false;
            }
        }

        return true;
    }
}

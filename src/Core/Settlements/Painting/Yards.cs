using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Fills yards and fields with what their owners grow and keep, step by step as their recipes say.</summary>
internal sealed class Yards(Landscape landscape, Fencing fencing, Props props, Greenery greenery)
{
    // What stands by the house is within this distance of its terrace.
    private const int ByTheHouse = 2;

    // Tries at a tree, of which the later ones are small; and at each prop, of which the last may stand free.
    private const int TreeTries = 12, FullTreeTries = 6, PropTries = 8, FreeStandingTries = 4;

    // A bed is the largest of some rectangles, each grown side by side within these sizes.
    private const int BedTries = 10, BedGrowth = 16, SmallestBed = 6, LargestBed = 24, LongestBed = 7;

    // A border lies where passers-by see it. Some of its plants are of a second kind, from elsewhere in the style's list.
    private const int BorderAhead = 6, BorderAside = 4;
    private const double SecondKindChance = 0.3, SecondKindOffset = 0.37;

    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;

    // Started afresh for each step of each yard.
    private Rng rng;

    public void Fill(Enclosure yard)
    {
        foreach (int cell in yard.Inside)
        {
            landscape.Keep(cell, ColumnUse.Yard);
        }

        List<int> open = [.. yard.Inside.Where(landscape.IsVacant)];
        foreach ((int number, YardStep step) in yard.Recipe.Fill.Index())
        {
            rng = new Rng(Rng.Mix(yard.Seed, number));
            Action<YardStep, Enclosure, List<int>> work = step.Do switch
            {
                YardWork.Sow => SowField,
                YardWork.Bed => SowBed,
                YardWork.Border => PlantBorder,
                YardWork.Trees => PlantTrees,
                YardWork.Grove => PlantGrove,
                YardWork.Scatter => Scatter,
                _ => SetRows,
            };
            work(step, yard, open);
        }
    }

    private List<int> Within(Rect rect, IEnumerable<int> cells) => [.. cells.Where(cell => land.IsIn(cell, rect))];

    private int CountOf(YardStep step, int cells) => (int)step.Count + (step.Per > 0 ? cells / step.Per : 0)
        + (rng.Chance(step.Count % 1) ? 1 : 0);

    private void SowField(YardStep step, Enclosure yard, List<int> open) =>
        Sow(open, yard.Bounds.Width > yard.Bounds.Depth, rng.Pick(step.Strips), step.Blocks);

    private void SowBed(YardStep step, Enclosure yard, List<int> open)
    {
        if (rng.Chance(step.Chance) && FindBed(yard, open) is { } bed)
        {
            Sow(Within(bed, open), bed.Width > bed.Depth, 1, step.Blocks);
        }
    }

    private void PlantBorder(YardStep step, Enclosure yard, List<int> open)
    {
        double kind = rng.Fraction();
        Rect front = (yard.Parcel?.Lot.Footprint ?? yard.Bounds.Grow(-2)).Beside(yard.Front);
        foreach (int cell in Within(front.Grow(yard.Front, BorderAhead, 1, BorderAside, BorderAside), yard.Inside))
        {
            if (rng.Chance(step.Chance))
            {
                greenery.Plant(
                    cell, canvas.Pick(step.Blocks, (kind + (rng.Chance(SecondKindChance) ? SecondKindOffset : 0)) % 1));
            }
        }
    }

    private void PlantTrees(YardStep step, Enclosure yard, List<int> open)
    {
        for (int tries = 0, count = CountOf(step, open.Count); tries < TreeTries && count > 0 && open.Count > 0; tries++)
        {
            count -= greenery.PlantTree(rng.Pick(open), step.Small || tries >= FullTreeTries) ? 1 : 0;
        }
    }

    private void PlantGrove(YardStep step, Enclosure yard, List<int> open) =>
        open.FindAll(cell => land.X(cell) % step.Spacing == 0 && land.Z(cell) % step.Spacing == 0)
            .ForEach(greenery.PlantFruitTree);

    // The rows face the street, with a cell between neighbours.
    private void SetRows(YardStep step, Enclosure yard, List<int> open)
    {
        (int alongX, int alongZ) = yard.Front.Axis() == 0 ? (step.Spacing, 2) : (2, step.Spacing);
        foreach (int cell in open.Where(
            cell => land.X(cell) % alongX == 0 && land.Z(cell) % alongZ == 0 && rng.Chance(step.Chance)))
        {
            props.Place(step.Props, cell, yard.Front);
        }
    }

    private void Scatter(YardStep step, Enclosure yard, List<int> open)
    {
        List<int> cells = step.Where != YardPlace.House ? open
            : yard.Parcel is { } parcel ? Within(parcel.Lot.Terrace.Grow(ByTheHouse), open) : [];
        int count = CountOf(step, open.Count);
        for (int tries = PropTries * count; tries > 0 && count > 0 && cells.Count > 0; tries--)
        {
            // Things stand with their backs to a fence or a wall if they can.
            int cell = rng.Pick(cells);
            int back = Array.FindIndex(land.Sides, side => fencing.Has(cell + side) || land.Use[cell + side] == LandUse.Terrace);
            if (back >= 0 || tries <= FreeStandingTries || step.Where == YardPlace.Anywhere)
            {
                count -= props.Place(step.Props, cell, back >= 0 ? ((Direction)back).Opposite() : (Direction)rng.Below(4)) ? 1
                    : 0;
            }
        }
    }

    private Rect? FindBed(Enclosure yard, List<int> open)
    {
        HashSet<int> free = [.. open];
        (Rect? best, int most) = (null, SmallestBed - 1);
        for (int i = 0; i < BedTries && open.Count > 0; i++)
        {
            int start = rng.Pick(open);
            Rect bed = land.RectAround(start, 0);
            for (int turn = 0; turn < BedGrowth; turn++)
            {
                Rect larger = bed.Grow((Direction)(turn & 3), 1);
                bool fits = Math.Max(larger.Width, larger.Depth) <= LongestBed && larger.Area <= LargestBed
                    && yard.Bounds.Contains(larger);
                foreach (int cell in land.Cells(bed.Beside((Direction)(turn & 3))))
                {
                    fits &= free.Contains(cell) && land.Level(cell) == land.Level(start);
                }

                bed = fits ? larger : bed;
            }

            int area = Math.Min(bed.Width, bed.Depth) < 2 ? 0 : bed.Area;
            (best, most) = area > most ? (bed, area) : (best, most);
        }

        return best;
    }

    /// <param name="strip">How many rows carry the same crop.</param>
    private void Sow(List<int> cells, bool alongX, int strip, Role role)
    {
        int salt = rng.Below(1 << 20), first = cells.Count == 0 ? 0 : cells.Min(RowOf);
        int RowOf(int cell) => alongX ? land.Z(cell) : land.X(cell);
        foreach (int cell in cells)
        {
            if (!landscape.Taken[cell] && !land.IsBrink(cell) && landscape.Survives(cell, Frailty.Crops))
            {
                landscape.Cover(cell, canvas.Mottle(Role.Farmland, cell));
                landscape.Stand(cell, canvas.Pick(role, landscape.Site.Noise.White((RowOf(cell) - first) / strip, salt)));
            }
        }
    }
}

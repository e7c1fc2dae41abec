using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Parcels;

/// <summary>Gives each building the best of the nearest free lots, so that a settlement fills from its square outward.</summary>
internal sealed class Allotment(Site site, Extent extent, ParcelMap parcels)
{
    // Urbanities: houses stand wall to wall from somewhere between the first two, on pavement from the first. Front gardens
    // are shallower from the third, and people dig deeper for their ground from the fourth.
    private const double TightFrom = 0.45, TightSpread = 0.35, ShallowFrom = 0.3, DiggingFrom = 0.4;
    private const int DeepSetback = 3, ShallowSetback = 2;

    // The deepest cut: in the country, in town, and where nothing else is left.
    private const int RuralEarthwork = 4, UrbanEarthwork = 6, LastEarthwork = 7;

    // How many lots that fit are compared. High ground takes a longer look.
    private const int Compared = 14, ComparedForHeight = 60;

    // How far the search goes, in radii and some blocks more.
    private const double SearchRadii = 1.15, EdgeSearchRadii = 1.5, SearchBeyond = 8;

    // Costs beside the lot's own: of the smaller size, of each block from the centre, and less for each block of height.
    private const double ShrinkCost = 5, DistanceCost = 0.7, HeightWorth = 2.5;

    // For a building that wants the shore: the cost of each block from the water, which is sought so far.
    private const double InlandCost = 3;
    private const int FarthestWater = 24;

    // Blocks that chance adds to a frontage's distance, so that the edge of a settlement is no circle.
    private const int Jitter = 6;

    // A frontage with less free land than this behind it can hold nothing.
    private const int LeastDepth = 5;

    // Yards, in blocks. One wide side for a garden and one narrow one, so that houses do not stand at even intervals.
    private const int FarmExtra = 4;
    private static readonly (int Least, int Most) WideSide = (4, 7), NarrowSide = (0, 2), Back = (3, 6), TightBack = (3, 5);

    private readonly Land land = parcels.Streets.Land;
    private readonly LotFitter fitter = new(parcels.Streets.Land, site.Budget);
    private readonly List<Candidate> candidates = [];
    private int frontagesSeen;

    /// <summary>False if there is no room.</summary>
    /// <param name="squeeze">Accepts the grammar's smallest size, a neighbour's yard and heavy earthworks.</param>
    public bool Place(BuildingChoice choice, bool squeeze)
    {
        Refresh();
        Rng rng = choice.Stream("lot");

        // The last house tells how far the settlement has spread, and so what kind of place the next one will stand in.
        Zone zone = choice.Entry.Ring;
        double urbanity = zone == Zone.Edge
            ? 0
            : extent.Urbanity(zone <= Zone.Square ? site.Centre : Spread());
        bool tight = zone <= Zone.Square || urbanity > TightFrom + (TightSpread * rng.Fraction());
        Int3 size = choice.DrawSize(urbanity), least = choice.Least with { Y = size.Y };
        int setback = tight ? 0 : rng.Between(1, urbanity > ShallowFrom ? ShallowSetback : DeepSetback);
        int earthwork = urbanity > DiggingFrom ? UrbanEarthwork : RuralEarthwork;

        // A smaller house on a nearer lot closes the gaps that would otherwise be left in the middle.
        Needs[] wishes = squeeze
            ? [new Needs(least, 0, 0, LastEarthwork) { Encroaches = true }]
            : [new Needs(size, setback, tight ? 0 : 1, earthwork),
                new Needs(Shrink(least, size), Math.Min(setback, 1), 0, earthwork)];
        if (Search(choice.Entry, wishes, squeeze) is not { } lot)
        {
            return false;
        }

        bool paved = tight && extent.Urbanity(lot.Footprint.Middle) > TightFrom;
        parcels.Add(lot, choice, size.Y, paved, Yard(lot, choice.Yard, tight, ref rng));
        return true;
    }

    /// <exception cref="UnfitException">The building is required and has no room.</exception>
    public void PlaceOrSqueeze(BuildingChoice choice)
    {
        if (!Place(choice, squeeze: false) && !Place(choice, squeeze: true) && choice.IsRequired)
        {
            throw UnfitException.NoRoom($"none for {choice.Grammar.Uri}");
        }
    }

    private static Int3 Shrink(Int3 least, Int3 size) =>
        new(least.X + ((size.X - least.X) / 3), size.Y, least.Z + ((size.Z - least.Z) / 3));

    private Vec2 Spread() => parcels.All.LastOrDefault(parcel => parcel.Kind != "defence")?.Lot.Footprint.Middle ?? site.Centre;

    private Rect? Yard(Lot lot, YardKind kind, bool tight, ref Rng rng)
    {
        int extra = kind == YardKind.Farm ? FarmExtra : 0;
        if (kind == YardKind.None || (tight && kind != YardKind.Graves))
        {
            return kind == YardKind.None ? null : lot.Terrace.Grow(lot.Facing, 0, rng.Between(TightBack), 0, 0);
        }

        int wide = rng.Between(WideSide) + extra, narrow = rng.Between(NarrowSide);
        (int left, int right) = rng.Chance(0.5) ? (wide, narrow) : (narrow, wide);
        Vec2 street = land.PointOf(lot.Anchor), row = lot.Footprint.Beside(lot.Facing).Middle;
        return lot.Terrace.Grow(
            lot.Facing, (int)(street - row).Dot(Vec2.Of(lot.Facing)) - 1, rng.Between(Back) + extra, left, right);
    }

    private Lot? Search(BuildingEntry entry, Needs[] wishes, bool squeeze)
    {
        (Lot? best, double least) = (null, double.MaxValue);
        int wanted = entry.High || entry.Shore ? ComparedForHeight : Compared, fitted = 0;
        double farthest = squeeze ? double.MaxValue : (extent.Radius * (entry.Ring == Zone.Edge ? EdgeSearchRadii : SearchRadii))
            + SearchBeyond;
        for (int i = 0; i < candidates.Count && fitted < wanted && candidates[i].Distance <= farthest; i++)
        {
            // Farms lie outside a town's wall and the rest inside, for as long as there is a choice or the entry insists.
            Candidate candidate = candidates[i];
            bool misplaced = extent.IsWalled && (!squeeze || entry.Zone != entry.Ring)
                && candidate.IsOutside != (entry.Ring == Zone.Edge);
            for (int wish = 0; wish < wishes.Length && !misplaced; wish++)
            {
                if (fitter.Fit(candidate.Frontage, wishes[wish]) is { } lot)
                {
                    fitted++;
                    double cost = lot.Cost + (ShrinkCost * wish) + (DistanceCost * candidate.Distance)
                        - (entry.High ? HeightWorth * lot.Level : 0) + (entry.Shore ? InlandCost * ToWater(lot.Terrace) : 0);
                    (best, least) = cost < least ? (lot, cost) : (best, least);
                    break;
                }
            }
        }

        return best;
    }

    private int ToWater(Rect terrace)
    {
        int distance = 2;
        bool IsWet(Direction side) => terrace.Grow(distance - 1).Beside(side) is var row
            && new[] { row.Middle, new Vec2(row.MinX, row.MinZ) }.Any(point => land.Holds(point) && land.IsWet(land.Cell(point)));
        while (distance < FarthestWater && !Directions.Horizontal.ToArray().Any(IsWet))
        {
            distance++;
        }

        return distance;
    }

    private void Refresh()
    {
        List<Frontage> frontages = parcels.Streets.Frontages;
        if (frontagesSeen < frontages.Count)
        {
            for (; frontagesSeen < frontages.Count; frontagesSeen++)
            {
                Frontage frontage = frontages[frontagesSeen];
                Vec2 point = land.PointOf(frontage.Cell);
                double distance = land.Use[frontage.Cell] == LandUse.Square ? 0 : point.DistanceTo(site.Centre);
                bool outside = extent.IsBeyondWall(point);
                double luck = site.Stream("frontage", (4 * frontage.Cell) + (int)frontage.Outward).Fraction();
                candidates.Add(new Candidate(frontage, distance + (Jitter * luck), outside, frontagesSeen));
            }

            candidates.Sort((a, b) => (a.Distance, a.Number).CompareTo((b.Distance, b.Number)));
        }

        candidates.RemoveAll(candidate => IsBuiltUp(candidate.Frontage));
    }

    private bool IsBuiltUp(Frontage frontage)
    {
        for (int i = 1, cell = frontage.Cell; i <= LeastDepth; i++)
        {
            cell += land.Sides[(int)frontage.Outward];
            if (land.Use[cell] != LandUse.Free || !land.IsDry(cell))
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Candidate(Frontage Frontage, double Distance, bool IsOutside, int Number);
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>What the grid and density layouts share: straight streets around ruled lots, and a building on each lot.</summary>
internal sealed class LotBuilder
{
    public const int StreetWidth = 3;

    /// <summary>From the line of a street to the first cell beside it.</summary>
    public const int HalfStreet = 2;

    // A ruled lot has nowhere else to go, so it bears as much earthwork as a street.
    private const int Earthwork = 9;

    // Added to each side's cost by chance, so that on level ground the houses do not all face one way.
    private const double Jitter = 2;

    // Picks the same one of two middle cells whichever way a side faces.
    private const double Lean = -0.25;

    private readonly Site site;
    private readonly Land land;
    private readonly Extent extent;
    private readonly LotFitter fitter;
    private readonly ParcelMap parcels;
    private readonly List<(Lot Lot, Rect Ground, BuildingChoice Choice, int Height)> pending = [];
    private int meetingPoint;

    public LotBuilder(Site site)
    {
        parcels = Highways.Begin(site);
        Streets = parcels.Streets;
        (this.site, land, extent) = (site, Streets.Land, new Extent(site.Centre, site.Reach, site.Type.Density));
        fitter = new LotFitter(land, site.Budget);
    }

    public StreetNetwork Streets { get; }

    public Extent Extent => extent;

    /// <summary>Paves the small square that all streets start from.</summary>
    public bool Begin(Vec2 point)
    {
        var area = Rect.Around(point, 1);
        if (land.Measure(area) is not var (_, mean, _))
        {
            return false;
        }

        foreach (int cell in land.Cells(area))
        {
            Streets.Paving.Want(cell, (int)Math.Round(mean));
        }

        meetingPoint = land.Cell(point);
        return Streets.Paving.Commit(LandUse.Square);
    }

    public bool IsPaved(Vec2 point) => land.Holds(point) && land.IsPaved(land.Cell(point));

    /// <summary>Lays a straight street if one of its ends is paved already and both are on land.</summary>
    public Street? Rule(Vec2 from, Vec2 to)
    {
        (from, to) = IsPaved(from) ? (from, to) : (to, from);
        if (!IsPaved(from) || !land.Holds(to) || land.IsWet(land.Cell(to)))
        {
            return null;
        }

        var street = new Street(Curve.Resample([from, to]), StreetWidth, StreetKind.Road);
        return Streets.Lay(street) ? street : null;
    }

    /// <summary>
    /// Finds a building's place on a piece of ground, facing whichever of the streets around it suits the slope best.
    /// </summary>
    /// <param name="size">Given the room along and behind a side, the size to build there.</param>
    public void Add(BuildingChoice choice, Rect ground, Func<int, int, Int3> size)
    {
        Rng rng = choice.Stream("lot");
        (Lot? best, double least, int height) = (null, double.MaxValue, 0);
        foreach (Direction facing in Directions.Horizontal)
        {
            (int width, int depth) = facing.Axis() == 0 ? (ground.Depth, ground.Width) : (ground.Width, ground.Depth);
            Int3 wanted = size(width, depth - 1);
            Vec2 street = ground.Beside(facing).Middle + (Vec2.Of(facing).Right * Lean);
            var needs = new Needs(wanted, 0, 0, Earthwork);
            if (wanted.X < choice.Least.X || wanted.Z < choice.Least.Z || !IsPaved(street)
                || fitter.Fit(new Frontage(land.Cell(street), facing.Opposite()), needs) is not { } lot
                || !ground.Contains(lot.Terrace))
            {
                continue;
            }

            double cost = lot.Cost + (Jitter * rng.Fraction());
            (best, least, height) = cost < least
                ? (lot, cost, Math.Min(wanted.Y, site.Request.HeightCapOf(site.Type)))
                : (best, least, height);
        }

        if (best is { } chosen)
        {
            pending.Add((chosen, ground, choice, height));
        }
    }

    /// <summary>The parcels are marked last, so that none stands in the way of a later street.</summary>
    public Layout Finish(bool paved)
    {
        foreach ((Lot lot, Rect ground, BuildingChoice choice, int height) in pending)
        {
            parcels.Add(lot, choice, height, paved, choice.Yard == YardKind.None ? null : ground);
        }

        Layout layout = Layout.Of(site, extent, parcels, meetingPoint);
        return layout with
        {
            Exits = [.. Directions.Horizontal.ToArray().Select(side => Outermost(layout.Streets.All, side))
            .OfType<RoadExit>()]
        };
    }

    // Ruled streets end at a corner, so a road can go on from the one that lies farthest out on each side.
    private RoadExit? Outermost(IReadOnlyList<PlannedStreet> streets, Direction side) => streets.SelectMany(street => street.Path)
        .Where(paving => land.IsDry(land.CellAt(paving)))
        .OrderByDescending(paving => paving[side.Axis()] * (side.IsPositive() ? 1 : -1))
        .ThenBy(paving => land.PointOf(land.CellAt(paving)).DistanceTo(site.Centre))
        .Select(paving => new RoadExit(paving + Direction.Up.Step(), side, StreetWidth)).FirstOrDefault();
}

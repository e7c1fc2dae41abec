using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>The three rows of buildings round a compound's court. The first building stands opposite the gate.</summary>
internal sealed class Ranges
{
    // A compound is a work of many hands, so it digs deeper for its ground than a village does.
    private const int Earthwork = 10;

    // How far a yard may reach from its building toward a corner of the wall.
    private const int YardReach = 12;

    private readonly Site site;
    private readonly Direction front;
    private readonly List<(Direction Side, List<(BuildingChoice Choice, Int3 Size)> Buildings)> rows;
    private readonly List<(BuildingChoice Choice, Lot Lot, int Height)> fitted = [];

    public Ranges(Site site, Direction front, List<BuildingChoice> choices)
    {
        (this.site, this.front) = (site, front);
        int hand = site.Stream("ranges").Chance(0.5) ? 1 : -1;
        rows = [(front.Opposite(), []), (front.Clockwise(hand), []), (front.Clockwise(-hand), [])];
        foreach (BuildingChoice choice in choices)
        {
            rows.MinBy(row => LengthOf(row.Buildings)).Buildings.Add((choice, choice.DrawSize(site.Type.Density)));
        }
    }

    /// <summary>How far the court must reach from its middle along x and z, for each row to lie along one side of it.</summary>
    public (int X, int Z) CourtReach
    {
        get
        {
            int across = Math.Max(site.Type.Square, LengthOf(rows[0].Buildings) / 2);
            int along = Math.Max(site.Type.Square, rows.Skip(1).Max(row => LengthOf(row.Buildings)) / 2);
            return front.Axis() == 0 ? (along, across) : (across, along);
        }
    }

    /// <summary>Finds each building's lot, and gives the rectangle round them and the court.</summary>
    /// <exception cref="UnfitException">A required building has no room.</exception>
    public Rect Fit(Land land, Rect court)
    {
        var fitter = new LotFitter(land, site.Budget);
        Rect built = court;
        foreach ((Direction side, List<(BuildingChoice Choice, Int3 Size)> buildings) in rows)
        {
            // From the left of someone who looks at their fronts.
            Vec2 edge = court.Beside(side).Middle - Vec2.Of(side), along = Vec2.Of(side.Clockwise());
            int start = -(LengthOf(buildings) / 2);
            foreach ((BuildingChoice choice, Int3 size) in buildings)
            {
                var frontage = new Frontage(land.Cell(edge + (along * (start + 1 + (size.X / 2)))), side);
                start += size.X + 2;
                if (fitter.Fit(frontage, new Needs(size, 0, 1, Earthwork) { StandsProud = true }) is { } lot)
                {
                    fitted.Add((choice, lot, size.Y));
                    built = built.Union(lot.Terrace);
                }
                else if (choice.IsRequired)
                {
                    throw UnfitException.NoRoom($"none for {choice.Grammar.Uri}");
                }
            }
        }

        return built;
    }

    /// <param name="inside">The land within the wall, whose corners become the yards.</param>
    public void Add(ParcelMap parcels, Rect inside)
    {
        foreach ((BuildingChoice choice, Lot lot, int height) in fitted)
        {
            int left = choice.Stream("lot").Chance(0.5) ? YardReach : 0;
            Rect yard = lot.Terrace.Grow(lot.Facing, 0, YardReach, left, YardReach - left).Intersect(inside);
            parcels.Add(lot, choice, height, paved: false, choice.Yard == YardKind.None ? null : yard);
        }
    }

    private static int LengthOf(List<(BuildingChoice Choice, Int3 Size)> row) => row.Sum(building => building.Size.X + 2);
}

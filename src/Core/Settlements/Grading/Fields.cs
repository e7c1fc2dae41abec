using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Grading;

/// <summary>
/// Lays out fields, pastures and orchards on the gentle land that is left along the outer streets. They keep its shape.
/// </summary>
internal sealed class Fields(Site site, Layout layout, LandEditor land, Enclosures enclosures)
{
    // Places that are tried for each field, among those no more central than this.
    private const int Tries = 50;
    private const double MostCentral = 0.4;

    // A field needs so many cells, and so much of its rectangle, free and then fit. Its ground may rise or fall this much.
    private const int SmallestField = 70, GreatestRise = 6;
    private const double FreeShare = 0.8, FitShare = 0.75;

    // Fields come in furlongs, side by side. The second is a narrower strip, and may be a little longer or shorter.
    private const double FurlongChance = 0.6;
    private static readonly (int Least, int Most) Width = (12, 24), Depth = (11, 20), StripWidth = (8, 13), StripExtra = (-1, 4);

    private readonly List<Enclosure> fields = [];

    public List<Enclosure> Lay()
    {
        if (site.Type.Fields == 0)
        {
            return fields;
        }

        List<Frontage> outer = [.. layout.Streets.Frontages.Where(frontage => land.Use[frontage.Cell] == LandUse.Street
            && land.PointOf(frontage.Cell) is var point && layout.Extent.Centrality(point) < MostCentral
            && !layout.Extent.IsWithinWall(point))];

        // Each place has luck of its own, so a change at one end of the settlement moves no field at the other.
        Rng LuckOf(Frontage frontage) => site.Stream("field", (4 * frontage.Cell) + (int)frontage.Outward);
        foreach (Frontage frontage in outer.OrderBy(frontage => LuckOf(frontage).Next()).Take(site.Type.Fields * Tries))
        {
            var rng = new Rng(Rng.Mix(LuckOf(frontage).Next(), "shape"));
            Direction front = frontage.Outward.Opposite();
            Vec2 edge = land.PointOf(frontage.Cell) + (Vec2.Of(frontage.Outward) * 2);
            var bounds = Rect.Behind(edge.CellX, edge.CellZ, front, rng.Between(Width), rng.Between(Depth));
            if (TryField(bounds, front, ref rng) && rng.Chance(FurlongChance))
            {
                Direction along = front.Clockwise(rng.Chance(0.5) ? 1 : -1);
                Rect next = bounds.Beside(along).Beside(along).Grow(along, rng.Between(StripWidth));
                TryField(next.Grow(frontage.Outward, rng.Between(StripExtra)), front, ref rng);
            }
        }

        return fields;
    }

    private bool IsSpare(int cell) => land.Use[cell] == LandUse.Free && land.Owner[cell] == 0;

    private bool TryField(Rect bounds, Direction front, ref Rng rng)
    {
        if (fields.Count >= site.Type.Fields || !land.Inside.Contains(bounds.Grow(1)) || !IsSpare(land.Cell(bounds.Middle)))
        {
            return false;
        }

        List<int> cells = [];
        Func<int, bool> isSpare = IsSpare;
        foreach (int cell in land.Cells(bounds))
        {
            if (IsSpare(cell) && land.AllAround(cell, isSpare))
            {
                cells.Add(cell);
            }
        }

        int middle = land.Cell(bounds.Middle);
        if (cells.Count < bounds.Area * FreeShare || !cells.Contains(middle) || !land.IsDry(middle))
        {
            return false;
        }

        short owner = (short)(layout.Parcels.Count + fields.Count + 1);
        cells.ForEach(cell => land.Give(cell, owner));
        bool Suits(int cell) => Math.Abs(land.Natural(cell) - land.Natural(middle)) <= GreatestRise;
        if (enclosures.Trace(owner, bounds, middle, Suits) is var (inside, fence)
            && inside.Count >= SmallestField && inside.Count + fence.Count >= bounds.Area * FitShare)
        {
            YardRecipe recipe = site.Style.Yards.For(YardKind.Farm, ref rng);
            fields.Add(new Enclosure(null, recipe, front, bounds, inside, fence) { Seed = rng.Next() });
            enclosures.Shape(fields[^1], land.Natural(middle));
            return true;
        }

        cells.ForEach(cell => land.Give(cell, 0));
        return false;
    }
}

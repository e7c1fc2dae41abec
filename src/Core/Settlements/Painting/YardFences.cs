using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Fences yards and fields, each with a gate.</summary>
internal sealed class YardFences(Landscape landscape, Fencing fencing)
{
    // The gate is sought nearest to a point this far before the yard's middle, which is about where its street is.
    private const int ToStreet = 12;

    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;
    private readonly HashSet<int> fenced = [];

    public void Fence(Enclosure yard)
    {
        var rng = new Rng(Rng.Mix(yard.Seed, "fence"));
        if (rng.Chance(yard.Recipe.Unfenced))
        {
            return;
        }

        // A neighbour's fence serves both.
        bool IsOwn(int cell) =>
            !land.Sides.Any(side => fenced.Contains(cell + side) && land.Owner[cell + side] != land.Owner[cell]);
        List<int> line = [.. yard.Fence.Where(cell => landscape.IsVacant(cell) && IsOwn(cell))];
        HashSet<int> posts = [.. line];

        // The fence crosses the terrace to meet the house, but never runs along it.
        line.AddRange(yard.Fence.Where(cell => land.Use[cell] == LandUse.Terrace && !landscape.Taken[cell]
            && !land.IsIn(cell, yard.Parcel!.Lot.Footprint.Beside(yard.Front))
            && land.Sides.Any(side => posts.Contains(cell + side))));
        line.RemoveAll(cell => !land.Sides.Any(side => posts.Contains(cell + side)));
        double kind = rng.Fraction();
        foreach (int cell in line)
        {
            landscape.Keep(cell, ColumnUse.Yard);
            fencing.Add(cell, land.Level(cell) + 1, canvas.Pick(yard.Recipe.Fence, kind));
            fenced.Add(cell);
        }

        // The gate goes on the path, or else as near to the street as it can.
        Vec2 street = yard.Bounds.Middle + (Vec2.Of(yard.Front) * ToStreet);
        IEnumerable<int> places = yard.Parcel is { } parcel
            ? landscape.Buildings[parcel.Number - 1].Path.Where(step => step.Climb is null).Select(step => step.Cell)
            : [];
        foreach (int cell in places.Concat(line.OrderBy(cell => land.PointOf(cell).DistanceTo(street))))
        {
            if (WayThrough(cell) is { } facing)
            {
                fencing.Add(cell, land.Level(cell) + 1, canvas.Pick(Role.Gate, 0, facing));
                break;
            }
        }
    }

    private Direction? WayThrough(int cell)
    {
        foreach (Direction way in (ReadOnlySpan<Direction>)[Direction.South, Direction.East])
        {
            int across = land.Sides[(int)way], along = land.Sides[(int)way.Clockwise()];
            bool IsPost(int other) => fencing.Has(other) && land.Level(other) == land.Level(cell);
            bool IsClear(int other) => !fencing.Has(other) && Math.Abs(land.Level(other) - land.Level(cell)) <= 1;
            if (IsPost(cell + along) && IsPost(cell - along) && IsClear(cell + across) && IsClear(cell - across))
            {
                return way;
            }
        }

        return null;
    }
}

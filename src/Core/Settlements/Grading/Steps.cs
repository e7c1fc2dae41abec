using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Grading;

/// <summary>
/// The shape of a paving block. The first four are stairs that climb toward the <see cref="Direction"/> of that number.
/// </summary>
internal enum Tread : byte { North, East, South, West, Slab, Whole }

/// <summary>Puts stairs or a slab wherever a street rises, so that nobody who keeps to its middle has to jump.</summary>
internal sealed class Steps
{
    private readonly Land land;
    // For each cell, a bit for every direction in which the middle of a street climbs onto it.
    private readonly Dictionary<int, int> climbs = [];
    private readonly HashSet<int> feet = [];

    /// <exception cref="UnfitException">A street climbs onto one cell from two sides and then climbs on.</exception>
    public Steps(Land land, IEnumerable<PlannedStreet> streets)
    {
        this.land = land;
        foreach (PlannedStreet street in streets)
        {
            for (int i = 1; i < street.Path.Count; i++)
            {
                (Int3 from, Int3 to) = (street.Path[i - 1], street.Path[i]);
                (Int3 low, Int3 high) = from.Y < to.Y ? (from, to) : (to, from);
                if (low.Y != high.Y)
                {
                    int way = (int)new Vec2(high.X - low.X, high.Z - low.Z).Compass;
                    climbs[land.CellAt(high)] = climbs.GetValueOrDefault(land.CellAt(high)) | (1 << way);
                    feet.Add(land.CellAt(low));
                }
            }
        }

        if (climbs.Any(climb => !int.IsPow2(climb.Value) && feet.Contains(climb.Key)))
        {
            throw new UnfitException("a street would need a step that no block can make");
        }
    }

    public Tread At(int cell)
    {
        int level = land.Level(cell), ways = 0;
        bool isFoot = false;
        foreach (Direction side in Directions.Horizontal)
        {
            int other = cell + land.Sides[(int)side];
            ways |= land.IsPaved(other) && land.Level(other) < level ? 1 << (int)side.Opposite() : 0;
            isFoot |= land.Use[other] == LandUse.Path || (land.IsPaved(other) && land.Level(other) > level);
        }

        int needed = climbs.GetValueOrDefault(cell);
        if (ways == 0 || (needed == 0 && land.Use[cell] == LandUse.Square))
        {
            return Tread.Whole;
        }

        // A slab suits any heading, but from a slab the next block up is too high.
        return (!isFoot && level > land.Floor(cell)) || (needed != 0 && !int.IsPow2(needed))
            ? Tread.Slab
            : (Tread)int.TrailingZeroCount(needed != 0 ? needed : ways);
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>The level open place where the roads meet.</summary>
/// <param name="MeetingPoint">Its middle, or a cell before whatever stands there.</param>
internal sealed record Square(Rect Area, int MeetingPoint)
{
    // The paving that must be left on each side of what stands in the middle.
    private const int Walkway = 3;

    // Chance makes it this much longer one way and shorter the other, and cuts up to so much off each corner.
    private const int Stretch = 2, CornerCut = 3;

    // On ground that rises by more than this, a smaller square is tried.
    private const int GreatestRise = 7;

    /// <summary>Paves the square and adds what stands in its middle, which it takes off the list.</summary>
    /// <exception cref="UnfitException">There is no room.</exception>
    /// <param name="reach">How far it must reach from its middle along x and z; null leaves that to type and land.</param>
    public static Square Lay(Site site, ParcelMap parcels, List<BuildingChoice> choices, (int X, int Z)? reach = null)
    {
        Rng rng = site.Stream("square");
        Land land = parcels.Streets.Land;
        BuildingChoice? middle = choices.Find(choice => choice.Entry.Zone == Zone.Middle);
        Int3 size = middle?.DrawSize(site.Type.Density) ?? Int3.Zero;
        int least = (Math.Max(size.X, size.Z) / 2) + (middle is null && reach is not null ? 0 : Walkway);
        (Rect area, int level) = reach is var (x, z)
            ? GroundOf(site, Math.Max(x, least), Math.Max(z, least))
            : FindGround(site, least, rng.Between(-Stretch, Stretch));
        Pave(parcels.Streets, area, level, reach is null ? CornerCut : 0, ref rng);
        if (middle is null)
        {
            return new Square(area, land.Cell(area.Middle));
        }

        choices.Remove(middle);
        var facing = (Direction)rng.Below(4);
        Vec2 front = area.Middle + (Vec2.Of(facing) * ((size.Z - 1) / 2));
        var footprint = Rect.Behind(front.CellX, front.CellZ, facing, size.X, size.Z);
        level = land.Level(land.Cell(front));
        if (level + size.Y >= land.MaxHeight)
        {
            throw UnfitException.NoRoom("the square lies too near the top of the world");
        }

        int meetingPoint = land.Cell(front + (Vec2.Of(facing) * 2));
        parcels.Add(new Lot(footprint, footprint, facing, level, meetingPoint, 0), middle, size.Y, paved: true);
        return new Square(area, meetingPoint);
    }

    /// <summary>Roads leave toward the corners, as on a pinwheel, which leaves whole sides to build on.</summary>
    public Vec2 RoadStart(Direction side)
    {
        (int across, int along) = side.Axis() == 0 ? (Area.Width / 2, Area.Depth / 2) : (Area.Depth / 2, Area.Width / 2);
        return Area.Middle + (Vec2.Of(side) * (across - 1)) + (Vec2.Of(side).Right * Math.Max(0, along - CornerCut));
    }

    private static (Rect Area, int Level) FindGround(Site site, int least, int stretch)
    {
        for (int half = Math.Max(site.Type.Square, least); half >= least; half--)
        {
            int halfX = Math.Max(least, half + stretch), halfZ = Math.Max(least, half - stretch);
            Rect area = AreaOf(site, halfX, halfZ);
            if (site.Map.Measure(area) is var (lowest, mean, highest) && (highest - lowest <= GreatestRise || half == least))
            {
                return (area, (int)Math.Round(mean));
            }
        }

        throw UnfitException.NoRoom("none for the square");
    }

    private static (Rect Area, int Level) GroundOf(Site site, int halfX, int halfZ) =>
        AreaOf(site, halfX, halfZ) is var area && site.Map.Measure(area) is var (_, mean, _)
            ? (area, (int)Math.Round(mean))
            : throw UnfitException.NoRoom("none for the square");

    private static Rect AreaOf(Site site, int halfX, int halfZ) =>
        Rect.At(site.Centre.CellX - halfX, site.Centre.CellZ - halfZ, (2 * halfX) + 1, (2 * halfZ) + 1);

    private static void Pave(StreetNetwork streets, Rect area, int level, int cut, ref Rng rng)
    {
        int[] cuts = new int[4];
        for (int corner = 0; corner < cuts.Length && cut > 0; corner++)
        {
            cuts[corner] = rng.Between(1, cut);
        }
        List<int> cells = [];
        foreach (int cell in streets.Land.Cells(area))
        {
            Vec2 offset = streets.Land.PointOf(cell) - area.Middle;
            int corner = (offset.X > 0 ? 1 : 0) + (offset.Z > 0 ? 2 : 0);
            if (Math.Abs(offset.X) + Math.Abs(offset.Z) <= (area.Width / 2) + (area.Depth / 2) - cuts[corner])
            {
                streets.Paving.Want(cell, level);
                cells.Add(cell);
            }
        }

        if (!streets.Paving.Commit(LandUse.Square))
        {
            throw UnfitException.NoRoom("the ground is too steep for the square");
        }

        cells.ForEach(cell => streets.AddFrontages(cell));
    }
}

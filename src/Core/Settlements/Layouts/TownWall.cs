using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>
/// A ring of straight walls between posts.
/// A post at a point of the compass is a gate if a road can reach it; the rest are towers.
/// </summary>
internal sealed class TownWall
{
    // A wall strides over a river, but it ends at the shore of anything wider.
    private const int WidestWater = 30;

    // The walk is level for this far from a corner, which is as far as the door of its post.
    private const int Landing = 4;

    // Wide enough for a parapet and a walk that can be followed on any slant.
    private const double HalfThickness = 1.85;

    // Enough to spread a bump over about ten blocks.
    private const int SmoothingPasses = 30;

    // The wall climbs no faster than this, in blocks a step. It runs into a steeper crag, which is wall enough.
    private const double SteepestClimb = 0.75;

    // The walk stays so far below the top of the world.
    private const int Battlements = 4;

    private readonly Site site;
    private readonly LandEditor land;
    private readonly ParcelMap parcels;
    private readonly WallPosts ring;
    private readonly SortedDictionary<int, (double Distance, WallCell Cell)> cells = [];
    private int buildingsLeft, station;

    /// <summary>Marks the wall on the land.</summary>
    /// <param name="buildings">How many gatehouses and towers the town can afford.</param>
    /// <exception cref="UnfitException">There is no room for it.</exception>
    public TownWall(Site site, Extent extent, ParcelMap parcels, int buildings)
    {
        (this.site, land, this.parcels, buildingsLeft) = (site, parcels.Streets.Land, parcels, buildings);
        ring = new WallPosts(site, extent.Radius);
        for (int i = 0; i < ring.Corners.Count; i++)
        {
            MarkCurtain(ring.Corners[i], ring.Corners[(i + 1) % ring.Corners.Count]);
        }

        foreach (Post post in ring.Posts.OrderBy(post => !post.IsGate))
        {
            foreach (int cell in land.Cells(post.Footprint))
            {
                Mark(cell, -1, post.Level + site.Type.Wall!.Height);
            }
        }
    }

    public IReadOnlyList<Vec2> Corners => [.. ring.Corners.Select(corner => corner.Point)];

    public IReadOnlyList<WallCell> Cells =>
        [.. cells.Where(entry => land.Use[entry.Key] == LandUse.TownWall).Select(entry => entry.Value.Cell)];

    /// <summary>Leads a road from the square through each gate that one can reach, and says how many those are.</summary>
    public int OpenGates(Square square, RoadBuilder roads)
    {
        int opened = 0;
        foreach (Post gate in ring.Posts.Where(post => post.IsGate))
        {
            Direction outward = gate.Facing, inward = outward.Opposite();
            Rect inner = gate.Footprint.Beside(inward).Grow(inward, 1), outer = gate.Footprint.Beside(outward).Grow(outward, 1);
            if (opened == site.Type.Roads || !PaveApron(inner, gate.Level))
            {
                continue;
            }

            if (!PaveApron(outer, gate.Level) || !roads.LayRoad(square.RoadStart(outward), inner.Middle.Snapped, outward))
            {
                TakeUp(inner);
                TakeUp(outer);
                continue;
            }

            if (GetsBuilding(gate))
            {
                Raise(gate);
            }
            else
            {
                CutPassage(gate);
            }

            roads.LayRoadOut(outer.Middle.Snapped, outward);
            opened++;
        }

        return opened;
    }

    /// <summary>Builds each tower whose door a lane can reach. The others stay solid bastions.</summary>
    public void RaiseTowers(RoadBuilder roads)
    {
        foreach (Post tower in ring.Posts.Where(post => !post.IsGate && GetsBuilding(post)))
        {
            Vec2 step = tower.Footprint.Beside(tower.Facing).Middle.Snapped;
            Rect apron = Rect.Around(step, 0).Grow(tower.Facing, 1, 0, 1, 1);
            if (!PaveApron(apron, tower.Level))
            {
                continue;
            }

            if (roads.LayLaneTo(step + Vec2.Of(tower.Facing), tower.Facing.Opposite()))
            {
                Raise(tower);
            }
            else
            {
                TakeUp(apron);
            }
        }
    }

    /// <summary>Evens out the ground under a stretch of wall, and brings each end to the level of its post.</summary>
    private static void MeetPosts(double[] ground, int? first, int? last)
    {
        for (int i = 1; i < ground.Length; i++)
        {
            ground[i] = Math.Min(ground[i], ground[i - 1] + SteepestClimb);
        }

        for (int i = ground.Length - 2; i >= 0; i--)
        {
            ground[i] = Math.Min(ground[i], ground[i + 1] + SteepestClimb);
        }

        bool[] pinned = new bool[ground.Length];
        for (int i = 0; i < ground.Length; i++)
        {
            if ((2 * i < ground.Length ? first : last) is { } level && Math.Min(i, ground.Length - 1 - i) <= Landing)
            {
                (ground[i], pinned[i]) = (level, true);
            }
        }

        Curve.Relax(ground, pinned, SmoothingPasses);
    }

    private void MarkCurtain((Vec2 Point, int? Level) from, (Vec2 Point, int? Level) to)
    {
        List<Vec2> line = Curve.Resample([from.Point, to.Point]);
        line.RemoveAll(point => !land.Holds(point) || land.IsForbidden(land.Cell(point)));
        if (line.Count == 0)
        {
            return;
        }

        bool spansWater = line.Count(point => land.IsWet(land.Cell(point))) <= WidestWater
            && !(land.IsWet(land.Cell(line[0])) && land.IsWet(land.Cell(line[^1])));
        bool runsAlongX = (to.Point - from.Point).Compass.Axis() == 0;
        double[] ground = [.. line.Select(point => (double)land.Surface(land.Cell(point)))];
        MeetPosts(ground, from.Level, to.Level);
        for (int i = 0; i < line.Count; i++, station++)
        {
            foreach (int cell in land.Cells(Rect.Around(line[i], 2)))
            {
                double distance = land.PointOf(cell).DistanceTo(line[i]);
                int walk = (int)Math.Round(ground[i]) + site.Type.Wall!.Height - 1;

                // Beside a post the wall is always built, or the door to its walk could open on bare rock.
                bool isCrag = land.Surface(cell) > walk && Math.Min(i, line.Count - 1 - i) > Landing;
                if (distance <= HalfThickness && (spansWater || !land.IsWet(cell)) && !isCrag)
                {
                    Mark(cell, distance, walk, runsAlongX);
                }
            }
        }
    }

    private void Mark(int cell, double distance, int walk, bool runsAlongX = false)
    {
        if (land.IsOpen(cell)
            && (land.Use[cell] == LandUse.Free || (cells.TryGetValue(cell, out var known) && distance < known.Distance)))
        {
            land.Reserve(cell, LandUse.TownWall);
            walk = Math.Min(Math.Max(walk, land.Surface(cell) + 1), land.MaxHeight - Battlements);
            cells[cell] = (distance, new WallCell(cell, walk, station, runsAlongX, IsBastion: distance < 0));
        }
    }

    /// <summary>Paves free ground at exactly one level. It belongs to no street, and is never pruned.</summary>
    private bool PaveApron(Rect apron, int level)
    {
        foreach (int cell in land.Cells(apron))
        {
            if (land.Use[cell] != LandUse.Free
                || land.Sides.Any(side => land.IsPaved(cell + side) && Math.Abs(land.Level(cell + side) - level) > 1))
            {
                return false;
            }
        }

        Pave(apron, level);
        return true;
    }

    private void Pave(Rect area, int level)
    {
        foreach (int cell in land.Cells(area))
        {
            land.Assign(cell, LandUse.Street, level, Land.CommonOwner);
        }
    }

    private void TakeUp(Rect apron)
    {
        foreach (int cell in land.Cells(apron))
        {
            if (land.Owner[cell] == Land.CommonOwner)
            {
                land.Release(cell);
            }
        }
    }

    private bool GetsBuilding(Post post) => post.Choice is not null && buildingsLeft > 0;

    private void Raise(Post post)
    {
        int anchor = land.Cell(post.Footprint.Beside(post.Facing).Middle);
        parcels.Add(
            new Lot(post.Footprint, post.Footprint, post.Facing, post.Level, anchor, 0), post.Choice!, post.Height, paved: true);
        buildingsLeft--;
    }

    private void CutPassage(Post gate)
    {
        int half = (gate.Facing.Axis() == 0 ? gate.Footprint.Depth : gate.Footprint.Width) / 2;
        Pave(gate.Footprint.Grow(gate.Facing, 0, 0, 1 - half, 1 - half), gate.Level);
    }
}

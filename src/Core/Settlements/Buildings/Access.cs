using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>
/// Makes the doors of buildings usable: a path from the street to each front door, and level ground before the others.
/// </summary>
internal sealed class Access(LandEditor land)
{
    // A door higher above the floor than this opens on a balcony or stairs of the building's own.
    private const int HighestGroundDoor = 2;

    // A cellar door is no farther than this from the edge of its terrace.
    private const int LongestTunnel = 5;

    /// <summary>The cells from the street to the door, each with the way that its stairs climb if it has any.</summary>
    public List<(int Cell, Direction? Climb)> LayPath(Parcel parcel, Design design)
    {
        List<(int Cell, Direction? Climb)> path = [];
        Lot lot = parcel.Lot;
        Rect row = lot.Footprint.Beside(lot.Facing);
        Vec2 door = design.Entrance is { } entrance ? land.PointOf(land.CellAt(entrance)) : row.Middle;
        var front = new Vec2(Math.Clamp(door.CellX, row.MinX, row.MaxX), Math.Clamp(door.CellZ, row.MinZ, row.MaxZ));
        int doorstep = land.Cell(front), outward = land.Sides[(int)lot.Facing], landing = lot.Anchor;
        if (parcel.AbutsPaving)
        {
            landing = land.IsPaved(doorstep) ? doorstep : land.Cell(row.Middle);
        }
        else
        {
            for (landing -= outward; land.Use[landing] != LandUse.Terrace; landing -= outward)
            {
                land.Reserve(landing, LandUse.Forecourt);
            }

            // Where the street bends or climbs away in front of the door, the path goes by the place where the lot was fitted.
            landing = CanReachStreet(lot, doorstep, lot.Facing) ? doorstep : landing;
            LayStraight(parcel, landing, lot.Facing, path);
        }

        for (int along = Math.Sign(doorstep - landing) * (lot.Facing.Axis() == 0 ? land.Width : 1); landing != doorstep;)
        {
            if (land.Use[landing += along] is LandUse.Terrace or LandUse.Free && land.IsDry(landing))
            {
                Add(parcel, landing, lot.Level, null, path);
            }
        }

        int depth = design.Entrance is null || parcel.AbutsPaving ? 0 : (int)door.DistanceTo(front);
        path.AddRange(Enumerable.Range(1, depth).Select(i => (doorstep - (i * outward), (Direction?)null)));
        return path;
    }

    /// <summary>The paths from entrances that face another street, where that can be reached straight on.</summary>
    public List<(int Cell, Direction? Climb)> LaySidePaths(Parcel parcel, Design design)
    {
        List<(int Cell, Direction? Climb)> path = [];
        Lot lot = parcel.Lot;
        foreach (Mark door in design.Structure.Marks.Where(mark => mark.Role == Mark.Entrance && mark.Facing != lot.Facing
            && mark.Facing.IsHorizontal() && mark.At.Y == lot.Level + 1 && land.IsIn(land.CellAt(mark.At), lot.Footprint)))
        {
            List<(int, Direction?)> inside = [];
            int landing = land.CellAt(door.At);
            for (; land.IsIn(landing, lot.Footprint); landing += land.Sides[(int)door.Facing])
            {
                inside.Add((landing, null));
            }

            if ((land.IsIn(landing, lot.Terrace) || land.Use[landing] == LandUse.Free) && land.IsDry(landing)
                && CanReachStreet(lot, landing, door.Facing))
            {
                LayStraight(parcel, landing, door.Facing, path);
                path.AddRange(inside);
            }
        }

        return path;
    }

    /// <summary>Leads each door in a cellar's outer wall out through the terrace, where the land beyond is low enough.</summary>
    public List<(int Cell, int Y)> DigTunnels(Parcel parcel, Design design, Basement basement, List<int> doorsteps)
    {
        List<(int Cell, int Y)> tunnels = [];
        foreach ((Int3 door, Direction through) in design.Doors.Where(door => door.Cell.Y < parcel.Lot.Level - 1))
        {
            foreach (int step in (int[])[land.Sides[(int)through], -land.Sides[(int)through]])
            {
                List<(int, int)> tunnel = [];
                int cell = land.CellAt(door) + step;
                for (; land.IsIn(cell, parcel.Lot.Terrace) && !basement.Cellar.Contains(cell)
                    && tunnel.Count < LongestTunnel; cell += step)
                {
                    tunnel.Add((cell, door.Y));
                }

                if (land.Use[cell] == LandUse.Free && land.IsDry(cell) && Math.Abs(land.Natural(cell) - door.Y + 1) <= 2)
                {
                    land.Assign(cell, LandUse.Path, door.Y - 1, parcel.Number);
                }

                if (land.Use[cell] != LandUse.Building && land.IsLevelled(cell) && land.Level(cell) == door.Y - 1)
                {
                    tunnels.AddRange(tunnel);
                    doorsteps.Add(cell);
                }
            }
        }

        return tunnels;
    }

    /// <summary>A back or side door may open straight out of the building's box, into the hill.</summary>
    public List<int> LevelDoorsteps(Parcel parcel, Design design)
    {
        List<int> doorsteps = [];
        int level = parcel.Lot.Level;
        foreach ((Int3 door, _) in design.Doors.Where(door => door.Cell.Y >= level && door.Cell.Y <= level + HighestGroundDoor))
        {
            foreach (int step in land.Sides.Select(side => land.CellAt(door) + side)
                .Where(cell => land.Use[cell] != LandUse.Building))
            {
                doorsteps.Add(step);
                if (land.Use[step] == LandUse.Free && land.IsOpen(step) && land.Floor(step) <= level && !land.IsWet(step))
                {
                    land.Assign(step, LandUse.Terrace, level, parcel.Number);
                }
            }
        }

        return doorsteps;
    }

    private bool CanReachStreet(Lot lot, int landing, Direction side) =>
        land.Sides[(int)side] is int outward && LotFitter.StreetBefore(land, landing, outward) is { } street
        && Math.Abs(lot.Level - land.Level(street)) < (street - landing) / outward;

    // Stairs stand on the path's own cells, at its higher end, so that neither the street nor the doorstep gets one.
    private void LayStraight(Parcel parcel, int landing, Direction side, List<(int, Direction?)> path)
    {
        Lot lot = parcel.Lot;
        int outward = land.Sides[(int)side], street = LotFitter.StreetBefore(land, landing, outward) ?? lot.Anchor;
        int length = ((street - landing) / outward) - 1, rise = lot.Level - land.Level(street);
        for (int i = 1; i <= length; i++)
        {
            int climbed = rise > 0 ? i - (length - rise) : i <= -rise ? i : 0;
            int level = rise > 0 ? land.Level(street) + Math.Max(0, climbed - 1) : Math.Max(lot.Level, land.Level(street) - i);
            Add(parcel, street - (i * outward), level, climbed <= 0 ? null : rise > 0 ? side.Opposite() : side, path);
        }

        Add(parcel, landing, lot.Level, null, path);
    }

    private void Add(Parcel parcel, int cell, int level, Direction? climb, List<(int, Direction?)> path)
    {
        land.Assign(cell, LandUse.Path, level, parcel.Number);
        path.Add((cell, climb));
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>A derived building on its parcel.</summary>
/// <param name="Path">The cells from the street to the door, each with the way that its stairs climb if it has any.</param>
/// <param name="Doorsteps">The cells before its outer doors, which stay clear.</param>
internal sealed record Building(
    Parcel Parcel, Design Design, IReadOnlyList<(int Cell, Direction? Climb)> Path, IReadOnlyList<int> Doorsteps,
    Basement Basement)
{
    /// <summary>Its scope, and what it has dug below.</summary>
    public Box Box => Design.Order.Request.Box is var scope ? scope.WithRange(1, Basement.Bottom, scope.End.Y) : default;
}

/// <summary>
/// The third stage's result: a building for each parcel, in their order, and the land with the ways to their doors.
/// </summary>
internal sealed record PlacedBuildings(Land Land, IReadOnlyList<Building> All);

/// <summary>Derives each parcel's building on its real ground, and joins it to its street.</summary>
internal static class BuildingPlacer
{
    /// <exception cref="UnfitException">A grammar failed. The budget remembers it, so the next layout does without.</exception>
    public static PlacedBuildings Place(Site site, Layout layout)
    {
        List<Design> designs =
            new BuildingDeriver(site).Derive([.. layout.Parcels.Select(parcel => BuildingOrder.For(parcel, site, layout))]);
        var land = new LandEditor(layout.Land);
        var access = new Access(land);

        // The paths come first, since they must succeed and a doorstep need not.
        List<(int, Direction?)>[] paths = [.. layout.Parcels.Zip(designs, access.LayPath)];
        List<Building> buildings = [];
        foreach ((Parcel parcel, Design design, List<(int Cell, Direction?)> path) in layout.Parcels.Zip(designs, paths))
        {
            path.AddRange(access.LaySidePaths(parcel, design));
            List<int> doorsteps = access.LevelDoorsteps(parcel, design);
            var basement = Basement.Of(parcel, design, land);
            basement = basement with
            {
                Unfilled = [.. basement.Unfilled.Except(path.Select(step => step.Cell))],
                Tunnels = access.DigTunnels(parcel, design, basement, doorsteps),
            };
            LeaveUnfilled(parcel, basement.Unfilled, doorsteps, land);
            buildings.Add(new Building(parcel, design, path, doorsteps, basement));
        }

        return new PlacedBuildings(land.Finish(), buildings);
    }

    // The strip of terrace beside stilts would be a wall round nothing, so it goes too.
    private static void LeaveUnfilled(Parcel parcel, IReadOnlyList<int> cells, List<int> doorsteps, LandEditor land)
    {
        foreach (int cell in cells)
        {
            land.Regrade(cell, land.Natural(cell));
            foreach (int other in land.Around.Select(offset => cell + offset))
            {
                if (land.Use[other] == LandUse.Terrace && land.Owner[other] == parcel.Number && !doorsteps.Contains(other)
                    && land.Natural(other) < parcel.Lot.Level
                    && !land.IsIn(other, parcel.Lot.Footprint.Beside(parcel.Lot.Facing)))
                {
                    land.Assign(other, LandUse.Free, land.Natural(other));
                }
            }
        }
    }
}

using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Digs cellars, and lines each with masonry, which keeps out the caves and water that no survey shows.</summary>
internal sealed class Cellars(Landscape landscape)
{
    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;

    /// <summary>All are lined before any is dug, since two may lie wall to wall.</summary>
    public void Paint()
    {
        foreach (Building building in landscape.Buildings)
        {
            Line(building.Basement, building.Parcel.Lot.Level);
        }

        foreach (Building building in landscape.Buildings)
        {
            foreach (int cell in building.Basement.Cellar)
            {
                canvas.Fill(cell, building.Basement.Bottom, building.Parcel.Lot.Level - 1, canvas.Air);
            }

            foreach ((int cell, int y) in building.Basement.Tunnels)
            {
                canvas.Fill(cell, y, y + 1, canvas.Air);
            }
        }
    }

    private void Line(Basement basement, int floor)
    {
        int masonry = canvas.Pick(Role.Retaining, 0), bottom = basement.Bottom - 1;
        IEnumerable<int> dug = basement.Cellar.Concat(basement.Tunnels.Select(tunnel => tunnel.Cell));
        foreach (int cell in dug.SelectMany(cell => land.Sides.Select(side => cell + side)).Concat(dug).Distinct().Order())
        {
            // The top block of the ground stays, so that the lining does not show.
            if (land.IsOpen(cell) && !land.IsWet(cell) && land.Level(cell) > bottom)
            {
                canvas.Fill(cell, bottom, Math.Min(floor, land.Level(cell)) - 1, masonry);
                landscape.Underpin(cell, bottom, masonry);
            }
        }
    }
}

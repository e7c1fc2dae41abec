using GBBG.Core.Derivation.Forms;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>
/// Copies what a grammar may learn of the land round its lot, so that it can be derived without the planner's map.
/// </summary>
internal static class Neighbourhood
{
    // Ground is known this far from the box; beyond, it goes on as at that distance.
    private const int GroundReach = 4;

    // A street lies beside a building if so few open cells part them. Before its front there may be stairs and a garden.
    private const int SideReach = 4, FrontReach = 14;

    /// <summary>
    /// The ground that the building would meet if nothing were filled: on its terrace the natural one, cut down to the floor,
    /// and elsewhere that of the layout.
    /// </summary>
    public static Func<int, int, int> GroundOf(Lot lot, Land land)
    {
        Rect area = lot.Footprint.Grow(GroundReach).Intersect(land.Inside);
        short[] heights = new short[area.Area];
        int next = 0;
        foreach (int cell in land.Cells(area))
        {
            heights[next++] = (short)(land.IsForbidden(cell) ? lot.Level
                : land.IsIn(cell, lot.Terrace) ? Math.Min(lot.Level, land.Natural(cell))
                : land.Ground(cell));
        }

        Int3 corner = land.World(area, 0, 1).Min;
        return (x, z) =>
            heights[(Math.Clamp(z - corner.Z, 0, area.Depth - 1) * area.Width) + Math.Clamp(x - corner.X, 0, area.Width - 1)];
    }

    /// <summary>The near edge of the paving that lies straight out from one side of a lot, where a path could reach it.</summary>
    public static List<Box> StreetsBeside(Lot lot, Direction side, Land land)
    {
        List<Box> edges = [];
        int step = land.Sides[(int)side];
        foreach (int first in land.Cells(lot.Footprint.Beside(side)))
        {
            int cell = first, gap = 0;
            for (; gap < (side == lot.Facing ? FrontReach : SideReach) && IsOpenGround(cell, land); gap++)
            {
                cell += step;
            }

            if (land.IsPaved(cell) && (side == lot.Facing || Math.Abs(land.Level(cell) - lot.Level) < gap))
            {
                BoxAlgebra.Append(edges, Box.Cell(land.World(cell, lot.Level)));
            }
        }

        return edges;
    }

    private static bool IsOpenGround(int cell, Land land) =>
        land.Use[cell] is LandUse.Free or LandUse.Forecourt or LandUse.Terrace or LandUse.Path && land.IsDry(cell);
}

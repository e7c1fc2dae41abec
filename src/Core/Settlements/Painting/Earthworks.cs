using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Cuts and fills the land to its planned levels, and faces with stone whatever would stand too steep.</summary>
internal sealed class Earthworks(Landscape landscape, IReadOnlyList<byte> rings)
{
    // A wall that would have to climb farther than this up a natural cliff stops where the cut ends.
    private const int TallestFacing = 3;

    // A wall this tall looks blank without buttresses.
    private const int BlankWall = 4, ButtressSpacing = 4;

    // The outer rings are claimed only where they move, so that the wild land comes close.
    private const int LastClaimedRing = 3;
    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;

    private readonly HashSet<int> unfilled = [.. landscape.Buildings.SelectMany(building => building.Basement.Unfilled)];

    public void Paint()
    {
        foreach (int cell in land.Cells(land.Inside))
        {
            if ((rings[cell] != 0 || Borders(cell)) && land.Use[cell] != LandUse.TownWall && !land.IsWet(cell))
            {
                PaintColumn(cell);
            }
        }
    }

    /// <summary>Breaks up the tall, blank walls under buildings. It follows the paving, which keeps its own cells.</summary>
    public void AddButtresses()
    {
        foreach (Lot lot in landscape.Layout.Parcels.Select(parcel => parcel.Lot))
        {
            foreach (Direction side in Directions.Horizontal)
            {
                Rect row = lot.Terrace.Beside(side);
                int length = Math.Max(row.Width, row.Depth), place = -(1 + ((length - 3) % ButtressSpacing / 2));
                foreach (int cell in land.Cells(row))
                {
                    if (place++ % ButtressSpacing == 0 && landscape.IsVacant(cell) && lot.Level - land.Level(cell) >= BlankWall)
                    {
                        landscape.Buttress(cell, side.Opposite(), lot.Level - 1, Role.Retaining);
                    }
                }
            }
        }
    }

    private bool Borders(int cell) =>
        (rings[cell - 1] | rings[cell + 1] | rings[cell - land.Width] | rings[cell + land.Width]) != 0;

    private void PaintColumn(int cell)
    {
        int level = land.Level(cell), natural = land.Natural(cell);
        (int wallFoot, int wallTop) = Facing(cell);
        if (unfilled.Contains(cell) && level - wallFoot < 1)
        {
            landscape.Keep(cell, ColumnUse.Building);
            return;
        }
        bool walled = wallFoot <= wallTop, built = land.Use[cell] is not (LandUse.Free or LandUse.Garden);
        if (!walled && !built && level == natural)
        {
            if (rings[cell] is >= 1 and <= LastClaimedRing)
            {
                landscape.Keep(cell);
            }

            return;
        }

        int filling = canvas.Pick(built || walled ? Role.Retaining : Role.Subsoil, 0);
        canvas.Fill(cell, level + 1, natural, canvas.Air);
        canvas.Fill(cell, natural + 1, Math.Min(level, wallFoot) - 1, filling);
        canvas.Lay(cell, wallFoot, wallTop, Role.Retaining);
        if (wallTop < level && !land.IsPaved(cell))
        {
            canvas.Set(cell, level, landscape.Turf(cell));
        }

        landscape.Take(cell, UseOf(cell, walled), level, Math.Min(wallFoot, Math.Min(level, natural + 1)), filling);
    }

    /// <summary>The heights between which a column needs masonry; the first is the greater if it needs none.</summary>
    private (int Foot, int Top) Facing(int cell)
    {
        int level = land.Level(cell), natural = land.Natural(cell), foot = int.MaxValue, top = 0;
        foreach (int offset in land.Sides)
        {
            int other = cell + offset;
            if ((rings[cell] | rings[other]) == 0 || land.IsForbidden(other))
            {
                continue;
            }

            int below = land.Ground(other), drop = level - below;
            int made = Math.Max(0, level - Math.Max(natural, below)) + Math.Max(0, Math.Min(land.Natural(other), level) - below);
            bool needed = land.IsLevelled(cell) || land.IsLevelled(other)
                ? drop >= 2 && (made > 0 || land.IsLevelled(cell))
                : made > 2;
            if (needed || (drop > 0 && land.Use[cell] is LandUse.Building or LandUse.Parapet))
            {
                foot = Math.Min(foot, below + 1);
                bool whole = land.IsLevelled(cell) || level > natural || drop - made <= TallestFacing;
                top = Math.Max(top, whole ? level : land.Natural(other));
            }
        }

        return land.Use[cell] == LandUse.Parapet ? (Math.Min(foot, level), level) : (foot, top);
    }

    private ColumnUse UseOf(int cell, bool walled) => land.Use[cell] switch
    {
        LandUse.Street => ColumnUse.Street,
        LandUse.Square => ColumnUse.Square,
        LandUse.Building => ColumnUse.Building,
        LandUse.Path or LandUse.Terrace or LandUse.Garden => ColumnUse.Yard,
        _ => walled ? ColumnUse.Wall : ColumnUse.Verge,
    };
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>
/// Surfaces the square, the streets and the paths: stone in the middle of a settlement, fading to trodden earth at its edge.
/// </summary>
internal sealed class Pavements(Landscape landscape, Steps steps)
{
    // A wider gap before a house is a green, not a pavement.
    private const int WidestPavement = 5;

    // A cell's rank is its urbanity, more on a road, and blurred by patches and specks. It picks stone, gravel or earth.
    private const double RoadRank = 0.32, PatchRank = 0.14, PatchSize = 4, SpeckRank = 0.06, StoneFrom = 0.8, GravelFrom = 0.36;

    // A square wider than this would look empty without a ring, which is one block wide at this radius.
    private const int RingedFrom = 10, RingRadius = 7;
    private const double RingHalfWidth = 0.6;

    // A highway's paving gives out in patches, over about a hundred blocks.
    private const double HighwayPatchRank = 0.4, PavedFrom = 0.5;

    // A clearing is worn grass, and bare where its patches pass this.
    private const double BareFrom = 0.55;

    // The share of cells beside an unpaved way that carts and feet have worn.
    private const double FrayedShare = 0.22;
    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;
    private readonly Site site = landscape.Site;
    private readonly Noise wear = landscape.Site.Noise.For("wear");

    public void Paint()
    {
        foreach (int cell in land.Cells(land.Inside))
        {
            if (land.IsPaved(cell) && !land.IsWet(cell))
            {
                Pave(cell);
            }
        }

        foreach (Building building in landscape.Buildings)
        {
            PaveParcel(building);
        }
    }

    private Role RoleAt(int cell, bool isRoad)
    {
        Vec2 point = land.PointOf(cell);
        double rank = landscape.Layout.Extent.Urbanity(point) + (isRoad ? RoadRank : 0)
            + (PatchRank * wear.Smooth(point.X, point.Z, PatchSize)) + (SpeckRank * wear.White(cell, 0));
        return rank > StoneFrom ? Role.Road : rank > GravelFrom ? Role.Lane : Role.Path;
    }

    private void Pave(int cell)
    {
        Role role = land.Use[cell] == LandUse.Square
            ? SquareRole(cell)
            : landscape.Layout.Streets.Kinds[cell] == StreetKind.Highway ? HighwayRole(cell)
            : RoleAt(cell, landscape.Layout.Streets.Kinds[cell] == StreetKind.Road);
        bool rustic = role is not (Role.Road or Role.Square or Role.Kerb);
        Tread tread = steps.At(cell);
        if (tread == Tread.Whole)
        {
            landscape.Cover(cell, landscape.IsOvergrown(cell) ? landscape.Turf(cell) : canvas.Mottle(role, cell));
        }
        else
        {
            landscape.Cover(cell, tread == Tread.Slab
                ? canvas.Mottle(rustic ? Role.LaneSlab : Role.Slab, cell)
                : canvas.Mottle(rustic ? Role.LaneStairs : Role.Stairs, cell, 0, (Direction)tread));
        }

        if (rustic)
        {
            Fray(cell);
        }
    }

    private Role HighwayRole(int cell)
    {
        Vec2 point = land.PointOf(cell);
        return landscape.UpkeepAt(cell) + (HighwayPatchRank * wear.Smooth(point.X, point.Z, PatchSize)) > PavedFrom
            ? Role.Highway
            : Role.Track;
    }

    // A border, a band around whatever stands in the middle, and in a wide square a ring between the two.
    private Role SquareRole(int cell)
    {
        if (site.Type.Square == 0)
        {
            Vec2 point = land.PointOf(cell);
            return wear.Smooth(point.X, point.Z, PatchSize) + (SpeckRank * wear.White(cell, 0)) > BareFrom ? Role.Path
                : Role.Worn;
        }

        if (site.Type.Density < site.Style.StoneFrom.Square)
        {
            return Role.Lane;
        }

        foreach (int offset in land.Around)
        {
            if (land.Use[cell + offset] != LandUse.Square)
            {
                return Role.Kerb;
            }
        }

        return site.Type.Square > RingedFrom && Math.Abs(land.PointOf(cell).DistanceTo(site.Centre) - RingRadius) < RingHalfWidth
            ? Role.Kerb
            : Role.Square;
    }

    private void Fray(int cell)
    {
        foreach (int offset in land.Sides)
        {
            int other = cell + offset;
            if (wear.White(other, cell) < FrayedShare && land.Use[other] == LandUse.Free && landscape.IsVacant(other)
                && land.Level(other) == land.Level(cell) && !land.IsBrink(other))
            {
                landscape.Cover(other, canvas.Mottle(Role.Worn, other));
            }
        }
    }

    private void PaveOver(int cell, Role role)
    {
        if (!landscape.IsOvergrown(cell))
        {
            landscape.Pavement[cell] = true;
            landscape.Cover(cell, canvas.Mottle(land.IsBrink(cell) ? Role.Retaining : role, cell));
        }
    }

    // A slanting street leaves wedges before the houses, in which no grass would last.
    private void PaveToStreet(int first, int step, Role role)
    {
        int last = first;
        for (int i = 0; i < WidestPavement && land.Use[last] == LandUse.Free && land.IsDry(last); i++)
        {
            last += step;
        }

        for (int cell = first; cell != last && land.IsPaved(last); cell += step)
        {
            PaveOver(cell, role);
        }
    }

    private void PaveParcel(Building building)
    {
        (Parcel parcel, Lot lot) = (building.Parcel, building.Parcel.Lot);
        Role role = parcel.IsPaved ? RoleAt(land.Cell(lot.Footprint.Middle), isRoad: false) : Role.Path;
        if (parcel.IsPaved)
        {
            Role pavement = land.Use[lot.Anchor] == LandUse.Square || role == Role.Road ? Role.Road : Role.Lane;
            foreach (int cell in land.Cells(lot.Terrace))
            {
                PaveOver(cell, pavement);
            }

            foreach (int cell in land.Cells(lot.Terrace.Beside(lot.Facing)))
            {
                PaveToStreet(cell, land.Sides[(int)lot.Facing], pavement);
            }
        }

        foreach ((int cell, Direction? climb) in building.Path)
        {
            landscape.Cover(cell, canvas.Mottle(role == Role.Road ? Role.Square : Role.Lane, cell));
            landscape.Taken[cell] = true;
            if (climb is { } way)
            {
                landscape.Stand(cell, canvas.Mottle(Role.Stairs, cell, 0, way));
            }
        }
    }
}

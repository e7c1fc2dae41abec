using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Lights the streets, rails their drops, and furnishes the square.</summary>
internal sealed class StreetFurniture(Landscape landscape, Props props, Greenery greenery)
{
    private const int HarmlessDrop = 2;

    // The name sign stands this near to the end of a road.
    private const int SignStretch = 12;

    // A square of fewer cells has no room for a tree. It gets a prop for every so many cells, from so many tries.
    private const int TreeFrom = 200, CellsPerProp = 32, PropTries = 120, CornerTries = 4;

    // No second lamp stands within this distance: on the square, on a country lane, and on a town's street.
    private const int SquareLampGap = 6, RuralLampGap = 19, UrbanLampGap = 12;

    // The chance of a prop for each block of street, and what a town adds.
    private const double PropChance = 0.012, UrbanPropChance = 0.06;
    private readonly Land land = landscape.Land;
    private readonly Site site = landscape.Site;

    // The cells that are near a lamp already, or want none.
    private readonly bool[] lit = [.. Enumerable.Repeat(!landscape.Site.Type.Lamps, landscape.Land.Count)];

    public void Paint(Fencing fencing)
    {
        IReadOnlyList<PlannedStreet> streets = landscape.Layout.Streets.All;
        List<int> square = [];
        foreach (int cell in land.Cells(land.Inside))
        {
            if (land.Use[cell] == LandUse.Square)
            {
                square.Add(cell);
            }
            else if (land.Use[cell] == LandUse.Parapet || IsDangerous(cell))
            {
                Role role = land.Use[cell] == LandUse.Parapet ? Role.Parapet : Role.Railing;
                fencing.Add(cell, land.Level(cell) + 1, landscape.Canvas.Pick(role, 0));
            }
        }

        Furnish(site.Type.Square == 0 ? [] : square,
            [landscape.Layout.MeetingPoint, .. streets.SelectMany(street => street.Path).Select(land.CellAt)]);
        foreach (PlannedStreet road in site.Type.Signs ? landscape.Layout.RoadsOut : [])
        {
            Signpost(road);
        }

        foreach (PlannedStreet street in streets.Where(street => !street.IsHighway))
        {
            Light(street);
        }
    }

    // The edge of a high terrace, at a building's side or back. Its front stays open, since that is the way in.
    private bool IsDangerous(int cell)
    {
        if (land.Use[cell] != LandUse.Terrace || landscape.Taken[cell] || !land.IsBrink(cell, HarmlessDrop))
        {
            return false;
        }

        Lot lot = landscape.Layout.Parcels[land.Owner[cell] - 1].Lot;
        return !lot.Footprint.Beside(lot.Facing).Contains(land.X(cell), land.Z(cell));
    }

    // The settlement's name greets whoever comes in by a road.
    private void Signpost(PlannedStreet road)
    {
        for (int i = road.Path.Count - 3; i >= Math.Max(0, road.Path.Count - SignStretch); i--)
        {
            Int3 onward = road.Path[i + 2] - road.Path[i];
            Direction outward = new Vec2(onward.X, onward.Z).Compass;
            int cell = land.CellAt(road.Path[i]), step = land.Sides[(int)outward.Clockwise(-1)];
            while (land.IsPaved(cell))
            {
                cell += step;
            }

            if (landscape.IsVacant(cell) && land.Owner[cell] == 0)
            {
                Canvas canvas = landscape.Canvas;
                EntityData text = EntityData.Empty.With("text", site.Name).With("meshAngle", 0f);
                BlockState sign = canvas[canvas.Pick(Role.Sign, 0)] with { Entity = text };
                landscape.Stand(cell, canvas.NumberOf(canvas.Catalog.Orient(sign, Orientation.Facing(outward))));
                return;
            }
        }
    }

    private void Furnish(List<int> square, HashSet<int> ways)
    {
        // Whatever has a free ring of paving around it cannot cut the square in two.
        Func<int, bool> isPassable = cell => land.Use[cell] == LandUse.Square && !landscape.Taken[cell] && !ways.Contains(cell);
        bool IsIsland(int cell) => isPassable(cell) && land.AllAround(cell, isPassable);
        Direction Inward(int cell) => (site.Centre - land.PointOf(cell)).Compass;
        List<int> places = square.FindAll(IsIsland);
        Rng rng = site.Stream("square props");
        bool hasTree = square.Count < TreeFrom;
        for (int corner = 0, first = rng.Below(4); corner < 4 && places.Count > 0; corner++)
        {
            Vec2 bearing = Vec2.Bearing((first + corner + 0.5) / 4);
            foreach (int cell in places.OrderByDescending(cell => (land.PointOf(cell) - site.Centre).Dot(bearing))
                .Where(IsIsland).Take(CornerTries))
            {
                if (!hasTree && greenery.PlantOnPaving(cell))
                {
                    hasTree = true;
                    break;
                }

                if (hasTree && !lit[cell] && props.Place(Spot.Lamp, cell, Inward(cell), IsIsland))
                {
                    MarkLit(cell, SquareLampGap);
                    break;
                }
            }

            hasTree |= corner >= 2;
        }

        for (int tries = 0, left = square.Count / CellsPerProp; tries < PropTries && left > 0 && places.Count > 0; tries++)
        {
            int cell = rng.Pick(places);
            Direction facing = Inward(cell);
            bool atEdge = land.Use[cell - (2 * land.Sides[(int)facing])] != LandUse.Square;
            left -= atEdge && props.Place(Spot.Square, cell, facing, IsIsland) ? 1 : 0;
        }
    }

    private void Light(PlannedStreet street)
    {
        foreach (Int3 paving in street.Path)
        {
            int cell = land.CellAt(paving);
            double urbanity = landscape.Layout.Extent.Urbanity(land.PointOf(cell));
            if (!lit[cell] && PlaceBeside(cell, Spot.Lamp, street.Width) is { } lamp)
            {
                MarkLit(lamp, (int)Noise.Blend(RuralLampGap, UrbanLampGap, urbanity));
            }
            else if (site.Stream("street prop", cell).Chance(PropChance + (UrbanPropChance * urbanity)))
            {
                PlaceBeside(cell, Spot.Street, street.Width);
            }
        }
    }

    private int? PlaceBeside(int middle, Spot spot, int width)
    {
        int first = site.Stream("kerb side", middle).Below(4);
        for (int turn = 0; turn < 4; turn++)
        {
            var outward = (Direction)((first + turn) & 3);
            int step = land.Sides[(int)outward], cell = middle + step;
            for (int i = 0; i < width / 2 && land.IsPaved(cell); i++)
            {
                cell += step;
            }

            if (!land.IsPaved(cell) && land.Level(cell) - land.Level(cell - step) is 0 or 1
                && props.Place(spot, cell, outward.Opposite(), spot == Spot.Lamp ? MayHoldLamp : null))
            {
                return cell;
            }
        }

        return null;
    }

    // Where houses stand wall to wall, the pavement is all that there is.
    private bool MayHoldLamp(int cell) => landscape.IsVacant(cell)
        || (land.Use[cell] == LandUse.Terrace && !landscape.Taken[cell]
            && land.AllAround(cell, other => land.Use[other] != LandUse.Path));

    private void MarkLit(int lamp, int radius)
    {
        foreach (int cell in land.Cells(land.RectAround(lamp, radius)))
        {
            lit[cell] = true;
        }
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Life;

/// <summary>The boxes that are claimed: one for each building with its yard, and one for each field. Streets stay free.</summary>
internal static class Holdings
{
    // Nobody may dig away what a floor or a crop rests on, nor roof a field.
    private const int Below = 2, Above = 6;

    public static List<Box> Of(PlacedBuildings buildings, GradedLand graded)
    {
        Land land = graded.Land;
        Box Around(Enclosure yard) => yard.Inside.Concat(yard.Fence)
            .Aggregate(default(Box), (all, cell) => all.Union(Box.Cell(land.World(cell, land.Level(cell)))));
        Box Deepen(Box box) => box.WithRange(1, Math.Max(box.Min.Y - Below, 0), box.End.Y);
        Box Raise(Box box) => box.WithRange(1, box.Min.Y, Math.Min(box.End.Y + Above, land.MaxHeight));

        ILookup<short?, Enclosure> yards = graded.Enclosures.ToLookup(yard => yard.Parcel?.Number);
        return
        [
            .. buildings.All.Select(building => Deepen(yards[building.Parcel.Number]
                .Aggregate(building.Box.Union(building.Design.Structure.Bounds), (all, yard) => all.Union(Raise(Around(yard)))))),
            .. yards[null].Select(field => Deepen(Raise(Around(field)))),
        ];
    }
}

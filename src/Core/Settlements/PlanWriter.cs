using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Painting;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements;

/// <summary>Writes the results of the stages down as plain data.</summary>
internal static class PlanWriter
{
    public static SettlementPlan Write(Site site, Layout layout, PlacedBuildings buildings, PaintedBlocks blocks)
    {
        Land land = layout.Land;
        Int3 centre = land.World(layout.MeetingPoint, land.Level(layout.MeetingPoint) + 1);
        return new SettlementPlan(
            site.Name, site.Type.Name, site.Style.Name, site.Request.Seed, centre, blocks.Structure, blocks.Columns)
        {
            Ruin = site.Request.Ruin,
            Condition = site.Request.Condition,
            Weather = site.Context.Weather,
            Buildings = [.. buildings.All.Select(building => Describe(building, land))],
            Streets = layout.Streets.All,
            Exits = layout.Exits,
            IsRoad = site.Type.Traits.IsRoad,
            Gates = layout.Gates,
            Seams = blocks.Seams,
            Arms = blocks.Arms,
            Problems = [.. site.Budget.Failures.Select(failure => failure.Problem).DistinctBy(problem => problem.Headline)],
            Warnings = [.. site.Budget.Warnings],
        };
    }

    private static PlannedBuilding Describe(Building building, Land land)
    {
        (Parcel parcel, BuildingOrder order) = (building.Parcel, building.Design.Order);
        return new PlannedBuilding(
            parcel.Choice.Grammar.Uri, parcel.Kind, order.Request.Box, parcel.Lot.Facing, order.Request.Seed)
        {
            Attributes = order.Attributes,
            Request = order.Request,
            Source = parcel.Choice.Grammar,
            Parcel = land.World(parcel.Lot.Ground, parcel.Lot.Level, 1),
            Entrance = building.Design.Entrance,
            Beds = building.Design.Beds,
            Marks = building.Design.Structure.Marks,
            Cellar = parcel.Lot.Level - building.Basement.Bottom,
        };
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 12: the side that a building faces lies on a street or the square.</summary>
internal static class FrontageCheck
{
    // A verge, a ditch or a flight of steps may lie between a parcel and its street.
    private const int Setback = 4;

    // Towers stand where the wall needs them.
    public static IEnumerable<Breach> Run(Scene scene, SettlementPlan plan) =>
        from building in plan.Buildings
        where building.Kind != "defence"
        let front = OverlapCheck.Ground(building).Beside(building.Facing, Setback)
        where !front.Cells()
            .Any(cell => plan.ColumnAt(cell.X, cell.Z) is { Use: ColumnUse.Street or ColumnUse.Square or ColumnUse.Bridge } column
            && scene[cell with { Y = column.Level }].IsFabric)
        select new Breach(Fault.NoStreet, building.Entrance ?? building.Box.Min,
            $"no street lies within {Setback} blocks of the parcel's {building.Facing.Word()} side, which it faces; "
            + "turn it or move it");
}

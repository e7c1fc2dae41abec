using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 3: parcels, streets and the game's own structures keep out of each other's way.</summary>
internal static class OverlapCheck
{
    public static IEnumerable<Breach> Run(Scene scene, SettlementPlan plan, Int3[] paving, IReadOnlyList<Box> obstacles) =>
        Parcels(plan).Concat(Streets(plan, [.. plan.Streets.SelectMany(street => street.Path), .. paving]))
            .Concat(Obstacles(scene, obstacles));

    /// <summary>The columns of a building with its yard, at the height of its floor.</summary>
    public static Box Ground(PlannedBuilding building) =>
        building.Box.Union(building.Parcel).WithRange(1, building.Box.Min.Y, building.Box.Min.Y + 1);

    private static IEnumerable<Breach> Parcels(SettlementPlan plan)
    {
        Box[] parcels = [.. plan.Buildings.Select(building => Ground(building).WithRange(1, 0, 1))];
        return
            from i in Enumerable.Range(0, parcels.Length)
            from j in Enumerable.Range(0, i)
            where parcels[i].Overlaps(parcels[j])
            select new Breach(Fault.ParcelsOverlap, parcels[i].Intersect(parcels[j]).Min with { Y = plan.Buildings[i].Box.Min.Y },
                $"the parcels of {plan.Buildings[i].Grammar} and {plan.Buildings[j].Grammar} overlap; move one of them");
    }

    // A street is meant to pass through a gatehouse and round a well. Rule 9 sees to it that it can.
    private static IEnumerable<Breach> Streets(SettlementPlan plan, Int3[] paving) =>
        from building in plan.Buildings
        where building.Kind is not ("defence" or "fixture")
        let parcel = Ground(building)
        from cell in paving.Where(cell => parcel.Contains(cell with { Y = parcel.Min.Y })).Take(1)
        select new Breach(Fault.StreetOverlap, cell, $"a street runs through the parcel of {building.Grammar}; move one of them");

    private static IEnumerable<Breach> Obstacles(Scene scene, IReadOnlyList<Box> obstacles) =>
        from obstacle in obstacles
        from cell in obstacle.Intersect(scene.Blocks.Bounds).Cells().Where(cell => scene[cell].Placed).Take(1)
        select new Breach(Fault.ObstacleOverlap, cell,
            "the settlement writes into a structure that was there before; keep clear of it");
}

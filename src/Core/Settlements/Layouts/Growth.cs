using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>Adds buildings to an organic layout, and sends its lanes farther out whenever one finds no room.</summary>
internal sealed class Growth(Site site, Extent extent, ParcelMap parcels, LaneBuilder lanes)
{
    // About the depth of a house.
    private const int Widening = 12;

    // After so many buildings have found no room, the land is full.
    private const int MostMisses = 4;

    private readonly Allotment allotment = new(site, extent, parcels);
    private double laneRadius = extent.Radius;

    public void LayLanes() => lanes.Lay(laneRadius);

    /// <exception cref="UnfitException">The building is required and has no room.</exception>
    public void Add(BuildingChoice choice)
    {
        site.Report(Phase.Streets, Math.Min(1, (double)parcels.All.Count / site.Type.MaxBuildings));
        bool fits = allotment.Place(choice, squeeze: false) || (Widen() && allotment.Place(choice, squeeze: false))
            || allotment.Place(choice, squeeze: true);
        while (!fits && Widen())
        {
            fits = allotment.Place(choice, squeeze: true);
        }

        if (!fits && choice.IsRequired)
        {
            throw UnfitException.NoRoom($"none for {choice.Grammar.Uri}");
        }
    }

    /// <summary>Others take the place of buildings that found no room.</summary>
    public void FillUp(int target, BuildingPicker picker)
    {
        for (int misses = 0; misses < MostMisses && parcels.All.Count < target && picker.DrawOne() is { } extra;)
        {
            int before = parcels.All.Count;
            Add(extra);
            misses += parcels.All.Count == before ? 1 : 0;
        }
    }

    /// <summary>False once there is no farther.</summary>
    private bool Widen()
    {
        if (laneRadius >= site.Type.Reach || parcels.Streets.Streets.Count == 0)
        {
            return false;
        }

        laneRadius += Widening;
        lanes.Lay(Math.Min(laneRadius, site.Type.Reach - RoadBuilder.EdgeRoom), beyondWall: true);
        return true;
    }
}

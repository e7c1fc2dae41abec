using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Grading;

/// <summary>The land at its final levels, with the yards and fields that were cut into it.</summary>
/// <param name="Rings">For each cell: 1 where the level was fixed, 2 beside such a cell, and so on, or 0 far from all.</param>
internal sealed record GradedLand(Land Land, IReadOnlyList<byte> Rings, IReadOnlyList<Enclosure> Enclosures, Steps Steps);

/// <summary>Fits the land that a layout has left over to its streets and terraces.</summary>
internal static class Grader
{
    // What a column of the map costs to grade and paint, in steps of the budget.
    private const int ColumnCost = 40;

    /// <exception cref="UnfitException">A street needs a step that no block can make.</exception>
    public static GradedLand Grade(Site site, Layout layout, PlacedBuildings buildings)
    {
        var steps = new Steps(buildings.Land, layout.Streets.All);
        site.Report(Phase.Landscaping);
        site.Budget.Spend((long)ColumnCost * site.Map.Count);

        var land = new LandEditor(buildings.Land);
        land.Unreserve(LandUse.Forecourt);
        Banks.RaiseParapets(land, except: layout.Ward);
        var enclosures = new Enclosures(site, land);
        List<Enclosure> all = [.. enclosures.YardsOf(layout.Parcels), .. new Fields(site, layout, land, enclosures).Lay()];
        if (layout.Ward is { } ward)
        {
            Banks.FillUp(land, ward, land.Level(layout.MeetingPoint));
        }

        byte[] rings = Banks.Blend(land);
        return new GradedLand(land.Finish(), rings, all, steps);
    }
}

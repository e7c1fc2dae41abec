using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>One way of laying streets and parcels on a site. No other stage asks which way it was.</summary>
internal interface ILayout
{
    LayoutTraits Traits { get; }

    /// <summary>How far from its centre a site's map must reach.</summary>
    int Reach(PlanningContext context, SettlementType type) => type.Reach;

    /// <summary>For a layout that cannot bend round water: how far it would like dry land to reach.</summary>
    /// <exception cref="UnfitException">No site could hold it.</exception>
    int DryReach(PlanningContext context, SettlementType type) => 0;

    /// <exception cref="UnfitException">The site cannot hold it.</exception>
    Layout Lay(Site site);
}

internal static class LayoutKinds
{
    /// <summary>A new kind goes last: a type's file may give its layout by number, and the first is the default.</summary>
    public static IReadOnlyList<ILayout> All { get; } =
        [new OrganicLayout(), new GridLayout(), new DensityLayout(), new LoneLayout(), new CompoundLayout(), new RoadLayout()];

    public static ILayout Of(SettlementType type) => All.First(layout => layout.Traits == type.Traits);
}

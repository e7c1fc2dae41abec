using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>Who owns what, and what has been written down.</summary>
internal sealed record Past(IReadOnlyList<Box> Claims, Chronicle? Chronicle);

/// <summary>
/// Adds what a settlement's people, its years and its wealth have done to it.
/// That can open or block a way, so the safeguards come after.
/// </summary>
internal static class Historian
{
    // What a claimed column costs to search a dozen times, in steps of the budget.
    private const int ColumnCost = 40;

    public static Past Trace(
        Site site, Layout layout, PlacedBuildings buildings, GradedLand graded, BlockColumns blocks, Fitter fitter)
    {
        site.Budget.Spend((long)ColumnCost * blocks.Claimed.Count());
        (Condition condition, LifeSettings life) = (site.Request.Condition, site.Request.Life);
        bool isRoad = site.Type.Traits.IsRoad;
        List<Box> claims = condition == Condition.Inhabited && life.Protect && !isRoad ? Holdings.Of(buildings, graded) : [];
        var narrator = new Narrator(site, layout, buildings, blocks);
        if (life.Irrigation && condition != Condition.Ruined)
        {
            new Irrigation(site, blocks).Dig();
        }

        new Ageing(site, blocks, fitter).Apply(buildings.All);
        new Thrift(site, blocks, fitter, claims).ReplaceBlocks();
        if (!life.Story || isRoad)
        {
            return new Past(claims, null);
        }

        var inscriptions = new Inscriptions(site, narrator, blocks, fitter);
        inscriptions.HangSigns(buildings.All);
        return new Past(claims, inscriptions.LayChronicle(layout, claims));
    }
}

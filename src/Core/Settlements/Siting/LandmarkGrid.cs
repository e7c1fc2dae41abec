using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Settlements.Siting;

/// <summary>A site for the types that have a rarity. The first of them that its land suits is built.</summary>
internal sealed record LandmarkSite(CandidateSite Site, IReadOnlyList<string> Types);

/// <summary>
/// Scatters landmarks over the land, and the survey, that a region's villages leave unused. So no village is lost to them, and no
/// region costs more than one that is full of villages.
/// </summary>
internal static class LandmarkGrid
{
    /// <summary>The columns that a village's site may survey: its six by six, and the one that bears the survey out.</summary>
    public const int VillageSurvey = 37;

    private const int Column = 32, LeastSide = 3, GreatestSide = 6;

    /// <param name="villages">The limits of the region's village sites.</param>
    /// <param name="spacing">That of the villages; with their chance, it makes landmarks rarer or commoner too.</param>
    public static List<LandmarkSite> InRegion(
        long worldSeed, (int X, int Z) region, IEnumerable<SettlementType> types, IReadOnlyList<Box> villages, int spacing,
        double chance)
    {
        int survey = VillageSurvey * ((spacing < SiteGrid.RegionSize ? 4 : 1) - villages.Count);
        double plenty = chance / SiteGrid.DefaultChance * SiteGrid.DefaultSpacing / spacing * SiteGrid.DefaultSpacing / spacing;
        ulong seed = Rng.Mix(Rng.Mix(Rng.Mix((ulong)worldSeed, "landmarks"), region.X), region.Z);
        List<LandmarkSite> sites = [];
        for (int turn = 0, first = new Rng(seed).Below(4); turn < 4; turn++)
        {
            Box quarter = SiteGrid.QuarterOf(region.X, region.Z, (first + turn) & 3);
            ulong own = Rng.Mix(seed, turn);

            // Each type has luck of its own, so that a pack's types move no others. Those that any land suits go last.
            List<SettlementType> entrants =
            [
                .. from type in types
                   let luck = new Rng(Rng.Mix(own, type.Name)).Fraction() * type.Rarity
                   where type.Rarity > 0 && luck < plenty && CostOf(SideOf(type)) <= survey
                   orderby type.Site is null, luck
                   select type,
            ];
            if (entrants.Count > 0 && !villages.Any(village => village.Overlaps(quarter)))
            {
                int side = entrants.Max(SideOf);
                survey -= CostOf(side);
                sites.Add(new LandmarkSite(Place(quarter, side, new Rng(own)), entrants.ConvertAll(type => type.Name)));
            }
        }

        return sites;
    }

    private static int SideOf(SettlementType type) =>
        Math.Clamp(((2 * type.Reach) + Column - 1) / Column, LeastSide, GreatestSide);

    private static int CostOf(int side) => (side * side) + 1;

    private static CandidateSite Place(Box quarter, int side, Rng rng)
    {
        Int3 corner = quarter.Min
            + (new Int3(rng.Between(0, GreatestSide - side), 0, rng.Between(0, GreatestSide - side)) * Column);
        var limit = Box.At(corner, new Int3(side * Column, quarter.Size.Y, side * Column));
        return new CandidateSite(corner.X + (side * Column / 2), corner.Z + (side * Column / 2), rng.ShortSeed(), limit);
    }
}

using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>Checks a type's conditions, and warns of those that no land can meet.</summary>
internal static class SiteRules
{
    // The bounds of the game's own climate, and the height of its tallest world.
    private const double Coldest = -20, Hottest = 40, Highest = 16_384;

    private const int ClimateSteps = 20;

    public static void Check(PackFile<SettlementType> file, SiteConditions site)
    {
        foreach ((string key, IReadOnlyList<double>? range, _, _) in RangesOf(site))
        {
            file.Require(range is null or [_, _], key, "must be [least, greatest]");
        }

        file.Require(site.Rocks is null || PackNames.IsFull(site.Rocks), "rocks", "must list rocks, such as \"granite\"");
        file.Require(site.Styles is null || PackNames.IsFull(site.Styles), "styles", "must list styles");
    }

    public static IEnumerable<Diagnostic> NeverHolding(
        PackFile<SettlementType> file, SettlementType type, IReadOnlyList<Style> styles)
    {
        if (type.Site is not { } site)
        {
            yield break;
        }

        Diagnostic Never(string key, FormattableString reason) => Problems.NeverHolds(file.At(key), key, type.Name, reason);
        bool isPossible = true;
        foreach ((string key, IReadOnlyList<double>? range, double least, double most) in RangesOf(site))
        {
            if (range is [var from, var to] && (from > to || to < least || from > most))
            {
                isPossible = false;
                yield return from > to ? Never(key, $"its least, {from}, is above its greatest, {to}")
                    : to < least ? Never(key, $"it is never below {least}")
                    : Never(key, $"it is never above {most}");
            }
        }

        if (site.Rocks is [var first, ..] && !site.Rocks.Any(rock => VanillaBlocks.IsKnown("rock-" + rock)))
        {
            string? meant = VanillaBlocks.All.Suggest("rock-" + first)?.Split('-')[^1];
            yield return Never(
                "rocks", $"without a mod the game has no such rock{(meant is null ? "" : $"; did you mean '{meant}'?")}");
        }

        if (isPossible && site.Styles is not null && !Climates(site).Any(climate => site.StylesFor(styles, climate).Count > 0))
        {
            yield return Never("styles", $"none of them is at home in the temperature and rainfall that it asks for");
        }

        if (site is { Prominence: [var above, _], Height: [_, >= 0 and var height] } && above > height)
        {
            yield return Never("prominence", $"nothing stands higher above its surroundings than above the sea");
        }
    }

    private static IEnumerable<Climate> Climates(SiteConditions site) =>
        from temperature in Spread(site.Temperature, Coldest, Hottest)
        from rainfall in Spread(site.Rainfall, 0, 1)
        select new Climate(temperature, rainfall);

    private static IEnumerable<double> Spread(IReadOnlyList<double>? range, double least, double most)
    {
        (least, most) = (Math.Max(least, range?[0] ?? least), Math.Min(most, range?[1] ?? most));
        return Enumerable.Range(0, ClimateSteps + 1).Select(step => least + ((most - least) * step / ClimateSteps));
    }

    private static (string Key, IReadOnlyList<double>? Range, double Least, double Most)[] RangesOf(SiteConditions site) =>
    [
        ("temperature", site.Temperature, Coldest, Hottest), ("rainfall", site.Rainfall, 0, 1), ("forest", site.Forest, 0, 1),
        ("height", site.Height, 0, Highest), ("slope", site.Slope, 0, Highest),
        ("prominence", site.Prominence, -Highest, Highest),
    ];
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Text;
using GBBG.Core.World;
using GBBG.Mod.World;
using Vintagestory.API.Common;

namespace GBBG.Mod.Config;

/// <summary>Joins the config file with the choices of the world-creation screen. A part is on only if both allow it.</summary>
internal static class WorldSettings
{
    public const string WealthSetting = "gbbgWealth", InhabitantsSetting = "gbbgInhabitants", AsConfigured = "config";

    public const string VillagesSetting = "gbbgVillages", FrequencySetting = "gbbgVillageFrequency", RoadsSetting = "gbbgRoads";

    private const string ClaimingSetting = "allowLandClaiming";

    /// <summary>What each choice on the world-creation screen does to the configured spacing.</summary>
    public static IReadOnlyDictionary<string, double> Frequencies { get; } =
        new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase)
        {
            ["veryrare"] = 3,
            ["rare"] = 1.75,
            ["normal"] = 1,
            ["common"] = 0.7,
            ["verycommon"] = 0.5,
        };

    public static double SpacingFactor(this ModContext context)
    {
        string choice = context.Api.World.Config.GetAsString(FrequencySetting, "normal");
        if (Frequencies.TryGetValue(choice, out double factor))
        {
            return factor;
        }

        context.Log.WarningOnce(FrequencySetting, $"The world setting {FrequencySetting} is \"{choice}\", which is none of "
            + $"{string.Join(", ", Frequencies.Keys)}. Taking normal.");
        return 1;
    }

    public static bool WorldAllows(this ModContext context, string setting) =>
        !"false".Equals(context.Api.World.Config.GetAsString(setting, "true"), StringComparison.OrdinalIgnoreCase);

    /// <summary>For a settlement that is planned at a place now.</summary>
    public static LifeSettings LifeAt(this ModContext context, Int3 place)
    {
        ModConfig config = context.Config;
        bool isPeopled = context.WorldAllows(InhabitantsSetting);
        return config.Life with
        {
            Wealth = WealthOf(context) ?? config.Wealth,
            Protect = config.Protect && context.WorldAllows(ClaimingSetting),
            Traders = config.Traders && isPeopled,
            Livestock = config.Livestock && isPeopled,
            Season = config.Seasons ? SeasonAt(context, place) : LifeSettings.Default.Season,
        };
    }

    private static Wealth? WealthOf(ModContext context)
    {
        string choice = context.Api.World.Config.GetAsString(WealthSetting, AsConfigured);
        Wealth? wealth = EnumWords.Parse<Wealth>(choice);
        if (wealth is null && !choice.Equals(AsConfigured, StringComparison.OrdinalIgnoreCase))
        {
            context.Log.WarningOnce(WealthSetting, $"The world setting {WealthSetting} is \"{choice}\", which is none of "
                + $"{AsConfigured}, {string.Join(", ", EnumWords.All<Wealth>())}. Taking the config's.");
        }

        return wealth;
    }

    // A new world's first land is made before its calendar, which then starts in May.
    private static Season SeasonAt(ModContext context, Int3 place) =>
        context.Api.World.Calendar?.GetSeason(place.ToBlockPos()) switch
        {
            EnumSeason.Summer => Season.Summer,
            EnumSeason.Fall => Season.Autumn,
            EnumSeason.Winter => Season.Winter,
            _ => Season.Spring,
        };
}

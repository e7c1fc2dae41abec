using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Text;
using static System.FormattableString;

namespace GBBG.Core.World;

/// <summary>One key of the config file.</summary>
/// <param name="Key">As the file spells it.</param>
/// <param name="Meaning">The comment above it in a new file.</param>
/// <param name="Allowed">The values that it takes, in words.</param>
/// <param name="Get">Its value in a config.</param>
/// <param name="Set">The config with this value, or null if the value is not allowed.</param>
internal sealed record ConfigKey(
    string Key, string Meaning, string Allowed, Func<ModConfig, object> Get, Func<ModConfig, JsonItem, ModConfig?> Set)
{
    /// <summary>For a number.</summary>
    public (double Least, double Most)? Range { get; init; }

    public static IReadOnlyList<ConfigKey> All { get; } =
    [
        Switch("villages", "Whether settlements generate in new land", c => c.Villages, (c, v) => c with { Villages = v }),
        Switch("roads", "Whether roads join them, in regions that are made from now on", c => c.Roads,
            (c, v) => c with { Roads = v }),
        Whole("spacing", "The mean distance between possible sites, in blocks", SiteGrid.LeastSpacing, 65_536,
            c => c.Spacing, (c, v) => c with { Spacing = v }),
        Number("chance", "The share of those sites that are tried", 0, 1, c => c.Chance, (c, v) => c with { Chance = v }),
        Whole("minDistanceFromSpawn", "No site lies nearer to the spawn than this, in blocks", 0, 1_000_000,
            c => c.MinDistanceFromSpawn, (c, v) => c with { MinDistanceFromSpawn = v }),
        Switch("spawnVillage", "Whether a new world gets a village within walking distance of the spawn",
            c => c.SpawnVillage, (c, v) => c with { SpawnVillage = v }),
        Number("ruinChance", "The share of settlements that are ruins", 0, 1, c => c.RuinChance,
            (c, v) => c with { RuinChance = v }),
        Number("abandonedChance", "The share that are whole but empty; the rest are inhabited", 0, 1, c => c.AbandonedChance,
            (c, v) => c with { AbandonedChance = v }),
        new("wealth", "How much can be taken from outside claims", "\"poor\", \"modest\" or \"rich\"", c => c.Wealth.Word(),
            (c, v) => EnumWords.Parse<Wealth>(v.AsText) is { } wealth ? c with { Wealth = wealth } : null),
        new("detail", "How much carving, timberwork and clutter buildings get", "\"none\", \"normal\" or \"high\"",
            c => c.Detail.Word(), (c, v) => EnumWords.Parse<Detail>(v.AsText) is { } detail ? c with { Detail = detail } : null),
        Switch("protect", "Whether inhabited buildings, yards and fields are claimed", c => c.Protect,
            (c, v) => c with { Protect = v }),
        Switch("traders", "Whether traders live in settlements", c => c.Traders, (c, v) => c with { Traders = v }),
        Switch("livestock", "Whether pens hold animals, and buildings any other creature", c => c.Livestock,
            (c, v) => c with { Livestock = v }),
        Switch("lights", "Whether dark rooms and pens get lights", c => c.Lights, (c, v) => c with { Lights = v }),
        Switch("irrigation", "Whether fields get ditches", c => c.Irrigation, (c, v) => c with { Irrigation = v }),
        Switch("seasons", "Whether crops suit the season in which they generate; otherwise they are those of summer",
            c => c.Seasons, (c, v) => c with { Seasons = v }),
        Switch("story", "Whether settlements have a fate, a chronicle and names on their houses", c => c.Story,
            (c, v) => c with { Story = v }),
        new("storyLanguage", "The language of those texts, as far as a pack has translated them", "one word, such as \"de\"",
            c => c.StoryLanguage, (c, v) => IsWord(v) ? c with { StoryLanguage = v.Text } : null),
        Switch("discovery", "Whether a player who first arrives sees a banner", c => c.Discovery,
            (c, v) => c with { Discovery = v }),
        new("disabledGrammars", "Grammars that settlements do without", "a list of names, such as [\"windmill\", \"mymod:hut\"]",
            c => c.DisabledGrammars, (c, v) => UrisIn(v) is { } uris ? c with { DisabledGrammars = uris } : null),
        new("disabledTypes", "Types that world generation does without", "a list of names, such as [\"town\", \"mine\"]",
            c => c.DisabledTypes,
            (c, v) => UrisIn(v) is { } uris ? c with { DisabledTypes = Array.ConvertAll(uris, PackNames.Shorten) } : null),
        Switch("loot", "Whether chests hold modest loot", c => c.Loot, (c, v) => c with { Loot = v }),
        new("privilege", "What a player needs for /gbbg; a change takes a restart", "one word, such as \"controlserver\"",
            c => c.Privilege, (c, v) => IsWord(v) ? c with { Privilege = v.Text } : null),
        Whole("maxBuildBlocks", "The most blocks that one command may build or capture", 1, ModConfig.MostBuildBlocks,
            c => c.MaxBuildBlocks, (c, v) => c with { MaxBuildBlocks = v }),
        Whole("maxBuildSide", "The longest side of what one command may build or capture", 1, ModConfig.LongestBuildSide,
            c => c.MaxBuildSide, (c, v) => c with { MaxBuildSide = v }),
        Number("tickBudgetMs", "The milliseconds of each server tick that commands may use", 0.5, 1000,
            c => c.TickBudgetMs, (c, v) => c with { TickBudgetMs = v }),
        Whole("undoSteps", "How many builds each player can undo", 1, 100, c => c.UndoSteps, (c, v) => c with { UndoSteps = v }),
        Whole("undoMegabytes", "How much of the save each player's undo history may take; the last build is always kept", 1, 256,
            c => c.UndoMegabytes, (c, v) => c with { UndoMegabytes = v }),
    ];

    private static ConfigKey Switch(
        string key, string meaning, Func<ModConfig, object> get, Func<ModConfig, bool, ModConfig> set) =>
        new(key, meaning, "true or false", get, (config, value) => value.AsBool is { } on ? set(config, on) : null);

    private static ConfigKey Whole(
        string key, string meaning, int least, int most, Func<ModConfig, object> get, Func<ModConfig, int, ModConfig> set) =>
        new(key, meaning, Invariant($"a whole number from {least} to {most}"), get,
            (config, value) =>
                Within(value, least, most) is { } number && double.IsInteger(number) ? set(config, (int)number) : null)
        { Range = (least, most) };

    private static ConfigKey Number(
        string key, string meaning, double least, double most, Func<ModConfig, object> get,
        Func<ModConfig, double, ModConfig> set) =>
        new(key, meaning, Invariant($"a number from {least} to {most}"), get,
            (config, value) => Within(value, least, most) is { } number ? set(config, number) : null)
        { Range = (least, most) };

    private static double? Within(JsonItem value, double least, double most) =>
        value.AsNumber is { } number && number >= least && number <= most ? number : null;

    private static bool IsWord(JsonItem value) => value.AsText is { Length: > 0 } word && !word.Any(char.IsWhiteSpace);

    private static string[]? UrisIn(JsonItem value) =>
        value.Kind == JsonKind.Array && value.Items.All(IsWord)
            ? [.. value.Items.Select(name => name.Text.ToLowerInvariant())
                .Select(name => name.Contains(':', StringComparison.Ordinal) ? name : "gbbg:" + name)]
            : null;
}

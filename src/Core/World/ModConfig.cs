using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.World;

/// <summary>The settings of <c>ModConfig/gbbg.json</c>, with their defaults. <see cref="ConfigKey.All"/> explains each.</summary>
internal sealed record ModConfig
{
    /// <summary>The most that the two limits of a build can be raised to.</summary>
    public const int MostBuildBlocks = 16_000_000, LongestBuildSide = 1023;

    public bool Villages { get; init; } = true;

    public bool Roads { get; init; } = true;

    public int Spacing { get; init; } = SiteGrid.DefaultSpacing;

    public double Chance { get; init; } = SiteGrid.DefaultChance;

    public int MinDistanceFromSpawn { get; init; } = 150;

    public bool SpawnVillage { get; init; } = true;

    public double RuinChance { get; init; } = 0.1;

    public double AbandonedChance { get; init; } = 0.3;

    public Wealth Wealth { get; init; } = LifeSettings.Default.Wealth;

    public Detail Detail { get; init; } = LifeSettings.Default.Detail;

    public bool Protect { get; init; } = LifeSettings.Default.Protect;

    public bool Traders { get; init; } = LifeSettings.Default.Traders;

    public bool Livestock { get; init; } = LifeSettings.Default.Livestock;

    public bool Lights { get; init; } = LifeSettings.Default.Lights;

    public bool Irrigation { get; init; } = LifeSettings.Default.Irrigation;

    public bool Seasons { get; init; } = true;

    public bool Story { get; init; } = LifeSettings.Default.Story;

    public string StoryLanguage { get; init; } = LifeSettings.Default.Language;

    public bool Discovery { get; init; } = true;

    /// <summary>Full URIs, in lower case.</summary>
    public IReadOnlyList<string> DisabledGrammars { get; init; } = [];

    /// <summary>In lower case, and without the domain if that is this mod's.</summary>
    public IReadOnlyList<string> DisabledTypes { get; init; } = [];

    public bool Loot { get; init; } = LifeSettings.Default.Loot;

    public string Privilege { get; init; } = "controlserver";

    public int MaxBuildBlocks { get; init; } = 2_000_000;

    public int MaxBuildSide { get; init; } = 512;

    public double TickBudgetMs { get; init; } = 10;

    public int UndoSteps { get; init; } = 10;

    public int UndoMegabytes { get; init; } = 16;

    /// <summary>For a world whose own settings add nothing.</summary>
    public LifeSettings Life => new()
    {
        Wealth = Wealth,
        Detail = Detail,
        Protect = Protect,
        Traders = Traders,
        Livestock = Livestock,
        Loot = Loot,
        Lights = Lights,
        Irrigation = Irrigation,
        Story = Story,
        Language = StoryLanguage,
    };
}

using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Settlements.Plans;

/// <summary>How much carving, timberwork and clutter buildings get. Each piece is work for a player's computer.</summary>
internal enum Detail { None, Normal, High }

/// <summary>What a server asks of all its settlements. The defaults are those of its config.</summary>
internal sealed record LifeSettings
{
    /// <summary>The attribute by which a grammar learns the <see cref="Detail"/>.</summary>
    public const string DetailAttribute = "world.detail";

    public static LifeSettings Default { get; } = new();

    public Wealth Wealth { get; init; } = Wealth.Modest;

    public Detail Detail { get; init; } = Detail.Normal;

    /// <summary>An inhabited settlement's buildings, yards and fields are claimed.</summary>
    public bool Protect { get; init; } = true;

    public bool Traders { get; init; } = true;

    /// <summary>Every creature that is no trader.</summary>
    public bool Livestock { get; init; } = true;

    public bool Loot { get; init; } = true;

    /// <summary>Dark rooms and pens get lights.</summary>
    public bool Lights { get; init; } = true;

    public bool Irrigation { get; init; } = true;

    public bool Story { get; init; } = true;

    public string Language { get; init; } = "en";

    public Season Season { get; init; } = Season.Summer;

    public bool Admits(Species species) => species.Role == CreatureRole.Trader ? Traders : Livestock;
}

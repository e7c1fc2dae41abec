using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Settlements.Plans;

/// <summary>Asks for a settlement near a place. The square goes to the best ground within a chunk or so of it.</summary>
internal sealed record SettlementRequest(int X, int Z, long Seed)
{
    /// <summary>The middle of the range that world generation draws from.</summary>
    public const double UsualRuin = 0.55;
    /// <summary>
    /// A type's name, such as <c>village</c> or <c>mymod:camp</c>. Null draws one of those that generate by themselves.
    /// </summary>
    public string? Type { get; init; }

    /// <summary>Null chooses by the climate.</summary>
    public string? Style { get; init; }

    /// <summary>Null takes the terrain's own.</summary>
    public string? Rock { get; init; }

    /// <summary>From 0, as new, to 1. Any but 0 makes it ruined.</summary>
    public double Ruin { get; init; }

    /// <summary>Nobody lives there, though it may be whole.</summary>
    public bool IsAbandoned { get; init; }

    public Condition Condition => Ruin > 0 ? Condition.Ruined : IsAbandoned ? Condition.Abandoned : Condition.Inhabited;

    /// <summary>How far grass has taken its streets and yards, on the scale of <see cref="Ruin"/>.</summary>
    public double Overgrowth => Condition == Condition.Abandoned ? UsualRuin : Ruin;

    public LifeSettings Life { get; init; } = LifeSettings.Default;

    /// <summary>No block is planned, and no terrain asked for, outside these columns. Its height is ignored.</summary>
    public Box? Limit { get; init; }

    /// <summary>Null if no road is to reach it.</summary>
    public RoadRequest? Roads { get; init; }

    /// <summary>No column under or over one of these is touched.</summary>
    public IReadOnlyList<Box> Obstacles { get; init; } = [];

    /// <summary>Grammars that are not to be built, as <c>gbbg:inn</c> or <c>inn</c>.</summary>
    public IReadOnlyCollection<string> DisabledGrammars { get; init; } = [];

    /// <summary>Types that are neither drawn nor fallen back on.</summary>
    public IReadOnlyCollection<string> DisabledTypes { get; init; } = [];

    /// <summary>
    /// Gives up on poor land after a look at one chunk column, and keeps to a type's conditions.
    /// Off, any land that can hold the buildings will do.
    /// </summary>
    public bool Choosy { get; init; }

    /// <summary>For the grid and density layouts: the grammar on each lot, in place of the type's own.</summary>
    public string? Grammar { get; init; }

    /// <summary>For the grid layout: how many lots lie along x and along z, in place of the type's own.</summary>
    public (int Width, int Depth)? Lots { get; init; }

    /// <summary>For the grid and density layouts: the tallest a building may be, in place of the type's own.</summary>
    public int? HeightCap { get; init; }

    /// <summary>Lets several requests share one budget, and tells their caller what went wrong. Null starts a new one.</summary>
    public PlanningBudget? Budget { get; init; }

    /// <summary>Told the current phase and the share of the work done, from 0 to 1.</summary>
    public Action<string, double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>As someone asked for it with either option or both; null if the two disagree.</summary>
    public SettlementRequest? In(Condition? condition, double? ruin) =>
        condition is not null && ruin is not null && condition == Condition.Ruined != ruin > 0
            ? null
            : this with
            {
                Ruin = ruin ?? (condition == Condition.Ruined ? UsualRuin : 0),
                IsAbandoned = condition == Condition.Abandoned,
            };

    public int HeightCapOf(SettlementType type) => HeightCap ?? type.HeightCap;

    public (int Width, int Depth) LotsOf(SettlementType type) => Lots ?? (type.Lots[0], type.Lots[1]);

    public bool Disables(string grammar) => DisabledGrammars.Any(name => PackNames.Shorten(name) == PackNames.Shorten(grammar));

    public bool Disables(SettlementType type) => DisabledTypes.Any(name => PackNames.Shorten(name) == type.Name);

    /// <exception cref="ArgumentException">It names an unknown type or grammar, or a size out of range.</exception>
    public static void Check(SettlementRequest request, Content content)
    {
        string? fault = request switch
        {
            { Type: { } type } when content.FindType(type) is null => $"There is no settlement type '{type}'.",
            { Grammar: { } grammar } when content.FindBuilding(grammar) is null => $"There is no grammar '{grammar}'.",
            { Ruin: not (>= 0 and <= 1) } => "Ruin goes from 0 to 1.",
            { Lots: { Width: < 1 or > TypeRules.MostLots } or { Depth: < 1 or > TypeRules.MostLots } } =>
                $"A grid has from 1 to {TypeRules.MostLots} lots each way.",
            { HeightCap: < TypeRules.LeastHeight or > TypeRules.GreatestHeight } =>
                $"The height cap goes from {TypeRules.LeastHeight} to {TypeRules.GreatestHeight}.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(request));
        }
    }
}

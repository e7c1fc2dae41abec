using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Parcels;

/// <summary>Decides which buildings a settlement gets, from those of its type that are enabled and suit its style.</summary>
/// <param name="other">The type to pick from, if it is not the site's.</param>
internal sealed class BuildingPicker(Site site, SettlementType? other = null)
{
    // The central zone overlaps the next, so that there is no ring where one kind of house stops and another begins.
    private const double CentreSpread = 1.4;
    private const double LeastShare = 0.4;

    private readonly List<BuildingChoice> choices = Seeded(site, other ?? site.Type);
    private readonly Dictionary<BuildingEntry, int> drawn = new(ReferenceEqualityComparer.Instance);
    private int draws;

    public static List<BuildingChoice> ChoicesOf(Content content, SettlementRequest request, Style style, SettlementType type)
    {
        IEnumerable<BuildingEntry> entries = type.Traits.HasLots && request.Grammar is { } uri
            ? [new BuildingEntry(uri) { Weight = 1, Building = content.FindBuilding(uri) }]
            : type.Buildings.Where(entry =>
                (entry.Styles.Count == 0 || entry.Styles.Any(style.Lineage.Contains)) && !request.Disables(entry.Grammar));

        // A grammar that is derived lower than it is written for loses its roof or leaves its box.
        return [.. entries.Select(entry => new BuildingChoice(entry.Building!, entry))
            .Where(choice => !(type.Traits.HasLots && choice.Grammar.Sizes?.Min.Y > request.HeightCapOf(type)))];
    }

    /// <summary>How many it aims at: in the upper three fifths of the type's range, since some will find no room.</summary>
    public int Target => site.Stream("size").Between(
        site.Type.MinBuildings + (int)((site.Type.MaxBuildings - site.Type.MinBuildings) * LeastShare), site.Type.MaxBuildings);

    /// <summary>
    /// The required buildings and enough others to make up a number, in the order in which they choose their land.
    /// </summary>
    public List<BuildingChoice> List(int count)
    {
        List<BuildingChoice> list = [];
        foreach (BuildingChoice choice in choices)
        {
            drawn[choice.Entry] = choice.Entry.Required;
            list.AddRange(Enumerable.Range(1, choice.Entry.Required)
                .Select(number => choice with { IsRequired = true, Seed = Rng.Mix(choice.Seed, -number) })
                .Where(required => required.IsViable(site.Budget)));
        }

        while (list.Count < count && DrawOne() is { } extra)
        {
            list.Add(extra);
        }

        return [.. list.OrderBy(RankOf)];
    }

    /// <summary>
    /// A further building by lot, or null if there may be no more. The entries run a race, each at the pace of its weight and
    /// with luck of its own, so a new entry changes only the draws that it wins.
    /// </summary>
    public BuildingChoice? DrawOne()
    {
        (BuildingChoice? winner, double best) = (null, double.MaxValue);
        draws++;
        site.Budget.Spend(choices.Count);
        foreach (BuildingChoice entrant in choices.Where(
            choice => choice.Entry.Weight > 0 && drawn.GetValueOrDefault(choice.Entry) < choice.Entry.Max))
        {
            ulong seed = Rng.Mix(entrant.Seed, draws);
            double time = new Rng(seed).Exponential() / entrant.Entry.Weight;
            if (time < best && entrant with { Seed = seed } is var choice && choice.IsViable(site.Budget))
            {
                (winner, best) = (choice, time);
            }
        }

        if (winner is not null)
        {
            drawn[winner.Entry] = drawn.GetValueOrDefault(winner.Entry) + 1;
        }

        return winner;
    }

    // By its grammar's name and not by its place in the list, which another pack could shift.
    private static List<BuildingChoice> Seeded(Site site, SettlementType type) =>
    [
        .. ChoicesOf(site.Context.Content, site.Request, site.Style, type).GroupBy(choice => choice.Grammar.Uri)
            .SelectMany(same => same.Select((choice, number) => choice with { Seed = Rng.Mix(site.SeedFor(same.Key), number) })),
    ];

    private static double RankOf(BuildingChoice choice)
    {
        Zone zone = choice.Entry.Ring;
        double spread = choice.IsRequired && zone != Zone.Anywhere ? 0 : zone == Zone.Centre ? CentreSpread : 1;
        return (int)zone + (spread * choice.Stream("rank").Fraction());
    }
}

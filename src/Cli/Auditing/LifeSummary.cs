using GBBG.Core.Audit;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

internal sealed record SiteLife(Condition Condition, SettlementAudit Audit, IReadOnlyList<CreatureRole> Creatures);

/// <summary>Who lives in the audited settlements, and what they give.</summary>
internal static class LifeSummary
{
    public static void Write(IReadOnlyList<SiteOutcome> sites, Action<string, string> line)
    {
        SiteOutcome[] inhabited = [.. sites.Where(site => site.Life?.Condition == Condition.Inhabited)];
        foreach (IGrouping<string?, SiteLife> type in inhabited.GroupBy(site => site.Got, site => site.Life!))
        {
            string Count(CreatureRole role) => Range(type.Select(life => (long)life.Creatures.Count(one => one == role)));
            line("in a " + type.Key, $"traders {Count(CreatureRole.Trader)}, livestock {Count(CreatureRole.Livestock)}");
        }

        if (inhabited.Sum(site => (long)site.Life!.Audit.Farmland.All) is > 0 and long farmland)
        {
            long watered = inhabited.Sum(site => (long)site.Life!.Audit.Farmland.Watered);
            line("farmland with water", Invariant($"{100 * watered / farmland}% of {farmland}"));
        }

        foreach (IGrouping<Condition, SiteLife> group in sites.Select(site => site.Life).OfType<SiteLife>()
            .GroupBy(life => life.Condition).OrderBy(group => group.Key))
        {
            string[] goods =
            [
                .. group.SelectMany(life => life.Audit.Takings).Select(taken => taken.Good.Name).Distinct().Select(name =>
                    name + " " + Range(group.Select(
                        life => life.Audit.Takings.FirstOrDefault(taken => taken.Good.Name == name)?.Count ?? 0))),
            ];
            line("gives if " + group.Key.Word(), goods.Length == 0 ? "nothing" : string.Join(", ", goods));
        }
    }

    private static string Range(IEnumerable<long> counts) => counts.Order().ToList() is var all && all[0] == all[^1]
        ? Invariant($"{all[0]}")
        : Invariant($"{all[0]}-{all[^1]}");
}

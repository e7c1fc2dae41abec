using GBBG.Core.Audit;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

/// <summary>How finely the audited settlements are built, and what the worst of them costs a client.</summary>
internal static class DetailSummary
{
    public static void Write(IReadOnlyList<SiteOutcome> sites, Action<string, string> line)
    {
        string[] medians =
        [
            .. sites.SelectMany(site => site.Variety.Detail)
                .GroupBy(one => one.Building.Kind == "dwelling" ? "dwellings" : one.Building.Grammar, one => one.Share)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => Invariant($"{group.Key} {100 * group.Order().ElementAt(group.Count() / 2):0.0}%")),
        ];
        if (medians.Length == 0)
        {
            return;
        }

        int Most(Func<ClientLoad, Tally> tally) => sites.Max(site => site.Life is { } life ? tally(life.Audit.Load).Count : 0);
        line("median detail", string.Join(", ", medians));
        line("most in a settlement",
            Invariant($"trapdoors {Most(load => load.Trapdoors)}, chiselled shapes {Most(load => load.Shapes)}"));
        line("most in a chunk", Invariant($"block entities {Most(load => load.EntitiesInChunk)}, ")
            + Invariant($"chiselled shapes {Most(load => load.ShapesInChunk)}, animated {Most(load => load.Animated)}"));
    }
}

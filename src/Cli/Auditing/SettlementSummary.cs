using GBBG.Core.Audit;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

/// <summary>What became of one site.</summary>
/// <param name="Got">The type that was built; null if the site held none.</param>
internal sealed record SiteOutcome(string Terrain, string Asked, string? Got, Verdict Verdict, Variety Variety)
{
    /// <summary>Why the site held none.</summary>
    public string? Refusal { get; init; }

    public SiteLife? Life { get; init; }
}

/// <summary>The figures at the end of an audit of settlements.</summary>
internal static class SettlementSummary
{
    public static void Write(IReadOnlyList<SiteOutcome> sites, TextWriter output)
    {
        List<SiteOutcome> empty = [.. sites.Where(site => site.Got is null)];
        if (empty is [var refused, ..])
        {
            output.WriteLine($"no settlement: {refused.Refusal}");
            output.WriteLine(Invariant($"  in {empty.Count} of {sites.Count} sites, first: {refused.Verdict.Command}"));
        }

        int built = sites.Count - empty.Count, passed = sites.Count(site => site.Got is not null && site.Verdict.Passed);
        Line("settlements", Invariant($"{built} on {sites.Count} sites; {passed} pass"));
        Line("breaches", Findings.CountByRule(sites.Select(site => site.Verdict)));
        Line("failed builds", Invariant($"{sites.Sum(site => site.Verdict.Failures.Count)}"));
        Line("type asked for", Share(sites));
        foreach (IGrouping<string, SiteOutcome> terrain in sites.GroupBy(site => site.Terrain).Where(_ => sites.Count > 1))
        {
            IEnumerable<string> types =
                terrain.GroupBy(site => site.Asked).Select(type => Invariant($"{type.Key} {Count(type)}"));
            Line("  " + terrain.Key, $"{Share([.. terrain])}: {string.Join(", ", types)}");
        }

        int[] codes = [.. sites.SelectMany(site => site.Variety.Codes).Order()];
        string example = sites.FirstOrDefault(site => site.Variety.Twins.Count > 0) is { Variety.Twins: [var twin, ..] } first
            ? $", first at ({twin.Box.Min}): {first.Verdict.Command}"
            : "";
        Line("identical dwellings", Invariant($"{sites.Sum(site => site.Variety.Twins.Count)} of {codes.Length}{example}"));
        if (codes.Length > 0)
        {
            double median = (codes[(codes.Length - 1) / 2] + codes[codes.Length / 2]) / 2.0;
            Line("codes per dwelling", Invariant($"median {median}, from {codes[0]} to {codes[^1]}"));
        }

        DetailSummary.Write(sites, Line);
        LifeSummary.Write(sites, Line);

        void Line(string label, string text) => output.WriteLine($"{label,-20} {text}");
    }

    private static string Count(IEnumerable<SiteOutcome> sites) =>
        Invariant($"{sites.Count(site => site.Got == site.Asked)}/{sites.Count()}");

    // Rounded down, so that 100% means all.
    private static string Share(IReadOnlyList<SiteOutcome> sites) =>
        Invariant($"{100 * sites.Count(site => site.Got == site.Asked) / sites.Count}% ({Count(sites)})");
}

using System.Text.RegularExpressions;
using GBBG.Core.Audit;
using GBBG.Core.Text;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

/// <summary>What the audit of one building or settlement found.</summary>
/// <param name="Command">Repeats it.</param>
/// <param name="Failures">The errors of grammars that could not be built.</param>
internal sealed record Verdict(string Command, IReadOnlyList<Breach> Breaches, IReadOnlyList<Diagnostic> Failures)
{
    /// <summary>They are shown, and fail nothing.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    public bool Passed => Breaches.Count == 0 && Failures.Count == 0;
}

/// <summary>Prints verdicts. A sweep meets the same fault again and again, so it gives each kind once.</summary>
internal static partial class Findings
{
    /// <param name="noun">What was audited, in the plural.</param>
    public static void Write(IReadOnlyList<Verdict> verdicts, string noun, bool sweep, TextWriter output)
    {
        if (!sweep)
        {
            verdicts.SelectMany(Lines).ToList().ForEach(line => output.WriteLine(line.Text));
            return;
        }

        var kinds = verdicts.SelectMany(verdict => Lines(verdict).DistinctBy(line => line.Kind).Select(line => (line, verdict)))
            .GroupBy(found => found.line.Kind)
            .OrderBy(kind => kind.First().line.Rule);
        foreach (var kind in kinds)
        {
            output.WriteLine(kind.First().line.Text);
            output.WriteLine(Invariant($"  in {kind.Count()} of {verdicts.Count} {noun}, first: {kind.First().verdict.Command}"));
        }
    }

    /// <summary>Such as <c>5 (rule 1: 2, rule 8: 3)</c>.</summary>
    public static string CountByRule(IEnumerable<Verdict> verdicts)
    {
        List<KeyValuePair<int, int>> counts =
            [.. verdicts.SelectMany(verdict => verdict.Breaches).CountBy(breach => breach.Rule).OrderBy(count => count.Key)];
        string each = string.Join(", ", counts.Select(count => Invariant($"rule {count.Key}: {count.Value}")));
        return counts.Count == 0 ? "0" : Invariant($"{counts.Sum(count => count.Value)} ({each})");
    }

    private static IEnumerable<(int Rule, string Kind, string Text)> Lines(Verdict verdict) =>
    [
        .. verdict.Failures.Concat(verdict.Warnings)
            .Select(problem => (0, Particulars().Replace(problem.Headline, ""), problem.ToString())),
        .. verdict.Breaches.Select(breach =>
            (breach.Rule, $"{breach.Building} {Particulars().Replace(breach.Message, "")}", breach.ToString())),
    ];

    // Numbers, directions and the variants of a block code tell two cases apart, but not two causes.
    [GeneratedRegex(@"-[\w-]+|\d+|\b(north|east|south|west)\b")]
    private static partial Regex Particulars();
}

using GBBG.Cli.Commands;
using GBBG.Cli.Commands.Options;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Cli.Checking;

/// <summary>One build of a sweep.</summary>
internal sealed record SweepTrial(Int3 Size, int Seed, Direction Facing, Style? Style)
{
    /// <summary>What makes <c>gbbg build</c> repeat it.</summary>
    public string[] Options =>
    [
        "--size", BuildOptions.Spell(Size), "--seed", FormattableString.Invariant($"{Seed}"),
        .. Facing == Direction.South ? (string[])[] : ["--facing", Facing.Word()],
        .. Style is null ? (string[])[] : ["--style", Style.Name],
    ];
}

/// <summary>Derives a grammar over its declared sizes, with a new seed each time.</summary>
/// <param name="styles">A grammar for villages is also built in each of these.</param>
internal sealed class Sweep(Grammar grammar, SizeRange range, List<Style> styles)
{
    /// <summary>The first build that fails, if any does.</summary>
    public (SweepTrial Trial, Diagnostic Problem)? FirstFailure(int builds, CancellationToken cancellation)
    {
        foreach (SweepTrial trial in Trials(builds))
        {
            try
            {
                var request = new BuildRequest(trial.Size)
                {
                    Seed = trial.Seed,
                    Facing = trial.Facing,
                    Cancellation = cancellation,
                };
                Builder.Build(grammar, request.InStyle(trial.Style));
            }
            catch (DiagnosticException failure)
            {
                return (trial, failure.Diagnostic);
            }
        }

        return null;
    }

    private IEnumerable<SweepTrial> Trials(int builds)
    {
        List<Int3> sizes = Sizes(builds);
        for (int seed = 0; seed < builds; seed++)
        {
            // Of several passes over the sizes, the first is the plainest, which gives the shortest command.
            var rng = new Rng(Rng.Mix((ulong)seed, "sweep"));
            bool plain = seed < (sizes.Count <= builds / 2 ? sizes.Count : 1);
            Style? style = plain || grammar.Type is null ? null : styles.ElementAtOrDefault(rng.Below(styles.Count + 1));
            yield return new SweepTrial(
                sizes[seed % sizes.Count], seed, plain ? Direction.South : Directions.Horizontal[rng.Below(4)], style);
        }
    }

    // Every size if there are builds enough; else the extremes, where rules break most, and then a sample.
    private List<Int3> Sizes(int builds)
    {
        var all = Box.Between(range.Min, range.Max);
        IEnumerable<Int3> extremes = Box.At(Int3.Zero, Int3.One * 2).Cells().Select(corner => new Int3(
            corner.X == 0 ? range.Min.X : range.Max.X, corner.Y == 0 ? range.Min.Y : range.Max.Y,
            corner.Z == 0 ? range.Min.Z : range.Max.Z));
        return all.Volume <= builds
            ? [.. all.Cells()]
            : [.. extremes.Distinct(), .. Enumerable.Range(0, builds).Select(seed => BuildCommand.SizeFor(seed, range))];
    }
}

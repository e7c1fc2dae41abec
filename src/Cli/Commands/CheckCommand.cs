using System.CommandLine;
using GBBG.Cli.Auditing;
using GBBG.Cli.Checking;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Packs;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg check</c>: every problem of some files, in one run.</summary>
internal sealed class CheckCommand : Command
{
    private const int UsualBuilds = 1000, MostBuilds = 1_000_000;

    private readonly Argument<string[]> names = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Grammars, schematics, folders of them, content mods, or names from 'gbbg list'.",
    };

    private readonly Option<string?> blocks = new("--blocks")
    {
        HelpName = "FILE",
        Description = "Check block codes against the list that /gbbg export-blocks writes. Default: the unmodded game's.",
    };

    private readonly Option<bool> sweep = new("--sweep")
    {
        Description = "Derive each grammar over its declared sizes and many seeds, and show how to repeat the first failure.",
    };

    private readonly Option<int?> seeds = Parsed.Whole(
        "--seeds", "N", FormattableString.Invariant($"Sweep so many seeds. Default: {UsualBuilds}."), 1, MostBuilds);

    private readonly ContentOptions content;

    public CheckCommand()
        : base("check", "Report what is wrong with grammars, schematics and content mods.")
    {
        Add(names);
        Add(blocks);
        Add(sweep);
        Add(seeds);
        content = new ContentOptions(this);
        Action = new CommandAction(Run);
    }

    private static string Count(int number, string noun) =>
        FormattableString.Invariant($"{number:N0} {noun}{(number == 1 ? "" : "s")}");

    private int Run(Invocation call)
    {
        List<Diagnostic> problems = [];
        KnownBlocks? known = ReadBlocks(call, problems);
        if (call.Report(problems))
        {
            return ExitStatus.BadInput;
        }

        AssetSet assets = content.Load(call);
        var inspection = new Inspection(assets);
        foreach (string name in call.Get(names)!)
        {
            inspection.Add(name);
        }

        problems.AddRange(inspection.Problems.Concat(inspection.Advice(known)));
        call.Report(problems);
        if (call.Get(sweep) || call.Has(seeds))
        {
            problems.AddRange(SweepAll(
                call, assets,
                inspection.Grammars.Where(each => each.Grammar.Sizes is not null || !inspection.IsImported(each.Grammar))));
        }

        int errors = problems.Count(problem => problem.IsError);
        string found = problems.Count == 0
            ? "no problems"
            : $"{Count(errors, "error")}, {Count(problems.Count - errors, "warning")}";
        call.Say($"Checked {Count(inspection.Files, "file")}: {found}");
        return errors > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private KnownBlocks? ReadBlocks(Invocation call, List<Diagnostic> problems) => call.Get(blocks) switch
    {
        null => null,
        string file when File.Exists(file) => KnownBlocks.Read(Asset.FromFile("", "", file), problems),
        string file => throw CommandException.BadCall($"--blocks: there is no file '{file}'"),
    };

    /// <summary>Reports as it goes, since a library takes a while.</summary>
    private List<Diagnostic> SweepAll(Invocation call, AssetSet assets, IEnumerable<(string Name, Grammar Grammar)> grammars)
    {
        var finder = new GrammarFinder(assets);
        string[] packs = [.. AuditMode.Typed(call).Where(option => option.Option.Name == "--pack").SelectMany(AuditMode.Words)];
        int builds = call.Get(seeds) ?? UsualBuilds;
        List<Diagnostic> problems = [];
        foreach ((string name, Grammar grammar) in grammars)
        {
            if (grammar.Sizes is not { } range)
            {
                problems.Add(Problems.NothingToSweep(Problems.WholeFile(grammar.Source.Name)));
                call.Report([problems[^1]]);
            }
            else if (new Sweep(grammar, range, StyleReader.Read(finder.Around(name).Assets, []))
                .FirstFailure(builds, call.Cancellation)
                is var (trial, problem))
            {
                problems.Add(problem);
                call.Report([problem]);
                call.Say($"To repeat it: {Shell.Join(["gbbg", "build", name, .. trial.Options, .. packs])}");
            }
            else
            {
                call.Say($"Swept {name}: {Count(builds, "build")}, no failure");
            }
        }

        return problems;
    }
}

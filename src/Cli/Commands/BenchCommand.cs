using System.CommandLine;
using GBBG.Cli.Benchmarking;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Packs;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg bench</c>: how long a grammar takes, and which of its rules do the most work.</summary>
internal sealed class BenchCommand : Command
{
    private const int RulesShown = 10;

    private readonly Argument<string> file = new("FILE") { Description = "A .pag file, or a name from 'gbbg list'." };
    private readonly Option<bool> json = new("--json") { Description = "Print only the time and its floor, as JSON." };
    private readonly BuildOptions building;
    private readonly StyleOption styles;
    private readonly ContentOptions content;

    public BenchCommand()
        : base("bench", "Time a grammar, and list its costliest rules.")
    {
        Add(file);
        building = new BuildOptions(this);
        styles = new StyleOption(this);
        content = new ContentOptions(this);
        Add(json);
        Action = new CommandAction(Run);
    }

    private static void Print(Invocation call, FormattableString line) => call.Out.WriteLine(FormattableString.Invariant(line));

    private static void ListRules(Invocation call, DerivationTrace trace)
    {
        double total = Math.Max(1, trace.Shapes.Sum(shape => shape.Cost));
        var rules = trace.Shapes
            .GroupBy(shape => (shape.Symbol, shape.Rule))
            .Select(rule => (rule.Key, Shapes: rule.Count(), Cost: rule.Sum(shape => shape.Cost)))
            .OrderByDescending(rule => rule.Cost);
        Print(call, $"\n  work   shapes  rule");
        foreach (var rule in rules.Take(RulesShown))
        {
            string place = rule.Key.Rule?.ToString() ?? "(no rule applied)";
            Print(call, $"{100 * rule.Cost / total,5:F1}% {rule.Shapes,8:N0}  {rule.Key.Symbol}  {place}");
        }
    }

    private int Run(Invocation call)
    {
        string name = call.Get(file)!;
        var finder = new GrammarFinder(content.Load(call));
        Compilation compilation = finder.Compile(name);
        if (call.Report(compilation.Diagnostics))
        {
            return ExitStatus.BadInput;
        }

        Grammar grammar = compilation.Grammar!;
        BuildRequest request = building.Read(call, grammar).InStyle(styles.Read(call, finder.Around(name).Assets));

        // A whole build comes first, because it also refuses what would not fit an array.
        var trace = new DerivationTrace();
        Builder.Build(grammar, request with { Trace = trace });
        var workload = new Workload(grammar, request);
        double[] times = Stopwatches.Medians(call.Cancellation, workload.DeriveAndPaint, workload.PaintReady);
        if (call.Get(json))
        {
            Print(call, $"{{\"microseconds\":{times[0]:0.####},\"floorMicroseconds\":{times[1]:0.####}}}");
            return ExitStatus.Done;
        }

        (string size, double time, double floor) = (BuildOptions.Spell(request.Size), times[0], times[1]);
        Print(call, $"{name}, {size}, seed {request.Seed}: {trace.Shapes.Count:N0} shapes, {workload.Boxes:N0} boxes");
        Print(call, $"{time:N2} µs to derive and paint, {time / floor:F1} times the {floor:N2} µs that painting alone takes");
        ListRules(call, trace);
        return ExitStatus.Done;
    }
}

using System.CommandLine;
using GBBG.Cli.Commands;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Packs;
using GBBG.Core.Assets;
using GBBG.Core.Audit;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Text;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

/// <summary>The half of <c>gbbg audit</c> that takes grammars, with the options of <c>gbbg build</c>.</summary>
internal sealed class BuildingAudits : AuditMode
{
    private readonly BuildOptions building;
    private readonly StyleOption style;
    private readonly ContentOptions packs;

    public BuildingAudits()
        : base("building")
    {
        Add(Files);
        Add(Library);
        building = new BuildOptions(this);
        style = new StyleOption(this);
        packs = new ContentOptions(this);
    }

    public Argument<string[]> Files { get; } = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "A .pag file, a WorldEdit .json file, or a name from 'gbbg list'. Without one, a settlement is audited.",
    };

    public Option<bool> Library { get; } = new("--library") { Description = "Audit every grammar that declares its sizes." };

    public override int Run(Invocation call)
    {
        var finder = new GrammarFinder(packs.Load(call));
        List<(string Name, Compilation Compilation)> subjects =
            [.. call.Get(Files)!.Select(name => (name, finder.CompileBuilding(name)))];
        bool passed = true;
        if (call.Get(Library))
        {
            passed = !call.Report(finder.Library.Diagnostics);
            subjects.AddRange(finder.Library.Grammars.Where(grammar => grammar.Sizes is not null)
                .Select(grammar => (PackNames.Shorten(grammar.Uri), new Compilation(grammar.Load(), []))));
        }

        foreach ((string name, Compilation compilation) in subjects)
        {
            passed &= !call.Report(compilation.Diagnostics)
                && Audit(call, name, compilation.Grammar!, finder.Around(name).Assets);
            call.Out.Flush();
        }

        return passed ? ExitStatus.Done : ExitStatus.BadInput;
    }

    private bool Audit(Invocation call, string name, Grammar grammar, AssetSet assets)
    {
        List<Style> styles = style.Read(call, assets) is { } chosen ? [chosen] : StyleReader.Read(assets, []);
        var sweep = new BuildingSweep(
            building.Read(call, grammar), call.Has(building.Size) ? null : grammar.Sizes, !call.Has(building.Facing), styles,
            [.. styles.SelectMany(each => each.BuildingRocks).Distinct()],
            BuildOptions.AttributesOf(grammar).Exists(attribute => attribute.Name == "centrality"),
            BuildOptions.AttributesOf(grammar).Exists(attribute => attribute.Name == LifeSettings.DetailAttribute));
        bool sweeps = call.Has(Seeds);
        var life = new LifeTables(assets, []);
        List<Verdict> verdicts = Trials.Run(call, call.Get(Seeds) ?? 1, number =>
            Judge(SingleOut(call, [name, .. sweeps ? sweep.Trial(number) : []]), grammar, styles, life));

        Findings.Write(verdicts, "builds", sweeps, call.Out);
        int passed = verdicts.Count(verdict => verdict.Passed), failed = verdicts.Count(verdict => verdict.Failures.Count > 0);
        string unbuilt = failed > 0 ? Invariant($", {failed} cannot be built") : "";
        call.Out.WriteLine(
            Invariant($"{name}: {passed} of {verdicts.Count} builds pass{unbuilt}; breaches: {Findings.CountByRule(verdicts)}"));
        return passed == verdicts.Count;
    }

    private Verdict Judge((Invocation Call, string Command) trial, Grammar grammar, List<Style> styles, LifeTables life)
    {
        Style? chosen = trial.Call.Get(style.Option) is { } name
            ? styles.Find(known => known.Name == PackNames.Shorten(name))
            : null;
        BuildRequest request = building.Read(trial.Call, grammar).InStyle(chosen);
        try
        {
            bool isCut = grammar.Type is not null && Overreach.IsIn(Builder.Build(grammar, request), request.Box);
            return new Verdict(trial.Command, BuildingAudit.Run(grammar, request, life), [])
            {
                Warnings = isCut && Overreach.Locate(grammar, request) is { } warning ? [warning] : [],
            };
        }
        catch (DiagnosticException failure)
        {
            return new Verdict(trial.Command, [], [failure.Diagnostic]);
        }
    }
}

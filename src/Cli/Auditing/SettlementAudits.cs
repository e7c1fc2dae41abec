using System.CommandLine;
using GBBG.Cli.Commands;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Sandbox;
using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Text;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

/// <summary>The half of <c>gbbg audit</c> that plans settlements, with the options of <c>gbbg village</c>.</summary>
internal sealed class SettlementAudits : AuditMode
{
    private readonly Option<bool> all = new("--all")
    {
        Description = "Audit settlements of every type, terrain and style that no option fixes, with --seeds of each, "
            + "in the three conditions by turns.",
    };

    private readonly VillageOptions village;
    private readonly ContentOptions packs;

    public SettlementAudits()
        : base("settlement")
    {
        Add(all);
        village = new VillageOptions(this);
        packs = new ContentOptions(this);
    }

    public override int Run(Invocation call)
    {
        var content = ContentLoader.Load(packs.Load(call));
        bool faulty = call.Report(content.Diagnostics);
        List<string[]> kinds = Combinations(call, content);
        long first = village.Read(SingleOut(call, kinds[0]).Call, content).Request.Seed;

        // Every trial has a seed of its own, or all the types and styles would be tried on the same few pieces of land.
        List<SiteOutcome> sites = Trials.Run(call, kinds.Count * (call.Get(Seeds) ?? 1), number =>
            Judge(SingleOut(call,
            [
                .. kinds[number % kinds.Count], .. ConditionOf(call, (number % kinds.Count) + (number / kinds.Count)),
                "--seed", Invariant($"{unchecked(first + number)}"),
            ]), content));
        Findings.Write([.. sites.Select(site => site.Verdict)], "sites", sites.Count > 1, call.Out);
        SettlementSummary.Write(sites, call.Out);

        // A site may rightly hold nothing, but an audit of nothing at all has shown nothing.
        return sites.TrueForAll(site => site.Got is null)
            ? throw CommandException.BadInput("no settlement could be built to audit")
            : faulty || sites.Exists(site => !site.Verdict.Passed) ? ExitStatus.BadInput
            : ExitStatus.Done;
    }

    private string[] ConditionOf(Invocation call, int turn) =>
        call.Get(all) && !Typed(call).Any(typed => typed.Option.Name is "--condition" or "--ruin")
            ? ["--condition", Enum.GetValues<Condition>()[turn % 3].Word()]
            : [];

    private List<string[]> Combinations(Invocation call, Content content)
    {
        return
        [
            .. from type in Each("--type", content.Types.Select(type => type.Name))
               from terrain in Each("--terrain", Enum.GetNames<Landform>().Select(form => form.ToLowerInvariant()))
               from style in Each("--style", content.Styles.Select(style => style.Name))
               select (string[])[.. type, .. terrain, .. style],
        ];

        IEnumerable<string[]> Each(string option, IEnumerable<string> values) =>
            call.Get(all) && !Typed(call).Any(typed => typed.Option.Name == option)
                ? values.Select(value => new[] { option, value }).DefaultIfEmpty([])
                : [[]];
    }

    private SiteOutcome Judge((Invocation Call, string Command) trial, Content content)
    {
        (SandboxTerrain terrain, SettlementRequest request) = village.Read(trial.Call, content);
        string land = trial.Call.Get(village.Terrain) ?? nameof(Landform.Hills).ToLowerInvariant();
        if (SettlementPlanner.Plan(content, terrain, request, out string refusal) is not { } plan)
        {
            return new SiteOutcome(land, request.Type!, null, new Verdict(trial.Command, [], []), new Variety([], []))
            {
                Refusal = refusal,
            };
        }

        BlockCatalog catalog = content.Grammars.Blocks;
        SettlementAudit audit = Auditor.Examine(plan, terrain, catalog, Expectations.Of(plan, request, content));
        var verdict = new Verdict(trial.Command, audit.Breaches, plan.Problems) { Warnings = plan.Warnings };
        return new SiteOutcome(land, request.Type!, plan.Type, verdict, Variety.Of(plan, content.Grammars))
        {
            Life = new SiteLife(plan.Condition, audit, [.. plan.Creatures.Select(one => content.Life.SpeciesOf(one.Code).Role)]),
        };
    }
}

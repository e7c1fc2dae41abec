using System.CommandLine;
using System.Diagnostics;
using GBBG.Cli.Commands.Options;
using GBBG.Cli.Export;
using GBBG.Cli.Sandbox;
using GBBG.Core.Binding;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Text;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg village</c>: the mod's planner on the sandbox's land.</summary>
internal sealed class VillageCommand : Command
{
    // Drawing takes about 3.5 MB for each furnished house.
    private const int MostLotsDrawn = 400;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Option<bool> withTerrain = new("--with-terrain")
    {
        Description = "Add the ground and water under and around the settlement to block lists and schematics.",
    };

    private readonly Option<string?> report = new("--report")
    {
        HelpName = "FILE.json",
        Description = "Write the square, the exits, the buildings, the creatures, the claims and the chronicle.",
    };

    private readonly VillageOptions village;
    private readonly ContentOptions packs;
    private readonly OutputOptions outputs;

    public VillageCommand()
        : base("village", "Plan a settlement on built-in terrain, and draw it or write its blocks.")
    {
        village = new VillageOptions(this);
        packs = new ContentOptions(this);
        outputs = new OutputOptions(this);
        Add(withTerrain);
        Add(report);
        Action = new CommandAction(Run);
    }

    /// <summary>Silent until the work has taken long enough to wonder about, then a line a second.</summary>
    private static Action<string, double> ProgressOf(Invocation call)
    {
        var silence = Stopwatch.StartNew();
        return (phase, done) =>
        {
            if (silence.Elapsed > Patience)
            {
                call.Say($"Planning {phase}: {done * 100:F0}%");
                silence.Restart();
            }
        };
    }

    private static void CheckDrawable(Output output, SettlementType type, SettlementRequest request)
    {
        (int width, int depth) = request.LotsOf(type);
        if (type.Traits.CountsLots && width * depth > MostLotsDrawn
            && output.Files.Any(path => Exporter.FormatOf(path) is ExportFormat.Picture or ExportFormat.Model))
        {
            throw CommandException.BadCall(
                $"a picture or model holds at most {MostLotsDrawn} lots; use --format blocks for more");
        }
    }

    private static void Describe(Invocation call, SettlementPlan plan, SettlementRequest request, Content content)
    {
        if (plan.Type != request.Type)
        {
            call.Say($"The land has no room for a {request.Type}, so it gets a {plan.Type}.");
        }

        string kind = content.FindType(plan.Type)!.Traits.HasLots ? $"{plan.Type} layout" : plan.Type;
        string article = "aeiou".Contains(plan.Style[0], StringComparison.Ordinal) ? "an" : "a";
        string buildings = plan.Buildings.Count == 1 ? "building" : "buildings";
        call.Say($"{plan.Name}, {article} {plan.Style} {kind} (seed {plan.Seed}): {plan.Buildings.Count} {buildings}");
        IEnumerable<string> counts = plan.Buildings.CountBy(building => PackNames.Shorten(building.Grammar))
            .OrderByDescending(count => count.Value).Select(count => FormattableString.Invariant($"{count.Value} {count.Key}"));
        call.Say($"  {string.Join(", ", counts)}");
        int length = plan.Streets.Sum(street => street.Path.Count);
        string middle = content.FindType(plan.Type)!.Square == 0 ? "clearing" : "square";
        call.Say($"  The {middle} is at {plan.Centre}{(length == 0 ? "" : $", and the streets run for {length:N0} blocks")}.");
        IEnumerable<string> creatures = plan.Creatures.CountBy(creature => creature.Code.Split(':')[^1].Split('-')[0])
            .Select(count => FormattableString.Invariant($", {count.Value} {count.Key}"));
        call.Say($"  It is {plan.Condition.Word()}{(plan.Creatures.Count > 0 ? ":" + string.Concat(creatures)[1..] : "")}.");
    }

    private int Run(Invocation call)
    {
        Output output = outputs.Read(call, "village.png");
        string? reportFile = call.Get(report);
        if (reportFile is not null)
        {
            AtomicFile.CheckPlace(reportFile);
            if (output.Files.Any(path => Path.GetFullPath(path) == Path.GetFullPath(reportFile)))
            {
                throw CommandException.BadCall($"--report and --output both name '{reportFile}'");
            }
        }

        // As in the game, a faulty file is reported and the rest is used.
        var content = ContentLoader.Load(packs.Load(call));
        bool faulty = call.Report(content.Diagnostics);
        (SandboxTerrain terrain, SettlementRequest request) = village.Read(call, content);
        SettlementType type = content.FindType(request.Type!)!;
        CheckDrawable(output, type, request);
        GrammarLibrary.BindSoon(type.Grammars);
        SettlementPlan plan =
            SettlementPlanner.Plan(content, terrain, request with { Progress = ProgressOf(call) }, out string refusal)
            ?? throw CommandException.BadInput($"'{request.Type}' cannot be built here: {refusal}");
        faulty |= call.Report([.. plan.Problems, .. plan.Warnings]);
        Describe(call, plan, request, content);

        var diorama = new Diorama(plan, terrain, content);
        output.Write(call.Get(withTerrain) ? diorama.OnLand() : diorama.Alone(), content.Grammars.Blocks, () =>
        {
            call.Say($"Drawing {plan.Bounds.Size.X}×{plan.Bounds.Size.Z} blocks of land");
            return diorama.InScenery(output.Picture.View);
        });
        if (reportFile is not null)
        {
            output.Save(reportFile, SettlementReport.Of(plan));
        }

        return faulty ? ExitStatus.BadInput : ExitStatus.Done;
    }
}

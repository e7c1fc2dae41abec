using System.Globalization;
using GBBG.Cli.Sandbox;
using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Cli.Editing.Scenes;

/// <param name="Style">Empty lets the climate choose.</param>
/// <param name="Lots">For a grid: how many lots lie along each side.</param>
/// <param name="UsesGrammar">For a layout of lots: the grammar on show stands on every lot.</param>
internal sealed record SettlementOrder(
    Source Source, long Seed, string Type, string Style, Landform Terrain, double Ruin = 0,
    int? Lots = null, bool UsesGrammar = false, Condition Condition = Condition.Inhabited, Wealth Wealth = Wealth.Modest,
    Season Season = Season.Summer, Detail Detail = Detail.Normal)
    : SceneOrder(Source, Seed)
{
    public bool Traders { get; init; } = true;

    public bool Livestock { get; init; } = true;

    public bool Claims { get; init; } = true;
}

/// <param name="GridTypes">Those whose number of lots can be chosen.</param>
/// <param name="LotTypes">Those that can have one grammar on every lot.</param>
internal sealed record SettlementChoices(
    IEnumerable<string> Types, IEnumerable<string> GridTypes, IEnumerable<Landform> Terrains, IEnumerable<string> LotTypes)
{
    public static SettlementChoices Of(Content content) => new(
        content.Types.Select(type => type.Name),
        content.Types.Where(type => type.Traits.CountsLots).Select(type => type.Name),
        Enum.GetValues<Landform>(),
        content.Types.Where(type => type.Traits.HasLots).Select(type => type.Name));
}

/// <summary>Plans a settlement as <c>gbbg village</c> does, with the page's unsaved text among the grammars.</summary>
internal static class SettlementScenes
{
    public static Scene Build(Compiler compiler, SettlementOrder order, CancellationToken cancellation)
    {
        Source source = order.Source;
        _ = compiler.Compile(source).Grammar;
        Loaded loaded = compiler.Load(new Dictionary<string, string>(source.Drafts) { [source.Path] = source.Text });
        Content content = loaded.Settlements;
        SettlementType type = content.FindType(order.Type)
            ?? throw new EditorException($"There is no settlement type '{order.Type}'.");
        Style? style = loaded.StyleNamed(order.Style);
        bool isGrid = type.Traits.CountsLots;
        var terrain = SandboxTerrain.Create(order.Terrain, order.Seed, SandboxTerrain.ClimateFor(style));
        var request = new SettlementRequest(SandboxTerrain.Middle, SandboxTerrain.Middle, order.Seed)
        {
            Type = type.Name,
            Style = style?.Name,
            Ruin = order.Ruin == 0 && order.Condition == Condition.Ruined ? SettlementRequest.UsualRuin : order.Ruin,
            IsAbandoned = order.Condition == Condition.Abandoned,
            Life = new LifeSettings
            {
                Wealth = order.Wealth,
                Season = order.Season,
                Detail = order.Detail,
                Traders = order.Traders,
                Livestock = order.Livestock,
                Protect = order.Claims,
            },
            Lots = isGrid && order.Lots is { } lots ? (lots, lots) : null,
            Grammar = type.Traits.HasLots && order.UsesGrammar ? loaded.Entry(source.Path)?.Uri : null,
            Cancellation = cancellation,
        };
        SettlementPlan plan = Plan(content, terrain, request);
        var diorama = new Diorama(plan, terrain, content);
        var buildings = new SettledBuildings(plan, loaded);
        return new Scene
        {
            Title = $"{plan.Name}, {plan.Style} {plan.Type}",
            Blocks = diorama.InScenery(),
            Bare = diorama.Alone,
            Chronicle = plan.Chronicle?.Text,
            Marks =
            [
                .. plan.Claims.Select(claim => new Mark("claim", claim, claim.Min, Direction.South)),
                .. plan.Buildings.SelectMany(building => building.Marks),
            ],
            Creatures = plan.Creatures,
            Buildings = buildings.List(),
            Alone = buildings.Alone,
            Stand = buildings.OnSquare(),
            Catalog = content.Grammars.Blocks,
            Explorer = new Explorer(loaded, []),
            Problems =
            [
                .. content.Diagnostics.Where(problem => problem.IsError).Concat(plan.Problems).Concat(plan.Warnings)
                    .Select(loaded.ProblemOf),
            ],
            Explain = (target, _) => buildings.Explain(target),
            FindBreaches = _ =>
                Auditor.Settlement(plan, terrain, content.Grammars.Blocks, Expectations.Of(plan, request, content)),
        };
    }

    private static SettlementPlan Plan(Content content, SandboxTerrain terrain, SettlementRequest request)
    {
        try
        {
            return SettlementPlanner.Plan(content, terrain, request, out string refusal)
                ?? throw new EditorException($"No {request.Type} can be built here: {refusal}");
        }
        catch (ArgumentException unfit) when (unfit.ParamName == nameof(request))
        {
            throw new EditorException(unfit.Message.Split(" (Parameter")[0]);
        }
    }
}

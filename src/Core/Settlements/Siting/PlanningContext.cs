using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Siting;

/// <summary>What all attempts at one settlement share: the request, and the style and materials that its place gives.</summary>
internal sealed record PlanningContext(
    Content Content, ITerrain Terrain, SettlementRequest Request, Style Style, Climate Climate, string Rock, string Wood)
{
    // A style with few ends may have no other to offer.
    private const int NameTries = 8;

    // Where the shipped styles change.
    private const double ColdBelow = 3, HotAbove = 20, DryBelow = 0.25;

    public PlanningBudget Budget { get; } = Request.Budget ?? new PlanningBudget();

    public Weather Weather => new(Climate, Request.Life.Season);

    /// <summary>What is known of it whatever its type.</summary>
    public HashSet<string> Facts =>
    [
        Request.Condition.Word(), .. Style.Lineage.Select(name => "style:" + name),
        Climate.Temperature < ColdBelow ? "cold" : Climate.Temperature > HotAbove ? "hot" : "mild",
        Climate.Rainfall < DryBelow ? "dry" : "rainy",
    ];

    /// <summary>A block as a style names it, facing south.</summary>
    public BlockState Resolve(string spec) => Content.Grammars.Blocks.ResolveSpec(Style.Expand(spec, Wood, Rock));

    /// <summary>The settlement's wealth sets a limit on this block.</summary>
    public bool IsDear(string code) => Content.Life.GoodOfBlock(code)?.MostIn(Request.Life.Wealth) is not null;

    /// <summary>Null if there is no style at all.</summary>
    public static PlanningContext? Choose(
        Content content, ITerrain terrain, SettlementRequest request, SiteConditions? site = null)
    {
        var rng = new Rng(Rng.Mix((ulong)request.Seed, "setting"));
        Climate climate = terrain.ClimateAt(request.X, request.Z);
        Style? style = request.Style is null
            ? StyleFor(content, site, climate, ref rng)
            : content.FindStyle(request.Style)
                ?? throw new ArgumentException($"There is no style '{request.Style}'.", nameof(request));
        string rock = request.Rock ?? terrain.RockAt(request.X, request.Z);
        return style is null
            ? null
            : new PlanningContext(content, terrain, request, style, climate, style.RockFor(rock), rng.Pick(style.Woods));
    }

    public string NewName()
    {
        var rng = new Rng(Rng.Mix((ulong)Request.Seed, "name"));
        string start = rng.Pick(Style.Names.Starts), end = rng.Pick(Style.Names.Ends);
        for (int tries = 0; tries < NameTries && start.EndsWith(end.Trim(), StringComparison.OrdinalIgnoreCase); tries++)
        {
            end = rng.Pick(Style.Names.Ends);
        }

        // Ash and ham make Asham.
        return start.Length > 0 && end.StartsWith(start[^1]) ? start + end[1..] : start + end;
    }

    // A type that is asked for where none of its styles is at home gets the nearest of them.
    private static Style? StyleFor(Content content, SiteConditions? site, Climate climate, ref Rng rng)
    {
        List<Style> styles = site?.StylesFor(content.Styles, climate) is [_, ..] native ? native
            : Style.NativeTo([.. content.Styles.Where(style => site?.Styles?.Contains(style.Name) ?? true)], climate);
        return styles.Count == 0 ? null : rng.Pick(styles);
    }
}

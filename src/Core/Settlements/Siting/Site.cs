using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Siting;

/// <summary>The first stage's result: where a settlement is to be tried, as what, and the terrain there.</summary>
internal sealed class Site
{
    // What a column of the map costs to set up and survey, in steps of the budget.
    private const int ColumnCost = 10;

    private readonly ulong seed;

    /// <param name="centre">In the world's coordinates.</param>
    /// <param name="attempt">Counts the places that are tried for one type, so that each gets draws of its own.</param>
    public Site(PlanningContext context, SettlementType type, (int X, int Z) centre, int reach, int attempt)
    {
        (Context, Type) = (context, type);
        seed = Rng.Mix(Rng.Mix((ulong)Request.Seed, type.Name), attempt);
        Noise = new Noise(SeedFor("noise"));
        var window = Rect.Around(centre.X, centre.Z, reach);
        window = Request.Limit is { } limit ? window.Intersect(Rect.Under(limit)) : window;
        Breadth = Math.Min(window.Width, window.Depth) + (2 * TerrainMap.Rim);
        Map = new TerrainMap(context.Terrain, Request.Roads?.Area.Grow(RoadGate.Overhang) ?? window, Request.Obstacles);
        (Centre, Reach) = (new Vec2(centre.X - Map.MinX, centre.Z - Map.MinZ), reach);
        Budget.AllowFor(Map.Count);
        Budget.Spend((long)ColumnCost * Map.Count);
    }

    public PlanningContext Context { get; }

    public SettlementType Type { get; }

    public TerrainMap Map { get; }

    public Vec2 Centre { get; }

    /// <summary>How far the map reaches from the centre, unless a limit cuts it short.</summary>
    public int Reach { get; }

    /// <summary>The shorter side of the map that the settlement would have without roads to join.</summary>
    public int Breadth { get; }

    public Noise Noise { get; }

    public SettlementRequest Request => Context.Request;

    public Style Style => Context.Style;

    public PlanningBudget Budget => Context.Budget;

    public string Name => Type.Names.Count == 0 ? Context.NewName()
        : new Rng(Rng.Mix((ulong)Request.Seed, "naming")).Pick(Type.Names)
            .Replace(TypeRules.NamePlace, Context.NewName(), StringComparison.Ordinal);

    /// <summary>What is known of it before anything is laid out.</summary>
    public HashSet<string> Facts => [.. Context.Facts, "type:" + Type.Name, "layout:" + Type.Traits.Name];

    /// <summary>The id of the passage that tells what became of it. It is drawn first, since it shows in the buildings.</summary>
    public string? Fate
    {
        get
        {
            var rng = new Rng(Rng.Mix((ulong)Request.Seed, "fate"));
            return Request.Life.Story ? Context.Content.Stories.Draw(Stories.Fate, Facts, ref rng) : null;
        }
    }

    public Traces Traces => field ??= (Fate is { } id ? Context.Content.Stories[id].Shows : null) ?? new Traces();

    public ulong SeedFor(string purpose) => Rng.Mix(seed, purpose);

    /// <summary>Each part of the planner draws from a stream of its own, so that a change to one rerolls no other.</summary>
    public Rng Stream(string purpose) => new(SeedFor(purpose));

    /// <summary>A stream for one of many things, such as a field or a cell.</summary>
    public Rng Stream(string purpose, int number) => new(Rng.Mix(SeedFor(purpose), number));

    /// <summary>Reports progress, and is the place where a cancelled request stops.</summary>
    /// <param name="done">The share of this phase that is done.</param>
    public void Report(Phase phase, double done = 0)
    {
        Request.Cancellation.ThrowIfCancellationRequested();
        Request.Progress?.Invoke(phase.Name, Noise.Blend(phase.From, phase.To, done));
    }
}

/// <summary>A part of the work, and about where it begins and ends as a share of the whole.</summary>
internal sealed record Phase(string Name, double From, double To)
{
    public static Phase Streets { get; } = new("streets", 0.05, 0.35);

    public static Phase Buildings { get; } = new("buildings", 0.35, 0.85);

    public static Phase Landscaping { get; } = new("landscaping", 0.85, 1);
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.World;

/// <summary>
/// A place for one settlement, or for a stretch of road.
/// It is fixed when its region is made, so no later change of settings can move it.
/// </summary>
/// <param name="Candidates">Tried in order until one holds a village. Only the site near the spawn has several.</param>
internal sealed record VillageSite(IReadOnlyList<CandidateSite> Candidates)
{
    public string Id => FormattableString.Invariant($"{(IsRoad ? "road " : "")}{Candidates[0].X},{Candidates[0].Z}");

    /// <summary>For a stretch of road: the columns that it may take, which no other site may.</summary>
    public IReadOnlySet<ChunkColumn>? Corridor { get; init; }

    public bool IsRoad => Corridor is not null;

    public IReadOnlyList<Doorway> Doorways { get; init; } = [];

    /// <summary>The sites at the far ends of its roads, and itself if it is a village's.</summary>
    public IReadOnlyList<RoadTown> Towns { get; init; } = [];

    /// <summary>It has been planned, and has a road but no settlement.</summary>
    public bool IsUnsettled { get; init; }

    /// <summary>Here a village on poor land is better than none.</summary>
    public bool NearSpawn { get; init; }

    /// <summary>For a landmark: the types to try, in order. Empty for a site whose type is drawn by weight.</summary>
    public IReadOnlyList<string> Types { get; init; } = [];

    /// <summary>From 0, as new, to 1.</summary>
    public double Ruin { get; init; }

    /// <summary>Counts only if it is no ruin.</summary>
    public bool IsAbandoned { get; init; }

    /// <summary>The structures that the game and other mods had registered when it was planned.</summary>
    public IReadOnlyList<Box> Obstacles { get; init; } = [];

    /// <summary>Every block that the village could take.</summary>
    public Box Limit { get; } = Candidates.Aggregate(default(Box), (limit, candidate) => limit.Union(candidate.Limit));

    /// <summary>
    /// The first column to generate in here plans the village: a ruin or a pond begun further out cannot reach it.
    /// </summary>
    public Box Approach => Limit.Grow(new Int3(SiteGrid.RegionMargin, 0, SiteGrid.RegionMargin));

    /// <summary>The 3×3 columns that the village keeps to when the land cannot be surveyed.</summary>
    public Box Neighbourhood { get; } = ChunkColumn.At(Candidates[0].X, Candidates[0].Z).Around(1).Intersect(Candidates[0].Limit);

    /// <summary>The column in the middle of the <see cref="Neighbourhood"/>.</summary>
    public ChunkColumn Middle => ChunkColumn.At(Candidates[0].X, Candidates[0].Z);

    public bool Holds(ChunkColumn column) => Corridor?.Contains(column) ?? Limit.Contains(column.Middle);

    /// <summary>Whether a column has anything to do for it as it generates.</summary>
    public bool Concerns(ChunkColumn column) => Corridor?.Contains(column) ?? Approach.Contains(column.Middle);
}

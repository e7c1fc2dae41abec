using System.Collections.Immutable;
using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Writing;

namespace GBBG.Mod.Worldgen;

/// <summary>The numbers are stored in saved games. A site only ever moves on to a higher one.</summary>
internal enum SiteStage
{
    /// <summary>No column near it has generated.</summary>
    Waiting = 0,

    /// <summary>There is no survey, so real heights are being collected.</summary>
    Measuring = 1,

    /// <summary>The land holds no village.</summary>
    Refused = 2,
    Building = 3,
    Complete = 4,
}

/// <summary>How far one site has come. Immutable, so that every thread reads it without a lock.</summary>
internal sealed record SiteState(SiteStage Stage)
{
    public static SiteState Waiting { get; } = new(SiteStage.Waiting);

    public static SiteState Refused { get; } = new(SiteStage.Refused);

    /// <summary>The site is planned from real heights, within <see cref="VillageSite.Neighbourhood"/>.</summary>
    public bool Unsurveyed { get; init; }

    public SettlementRecord? Settlement { get; init; }

    /// <summary>
    /// The record of a second plan. It counts only once that plan is built, since a mere peek can also cause one.
    /// </summary>
    public SettlementRecord? Revised { get; init; }

    /// <summary>The columns that belong to the village.</summary>
    public ImmutableHashSet<ChunkColumn> Columns { get; init; } = [];

    /// <summary>Those of them that the game has not finished yet.</summary>
    public ImmutableHashSet<ChunkColumn> Unfinished { get; init; } = [];

    /// <summary>Those that were finished and have begun again: after <c>/wgen regenk</c>, after a crash, or in a peek.</summary>
    public ImmutableHashSet<ChunkColumn> Regenerating { get; init; } = [];

    /// <summary>Kept only while a column is unfinished or regenerating.</summary>
    public VillageBlocks? Blocks { get; init; }

    /// <summary>Kept only until the site is planned from them.</summary>
    public ImmutableDictionary<ChunkColumn, ColumnHeights> Measured { get; init; } = [];

    public static SiteState Measuring(VillageSite site)
    {
        ImmutableHashSet<ChunkColumn> columns = [.. ChunkColumn.Under(site.Neighbourhood)];
        return new SiteState(SiteStage.Measuring) { Unsurveyed = true, Columns = columns, Unfinished = columns };
    }

    public bool Awaits(ChunkColumn column) => Unfinished.Contains(column) || Regenerating.Contains(column);

    /// <summary>What was decided, without the blocks and as if no column had been finished.</summary>
    public SiteState AsBegun() => new(Stage == SiteStage.Complete ? SiteStage.Building : Stage)
    {
        Unsurveyed = Unsurveyed,
        Settlement = (Revised ?? Settlement) is { } settlement ? settlement with { Complete = false } : null,
        Columns = Columns,
        Unfinished = Stage == SiteStage.Refused ? [] : Columns,
    };

    public SiteState WithReopened(ChunkColumn column) => this with { Regenerating = Regenerating.Add(column) };

    public SiteState WithPlan(PlannedVillage village)
    {
        if (this is { Stage: SiteStage.Complete, Regenerating.IsEmpty: true })
        {
            return this;
        }

        // An unsurveyed site keeps its nine columns: caves and ponds must not depend on whether they came before the plan.
        SiteState planned = this with
        {
            Blocks = village.Blocks,
            Columns = Unsurveyed ? Columns : Columns.Union(village.Blocks.Columns),
            Measured = [],
        };
        return Stage == SiteStage.Complete
            ? planned with { Revised = village.Settlement is null ? null : village.Settlement with { Complete = true } }
            : planned with
            {
                Stage = SiteStage.Building,
                Settlement = village.Settlement,
                Unfinished = Unfinished.Union(planned.Columns.Except(Columns)),
            };
    }

    public SiteState WithFinished(ChunkColumn column)
    {
        SiteState next = this with { Unfinished = Unfinished.Remove(column), Regenerating = Regenerating.Remove(column) };
        if (Stage == SiteStage.Building && next.Unfinished.IsEmpty)
        {
            next = next with
            {
                Stage = SiteStage.Complete,
                Settlement = Settlement is null ? null : Settlement with { Complete = true }
            };
        }

        return next is { Stage: SiteStage.Complete, Regenerating.IsEmpty: true }
            ? next with { Blocks = null, Revised = null, Measured = [] }
            : next;
    }
}

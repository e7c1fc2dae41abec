using System.Diagnostics;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.Life;
using GBBG.Mod.Worldgen.Guards;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Writing;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen;

/// <summary>
/// What a site does as a column near it goes through the game's passes. A column may be a throwaway, so nothing here reaches
/// beyond the column and its region, and every step can be repeated.
/// </summary>
internal sealed class SitePasses(ModContext context, TerrainSurvey survey, SitePlanner planner, Func<bool> villagesAreOn)
{
    public Timing WriteTime { get; } = new();

    /// <summary>Terrain pass, before the caves, which have to know where the village is.</summary>
    public void Plan(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        lock (slot.Planning)
        {
            if (!slot.IsPlannedBy(ChunkColumn.Of(request)) || !NeedsPlan(slot, request) || slot.State.Unsurveyed)
            {
                return;
            }

            bool isNew = slot.State.Stage == SiteStage.Waiting;
            PlannedVillage? village = survey.Fault is null ? planner.FromSurvey(slot) : null;
            if (isNew && survey.Fault is not null)
            {
                BeginMeasuring(slot);
                return;
            }

            Adopt(slot, survey.Fault is null ? village : null);

            // Roads are many, so one pays for a check only until the survey has been borne out once.
            slot.PlannedBy = isNew && !(slot.Site.IsRoad && survey.Agreed > 0) ? ChunkColumn.Of(request) : null;
        }
    }

    /// <summary>End of the Terrain pass in a superflat world.</summary>
    public void PlanOnFlatLand(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        lock (slot.Planning)
        {
            if (NeedsPlan(slot, request))
            {
                Adopt(slot, planner.OnFlatLand(slot, ColumnHeights.Measure(request.Chunks)));
            }

            ColumnMarks.KeepPlan(request.Chunks[0].MapChunk, slot, ChunkColumn.Of(request));
        }
    }

    /// <summary>End of the Terrain pass, when every terrain mod has had its turn and the heights are real.</summary>
    public void Measure(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        var column = ChunkColumn.Of(request);
        lock (slot.Planning)
        {
            if (slot.PlannedBy == column)
            {
                ConfirmPlan(slot, request);
            }
            else if (slot.State is { Unsurveyed: false, Blocks: { } village } && village.In(column) is { } blocks)
            {
                survey.Check(blocks.Expected, request);
            }

            if (slot.State.Unsurveyed && slot.State.Columns.Contains(column))
            {
                KeepHeights(slot, request);
            }

            ColumnMarks.KeepPlan(request.Chunks[0].MapChunk, slot, column);
        }
    }

    /// <summary>
    /// TerrainFeatures pass. The middle column of an unsurveyed site takes a copy of all nine columns' heights: it is the only
    /// one that is sure to be loaded whenever one of the others needs the plan.
    /// </summary>
    public void Gather(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        if (!slot.State.Unsurveyed || ChunkColumn.Of(request) != slot.Site.Middle)
        {
            return;
        }

        foreach (ChunkColumn column in slot.State.Columns)
        {
            if (HeightsOf(slot, column) is { } heights)
            {
                ColumnMarks.KeepHeights(request.Chunks[0].MapChunk, heights, column);
            }
        }
    }

    /// <summary>Vegetation pass, before the game lights the column.</summary>
    public void Build(SiteSlot slot, IChunkColumnGenerateRequest request, IWorldGenBlockAccessor accessor)
    {
        var column = ChunkColumn.Of(request);
        if (slot.State is { Unsurveyed: true, Blocks: null } state && state.Awaits(column))
        {
            PlanFromMeasurements(slot);
        }

        if (slot.State is { Unsurveyed: true } measured && measured.Columns.Contains(column))
        {
            ColumnMarks.KeepPlan(request.Chunks[0].MapChunk, slot, column);
        }

        if (slot.State.Blocks is not { } village || village.In(column) is not { } blocks)
        {
            WarnOfHole(slot.State, column);
            return;
        }

        long start = Stopwatch.GetTimestamp();
        new ColumnWriter(context, accessor, request, village.PaletteFor(context), blocks).Build();
        if ((slot.State.Revised ?? slot.State.Settlement) is { } settlement)
        {
            Nursery.Leave(settlement, column, request.Chunks);
        }

        WriteTime.Add(start);
        if (slot.State.Revised is not null)
        {
            slot.Update(now => now with { Settlement = now.Revised ?? now.Settlement, Revised = null });
        }
    }

    /// <summary>
    /// The pass after that, when all neighbours have grown their trees: takes out what they put into the village.
    /// </summary>
    public void Tidy(SiteSlot slot, IChunkColumnGenerateRequest request, IWorldGenBlockAccessor accessor, int headroom)
    {
        if (slot.State.Blocks is { } village && village.In(ChunkColumn.Of(request)) is { } blocks
            && new ColumnWriter(context, accessor, request, village.PaletteFor(context), blocks) is var writer
            && (writer.Restore(headroom) | writer.Add(StepsOfSeams(request.Chunks[0].MapChunk))))
        {
            context.Api.WorldManager.SunFloodChunkColumnForWorldGen(request.Chunks, request.ChunkX, request.ChunkZ);
            accessor.RunScheduledBlockLightUpdates(request.ChunkX, request.ChunkZ);
        }

        ColumnMarks.Release(request.Chunks[0].MapChunk, slot, ChunkColumn.Of(request));
    }

    // The column beyond the border has had its Terrain pass by now, so it knows its own road's level, if it has one.
    private IEnumerable<(Int3, BlockState)> StepsOfSeams(IMapChunk map) =>
        from stored in ColumnMarks.RoadsideIn(map)?.Seams ?? []
        let seam = stored.Read()
        let beyond = ChunkColumn.At(seam.At.X + seam.Outward.Step().X, seam.At.Z + seam.Outward.Step().Z)
        from other in ColumnMarks.RoadsideIn(context.Api.WorldManager.GetMapChunk(beyond.X, beyond.Z))?.Seams ?? []
        from step in seam.StepsTo(other.Read())
        select step;

    private static void KeepHeights(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        var heights = ColumnHeights.Measure(request.Chunks);
        ColumnMarks.KeepHeights(request.Chunks[0].MapChunk, heights);
        if (slot.State.Blocks is null)
        {
            slot.Update(state => state with { Measured = state.Measured.SetItem(ChunkColumn.Of(request), heights) });
        }
    }

    /// <summary>
    /// A new site needs one. So does a village when a column of it begins,
    /// if it has dropped its blocks or lost them in a crash.
    /// </summary>
    private bool NeedsPlan(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        var column = ChunkColumn.Of(request);
        if (slot.State.Stage == SiteStage.Waiting && !villagesAreOn())
        {
            slot.Update(_ => SiteState.Refused);
        }

        SiteState state = slot.State;
        if (state.Stage == SiteStage.Refused)
        {
            return false;
        }

        if (slot.Site.Holds(column))
        {
            ColumnMarks.MarkSeen(request.Chunks[0].MapChunk);
        }

        if (state.Stage == SiteStage.Waiting)
        {
            slot.LookForObstacles();
        }

        if (!state.Columns.Contains(column))
        {
            return state.Stage == SiteStage.Waiting;
        }

        if (!state.Awaits(column))
        {
            slot.Update(now => now.WithReopened(column));
        }

        return slot.State.Blocks is null;
    }

    private void WarnOfHole(SiteState state, ChunkColumn column)
    {
        if (state is { Blocks: null, Settlement: { } settlement } && state.Columns.Contains(column))
        {
            context.Log.WarningOnce("hole " + settlement.Id, FormattableString.Invariant(
                $"The plan of {settlement.Name} is lost, so it has a gap around {column.Middle}. /wgen regen there mends it."));
        }
    }

    private ColumnHeights? HeightsOf(SiteSlot slot, ChunkColumn column)
    {
        IWorldManagerAPI world = context.Api.WorldManager;
        ChunkColumn middle = slot.Site.Middle;
        return !slot.State.Columns.Contains(column) ? null
            : slot.State.Measured.GetValueOrDefault(column) ?? ColumnMarks.HeightsIn(world.GetMapChunk(column.X, column.Z))
                ?? ColumnMarks.HeightsIn(world.GetMapChunk(middle.X, middle.Z), column);
    }

    // No block has been written yet, so a plan made on a false survey can still be taken back.
    private void ConfirmPlan(SiteSlot slot, IChunkColumnGenerateRequest request)
    {
        slot.PlannedBy = null;
        if (survey.Run(slot.Region, ChunkColumn.Of(request)) is { } expected)
        {
            survey.Check(expected.WorldGenTerrainHeightMap, request);
        }

        if (survey.Fault is not null)
        {
            BeginMeasuring(slot);
        }
    }

    private void BeginMeasuring(SiteSlot slot)
    {
        if (slot.Site.IsRoad)
        {
            slot.Update(_ => SiteState.Refused);
            return;
        }
        RegionStructures.Reserve(slot.Region, slot.Site, slot.Site.Neighbourhood, context.Api.WorldManager.MapSizeY);
        slot.Update(_ => SiteState.Measuring(slot.Site));
    }

    /// <summary>
    /// A column reaches the Vegetation pass only when its neighbours have had TerrainFeatures, and so their neighbours Terrain.
    /// Whichever of the nine columns gets here first, all nine have been measured: just now, or before a regeneration.
    /// </summary>
    private void PlanFromMeasurements(SiteSlot slot)
    {
        lock (slot.Planning)
        {
            if (slot.State is { Unsurveyed: true, Blocks: null })
            {
                Adopt(slot, planner.FromMeasurements(slot, column => HeightsOf(slot, column)));
            }
        }
    }

    private void Adopt(SiteSlot slot, PlannedVillage? village)
    {
        SiteState before = slot.State;
        if (village is not null)
        {
            if (!before.Unsurveyed)
            {
                RegionStructures.Reserve(slot.Region, slot.Site, village, context.Api.WorldManager.MapSizeY);
            }

            slot.Update(state => state.WithPlan(village));
        }
        else if (before.Settlement is { } earlier)
        {
            context.Log.WarningOnce(
                earlier.Id, $"{earlier.Name} at {earlier.Centre} cannot be planned again; regenerated chunks stay empty.");
        }
        else if (before.Stage < SiteStage.Building)
        {
            // Water that was kept off the measured columns until now stays off, or it would depend on the order of the columns.
            slot.Update(state => SiteState.Refused with { Columns = state.Columns });
        }
    }
}

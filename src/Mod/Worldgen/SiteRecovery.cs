using GBBG.Core.Geometry;
using GBBG.Mod.Worldgen.Guards;
using Vintagestory.API.Common;

namespace GBBG.Mod.Worldgen;

/// <summary>
/// The game saves a region and its chunks at different times, so after a crash either may be the older. This brings a site into
/// line with a column that turns out to be further on, or further behind, than its region says.
/// </summary>
internal sealed class SiteRecovery(ModContext context)
{
    /// <summary>For a column that is about to have a pass after Terrain.</summary>
    public void Resume(SiteSlot slot, ChunkColumn column, IMapChunk map)
    {
        CatchUp(slot, column, map);
        SiteState state = slot.State;
        if (state.Stage == SiteStage.Refused || !state.Columns.Contains(column))
        {
            return;
        }

        if (!state.Awaits(column))
        {
            slot.Update(now => now.WithReopened(column));
        }

        if (state.Blocks is null && PlanWithBlocks(slot, column, map) is { } kept)
        {
            slot.Update(now => now.Blocks is null ? now.WithPlan(new PlannedVillage(kept.Settlement, kept.Blocks!)) : now);
        }
    }

    /// <summary>For any column that has had its Terrain pass: the region learns what was decided when it did.</summary>
    public void CatchUp(SiteSlot slot, ChunkColumn column, IMapChunk map)
    {
        SiteStage stage = slot.State.Stage;
        if (stage is not (SiteStage.Waiting or SiteStage.Measuring))
        {
            return;
        }

        if (ColumnMarks.PlanIn(map, slot.Site) is { } kept)
        {
            if (kept.Stage > stage)
            {
                Restore(slot, kept);
            }
        }
        else if (stage == SiteStage.Waiting && slot.Site.Holds(column) && !ColumnMarks.WasSeen(map))
        {
            // This column generated while the mod was removed or the site refused, and would be a hole in the village.
            slot.Update(now => now.Stage == SiteStage.Waiting ? SiteState.Refused : now);
        }
    }

    // An unsurveyed site is planned after the Terrain pass, so some of its columns have to ask the one in the middle.
    private SiteState? PlanWithBlocks(SiteSlot slot, ChunkColumn column, IMapChunk map)
    {
        ChunkColumn middle = slot.Site.Middle;
        SiteState? kept = ColumnMarks.PlanIn(map, slot.Site);
        if (kept?.Blocks is null && slot.State.Unsurveyed && column != middle)
        {
            kept = ColumnMarks.PlanIn(context.Api.WorldManager.GetMapChunk(middle.X, middle.Z), slot.Site);
        }

        return kept is { Blocks: not null, Stage: SiteStage.Building } ? kept : null;
    }

    private void Restore(SiteSlot slot, SiteState kept) => slot.Update(now =>
    {
        if (now.Stage >= kept.Stage)
        {
            return now;
        }

        if (kept is { Unsurveyed: false, Blocks: { } blocks })
        {
            RegionStructures.Reserve(
                slot.Region, slot.Site, new PlannedVillage(kept.Settlement, blocks), context.Api.WorldManager.MapSizeY);
        }
        else if ((kept.Unsurveyed ? slot.Site.Neighbourhood : kept.Settlement?.Bounds) is { } bounds)
        {
            RegionStructures.Reserve(slot.Region, slot.Site, bounds, context.Api.WorldManager.MapSizeY);
        }

        return kept;
    });
}

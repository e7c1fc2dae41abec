using GBBG.Core.Geometry;
using GBBG.Core.World;
using Vintagestory.API.Common;

namespace GBBG.Mod.Worldgen;

/// <summary>
/// Follows the columns that the server loads, and tells the register. It runs on the main thread and sees only real, finished
/// columns, which is why it, and no generation pass, decides that a village exists or is complete.
/// </summary>
internal sealed class SiteRegistrar(SettlementRegister register, SiteRecovery recovery, ModLog log)
{
    public void ColumnLoaded(RegionSites region, ChunkColumn column, IMapChunk map)
    {
        foreach (SiteSlot slot in region.Slots)
        {
            if (!slot.Site.Holds(column))
            {
                continue;
            }

            recovery.CatchUp(slot, column, map);
            if (slot.State.Awaits(column))
            {
                slot.Update(state => state.WithFinished(column));
            }
        }

        lock (region.Saving)
        {
            if (region.IsRegistered || region.IsUnreadable)
            {
                return;
            }

            region.IsRegistered = true;
        }

        Register(region, column.Region);
    }

    // A village that was regenerated along with its region has been complete before. One whose completion the save game lost in
    // a crash is announced again, since other mods have lost what they made of it.
    private void Enter(SettlementRecord settlement)
    {
        bool wasComplete = register.Find(settlement.Id)?.Complete == true;
        if (wasComplete || !settlement.Complete)
        {
            register.Put(settlement with { Complete = wasComplete });
            return;
        }

        log.Info(FormattableString.Invariant(
            $"{settlement.Name} is complete: {settlement.Buildings.Count} buildings at {settlement.Centre}."));
        register.Add(settlement);
    }

    private void Register(RegionSites region, (int X, int Z) at)
    {
        List<VillageSite> standing = [];
        foreach (SiteSlot slot in region.Slots)
        {
            SiteState state = slot.State;
            if (state.Settlement is { } settlement)
            {
                Enter(settlement);
            }
            else if (state.Stage == SiteStage.Refused)
            {
                register.Remove(slot.Site.Id);
                continue;
            }

            standing.Add(slot.Site with { IsUnsettled = state is { Settlement: null, Stage: >= SiteStage.Building } });
        }

        register.NoteSites(at, standing);
    }
}

using System.Collections.Concurrent;
using System.Collections.Immutable;
using GBBG.Core.World;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen.Storage;

namespace GBBG.Mod.Worldgen;

/// <summary>
/// The world's settlements, and the sites of every region that has been loaded. It lives in the save game, so it answers without
/// a chunk being loaded. Any thread may read it; the main thread changes it.
/// </summary>
internal sealed class SettlementRegister
{
    public const string DataKey = "gbbg:settlements";

    private const int SettlementsPerPage = 32, RegionsPerPage = 256;

    private readonly ModContext context;
    private readonly ConcurrentDictionary<(int X, int Z), IReadOnlyList<VillageSite>> regions = new();
    private volatile ImmutableList<SettlementRecord> settlements = [];
    private Saved? saved;

    public SettlementRegister(ModContext context)
    {
        this.context = context;
        context.Api.Event.SaveGameLoaded += () => _ = Stored;
        context.Api.Event.GameWorldSave += Save;
    }

    /// <summary>Raised on the main thread when the last block of a settlement is in the world.</summary>
    public event Action<SettlementRecord>? Completed;

    /// <summary>Raised on the main thread for a new or changed record, before any announcement.</summary>
    public event Action<SettlementRecord>? Entered;

    public event Action<string>? Removed;

    public IReadOnlyList<SettlementRecord> All => settlements;

    // Loaded on first use too, in case a column loads before the game says that its save has.
    private Saved Stored => saved ??= Load();

    public SettlementRecord? Find(string id) => settlements.Find(settlement => settlement.Id == id);

    /// <summary>Adds a settlement, or replaces the one with its id, and announces it if it is complete.</summary>
    public void Add(SettlementRecord settlement)
    {
        Put(settlement);
        if (!settlement.Complete)
        {
            return;
        }

        foreach (Action<SettlementRecord> listener in Delegate.EnumerateInvocationList(Completed))
        {
            context.Guard($"A mod that was told of the completion of {settlement.Name}", () => listener(settlement));
        }
    }

    /// <summary>As <see cref="Add"/>, without the announcement.</summary>
    public void Put(SettlementRecord settlement)
    {
        Stored.Settlements.Put(other => other.Id == settlement.Id, StoredSettlement.Of(settlement));
        int index = settlements.FindIndex(other => other.Id == settlement.Id);
        settlements = index < 0 ? settlements.Add(settlement) : settlements.SetItem(index, settlement);
        Entered?.Invoke(settlement);
    }

    public void Remove(string id)
    {
        Stored.Settlements.Remove(settlement => settlement.Id == id);
        settlements = settlements.RemoveAll(settlement => settlement.Id == id);
        Removed?.Invoke(id);
    }

    /// <summary>
    /// The sites of a region that hold a village or still may; null if the region has never been loaded with this mod.
    /// </summary>
    public IReadOnlyList<VillageSite>? SitesOf((int X, int Z) region) => regions.GetValueOrDefault(region);

    public void NoteSites((int X, int Z) region, IReadOnlyList<VillageSite> sites)
    {
        static (string, int, bool) KeyOf(VillageSite site) => (site.Id, site.Obstacles.Count, site.IsUnsettled);
        if (SitesOf(region)?.Select(KeyOf).SequenceEqual(sites.Select(KeyOf)) != true)
        {
            Stored.Regions.Put(
                known => (known.X, known.Z) == region,
                new KnownRegion { X = region.X, Z = region.Z, Sites = [.. sites.Select(StoredSite.Of)] });
            regions[region] = sites;
        }
    }

    // If it cannot be read, it starts empty and learns of each generated village again when that village's region loads.
    private Saved Load()
    {
        var slot = new SaveSlot<StoredRegister>(context, DataKey, StoredRegister.Version);
        StoredRegister index = slot.Content;
        var loaded = new Saved(
            slot, slot.List<StoredSettlement>("places", index.SettlementPages, SettlementsPerPage),
            slot.List<KnownRegion>("regions", index.RegionPages, RegionsPerPage));
        loaded.Settlements.AddRange(index.Settlements);
        loaded.Regions.AddRange(index.Regions);
        index.Settlements.Clear();
        index.Regions.Clear();

        // One that was learnt again while its page could not be read is there twice.
        settlements = [.. loaded.Settlements.Reverse().DistinctBy(stored => stored.Id).Reverse().Select(stored => stored.Read())];
        foreach (KnownRegion region in loaded.Regions)
        {
            regions[(region.X, region.Z)] = [.. region.Sites.Select(site => site.Read())];
        }

        return loaded;
    }

    private void Save()
    {
        if (Stored.Settlements.Save() | Stored.Regions.Save())
        {
            Stored.Slot.Store();
        }
    }

    private sealed record Saved(
        SaveSlot<StoredRegister> Slot, SavedList<StoredSettlement> Settlements, SavedList<KnownRegion> Regions);
}

using GBBG.Core.Geometry;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using ProtoBuf;
using Vintagestory.API.Common;

namespace GBBG.Mod.Life;

/// <summary>
/// Claims each settlement's land once. What has been claimed is noted in the save game, where the game keeps its claims too, so a
/// crash loses both or neither; and a claim that an admin has removed, by our command or the game's, stays removed.
/// </summary>
internal sealed class LandRegistry
{
    public const string Key = "gbbg:claims";
    public const int Version = 1;

    private const int PageSize = 256;

    private readonly ModContext context;
    private Saved? saved;

    public LandRegistry(ModContext context, SettlementRegister settlements)
    {
        this.context = context;
        settlements.Entered += settlement => context.Guard($"Claiming {settlement.Name}", () => Claim(settlement));
        settlements.Removed += id => context.Guard("Removing a claim", () => Forget(id));
        context.Api.Event.GameWorldSave += Save;
    }

    private Saved Stored => saved ??= Load();

    private ILandClaimAPI Claims => context.Api.World.Claims;

    public bool IsClaimed(SettlementRecord settlement) => ClaimOf(settlement.Id) is not null;

    /// <summary>Says whether there was a claim.</summary>
    public bool Release(string id) => ClaimOf(id) is { } claim && Claims.Remove(claim);

    private LandClaim? ClaimOf(string id) =>
        Stored.ById.TryGetValue(id, out Entry? entry) ? Claims.Find(id, Flat.Boxes(entry.FirstArea)[0]) : null;

    private void Claim(SettlementRecord settlement)
    {
        long print = settlement.Claims.SelectMany(box => Flat.Of(box))
            .Aggregate(0L, (sum, number) => (long)Rng.Mix((ulong)sum, number));

        // A village that was regenerated may lie otherwise, and then its claim moves with it if it still has one.
        if (Stored.ById.TryGetValue(settlement.Id, out Entry? known) && (known.Print == print || !Release(settlement.Id)))
        {
            return;
        }

        if (settlement.Claims is not [Box first, ..])
        {
            return;
        }

        if (Claims.Find(settlement.Id, first) is null)
        {
            Claims.Add(Deeds.For(settlement.Id, settlement.Name, settlement.Claims));
        }

        Entry entry = Stored.ById[settlement.Id] = new Entry { Id = settlement.Id, FirstArea = Flat.Of(first), Print = print };
        Stored.Entries.Put(other => other.Id == settlement.Id, entry);
    }

    private void Forget(string id)
    {
        Release(id);
        if (Stored.ById.Remove(id))
        {
            Stored.Entries.Remove(entry => entry.Id == id);
        }
    }

    private Saved Load()
    {
        var slot = new SaveSlot<Index>(context, Key, Version);
        SavedList<Entry> entries = slot.List<Entry>("entries", slot.Content.Pages, PageSize);
        return new Saved(slot, entries, entries.Reverse().DistinctBy(entry => entry.Id).ToDictionary(entry => entry.Id));
    }

    private void Save()
    {
        if (saved?.Entries.Save() == true)
        {
            saved.Slot.Store();
        }
    }

    private sealed record Saved(SaveSlot<Index> Slot, SavedList<Entry> Entries, Dictionary<string, Entry> ById);

    [ProtoContract]
    internal sealed class Index
    {
        [ProtoMember(1, IsPacked = true)]
        public List<int> Pages { get; init; } = [];
    }

    [ProtoContract]
    internal sealed class Entry
    {
        [ProtoMember(1)]
        public string Id { get; init; } = "";

        /// <summary>Where to ask the game for the claim.</summary>
        [ProtoMember(2, IsPacked = true)]
        public int[] FirstArea { get; init; } = [];

        /// <summary>A hash of all its boxes.</summary>
        [ProtoMember(3)]
        public long Print { get; init; }
    }
}

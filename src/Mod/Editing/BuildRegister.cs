using GBBG.Core.Geometry;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using ProtoBuf;

namespace GBBG.Mod.Editing;

/// <summary>What commands have built: the single buildings, for <c>/gbbg info</c>, and who has a history.</summary>
internal sealed class BuildRegister
{
    public const string Key = "gbbg:builds";
    public const int Capacity = 10_000, Version = 2;

    private const int PageSize = 128;

    private readonly SaveSlot<Stored> slot;
    private readonly SavedList<StoredBuilding> buildings;
    private bool changed;

    public BuildRegister(ModContext context)
    {
        slot = new SaveSlot<Stored>(context, Key, Version);
        buildings = slot.List<StoredBuilding>("buildings", slot.Content.Pages, PageSize);
        buildings.AddRange(slot.Content.Buildings);
        slot.Content.Buildings.Clear();
    }

    /// <summary>Who was building what when the world was last saved; null if nobody was.</summary>
    public string? Underway => slot.Content.Underway;

    /// <summary>The name of everyone who has made an edit, by the id of their history.</summary>
    public IReadOnlyDictionary<string, string> Builders => slot.Content.Builders;

    /// <summary>The latest that holds the position.</summary>
    public BuildingRecord? At(Int3 position) =>
        buildings.Select(stored => stored.Read()).LastOrDefault(building => building.Box.Contains(position));

    /// <summary>Gives an edit its place in the order of all edits of this world.</summary>
    public long NextSerial(string builderId, string builderName)
    {
        (slot.Content.Builders[builderId], changed) = (builderName, true);
        return ++slot.Content.Edits;
    }

    public void Add(StoredBuilding building)
    {
        buildings.Add(building);
        while (buildings.Count > Capacity)
        {
            buildings.RemoveFirst();
        }
    }

    public void Remove(StoredBuilding building) => buildings.Remove(
        known => (known.Grammar, known.Seed) == (building.Grammar, building.Seed) && known.Box.SequenceEqual(building.Box));

    public void Save(string? underway)
    {
        if (buildings.Save() || changed || underway != Underway)
        {
            (slot.Content.Underway, changed) = (underway, false);
            slot.Store();
        }
    }

    [ProtoContract]
    internal sealed class Stored
    {
        /// <summary>Format 1 has them here, and not in pages.</summary>
        [ProtoMember(1)]
        public List<StoredBuilding> Buildings { get; set; } = [];

        [ProtoMember(2)]
        public string? Underway { get; set; }

        [ProtoMember(3, IsPacked = true)]
        public List<int> Pages { get; set; } = [];

        [ProtoMember(4)]
        public Dictionary<string, string> Builders { get; set; } = [];

        [ProtoMember(5)]
        public long Edits { get; set; }
    }
}

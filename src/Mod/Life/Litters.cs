using GBBG.Mod.Storage;
using ProtoBuf;

namespace GBBG.Mod.Life;

/// <summary>
/// Counts how often each brood has been taken back. A creature bears the count of its birth, so one that was in an unloaded chunk
/// during an undo is known when it loads, even if a redo has brought its successor since.
/// </summary>
internal sealed class Litters
{
    public const string Key = "gbbg:litters";
    public const int Version = 1;

    private readonly ModContext context;
    private SaveSlot<Counts>? slot;
    private bool hasChanged;

    public Litters(ModContext context)
    {
        this.context = context;
        context.Api.Event.GameWorldSave += Save;
    }

    private Dictionary<string, int> ByBrood => (slot ??= new SaveSlot<Counts>(context, Key, Version)).Content.ByBrood;

    public int Of(string brood) => ByBrood.GetValueOrDefault(brood);

    public void End(string brood) => (ByBrood[brood], hasChanged) = (Of(brood) + 1, true);

    private void Save()
    {
        if (hasChanged)
        {
            slot!.Store();
            hasChanged = false;
        }
    }

    [ProtoContract]
    internal sealed class Counts
    {
        [ProtoMember(1)]
        public Dictionary<string, int> ByBrood { get; init; } = [];
    }
}

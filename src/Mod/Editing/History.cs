using GBBG.Core.World;
using GBBG.Mod.Storage;
using ProtoBuf;

namespace GBBG.Mod.Editing;

/// <summary>What one player, or the console, can undo and redo. The latest step of each list is its last.</summary>
internal sealed class History
{
    public const int Version = 2;

    private readonly ModContext context;
    private readonly SaveSlot<Stored> slot;

    // What an unfinished edit has written so far. If the server dies, this is how it can be undone.
    private readonly SavedList<Step> unfinished;

    public History(ModContext context, string owner)
    {
        this.context = context;
        slot = new SaveSlot<Stored>(context, KeyOf(owner), Version);
        Stored index = slot.Content;
        Undo = slot.List<Step>("undo", index.UndoPages, pageSize: 1);
        Redo = slot.List<Step>("redo", index.RedoPages, pageSize: 1);
        unfinished = slot.List<Step>("unfinished", index.UnfinishedPages, pageSize: 1);
        Undo.AddRange(index.Undo);
        Redo.AddRange(index.Redo);
        index.Undo.Clear();
        index.Redo.Clear();
        if (unfinished.FirstOrDefault() is { } first)
        {
            Undo.Add(first with { LaterCells = [.. unfinished.Skip(1).Select(part => part.Cells)] });
            unfinished.Clear();
        }
    }

    public SavedList<Step> Undo { get; }

    public SavedList<Step> Redo { get; }

    public static string KeyOf(string owner) => "gbbg:undo:" + owner;

    public void Add(Step step)
    {
        Redo.Clear();
        Push(Undo, step);
    }

    /// <summary>Takes the latest step off one list, and puts the step that reverses it on the other.</summary>
    public void Turn(SavedList<Step> from, Step reverse)
    {
        from.RemoveLast();
        Push(from == Undo ? Redo : Undo, reverse);
    }

    /// <param name="underway">The owner's unfinished edit, if there is one, and its journal.</param>
    public void Save((Step Step, Journal Journal)? underway)
    {
        if (unfinished.Last?.Serial != underway?.Step.Serial)
        {
            unfinished.Clear();
        }

        if (underway is var (step, journal))
        {
            unfinished.AddRange(
                journal.TakeParts().Select(part => new Step { Name = step.Name, Serial = step.Serial, Cells = part }));
        }

        if (Undo.Save() | Redo.Save() | unfinished.Save())
        {
            slot.Store();
        }
    }

    private void Push(SavedList<Step> list, Step step)
    {
        list.Add(step);
        ModConfig config = context.Config;
        SavedList<Step> other = list == Undo ? Redo : Undo;
        while (Undo.Count + Redo.Count > 1
            && (Undo.Count + Redo.Count > config.UndoSteps
                || Undo.Concat(Redo).Sum(kept => kept.Bytes) > config.UndoMegabytes << 20))
        {
            (list.Count > 1 ? list : other).RemoveFirst();
        }
    }

    [ProtoContract]
    internal sealed class Stored
    {
        /// <summary>Format 1 has the steps here, and not in pages.</summary>
        [ProtoMember(1)]
        public List<Step> Undo { get; set; } = [];

        /// <summary>Likewise.</summary>
        [ProtoMember(2)]
        public List<Step> Redo { get; set; } = [];

        [ProtoMember(3, IsPacked = true)]
        public List<int> UndoPages { get; set; } = [];

        [ProtoMember(4, IsPacked = true)]
        public List<int> RedoPages { get; set; } = [];

        [ProtoMember(5, IsPacked = true)]
        public List<int> UnfinishedPages { get; set; } = [];
    }
}

using GBBG.Core.Geometry;

namespace GBBG.Mod.Editing;

/// <summary>
/// What an edit has changed. The changes are also packed in parts as they come, on other threads, so that a save in the middle
/// of a large edit has next to nothing left to do.
/// </summary>
/// <param name="capacity">Room for all at once: growing a large table would take a whole tick.</param>
internal sealed class Journal(int capacity)
{
    private const int PartSize = 1 << 14;

    private readonly Dictionary<Int3, (Cell Before, Cell After)> cells = new(capacity);
    private readonly List<Task<byte[]>> parts = [];
    private List<Target> recent = [];

    public int Count => cells.Count;

    /// <summary>The targets that would put everything back, from the bottom up: sand that is placed over air falls.</summary>
    public List<Target> Reverse() =>
        [.. cells.Select(entry => new Target(entry.Key, entry.Value.Before, entry.Value.After)).OrderBy(back => back.Position.Y)];

    /// <summary>What the edit has made of a cell; null if it has not touched it.</summary>
    public Cell? After(Int3 position) => cells.GetValueOrDefault(position).After;

    public void Record(Int3 position, Cell before, Cell after)
    {
        before = cells.TryGetValue(position, out (Cell Before, Cell) first) ? first.Before : before;
        cells[position] = (before, after);
        recent.Add(new Target(position, before, after));
        if (recent.Count == PartSize)
        {
            List<Target> full = recent;
            parts.Add(Task.Run(() => Step.Pack(full)));
            recent = [];
        }
    }

    /// <summary>The changes since the last call, packed. Where two parts name one cell, the later is right.</summary>
    public List<byte[]> TakeParts()
    {
        List<byte[]> packed = [.. parts.Select(part => part.GetAwaiter().GetResult())];
        packed.AddRange(recent.Count > 0 ? [Step.Pack(recent)] : []);
        parts.Clear();
        recent = [];
        return packed;
    }
}

using System.Collections;
using System.Globalization;
using ProtoBuf;

namespace GBBG.Mod.Storage;

/// <summary>
/// A list that is kept in the save in pages, each under a key of its own, so that a save writes only the pages that have changed.
/// A page that cannot be read costs only its own items, and is never overwritten.
/// </summary>
internal sealed class SavedList<T> : IReadOnlyCollection<T>
    where T : class
{
    private readonly ModContext context;
    private readonly string prefix;
    private readonly int version, pageSize;
    private readonly List<int> numbers;
    private readonly List<(int Number, List<T> Items)> pages = [];
    private readonly HashSet<int> changed = [];

    public SavedList(ModContext context, string prefix, int version, List<int> numbers, int pageSize)
    {
        (this.context, this.prefix, this.version, this.numbers, this.pageSize) = (context, prefix, version, numbers, pageSize);
        foreach (int number in numbers)
        {
            byte[] bytes = context.Api.WorldManager.SaveGame.GetData(KeyOf(number)) ?? [];
            if (StoredData.Unpack(bytes, version, out Page? page, out string? problem))
            {
                pages.Add((number, page.Items));
                Count += page.Items.Count;
            }
            else
            {
                context.ReportUnreadable(KeyOf(number), problem);
            }
        }
    }

    public int Count { get; private set; }

    public T? Last => pages is [.., var page] ? page.Items[^1] : null;

    public void Add(T item)
    {
        if (pages.Count == 0 || pages[^1].Items.Count >= pageSize)
        {
            // The game cannot delete a key, so the numbers of dropped pages are used again.
            int number = Enumerable.Range(0, numbers.Count + 1).Except(numbers).First();
            numbers.Add(number);
            pages.Add((number, []));
        }

        pages[^1].Items.Add(item);
        changed.Add(pages[^1].Number);
        Count++;
    }

    public void AddRange(IEnumerable<T> items)
    {
        foreach (T item in items)
        {
            Add(item);
        }
    }

    /// <summary>Replaces the last item that matches, or else adds.</summary>
    public void Put(Predicate<T> match, T item)
    {
        if (Find(match) is var (page, index))
        {
            pages[page].Items[index] = item;
            changed.Add(pages[page].Number);
        }
        else
        {
            Add(item);
        }
    }

    /// <summary>Removes the last item that matches, if any does.</summary>
    public void Remove(Predicate<T> match)
    {
        if (Find(match) is var (page, index))
        {
            RemoveAt(page, index);
        }
    }

    public void RemoveFirst() => RemoveAt(0, 0);

    public void RemoveLast() => RemoveAt(pages.Count - 1, pages[^1].Items.Count - 1);

    public void Clear()
    {
        while (Count > 0)
        {
            RemoveLast();
        }
    }

    /// <summary>Says whether anything was written, in which case the owner must store the numbers of the pages.</summary>
    public bool Save()
    {
        if (changed.Count == 0)
        {
            return false;
        }

        foreach (int number in changed)
        {
            List<T>? items = pages.FindLast(page => page.Number == number).Items;
            context.Api.WorldManager.SaveGame.StoreData(
                KeyOf(number), items is null ? [] : StoredData.Pack(version, new Page { Items = items }));
        }

        changed.Clear();
        return true;
    }

    public IEnumerator<T> GetEnumerator() => pages.SelectMany(page => page.Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private (int Page, int Index)? Find(Predicate<T> match)
    {
        for (int page = pages.Count - 1; page >= 0; page--)
        {
            if (pages[page].Items.FindLastIndex(match) is >= 0 and int index)
            {
                return (page, index);
            }
        }

        return null;
    }

    private void RemoveAt(int page, int index)
    {
        (int number, List<T> items) = pages[page];
        items.RemoveAt(index);
        changed.Add(number);
        Count--;
        if (items.Count == 0)
        {
            pages.RemoveAt(page);
            numbers.Remove(number);
        }
    }

    private string KeyOf(int number) => prefix + number.ToString(CultureInfo.InvariantCulture);

    [ProtoContract]
    internal sealed class Page
    {
        [ProtoMember(1)]
        public List<T> Items { get; init; } = [];
    }
}

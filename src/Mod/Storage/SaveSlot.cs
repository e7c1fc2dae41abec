namespace GBBG.Mod.Storage;

/// <summary>
/// One piece of the mod's data in the save. Data that cannot be read stays under its key, untouched, and the slot moves on to
/// the next key, so that the mod works meanwhile and a later release or a repair still finds it.
/// </summary>
internal sealed class SaveSlot<T>
    where T : class, new()
{
    private readonly ModContext context;
    private readonly int version;

    public SaveSlot(ModContext context, string name, int version)
    {
        (this.context, this.version, Key) = (context, version, name);
        for (int attempt = 2; context.Api.WorldManager.SaveGame.GetData(Key) is { } bytes; attempt++)
        {
            if (StoredData.Unpack(bytes, version, out T? content, out string? problem))
            {
                Content = content;
                break;
            }

            context.ReportUnreadable(Key, problem);
            Key = FormattableString.Invariant($"{name}#{attempt}");
        }
    }

    public string Key { get; }

    public T Content { get; } = new();

    public void Store() => context.Api.WorldManager.SaveGame.StoreData(Key, StoredData.Pack(version, Content));

    /// <summary>A list that belongs to this data.</summary>
    /// <param name="name">Its part of the keys of its pages.</param>
    /// <param name="pages">The numbers of its pages, in <see cref="Content"/>. The list keeps them up to date.</param>
    /// <param name="pageSize">The most items on a page.</param>
    public SavedList<TItem> List<TItem>(string name, List<int> pages, int pageSize)
        where TItem : class => new(context, $"{Key}/{name}/", version, pages, pageSize);
}

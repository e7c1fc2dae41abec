using System.Globalization;
using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>What a chest may hold.</summary>
/// <param name="Stacks">The fewest and the most stacks.</param>
/// <param name="Entries">What each stack is drawn from. No entry is drawn twice.</param>
internal sealed record LootTable(int[] Stacks, LootEntry[] Entries);

/// <summary>One item, or one block, with the least and the greatest size of its stack.</summary>
internal sealed record LootEntry(int[] Count, string? Item = null, string? Block = null, int Weight = 1)
{
    public ItemStackData Stack(int size) => new(BlockCodes.Normalize(Item ?? Block!), Item is not null, size, EntityData.Empty);
}

/// <summary>
/// The tables of <c>config/loot.json</c> and of the files in <c>config/loot/</c>. Those in the <c>gbbg</c> domain replace one
/// another by name. Another pack's are known as <c>domain:name</c>, and by the bare name if that is free.
/// </summary>
internal sealed class LootTables
{
    public const string Folder = "config/loot/";

    private const int MostStacks = 64, LargestStack = 256, GreatestWeight = 10_000;
    private readonly Dictionary<string, LootTable> tables = new(StringComparer.OrdinalIgnoreCase);

    public LootTables(AssetSet assets, ICollection<Diagnostic> problems)
    {
        HashSet<string> packs = PackLayout.DomainsIn(assets);
        foreach (Asset file in assets.In("config/loot.json", "").Concat(assets.In(Folder, ".json"))
            .Where(file => packs.Contains(file.Domain)).OrderBy(file => file.Domain != "gbbg"))
        {
            if (file.ReadText(problems) is { } source)
            {
                foreach ((string name, LootTable? table) in JsonFile.Read<Dictionary<string, LootTable?>>(source, problems) ?? [])
                {
                    Add(file.Domain, name, table, source, problems);
                }
            }
        }
    }

    public IReadOnlyDictionary<string, LootTable> Tables => tables;

    /// <summary>The container with loot in some of its free slots; null if there is no such table.</summary>
    public EntityData? Fill(EntityData container, string name, Rng rng)
    {
        if (!tables.TryGetValue(name, out LootTable? table))
        {
            return null;
        }

        if (container["inventory"] is not EntityData inventory || inventory["qslots"] is not int size)
        {
            return container;
        }

        EntityData slots = inventory["slots"] as EntityData ?? EntityData.Empty;
        List<string> free = [.. Enumerable.Range(0, Math.Clamp(size, 0, MostStacks))
            .Select(slot => slot.ToString(CultureInfo.InvariantCulture)).Where(slot => slots[slot] is null)];
        List<LootEntry> left = [.. table.Entries];
        for (int stacks = rng.Between(table.Stacks[0], table.Stacks[1]); stacks > 0 && free.Count > 0 && left.Count > 0; stacks--)
        {
            int ticket = rng.Below(left.Sum(entry => entry.Weight));
            LootEntry drawn = left.First(entry => (ticket -= entry.Weight) < 0);
            string slot = rng.Pick(free);
            slots = slots.With(slot, drawn.Stack(rng.Between(drawn.Count[0], drawn.Count[1])));
            left.Remove(drawn);
            free.Remove(slot);
        }

        return container.With("inventory", inventory.With("slots", slots));
    }

    private static string? FaultOf(LootTable? table) => table switch
    {
        null => "is null",
        _ when !IsRange(table.Stacks, 0, MostStacks) =>
            FormattableString.Invariant($"needs 'stacks' as [fewest, most], from 0 to {MostStacks}"),
        _ when table.Entries.Any(entry => entry is null || (entry.Item is null) == (entry.Block is null)) =>
            "needs either 'item' or 'block' in each entry",
        _ when !table.Entries.All(entry => IsRange(entry.Count, 1, LargestStack)) =>
            FormattableString.Invariant($"needs each 'count' as [least, most], from 1 to {LargestStack}"),
        _ when table.Entries.Any(entry => entry.Weight is < 1 or > GreatestWeight) =>
            FormattableString.Invariant($"needs each 'weight' from 1 to {GreatestWeight}"),
        _ => null,
    };

    private static bool IsRange(int[] range, int least, int most) =>
        range is [int low, int high] && least <= low && low <= high && high <= most;

    private void Add(string domain, string name, LootTable? table, SourceText source, ICollection<Diagnostic> problems)
    {
        if (FaultOf(table) is { } fault)
        {
            problems.Add(Problems.BadJson(JsonFile.Find(source, name), $"the loot table '{name}' {fault}"));
            return;
        }

        tables[domain == "gbbg" ? name : $"{domain}:{name}"] = table!;
        tables.TryAdd(name, table!);
        foreach (LootEntry entry in table!.Entries)
        {
            if (entry.Item is { } item && !VanillaItems.MayExist(item))
            {
                problems.Add(Problems.UnknownItem(JsonFile.Find(source, item), item, VanillaItems.Suggest(item)));
            }
            else if (entry.Block is { } block && VanillaBlocks.All.Lacks(block))
            {
                problems.Add(Problems.UnknownPackBlock(JsonFile.Find(source, block), block, VanillaBlocks.All.Suggest(block)));
            }
        }
    }
}

using System.Globalization;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>The ways in which the game holds a thing.</summary>
[Flags]
internal enum Ways { None = 0, Block = 1, Decor = 2, Stored = 4 }

/// <summary>
/// Things that do not stand in the world as blocks of their own: <c>Set("…", as = "decor")</c> and <c>"stored"</c>.
/// </summary>
internal static class Placing
{
    /// <summary>Like <see cref="EntityData.LootField"/>, it is ours alone.</summary>
    public const string Field = "as", HoldsField = "holds";

    public const string AsDecor = "decor", AsStored = "stored", Storage = "game:groundstorage";

    private const int CellCost = 150, ShelfSlots = 8;

    /// <summary>The fields of a ground storage that holds one block.</summary>
    public static EntityData Holding(string code, EntityData storage) => storage.With("inventory",
        (storage["inventory"] as EntityData ?? EntityData.Empty)
            .With("slots", EntityData.Empty.With("0", new ItemStackData(code, IsItem: false, 1, EntityData.Empty))));

    /// <summary>
    /// Fills a container's slots in order. A thing is a code, perhaps after a count and the word "item" or "block", as in
    /// "4 item firewood"; an empty text leaves its slot free. Without the word it is a block unless the game has no such block.
    /// </summary>
    public static BlockState Stock(BlockState container, string[] things)
    {
        // A shelf needs no entity until it holds something.
        container = Containers.IsContainer(container) ? container : Containers.WithSlots(container, ShelfSlots);
        return Containers.Change(Containers.Holding(container, things.Select(StackOf)), stack => stack.Size > 0 ? stack : null);
    }

    /// <summary>What a ground storage holds; nothing for any other block.</summary>
    public static IEnumerable<ItemStackData> StoredIn(BlockState state) =>
        state.Code == Storage ? Containers.StacksIn(state) : [];

    /// <summary>
    /// Until now decor has had a cell of its own, so that guards and decay could treat it like any block. It moves to the face
    /// of the block that it lies on or hangs from. Where the building has no such block it is left out.
    /// </summary>
    public static Structure AttachDecor(Structure structure, BlockCatalog catalog, Effort? effort)
    {
        if (!structure.Palette.Any(IsLoose))
        {
            return structure;
        }

        bool[] loose = [.. structure.Palette.Select(IsLoose)];
        var grid = new BlockWindow(structure, structure.BoundsOf(loose).Grow(Int3.One), effort);
        OrderedDictionary<Int3, BlockState> holders = [];
        foreach (Int3 position in structure.CellsPaintedWith(loose, effort, CellCost, "attaching its decor"))
        {
            if (grid[position] is not { } decor || !IsLoose(decor))
            {
                continue;
            }

            BlockTraits traits = catalog.Traits(decor);
            Direction side = traits.Support ?? (traits.Form == BlockForm.Panel ? traits.Facing : Direction.Down);
            Int3 place = position + side.Step();
            if ((holders.GetValueOrDefault(place) ?? grid[place]) is { } holder && !IsLoose(holder)
                && catalog.Traits(holder).SolidSides.Has(side.Opposite()))
            {
                IEnumerable<Decor> others = holder.Decor?.Items.Where(old => old.Face != side.Opposite()) ?? [];
                holders[place] = holder with { Decor = new DecorSet(others.Append(new Decor(side.Opposite(), decor.Code))) };
            }
        }

        BlockState[] palette = [.. structure.Palette.Select(state => IsLoose(state) ? BlockState.Air : state)];
        return new Structure(palette, structure.Span.ToArray(), structure.Bounds)
            .With([.. holders.Select(holder => (holder.Key, holder.Value))]);
    }

    private static ItemStackData StackOf(string thing)
    {
        string[] words = thing.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string code = BlockCodes.Normalize(words.LastOrDefault() ?? "air");
        int count = words.Length == 0 ? 0 : words.Length > 1
            && int.TryParse(words[0], CultureInfo.InvariantCulture, out int given)
            ? given
            : 1;
        bool isItem = words.Contains("item")
            || (!words.Contains("block") && VanillaBlocks.All.Lacks(code) && VanillaItems.MayExist(code));
        return new ItemStackData(code, isItem, count, EntityData.Empty);
    }

    private static bool IsLoose(BlockState state) => state.Entity?[Field] is AsDecor;
}

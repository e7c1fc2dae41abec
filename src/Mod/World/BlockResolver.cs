using System.Collections.Concurrent;
using GBBG.Core.Blocks;
using GBBG.Core.Schematics;
using Vintagestory.API.Common;

namespace GBBG.Mod.World;

/// <summary>A block of the running game, with what a writer must know about it.</summary>
internal sealed class GameBlock(Block block)
{
    public Block Block { get; } = block;

    public int Id { get; } = block.Id;

    public string Code { get; } = CodeOf(block);

    /// <summary>It belongs in the fluid layer.</summary>
    public bool IsFluid { get; } = block.ForFluidsLayer;

    public bool EmitsLight { get; } = block.LightHsv[2] > 0;

    public bool StopsRain { get; } = block.Id != 0 && !block.RainPermeable;

    public bool HasEntity { get; } = block.EntityClass is not null;

    /// <summary>An id that no mod has claimed has a block without a code.</summary>
    public static string CodeOf(Block block) => block.Code?.Uri() ?? "game:unknown";
}

/// <summary>Looks each code up once. A block that this game lacks gets a stand-in, so that the building is still whole.</summary>
internal sealed class BlockResolver(ModContext context)
{
    public const string LocalGround = SchematicFile.LocalGround;

    private const string PlainWall = "game:cobblestone-granite", PlainGround = "game:soil-medium-normal";
    private readonly ConcurrentDictionary<string, GameBlock> resolved = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Item?> items = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, string?> unresolved = new(StringComparer.Ordinal);

    /// <summary>The codes that were not found so far, each with its stand-in, or with null if it is left out.</summary>
    public IReadOnlyList<KeyValuePair<string, string?>> Unresolved =>
        [.. unresolved.ToArray().OrderBy(pair => pair.Key, StringComparer.Ordinal)];

    /// <summary>How many codes have been looked up.</summary>
    public int Count => resolved.Count;

    public GameBlock Resolve(string code) => resolved.TryGetValue(code, out GameBlock? known)
        ? known
        : resolved.GetOrAdd(code, new GameBlock(Exact(code == LocalGround ? PlainGround : code) ?? StandInFor(code)));

    /// <summary>For a block in a stack, as decor or as a chiselled material, where nothing can stand in.</summary>
    public Block? Find(string code) => Exact(code) ?? LeaveOut<Block>(code);

    public Item? FindItem(string code) => items.GetOrAdd(code, static (key, self) => self.LookUpItem(key), this);

    private Item? LookUpItem(string code) =>
        context.Api.World.GetItem(new AssetLocation(code)) is { IsMissing: false } item ? item : LeaveOut<Item>(code);

    // A block of a mod that was removed keeps its id and its code, and shows as a question mark.
    private Block? Exact(string code) =>
        context.Api.World.GetBlock(new AssetLocation(code)) is { IsMissing: false } block ? block : null;

    private T? LeaveOut<T>(string code)
        where T : class
    {
        unresolved.TryAdd(code, null);
        context.Log.WarningOnce("missing " + code, $"{code} does not exist in this game, and is left out.");
        return null;
    }

    private Block StandInFor(string code)
    {
        BlockTraits traits = TraitsOf(code);
        Block standIn = NearestSibling(code, traits) ?? (traits.Seals && !traits.Passable ? Exact(PlainWall) : null)
            ?? context.Api.World.GetBlock(0);
        string name = GameBlock.CodeOf(standIn);
        unresolved[code] = name;
        context.Log.WarningOnce("block " + code, $"The block {code} does not exist in this game; {name} stands in for it.");
        return standIn;
    }

    // Of the same family and the same shape, the one that shares most words: another wood, another stone, an older name.
    private Block? NearestSibling(string code, BlockTraits traits)
    {
        string[] words = code.Split('-');
        return context.Api.World.Blocks
            .Where(block => block is { Code: not null, IsMissing: false })
            .Select(block => (Block: block, Code: block.Code.Uri()))
            .Where(other => other.Code.StartsWith(words[0] + "-", StringComparison.Ordinal))
            .OrderByDescending(other => TraitsOf(other.Code) is var its && (its.Form, its.Facing) == (traits.Form, traits.Facing))
            .ThenByDescending(other => other.Code.Split('-').Intersect(words).Count())
            .ThenBy(other => other.Code, StringComparer.Ordinal)
            .FirstOrDefault().Block;
    }

    private BlockTraits TraitsOf(string code) => context.Library.Catalog.Traits(new BlockState(code));
}

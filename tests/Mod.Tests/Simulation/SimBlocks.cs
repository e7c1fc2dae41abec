using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>
/// The block and item registry. With the reference data beside the checkout, a vanilla block exists only if that lists it;
/// without, every code of the game's domain does. Ids are handed out as codes are met, and hold for all servers of a test run.
/// </summary>
internal sealed partial class SimBlocks(HashSet<string> missing)
{
    private static readonly HashSet<string> Vanilla = ReadVanillaCodes();
    private static readonly ConcurrentDictionary<string, Block> ByCode = new();
    private static readonly ConcurrentDictionary<string, Item> ItemsByCode = new();
    private static readonly Block[] ById = new Block[1 << 16];
    private static readonly Lock Registering = new();

    static SimBlocks()
    {
        Register("game:air");

        // A save keeps its ids, and the first release's undo history names the items in its chests by them.
        Array.ForEach(File.ReadAllLines(Repo.PathOf("tests/released/1/items.txt")), code => RegisterItem(code));
    }

    public IEnumerable<Block> All => ById.Take(ByCode.Count).Where(block => !missing.Contains(block.Code.Uri()));

    public Block this[int id] => ById[id] ?? throw new GameRuleException($"No block has the id {id}.");

    /// <summary>Adds the code if it is new, as another mod would.</summary>
    public static Block Register(string code)
    {
        if (ByCode.TryGetValue(code, out Block known))
        {
            return known;
        }

        lock (Registering)
        {
            return ByCode.GetOrAdd(code, _ => ById[ByCode.Count] = Describe(new AssetLocation(code), ByCode.Count));
        }
    }

    public static int IdOf(string code) => Register(new AssetLocation(code).Uri()).Id;

    public static string CodeOf(int id) => ById[id].Code.Uri();

    public static string FindCode(int id) => ById.ElementAtOrDefault(id)?.Code.Uri();

    public static string ItemCodeOf(int id) => ItemsByCode.SingleOrDefault(item => item.Value.Id == id).Key;

    public Block Find(string code) => missing.Contains(code) ? null
        : (Vanilla?.Contains(code) ?? code.StartsWith("game:", StringComparison.Ordinal)) ? Register(code)
        : ByCode.GetValueOrDefault(code);

    public Item FindItem(string code) =>
        missing.Contains(code) || !code.StartsWith("game:", StringComparison.Ordinal) ? null : RegisterItem(code);

    private static Item RegisterItem(string code)
    {
        lock (Registering)
        {
            return ItemsByCode.GetOrAdd(code,
                _ => new Item { Code = new AssetLocation(code), ItemId = ItemsByCode.Count + 1, MaxStackSize = 64 });
        }
    }

    private static Block Describe(AssetLocation code, int id)
    {
        Block block = Fluids().IsMatch(code.Path) ? new FluidBlock() : new SimBlock();
        block.Code = code;
        block.BlockId = id;
        block.MaxStackSize = 64;
        block.EntityClass = WithEntity().Match(code.Path) is { Success: true } kind ? kind.Groups[1].Value : null;
        block.LightHsv = new ThreeBytes(new byte[] { 0, 0, (byte)(Lights().IsMatch(code.Path) ? 18 : 0) });
        block.RainPermeable = RainPermeable().IsMatch(code.Path);
        block.BlockMaterial = code.Path.Split('-')[0] switch
        {
            "air" => EnumBlockMaterial.Air,
            "soil" or "forestfloor" or "packeddirt" or "farmland" => EnumBlockMaterial.Soil,
            "gravel" => EnumBlockMaterial.Gravel,
            "sand" => EnumBlockMaterial.Sand,
            "rock" or "cobblestone" or "stonebricks" => EnumBlockMaterial.Stone,
            "log" or "planks" => EnumBlockMaterial.Wood,
            "leaves" or "leavesbranchy" => EnumBlockMaterial.Leaves,
            "tallgrass" or "flower" or "crop" => EnumBlockMaterial.Plant,
            "snowlayer" => EnumBlockMaterial.Snow,
            _ => EnumBlockMaterial.Other,
        };
        return block;
    }

    private static HashSet<string> ReadVanillaCodes()
    {
        string path = Path.Combine(Repo.Root, "..", "shared", "blocks", "codes.tsv");

        // The list lacks these, which the game's own block types have.
        IEnumerable<string> vouched = "empty filled".Split(' ')
            .SelectMany(_ => "north east south west".Split(' '), (state, side) => $"game:torchholder-ruined-{state}-{side}")
            .Append("game:henbox");
        return File.Exists(path) ? [.. File.ReadLines(path).Skip(1).Select(line => line.Split('\t')[0]), .. vouched] : null;
    }

    [GeneratedRegex("^(water|saltwater|boilingwater|lava)-|^lakeice$")]
    private static partial Regex Fluids();

    [GeneratedRegex(
        "^(door|bed(?=.*-head-)|chest|lantern|torch|firepit|farmland|trapdoor|microblock|chiseledblock|crate|barrel|storagevessel"
        + "|supportbeam|supportrope|shelf|bookshelf|toolrack|anvil|forge|quern|sign|signpost|groundstorage|clutter"
        + "|henbox|ingotmold|clayoven|trunk|displaycase|stationarybasket|torchholder|flowerpot|planter)(-|$)")]
    private static partial Regex WithEntity();

    [GeneratedRegex(
        "^(lantern|paperlantern|oillamp|chandelier|candle|bunchocandles|torch-.*-lit-|torchholder-.*-filled|firepit-lit|lava)")]
    private static partial Regex Lights();

    [GeneratedRegex("^(air$|tallgrass|flower-|crop-|leaves|woodenfence|ladder|torch-|lantern)")]
    private static partial Regex RainPermeable();

    private sealed class FluidBlock : SimBlock
    {
        public override bool ForFluidsLayer => true;
    }
}

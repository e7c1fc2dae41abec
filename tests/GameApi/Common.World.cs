namespace Vintagestory.API.Common;

public partial interface IWorldAccessor
{
    ITreeAttribute Config { get; }

    EntityPos DefaultSpawnPosition { get; }

    ILandClaimAPI Claims { get; }

    int SeaLevel { get; }

    int Seed { get; }

    IBlockAccessor BlockAccessor { get; }

    IGameCalendar Calendar { get; }

    IClassRegistryAPI ClassRegistry { get; }

    IList<Block> Blocks { get; }

    IPlayer[] AllOnlinePlayers { get; }

    EntityProperties GetEntityType(AssetLocation entityCode);

    void SpawnEntity(Entity entity);

    Block GetBlock(int blockId);

    Block GetBlock(AssetLocation blockCode);

    Item GetItem(int itemId);

    Item GetItem(AssetLocation itemCode);

    IPlayer PlayerByUid(string playerUid);

    IBulkBlockAccessor GetBlockAccessorBulkUpdate(bool synchronize, bool relight, bool debug = false);

    void HighlightBlocks(IPlayer player, int highlightSlotId, List<BlockPos> blocks, List<int> colors,
        EnumHighlightBlocksMode mode = EnumHighlightBlocksMode.Absolute, EnumHighlightShape shape = EnumHighlightShape.Arbitrary,
        float scale = 1);
}

public enum EnumHighlightShape { Arbitrary = 0 }

public partial interface IGameCalendar
{
    double TotalHours { get; }

    float HoursPerDay { get; }

    EnumSeason GetSeason(BlockPos pos);
}

public partial interface IBlockAccessor
{
    IWorldChunk GetChunkAtBlockPos(BlockPos pos);

    Block GetBlock(BlockPos pos, int layer);

    void SetBlock(int blockId, BlockPos pos);

    void SetBlock(int blockId, BlockPos pos, int layer);

    List<BlockUpdate> Commit();

    void Rollback();

    BlockEntity GetBlockEntity(BlockPos position);

    void SpawnBlockEntity(string classname, BlockPos position, ItemStack byItemStack = null);

    void RemoveBlockEntity(BlockPos position);

    Dictionary<int, Block> GetSubDecors(BlockPos position);

    bool SetDecor(Block block, BlockPos position, int decorIndex);

    int GetRainMapHeightAt(int posX, int posZ);

    ClimateCondition GetClimateAt(BlockPos pos, EnumGetClimateMode mode = EnumGetClimateMode.NowValues, double totalDays = 0);
}

public partial interface IBulkBlockAccessor : IBlockAccessor;

public enum EnumSeason { Spring = 0, Summer = 1, Fall = 2, Winter = 3 }

public partial interface IWorldChunk
{
    byte[] GetModdata(string key);

    void SetModdata(string key, byte[] data);

    void RemoveModdata(string key);
}

public partial class BlockUpdate;

public partial class BlockLayersAccess
{
    public const int Solid = 1;
    public const int Fluid = 2;
}

public enum EnumGetClimateMode { WorldGenValues = 0, NowValues = 1 }

public partial class ClimateCondition
{
    public float Temperature;
    public float Rainfall;
}

public abstract partial class RegistryObject
{
    public AssetLocation Code;
}

public abstract partial class CollectibleObject : RegistryObject
{
    public int MaxStackSize = 64;
    public ThreeBytes LightHsv;

    public abstract int Id { get; }

    public bool IsMissing { get; set; }
}

public partial class Item : CollectibleObject
{
    public int ItemId;

    public override int Id => ItemId;
}

public partial class Block : CollectibleObject
{
    public int BlockId;
    public bool RainPermeable;
    public string EntityClass;
    public Cuboidf[] CollisionBoxes = [new()];
    public EnumBlockMaterial BlockMaterial = EnumBlockMaterial.Stone;

    public override int Id => BlockId;

    public virtual bool ForFluidsLayer => false;

    public virtual AssetLocation GetRotatedBlockCode(int angle) => Code;
}

public enum EnumBlockMaterial
{
    Air = 0,
    Soil = 1,
    Gravel = 2,
    Sand = 3,
    Wood = 4,
    Leaves = 5,
    Stone = 6,
    Ore = 7,
    Snow = 9,
    Plant = 13,
    Other = 21,
}

public partial class ItemStack;

public partial interface IClassRegistryAPI
{
    BlockEntity CreateBlockEntity(string blockEntityClass);

    Entity CreateEntity(EntityProperties entityType);
}

public partial interface IRotatable
{
    void OnTransformed(IWorldAccessor worldAccessor, ITreeAttribute tree, int degreeRotation,
        Dictionary<int, AssetLocation> oldBlockIdMapping, Dictionary<int, AssetLocation> oldItemIdMapping, EnumAxis? flipAxis);
}

public abstract partial class BlockEntityBehavior(BlockEntity blockentity)
{
    public BlockEntity Blockentity = blockentity;
    public JsonObject properties;

    public virtual void Initialize(ICoreAPI api, JsonObject properties)
    {
    }
}

public abstract partial class BlockEntity
{
    public BlockPos Pos;
    public List<BlockEntityBehavior> Behaviors = [];

    public Block Block { get; set; }

    public virtual void CreateBehaviors(Block block, IWorldAccessor worldForResolve) => Block = block;

    public virtual void ToTreeAttributes(ITreeAttribute tree)
    {
    }

    public virtual void FromTreeAttributes(ITreeAttribute tree, IWorldAccessor worldAccessForResolve)
    {
    }

    public virtual void OnStoreCollectibleMappings(
        Dictionary<int, AssetLocation> blockIdMapping, Dictionary<int, AssetLocation> itemIdMapping)
    {
    }

    public virtual void OnLoadCollectibleMappings(
        IWorldAccessor worldForNewMappings, Dictionary<int, AssetLocation> oldBlockIdMapping,
        Dictionary<int, AssetLocation> oldItemIdMapping, int schematicSeed, bool resolveImports)
    {
    }

    public virtual void OnPlacementBySchematic(ICoreServerAPI api, IBlockAccessor blockAccessor, BlockPos pos,
        Dictionary<int, Dictionary<int, int>> replaceBlocks, int centerrockblockid, Block layerBlock, bool resolveImports)
    {
    }

    public virtual void HistoryStateRestore()
    {
    }

    public virtual void MarkDirty(bool redrawOnClient = false, IPlayer skipPlayer = null)
    {
    }
}

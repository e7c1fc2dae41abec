using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>
/// A block entity of any class. It keeps whatever tree it is given, and is as particular about it as the game's are.
/// </summary>
internal class SimBlockEntity(SimServer server) : BlockEntity
{
    /// <summary>Its fields, with codes in place of ids.</summary>
    public EntityData Data { get; set; } = EntityData.Empty;

    /// <summary>The last of the game's steps for a schematic's entity has been taken.</summary>
    public bool WasPlaced { get; private set; }

    /// <summary>The last tree that it read, whole; null if it never read one.</summary>
    public EntityData Read { get; private set; }

    /// <summary>What it was told that the ground is made of.</summary>
    public Block LayerBlock { get; private set; }

    /// <summary>Players have been sent its present state.</summary>
    public bool IsSent { get; private set; }

    public override void CreateBehaviors(Block block, IWorldAccessor worldForResolve) => Block = block;

    public override void OnStoreCollectibleMappings(
        Dictionary<int, AssetLocation> blockIdMapping, Dictionary<int, AssetLocation> itemIdMapping)
    {
    }

    public override void ToTreeAttributes(ITreeAttribute tree) => ((TreeAttribute)tree).FromBytes(
        EntityTree.ToBytes(Data, Pos.ToInt3(), code => SimBlocks.IdOf(code), code => server.Registry.FindItem(code)?.Id));

    public override void FromTreeAttributes(ITreeAttribute tree, IWorldAccessor worldAccessForResolve)
    {
        if (server.EntitiesIgnoreTrees)
        {
            return;
        }

        byte[] bytes = ((TreeAttribute)tree).ToBytes();
        EntityData all = TreeReader.Read(bytes, SimBlocks.FindCode, SimBlocks.ItemCodeOf);
        if (new Int3(all["posx"] as int? ?? 0, all["posy"] as int? ?? 0, all["posz"] as int? ?? 0) != Pos.ToInt3())
        {
            throw server.Breach($"The entity at {Pos.ToInt3()} was given a tree that puts it elsewhere.");
        }

        Read = all;
        (Data, IsSent) = (EntityTree.FromBytes(bytes, SimBlocks.FindCode, SimBlocks.ItemCodeOf), false);
        Data = server.World.AfterEntityRead?.Invoke(Block, Data) ?? Data;
        if (Block.EntityClass == "chest" && !Data.Fields.IsEmpty && Data["forBlockCode"] is null && Data["inventory"] is null)
        {
            throw server.Breach($"The chest at {Pos.ToInt3()} was given neither its block nor an inventory.");
        }
    }

    public override void OnLoadCollectibleMappings(IWorldAccessor worldForNewMappings,
        Dictionary<int, AssetLocation> oldBlockIdMapping,
        Dictionary<int, AssetLocation> oldItemIdMapping, int schematicSeed, bool resolveImports)
    {
        foreach (ItemStackData stack in Data.Fields.IsEmpty ? [] : StacksIn(Data))
        {
            if (!(stack.IsItem ? oldItemIdMapping : oldBlockIdMapping).Values.Any(code => code.Uri() == stack.Code))
            {
                throw server.Breach(
                    $"The game would delete {stack.Code} at {Pos.ToInt3()}, because its id is not in the mapping.");
            }
        }
    }

    public override void OnPlacementBySchematic(ICoreServerAPI api, IBlockAccessor blockAccessor, BlockPos pos,
        Dictionary<int, Dictionary<int, int>> replaceBlocks, int centerrockblockid, Block layerBlock, bool resolveImports) =>
            (WasPlaced, LayerBlock) = (true, layerBlock);

    public override void HistoryStateRestore()
    {
    }

    public override void MarkDirty(bool redrawOnClient = false, IPlayer skipPlayer = null)
    {
        server.RequireMainThread("Sending a block entity");
        IsSent = true;
    }

    public static IEnumerable<ItemStackData> StacksIn(EntityData data) => data.Fields.Values.SelectMany(value => value switch
    {
        ItemStackData { Code: not null } stack => [stack],
        EntityData tree => StacksIn(tree),
        _ => [],
    });
}

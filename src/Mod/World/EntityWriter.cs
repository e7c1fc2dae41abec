using System.Runtime.CompilerServices;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.World;

/// <summary>Gives a placed block its block entity and its decor, by the steps that the game takes for a schematic.</summary>
internal sealed class EntityWriter(ModContext context)
{
    private const double HoursToNextCropStage = 24;
    private const int DeepestGround = 16;

    private readonly IWorldAccessor world = context.Api.World;

    // A field has hundreds of entities that differ only in their position.
    private readonly ConditionalWeakTable<EntityData, PreparedTree> prepared = [];

    // Read at first use, since the save may not be loaded when the mod starts.
    private ulong LootSeed => field != 0 ? field : field = Rng.Mix((ulong)world.Seed, "loot");

    /// <summary>World generation spawns no entity with a block, and the running game does.</summary>
    public static BlockEntity? EntityAt(IBlockAccessor blocks, Int3 position, Block block)
    {
        if (block.EntityClass is null)
        {
            return null;
        }

        BlockPos pos = position.ToBlockPos();
        if (blocks.GetBlockEntity(pos) is { } spawned)
        {
            return spawned;
        }

        blocks.SpawnBlockEntity(block.EntityClass, pos);
        return blocks.GetBlockEntity(pos);
    }

    public bool IsNeededFor(BlockState state) => state.Decor is not null || context.Blocks.Resolve(state.Code).HasEntity;

    /// <summary>Call it when the blocks around are in place. It serves world generation and the running game alike.</summary>
    public void Write(IBlockAccessor blocks, Int3 position, BlockState state)
    {
        WriteDecor(blocks, position, state.Decor);
        GameBlock block = context.Blocks.Resolve(state.Code);
        if (EntityAt(blocks, position, block.Block) is not { } entity)
        {
            return;
        }

        if (state.Entity is null)
        {
            // Some entities, an ingot mould's for one, complete themselves only as they read a tree. An empty tree would wipe
            // their defaults, so they get their own.
            entity.FromTreeAttributes(EntityTrees.TreeOf(EntityTrees.BytesOf(entity)), world);
        }
        else
        {
            ulong seed = Rng.Mix(Rng.Mix(Rng.Mix(LootSeed, position.X), position.Y), position.Z);
            PreparedTree tree = Prepare(state.Entity, block, seed);
            entity.FromTreeAttributes(EntityTrees.TreeOf(tree.At(position)), world);
            entity.OnLoadCollectibleMappings(world, tree.BlockCodes, tree.ItemCodes, (int)(seed >> 33), resolveImports: true);
        }

        entity.OnPlacementBySchematic(
            context.Api, blocks, position.ToBlockPos(), null, 0, LayerBlockFor(blocks, position, state), resolveImports: true);
        if (blocks is not IWorldGenBlockAccessor)
        {
            entity.MarkDirty(redrawOnClient: true);
        }
    }

    public void WriteDecor(IBlockAccessor blocks, Int3 position, DecorSet? decor)
    {
        foreach (Decor item in decor?.Items ?? [])
        {
            // No decor is better than a stand-in, which could be a whole block.
            if (context.Blocks.Find(item.Code) is { } block)
            {
                blocks.SetDecor(block, position.ToBlockPos(), item.Place);
            }
        }
    }

    // The game deletes every stack whose id is not in these tables, even when the ids are already its own.
    private static int? Note(CollectibleObject? thing, Dictionary<int, AssetLocation> codes)
    {
        if (thing is not null)
        {
            codes[thing.Id] = thing.Code;
        }

        return thing?.Id;
    }

    // Chiselled soil is saved as a marker for the local ground, and the game deletes its voxels unless it is told what that is.
    // Only the column below is looked at, since a neighbour may not have been written yet.
    private Block? LayerBlockFor(IBlockAccessor blocks, Int3 position, BlockState state) =>
        state.Entity?[Chiselled.Materials] is BlockCodeList materials && materials.Codes.Contains(BlockResolver.LocalGround)
            ? Enumerable.Range(1, Math.Min(position.Y, DeepestGround))
                .Select(depth => blocks.GetBlock((position - new Int3(0, depth, 0)).ToBlockPos(), BlockLayersAccess.Solid))
                .FirstOrDefault(below => below is
                {
                    BlockMaterial: EnumBlockMaterial.Soil or EnumBlockMaterial.Sand or EnumBlockMaterial.Gravel,
                    EntityClass: null,
                })
                ?? context.Blocks.Resolve(BlockResolver.LocalGround).Block
            : null;

    // A prefab made for the game's own ruins holds its loot as these items, which turn into something when they are placed.
    private Item? ItemOf(string code) =>
        !context.Config.Loot && code.Contains(":stackrandomizer-", StringComparison.Ordinal)
            ? null
            : context.Blocks.FindItem(code);

    private PreparedTree Prepare(EntityData entity, GameBlock block, ulong seed)
    {
        double? now = entity["originalFertilityN"] is null ? null : world.Calendar?.TotalHours ?? 0;
        var key = new PreparedTree.Basis(block, context.Config.Loot, now);
        if (prepared.TryGetValue(entity, out PreparedTree? known) && known.Key == key)
        {
            return known;
        }

        Dictionary<int, AssetLocation> blockCodes = new() { [0] = new AssetLocation(BlockState.AirCode) }, itemCodes = [];
        byte[] fields = TreeWriter.Write(
            Complete(entity, block, seed, now).Without(EntityData.LootField),
            code => Note(context.Blocks.Find(code), blockCodes), code => Note(ItemOf(code), itemCodes));
        var tree = new PreparedTree(key, fields, blockCodes, itemCodes);
        if (entity[EntityData.LootField] is null)
        {
            prepared.AddOrUpdate(entity, tree);
        }

        return tree;
    }

    private EntityData Complete(EntityData entity, GameBlock block, ulong seed, double? farmlandHours)
    {
        // The game's own trees all name their block, and a crate cannot do without.
        entity = entity.With("blockCode", block.Code);
        if (entity["forBlockCode"] is not null)
        {
            entity = entity.With("forBlockCode", block.Code);
        }

        if (farmlandHours is { } now)
        {
            // Farmland catches up on all the time since these hours, which without them is the whole age of the world.
            entity = entity.With("totalHoursFertilityCheck", now).With("totalHoursForNextStage", now + HoursToNextCropStage)
                .With("lastWaterSearchedTotalHours", now)
                .With("lastMoistureLevelUpdateTotalDays", now / (world.Calendar?.HoursPerDay ?? 24));
        }

        if (entity[EntityData.LootField] is not string table || !context.Config.Loot)
        {
            return entity;
        }

        EntityData? filled = context.Library.Loot.Fill(entity, table, new Rng(seed));
        if (filled is null)
        {
            context.Log.WarningOnce("loot " + table, $"There is no loot table called '{table}', so its chests stay empty.");
        }

        return filled ?? entity;
    }
}

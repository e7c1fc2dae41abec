using System.Collections;
using System.Globalization;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;

namespace GBBG.Mod.Diagnosis;

/// <summary>
/// Looks at each kind of block entity of a sample that stands: that it is there, has kept its data, loads again from what it
/// saves, and turns as we turn it.
/// </summary>
internal sealed class EntityProbe(ModContext context, Findings findings)
{
    // A quarter turn clockwise, which the game calls 90 degrees.
    private static readonly Orientation Quarter = Orientation.Facing(Direction.West);

    // The game is free to change these at once, or does not save them.
    private static readonly string[] Fleeting = [EntityData.LootField, "moistureLevel", "lastWaterDistance", "forBlockCode"];

    private readonly IWorldAccessor world = context.Api.World;
    private readonly HashSet<BlockState> seen = [];

    public int Examined { get; private set; }

    public void Examine(Int3 position, BlockState planned)
    {
        GameBlock block = context.Blocks.Resolve(planned.Code);
        if ((!block.HasEntity && planned.Entity is null && planned.Decor is null) || !seen.Add(planned))
        {
            return;
        }

        Examined++;
        try
        {
            ExamineDecor(position, planned);
            if (world.BlockAccessor.GetBlockEntity(position.ToBlockPos()) is { } entity)
            {
                ExamineEntity(entity, block.Block, planned);
            }
            else if (block.HasEntity || planned.Entity?.Without(EntityData.LootField).Fields.IsEmpty == false)
            {
                Fault(planned.Code, "deep-entity-missing");
            }
        }
        catch (Exception error)
        {
            Fault(planned.Code, "deep-entity-throws", error.GetBaseException().Message);
            findings.Note("text", error.ToString());
        }
    }

    // Angles a whole turn apart are the same, and a tree may have gained fields. A field that is left out reads as zero.
    private static bool Holds(object? found, object? wanted) => (found, wanted) switch
    {
        (float one, float other) => Math.Abs(Math.IEEERemainder(one - other, Math.Tau)) < 0.01,
        (null, float) => Holds(0f, wanted),
        (float, null) => Holds(found, 0f),
        (null, 0 or false) or (0 or false, null) => true,
        (EntityData tree, EntityData part) => part.Fields.All(field => Holds(tree[field.Key], field.Value)),
        (ItemStackData stack, ItemStackData other) => stack.Code == other.Code,
        _ => StructuralComparisons.StructuralEqualityComparer.Equals(found, wanted),
    };

    private static string Show(object? value) => Convert.ToString(value ?? "nothing", CultureInfo.InvariantCulture) ?? "";

    private void ExamineDecor(Int3 position, BlockState planned)
    {
        Dictionary<int, Block>? found = world.BlockAccessor.GetSubDecors(position.ToBlockPos());
        foreach (Decor decor in planned.Decor?.Items ?? [])
        {
            if (found?.GetValueOrDefault(decor.Place) is null)
            {
                Fault(decor.Code, "deep-decor-missing");
            }
        }
    }

    private void ExamineEntity(BlockEntity entity, Block block, BlockState planned)
    {
        byte[] bytes = EntityTrees.BytesOf(entity);
        EntityData saved = EntityTrees.Export(bytes, world);
        foreach ((string key, object wanted) in (planned.Entity ?? EntityData.Empty).Fields)
        {
            if (!Fleeting.Contains(key) && !Holds(saved[key], wanted))
            {
                Fault(planned.Code, "deep-entity-differs", key, Show(wanted), Show(saved[key]));
            }
        }

        // As when its chunk loads, and as in world generation: before it has been initialised.
        BlockEntity twin = world.ClassRegistry.CreateBlockEntity(block.EntityClass);
        twin.Pos = entity.Pos;
        twin.CreateBehaviors(block, world);
        twin.FromTreeAttributes(EntityTrees.TreeOf(bytes), world);
        if (twin is IRotatable rotatable)
        {
            TreeAttribute tree = EntityTrees.TreeOf(bytes);
            Dictionary<int, AssetLocation> blocks = [], items = [];
            entity.OnStoreCollectibleMappings(blocks, items);
            rotatable.OnTransformed(world, tree, 90, blocks, items, flipAxis: null);
            CompareTurns(planned with { Entity = saved }, EntityTrees.Export(tree.ToBytes(), world));
        }

        findings.Note("deep-entity", planned.Code, string.Join(' ', saved.Fields.Keys));
    }

    private void CompareTurns(BlockState before, EntityData theirs)
    {
        EntityData ours = context.Library.Catalog.Orient(before, Quarter).Entity!;
        foreach (string key in ours.Fields.Keys.Union(theirs.Fields.Keys).Except(Fleeting))
        {
            (object? one, object? other) = (ours[key], theirs[key]);
            if (!(one is int a && other is int b && key == "rotDeg" ? (a - b) % 360 == 0 : Holds(one, other)))
            {
                Fault(before.Code, "deep-entity-turns", key, Show(one), Show(other));
            }
        }
    }

    private void Fault(string code, string key, params object[] args) =>
        findings.Fault($"{Usage.FamilyOf(code)} {args.FirstOrDefault()}", key, [code, .. args]);
}

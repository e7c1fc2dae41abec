using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Life;

/// <summary>Brings creatures into the running world and takes them out again. It is for the main thread.</summary>
internal sealed class Spawner
{
    /// <summary>
    /// In an entity's attributes: the settlement or build that it belongs to, and which of its creatures it is.
    /// </summary>
    public const string BroodKey = "gbbg:brood", BirthplaceKey = "gbbg:birthplace";

    public const string GenerationKey = "generation";

    private const string LitterKey = "gbbg:litter";

    private readonly ModContext context;
    private readonly Litters litters;

    public Spawner(ModContext context)
    {
        (this.context, litters) = (context, new Litters(context));
        context.Api.Event.OnEntityLoaded += Loads;
    }

    private IEnumerable<Entity> Loaded => context.Api.World.LoadedEntities.Values;

    public List<Entity> Of(string brood) => [.. Loaded.Where(entity => entity.Attributes.GetString(BroodKey) == brood)];

    /// <summary>One that fails costs only itself, and one that is still about, as after <c>/wgen regen</c>, is left.</summary>
    public void Spawn(string brood, IEnumerable<Creature> creatures)
    {
        HashSet<string> living =
            [.. Of(brood).Where(entity => !IsTakenBack(entity)).Select(entity => entity.Attributes.GetString(BirthplaceKey))];
        foreach (Creature creature in creatures.Where(creature => !living.Contains(BirthplaceOf(creature))))
        {
            context.Guard($"Spawning {creature.Code} at {creature.At}", () => Spawn(brood, creature));
        }
    }

    /// <summary>Removes those in loaded chunks now, and the others when theirs load.</summary>
    public void TakeBack(string brood)
    {
        litters.End(brood);
        Of(brood).ForEach(Despawn);
    }

    public void Despawn(Entity entity) =>
        context.Api.World.DespawnEntity(entity, new EntityDespawnData { Reason = EnumDespawnReason.Removed });

    /// <summary>The living creatures in a box, players apart.</summary>
    public List<Creature> In(Box box) =>
    [
        .. from entity in Loaded
           where entity is EntityAgent { Alive: true, Code: not null } and not EntityPlayer
           let pose = entity.Pose()
           let creature = new Creature(
               entity.Code.Uri(), Creature.CellOf(pose.X, pose.Y, pose.Z),
               Creature.FacingOf(pose.Yaw), entity.WatchedAttributes.TryGetInt(GenerationKey) is { } generation
                   ? Math.Clamp(generation, 0, Creature.LastGeneration)
                   : null)
           where box.Contains(creature.At)
           orderby creature.At.Y, creature.At.Z, creature.At.X
           select creature,
    ];

    private static string BirthplaceOf(Creature creature) => FormattableString.Invariant($"{creature.Code} {creature.At}");

    private bool IsTakenBack(Entity entity) => entity.Attributes.GetString(BroodKey) is { } brood
        && (entity.Attributes.TryGetInt(LitterKey) ?? 0) < litters.Of(brood);

    // The game is still adding the chunk's entities, so one is removed only in the next tick.
    private void Loads(Entity entity)
    {
        if (entity.Attributes?.GetString(BroodKey) is not null)
        {
            context.Api.Event.EnqueueMainThreadTask(() => context.Guard("Removing a creature that was taken back", () =>
            {
                if (IsTakenBack(entity) && Loaded.Contains(entity))
                {
                    Despawn(entity);
                }
            }), LitterKey);
        }
    }

    private void Spawn(string brood, Creature creature)
    {
        if (context.Api.World.GetEntityType(new AssetLocation(creature.Code)) is not { } type)
        {
            context.Log.WarningOnce(
                "creature " + creature.Code, $"This server has no creature {creature.Code}, so it is left out.");
            return;
        }

        Entity entity = context.Api.World.ClassRegistry.CreateEntity(type);
        var place = new Vec3d(creature.At.X + 0.5, creature.At.Y, creature.At.Z + 0.5);
        EntityPos pose = entity.Pose();
        (pose.X, pose.Y, pose.Z, pose.Yaw) = (place.X, place.Y, place.Z, creature.Yaw);
        entity.PositionBeforeFalling = place;
        entity.Attributes.SetString("origin", "worldgen");
        entity.Attributes.SetString(BroodKey, brood);
        entity.Attributes.SetString(BirthplaceKey, BirthplaceOf(creature));
        entity.Attributes.SetInt(LitterKey, litters.Of(brood));
        if (creature.Generation is { } generation)
        {
            entity.WatchedAttributes.SetInt(GenerationKey, generation);
        }

        context.Api.World.SpawnEntity(entity);
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Life;

/// <summary>Brings creatures into the running world and takes them out again. It is for the main thread.</summary>
internal sealed class Spawner(ModContext context)
{
    /// <summary>
    /// In an entity's attributes: the settlement or build that it belongs to, and which of its creatures it is.
    /// </summary>
    public const string BroodKey = "gbbg:brood", BirthplaceKey = "gbbg:birthplace";

    public const string GenerationKey = "generation";

    private IEnumerable<Entity> Loaded => context.Api.World.LoadedEntities.Values;

    public List<Entity> Of(string brood) => [.. Loaded.Where(entity => entity.Attributes.GetString(BroodKey) == brood)];

    /// <summary>One that fails costs only itself, and one that is still about, as after <c>/wgen regen</c>, is left.</summary>
    public void Spawn(string brood, IEnumerable<Creature> creatures)
    {
        HashSet<string> living = [.. Of(brood).Select(entity => entity.Attributes.GetString(BirthplaceKey))];
        foreach (Creature creature in creatures.Where(creature => !living.Contains(BirthplaceOf(creature))))
        {
            context.Guard($"Spawning {creature.Code} at {creature.At}", () => Spawn(brood, creature));
        }
    }

    public void Remove(string brood) => Of(brood)
        .ForEach(entity => context.Api.World.DespawnEntity(entity, new EntityDespawnData { Reason = EnumDespawnReason.Removed }));

    /// <summary>The living creatures in a box, players apart.</summary>
    public List<Creature> In(Box box) =>
    [
        .. from entity in Loaded
           where entity is EntityAgent { Alive: true, Code: not null } and not EntityPlayer
           let creature = new Creature(
               entity.Code.Uri(), Creature.CellOf(entity.Pos.X, entity.Pos.Y, entity.Pos.Z),
               Creature.FacingOf(entity.Pos.Yaw), entity.WatchedAttributes.TryGetInt(GenerationKey) is { } generation
                   ? Math.Clamp(generation, 0, Creature.LastGeneration)
                   : null)
           where box.Contains(creature.At)
           orderby creature.At.Y, creature.At.Z, creature.At.X
           select creature,
    ];

    private static string BirthplaceOf(Creature creature) => FormattableString.Invariant($"{creature.Code} {creature.At}");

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
        (entity.Pos.X, entity.Pos.Y, entity.Pos.Z, entity.Pos.Yaw) = (place.X, place.Y, place.Z, creature.Yaw);
        entity.PositionBeforeFalling = place;
        entity.Attributes.SetString("origin", "worldgen");
        entity.Attributes.SetString(BroodKey, brood);
        entity.Attributes.SetString(BirthplaceKey, BirthplaceOf(creature));
        if (creature.Generation is { } generation)
        {
            entity.WatchedAttributes.SetInt(GenerationKey, generation);
        }

        context.Api.World.SpawnEntity(entity);
    }
}

using System.Collections.Concurrent;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>Entities and claims. As in the game, an entity is saved with its chunk and a claim with the save game.</summary>
internal sealed partial class SimWorld
{
    public EnumSeason Season { get; set; } = EnumSeason.Summer;

    /// <summary>The claims that mods have made.</summary>
    public ICollection<LandClaim> ModClaims => server.Disk.Claims.Values;

    public ConcurrentDictionary<long, Entity> LoadedEntities => new(
        server.Disk.Columns.Values.Where(column => column.Loaded).SelectMany(column => column.Living)
            .Select((entity, id) => KeyValuePair.Create((long)id, entity)));

    /// <summary>Every creature in the world, loaded or not.</summary>
    public IEnumerable<(string Code, Int3 At)> Population => server.Disk.Columns.Values.SelectMany(column => column.Living)
        .Select(entity => (entity.Code.Uri(), CellOf(entity)));

    /// <summary>Runs for each new entity, for a test to make the game disagree.</summary>
    public Action<Entity> AfterSpawn { get; set; }

    public EnumSeason GetSeason(BlockPos pos) => Season;

    public EntityProperties GetEntityType(AssetLocation code) =>
        server.Disk.Missing.Contains(code.Uri()) ? null : new EntityProperties { Code = code };

    public Entity CreateEntity(EntityProperties type) => new EntityAgent { Code = type.Code };

    public void SpawnEntity(Entity entity)
    {
        server.RequireMainThread("Spawning an entity");
        Int3 cell = CellOf(entity);
        (LoadedColumn(cell.X >> 5, cell.Z >> 5) ?? throw server.Breach("An entity outside the loaded chunks is lost."))
            .Living.Add(entity);
        AfterSpawn?.Invoke(entity);
    }

    public void DespawnEntity(Entity entity, EntityDespawnData reason)
    {
        server.RequireMainThread("Despawning an entity");
        _ = reason.Reason == EnumDespawnReason.Removed ? 0 : throw server.Breach("It would die and drop its goods.");
        _ = server.Disk.Columns.Values.Any(column => column.Living.Remove(entity));
    }

    public void Add(LandClaim claim)
    {
        server.RequireMainThread("Adding a claim");
        server.Disk.Claims[Guid.NewGuid()] = claim;
    }

    public bool Remove(LandClaim claim) =>
        server.Disk.Claims.Any(entry => entry.Value == claim && server.Disk.Claims.TryRemove(entry));

    public static IEnumerable<Box> AreasOf(LandClaim claim) =>
        claim.Areas.Select(area => new Box(new Int3(area.X1, area.Y1, area.Z1), new Int3(area.X2, area.Y2, area.Z2)));

    private static Int3 CellOf(Entity entity) =>
        new((int)Math.Floor(entity.Pos.X), (int)Math.Floor(entity.Pos.Y), (int)Math.Floor(entity.Pos.Z));

    private IEnumerable<LandClaim> ModClaimsAt(BlockPos pos) =>
        server.Disk.Claims.IsEmpty ? [] : ModClaims.Where(claim => AreasOf(claim).Any(area => area.Contains(pos.ToInt3())));
}

internal sealed partial class SimDisk
{
    public ConcurrentDictionary<Guid, LandClaim> Claims { get; } = [];

    /// <summary>By a player's id and the key.</summary>
    public Dictionary<(string Player, string Key), byte[]> PlayerData { get; } = [];
}

internal sealed partial class SimColumn
{
    public List<Entity> Living => field ??= [];
}

internal sealed partial class SimChunk
{
    public ConcurrentDictionary<string, byte[]> ModData => field ??= [];

    /// <summary>As the running game shows it.</summary>
    public IWorldChunk Api => field ??= Facade.Of<IWorldChunk>(this);

    /// <summary>Its mod data has changed, and the game has not been told to save it.</summary>
    public bool IsUnsaved { get; private set; }

    public byte[] GetModdata(string key) => Reinforcements.GetModdata(key) ?? ModData.GetValueOrDefault(key);

    public void RemoveModdata(string key) => IsUnsaved |= ModData.TryRemove(key, out _);

    public void MarkModified() => IsUnsaved = false;
}

internal sealed partial class SimServer
{
    internal sealed partial class CoreApi
    {
        public void SendIngameDiscovery(IServerPlayer player, string code, string text, object[] args) =>
            Facade.Behind<SimPlayer>(player).Banners.Add(text);
    }
}

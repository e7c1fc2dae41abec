using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.World;
using Vintagestory.API.Client;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.Datastructures;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

internal sealed partial class SimWorld(SimServer server)
{
    public Int3 Spawn { get; set; } = new(server.Disk.MapSize / 2, server.Disk.SeaLevel + 1, server.Disk.MapSize / 2);

    public float Temperature { get; set; } = 12;

    public float Rainfall { get; set; } = 0.5f;

    public double TotalHours { get; set; } = 2400;

    public float HoursPerDay => 24;

    public List<SimPlayer> Players { get; } = [];

    /// <summary>Claimed land and the name of its owner.</summary>
    public List<(Box Area, string Owner)> ClaimedLand { get; } = [];

    /// <summary>Says whom the owners of claims have let in.</summary>
    public Action<LandClaim> ShareClaim { get; set; }

    /// <summary>Runs before each write of a bulk accessor, for a test to inject a fault.</summary>
    public Action<Int3> BeforeWrite { get; set; }

    public ITreeAttribute Config => Facade.Of<ITreeAttribute>(this);

    public ILandClaimAPI Claims => field ??= Facade.Of<ILandClaimAPI>(this);

    /// <summary>Changes what an entity has just read, for a test to make the game disagree.</summary>
    public System.Func<Block, EntityData, EntityData> AfterEntityRead { get; set; }

    /// <summary>What the game adds to an entity's angles for each degree that it is turned.</summary>
    public float RadiansPerDegree { get; set; } = -MathF.PI / 180;

    public IClassRegistryAPI ClassRegistry => field ??= Facade.Of<IClassRegistryAPI>(this);

    public BlockEntity CreateBlockEntity(string entityClass) =>
        entityClass is "chest" or "door" or "crate" ? new SimTurningEntity(server) : new SimBlockEntity(server);

    public IGameCalendar Calendar => field ??= Facade.Of<IGameCalendar>(this);

    public IBlockAccessor BlockAccessor =>
        field ??= Facade.Of<IBlockAccessor>(new SimBlockAccessor(server, LoadedColumn, runtime: true));

    public EntityPos DefaultSpawnPosition => new() { X = Spawn.X + 0.5, Y = Spawn.Y, Z = Spawn.Z + 0.5 };

    public int SeaLevel => server.Disk.SeaLevel;

    public int Seed => server.Disk.Seed;

    public IList<Block> Blocks => [.. server.Registry.All];

    public SimColumn LoadedColumn(int x, int z) =>
        server.Disk.Columns.GetValueOrDefault((x, z)) is { Loaded: true } column ? column : null;

    public Block GetBlock(int id) => server.Registry[id];

    public Block GetBlock(AssetLocation code) => server.Registry.Find(code.Uri());

    public Item GetItem(AssetLocation code) => server.Registry.FindItem(code.Uri());

    public Item GetItem(int id) => SimBlocks.ItemCodeOf(id) is { } code ? server.Registry.FindItem(code) : null;

    public IPlayer[] AllOnlinePlayers => [.. Players.Select(player => player.Api)];

    public IPlayer PlayerByUid(string uid) => Players.Find(player => player.PlayerUID == uid)?.Api;

    public IBulkBlockAccessor GetBlockAccessorBulkUpdate(bool synchronize, bool relight, bool debug) => synchronize && relight
        ? Facade.Of<IBulkBlockAccessor>(new SimBulkAccessor(server))
        : throw server.Breach("Players would not see these blocks, or not their light.");

    public void HighlightBlocks(IPlayer player, int slot, List<BlockPos> blocks, List<int> colours, EnumHighlightBlocksMode mode,
        EnumHighlightShape shape, float scale) => Facade.Behind<SimPlayer>(player).Highlights = blocks.Count == colours.Count
        ? [.. blocks.Select(Positions.ToInt3)]
        : throw server.Breach("Each highlighted block needs its colour.");

    public string GetAsString(string key, string fallback) => server.Disk.WorldConfig.GetValueOrDefault(key, fallback);

    // Every player here is an admin, whom the game lets through any player's claim, but through a camp's only in creative mode.
    public EnumWorldAccessResponse TestAccess(IPlayer player, BlockPos pos, EnumBlockAccessFlags access) =>
        Facade.Behind<SimPlayer>(player).IsSpectator ? EnumWorldAccessResponse.InSpectatorMode
        : ModClaimsAt(pos).Any() ? EnumWorldAccessResponse.LandClaimed
        : EnumWorldAccessResponse.Granted;

    public List<LandClaim> All => [.. server.Disk.Claims.Values];

    public LandClaim[] Get(BlockPos pos) => ClaimedLand.Count == 0 && server.Disk.Claims.IsEmpty ? null :
    [
        .. ModClaimsAt(pos),
        .. ClaimedLand.Where(claim => claim.Area.Contains(pos.ToInt3())).Select(claim =>
        {
            var land = new LandClaim { OwnedByPlayerUid = "uid/" + claim.Owner };
            ShareClaim?.Invoke(land);
            return land;
        }),
    ];
}

internal sealed partial class SimWorldManager(SimServer server)
{
    public bool SaveIsLoaded { get; set; }

    public ISaveGame SaveGame => SaveIsLoaded ? Facade.Of<ISaveGame>(this) : throw server.Breach("The save is not loaded yet.");

    public int MapSizeX => server.Disk.MapSize;

    public int MapSizeY => server.Disk.MapHeight;

    public int MapSizeZ => server.Disk.MapSize;

    public int Seed => server.Disk.Seed;

    public bool IsNew => server.Disk.IsNew;

    public string WorldType => server.Disk.WorldType;

    /// <summary>Off, the chunk thread is too busy to load anything.</summary>
    public bool LoadsChunks { get; set; } = true;

    public void LoadChunkColumnPriority(int x, int z, ChunkLoadOptions options) => server.Events.EnqueueMainThreadTask(() =>
    {
        if (LoadsChunks)
        {
            server.Worldgen.Load([new ChunkColumn(x, z)]);
            options?.OnLoaded?.Invoke();
        }
    }, "load");

    public byte[] GetData(string key) => server.Disk.SaveData.GetValueOrDefault(key)?.ToArray();

    /// <summary>All that has been handed over for the save game.</summary>
    public long BytesStored { get; private set; }

    public void StoreData(string key, byte[] data) =>
        (server.Disk.SaveData[key], BytesStored) = ([.. data], BytesStored + data.Length);
}

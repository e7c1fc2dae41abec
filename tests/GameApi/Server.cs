namespace Vintagestory.API.Server;

public partial interface ICoreServerAPI : ICoreAPI
{
    IServerEventAPI Event { get; }

    IWorldManagerAPI WorldManager { get; }

    IServerWorldAccessor World { get; }

    IPermissionManager Permissions { get; }

    void SendIngameDiscovery(IServerPlayer player, string discoveryCode, string text = null, params object[] langparams);
}

public partial interface IPermissionManager
{
    void RegisterPrivilege(string code, string shortdescription, bool adminAutoGrant = true);
}

public partial class Privilege
{
    public static string[] AllCodes() => ["chat", "controlserver"];
}

public partial interface IServerEventAPI : IEventAPI
{
    event Action SaveGameLoaded;

    event Action GameWorldSave;

    void ServerRunPhase(EnumServerRunPhase runPhase, Action handler);
}

public enum EnumServerRunPhase { RunGame = 8, Shutdown = 9 }

public partial interface IServerWorldAccessor : IWorldAccessor
{
    System.Collections.Concurrent.ConcurrentDictionary<long, Common.Entities.Entity> LoadedEntities { get; }

    void DespawnEntity(Common.Entities.Entity entity, Common.Entities.EntityDespawnData reason);
}

public enum EnumClientState { Offline = 0, Connecting = 1, Playing = 4 }

public partial interface IWorldManagerAPI
{
    ISaveGame SaveGame { get; }

    int MapSizeX { get; }

    int MapSizeY { get; }

    int MapSizeZ { get; }

    int Seed { get; }

    void LoadChunkColumnPriority(int chunkX, int chunkZ, ChunkLoadOptions options = null);
}

public partial class ChunkLoadOptions
{
    public Action OnLoaded;
}

public partial interface ISaveGame
{
    bool IsNew { get; }

    string WorldType { get; }

    byte[] GetData(string key);

    void StoreData(string key, byte[] data);
}

public partial interface IServerPlayer : IPlayer
{
    string LanguageCode { get; }

    EnumClientState ConnectionState { get; }

    byte[] GetModdata(string key);

    void SetModdata(string key, byte[] data);

    void SendMessage(int groupId, string message, EnumChatType chatType, string data = null);
}

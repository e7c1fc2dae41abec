namespace Vintagestory.API.Common;

public abstract partial class ModSystem
{
    public virtual bool ShouldLoad(EnumAppSide forSide) => true;

    public virtual double ExecuteOrder() => 0.1;

    public virtual void StartServerSide(ICoreServerAPI api)
    {
    }

    public virtual void Dispose()
    {
    }
}

public enum EnumAppSide { Server = 1, Client = 2 }

public enum EnumChatType { CommandSuccess = 0, CommandError = 1, Notification = 4 }

public enum EnumLogType { Notification = 6, Warning = 7, Error = 8, Audit = 10 }

public partial interface ICoreAPICommon
{
    string GetOrCreateDataPath(string foldername);
}

public partial interface ICoreAPI : ICoreAPICommon
{
    ILogger Logger { get; }

    IChatCommandApi ChatCommands { get; }

    IAssetManager Assets { get; }

    IModLoader ModLoader { get; }
}

public partial interface ILogger
{
    void Log(EnumLogType logType, string format, params object[] args);
}

public partial interface IModLoader
{
    IEnumerable<Mod> Mods { get; }

    bool IsModEnabled(string modID);
}

public abstract partial class Mod
{
    public ModInfo Info { get; internal set; }
}

public partial class ModInfo
{
    public string Version = "";

    public string ModID { get; set; }
}

public delegate void EntityDelegate(Entities.Entity entity);

public partial interface IEventAPI
{
    event EntityDelegate OnEntityLoaded;

    long RegisterGameTickListener(Action<float> onGameTick, int millisecondInterval, int initialDelayOffsetMs = 0);

    void UnregisterGameTickListener(long listenerId);

    void EnqueueMainThreadTask(Action action, string code);
}

public partial interface IAssetManager
{
    Dictionary<AssetLocation, IAsset> AllAssets { get; }

    void Add(AssetLocation path, IAsset asset);

    IAsset TryGet(AssetLocation Location, bool loadAsset = true);

    int Reload(AssetCategory category);
}

public partial interface IAsset
{
    AssetLocation Location { get; }

    byte[] Data { get; }

    bool IsPatched { get; }
}

public partial class AssetCategory
{
    public static AssetCategory config = new() { Code = "config" };
    public static AssetCategory worldgen = new() { Code = "worldgen" };

    private AssetCategory()
    {
    }

    public string Code { get; private init; }
}

public partial class AssetLocation
{
    public AssetLocation(string domainAndPath)
    {
        string[] parts = domainAndPath.ToLowerInvariant().Split(':', 2);
        (Domain, Path) = parts.Length == 2 ? (parts[0], parts[1]) : ("game", parts[0]);
    }

    public AssetLocation(string domain, string path) => (Domain, Path) = (domain, path);

    public string Domain { get; }

    public string Path { get; }

    public override bool Equals(object obj) => obj is AssetLocation other && (Domain, Path) == (other.Domain, other.Path);

    public override int GetHashCode() => HashCode.Combine(Domain, Path);
}

// The game has these beside the base library's, so a bare Func is ambiguous wherever this namespace is imported.
public delegate TResult Func<T1, TResult>(T1 t1);

public delegate TResult Func<T1, T2, TResult>(T1 t1, T2 t2);

using System.Collections.Concurrent;
using System.Reflection;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>
/// A dedicated server, as far as the mod can tell. Where the game would lose a write without a word, this throws.
/// </summary>
internal sealed partial class SimServer : IDisposable
{
    private readonly int mainThread = Environment.CurrentManagedThreadId;
    private readonly ConcurrentQueue<string> breaches = new();
    private bool ownsDisk = true;

    public SimServer(SimDisk disk = null)
    {
        Disk = disk ?? new SimDisk();
        Api = Facade.Of<ICoreServerAPI>(new CoreApi(this));
        Registry = new SimBlocks(Disk.Missing);
        Assets = new SimAssets(Disk);
        Events = new SimEvents(this);
        World = new SimWorld(this);
        WorldManager = new SimWorldManager(this);
        ModLoader = new SimModLoader(this);
        Commands = new SimCommands(this);
        SimLanguage.Install();
    }

    public SimDisk Disk { get; }

    public ICoreServerAPI Api { get; }

    public SimLog Log { get; } = new();

    public SimBlocks Registry { get; }

    public SimAssets Assets { get; }

    public SimEvents Events { get; }

    public SimWorld World { get; }

    public SimWorldManager WorldManager { get; }

    public SimModLoader ModLoader { get; }

    public SimCommands Commands { get; }

    /// <summary>Null on a server that runs without the mod.</summary>
    public GbbgModSystem Mod { get; private set; }

    /// <summary>Set by a test that makes the mod break one of the game's rules on purpose.</summary>
    public bool ExpectsBreach { get; set; }

    /// <summary>Starts the mods in their order, loads the save and begins to run.</summary>
    public SimServer Start(bool withMod = true)
    {
        if (withMod)
        {
            ModLoader.Loaded.Add(Mod = new GbbgModSystem());
        }

        BeforeModsStart();
        foreach (ModSystem system in ModLoader.Loaded.Where(s => s.ShouldLoad(EnumAppSide.Server)).OrderBy(s => s.ExecuteOrder()))
        {
            system.StartServerSide(Api);
        }

        WorldManager.SaveIsLoaded = true;
        Events.RaiseSaveGameLoaded();
        AfterSaveLoaded();
        Events.Enter(EnumServerRunPhase.RunGame);
        return this;
    }

    /// <summary>
    /// Runs a command and all the ticks that it takes, and gives what its caller read. The console reads the log.
    /// </summary>
    public string RunToEnd(string line, SimPlayer player = null)
    {
        IReadOnlyList<string> Heard() => player?.Chat ?? Log.Of(EnumLogType.Notification);
        int before = Heard().Count;
        string reply = Commands.Run(line, player).Text;
        FinishJobs();
        return string.Join('\n', Heard().Skip(before).Prepend(reply));
    }

    public void FinishJobs() => TickUntil(() => Mod.Context.Jobs.IsIdle);

    /// <summary>Ticks at least once. The time limit only ends a test that would hang.</summary>
    public void TickUntil(Func<bool> done)
    {
        bool Tick()
        {
            Events.Tick();
            return done();
        }

        if (!SpinWait.SpinUntil(Tick, TimeSpan.FromMinutes(5)))
        {
            throw new TimeoutException("The server never got there.");
        }
    }

    public void Save()
    {
        Events.RaiseGameWorldSave();
        AfterSave();
    }

    /// <summary>Shuts down in good order, and gives a server on the same disk that has not been started.</summary>
    public SimServer Stop()
    {
        Events.Enter(EnumServerRunPhase.Shutdown);
        Save();
        return Crash();
    }

    /// <summary>
    /// As <see cref="Stop"/>, without a word to the mods. The blocks stay as they are, so call it right after a save.
    /// </summary>
    public SimServer Crash()
    {
        Disk.IsNew = false;
        ownsDisk = false;
        Dispose();
        return new SimServer(Disk);
    }

    public SimServer Restart() => Stop().Start();

    /// <summary>The exception for a broken rule. The server remembers it, because the mod may catch it.</summary>
    public GameRuleException Breach(string rule)
    {
        breaches.Enqueue(rule);
        return new GameRuleException(rule);
    }

    public void RequireMainThread(string what)
    {
        if (Environment.CurrentManagedThreadId != mainThread)
        {
            throw Breach($"{what} is only safe on the main thread.");
        }
    }

    public void Dispose()
    {
        ModLoader.Loaded.ForEach(system => system.Dispose());
        ModLoader.Loaded.Clear();
        if (ownsDisk)
        {
            ownsDisk = false;
            Disk.Dispose();
        }

        if (!ExpectsBreach && breaches.TryDequeue(out string first))
        {
            throw new GameRuleException(first);
        }
    }

    partial void BeforeModsStart();

    partial void AfterSaveLoaded();

    partial void AfterSave();

    internal sealed partial class CoreApi(SimServer server)
    {
        public ILogger Logger => field ??= Facade.Of<ILogger>(server.Log);

        public IChatCommandApi ChatCommands => field ??= Facade.Of<IChatCommandApi>(server.Commands);

        public IPermissionManager Permissions => field ??= Facade.Of<IPermissionManager>(server.Commands);

        public IAssetManager Assets => field ??= Facade.Of<IAssetManager>(server.Assets);

        public IModLoader ModLoader => field ??= Facade.Of<IModLoader>(server.ModLoader);

        public IServerEventAPI Event => field ??= Facade.Of<IServerEventAPI>(server.Events);

        public IWorldManagerAPI WorldManager => field ??= Facade.Of<IWorldManagerAPI>(server.WorldManager);

        public IServerWorldAccessor World => field ??= Facade.Of<IServerWorldAccessor>(server.World);

        public string GetOrCreateDataPath(string folder) =>
            Directory.CreateDirectory(Path.Combine(server.Disk.DataFolder, folder)).FullName;
    }
}

internal sealed class SimMod : Vintagestory.API.Common.Mod
{
    public SimMod(string id, string version) => typeof(Vintagestory.API.Common.Mod)
        .GetProperty(nameof(Info), BindingFlags.Public | BindingFlags.Instance)
        .SetValue(this, new ModInfo { ModID = id, Version = version });
}

internal sealed partial class SimModLoader(SimServer server)
{
    public List<ModSystem> Loaded { get; } = [];

    public IEnumerable<Vintagestory.API.Common.Mod> Mods => [new SimMod("game", "1.22.7")];

    public bool IsModEnabled(string modId) => modId is "game" or "survival" or "gbbg"
        || server.Disk.ModFiles.Keys.Any(uri => uri.StartsWith(modId + ":", StringComparison.Ordinal));
}

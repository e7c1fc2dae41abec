using System.Collections.Concurrent;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using GBBG.Core.World;
using GBBG.Mod.Config;
using GBBG.Mod.Editing;
using GBBG.Mod.Life;
using GBBG.Mod.Loading;
using GBBG.Mod.World;
using Vintagestory.API.Server;

namespace GBBG.Mod;

/// <summary>What world generation and the commands share on one running server.</summary>
internal sealed class ModContext
{
    private readonly ConcurrentDictionary<string, string> unreadable = new(StringComparer.Ordinal);
    private volatile Task<Library> library;

    public ModContext(ICoreServerAPI api)
    {
        Api = api;
        Log = new ModLog(api.Logger);
        Folder = new DataFolder(api);
        Blocks = new BlockResolver(this);
        Entities = new EntityWriter(this);
        Spawner = new Spawner(this);
        Jobs = new JobQueue(this);
        Config = ReadConfig() ?? WithoutConfig();
        library = BeginLoading();
        api.Event.ServerRunPhase(EnumServerRunPhase.RunGame, () => Guard("Loading the grammars", () => Report(Library)));
    }

    public ICoreServerAPI Api { get; }

    public ModLog Log { get; }

    public DataFolder Folder { get; }

    public BlockResolver Blocks { get; }

    public EntityWriter Entities { get; }

    public Spawner Spawner { get; }

    public JobQueue Jobs { get; }

    /// <summary>A reload replaces it whole, so other threads should read it once for each piece of work.</summary>
    public ModConfig Config { get; set; }

    /// <summary>
    /// Replaced as <see cref="Config"/> is. It loads beside the server's start, and an early caller waits for it.
    /// </summary>
    public Library Library => library.GetAwaiter().GetResult();

    public Content Content => Library.Content;

    /// <summary>What is wrong with the config file, as it was when last read.</summary>
    public IReadOnlyList<string> ConfigProblems { get; private set; } = [];

    /// <summary>The errors in grammars and other content, as they were when last read.</summary>
    public IReadOnlyList<Diagnostic> ContentErrors { get; private set; } = [];

    /// <summary>The keys of the save that could not be read, each with the reason.</summary>
    public IReadOnlyDictionary<string, string> Unreadable => unreadable;

    public Box WorldBox =>
        Box.At(default, new Int3(Api.WorldManager.MapSizeX, Api.WorldManager.MapSizeY, Api.WorldManager.MapSizeZ));

    /// <summary>
    /// Reads the config and the content again. What has errors keeps its last good state. Call it on the main thread, which only
    /// fetches the mods' files: the rest happens on another, and the old content serves until the new is ready.
    /// </summary>
    public Task Reload()
    {
        GameAssets.Reload(Api.Assets);
        Task<Library> loading = BeginLoading();
        return Task.Run(async () =>
        {
            Library fresh = await loading, next = Library.UpdatedTo(fresh);
            (Config, library) = (ReadConfig() ?? Config, Task.FromResult(next));
            Report(fresh);
        });
    }

    public void ReportUnreadable(string key, string problem)
    {
        unreadable[key] = problem;
        Log.ErrorOnce("save " + key, $"The saved data '{key}' cannot be read: {problem}. It is kept as it is.");
    }

    /// <summary>Runs code that is not ours, or whose failure must not stop ours.</summary>
    public void Guard(string what, Action action)
    {
        // An await in there would otherwise come back to one of our jobs, which may have ended by then.
        SynchronizationContext? ours = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(ours is Job ? null : ours);
        try
        {
            action();
        }
        catch (Exception error)
        {
            Log.Error($"{what} failed: {error}");
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(ours);
        }
    }

    private ModConfig? ReadConfig()
    {
        List<string> problems = [];
        ModConfig? config = ServerConfig.Load(Folder.Config, problems);
        problems.ForEach(config is null ? Log.Error : Log.Warning);
        ConfigProblems = problems;
        return config;
    }

    private void CheckDisabled()
    {
        CheckNames("disabledGrammars", Config.DisabledGrammars, "grammar", [.. Content.Grammars.Uris, .. Library.Prefabs.Uris]);
        CheckNames("disabledTypes", Config.DisabledTypes, "settlement type", [.. Content.Types.Select(type => type.Name)]);
    }

    private void CheckNames(string key, IEnumerable<string> names, string kind, string[] known)
    {
        foreach (string name in names.Except(known))
        {
            string hint = Spelling.Nearest(name, known) is { } meant ? $"; did you mean '{meant}'?" : "";
            ConfigProblems = [.. ConfigProblems, $"gbbg.json: '{key}' names '{name}', which is no {kind}{hint}"];
            Log.Warning(ConfigProblems[^1]);
        }
    }

    // The file may be the very one that switches villages off, and land cannot be generated a second time.
    private ModConfig WithoutConfig()
    {
        Log.Error($"{Folder.Config} is left as it is. Until it is mended and /gbbg reload is run, "
            + "the defaults apply and no village is begun.");
        return new ModConfig { Villages = false };
    }

    // The game's assets are read on the main thread. In a new process the rest takes most of a second, much of it the runtime's.
    private Task<Library> BeginLoading()
    {
        List<Diagnostic> problems = [];
        List<Asset> files = GameAssets.FromMods(Api.Assets);
        return Task.Run(
            () => new Library(GameAssets.WithOwnFiles(files, Folder, problems), Api.ModLoader.IsModEnabled, problems));
    }

    private void Report(Library loaded)
    {
        foreach (Diagnostic problem in loaded.Problems)
        {
            (problem.IsError ? Log.ErrorOnce : (Action<string, string>)Log.WarningOnce)(problem.Headline, problem.ToString());
        }

        ContentErrors = [.. loaded.Problems.Where(problem => problem.IsError)];
        CheckDisabled();
        GrammarLibrary.BindSoon(Content.Types.SelectMany(type => type.Grammars).Distinct());
    }
}

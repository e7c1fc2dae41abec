using System.Collections.Concurrent;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

internal sealed partial class SimEvents(SimServer server)
{
    private readonly Dictionary<long, Action<float>> tickListeners = [];
    private readonly List<(EnumServerRunPhase Phase, Action Handler)> phaseListeners = [];
    private readonly ConcurrentQueue<Action> mainThreadTasks = new();
    private long lastListener;

    public event Action SaveGameLoaded;

    public event Action GameWorldSave;

    public event Vintagestory.API.Common.EntityDelegate OnEntityLoaded;

    /// <summary>As the game does when a saved column comes back.</summary>
    public void Load(SimColumn column)
    {
        column.Loaded = true;
        column.Living.ForEach(entity => OnEntityLoaded?.Invoke(entity));
    }

    public long RegisterGameTickListener(Action<float> onTick, int interval, int delay)
    {
        server.RequireMainThread("Registering a tick listener");
        tickListeners[++lastListener] = onTick;
        return lastListener;
    }

    public void UnregisterGameTickListener(long id) => tickListeners.Remove(id);

    public void EnqueueMainThreadTask(Action action, string code) => mainThreadTasks.Enqueue(action);

    public void ServerRunPhase(EnumServerRunPhase phase, Action handler) => phaseListeners.Add((phase, handler));

    public void Enter(EnumServerRunPhase phase) => phaseListeners.FindAll(l => l.Phase == phase).ForEach(l => l.Handler());

    public void RaiseSaveGameLoaded() => SaveGameLoaded?.Invoke();

    public void RaiseGameWorldSave() => GameWorldSave?.Invoke();

    public void Tick()
    {
        for (int waiting = mainThreadTasks.Count; waiting > 0 && mainThreadTasks.TryDequeue(out Action task); waiting--)
        {
            task();
        }

        foreach (Action<float> listener in tickListeners.Values.ToList())
        {
            listener(0.033f);
        }
    }
}

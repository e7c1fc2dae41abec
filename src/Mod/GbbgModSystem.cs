using GBBG.Core.Text;
using GBBG.Mod.Api;
using GBBG.Mod.Chat;
using GBBG.Mod.Commands;
using GBBG.Mod.Editing;
using GBBG.Mod.Life;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod;

/// <summary>The mod's entry point, and its API for other mods.</summary>
public sealed class GbbgModSystem : ModSystem
{
    private (ModContext Context, VillageGenerator Villages, Construction Construction)? parts;

    /// <summary>
    /// Raised on the main thread when the last block of a settlement is in the world, whether it generated or a command built it.
    /// A listener may be added before this mod has started.
    /// </summary>
    public event Action<Settlement>? SettlementCompleted;

    /// <summary>The URIs of the grammars that loaded, sorted.</summary>
    public IReadOnlyList<string> Grammars => [.. Context.Content.Grammars.Grammars.Select(grammar => grammar.Uri)];

    internal ModContext Context => Parts.Context;

    internal VillageGenerator Villages => Parts.Villages;

    private (ModContext Context, VillageGenerator Villages, Construction Construction) Parts =>
        parts ?? throw new InvalidOperationException(
            "GBBG has not started yet. Call it after its StartServerSide, whose order is 0.25.");

    /// <inheritdoc/>
    public override bool ShouldLoad(EnumAppSide forSide) => forSide == EnumAppSide.Server;

    /// <summary>
    /// After the game's terrain (0), which the survey needs, and before its structures (0.3), which must give way.
    /// </summary>
    public override double ExecuteOrder() => 0.25;

    /// <inheritdoc/>
    public override void StartServerSide(ICoreServerAPI api)
    {
        var context = new ModContext(api);
        var villages = new VillageGenerator(context);
        var editor = new WorldEditor(context, villages.Register);
        var construction = new Construction(context, editor, villages.Register);
        parts = (context, villages, construction);
        villages.Register.Completed += Announce;
        _ = new Greeter(context, villages.Register);
        CommandTable.Register(context, villages, editor, construction);
    }

    /// <inheritdoc/>
    public override void Dispose() => parts?.Villages.Dispose();

    /// <summary>The settlements whose square lies within a distance of a place, the nearest first. Any thread may ask.</summary>
    public IReadOnlyList<Settlement> FindSettlements(BlockPos near, int radius) =>
    [
        .. from settlement in Villages.Register.All
           let distance = settlement.Centre.LevelDistanceTo(near.ToInt3())
           where distance <= radius
           orderby distance
           select new Settlement(settlement),
    ];

    /// <summary>
    /// The blocks that an order builds on level ground, cleared air included. It touches no world, on any thread.
    /// </summary>
    /// <exception cref="BuildException">
    /// The order or its grammar is at fault, or the building is past the server's limits.
    /// </exception>
    public IReadOnlyList<(BlockPos Position, AssetLocation Code)> Derive(BuildOrder order)
    {
        try
        {
            Order resolved = order.Resolve(Context.Library).In(Context.Config.Detail);
            Targets.RequireSides(resolved.Size, Context.Config);
            return [.. Targets.CellsOf(resolved.Derive(null, default).Structure, Context.Config)
                .Select(cell => (cell.Position.ToBlockPos(), new AssetLocation(cell.State.Code)))];
        }
        catch (Exception error) when (error is RefusalException or DiagnosticException)
        {
            throw new BuildException(Context.Jobs.Explain(error), error);
        }
    }

    /// <summary>
    /// Builds as <c>/gbbg build</c> does: all or nothing, over as many ticks as it takes. Call it on the main thread.
    /// </summary>
    /// <param name="order">What to build.</param>
    /// <param name="player">Whose claims may be built on, and who can undo it. Without one, it keeps out of all claims.</param>
    /// <returns>
    /// Completes on the main thread with the number of blocks changed, or fails with a <see cref="BuildException"/>.
    /// Never wait for it on the main thread, whose ticks do the work.
    /// </returns>
    public Task<int> Place(BuildOrder order, IServerPlayer? player = null)
    {
        var outcome = new TaskCompletionSource<int>();
        int changed = 0;
        Context.Jobs.Start(
            player is null ? Requester.AnotherMod(Context) : new Requester(Context, player),
            new Message("title-place"),
            async job =>
            {
                (changed, _) = await Parts.Construction.Build(
                    job, order.Resolve(Context.Library).In(Context.Config.Detail), undoable: player is not null);
                return job.Title;
            },
            (ok, message) => _ = ok ? outcome.TrySetResult(changed) : outcome.TrySetException(new BuildException(message)));
        return outcome.Task;
    }

    // One mod's failure must not keep the news from the next.
    private void Announce(SettlementRecord settlement)
    {
        foreach (Action<Settlement> listener in Delegate.EnumerateInvocationList(SettlementCompleted))
        {
            Context.Guard($"Telling {listener.Method.DeclaringType} that {settlement.Name} is complete",
                () => listener(new Settlement(settlement)));
        }
    }
}

using GBBG.Core.Geometry;
using GBBG.Mod.Chat;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using Vintagestory.API.Common;

namespace GBBG.Mod.Editing;

/// <summary>Makes edits all or nothing, and keeps what it takes to undo and redo them.</summary>
internal sealed class WorldEditor
{
    private readonly ModContext context;
    private readonly SettlementRegister settlements;
    private readonly Dictionary<string, History> histories = new(StringComparer.Ordinal);
    private BuildRegister? builds;
    private (Requester By, Step Step, Edit Edit)? underway;

    public WorldEditor(ModContext context, SettlementRegister settlements)
    {
        (this.context, this.settlements) = (context, settlements);
        context.Api.Event.SaveGameLoaded += WarnOfInterruption;
        context.Api.Event.GameWorldSave += Save;
    }

    public BuildRegister Builds => builds ??= new BuildRegister(context);

    public History HistoryOf(Requester requester) => HistoryOf(requester.Id);

    /// <summary>Writes all of the targets or none, and says how many cells changed.</summary>
    public async Task<int> Build(Job job, IReadOnlyList<Target> targets, Step step, bool undoable = true)
    {
        (Edit edit, Step reverse) = await Apply(job, targets, step);
        if (undoable && edit.Changed > 0)
        {
            HistoryOf(job.Requester).Add(reverse);
        }

        // What has changed nothing cannot be undone, so it must not bring creatures either.
        Register(edit.Changed > 0 ? step : step with { Creatures = [] }, stands: true);
        return edit.Changed;
    }

    /// <summary>
    /// Builds something only to look at it, and takes it back whatever happens.
    /// Says how many cells had changed meanwhile, and were left alone.
    /// </summary>
    public async Task<int> TryOut(Job job, IReadOnlyList<Target> targets, string name, Func<Task> look)
    {
        var edit = new Edit(context, job, targets);
        await edit.Check(loads: true);
        var step = new Step { Name = name, Serial = Builds.NextSerial(job.Requester.Id, job.Requester.Name) };
        underway = (job.Requester, step, edit);
        try
        {
            try
            {
                await edit.Write();
                await look();
            }
            catch (Exception error)
            {
                await RollBack(job, edit, step, error);
                throw;
            }

            return await RollBack(job, edit, step, cause: null);
        }
        finally
        {
            underway = null;
        }
    }

    /// <param name="job">The job.</param>
    /// <param name="back">Undo, or else redo.</param>
    /// <param name="force">Even from under what someone else has built there since, which is then left alone.</param>
    public async Task<Message> Travel(Job job, bool back, bool force)
    {
        History history = HistoryOf(job.Requester);
        SavedList<Step> from = back ? history.Undo : history.Redo;
        Step step = from.Last ?? throw new RefusalException(back ? "undo-nothing" : "redo-nothing");
        List<Target> targets = await Task.Run(() => step.Unpack(BlockOf));
        if (!force)
        {
            await RequireUncovered(job.Requester, step, targets, back ? "undo" : "redo");
        }

        (Edit edit, Step reverse) = await Apply(job, targets, step);
        history.Turn(from, reverse);
        Register(step, stands: !back);
        var done = new Message(back ? "undo-done" : "redo-done", step.Name, edit.Changed);
        return edit.LeftAlone == 0 ? done : Message.Lines([done, new Message("left-alone", edit.LeftAlone)]);
    }

    private History HistoryOf(string id) =>
        histories.TryGetValue(id, out History? history) ? history : histories[id] = new History(context, id);

    // The later edit remembers this one's blocks as the land under it, so it would bring them back when it is undone.
    private async Task RequireUncovered(Requester requester, Step step, List<Target> targets, string command)
    {
        (string Builder, Step Step)[] later =
        [
            .. from builder in Builds.Builders
               where builder.Key != requester.Id
               from other in HistoryOf(builder.Key).Undo
               where other.Serial > step.Serial
               orderby other.Serial descending
               select (builder.Value, other),
        ];
        await Task.Run(() =>
        {
            Box area = Target.Around(targets);
            foreach ((string builder, Step other) in later.Where(other => other.Step.MayTouch(area)))
            {
                // A building also rests on the cells of its box that it found as it wanted them.
                Box box = other.Building?.Read().Box ?? default;
                HashSet<Int3> cells = [.. other.Unpack(BlockOf).Select(target => target.Position)];
                if (targets.Exists(target => box.Contains(target.Position) || cells.Contains(target.Position)))
                {
                    throw new RefusalException("built-over", builder, other.Name, command);
                }
            }
        });
    }

    // The placeholder of a removed mod's block goes back as it was, so the resolver is only the second choice.
    private Block BlockOf(string code) =>
        context.Api.World.GetBlock(new AssetLocation(code)) ?? context.Blocks.Resolve(code).Block;

    private async Task<(Edit Edit, Step Reverse)> Apply(Job job, IReadOnlyList<Target> targets, Step step)
    {
        var rescue = new Rescue(context, job, await Task.Run(() => Target.Around(targets)));
        var edit = new Edit(context, job, targets) { Wrote = rescue.Unbury, Settlement = step.Settlement?.Id };
        await edit.Check();
        step = step with { Serial = Builds.NextSerial(job.Requester.Id, job.Requester.Name) };
        underway = (job.Requester, step, edit);
        try
        {
            await edit.Write();
            Int3 place = targets is [var first, ..] ? first.Position : default;
            context.Log.Audit(FormattableString.Invariant(
                $"{job.Requester.Name} changed {edit.Changed} blocks near {place}: {job.Title.In()}"));
            await rescue.Finish();
            return (edit, await Task.Run(() => step.With(edit.Journal.Reverse())));
        }
        catch (Exception error) when (edit.Changed > 0)
        {
            await RollBack(job, edit, step, error);
            throw;
        }
        finally
        {
            underway = null;
        }
    }

    private async Task<int> RollBack(Job job, Edit edit, Step step, Exception? cause)
    {
        List<Target> reverse = await Task.Run(edit.Journal.Reverse);
        try
        {
            var rescue = new Rescue(context, job, await Task.Run(() => Target.Around(reverse)));
            var rollback = new Edit(context, job, reverse, isRollback: true) { Wrote = rescue.Unbury };
            await rollback.Check();
            await rollback.Write();
            await rescue.Finish();
            return rollback.LeftAlone;
        }
        catch (Exception error)
        {
            context.Log.Warning(
                $"{step.Name} could not be taken back, and is left for /gbbg undo: {context.Jobs.Explain(error).In()}");
            HistoryOf(job.Requester).Add(await Task.Run(() => new Step { Name = step.Name, Serial = step.Serial }.With(reverse)));
            throw new RefusalException("half-done", context.Jobs.Explain(cause ?? error));
        }
    }

    // A settlement that is redone is announced again: a mod that moved in has had no reason to stay.
    private void Register(Step step, bool stands)
    {
        if (step.Building is { } building)
        {
            (stands ? Builds.Add : (Action<StoredBuilding>)Builds.Remove)(building);
        }

        if (step.Creatures.Count > 0 && stands)
        {
            context.Spawner.Spawn(step.Brood, step.Creatures.Select(creature => creature.Read()));
        }
        else if (step.Creatures.Count > 0)
        {
            context.Spawner.TakeBack(step.Brood);
        }

        if (step.Settlement?.Read() is { } settlement)
        {
            if (stands)
            {
                settlements.Add(settlement);
            }
            else
            {
                settlements.Remove(settlement.Id);
            }
        }
    }

    private void WarnOfInterruption()
    {
        if (Builds.Underway is { } work)
        {
            context.Log.Warning(
                $"The world was last saved in the middle of {work}. If half of it stands, their /gbbg undo takes it back.");
        }
    }

    private void Save()
    {
        History? unfinished = underway is var (by, _, _) ? HistoryOf(by) : null;
        foreach (History history in histories.Values)
        {
            history.Save(history == unfinished && underway is var (_, step, edit) ? (step, edit.Journal) : null);
        }

        Builds.Save(underway is { } work ? $"{work.Step.Name} by {work.By.Name}" : null);
    }
}

using GBBG.Core.Geometry;
using GBBG.Mod.Chat;
using Vintagestory.API.Common;

namespace GBBG.Mod.Editing;

/// <summary>Writes targets into the running world in batches between ticks, and keeps a journal of all that it changes.</summary>
/// <param name="context">The server.</param>
/// <param name="job">The job that it is part of.</param>
/// <param name="targets">What to write.</param>
/// <param name="isRollback">A rollback cannot be cancelled, and needs nobody's permission.</param>
internal sealed class Edit(ModContext context, Job job, IReadOnlyList<Target> targets, bool isRollback = false)
{
    public const int TicksToWaitForAChunk = 900;
    private const int BatchSize = 256, FixtureBatchSize = 16, LargestFixture = 32;
    private readonly WorldCells cells = new(context);
    private readonly Tampering tampering = new();
    private readonly Protection protection = new(context.Api.World, job.Requester.Player);
    private readonly List<Target> fixtures = [];

    public Journal Journal { get; } = new(targets.Count);

    /// <summary>How many cells it has changed.</summary>
    public int Changed => Journal.Count;

    /// <summary>Runs after each batch of new blocks.</summary>
    public Action? Wrote { get; init; }

    /// <summary>The id of the settlement that it builds or takes back, whose claim does not hinder it.</summary>
    public string? Settlement { get; init; }

    /// <summary>How many cells it left alone because someone had changed them.</summary>
    public int LeftAlone { get; private set; }

    /// <summary>Refuses the edit, before anything is written, unless all of it can be done.</summary>
    /// <param name="loads">Has missing chunks loaded, as a rollback always does, in place of refusing.</param>
    public Task Check(bool loads = false) => InBatches(targets, BatchSize, "progress-checking", loads || isRollback, batch =>
    {
        foreach (Target target in batch)
        {
            Cell current = cells.Read(target.Position);
            if (!current.IsSameAs(target.Wanted) && !IsTampered(target, current))
            {
                RequireAccess(target.Position, current);
                if (IsFixture(current))
                {
                    fixtures.Add(target);
                }
            }
        }
    });

    /// <summary>
    /// The game removes a whole door or bed when one of its cells goes, and keeps a block entity when its block is set again.
    /// So the old fixtures go first, and only then the new blocks come.
    /// </summary>
    public async Task Write()
    {
        await InBatches(
            fixtures, FixtureBatchSize, "progress-clearing", waitForChunks: true, batch => batch.ForEach(RemoveFixture));
        await InBatches(targets, BatchSize, "progress-writing", waitForChunks: true, WriteBatch);
    }

    private static bool IsPart(Cell cell) =>
        cell.Solid.Code?.Path is { } path && path.AsSpan(0, path.IndexOf('-') + 1) is "multiblock-" or "bed-" or "trough-";

    private static bool IsFixture(Cell cell) => cell.Entity is not null || IsPart(cell);

    private async Task InBatches(
        IReadOnlyList<Target> all, int size, string phase, bool waitForChunks, Action<List<Target>> handle)
    {
        for (int done = 0; done < all.Count; done += size)
        {
            await job.Pause();
            job.Report(isRollback ? "progress-taking-back" : phase, done, all.Count);
            List<Target> batch = [.. all.Skip(done).Take(size)];
            await RequireLoaded(batch, waitForChunks ? TicksToWaitForAChunk : 0);
            handle(batch);
        }
    }

    // A chunk that was there at the check unloads when the last player walks away from it.
    private async Task RequireLoaded(List<Target> batch, int patience)
    {
        Int3[] columns = [.. batch.Select(target => target.Position).DistinctBy(p => (p.X >> 5, p.Z >> 5))];
        for (int waited = 0; ; waited++)
        {
            if (!isRollback)
            {
                job.Cancellation.ThrowIfCancellationRequested();
            }

            Int3[] missing = Array.FindAll(columns, position => !cells.IsLoaded(position));
            if (missing.Length == 0)
            {
                return;
            }

            if (waited >= patience || job.IsLastTurn)
            {
                throw new RefusalException("not-loaded", job.Requester.Show(missing[0]));
            }

            if (waited % (TicksToWaitForAChunk / 10) == 0)
            {
                Array.ForEach(missing,
                    position => context.Api.WorldManager.LoadChunkColumnPriority(position.X >> 5, position.Z >> 5));
            }

            await job.NextTick();
        }
    }

    private void RequireAccess(Int3 position, Cell current)
    {
        if (isRollback)
        {
            return;
        }

        if (protection.AccessAt(position, Settlement) is var access and not EnumWorldAccessResponse.Granted)
        {
            string place = job.Requester.Show(position);
            throw new RefusalException(access == EnumWorldAccessResponse.LandClaimed ? "claimed" : "no-access", place);
        }

        if (IsReinforced(position, current))
        {
            throw new RefusalException("reinforced", job.Requester.Show(position));
        }
    }

    // A door's lock is kept with its lower cell, and guards the whole door.
    private bool IsReinforced(Int3 position, Cell current) => current.Solid.Id != 0
        && (protection.IsReinforced(position) || (IsPart(current) && Directions.All.ToArray().Any(side =>
            position + side.Step() is var next && protection.IsReinforced(next) && IsFixture(cells.Read(next)))));

    private bool IsTampered(Target target, Cell current) => target.Expected is not null
        && (tampering.HasChanged(Journal.After(target.Position) ?? target.Expected, current)
            || IsReinforced(target.Position, current));

    private void RemoveFixture(Target target)
    {
        Cell current = cells.Read(target.Position);
        if (IsTampered(target, current))
        {
            return;
        }

        RequireAccess(target.Position, current);
        Dictionary<Int3, Cell> parts = PartsAround(target.Position);
        try
        {
            Apply([(target.Position, current, cells.Air)]);
        }
        finally
        {
            foreach ((Int3 position, Cell before) in parts)
            {
                if (cells.Read(position) is var after && after.Solid.Id != before.Solid.Id)
                {
                    Journal.Record(position, before, after);
                }
            }
        }
    }

    private Dictionary<Int3, Cell> PartsAround(Int3 fixture)
    {
        Dictionary<Int3, Cell> parts = [];
        var open = new Queue<Int3>([fixture]);
        while (parts.Count < LargestFixture && open.TryDequeue(out Int3 from))
        {
            foreach (Direction direction in Directions.All)
            {
                Int3 next = from + direction.Step();
                if (next != fixture && cells.IsLoaded(next) && cells.Read(next) is var cell && IsPart(cell)
                    && parts.TryAdd(next, cell))
                {
                    open.Enqueue(next);
                }
            }
        }

        return parts;
    }

    // The world has moved on since the check, so what goes into the journal is read now.
    private void WriteBatch(List<Target> batch)
    {
        List<(Int3 Position, Cell Before, Cell After)> changes = [];
        foreach (Target target in batch)
        {
            Cell current = cells.Read(target.Position);
            if (current.IsSameAs(target.Wanted))
            {
                continue;
            }

            if (IsTampered(target, current))
            {
                LeftAlone++;
            }
            else
            {
                RequireAccess(target.Position, current);
                changes.Add((target.Position, current, target.Wanted));
            }
        }

        Apply(changes);
        Wrote?.Invoke();
    }

    private void Apply(List<(Int3 Position, Cell Before, Cell After)> changes)
    {
        if (changes.Count == 0)
        {
            return;
        }

        try
        {
            cells.Write(changes);
        }
        finally
        {
            // Read back, because the game completes a block entity, and because a failed commit may have done a part.
            changes.ForEach(change => Journal.Record(change.Position, change.Before, cells.Read(change.Position)));
        }
    }
}

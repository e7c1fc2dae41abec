namespace GBBG.Core.Blocks;

/// <summary>Counts work against a limit, in steps of about ten nanoseconds. It never reads a clock.</summary>
internal sealed class Effort(long limit, CancellationToken cancellation = default)
{
    public long Limit { get; } = limit;

    public long Spent { get; private set; }

    public long Left => Limit - Spent;

    /// <summary>Call it before the work, so that too much is refused before it takes time or memory.</summary>
    /// <param name="steps">What the work will cost.</param>
    /// <param name="task">What it is, for the message.</param>
    /// <exception cref="EffortException">It would pass the limit. Nothing is counted then.</exception>
    public void Spend(long steps, string task)
    {
        cancellation.ThrowIfCancellationRequested();
        Spent += steps <= Left ? steps : throw new EffortException(task);
    }

    /// <summary>Counts work that is done already.</summary>
    public void Add(long steps) => Spent += steps;
}

/// <summary>Its message is the task that would have passed the limit.</summary>
internal sealed class EffortException(string task) : Exception(task);

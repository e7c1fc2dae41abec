using System.Runtime.CompilerServices;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>The limits of one building. They count work and never time, so a grammar fails on every machine or on none.</summary>
internal sealed class Budget(Func<Location> here)
{
    /// <summary>Symbols and operations inside one another.</summary>
    public const int DepthLimit = 60_000;
    public const int ShapeLimit = 2_000_000;
    public const long BlockLimit = 32_000_000;

    /// <summary>A step is about one term of an expression, or one box that a guard looks at.</summary>
    public const long WorkLimit = 30_000_000;
    /// <summary>For the passes after derivation, in the steps of an <see cref="Blocks.Effort"/>.</summary>
    public const long FinishLimit = 400_000_000;

    public const int DistanceLimit = 65_536;
    public const long SpreadLimit = 1L << 28;
    public const int TextLimit = 1024;

    /// <summary>Different blocks that expressions make up. Each stays in the library's table for good.</summary>
    public const int CodeLimit = 8192;

    // Cancellation is looked at this often.
    private const int Stride = 1 << 14;

    private CancellationToken cancellation;
    private long work, workMark, blocks;
    private int shapeMark;

    public int Shapes { get; private set; }

    /// <summary>The shapes and the steps of work so far.</summary>
    public long Total => Shapes + work;

    /// <summary>The same with the blocks, weighed as the steps of an <see cref="Blocks.Effort"/>.</summary>
    public long Cost => (4L * Shapes) + work + (blocks / 2);

    public void Reset(CancellationToken token)
    {
        (cancellation, work, workMark, blocks, Shapes, shapeMark) = (token, 0, Stride, 0, 0, Stride);
        token.ThrowIfCancellationRequested();
    }

    /// <summary>Takes over the counts of another derivation of the same building.</summary>
    public void ContinueFrom(Budget other) => (cancellation, work, workMark, blocks, Shapes, shapeMark) =
        (other.cancellation, other.work, other.workMark, other.blocks, other.Shapes, other.shapeMark);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddShapes(int count)
    {
        if ((Shapes += count) > shapeMark)
        {
            Review();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddBlocks(long count)
    {
        if ((blocks += count) > BlockLimit)
        {
            Review();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long steps)
    {
        if ((work += steps) > workMark)
        {
            Review();
        }
    }

    /// <summary>Counts work now, and leaves it to the next <see cref="Spend"/> to stop the derivation.</summary>
    public void Owe(long steps) => work += steps;

    private void Review()
    {
        cancellation.ThrowIfCancellationRequested();
        Diagnostic? problem = Shapes > ShapeLimit ? Problems.TooManyShapes(here(), ShapeLimit)
            : blocks > BlockLimit ? Problems.TooManyBlocksPainted(here(), BlockLimit)
            : work > WorkLimit ? Problems.TooMuchWork(here(), WorkLimit)
            : null;
        (shapeMark, workMark) = problem is null
            ? (Math.Min(Shapes + Stride, ShapeLimit), Math.Min(work + Stride, WorkLimit))
            : throw new DiagnosticException(problem);
    }
}

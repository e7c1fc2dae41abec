using GBBG.Core.Geometry;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>One pass on one column.</summary>
/// <param name="position">The column.</param>
/// <param name="pass">The pass.</param>
/// <param name="requestFor">Gives the columns of the world, or of a peek.</param>
internal sealed class SimJob(ChunkColumn position, EnumWorldGenPass pass, System.Func<ChunkColumn, SimRequest> requestFor)
{
    [field: ThreadStatic]
    public static SimJob Current { get; private set; }

    public ChunkColumn Position => position;

    public EnumWorldGenPass Pass => pass;

    /// <summary>Its neighbours are made only if a generator reaches for them.</summary>
    public bool IsAlone { get; init; }

    public SimRequest Request => requestFor(position);

    /// <summary>
    /// Lists the jobs that bring columns to a pass, in an order that the game allows: a column has a pass only when its eight
    /// neighbours have had the one before. With a random source, the columns and each one's neighbours are taken in any order.
    /// </summary>
    public static List<SimJob> Schedule(IEnumerable<ChunkColumn> columns, EnumWorldGenPass until, Random random,
        System.Func<ChunkColumn, EnumWorldGenPass> passOf, System.Func<ChunkColumn, SimRequest> requestFor)
    {
        List<SimJob> jobs = [];
        Dictionary<ChunkColumn, EnumWorldGenPass> reached = [];
        foreach (ChunkColumn column in Shuffled(columns))
        {
            Reach(column, until);
        }

        return jobs;

        void Reach(ChunkColumn column, EnumWorldGenPass pass)
        {
            if ((reached.TryGetValue(column, out EnumWorldGenPass had) ? had : passOf(column)) >= pass)
            {
                return;
            }

            bool needsNeighbours = pass is not (EnumWorldGenPass.Terrain or EnumWorldGenPass.Done);
            foreach (ChunkColumn needed in needsNeighbours ? Shuffled(ChunkColumn.Under(column.Around(1))) : [column])
            {
                Reach(needed, pass - 1);
            }

            reached[column] = pass;
            jobs.Add(new SimJob(column, pass, requestFor));
        }

        ChunkColumn[] Shuffled(IEnumerable<ChunkColumn> some)
        {
            ChunkColumn[] all = [.. some];
            random?.Shuffle(all);
            return all;
        }
    }

    /// <summary>Null beyond the 3×3 rule. The Terrain pass has no neighbours at all.</summary>
    public SimColumn Neighbour(int x, int z) =>
        Math.Max(Math.Abs(x - position.X), Math.Abs(z - position.Z)) <= (pass == EnumWorldGenPass.Terrain ? 0 : 1)
            ? requestFor(new ChunkColumn(x, z)).Column
            : null;

    public SimColumn ColumnAt(Int3 block) => Neighbour(block.X >> 5, block.Z >> 5);

    /// <summary>Whether the two could touch the same column.</summary>
    public bool Meets(SimJob other) =>
        Math.Abs(other.Position.X - position.X) <= 2 && Math.Abs(other.Position.Z - position.Z) <= 2;

    /// <summary>The game only logs what a handler throws; here it fails the test.</summary>
    public void Run(SimGenerators generators) => Run(pass == EnumWorldGenPass.Done ? [] : generators.OnChunkColumnGen[(int)pass]);

    public void Run(List<ChunkColumnGenerationDelegate> handlers)
    {
        SimRequest request = Request;
        Current = this;

        // The game has a column's neighbours in memory during every pass but the first.
        for (int i = 0; i < 9 && pass is not (EnumWorldGenPass.Terrain or EnumWorldGenPass.Done) && !IsAlone; i++)
        {
            requestFor(new ChunkColumn(position.X + (i % 3) - 1, position.Z + (i / 3) - 1));
        }
        try
        {
            foreach (ChunkColumnGenerationDelegate handler in handlers)
            {
                handler(request.Api);
            }
        }
        finally
        {
            Current = null;
        }

        request.Column.Pass = pass;
    }
}

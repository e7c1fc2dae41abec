using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Mod.Editing;

/// <summary>
/// Finds what grows where a settlement is to stand. World generation keeps trees out; a command has to fell them.
/// </summary>
internal sealed class Clearing(Job job, LoadedTerrain terrain)
{
    private const int TallestTree = 48, CrownReach = 8;

    /// <summary>
    /// Air for every plant over the claimed columns, and for the crowns that would be left hanging beside them.
    /// </summary>
    public async Task<Structure> For(SettlementPlan plan)
    {
        Dictionary<Int3, Nature> cleared = [];
        foreach (PlannedColumn column in plan.Columns)
        {
            await Pause();
            int top = Math.Max(column.Level, terrain.TopAt(column.X, column.Z) ?? 0) + TallestTree;
            for (var cell = new Int3(column.X, column.Level + 1, column.Z); cell.Y <= top; cell += Direction.Up.Step())
            {
                if (terrain.NatureAt(cell) is { } nature and not Nature.Empty)
                {
                    cleared[cell] = nature;
                }
            }
        }

        // Whatever is within reach of the cut can only be held up by a trunk within twice that.
        Dictionary<Int3, int> nearCut = await Spread(
            cleared.Where(cell => cell.Value is Nature.Trunk or Nature.Leaves).Select(cell => cell.Key), 2 * CrownReach, cleared);
        Dictionary<Int3, int> standing = await Spread(
            nearCut.Keys.Where(cell => !cleared.ContainsKey(cell) && IsRoot(cell)), CrownReach, cleared);

        var air = new StructureBuilder();
        foreach (Int3 cell in cleared.Keys.Union(
            nearCut.Keys.Where(cell => nearCut[cell] <= CrownReach && !standing.ContainsKey(cell))))
        {
            air.Set(cell, BlockState.Air);
        }

        return air.Build();
    }

    private bool IsRoot(Int3 cell) =>
        terrain.NatureAt(cell) == Nature.Trunk && terrain.NatureAt(cell + Direction.Down.Step()) is Nature.Ground or Nature.Built;

    // Through the trees from the given cells, with the number of leaves passed on the way to each. Branches grow diagonally.
    private async Task<Dictionary<Int3, int>> Spread(IEnumerable<Int3> from, int reach, Dictionary<Int3, Nature> cleared)
    {
        Dictionary<Int3, int> reached = from.ToDictionary(cell => cell, _ => 0);
        var open = new PriorityQueue<Int3, int>(reached.Select(cell => (cell.Key, 0)));
        while (open.TryDequeue(out Int3 cell, out int leaves))
        {
            await Pause();
            foreach (Int3 next in Box.Cell(cell).Grow(Int3.One).Cells())
            {
                if (!reached.ContainsKey(next) && !cleared.ContainsKey(next) && terrain.NatureAt(next) is var nature
                    && (nature == Nature.Trunk || (nature == Nature.Leaves && leaves < reach)))
                {
                    open.Enqueue(next, reached[next] = nature == Nature.Leaves ? leaves + 1 : leaves);
                }
            }
        }

        return reached;
    }

    private Task Pause()
    {
        job.Cancellation.ThrowIfCancellationRequested();
        return job.Pause();
    }
}

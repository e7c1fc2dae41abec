using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics.Houses;

/// <summary>
/// Frees a building of the land that was saved with it, since it gets a terrace of the local ground.
/// Its cellars stay, with the earth round them.
/// </summary>
internal static class Excavation
{
    // Between a cellar's rooms, where the schematic has nothing.
    private static readonly BlockState Backfill = new("game:soil-low-none");

    /// <param name="deepest">How far below the ground anything is kept.</param>
    public static Structure Lift(Blueprint plan, int ground, int deepest)
    {
        Box below = plan.Bounds.WithRange(1, Math.Max(plan.Bounds.Min.Y, ground - deepest), ground);
        HashSet<Int3> hollows = [.. below.Cells().Where(cell => IsHollow(plan, cell))];
        Box dug = hollows.Aggregate(default(Box), (all, cell) => all.Union(Box.Cell(cell)));
        dug = dug.IsEmpty ? dug : dug.Grow(Int3.One).WithRange(1, dug.Min.Y - 1, ground).Intersect(below);

        List<(Int3 Cell, BlockState State)> kept = [];
        foreach (Int3 cell in plan.Bounds.Cells())
        {
            VolumeBlock block = plan[cell];
            BlockState? state = cell.Y > ground ? (block.Placed ? block.State : null)
                : cell.Y == ground ? OnGround(plan, cell, hollows)
                : !dug.Contains(cell) ? null
                : block.IsEmpty && !hollows.Contains(cell) ? Backfill : block.State;
            kept.AddRange(state is null ? [] : [(cell, state)]);
        }

        Box built = kept.Where(one => !one.State.IsAir).Aggregate(default(Box), (all, one) => all.Union(Box.Cell(one.Cell)));
        var builder = new StructureBuilder();
        kept.Where(one => built.Contains(one.Cell)).ToList().ForEach(one => builder.Set(one.Cell, one.State));
        return builder.Build();
    }

    // A gap between footings has no floor, and is no cellar.
    private static bool IsHollow(Blueprint plan, Int3 cell) => (plan[cell].Traits.Passable || plan[cell].IsWet)
        && plan.IsWalled(cell) && plan.Ray(cell, Direction.Down).Any(under => !plan[under].IsEmpty);

    private static BlockState? OnGround(Blueprint plan, Int3 cell, HashSet<Int3> hollows) => plan[cell] switch
    {
        { IsEmpty: true } => hollows.Contains(cell - Blueprint.Up) ? BlockState.Air : null,
        var block when Blueprint.IsEarth(block) && plan[cell + Blueprint.Up].IsEmpty && !plan.IsWalled(cell + Blueprint.Up)
            && !hollows.Contains(cell - Blueprint.Up) => null,
        var block => block.State,
    };
}

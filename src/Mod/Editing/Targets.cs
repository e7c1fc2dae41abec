using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Chat;
using GBBG.Mod.World;

namespace GBBG.Mod.Editing;

/// <summary>Turns a structure into cells to write, within the server's limits. None of it touches the world.</summary>
internal static class Targets
{
    private const int MostOverpaint = 16;

    public static List<Target> Of(Structure structure, ModContext context)
    {
        RequireInWorld(structure.Bounds, context);
        Dictionary<BlockState, Cell> cells = new(ReferenceEqualityComparer.Instance);
        List<Target> targets = [];
        foreach ((Int3 position, BlockState state) in CellsOf(structure, context.Config))
        {
            targets.Add(
                new Target(position, cells.TryGetValue(state, out Cell? cell) ? cell : cells[state] = CellOf(state, context)));
        }

        return targets;
    }

    public static IEnumerable<(Int3 Position, BlockState State)> CellsOf(Structure structure, ModConfig config)
    {
        RequireSides(structure.Bounds.Size, config);

        // Counting cells takes memory for each, so what is far too large is told from its boxes.
        long most = Math.Min(structure.Bounds.Volume, structure.Boxes.Sum(painted => painted.Box.Volume));
        RequireCount(most / MostOverpaint, config);
        int count = 0;
        foreach ((Int3, BlockState) cell in BlockGrid.Of(structure).Cells())
        {
            RequireCount(++count, config);
            yield return cell;
        }
    }

    /// <summary>Refuses a box before any work is spent on it.</summary>
    public static void RequireAllowed(Box box, ModContext context)
    {
        RequireWithinLimits(box.Size, context.Config, countsVolume: true);
        RequireInWorld(box, context);
    }

    public static void RequireSides(Int3 size, ModConfig config) => RequireWithinLimits(size, config, countsVolume: false);

    // Names every setting that is too low at once, so that the admin need not raise them by trial.
    private static void RequireWithinLimits(Int3 size, ModConfig config, bool countsVolume)
    {
        int side = Math.Max(size.X, Math.Max(size.Y, size.Z));
        if (side > ModConfig.LongestBuildSide)
        {
            throw new RefusalException("past-any-limit", size.X, size.Y, size.Z, "maxBuildSide", ModConfig.LongestBuildSide);
        }

        long blocks = countsVolume ? (long)size.X * size.Y * size.Z : 0;
        if (blocks > ModConfig.MostBuildBlocks)
        {
            throw new RefusalException("past-any-limit", size.X, size.Y, size.Z, "maxBuildBlocks", ModConfig.MostBuildBlocks);
        }

        (string Key, long Allowed, long Needed)[] limits =
            [("maxBuildSide", config.MaxBuildSide, side), ("maxBuildBlocks", config.MaxBuildBlocks, blocks)];
        Message[] raises = [.. limits.Where(limit => limit.Needed > limit.Allowed)
            .Select(limit => new Message("raise-limit", limit.Key, limit.Allowed, limit.Needed))];
        if (raises.Length > 0)
        {
            throw new RefusalException("past-limits", size.X, size.Y, size.Z, Message.Lines(raises));
        }
    }

    private static void RequireCount(long blocks, ModConfig config)
    {
        if (blocks > config.MaxBuildBlocks)
        {
            throw new RefusalException("too-many-blocks", config.MaxBuildBlocks);
        }
    }

    private static void RequireInWorld(Box box, ModContext context)
    {
        if (!box.IsEmpty && !context.WorldBox.Contains(box))
        {
            throw new RefusalException("outside-world");
        }
    }

    private static Cell CellOf(BlockState state, ModContext context)
    {
        GameBlock block = context.Blocks.Resolve(state.Code), air = context.Blocks.Resolve(BlockState.AirCode);
        GameBlock fluid = block.IsFluid ? block : state.Fluid is null ? air : context.Blocks.Resolve(state.Fluid);
        return new Cell(block.IsFluid ? air.Block : block.Block, fluid.IsFluid ? fluid.Block : air.Block)
        {
            Planned = context.Entities.IsNeededFor(state) ? state : null,
        };
    }
}

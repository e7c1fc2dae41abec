using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.Chat;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.Server;

namespace GBBG.Mod.Editing;

/// <summary>
/// Gets players out of the way of an edit: out of its blocks, and out of any place that they cannot walk out of.
/// </summary>
/// <param name="context">The server.</param>
/// <param name="job">The edit's job.</param>
/// <param name="area">The box around the edit.</param>
internal sealed class Rescue(ModContext context, Job job, Box area)
{
    // A longer fall hurts.
    private const int SafeDrop = 3;

    // Whoever can walk over this many cells is not walled in, and a safe cell is looked for this far beyond the edit.
    private const int OpenGround = 40_000, Margin = 8;

    private readonly IBlockAccessor blocks = context.Api.World.BlockAccessor;
    private readonly Dictionary<int, BlockTraits> traits = [];
    private readonly HashSet<Int3> trapped = [];
    private readonly HashSet<string> moved = new(StringComparer.Ordinal);

    /// <summary>While the edit goes on: lifts whoever it has buried, so that nobody suffocates before it ends.</summary>
    public void Unbury()
    {
        foreach ((Requester player, Int3 feet) in Present().Where(present => !HasRoom(present.Feet)))
        {
            Int3 above = feet;
            while (!HasRoom(above) && above.Y < context.WorldBox.End.Y)
            {
                above += Direction.Up.Step();
            }

            player.Teleport(above);
            moved.Add(player.Id);
        }
    }

    public async Task Finish()
    {
        foreach ((Requester player, Int3 feet) in Present().ToList())
        {
            // Someone in the air is flying.
            bool isStuck = !HasRoom(feet) || (CanStand(feet) && !await CanLeave(feet));
            if (isStuck)
            {
                player.Teleport(await SafeCellNear(feet));
            }

            if (isStuck || moved.Contains(player.Id))
            {
                player.Tell(new Message("rescued", job.Requester.Name), EnumChatType.Notification);
            }
        }
    }

    private static IEnumerable<Int3> Ring(Int3 centre, int radius) =>
        from along in Enumerable.Range(-radius, Math.Max(1, 2 * radius))
        from offset in new Int3[] { new(along, 0, -radius), new(radius, 0, along), new(-along, 0, radius),
            new(-radius, 0, -along) }
        orderby Math.Abs(along)
        select centre + offset;

    private IEnumerable<(Requester Player, Int3 Feet)> Present()
    {
        foreach (IServerPlayer online in context.Api.World.AllOnlinePlayers.OfType<IServerPlayer>())
        {
            var player = new Requester(context, online, online.LanguageCode);
            if (player.FeetNow is { } feet && area.Grow(new Int3(1, 2, 1)).Contains(feet) && TraitsAt(feet) is not null)
            {
                yield return (player, feet);
            }
        }
    }

    private async Task<Int3> SafeCellNear(Int3 feet)
    {
        (Int3 best, int least) = (UnderTheSky(feet), int.MaxValue);
        for (int radius = 0; radius <= Math.Max(area.Size.X, area.Size.Z) + Margin && radius < least; radius++)
        {
            foreach (Int3 place in Ring(feet, radius).Where(place => TraitsAt(place) is not null))
            {
                await job.Pause();
                foreach (Int3 cell in new[] { place, UnderTheSky(place) })
                {
                    // The ground outside is better than the top of the wall.
                    int distance = radius + (3 * Math.Abs(cell.Y - feet.Y));
                    if (distance < least && CanStand(cell) && !IsWet(cell) && !TraitsAt(cell)!.Fire && await CanLeave(cell))
                    {
                        (best, least) = (cell, distance);
                    }
                }
            }
        }

        return best;
    }

    private Int3 UnderTheSky(Int3 place) => place with { Y = blocks.GetRainMapHeightAt(place.X, place.Z) + 1 };

    // Walks toward the nearest edge of the area first, which in the open finds it at once.
    private async Task<bool> CanLeave(Int3 start)
    {
        Box around = area.Grow(Int3.One);
        HashSet<Int3> seen = [start];
        var open = new PriorityQueue<Int3, int>([(start, 0)]);
        while (open.TryDequeue(out Int3 cell, out _))
        {
            if (!around.Contains(cell) || seen.Count > OpenGround)
            {
                return true;
            }

            await job.Pause();
            foreach (Int3 next in trapped.Contains(cell) ? [] : StepsFrom(cell).Where(seen.Add))
            {
                Int3 toEdge = Int3.Min(next - around.Min, around.End - next);
                open.Enqueue(next, Math.Min(toEdge.X, toEdge.Z));
            }
        }

        trapped.UnionWith(seen);
        return false;
    }

    private List<Int3> StepsFrom(Int3 cell)
    {
        Int3 up = Direction.Up.Step();
        List<Int3> steps = [cell + up, cell - up];
        foreach (Direction side in Directions.Horizontal)
        {
            Int3 next = cell + side.Step();
            steps.AddRange(HasRoom(cell + up) ? [next + up] : []);
            for (int drop = 0; drop <= SafeDrop && HasRoom(next); drop++, next -= up)
            {
                steps.Add(next);
            }
        }

        return steps.FindAll(CanStand);
    }

    private bool CanStand(Int3 feet) => HasRoom(feet)
        && (TraitsAt(feet)!.Climbable || IsWet(feet)
            || TraitsAt(feet + Direction.Down.Step()) is { Passable: false, Height: <= 1 } or { Climbable: true });

    private bool HasRoom(Int3 feet) =>
        TraitsAt(feet) is { Passable: true } && TraitsAt(feet + Direction.Up.Step()) is { Passable: true };

    private bool IsWet(Int3 cell) => blocks.GetBlock(cell.ToBlockPos(), BlockLayersAccess.Fluid).Id != 0;

    /// <summary>Null where nothing is loaded. A block of another mod is told by whether the game lets it collide.</summary>
    private BlockTraits? TraitsAt(Int3 cell)
    {
        if (!context.WorldBox.Contains(cell) || blocks.GetChunkAtBlockPos(cell.ToBlockPos()) is null)
        {
            return null;
        }

        Block block = blocks.GetBlock(cell.ToBlockPos(), BlockLayersAccess.Solid);
        if (!traits.TryGetValue(block.Id, out BlockTraits? known))
        {
            known = context.Library.Catalog.Traits(new BlockState(GameBlock.CodeOf(block)));
            traits[block.Id] = known = known with { Passable = known.Passable || block.CollisionBoxes is null or [] };
        }

        return known;
    }
}

using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace Vintagestory.GameContent;

internal sealed class Room
{
    public int ExitCount;
}

/// <summary>
/// Has the name and the members by which the mod finds the game's. Air spreads up to 14 blocks from where it is asked.
/// </summary>
internal sealed class RoomRegistry(SimServer server) : ModSystem
{
    /// <summary>The blocks that let heat through. What the game's own do is what the deep doctor is there to find out.</summary>
    public Predicate<string> Leaks { get; set; } = _ => false;

    public Room GetRoomForPosition(BlockPos pos)
    {
        Box limit = Box.Cell(pos.ToInt3()).Grow(Int3.One * 14);
        HashSet<Int3> seen = [pos.ToInt3()];
        for (var open = new Stack<Int3>(seen); open.TryPop(out Int3 cell);)
        {
            if (!limit.Contains(cell))
            {
                return new Room { ExitCount = 1 };
            }

            foreach (Direction side in Directions.All)
            {
                Int3 next = cell + side.Step();
                string code = server.World.BlockAccessor.GetBlock(next.ToBlockPos(), BlockLayersAccess.Solid).Code.Uri();
                if ((code == "game:air" || Leaks(code)) && seen.Add(next))
                {
                    open.Push(next);
                }
            }
        }

        return new Room();
    }
}

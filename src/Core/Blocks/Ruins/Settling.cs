using System.Numerics;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Ruins;

/// <summary>Brings down whatever has lost its hold, until nothing more falls.</summary>
internal static class Settling
{
    // How much farther from a support than it was built a block may end up.
    private const int Overhang = 2;

    // What each piece costs in each round, in steps of an effort.
    private const int PieceCost = 120;

    public static void Run(Ruin ruin, Effort? effort)
    {
        long round = ((long)PieceCost * ruin.Pieces.Count) + (ruin.Blocks.Length / 4);
        effort?.Spend(round, "settling its ruin");
        int[] built = MeasureLeverage(ruin, ruin.Before);
        bool fell = true;
        while (fell)
        {
            effort?.Spend(round, "settling its ruin");
            int[] now = MeasureLeverage(ruin, ruin.Blocks);
            fell = false;
            foreach (Int3 position in ruin.Pieces.Where(position => !ruin.Blocks[position].IsEmpty))
            {
                int index = ruin.Blocks.IndexOf(position);
                bool adrift = Bears(ruin.Blocks[position])
                    && (now[index] == int.MaxValue || now[index] - Overhang > built[index]);
                if (adrift || IsLoose(ruin, position))
                {
                    ruin.Remove(position);
                    fell = true;
                }
            }
        }
    }

    private static bool Bears(VolumeBlock block) =>
        block.Traits.Support is null && block.Form is not (BlockForm.Empty or BlockForm.Fluid or BlockForm.Plant);

    private static bool IsLoose(Ruin ruin, Int3 position)
    {
        VolumeBlock block = ruin.Blocks[position];
        Int3 below = position + Direction.Down.Step();
        bool undermined = !ruin.Before[below].IsEmpty && ruin.Blocks[below].IsEmpty;
        bool hangs = block.Traits.Support is { } side && side != Direction.Down;
        return !ruin.Blocks.IsAttached(position) || ruin.Blocks.WouldFall(position)
            || ruin.Blocks.MissingPart(position, ruin.Catalog) is not null
            || (ruin.SeesDetail && block.State.Entity?[BeamList.Field] is BeamList list
                && list.Beams.Any(beam => HasLostItsSeat(ruin, position, beam.Start) || HasLostItsSeat(ruin, position, beam.End)))
            || (undermined && !block.IsFabric && !hangs)
            || (block.Form is BlockForm.Ladder or BlockForm.Trapdoor or BlockForm.Panel or BlockForm.Plant or BlockForm.Door
                && !HasWall(ruin.Blocks, position) && HasWall(ruin.Before, position) && block.Traits.Support != Direction.Down);
    }

    private static bool HasLostItsSeat(Ruin ruin, Int3 holder, Vector3 end)
    {
        // A beam is a quarter of a block thick.
        static Int3 Floor(Vector3 point) => new((int)MathF.Floor(point.X), (int)MathF.Floor(point.Y), (int)MathF.Floor(point.Z));
        Box seat = Box.Between(Floor(end - new Vector3(0.2f)), Floor(end + new Vector3(0.2f))).Move(holder);
        return seat.Cells().Any(cell => ruin.Before[cell].IsFabric) && !seat.Cells().Any(cell => ruin.Blocks[cell].IsFabric);
    }

    private static bool HasWall(BlockVolume blocks, Int3 position)
    {
        foreach (Direction side in Directions.Horizontal)
        {
            if (blocks[position + side.Step()].IsFabric)
            {
                return true;
            }
        }

        return false;
    }

    // For each block, the least sideways distance that its weight travels on the way to the ground.
    private static int[] MeasureLeverage(Ruin ruin, BlockVolume blocks)
    {
        int[] leverage = new int[blocks.Length];
        Array.Fill(leverage, int.MaxValue);
        var open = new PriorityQueue<Int3, int>(
            ruin.Columns.Where(column => Bears(blocks[column])).Select(column => (column, 0)));
        while (open.TryDequeue(out Int3 from, out int distance))
        {
            foreach (Int3 step in Supports.Touching)
            {
                Int3 to = from + step;
                if (to.Y > ruin.Floor && Bears(blocks[to]) && distance + Cost(blocks[to], step) is int total
                    && total < leverage[blocks.IndexOf(to)])
                {
                    leverage[blocks.IndexOf(to)] = total;
                    open.Enqueue(to, total);
                }
            }
        }

        return leverage;
    }

    private static int Cost(VolumeBlock block, Int3 step)
    {
        bool byEdge = Math.Abs(step.X) + Math.Abs(step.Y) + Math.Abs(step.Z) == 2;
        bool climbs = step.Y > 0 && (block.IsRoofing || block.Form is BlockForm.Stairs or BlockForm.Slab);
        return byEdge && !climbs ? Overhang + 2 : step == Direction.Up.Step() ? 0 : 1;
    }
}

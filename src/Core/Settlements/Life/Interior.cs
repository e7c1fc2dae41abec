using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Safety;

namespace GBBG.Core.Settlements.Life;

/// <summary>Finds the floors of a building's rooms, lofts and cellars by its blocks alone.</summary>
internal static class Interior
{
    // What a cell of a building's box costs to search, in steps of the budget.
    public const int CellCost = 4;

    private static readonly Int3 Up = Direction.Up.Step();

    /// <summary>The cells where something two blocks tall could stand between walls.</summary>
    /// <param name="roofed">Only those with a roof above.</param>
    public static List<Int3> Floors(BlockColumns blocks, Box box, bool roofed)
    {
        List<Int3> floors = [];
        foreach (Int3 column in box.WithRange(1, 0, 1).Cells())
        {
            bool isCovered = !roofed;
            BlockTraits above = blocks.TraitsAt(column with { Y = box.End.Y }),
            here = blocks.TraitsAt(column with { Y = box.Max.Y });
            for (Int3 at = column with { Y = box.Max.Y }; at.Y >= box.Min.Y; at -= Up)
            {
                BlockTraits below = blocks.TraitsAt(at - Up);
                if (isCovered && CanStand(below, here, above) && IsWalledIn(blocks, box, at))
                {
                    floors.Add(at);
                }

                (isCovered, above, here) = (isCovered || here.Seals, here, below);
            }
        }

        return floors;
    }

    public static bool CanStand(BlockTraits below, BlockTraits feet, BlockTraits head) =>
        (head.Passable || head is { Form: BlockForm.Slab, Facing: Direction.Up })
        && (feet is { Form: BlockForm.Slab, Facing: Direction.Down }
            || (feet is { Passable: true, IsFluid: false }
                && below.Form is BlockForm.Cube or BlockForm.Stairs or BlockForm.Slab or BlockForm.Trapdoor or BlockForm.Ladder));

    private static bool IsWalledIn(BlockColumns blocks, Box box, Int3 place)
    {
        foreach (Direction side in Directions.Horizontal)
        {
            if (!MeetsWall(blocks, box, place, side) || !MeetsWall(blocks, box, place + Up, side))
            {
                return false;
            }
        }

        return true;
    }

    private static bool MeetsWall(BlockColumns blocks, Box box, Int3 from, Direction side)
    {
        for (Int3 cell = from + side.Step(); box.Contains(cell); cell += side.Step())
        {
            if (blocks.TraitsAt(cell).Seals)
            {
                return true;
            }
        }

        return false;
    }
}

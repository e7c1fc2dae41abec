using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>A derived building, with what the planner needs to know of its blocks.</summary>
internal sealed record Design(BuildingOrder Order, Structure Structure)
{
    // No house has more, and looking for them takes a pass over the boxes each.
    private const int MostDoorsAndBeds = 256, MostInOneBox = 64;

    // What a block with an entity costs to write into the world, in steps of the budget.
    private const int EntityCost = 500;

    /// <summary>It reached too far out of its box, and lost blocks.</summary>
    public bool IsCut { get; init; }

    /// <summary>The cell that is marked as the entrance, or else the lower cell of the front door.</summary>
    public Int3? Entrance { get; init; }

    /// <summary>The lower cell of each, with the axis that one walks through it along.</summary>
    public IReadOnlyList<(Int3 Cell, Direction Through)> Doors { get; init; } = [];

    public IReadOnlyList<Int3> Beds { get; init; } = [];

    /// <summary>It has doors, and none of them opens toward the front from before its back quarter.</summary>
    public bool TurnsAway => Doors.Count > 0 && !Doors.Any(door =>
        door.Through.Axis() == Order.Request.Facing.Axis() && Setback(door.Cell, Order) < Order.Request.Size.Z * 3 / 4);

    public static Design Of(BuildingOrder order, Structure structure, BlockCatalog catalog, Effort effort)
    {
        BlockTraits[] traits = [.. structure.Palette.Select(catalog.Traits)];
        List<(Int3 Cell, Direction Through)> doors = [];
        List<Int3> beds = [];
        for (int i = 0, found = 0; i < structure.Boxes.Count; i++)
        {
            (Box box, int number) = structure.Boxes[i];
            BlockTraits block = traits[number];
            effort.Add(structure.Palette[number].Entity is null ? 0 : EntityCost * box.Volume);
            if ((block.Form == BlockForm.Door || (block.Form == BlockForm.Bed && block.Anchor == Int3.Zero))
                && found++ < MostDoorsAndBeds)
            {
                effort.Add(structure.Boxes.Count - i);
                List<Int3> cells = Survivors(structure, i);
                doors.AddRange(block.Form == BlockForm.Door ? cells.Select(cell => (cell, block.Facing)) : []);
                beds.AddRange(block.Form == BlockForm.Bed ? cells : []);
            }
        }

        // The entrance is the nearest to the ground floor, then one in the front, and of those the foremost.
        (Int3 origin, Direction facing) = (order.Request.Origin, order.Request.Facing);
        List<(Int3 Cell, Direction Through)> marked =
            [.. structure.Marks.Where(mark => mark.Role == Mark.Entrance).Select(mark => (mark.At, mark.Facing))];
        Int3? entrance = (marked.Count > 0 ? marked : doors)
            .OrderBy(
            door => (Math.Abs(door.Cell.Y - origin.Y - 1), door.Through.Axis() != facing.Axis(), Setback(door.Cell, order)))
            .Select(door => (Int3?)door.Cell).FirstOrDefault();
        return new Design(order, structure) { Entrance = entrance, Doors = doors, Beds = beds };
    }

    /// <summary>
    /// The same for equal buildings wherever they stand and whichever way they face, and perhaps for near twins.
    /// </summary>
    public ulong Likeness()
    {
        ulong sum = 0;
        foreach (PaintedBox painted in Structure.Span)
        {
            sum += Rng.Mix((ulong)painted.Box.Volume, painted.Box.Min.Y - Order.Request.Origin.Y);
        }

        return sum;
    }

    private static int Setback(Int3 cell, BuildingOrder order)
    {
        (Box box, int axis) = (order.Request.Box, order.Request.Facing.Axis());
        return order.Request.Facing.IsPositive() ? box.Max[axis] - cell[axis] : cell[axis] - box.Min[axis];
    }

    // The cells of one box that no later box paints over.
    private static List<Int3> Survivors(Structure structure, int index)
    {
        Box box = structure.Boxes[index].Box;
        List<Int3> cells = [.. box.Cells().Take(MostInOneBox)];
        for (int i = index + 1; i < structure.Boxes.Count && cells.Count > 0; i++)
        {
            Box later = structure.Boxes[i].Box;
            if (later.Overlaps(box))
            {
                cells.RemoveAll(cell => later.Contains(cell));
            }
        }

        return cells;
    }
}

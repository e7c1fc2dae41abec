using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>
/// Links fences as the game does when a player places them: to fences, to the ends of gates and to solid faces.
/// </summary>
internal static class Fences
{
    private const int CellCost = 150;

    public static Structure Join(Structure structure, BlockCatalog catalog, Effort? effort)
    {
        bool[] joins = [.. structure.Palette.Select(state => catalog.WithLinks(state, Sides.None) is not null)];
        Box area = joins.Contains(true) ? structure.BoundsOf(joins) : default;
        if (area.IsEmpty)
        {
            return structure;
        }

        var grid = new BlockWindow(structure, area.Grow(new Int3(1, 0, 1)), effort);
        List<(Int3, BlockState)> changes = [];
        foreach (Int3 position in structure.CellsPaintedWith(joins, effort, CellCost, "joining its fences"))
        {
            // A fence with nothing to join keeps the links that its author gave it.
            BlockState state = grid[position]!;
            Sides links = catalog.Traits(state).Form == BlockForm.Fence ? LinksAt(position, grid, catalog) : Sides.None;
            if (links != Sides.None && links != catalog.Traits(state).Links && catalog.WithLinks(state, links) is { } joined)
            {
                changes.Add((position, joined));
            }
        }

        return structure.With(changes);
    }

    private static Sides LinksAt(Int3 position, BlockWindow grid, BlockCatalog catalog)
    {
        Sides links = Sides.None;
        foreach (Direction side in Directions.Horizontal)
        {
            if (grid[position + side.Step()] is { } neighbour && Joins(catalog.Traits(neighbour), side))
            {
                links |= side.AsSide();
            }
        }

        return links;
    }

    private static bool Joins(BlockTraits neighbour, Direction side) => neighbour.Form switch
    {
        BlockForm.Fence => true,
        BlockForm.Gate => neighbour.Facing.Axis() != side.Axis(),
        _ => neighbour.SolidSides.Has(side.Opposite()),
    };
}

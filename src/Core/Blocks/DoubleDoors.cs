using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>Makes two leaves that meet at their handles open together. The game pairs only doors that a player places.</summary>
internal static class DoubleDoors
{
    /// <summary>The offset to the other leaf: a door with inverted handles keeps the first, and its partner the second.</summary>
    public const string LeftField = "leftDoorPos", RightField = "rightDoorPos";
    public const string InvertedField = "invertHandles";

    private const int CellCost = 400;

    /// <summary>The way from a door's hinge to its handle.</summary>
    public static Direction Across(BlockState door, BlockTraits traits) => traits.Facing.Clockwise(IsInverted(door) ? 1 : -1);

    public static Structure Pair(Structure structure, BlockCatalog catalog, Effort? effort = null)
    {
        if (!structure.Palette.Any(IsInverted))
        {
            return structure;
        }

        bool[] doors = [.. structure.Palette.Select(IsDoor)];
        var grid = new BlockWindow(structure, structure.BoundsOf(doors), effort);
        List<(Int3, BlockState)> changes = [];
        foreach (Int3 position in structure.CellsPaintedWith(doors, effort, CellCost, "pairing its doors")
            .Where(position => IsDoor(grid[position]!)))
        {
            BlockState door = grid[position]!;
            BlockTraits traits = catalog.Traits(door);
            Int3 offset = Across(door, traits).Step() * ((2 * traits.Size.X) - 1);
            if (grid[position + offset] is { } other && IsDoor(other) && IsInverted(other) != IsInverted(door)
                && catalog.Traits(other) is var partner && (partner.Facing, partner.Size) == (traits.Facing, traits.Size))
            {
                string field = IsInverted(door) ? LeftField : RightField;
                EntityData linked = door.Entity!.With(field + "X", offset.X).With(field + "Y", 0).With(field + "Z", offset.Z);
                changes.Add((position, door with { Entity = linked }));
            }
        }

        return structure.With(changes);
    }

    private static bool IsDoor(BlockState state) => state.Entity?[InvertedField] is bool;

    private static bool IsInverted(BlockState door) => door.Entity?[InvertedField] is true;
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics;

internal static class StructureTurning
{
    /// <summary>Turns the boxes about the middle of block (0, 0, 0), and every block with them.</summary>
    public static Structure Turn(this Structure structure, Orientation orientation, BlockCatalog catalog) => new(
        [.. structure.Palette.Select(state => catalog.Orient(state, orientation))],
        [.. structure.Boxes.Select(painted => painted with { Box = orientation.Apply(painted.Box) })])
    {
        Marks = [.. structure.Marks.Select(mark => mark.Turn(orientation))],
        Creatures = [.. structure.Creatures.Select(creature => creature.Turn(orientation))],
    };
}

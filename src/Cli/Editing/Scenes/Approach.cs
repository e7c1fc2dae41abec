using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>Where a visitor of a lone building stands.</summary>
internal static class Approach
{
    // Far enough to see the front of a house whole.
    private const int Distance = 5;

    /// <summary>Before the marked entrance, or else the lowest and foremost door, or else the middle of the front.</summary>
    public static Stand To(Structure building, BuildRequest request, BlockCatalog catalog, int ground)
    {
        (Box box, Direction front) = (request.Box, request.Facing);
        (int axis, int outward) = (front.Axis(), front.IsPositive() ? 1 : -1);
        bool[] isDoor = [.. building.Palette.Select(state => catalog.Traits(state).Form == BlockForm.Door)];
        Int3 entrance = building.Marks.Where(mark => mark.Role == Mark.Entrance).Select(mark => mark.At)
            .Concat(building.Boxes.Where(painted => isDoor[painted.Block]).Select(painted => painted.Box.Min)
                .OrderBy(door => (Math.Abs(door.Y - box.Min.Y - 1), -outward * door[axis])))
            .FirstOrDefault(box.Min + new Int3(box.Size.X / 2, 0, box.Size.Z / 2));
        Box before = box.Union(building.Bounds).Beside(front, Distance);
        return new Stand(entrance.With(axis, (outward > 0 ? before.Max : before.Min)[axis]).With(1, ground), front.Opposite());
    }
}

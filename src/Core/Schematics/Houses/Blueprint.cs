using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Schematics.Houses;

/// <summary>A schematic's cells, to be asked about one by one.</summary>
internal sealed class Blueprint(Structure structure, BlockCatalog catalog)
{
    public static readonly Int3 Up = Direction.Up.Step();

    private readonly BlockVolume volume = Painted(structure, catalog);

    public Box Bounds => volume.Bounds;

    /// <summary>A cell that the schematic leaves alone is air that is not placed.</summary>
    public VolumeBlock this[Int3 cell] => volume[cell];

    public static bool IsEarth(VolumeBlock block) =>
        (block.Traits.Terrain && block.Form == BlockForm.Cube) || block.State.Code == SchematicFile.LocalGround;

    public List<Int3> Find(Func<VolumeBlock, bool> wanted) => volume.Find(block => block.Placed && wanted(block));

    public IEnumerable<Int3> PartsOf(Int3 cell) => catalog.Companions(this[cell].State).Select(part => cell + part.Offset);

    /// <summary>The cells beyond one, to the edge of the schematic.</summary>
    public IEnumerable<Int3> Ray(Int3 from, Direction toward)
    {
        for (Int3 cell = from + toward.Step(); Bounds.Contains(cell); cell += toward.Step())
        {
            yield return cell;
        }
    }

    public bool IsCovered(Int3 cell) => Ray(cell, Direction.Up).Any(above => this[above].IsFabric);

    /// <summary>There is something to each side of it, near or far.</summary>
    public bool IsWalled(Int3 cell) =>
        Directions.Horizontal.ToArray().All(side => Ray(cell, side).Any(other => !this[other].IsEmpty));

    /// <summary>How many walls and other doors stand between a door and the edge, on one side of it.</summary>
    public int WallsBefore(Int3 door, Direction side) => Ray(door + Up, side).Count(cell =>
        this[cell] is { Form: BlockForm.Cube or BlockForm.Pane or BlockForm.Door } || this[cell - Up].Form == BlockForm.Door);

    public Direction[] SidesOf(Int3 door) => this[door].Traits.Facing is var facing && facing.IsHorizontal()
        ? [facing, facing.Opposite()]
        : [];

    public bool IsOuterDoor(Int3 door) => SidesOf(door).Any(side => WallsBefore(door, side) == 0);

    private static BlockVolume Painted(Structure structure, BlockCatalog catalog)
    {
        var volume = new BlockVolume(structure.Bounds, catalog);
        volume.Paint(structure);
        return volume;
    }
}

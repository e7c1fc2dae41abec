using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using Vintagestory.API.Common;

namespace GBBG.Mod.Editing;

/// <summary>All that one position of the running world holds, or is to hold.</summary>
internal sealed class Cell(Block solid, Block fluid)
{
    public Block Solid { get; } = solid;

    public Block Fluid { get; } = fluid;

    public DecorSet? Decor { get; init; }

    /// <summary>
    /// The block entity exactly as the game stored it, so that an undo loses nothing that we do not understand.
    /// </summary>
    public byte[]? Entity { get; init; }

    /// <summary>For a cell still to be built: the state from which its block entity is made.</summary>
    public BlockState? Planned { get; init; }

    public bool IsSameAs(Cell other) => Solid.Id == other.Solid.Id && Fluid.Id == other.Fluid.Id && Equals(Decor, other.Decor)
        && Planned is null && other.Planned is null && Entity.AsSpan().SequenceEqual(other.Entity);
}

/// <summary>One cell to be written.</summary>
/// <param name="Position">Where.</param>
/// <param name="Wanted">What it is to hold.</param>
/// <param name="Expected">If it no longer holds this, someone has changed it, and it is left alone.</param>
internal readonly record struct Target(Int3 Position, Cell Wanted, Cell? Expected = null)
{
    public static Box Around(IEnumerable<Target> targets) =>
        targets.Aggregate(default(Box), (box, target) => box.Union(Box.Cell(target.Position)));
}

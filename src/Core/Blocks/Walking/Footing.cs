using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Walking;

/// <summary>What a cell is to someone on foot.</summary>
internal enum Footing : byte
{
    /// <summary>Air, plants, and whatever can be opened.</summary>
    Open,

    /// <summary>Anything that can be stood on and stepped onto, roofs and furniture included.</summary>
    Solid,
    LowerSlab,
    UpperSlab,

    /// <summary>It can be landed on, but stepped up onto only from another: a fence, a pane, a fire.</summary>
    Barrier,
    Ladder,

    /// <summary>A trapdoor: it can be stood on, and over a ladder it can be opened and passed.</summary>
    Hatch,

    /// <summary>A swimmer stays on top of it.</summary>
    Water,
}

internal static class Footings
{
    public static Footing Of(BlockTraits block) => block.Form switch
    {
        BlockForm.Fluid => Footing.Water,
        BlockForm.Empty or BlockForm.Door => Footing.Open,
        BlockForm.Part when block.Anchor.Y < 0 => Footing.Open,

        // Sticks, stones and crockery are stepped over.
        BlockForm.Small => Footing.Open,
        BlockForm.Ladder => Footing.Ladder,
        BlockForm.Trapdoor when !block.Facing.IsHorizontal() => Footing.Hatch,
        BlockForm.Slab when block.Facing == Direction.Down => Footing.LowerSlab,
        BlockForm.Slab when block.Facing == Direction.Up => Footing.UpperSlab,
        BlockForm.Fence or BlockForm.Pane or BlockForm.Firepit => Footing.Barrier,
        _ => block.Passable ? Footing.Open : Footing.Solid,
    };
}

using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>What the game asks of a block's neighbours before it lets the block stay.</summary>
internal static class Supports
{
    private static readonly Int3 Up = Direction.Up.Step();

    /// <summary>
    /// The offsets of the cells that share a face or an edge with a cell. Sloping roofs hang together by their edges.
    /// </summary>
    public static Int3[] Touching { get; } =
        [.. Box.Between(-Int3.One, Int3.One).Cells()
            .Where(step => Math.Abs(step.X) + Math.Abs(step.Y) + Math.Abs(step.Z) is 1 or 2)];

    /// <summary>False for a torch, ladder, plant or the like that would drop at the first update of a neighbour.</summary>
    public static bool IsAttached(this BlockVolume blocks, Int3 position)
    {
        VolumeBlock block = blocks[position];
        if (block.Traits.Support is not { } side)
        {
            return true;
        }

        return block.Form == BlockForm.Ladder
            ? LadderHolds(blocks, position, Direction.Up) || LadderHolds(blocks, position, Direction.Down)
            : Holds(blocks[position + side.Step()].Traits, block.Traits, side);
    }

    /// <param name="side">Where the holder is, as seen from the block.</param>
    public static bool Holds(BlockTraits holder, BlockTraits block, Direction side) => holder.Form switch
    {
        BlockForm.Plant when block.Form == BlockForm.Plant => true,
        BlockForm.Fence or BlockForm.Post when !holder.IsFreeform => !side.IsHorizontal(),
        _ => holder.SolidSides.Has(side.Opposite()),
    };

    /// <summary>Sand or gravel with nothing under it.</summary>
    public static bool WouldFall(this BlockVolume blocks, Int3 position) =>
        blocks[position].Traits.Falls && blocks[position - Up].Form is BlockForm.Empty or BlockForm.Fluid or BlockForm.Plant;

    /// <summary>The first cell that lacks its share of this door, bed or other large block; null if the block is whole.</summary>
    public static Int3? MissingPart(this BlockVolume blocks, Int3 position, BlockCatalog catalog)
    {
        VolumeBlock block = blocks[position];
        if (block.Traits.Anchor != Int3.Zero)
        {
            // The cells of clutter and of banners depend on their type, which the catalogue does not know.
            Int3 anchor = position + block.Traits.Anchor;
            VolumeBlock owner = blocks[anchor];
            bool owned = catalog.Companions(owner.State)
                .Any(part => anchor + part.Offset == position && part.State.Code == block.State.Code)
                || (block.Form == BlockForm.Part && owner.Form is BlockForm.Chest or BlockForm.Furniture or BlockForm.Panel
                    && !owner.Traits.HasParts);
            return owned ? null : anchor;
        }

        if (block.Form == BlockForm.Door || block.Traits.Partner is not null || block.Traits.HasParts)
        {
            foreach ((Int3 offset, BlockState part) in catalog.Companions(block.State))
            {
                if (blocks[position + offset].State.Code != part.Code)
                {
                    return position + offset;
                }
            }
        }

        return null;
    }

    // A run of ladders holds as one: by a wall behind any of them, or by a floor or ceiling at either end.
    private static bool LadderHolds(BlockVolume blocks, Int3 position, Direction along)
    {
        for (; blocks[position].Form == BlockForm.Ladder; position += along.Step())
        {
            Direction wall = blocks[position].Traits.Facing;
            if (blocks[position + wall.Step()].Traits.SolidSides.Has(wall.Opposite()))
            {
                return true;
            }
        }

        return blocks[position].Traits.SolidSides.Has(along.Opposite());
    }
}

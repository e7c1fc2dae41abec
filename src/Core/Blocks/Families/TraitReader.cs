using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>
/// Works out a block's traits from its families, its code and its entity. What a family leaves unsaid follows from the form.
/// </summary>
internal static class TraitReader
{
    public static BlockTraits Read(BlockKind kind, EntityData? entity)
    {
        BlockForm form = kind.Form ?? BlockForm.Cube;
        Sides sides = kind.Word?.Sides ?? Sides.None;
        Direction facing = FacingOf(form, kind, entity);
        bool upsideDown = form == BlockForm.Stairs && sides.Has(Direction.Up);
        Sides solid = Chiselled.SolidSides(entity) ?? SolidSidesOf(form, facing, upsideDown);
        bool feet = LargeBlocks.IsFeet(kind.Code);
        Direction? partner = kind.Is(Flags.Paired) == true ? (feet ? facing.Opposite() : facing) : null;
        return new BlockTraits
        {
            Form = form,
            Facing = facing,
            UpsideDown = upsideDown,
            Links = form == BlockForm.Fence ? sides : Sides.None,
            Height = kind.Height ?? HeightOf(form, facing),
            Size = kind.Size is [int width, int height] ? new Int3(width, height, width) : Int3.One,
            Anchor = feet && partner is { } head ? head.Step() : -(LargeBlocks.PartOffset(kind.Code) ?? Int3.Zero),
            Partner = partner,
            HasParts = kind.Parts is [_, ..],
            Opened = kind.Is(Flags.Opened) ?? (entity?["opened"] is true),
            Passable = kind.Is(Flags.Passable) ?? IsPassable(form),
            SealedSides =
                kind.Is(Flags.Sealing) switch
                { true => Sides.All, false => Sides.None, null => SealedSidesOf(form, facing, solid) },
            SolidSides = solid,
            InFluidLayer = kind.Is(Flags.FluidLayer) ?? (form == BlockForm.Fluid),
            Light = kind.Light ?? 0,
            LastingLight = kind.Is(Flags.Brief) == true ? 0 : kind.Light ?? 0,
            Support = SupportOf(kind.Support ?? SupportRuleOf(form), facing),
            Falls = kind.Is(Flags.Falling) == true,
            Flammable = kind.Is(Flags.Flammable) == true,
            Fire = kind.Is(Flags.Fire) == true,
            Terrain = kind.Is(Flags.Terrain) == true,
            Translucent = kind.Is(Flags.Translucent) ?? (form is BlockForm.Fluid or BlockForm.Pane or BlockForm.Leaves),
            NeedsEntity = kind.Entity is not null,
        };
    }

    private static Direction FacingOf(BlockForm form, BlockKind kind, EntityData? entity)
    {
        Direction? word = kind.Word?.Facing;
        if (form == BlockForm.Gate && word is { } hinge && kind.Word!.Sides == hinge.AsSide())
        {
            // The word of a gate with a hinge names the end that it hangs from.
            return hinge.Clockwise();
        }

        return word ?? (entity is null ? null : EntityFields.Facing(entity, kind.Fields))
            ?? (form is BlockForm.Slab or BlockForm.Panel ? Direction.Down : form == BlockForm.Post ? Direction.Up
                : Direction.South);
    }

    private static float HeightOf(BlockForm form, Direction facing) => form switch
    {
        BlockForm.Empty => 0,
        BlockForm.Slab when facing == Direction.Down => 0.5f,
        BlockForm.Panel when facing == Direction.Down => 0.0625f,
        BlockForm.Layer => 0.0625f,
        BlockForm.Firepit => 0.25f,
        BlockForm.Bed or BlockForm.Small or BlockForm.Ridge or BlockForm.RidgeEnd or BlockForm.Tip => 0.5f,
        BlockForm.Chest => 0.875f,
        BlockForm.Fence or BlockForm.Gate => 1.5f,
        _ => 1,
    };

    private static bool IsPassable(BlockForm form) =>
        form is BlockForm.Empty or BlockForm.Gate or BlockForm.Door or BlockForm.Part
        or BlockForm.Trapdoor or BlockForm.Ladder or BlockForm.Torch or BlockForm.Panel or BlockForm.Layer or BlockForm.Plant
        or BlockForm.Fluid;

    private static Sides SealedSidesOf(BlockForm form, Direction facing, Sides solid) => form switch
    {
        BlockForm.Door or BlockForm.Part or BlockForm.Chimney => Sides.All,
        BlockForm.Pane => facing.AsSide() | facing.Opposite().AsSide(),
        BlockForm.Trapdoor => facing.AsSide(),
        _ => solid,
    };

    private static Sides SolidSidesOf(BlockForm form, Direction facing, bool upsideDown) => form switch
    {
        BlockForm.Cube => Sides.All,
        BlockForm.Slab => facing.AsSide(),
        BlockForm.Stairs => facing.AsSide() | (upsideDown ? Sides.Up : Sides.Down),
        BlockForm.Slope or BlockForm.Hip or BlockForm.Valley or BlockForm.Ridge or BlockForm.RidgeEnd or BlockForm.Tip =>
            Sides.Down,
        BlockForm.Table => Sides.Up,
        _ => Sides.None,
    };

    private static SupportRule SupportRuleOf(BlockForm form) => form switch
    {
        BlockForm.Ladder or BlockForm.Panel => SupportRule.Ahead,
        BlockForm.Torch or BlockForm.Lantern => SupportRule.Behind,
        BlockForm.Plant or BlockForm.Small or BlockForm.Firepit or BlockForm.Layer => SupportRule.Below,
        _ => SupportRule.None,
    };

    private static Direction? SupportOf(SupportRule rule, Direction facing) => rule switch
    {
        SupportRule.Below => Direction.Down,
        SupportRule.Above => Direction.Up,
        SupportRule.Ahead => facing,
        SupportRule.Behind => facing.Opposite(),
        _ => null,
    };
}

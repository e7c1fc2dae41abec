using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>Turns a block so that it can stand in a cell, and puts one block in another's place.</summary>
internal sealed class Fitter(Site site, BlockColumns blocks)
{
    // No room is deeper or higher, and no window has more panes.
    private const int LargestRoom = 16, LargestWindow = 64;

    private readonly BlockCatalog catalog = blocks.Canvas.Catalog;
    private readonly Dictionary<string, (BlockState State, BlockTraits Traits)[]> turns = new(StringComparer.Ordinal);
    private readonly Dictionary<Int3, Direction> inward = [];

    /// <summary>The first turn of a block that is held up in a cell, those with the facing asked for before the rest.</summary>
    public BlockState? Fit(string spec, Int3 at, Direction facing) =>
        Fit([spec], 0, at, facing, exactly: true) ?? Fit([spec], 0, at, facing, exactly: false);

    /// <summary>Puts one of some blocks in the place of another, as like it as can be, or else air.</summary>
    /// <param name="luck">From 0 up to 1: which is tried first.</param>
    public void Replace(Int3 at, BlockState old, IReadOnlyList<string> specs, double luck)
    {
        BlockTraits before = blocks.TraitsAt(at);
        Direction facing = before.Form == BlockForm.Pane ? InwardFrom(at, before.Facing) : before.Facing;
        foreach ((Int3 offset, _) in catalog.Companions(old)
            .Where(part => blocks.StateAt(at + part.Offset)?.Code == part.State.Code))
        {
            blocks.Set(at + offset, BlockState.Air);
        }

        // Where someone could have walked, they still must.
        bool isWay = before.Passable
            && blocks.TraitsAt(at + Direction.Down.Step()).Form is BlockForm.Cube or BlockForm.Stairs or BlockForm.Slab;
        specs = isWay ? [.. specs.Where(spec => TurnsOf(spec)[0].Traits.Passable)] : specs;
        int first = (int)(luck * specs.Count);
        BlockState state = Fit(specs, first, at, facing, exactly: true) ?? Fit(specs, first, at, facing, exactly: false)
            ?? BlockState.Air;
        state = before.Form == BlockForm.Fence ? catalog.WithLinks(state, before.Links) ?? state : state;
        foreach ((Int3 offset, BlockState part) in catalog.Companions(state))
        {
            blocks.Set(at + offset, part);
        }

        if (Containers.IsContainer(state) && Containers.IsContainer(old))
        {
            state = Containers.Holding(state, Containers.StacksIn(old));
            state = old.Entity![EntityData.LootField] is { } table
                ? state with { Entity = state.Entity!.With(EntityData.LootField, table) }
                : state;
        }

        blocks.Set(at, state);
        DropLoose(at);
    }

    /// <summary>Takes away whatever hung from a cell and no longer can.</summary>
    public void DropLoose(Int3 changed)
    {
        foreach (Direction side in Directions.All)
        {
            Int3 at = changed + side.Step();
            BlockTraits block = blocks.TraitsAt(at);
            if (block.Support == side.Opposite() && block.Form != BlockForm.Ladder && !IsHeld(block, at))
            {
                blocks.Set(at, BlockState.Air);
            }
        }
    }

    private BlockState? Fit(IReadOnlyList<string> specs, int first, Int3 at, Direction facing, bool exactly)
    {
        for (int i = 0; i < specs.Count; i++)
        {
            foreach ((BlockState state, BlockTraits traits) in TurnsOf(specs[(first + i) % specs.Count]))
            {
                if ((!exactly || traits.Facing == facing) && IsHeld(traits, at) && !(traits.Flammable && IsByFire(at))
                    && catalog.Companions(state).All(part => blocks.IsEmpty(at + part.Offset)))
                {
                    return state;
                }
            }
        }

        return null;
    }

    private (BlockState State, BlockTraits Traits)[] TurnsOf(string spec) => turns.GetValueOrDefault(spec) ?? (turns[spec] =
    [
        .. Directions.Horizontal.ToArray().Select(side => catalog.Orient(site.Context.Resolve(spec), Orientation.Facing(side)))
            .Distinct().Select(state => (state, catalog.Traits(state))),
    ]);

    private bool IsHeld(BlockTraits block, Int3 at) =>
        block.Support is not { } side || Supports.Holds(blocks.TraitsAt(at + side.Step()), block, side);

    private bool IsByFire(Int3 at) => Directions.All.ToArray().Any(side => blocks.TraitsAt(at + side.Step()).Fire);

    // A slab closes one face of its cell, where a pane closed two. So all of one window must close the same, the room's.
    private Direction InwardFrom(Int3 pane, Direction through)
    {
        if (inward.TryGetValue(pane, out Direction known))
        {
            return known;
        }

        List<Int3> window = [pane];
        for (int next = 0; next < window.Count && window.Count < LargestWindow; next++)
        {
            foreach (Direction side in Directions.All)
            {
                Int3 beside = window[next] + side.Step();
                BlockTraits block = blocks.TraitsAt(beside);
                if (side.Axis() != through.Axis() && block.Form == BlockForm.Pane && !window.Contains(beside))
                {
                    window.Add(beside);
                }
            }
        }

        Direction room = window.Sum(at => Shelter(at, through) - Shelter(at, through.Opposite())) >= 0 ? through
            : through.Opposite();
        window.ForEach(at => inward[at] = room);
        return room;
    }

    // How far one can go under a roof, and more if that ends at a wall. Eaves and verandas end in the open.
    private int Shelter(Int3 from, Direction side)
    {
        for (int depth = 1; depth <= LargestRoom; depth++)
        {
            Int3 at = from + (side.Step() * depth);
            if (blocks.TraitsAt(at).Seals)
            {
                return depth == 1 ? 0 : LargestRoom + depth;
            }

            if (!Enumerable.Range(1, LargestRoom).Any(rise => blocks.TraitsAt(at + new Int3(0, rise, 0)).Seals))
            {
                return depth;
            }
        }

        return LargestRoom;
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Painting;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Safety;

/// <summary>A copy of a settlement's blocks on its terrain, by column, which can be walked over and amended.</summary>
internal sealed class BlockColumns
{
    /// <summary>Stands for a cell that is not painted.</summary>
    public const int Untouched = -1;

    private readonly PaintedBlocks painted;
    private readonly BlockTraits earth, water, air;
    private readonly Rect inside;
    private readonly int[]?[] stacks;
    private readonly short[] bottoms;
    private readonly PlannedColumn?[] claims;
    private readonly List<(BlockTraits Traits, Footing Footing)> known = [];
    private readonly OrderedDictionary<(int Cell, int Y), int> amendments = [];

    public BlockColumns(Site site, Land land, PaintedBlocks painted)
    {
        (Land, this.painted, Canvas) = (land, painted, new Canvas(site, painted.Structure));
        (stacks, bottoms, claims) = (new int[]?[land.Count], new short[land.Count], new PlannedColumn?[land.Count]);
        (IsRuin, inside) = (site.Request.Ruin > 0, Rect.Under(land.World(land.Inside, 0, 1)));
        earth = Canvas.Catalog.Traits(Canvas[Canvas.Pick(Role.Subsoil, 0)]);
        (air, water) = (Canvas.Catalog.Traits(BlockState.Air), earth with { Form = BlockForm.Fluid, SolidSides = Sides.None });
        Footholds = new Footholds(land.Width, land.Depth, Read);
        foreach (PlannedColumn column in painted.Columns)
        {
            claims[land.CellAt(new Int3(column.X, 0, column.Z))] = column;
        }

        foreach ((Box box, int block) in painted.Structure.Span)
        {
            foreach (int cell in land.Cells(land.RectOf(box)))
            {
                Stretch(cell, box.Min.Y, box.End.Y).Fill(block);
            }
        }
    }

    public Land Land { get; }

    /// <summary>Knows the style's blocks. Amendments reach it only at the end.</summary>
    public Canvas Canvas { get; }

    public bool IsRuin { get; }

    public Footholds Footholds { get; }

    public IEnumerable<int> Claimed => painted.Columns.Select(column => Land.CellAt(new Int3(column.X, 0, column.Z)));

    public IEnumerable<Int3> Amended => amendments.Keys.Select(place => Land.World(place.Cell, place.Y));

    public PlannedColumn? ClaimOn(int cell) => claims[cell];

    public bool IsTouched(int cell) => claims[cell] is not null || stacks[cell] is not null;

    /// <summary>A number in the palette, or <see cref="Untouched"/>.</summary>
    public int At(int cell, int y) =>
        stacks[cell] is { } stack && (uint)(y - bottoms[cell]) < stack.Length ? stack[y - bottoms[cell]] : Untouched;

    /// <summary>Null where nothing is painted.</summary>
    public BlockTraits? TraitsAt(int cell, int y) => At(cell, y) is >= 0 and int block ? Know(block).Traits : null;

    /// <summary>What will be there, painted or not. Beyond the map it is air.</summary>
    public BlockTraits TraitsAt(Int3 at) => CellOf(at) is not (>= 0 and int cell) ? air
        : TraitsAt(cell, at.Y) ?? (at.Y > Land.Surface(cell) ? air : at.Y > Land.Natural(cell) ? water : earth);

    /// <summary>Null where nothing is painted.</summary>
    public BlockState? StateAt(Int3 at) =>
        CellOf(at) is >= 0 and int cell && At(cell, at.Y) is >= 0 and int block ? Canvas[block] : null;

    /// <summary>Holds air, and may be painted.</summary>
    public bool IsEmpty(Int3 at) => CellOf(at) is >= 0 and int cell && IsFree(cell, at.Y) && TraitsAt(at).Form == BlockForm.Empty;

    public void Set(Int3 at, BlockState state) => Set(Land.CellAt(at), at.Y, Canvas.NumberOf(state));

    /// <summary>The cells that hold a wanted block, by z, then x, then y.</summary>
    public List<(Int3 At, BlockState State)> Find(Func<BlockState, bool> wanted)
    {
        bool[] hits = [.. Canvas.States.Select(wanted)];
        List<(Int3, BlockState)> found = [];
        for (int cell = hits.Contains(true) ? 0 : stacks.Length; cell < stacks.Length; cell++)
        {
            ReadOnlySpan<int> stack = stacks[cell];
            for (int i = 0; i < stack.Length; i++)
            {
                if (stack[i] >= 0 && hits[stack[i]])
                {
                    found.Add((Land.World(cell, bottoms[cell] + i), Canvas[stack[i]]));
                }
            }
        }

        return found;
    }

    /// <summary>Paints the block under a claimed column's lowest, so that what is above rests on it even over a cave.</summary>
    public void Underpin(Int3 at, BlockState state)
    {
        int cell = Land.CellAt(at);
        Set(at, state);
        claims[cell] = claims[cell] is { } claim ? claim with { Base = Math.Min(claim.Base, at.Y) } : null;
    }

    /// <summary>Holds nothing but air or a plant, and lies within the world.</summary>
    public bool IsFree(int cell, int y) => y < Land.MaxHeight && !Land.IsForbidden(cell)
        && (TraitsAt(cell, y) is { } block ? block.Form is BlockForm.Empty or BlockForm.Plant : y > Land.Surface(cell));

    /// <summary>Free, or holds only a trifle such as a shutter, which may go if nothing else will do.</summary>
    public bool CanBeCleared(int cell, int y) =>
        IsFree(cell, y)
        || (TraitsAt(cell, y) is { Form: BlockForm.Trapdoor or BlockForm.Panel or BlockForm.Small }
            or { Form: BlockForm.Layer, Passable: true } or { Form: BlockForm.Post, IsFreeform: true }
            && TraitsAt(cell, y - 1)?.Form != BlockForm.Ladder);

    /// <summary>The y of the lowest block of the fence or hedge that a place is on top of, or else the place's own.</summary>
    public int FootOfFence(Foothold top)
    {
        int y = top.Y;
        while (TraitsAt(top.Cell, y - 1)?.Form is BlockForm.Fence or BlockForm.Leaves)
        {
            y--;
        }

        return y;
    }

    /// <summary>
    /// How far, in half blocks, someone falls from a height to a place. A fence down there is too thin to catch them.
    /// </summary>
    public int Fall(int from, Foothold to) => from - (to.On == Footing.Barrier ? 2 * FootOfFence(to) : to.Foot);

    public bool IsAmended(int cell, int y) => amendments.ContainsKey((cell, y));

    public bool HasSolidFace(int cell, int y, Direction face) =>
        TraitsAt(cell, y) is { } block ? block.SolidSides.Has(face) : y <= Land.Natural(cell);

    /// <summary>Gives what was there, which <see cref="Restore"/> takes.</summary>
    public (int Block, bool WasAmended) Set(int cell, int y, int block)
    {
        (int, bool) before = (At(cell, y), IsAmended(cell, y));
        Stretch(cell, y, y + 1)[0] = amendments[(cell, y)] = block;
        Footholds.Forget(cell);
        return before;
    }

    public void Restore(int cell, int y, (int Block, bool WasAmended) before)
    {
        Set(cell, y, before.Block);
        if (!before.WasAmended)
        {
            amendments.Remove((cell, y));
        }
    }

    /// <summary>Joins a fence to those beside it, and them to it.</summary>
    public void Link(int cell, int y)
    {
        foreach (Direction side in Directions.Horizontal)
        {
            int other = cell + Land.Sides[(int)side];
            if (TraitsAt(other, y)?.Form is BlockForm.Fence or BlockForm.Gate)
            {
                AddLink(cell, y, side);
                AddLink(other, y, side.Opposite());
            }
        }
    }

    public PaintedBlocks Finish()
    {
        foreach (((int cell, int y), int block) in amendments)
        {
            Canvas.Set(cell, y, block);
            (Int3 top, bool isWet) = (Land.World(cell, Land.Surface(cell)), Land.IsWet(cell));
            claims[cell] ??= new PlannedColumn(
                top.X, top.Z, top.Y, top.Y + 1, isWet ? -1 : Canvas.Pick(Role.Subsoil, 0), ColumnUse.Verge);
        }

        return painted with { Structure = Canvas.Build(), Columns = [.. claims.OfType<PlannedColumn>()] };
    }

    private int CellOf(Int3 at) =>
        inside.Contains(at.X, at.Z) && at.Y > 0 ? Land.CellAt(at) : Untouched;

    private void AddLink(int cell, int y, Direction side)
    {
        if (TraitsAt(cell, y) is { Form: BlockForm.Fence } fence
            && Canvas.Catalog.WithLinks(Canvas[At(cell, y)], fence.Links | side.AsSide()) is { } linked)
        {
            Stretch(cell, y, y + 1)[0] = amendments[(cell, y)] = Canvas.NumberOf(linked);
        }
    }

    private (BlockTraits Traits, Footing Footing) Know(int block)
    {
        while (known.Count <= block)
        {
            BlockTraits traits = Canvas.Catalog.Traits(Canvas[known.Count]);
            known.Add((traits, Footings.Of(traits)));
        }

        return known[block];
    }

    private Span<int> Stretch(int cell, int from, int end)
    {
        // Most columns are painted again just above or below.
        const int slack = 4;
        int[] stack = stacks[cell] ?? [];
        int bottom = stack.Length == 0 ? from : bottoms[cell];
        if (from < bottom || end > bottom + stack.Length)
        {
            int lowest = from < bottom ? from - slack : bottom;
            int[] taller = new int[Math.Max(end + slack, bottom + stack.Length) - lowest];
            Array.Fill(taller, Untouched);
            stack.CopyTo(taller, bottom - lowest);
            (stacks[cell], bottoms[cell], stack, bottom) = (taller, (short)lowest, taller, lowest);
        }

        return stack.AsSpan(from - bottom, end - from);
    }

    private int? Read(int cell, List<Footing> column)
    {
        if (Land.IsForbidden(cell))
        {
            return null;
        }

        (int ground, int surface, int[]? stack) = (Land.Natural(cell), Land.Surface(cell), stacks[cell]);
        int bottom = Math.Min(surface, stack is null ? surface : bottoms[cell]);
        for (int y = bottom, top = Math.Max(surface, stack is null ? 0 : bottoms[cell] + stack.Length); y <= top; y++)
        {
            column.Add(At(cell, y) is >= 0 and int block ? Know(block).Footing
                : y <= ground ? Footing.Solid
                : y <= surface ? Footing.Water
                : Footing.Open);
        }

        return bottom;
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Audit;

internal sealed class SceneTooLargeException(Box span) : Exception(
    FormattableString.Invariant($"the blocks span {span.Volume} cells, and an audit takes {Scene.MaxVolume} at most"));

/// <summary>The finished blocks under audit, on their land, with what several checks need to know about them.</summary>
internal sealed class Scene
{
    /// <summary>The most cells that a scene may span.</summary>
    public const long MaxVolume = 1 << 27;

    // Room to walk round the outermost wall, to see what lies under the lowest block, and to stand on the highest.
    private static readonly Int3 Margin = new(4, 3, 4);

    private readonly int[] ground;
    private readonly Dictionary<Plot, List<Int3>> contents = [];

    /// <param name="land">The land before anything was built.</param>
    /// <param name="world">Gives the finished blocks, in place of <paramref name="structure"/> laid over the land.</param>
    public Scene(
        Structure structure, IReadOnlyList<Plot> plots, BlockCatalog catalog, Func<int, int, TerrainColumn?> land, Func<Int3,
            BlockState>? world)
    {
        (Plots, Catalog) = (plots, catalog);
        Box span = plots.Aggregate(structure.Bounds, (all, plot) => all.Union(plot.Box)).Grow(Margin);
        Blocks = span.Volume <= MaxVolume ? new BlockVolume(span, catalog) : throw new SceneTooLargeException(span);
        ground = new int[Blocks.Bounds.Size.X * Blocks.Bounds.Size.Z];
        LayLand(land);
        Blocks.Paint(structure);
        if (world is not null)
        {
            ReadWorld(world);
        }

        Placed = Blocks.Find(block => block.Placed && !block.IsEmpty);
    }

    public BlockVolume Blocks { get; }

    public BlockCatalog Catalog { get; }

    public IReadOnlyList<Plot> Plots { get; }

    /// <summary>Every cell that the structure filled.</summary>
    public List<Int3> Placed { get; }

    /// <summary>Numbers its columns as <see cref="ColumnOf"/> does. Those along the edge have no footholds.</summary>
    public Footholds Footholds => field ??= new Footholds(Blocks.Bounds.Size.X, Blocks.Bounds.Size.Z, ReadColumn);

    public VolumeBlock this[Int3 position] => Blocks[position];

    /// <summary>The y of the top ground block before anything was built.</summary>
    public int GroundAt(int x, int z) => ground[ColumnOf(x, z)];

    public int ColumnOf(int x, int z) => ((z - Blocks.Bounds.Min.Z) * Blocks.Bounds.Size.X) + x - Blocks.Bounds.Min.X;

    public Int3 PositionOf(int column, int y) =>
        new(Blocks.Bounds.Min.X + (column % Blocks.Bounds.Size.X), y, Blocks.Bounds.Min.Z + (column / Blocks.Bounds.Size.X));

    /// <summary>The filled cells of one building.</summary>
    public List<Int3> Contents(Plot plot)
    {
        if (!contents.TryGetValue(plot, out List<Int3>? cells))
        {
            contents[plot] = cells = [.. plot.Box.Cells()
                .Where(position => Blocks[position] is { Placed: true, IsEmpty: false })];
        }

        return cells;
    }

    public IEnumerable<Int3> Find(Plot plot, BlockForm form) => Contents(plot).Where(position => Blocks[position].Form == form);

    /// <summary>The head of each bed.</summary>
    public IEnumerable<Int3> Beds(Plot plot) =>
        Find(plot, BlockForm.Bed).Where(position => Blocks[position].Traits.Anchor == Int3.Zero);

    /// <summary>The first wall, floor or roof met on a straight line from a cell, within a building's box.</summary>
    public Int3? Cast(Plot plot, Int3 from, Direction direction)
    {
        for (Int3 cell = from + direction.Step(); plot.Box.Contains(cell); cell += direction.Step())
        {
            if (Blocks[cell].Traits.Seals)
            {
                return cell;
            }
        }

        return null;
    }

    public bool IsCovered(Plot plot, Int3 position) => Cast(plot, position, Direction.Up) is { } cover && Blocks[cover].Placed;

    private int? ReadColumn(int column, List<Footing> stack)
    {
        Box bounds = Blocks.Bounds;
        Int3 cell = PositionOf(column, bounds.Min.Y);
        if (!bounds.Grow(new Int3(-1, 0, -1)).Contains(cell))
        {
            return null;
        }

        // The land may go on above or below the blocks that are held.
        int bottom = Math.Min(bounds.Min.Y, ground[column] + 1);
        for (int y = bottom; y < Math.Max(bounds.End.Y, ground[column] + 1); y++)
        {
            stack.Add(y < bounds.End.Y ? Footings.Of(Blocks[cell with { Y = y }].Traits) : Footing.Solid);
        }

        return bottom;
    }

    private void LayLand(Func<int, int, TerrainColumn?> land)
    {
        ushort soil = Blocks.NumberOf(Catalog.Resolve("soil-medium-none"), placed: false);
        ushort water = Blocks.NumberOf(Catalog.Resolve("water-still-7"), placed: false);
        Box bounds = Blocks.Bounds;
        for (int z = bounds.Min.Z; z < bounds.End.Z; z++)
        {
            for (int x = bounds.Min.X; x < bounds.End.X; x++)
            {
                TerrainColumn column = land(x, z) ?? new TerrainColumn(bounds.Min.Y - 1, bounds.Min.Y - 1);
                ground[ColumnOf(x, z)] = column.Ground;
                Box shaft = Box.Cell(new Int3(x, 0, z));
                Blocks.Fill(shaft.WithRange(1, bounds.Min.Y, column.Ground + 1), soil);
                Blocks.Fill(shaft.WithRange(1, column.Ground + 1, column.Water + 1), water);
            }
        }
    }

    // Earth and water count as placed only where the structure asked for just that; anywhere else they are the land's.
    private void ReadWorld(Func<Int3, BlockState> world)
    {
        (BlockState? State, VolumeBlock? Planned, ushort Number) last = default;
        foreach (Int3 position in Blocks.Bounds.Cells())
        {
            (BlockState state, VolumeBlock planned) = (world(position), Blocks[position]);
            if (!ReferenceEquals(state, last.State) || !ReferenceEquals(planned, last.Planned))
            {
                bool placed = planned.Placed
                    && (state.Code == planned.State.Code || Catalog.Traits(state) is { Terrain: false, IsFluid: false });
                last = (state, planned, Blocks.NumberOf(state, placed));
            }

            Blocks.Fill(Box.Cell(position), last.Number);
        }
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>The blocks of a settlement as they are painted, in the map's cells and the style's materials.</summary>
internal sealed class Canvas
{
    // A patch is about this many blocks across, and this much of it is chance, which makes its edge ragged.
    private const double PatchSize = 3.5, PatchShare = 0.72, SpeckleShare = 0.28;

    // Earthworks and yards take about half as many boxes again as the buildings.
    private const int LeastBoxes = 8192;

    private readonly PlanningContext context;
    private readonly TerrainMap land;
    private readonly Noise grain;
    private readonly Palette palette = new();
    private readonly List<PaintedBox> boxes;
    private readonly Dictionary<(string Code, Direction Facing), int> numbers = [];
    private readonly int[]?[] roles = new int[]?[4 * Enum.GetValues<Role>().Length];

    public Canvas(Site site, int buildingBoxes)
    {
        (context, land, grain) = (site.Context, site.Map, site.Noise.For("grain"));
        boxes = new(LeastBoxes + (buildingBoxes * 3 / 2));
        Air = palette.NumberOf(BlockState.Air);
    }

    /// <summary>Goes on from what another canvas built, with the same numbers in its palette.</summary>
    public Canvas(Site site, Structure painted)
        : this(site, painted.Boxes.Count * 2 / 3) => Add(painted);

    public int Air { get; }

    public BlockCatalog Catalog => context.Content.Grammars.Blocks;

    public IReadOnlyList<BlockState> States => palette.States;

    public BlockState this[int block] => palette.States[block];

    public int NumberOf(BlockState state) => palette.NumberOf(state);

    /// <summary>
    /// The palette's number for a style's block code, turned as if its front, which is south, faced another way.
    /// </summary>
    public int Block(string code, Direction facing = Direction.South)
    {
        if (!numbers.TryGetValue((code, facing), out int number))
        {
            numbers[(code, facing)] = number = NumberOf(Catalog.Orient(context.Resolve(code), Orientation.Facing(facing)));
        }

        return number;
    }

    /// <summary>One of a role's blocks, by a share from 0 up to 1.</summary>
    public int Pick(Role role, double share, Direction facing = Direction.South)
    {
        int[] choices = roles[(4 * (int)role) + (int)facing] ??= BlocksOf(role, facing);
        return choices[Math.Min((int)(share * choices.Length), choices.Length - 1)];
    }

    /// <summary>One of a role's blocks, in patches with ragged edges: neighbours in the style's list lie side by side.</summary>
    public int Mottle(Role role, int cell, int y = 0, Direction facing = Direction.South)
    {
        int x = land.X(cell), z = land.Z(cell);
        return Pick(role,
            Noise.Ease((PatchShare * grain.Smooth(x + y, z - y, PatchSize)) + (SpeckleShare * grain.White(x, y, z))), facing);
    }

    public void Set(int cell, int y, int block) => Fill(cell, y, y, block);

    /// <summary>Paints a column between two heights, both included. Nothing leaves the world.</summary>
    public void Fill(int cell, int from, int to, int block)
    {
        (from, to) = (Math.Max(from, 1), Math.Min(to, context.Terrain.MaxHeight - 1));
        if (from > to)
        {
            return;
        }

        // Columns are mostly painted along x, so many join the one before.
        var box = Box.At(land.World(cell, from), new Int3(1, to - from + 1, 1));
        if (boxes.Count > 0 && boxes[^1].Block == block && boxes[^1].Box.Beside(Direction.East) == box)
        {
            boxes[^1] = new PaintedBox(boxes[^1].Box.Union(box), block);
        }
        else
        {
            boxes.Add(new PaintedBox(box, block));
        }
    }

    /// <summary>Masonry, in which each block is drawn by itself.</summary>
    public void Lay(int cell, int from, int to, Role role)
    {
        for (int y = from; y <= to; y++)
        {
            int block = Mottle(role, cell, y), first = y;
            while (y < to && Mottle(role, cell, y + 1) == block)
            {
                y++;
            }

            Fill(cell, first, y, block);
        }
    }

    public void Add(Structure structure)
    {
        int[] own = [.. structure.Palette.Select(palette.NumberOf)];
        for (int i = 0; i < structure.Boxes.Count; i++)
        {
            boxes.Add(structure.Boxes[i] with { Block = own[structure.Boxes[i].Block] });
        }
    }

    public Structure Build() => new([.. palette.States], [.. boxes]);

    private int[] BlocksOf(Role role, Direction facing) => [.. context.Style.Blocks[role].Select(code => Block(code, facing))];
}

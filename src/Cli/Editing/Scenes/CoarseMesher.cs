using System.Numerics;
using GBBG.Cli.Meshing;
using GBBG.Cli.Meshing.Models;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>
/// Meshes a scene that has too much detail to draw.
/// Walls, roofs and ground become plain cubes, with only the faces that the open air reaches.
/// </summary>
internal sealed class CoarseMesher
{
    public const int VolumeLimit = 1 << 27;

    // What a cell holds. A block's is FirstBlock plus its place in the grid's palette.
    private const ushort Enclosed = 0, Outside = 1, Rim = 2, FirstBlock = 3;
    private static readonly CornerBytes Open = new(uint.MaxValue);

    private readonly Box box;
    private readonly int[] strides;
    private readonly ushort[] cells;

    // A bit for each side of a cell whose face is in the mesh already.
    private readonly byte[] drawn;

    private CoarseMesher(Box bounds)
    {
        // One layer for the air to flow round the blocks, and a rim beyond it that spares every test of the bounds.
        box = bounds.Grow(Int3.One * 2);
        strides = [box.Size.Y, 1, box.Size.Y * box.Size.X];
        (cells, drawn) = (new ushort[box.Volume], new byte[box.Volume]);
        foreach (Direction side in Directions.All)
        {
            foreach (Int3 cell in box.Grow(-Int3.One).Beside(side).Cells())
            {
                cells[IndexOf(cell)] = Rim;
            }
        }
    }

    public static bool CanBuild(BlockGrid blocks) =>
        blocks.Bounds.Volume <= VolumeLimit && blocks.Palette.Count <= ushort.MaxValue - FirstBlock;

    public static Mesh Build(BlockGrid blocks, BlockCatalog catalog, int? cut, CancellationToken cancellation)
    {
        var mesher = new CoarseMesher(blocks.Bounds);
        Dictionary<Material, ushort> numbers = [];
        List<(Material Side, Material Top)> materials = [];
        var numberOf = new Dictionary<BlockState, ushort>(ReferenceEqualityComparer.Instance);
        foreach (BlockState state in blocks.Palette.Where(
            state => IsDrawn(new VolumeBlock(state, catalog.Traits(state), Placed: true))))
        {
            // Blocks that look alike share a number, so that their faces merge.
            Material side = Looks.Of(state.Code) with { Opacity = 1 }, top = Looks.TurfOn(Looks.WordsOf(state.Code)) ?? side;
            if (numbers.TryAdd(top, (ushort)(FirstBlock + materials.Count)))
            {
                materials.Add((side, top));
            }

            numberOf[state] = numbers[top];
        }

        foreach ((Int3 position, BlockState state) in blocks.Cells())
        {
            mesher.cells[mesher.IndexOf(position)] = position.Y > cut ? Enclosed : numberOf.GetValueOrDefault(state);
        }

        cancellation.ThrowIfCancellationRequested();
        mesher.LetAirIn(blocks.Bounds.End);
        return new Mesh(mesher.box, [.. mesher.Faces(materials, cancellation)], []);
    }

    private static bool IsDrawn(VolumeBlock block) =>
        block.IsFabric || block.Form is BlockForm.Pane or BlockForm.Door or BlockForm.Part or BlockForm.Fluid;

    private int IndexOf(Int3 cell) =>
        ((cell.X - box.Min.X) * strides[0]) + cell.Y - box.Min.Y + ((cell.Z - box.Min.Z) * strides[2]);

    // A flood fill that takes an upright run of cells at a time.
    private void LetAirIn(Int3 from)
    {
        Stack<int> seeds = new([IndexOf(from)]);
        while (seeds.TryPop(out int seed))
        {
            if (cells[seed] != Enclosed)
            {
                continue;
            }

            int low = cells.AsSpan(0, seed).LastIndexOfAnyExcept(Enclosed) + 1,
                end = seed + cells.AsSpan(seed).IndexOfAnyExcept(Enclosed);
            cells.AsSpan(low..end).Fill(Outside);
            foreach (int step in (ReadOnlySpan<int>)[strides[0], -strides[0], strides[2], -strides[2]])
            {
                for (int i = low; i < end; i++)
                {
                    if (cells[i + step] == Enclosed && (i == low || cells[i + step - 1] != Enclosed))
                    {
                        seeds.Push(i + step);
                    }
                }
            }
        }
    }

    private List<Face> Faces(List<(Material Side, Material Top)> materials, CancellationToken cancellation)
    {
        List<Face> faces = [];
        for (int index = 0; index < cells.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Direction side in cells[index] >= FirstBlock ? Directions.All : [])
            {
                if (Shows(index, side, cells[index]))
                {
                    (Material plain, Material top) = materials[cells[index] - FirstBlock];
                    faces.Add(new Face(Grow(index, side), ModelBuilder.VectorOf(side.Step()),
                        side == Direction.Up ? top : plain, Open, default));
                }
            }
        }

        return faces;
    }

    private bool Shows(int index, Direction side, ushort block) => cells[index] == block && (drawn[index] & (1 << (int)side)) == 0
        && cells[index + (side.IsPositive() ? strides[side.Axis()] : -strides[side.Axis()])] == Outside;

    // Takes the widest row of like faces from a cell on, and then as many whole rows beside it as there are.
    private Patch Grow(int index, Direction side)
    {
        int axis = side.Axis(), u = (axis + 1) % 3, v = (axis + 2) % 3, width = 1, height = 0;
        while (Shows(index + (width * strides[u]), side, cells[index]))
        {
            width++;
        }

        while (TakeRow(index + (height * strides[v]), strides[u], width, side, cells[index]))
        {
            height++;
        }

        var corner = new Int3(index % strides[2] / strides[0], index % strides[0], index / strides[2]);
        Vector3 across = ModelBuilder.VectorOf(Int3.Zero.With(u, width)),
            along = ModelBuilder.VectorOf(Int3.Zero.With(v, height));
        return side.IsPositive()
            ? new Patch(ModelBuilder.VectorOf(corner + side.Step()), across, along, IsTriangle: false)
            : new Patch(ModelBuilder.VectorOf(corner), along, across, IsTriangle: false);
    }

    private bool TakeRow(int first, int stride, int length, Direction side, ushort block)
    {
        for (int i = 0; i < length; i++)
        {
            if (!Shows(first + (i * stride), side, block))
            {
                return false;
            }
        }

        for (int i = 0; i < length; i++)
        {
            drawn[first + (i * stride)] |= (byte)(1 << (int)side);
        }

        return true;
    }
}

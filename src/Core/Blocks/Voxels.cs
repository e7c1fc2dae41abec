using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>One cell as 16³ voxels, from which a micro block is made as the game would make it.</summary>
internal sealed class Voxels
{
    public const int Side = 16, Volume = Side * Side * Side, MostMaterials = 256;

    // A face is almost solid with so many voxels missing. Its middle, from 4 to 12 both ways, is solid with so many.
    private const int FaceGaps = 32, MiddleGaps = 4, MiddleStart = 4, MiddleEnd = 12;

    // A brighter block casts no shade.
    private const int Bright = 10;

    // The game's way to write "not turned".
    private const int Unturned = 360 << 10;

    // 0 where nothing was painted, and else one more than the place in codes.
    private readonly ushort[] cells = new ushort[Volume];
    private readonly List<string> codes = [];

    public static Box Whole { get; } = Box.At(Int3.Zero, Int3.One * Side);

    /// <summary>Null where there is none.</summary>
    public string? this[Int3 voxel] =>
        cells[IndexOf(voxel)] is > 0 and var number && codes[number - 1] != BlockState.AirCode ? codes[number - 1] : null;

    public static Voxels Of(EntityData? entity)
    {
        var voxels = new Voxels();
        foreach ((Box box, string code) in Chiselled.Parts(entity))
        {
            voxels.Fill(box, code);
        }

        return voxels;
    }

    public void Fill(Box box, string code)
    {
        if (!codes.Contains(code))
        {
            codes.Add(code);
        }

        Fill(cells, box, (ushort)(codes.IndexOf(code) + 1));
    }

    /// <summary>A plain block, air included, if it is all of one; null if it is otherwise empty; else a micro block.</summary>
    public BlockState? ToState(BlockCatalog catalog) =>
        cells[0] > 0 && !cells.AsSpan().ContainsAnyExcept(cells[0]) ? catalog.Resolve(codes[cells[0] - 1])
        : ToEntity(catalog) is { } entity ? new BlockState(Chiselled.Code, entity)
        : null;

    /// <summary>Null if no voxel is solid.</summary>
    public EntityData? ToEntity(BlockCatalog catalog)
    {
        ushort[] left = [.. cells];
        left.AsSpan().Replace((ushort)(codes.IndexOf(BlockState.AirCode) + 1), (ushort)0);
        (Sides almost, Sides middles) = SolidFaces(left);
        List<string> materials = [];
        List<int> cuboids = [];
        for (int at = left.AsSpan().IndexOfAnyExcept((ushort)0); at >= 0; at = left.AsSpan().IndexOfAnyExcept((ushort)0))
        {
            string code = codes[left[at] - 1];
            materials.AddRange(materials.Contains(code) ? [] : [code]);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(materials.Count, MostMaterials);
            Box box = Grow(left, new Int3(at % Side, at / (Side * Side), at / Side % Side));
            cuboids.Add(Chiselled.Pack(box) | (materials.IndexOf(code) << 24));
            Fill(left, box, 0);
        }

        bool shines = materials.Any(code => catalog.Traits(new BlockState(code)).Light >= Bright);
        return cuboids.Count == 0 ? null : EntityData.Empty
            .With(Chiselled.Materials, new BlockCodeList(materials)).With(Chiselled.Cuboids, cuboids.ToArray())
            .With(Chiselled.AlmostSolid, new[] { (byte)almost }).With(Chiselled.Solid, new[] { (byte)middles })
            .With(Chiselled.Shading, new[] { (byte)(shines ? Sides.None : almost) })
            .With("rotation", Unturned).With("decorRot", 0).With("blockName", "");
    }

    private static int IndexOf(Int3 voxel) => (((voxel.Y * Side) + voxel.Z) * Side) + voxel.X;

    private static void Fill(ushort[] grid, Box box, ushort value)
    {
        for (int y = box.Min.Y; y < box.End.Y; y++)
        {
            for (int z = box.Min.Z; z < box.End.Z; z++)
            {
                grid.AsSpan(IndexOf(new Int3(box.Min.X, y, z)), box.Size.X).Fill(value);
            }
        }
    }

    private static Box Grow(ushort[] grid, Int3 corner)
    {
        Box box = Box.Cell(corner);
        foreach (int axis in (ReadOnlySpan<int>)[0, 2, 1])
        {
            while (box.End[axis] < Side
                && IsAll(grid, box.WithRange(axis, box.End[axis], box.End[axis] + 1), grid[IndexOf(corner)]))
            {
                box = box.WithRange(axis, box.Min[axis], box.End[axis] + 1);
            }
        }

        return box;
    }

    private static bool IsAll(ushort[] grid, Box box, ushort value) => Count(grid, box, value) == box.Volume;

    private static int Count(ushort[] grid, Box box, ushort value)
    {
        int count = 0;
        for (int y = box.Min.Y; y < box.End.Y; y++)
        {
            for (int z = box.Min.Z; z < box.End.Z; z++)
            {
                count += grid.AsSpan(IndexOf(new Int3(box.Min.X, y, z)), box.Size.X).Count(value);
            }
        }

        return count;
    }

    private static (Sides Almost, Sides Middles) SolidFaces(ushort[] grid)
    {
        (Sides almost, Sides middles) = (Sides.None, Sides.None);
        Box middle = Box.Between(Int3.One * MiddleStart, Int3.One * MiddleEnd);
        foreach (Direction side in Directions.All)
        {
            int layer = side.IsPositive() ? Side - 1 : 0;
            almost |= Count(grid, Whole.WithRange(side.Axis(), layer, layer + 1), 0) <= FaceGaps ? side.AsSide() : Sides.None;
            middles |= Count(grid, middle.WithRange(side.Axis(), layer, layer + 1), 0) <= MiddleGaps ? side.AsSide() : Sides.None;
        }

        return (almost, middles);
    }
}

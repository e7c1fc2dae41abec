namespace GBBG.Core.Geometry;

/// <summary>A column of chunks, in chunk coordinates: the unit in which the game generates its world.</summary>
internal readonly record struct ChunkColumn(int X, int Z)
{
    public const int Side = 32, Cells = Side * Side;
    private const int Shift = 5, RegionShift = 4;

    /// <summary>Its blocks, to beyond the top of any world.</summary>
    public Box Box => Box.At(new Int3(X * Side, 0, Z * Side), new Int3(Side, 1 << 14, Side));

    public Int3 Middle => new((X * Side) + (Side / 2), 0, (Z * Side) + (Side / 2));

    /// <summary>The map region, of 16 columns a side, that holds it.</summary>
    public (int X, int Z) Region => (X >> RegionShift, Z >> RegionShift);

    public static ChunkColumn At(int x, int z) => new(x >> Shift, z >> Shift);

    /// <summary>Where a block's x and z lie in the game's height maps.</summary>
    public static int CellOf(int x, int z) => ((z & (Side - 1)) * Side) + (x & (Side - 1));

    /// <summary>The columns under a box, row by row.</summary>
    public static IEnumerable<ChunkColumn> Under(Box box)
    {
        ChunkColumn first = At(box.Min.X, box.Min.Z), last = At(box.Max.X, box.Max.Z);
        for (int z = first.Z; z <= last.Z; z++)
        {
            for (int x = first.X; x <= last.X; x++)
            {
                yield return new ChunkColumn(x, z);
            }
        }
    }

    /// <summary>This column with so many rings of neighbours.</summary>
    public Box Around(int rings) => Box.Grow(new Int3(rings * Side, 0, rings * Side));

    public Int3 PositionOf(int cell, int y) => new((X * Side) + (cell % Side), y, (Z * Side) + (cell / Side));
}

namespace Vintagestory.API.MathTools;

public partial class BlockPos(int x, int y, int z, int dim)
{
    public int X = x;
    public int Y = y;
    public int Z = z;
    public int dimension = dim;
}

public partial class BlockFacing
{
    public static readonly BlockFacing[] ALLFACES =
        [.. Enumerable.Range(0, 6).Select(index => new BlockFacing { Index = index })];

    private BlockFacing()
    {
    }

    public int Index { get; private init; }
}

public partial class Cuboidf;

public enum EnumAxis { X = 0, Y = 1, Z = 2 }

public partial class Vec3d(double x, double y, double z)
{
    public double X = x;
    public double Y = y;
    public double Z = z;
}

public partial struct ThreeBytes(byte[] a)
{
    private readonly byte[] bytes = a;

    public byte this[int i] => bytes?[i] ?? 0;
}

namespace GBBG.Core.Settlements.Terrain;

/// <summary>How the land lies round a place.</summary>
/// <param name="Height">Of its ground above the sea.</param>
/// <param name="Slope">The mean rise of the ground near it, in blocks a step.</param>
/// <param name="Prominence">How far it stands above the mean of the land farther round it.</param>
/// <param name="ToWater">Null if there is none within <see cref="Reach"/>.</param>
/// <param name="IsCoast">Water at the sea's level runs on past that reach, on a broad front.</param>
internal readonly record struct Lie(int Height, double Slope, double Prominence, double? ToWater, bool IsCoast)
{
    /// <summary>How far to each side the land counts.</summary>
    public const int Reach = 24;

    private const int Stride = 4, SlopeReach = 12;

    // So many samples in a row round the rim, which is some forty blocks: a pond is narrower.
    private const int OpenWater = 11;

    /// <param name="at">Gives a column, or null where the land is unknown.</param>
    public static Lie Around(int x, int z, int seaLevel, Func<int, int, TerrainColumn?> at)
    {
        int middle = at(x, z)?.Ground ?? seaLevel, rim = 0, below = 0, steps = 0, climb = 0;
        double? toWater = null;
        for (int dz = -Reach; dz <= Reach; dz += Stride)
        {
            for (int dx = -Reach; dx <= Reach; dx += Stride)
            {
                if (at(x + dx, z + dz) is not { } column)
                {
                    continue;
                }

                toWater = column.IsWet ? Math.Min(toWater ?? double.MaxValue, Math.Sqrt((dx * dx) + (dz * dz))) : toWater;
                if (Math.Max(Math.Abs(dx), Math.Abs(dz)) > SlopeReach)
                {
                    (rim, below) = (rim + 1, below + middle - column.Surface);
                }
                else if (at(x + dx + Stride, z + dz) is { } east && at(x + dx, z + dz + Stride) is { } south)
                {
                    steps += Stride;
                    climb += Math.Max(Math.Abs(east.Surface - column.Surface), Math.Abs(south.Surface - column.Surface));
                }
            }
        }

        return new Lie(
            middle + 1 - seaLevel, (double)climb / Math.Max(1, steps), (double)below / Math.Max(1, rim), toWater,
            toWater is not null && FacesSea((dx, dz) => at(x + dx, z + dz) is { IsWet: true } column && column.Water < seaLevel));
    }

    // Once round the rim and a side more, since a run may pass the corner where it began.
    private static bool FacesSea(Func<int, int, bool> isSea)
    {
        (int dx, int dz, int stepX, int stepZ) = (-Reach, -Reach, Stride, 0);
        for (int side = 0, run = 0; side < 5; side++, (stepX, stepZ) = (-stepZ, stepX))
        {
            for (int sample = 0; sample < 2 * Reach / Stride; sample++, dx += stepX, dz += stepZ)
            {
                run = isSea(dx, dz) ? run + 1 : 0;
                if (run == OpenWater)
                {
                    return true;
                }
            }
        }

        return false;
    }
}

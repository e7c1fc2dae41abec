using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Terrain;

/// <summary>Lists a rectangle's cells, row by row, without allocating.</summary>
internal struct CellRange(Rect rect, int stride)
{
    private int x = rect.MinX - 1, z = rect.Width > 0 ? rect.MinZ : rect.MaxZ + 1;

    public readonly int Current => (z * stride) + x;

    public readonly CellRange GetEnumerator() => this;

    public bool MoveNext()
    {
        if (++x > rect.MaxX)
        {
            (x, z) = (rect.MinX, z + 1);
        }

        return z <= rect.MaxZ;
    }
}

using GBBG.Core.Geometry;

namespace GBBG.Mod.Worldgen.Guards;

/// <summary>
/// Tells the game's generators where they must not build. They ask with bare coordinates, so each pass first notes which column
/// its thread is on; that also keeps a peek, which may bring a region of its own, apart from the real world.
/// </summary>
internal static class Keepout
{
    /// <summary>No tree is rooted this near to a village. What a wider crown still puts into it is cut off afterwards.</summary>
    public const int CrownRadius = 7;

    // Crowns may meet over a road, so trunks keep only this far from its verge.
    private const int Roadside = 2;

    [ThreadStatic]
    private static SiteSlot[]? slots;

    [ThreadStatic]
    private static ChunkColumn generating;

    /// <summary>The sites in the region of the column that this thread is generating.</summary>
    public static SiteSlot[] Current => slots ?? [];

    public static void Enter(SiteSlot[] sites, ChunkColumn column) => (slots, generating) = (sites, column);

    /// <summary>Whether a village's column lies within so many columns of this place.</summary>
    /// <param name="orRoad">Whether a stretch of road counts too.</param>
    public static bool IsNearColumnOf(SiteSlot[] sites, int x, int z, int rings, bool orRoad = false)
    {
        foreach (SiteSlot slot in sites)
        {
            if ((orRoad || !slot.Site.IsRoad) && slot.Approach.Contains(new Int3(x, 0, z))
                && Touches(slot.State, x, z, rings * ChunkColumn.Side))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A site's 3×3 columns have no caves even before it is known that its village will have to keep to them.</summary>
    public static bool IsCaveless(int x, int z)
    {
        foreach (SiteSlot slot in Current)
        {
            if (!slot.Site.IsRoad && slot.Site.Neighbourhood.Contains(new Int3(x, 0, z)))
            {
                return true;
            }
        }

        return IsNearColumnOf(Current, x, z, rings: 0);
    }

    /// <summary>Whether a village of the current region claims ground within so many blocks of this place.</summary>
    public static bool IsNearClaim(int x, int z, int distance)
    {
        foreach (SiteSlot slot in Current)
        {
            SiteState state = slot.State;

            // Columns around an unsurveyed site must get the same plants whether they grow them before or after it is planned.
            if (!slot.Approach.Contains(new Int3(x, 0, z)) || (state.Unsurveyed && !state.Columns.Contains(generating)))
            {
                continue;
            }

            // A finished village has dropped its blocks, but a column beside it can be regenerated.
            int reach = state.Settlement is null ? Math.Min(distance, Roadside) : distance;
            if (state.Blocks?.Claims(x, z, reach) ?? (state.Stage == SiteStage.Complete && Touches(state, x, z, reach)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Touches(SiteState state, int x, int z, int distance)
    {
        ChunkColumn first = ChunkColumn.At(x - distance, z - distance), last = ChunkColumn.At(x + distance, z + distance);
        for (int columnZ = first.Z; columnZ <= last.Z; columnZ++)
        {
            for (int columnX = first.X; columnX <= last.X; columnX++)
            {
                if (state.Columns.Contains(new ChunkColumn(columnX, columnZ)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Storage;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Storage;
using GBBG.Mod.Worldgen.Writing;
using Vintagestory.API.Common;

namespace GBBG.Mod.Worldgen;

/// <summary>
/// What the columns of a site keep in their map chunks. It is saved with the column, so it is as old as the column's own blocks,
/// whatever a crash or a regeneration has done to the region.
/// </summary>
internal static class ColumnMarks
{
    private const string SeenKey = "gbbg:seen", HeightsKey = "gbbg:heights", PlanKey = "gbbg:plan/", BlocksKey = "gbbg:blocks/";
    private const string RoadsideKey = "gbbg:roadside";
    private static readonly byte[] Seen = [RegionFormat.Version];

    public static void MarkSeen(IMapChunk map) => map.SetModdata(SeenKey, Seen);

    /// <summary>Whether the column generated with the mod installed and its site still open.</summary>
    public static bool WasSeen(IMapChunk map) => map.GetModdata(SeenKey) is not null;

    /// <summary>For an unsurveyed site, which can then be planned again when only some of its columns are regenerated.</summary>
    /// <param name="map">Where to keep them.</param>
    /// <param name="heights">The heights.</param>
    /// <param name="of">Whose they are, if they are a neighbour's.</param>
    public static void KeepHeights(IMapChunk map, ColumnHeights heights, ChunkColumn? of = null) =>
        map.SetModdata(KeyOfHeights(of), StoredData.Pack(RegionFormat.Version, heights));

    public static ColumnHeights? HeightsIn(IMapChunk? map, ChunkColumn? of = null) =>
        map?.GetModdata(KeyOfHeights(of)) is { } data
            && StoredData.Unpack(data, RegionFormat.Version, out ColumnHeights? heights, out _)
            ? heights
            : null;

    /// <summary>Keeps what has been decided about a site and, in a column of the village, its blocks.</summary>
    public static void KeepPlan(IMapChunk map, SiteSlot slot, ChunkColumn column)
    {
        SiteState state = slot.State;
        map.SetModdata(PlanKey + slot.Site.Id, RegionFormat.Pack([(slot.Site, state.AsBegun())]));
        if (state.Blocks is { } blocks && state.Columns.Contains(column))
        {
            map.SetModdata(BlocksKey + slot.Site.Id, blocks.Packed);
            if (blocks.RoadsideIn(column) is { } roadside)
            {
                map.SetModdata(RoadsideKey, StoredData.Pack(StoredRoadside.Version, roadside));
            }
        }
    }

    /// <summary>
    /// It stays for good: the column beyond a seam may be generated again, and a place may be found years later.
    /// </summary>
    public static StoredRoadside? RoadsideIn(IMapChunk? map) =>
        map?.GetModdata(RoadsideKey) is { } data
            && StoredData.Unpack(data, StoredRoadside.Version, out StoredRoadside? kept, out _)
            ? kept
            : null;

    /// <summary>The site as it was begun; null if the column knows nothing of it.</summary>
    public static SiteState? PlanIn(IMapChunk? map, VillageSite site) =>
        map?.GetModdata(PlanKey + site.Id) is { } data && RegionFormat.Unpack(data, out var sites, out _) && sites is [var kept]
            ? kept.State with { Blocks = map.GetModdata(BlocksKey + site.Id) is { } blocks ? new VillageBlocks(blocks) : null }
            : null;

    /// <summary>Once a column is written it needs no blocks, and only a column of the village need know of it.</summary>
    public static void Release(IMapChunk map, SiteSlot slot, ChunkColumn column)
    {
        map.RemoveModdata(BlocksKey + slot.Site.Id);
        if (!slot.State.Columns.Contains(column))
        {
            map.RemoveModdata(PlanKey + slot.Site.Id);
        }
    }

    private static string KeyOfHeights(ChunkColumn? of) =>
        of is { } column ? FormattableString.Invariant($"{HeightsKey}/{column.X},{column.Z}") : HeightsKey;
}

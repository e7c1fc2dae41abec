using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Life;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Worldgen.Guards;

/// <summary>A region's list of structures, which the game's ruins and villages do not overlap.</summary>
internal static class RegionStructures
{
    public const string CodePrefix = "gbbg:village", RoadPrefix = "gbbg:road";

    /// <summary>The mod VS Village builds nothing in a region that has a structure of this group, and minds no other.</summary>
    public const string VillageMod = "vsvillage", VillageGroup = "village";

    // Its villages reach east and south from the corner of the column that begins them. The largest are about this wide.
    private const int VillageModReach = 160;

    // Room to walk between a village and a ruin, and rock between its cellars and a buried one.
    private static readonly Int3 Clearance = new(6, 16, 6);

    /// <summary>What the game has planned at a site, at any depth: a dungeon's stairs reach the surface.</summary>
    public static IReadOnlyList<Box> ObstaclesIn(IMapRegion region, Box limit) =>
    [
        // Unlike an enumerator, this does not mind that another pass's thread adds to the list.
        .. region.GeneratedStructures
            .FindAll(structure =>
                structure?.Location is not null && !Has(structure, CodePrefix) && !Has(structure, RoadPrefix))
            .Select(structure => structure.Location)
            .Select(at => Box.Between(new Int3(at.X1, at.Y1, at.Z1), new Int3(at.X2, at.Y2, at.Z2)).Grow(Clearance))
            .Where(box => box.Overlaps(limit)),
    ];

    /// <summary>
    /// Before a column's TerrainFeatures pass: gives our entries VS Village's group if a village begun in that column could reach
    /// them, and our own if not. So it keeps off our settlements, and still has the rest of the region.
    /// </summary>
    public static void WarnOffVillageMod(IMapRegion region, ChunkColumn column)
    {
        (int x, int z) = (column.Box.Min.X, column.Box.Min.Z);
        foreach (GeneratedStructure own in region.GeneratedStructures.FindAll(structure => Has(structure, CodePrefix)))
        {
            Cuboidi at = own.Location;
            bool isReached = x <= at.X2 && z <= at.Z2 && x + VillageModReach >= at.X1 && z + VillageModReach >= at.Z1;
            own.Group = isReached ? VillageGroup : CodePrefix;
        }
    }

    /// <summary>The land that others have claimed there, as obstacles.</summary>
    public static IEnumerable<Box> ClaimsIn(ILandClaimAPI claims, Box limit) =>
        claims.All.FindAll(claim => claim is not null && !Deeds.IsOurs(claim))
        .SelectMany(claim => claim.Areas.ToArray())
        .Select(at => Box.Between(new Int3(at.X1, at.Y1, at.Z1), new Int3(at.X2, at.Y2, at.Z2)))
        .Where(box => box.Overlaps(limit));

    /// <summary>Reserves a settlement as a whole, and the roads beyond it a chunk column at a time.</summary>
    public static void Reserve(IMapRegion region, VillageSite site, PlannedVillage village, int worldHeight)
    {
        Box settled = village.Settlement?.Bounds ?? default;
        if (!settled.IsEmpty)
        {
            Reserve(region, site, settled, worldHeight);
        }

        foreach (ChunkColumn column in village.Blocks.Columns)
        {
            if (village.Blocks.In(column)!.Claimed is { IsEmpty: false } road && !settled.Grow(Clearance).Contains(road))
            {
                Reserve(region, RoadPrefix, FormattableString.Invariant($"{column.X},{column.Z}"),
                    road.Grow(Clearance with { X = 1, Z = 1 }), worldHeight);
            }
        }
    }

    /// <summary>Reserves a box and the sky above it.</summary>
    public static void Reserve(IMapRegion region, VillageSite site, Box bounds, int worldHeight) =>
        Reserve(region, CodePrefix, site.Id, bounds.Grow(Clearance), worldHeight);

    private static bool Has(GeneratedStructure? structure, string prefix) =>
        structure?.Code?.StartsWith(prefix, StringComparison.Ordinal) == true;

    // An earlier entry is changed in place, because treasure maps refer to indices.
    private static void Reserve(IMapRegion region, string group, string id, Box box, int worldHeight)
    {
        var location = new Cuboidi(box.Min.X, Math.Max(0, box.Min.Y), box.Min.Z, box.End.X, worldHeight, box.End.Z);
        string code = $"{group}/{id}";
        if (region.GeneratedStructures.Find(structure => structure.Code == code) is { } earlier)
        {
            earlier.Location = location;
            return;
        }

        region.AddGeneratedStructure(new GeneratedStructure
        {
            Code = code,
            Group = group,
            Location = location,
            SuppressRivulets = true,

            // The woods come right up to a road.
            SuppressTreesAndShrubs = group == CodePrefix,
        });
    }
}

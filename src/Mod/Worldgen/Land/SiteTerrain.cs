using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.Server;
using Climate = GBBG.Core.Settlements.Terrain.Climate;
using GameClimate = Vintagestory.API.Common.Climate;

namespace GBBG.Mod.Worldgen.Land;

/// <summary>The land of one site as the planner sees it. Each chunk column is fetched once, when it is first asked for.</summary>
/// <param name="api">The server.</param>
/// <param name="region">The site's region, whose maps exist before any of its columns.</param>
/// <param name="heightsOf">Null for a column that is not known.</param>
/// <param name="rockOf">The id of a column's top rock, or 0.</param>
internal sealed class SiteTerrain(
    ICoreServerAPI api, IMapRegion region, System.Func<ChunkColumn, ColumnHeights?> heightsOf,
    System.Func<ChunkColumn, int> rockOf) : ITerrain
{
    public const string DefaultRock = "granite";
    private const string RockPrefix = "rock-";
    private static readonly Climate Temperate = new(12, 0.5);

    private readonly Dictionary<ChunkColumn, ColumnHeights?> heights = [];
    private readonly Dictionary<ChunkColumn, string> rocks = [];

    public int SeaLevel { get; init; } = api.World.SeaLevel;

    public int MaxHeight { get; } = api.WorldManager.MapSizeY;

    public TerrainColumn? At(int x, int z) => HeightsOf(ChunkColumn.At(x, z)) is { } column
        ? new TerrainColumn(column.Ground[ChunkColumn.CellOf(x, z)], column.Surface[ChunkColumn.CellOf(x, z)])
        : null;

    public Climate ClimateAt(int x, int z)
    {
        // A superflat world without the survival mod has a blank map of 2×2.
        if (region.ClimateMap is not IntDataMap2D { InnerSize: > 2 } map)
        {
            return Temperate;
        }

        float step = (float)map.InnerSize / SiteGrid.RegionSize;
        int packed = map.GetUnpaddedColorLerped(x % SiteGrid.RegionSize * step, z % SiteGrid.RegionSize * step);
        int y = At(x, z)?.Surface ?? SeaLevel;
        return new Climate(
            GameClimate.GetScaledAdjustedTemperatureFloat((packed >> 16) & 0xff, y - SeaLevel),
            GameClimate.GetRainFall((packed >> 8) & 0xff, y) / 255.0);
    }

    public double ForestAt(int x, int z)
    {
        if (region.ForestMap is not IntDataMap2D { InnerSize: > 2 } map)
        {
            return 0;
        }

        float step = (float)map.InnerSize / SiteGrid.RegionSize;
        return map.GetUnpaddedIntLerped(x % SiteGrid.RegionSize * step, z % SiteGrid.RegionSize * step) / 255.0;
    }

    public string RockAt(int x, int z)
    {
        var column = ChunkColumn.At(x, z);
        if (!rocks.TryGetValue(column, out string? rock))
        {
            AssetLocation? code = HeightsOf(column) is null ? null : api.World.GetBlock(rockOf(column))?.Code;
            rocks[column] = rock = code is { Domain: "game" } && code.Path.StartsWith(RockPrefix, StringComparison.Ordinal)
                ? code.Path[RockPrefix.Length..]
                : DefaultRock;
        }

        return rock;
    }

    /// <summary>Null for a column that the planner has not asked about.</summary>
    public ColumnHeights? Fetched(ChunkColumn column) => heights.GetValueOrDefault(column);

    private ColumnHeights? HeightsOf(ChunkColumn column) =>
        heights.TryGetValue(column, out ColumnHeights? known) ? known : heights[column] = heightsOf(column);
}

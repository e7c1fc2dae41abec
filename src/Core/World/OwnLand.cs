using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.World;

/// <summary>
/// The land that one site may plan on: its own columns, up to a number of them, and beyond each gate a copy of the last row.
/// </summary>
internal sealed class OwnLand(ITerrain terrain, VillageSite site, IReadOnlyList<RoadGate> gates, int mostColumns) : ITerrain
{
    private readonly HashSet<ChunkColumn> asked = [];

    public int SeaLevel => terrain.SeaLevel;

    public int MaxHeight => terrain.MaxHeight;

    public TerrainColumn? At(int x, int z)
    {
        var column = ChunkColumn.At(x, z);
        if (site.Holds(column))
        {
            return asked.Contains(column) || (asked.Count < mostColumns && asked.Add(column)) ? terrain.At(x, z) : null;
        }

        RoadGate? gate = gates.FirstOrDefault(gate => gate.Beyond.Contains(x, z));
        return gate is null ? null : gate.Outward.Axis() == 0 ? terrain.At(gate.At.X, z) : terrain.At(x, gate.At.Z);
    }

    public Climate ClimateAt(int x, int z) => terrain.ClimateAt(x, z);

    public double ForestAt(int x, int z) => terrain.ForestAt(x, z);

    public string RockAt(int x, int z) => terrain.RockAt(x, z);

    public string? CoverAt(int x, int z) => site.Holds(ChunkColumn.At(x, z)) ? terrain.CoverAt(x, z) : null;
}

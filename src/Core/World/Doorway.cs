using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.World;

/// <summary>
/// Where a road may pass from one site's land to the next, as far as the seed alone can say. Both sides have the same one, and
/// find the same gate in it without meeting.
/// </summary>
/// <param name="Places">
/// On a border: the one cell, on this side.
/// Otherwise the middles of some chunk columns' edges, inside the limit of a settlement's site.
/// </param>
/// <param name="Outward">From those places.</param>
internal sealed record Doorway(IReadOnlyList<Int3> Places, Direction Outward)
{
    // A gate is sought this far to each side of a place, on ground that is dry, and rises no more than so much, so far inward.
    private const int Sideways = 9, Stride = 3, Depth = 12, Flank = 3, GreatestRise = 6;

    // Above the water, a gate is the middle of a bridge.
    private const int DeckRise = 2;

    public bool IsBorder { get; init; }

    /// <summary>The places lie on the other side of it.</summary>
    public bool IsReversed { get; init; }

    /// <summary>The id of the site that the road goes on to.</summary>
    public string Toward { get; init; } = "";

    /// <summary>Null if the land allows no road there.</summary>
    public RoadGate? GateIn(ITerrain terrain) =>
        (IsBorder ? OnBorder(terrain, Places[0])
            : Places.Select(place => Near(terrain, place)).FirstOrDefault(at => at is not null))
            is { } found
            ? new RoadGate(IsReversed ? found + Outward.Step() : found, IsReversed ? Outward.Opposite() : Outward)
            {
                Toward = Toward,
                IsBorder = IsBorder,
            }
            : null;

    private Int3? OnBorder(ITerrain terrain, Int3 place)
    {
        TerrainColumn[] near = Columns(terrain, place, Seam.HighestStep + 2, RoadGate.HalfWidth + 1);
        return terrain.At(place.X, place.Z) is { } middle && near.Length > 0
            ? place with { Y = Math.Max(middle.Ground, near.Max(column => column.IsWet ? column.Water + DeckRise : 0)) }
            : null;
    }

    private Int3? Near(ITerrain terrain, Int3 place) => (
        from step in Enumerable.Range(-Sideways / Stride, (2 * Sideways / Stride) + 1)
        let at = place + (Outward.Clockwise().Step() * (step * Stride))
        let ground = Columns(terrain, at, Depth, Flank)
        where ground.Length > 0 && !ground.Any(column => column.IsWet)
        let rise = ground.Max(column => column.Ground) - ground.Min(column => column.Ground)
        where rise <= GreatestRise
        orderby rise, Math.Abs(step)
        select (Int3?)(at with { Y = terrain.At(at.X, at.Z)!.Value.Ground })).FirstOrDefault();

    /// <summary>Empty if any is unknown.</summary>
    private TerrainColumn[] Columns(ITerrain terrain, Int3 at, int depth, int flank)
    {
        Rect area = Rect.Around(at.X, at.Z, 0).Grow(Outward, 0, depth, flank, flank);
        TerrainColumn[] columns =
        [
            .. Box.At(new Int3(area.MinX, 0, area.MinZ), new Int3(area.Width, 1, area.Depth)).Cells()
                .Select(cell => terrain.At(cell.X, cell.Z)).OfType<TerrainColumn>(),
        ];
        return columns.Length == area.Area ? columns : [];
    }
}

using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Siting;

/// <summary>How far a settlement spreads, and so how central and how town-like each place in it is.</summary>
/// <param name="Radius">About how far the houses reach from the centre.</param>
/// <param name="Density">That of the settlement's type.</param>
internal sealed record Extent(Vec2 Centre, double Radius, double Density)
{
    // Above 1, so that the whole square counts as the very centre.
    private const double Peak = 1.2;

    // Chosen so that the middle of a village is half urban and its edge hardly at all, and a town is urban up to its wall.
    private const double DensityShare = 1.1, CentralityShare = 0.7, Rural = 0.35;

    /// <summary>The corners of the town wall; empty if there is none.</summary>
    public IReadOnlyList<Vec2> Wall { get; init; } = [];

    public bool IsWalled => Wall.Count > 0;

    /// <summary>1 at the square and 0 at the edge.</summary>
    public double Centrality(Vec2 point) => Math.Clamp(Peak - (Peak * point.DistanceTo(Centre) / Radius), 0, 1);

    /// <summary>From 0 for the country to 1 for the middle of a town.</summary>
    public double Urbanity(Vec2 point) =>
        IsBeyondWall(point) ? 0 : Math.Clamp((Density * DensityShare) + (CentralityShare * Centrality(point)) - Rural, 0, 1);

    public bool IsBeyondWall(Vec2 point) => IsWalled && !IsWithinWall(point);

    public bool IsWithinWall(Vec2 point)
    {
        bool inside = false;
        for (int i = 0; i < Wall.Count; i++)
        {
            (Vec2 last, Vec2 next) = (Wall[(i + Wall.Count - 1) % Wall.Count], Wall[i]);
            inside ^= next.Z > point.Z != last.Z > point.Z
                && point.X < next.X + ((last.X - next.X) * (point.Z - next.Z) / (last.Z - next.Z));
        }

        return inside;
    }
}

using GBBG.Core.Geometry;

namespace GBBG.Core.World;

/// <summary>What the choice of sites needs to know of a world, besides the config.</summary>
/// <param name="Bounds">The blocks that a site may take.</param>
internal sealed record WorldShape(long Seed, Int3 Spawn, Box Bounds)
{
    /// <summary>What the world's own setting does to the configured spacing.</summary>
    public double SpacingFactor { get; init; } = 1;

    public bool AllowsRoads { get; init; } = true;

    public Func<int, int, bool> IsStorySite { get; init; } = (_, _) => false;
}

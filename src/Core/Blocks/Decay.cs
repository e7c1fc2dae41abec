using GBBG.Core.Blocks.Ruins;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>
/// Turns any building into a ruin. All chance is drawn in the building's own axes, so a turned building decays alike.
/// </summary>
internal static class Decay
{
    /// <param name="box">The scope that the building was derived in. Its lowest layer is the floor, which stays.</param>
    /// <param name="ruin">From 0, which changes nothing, to 1, which leaves stumps of walls.</param>
    /// <param name="rainfall">From 0 to 1. Dry ruins crack; wet ones grow moss and vines.</param>
    /// <param name="seesDetail">Carvings and beams decay by their shape and material, not as plain cubes and posts.</param>
    /// <exception cref="EffortException">It takes more than the <paramref name="effort"/> allows.</exception>
    public static Structure Apply(
        Structure building, Box box, Direction facing, double ruin, long seed, BlockCatalog blocks, double rainfall = 0.5,
        Effort? effort = null, bool seesDetail = false)
    {
        if (!(ruin > 0) || Ruin.Of(building, box, facing, Math.Min(ruin, 1), seed, blocks, effort, seesDetail) is not { } site)
        {
            return building;
        }

        Collapse.Run(site);
        Looting.Run(site);
        Settling.Run(site, effort);
        Weathering.Run(site, rainfall);
        Rubble.Run(site);
        Overgrowth.Run(site, rainfall);
        return site.ToStructure();
    }
}

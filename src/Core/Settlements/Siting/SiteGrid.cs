using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Settlements.Siting;

/// <summary>A place where a settlement may generate, if the land allows.</summary>
/// <param name="Limit">The columns that it may use: inside one region, and shared with no other site.</param>
internal readonly record struct CandidateSite(int X, int Z, long Seed, Box Limit)
{
    public SettlementRequest Request => new(X, Z, Seed) { Limit = Limit, Choosy = true };
}

/// <summary>Scatters candidate sites over a world from its seed alone.</summary>
internal static class SiteGrid
{
    public const int RegionSize = 512;

    /// <summary>Two chunks, so that a settlement and its neighbouring chunks lie in one region.</summary>
    public const int RegionMargin = 64;

    public const int LeastSpacing = 256, DefaultSpacing = 512;
    public const double DefaultChance = 0.6;

    // How far a site stays from its limit, so that a town has room on every side.
    private const int Elbow = 112;

    // The same for a place that was chosen, where a village will do; and how far a site can still stray in a small limit.
    private const int VillageElbow = 72, LeastScatter = 16;

    /// <summary>The sites of one region, in a fixed order.</summary>
    /// <param name="spacing">The mean distance between candidates, in blocks.</param>
    /// <param name="chance">The share of candidates that are tried.</param>
    public static IReadOnlyList<CandidateSite> InRegion(long worldSeed, int regionX, int regionZ, int spacing, double chance)
    {
        Box inner = LimitOf(regionX, regionZ);
        List<CandidateSite> sites = [];
        if (spacing < RegionSize)
        {
            // A region has room for two by two villages at most, so closer spacing tries more of those four.
            double perRegion =
                (double)RegionSize * RegionSize / Math.Max(spacing, LeastSpacing) / Math.Max(spacing, LeastSpacing);
            for (int i = 0; i < 4; i++)
            {
                Rng rng = RngOf(worldSeed, (2 * regionX) + (i & 1), (2 * regionZ) + (i >> 1));
                if (rng.Chance(chance * perRegion / 4))
                {
                    sites.Add(Scatter(QuarterOf(regionX, regionZ, i), ref rng));
                }
            }

            return sites;
        }

        // Each cell of the wider grid picks one of the regions whose first block lies in it.
        int cellX = FloorDivide((long)regionX * RegionSize, spacing), cellZ = FloorDivide((long)regionZ * RegionSize, spacing);
        Rng cell = RngOf(worldSeed, cellX, cellZ);
        if (cell.Chance(chance) && PickRegion(cellX, spacing, ref cell) == regionX
            && PickRegion(cellZ, spacing, ref cell) == regionZ)
        {
            sites.Add(Scatter(inner, ref cell));
        }

        return sites;
    }

    /// <summary>
    /// The site nearest to a chosen place, such as the spawn, that leaves a village room inside that place's region.
    /// </summary>
    public static CandidateSite Near(long worldSeed, int x, int z)
    {
        Box limit = LimitOf(FloorDivide(x, RegionSize), FloorDivide(z, RegionSize));
        x = Math.Clamp(x, limit.Min.X + VillageElbow, limit.End.X - VillageElbow);
        z = Math.Clamp(z, limit.Min.Z + VillageElbow, limit.End.Z - VillageElbow);
        return new CandidateSite(x, z, RngOf(worldSeed, x, z).ShortSeed(), limit);
    }

    /// <summary>A region less its margin.</summary>
    public static Box LimitOf(int regionX, int regionZ) =>
        Box.At(new Int3(regionX * RegionSize, 0, regionZ * RegionSize), new Int3(RegionSize, 1 << 14, RegionSize))
            .Grow(new Int3(-RegionMargin, 0, -RegionMargin));

    /// <param name="number">From 0 to 3.</param>
    public static Box QuarterOf(int regionX, int regionZ, int number)
    {
        Box inner = LimitOf(regionX, regionZ);
        Int3 size = new(inner.Size.X / 2, inner.Size.Y, inner.Size.Z / 2);
        return Box.At(inner.Min + new Int3((number & 1) * size.X, 0, (number >> 1) * size.Z), size);
    }

    private static CandidateSite Scatter(Box limit, ref Rng rng)
    {
        int elbow = Math.Min(Elbow, (limit.Size.X / 2) - LeastScatter);
        int x = rng.Between(limit.Min.X + elbow, limit.End.X - elbow), z = rng.Between(limit.Min.Z + elbow, limit.End.Z - elbow);
        return new CandidateSite(x, z, rng.ShortSeed(), limit);
    }

    private static int PickRegion(int cell, int spacing, ref Rng rng) => rng.Between(
        FloorDivide(((long)cell * spacing) + RegionSize - 1, RegionSize),
        FloorDivide((((long)cell + 1) * spacing) - 1, RegionSize));

    private static Rng RngOf(long worldSeed, int x, int z) => new(Rng.Mix(Rng.Mix(Rng.Mix((ulong)worldSeed, "sites"), x), z));

    private static int FloorDivide(long value, int divisor) => (int)((value >= 0 ? value : value - divisor + 1) / divisor);
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.World;

/// <summary>Chooses a region's sites from the seed and the settings, without looking at its land.</summary>
internal sealed class SitePicker(WorldShape world, ModConfig config, Content content)
{
    /// <summary>
    /// The columns a side that one candidate may use. That keeps its survey under 15% of a region's 256 columns.
    /// </summary>
    public const int CandidateColumns = 6;

    /// <summary>The farthest that a candidate for the village near the spawn lies from it.</summary>
    public const int WalkingDistance = 500;

    private const int SpawnCandidates = 4, SpawnCandidateGap = 96, StoryProbeStep = 16;

    private int Spacing => (int)Math.Clamp(config.Spacing * world.SpacingFactor, SiteGrid.LeastSpacing, int.MaxValue / 2);

    public bool HasRoads =>
        config.Villages && config.Roads && world.AllowsRoads && !config.DisabledTypes.Contains(RoadRequest.Type);

    /// <summary>Those for settlements, and then those for the roads between them.</summary>
    public IReadOnlyList<VillageSite> In((int X, int Z) region) => !HasRoads ? PlacesIn(region) : Corridors.Lay(
        world.Seed, region, PlacesIn(region), new RoadNetwork(VillagesIn).Through(region),
        column => world.Bounds.Contains(column.Middle) && !TouchesStorySite(column.Box));

    /// <summary>Those for settlements, without their doorways.</summary>
    public IReadOnlyList<VillageSite> PlacesIn((int X, int Z) region)
    {
        IReadOnlyList<VillageSite> villages = VillagesIn(region);
        IEnumerable<SettlementType> types = content.Types.Where(type => !config.DisabledTypes.Contains(type.Name));
        return !config.Villages || villages is [{ NearSpawn: true }] ? villages :
        [
            .. villages,
            .. from landmark in LandmarkGrid.InRegion(
                   world.Seed, region, types, [.. villages.Select(site => site.Limit)], Spacing, config.Chance)
               let site = landmark.Site with { Limit = landmark.Site.Limit.Intersect(world.Bounds) }
               where IsAllowed(site)
               select SiteAt(site) with { Types = landmark.Types },
        ];
    }

    private IReadOnlyList<VillageSite> VillagesIn((int X, int Z) region) => !config.Villages ? []
        : config.SpawnVillage && region == SpawnRegion() && NearSpawn(region) is { Count: > 0 } candidates
            ? [new VillageSite(candidates) { NearSpawn = true }]
        : [.. SiteGrid.InRegion(world.Seed, region.X, region.Z, Spacing, config.Chance).Select(Confine).Where(IsAllowed)
        .Select(SiteAt)];

    private VillageSite SiteAt(CandidateSite site) =>
        new([site]) { Ruin = RuinOf(site), IsAbandoned = IsAbandoned(site) };

    private double RuinOf(CandidateSite site)
    {
        var rng = new Rng(Rng.Mix((ulong)site.Seed, "ruin"));
        return rng.Chance(config.RuinChance) ? rng.Between(30, 80) / 100.0 : 0;
    }

    // The config gives a share of all settlements, and this draw counts only for those that are no ruins.
    private bool IsAbandoned(CandidateSite site) =>
        new Rng(Rng.Mix((ulong)site.Seed, "abandoned")).Fraction() * (1 - config.RuinChance) < config.AbandonedChance;

    // A new world's spawn lies on the corner of four regions; the seed says which of them has the village.
    private (int X, int Z) SpawnRegion()
    {
        var rng = new Rng(Rng.Mix((ulong)world.Seed, "spawn"));
        return ChunkColumn.At(world.Spawn.X - rng.Below(2), world.Spawn.Z - rng.Below(2)).Region;
    }

    private List<CandidateSite> NearSpawn((int X, int Z) region)
    {
        IEnumerable<CandidateSite> nearestFirst = ChunkColumn.Under(SiteGrid.LimitOf(region.X, region.Z))
            .Select(column => Confine(SiteGrid.Near(world.Seed, column.Middle.X, column.Middle.Z)))
            .Where(site => DistanceFromSpawn(site) <= WalkingDistance)
            .OrderBy(DistanceFromSpawn);
        List<CandidateSite> chosen = [];
        foreach (CandidateSite site in nearestFirst.TakeWhile(_ => chosen.Count < SpawnCandidates))
        {
            if (chosen.TrueForAll(other => Math.Max(Math.Abs(other.X - site.X), Math.Abs(other.Z - site.Z)) >= SpawnCandidateGap)
                && IsAllowed(site))
            {
                chosen.Add(site);
            }
        }

        return chosen;
    }

    // The site moves to the nearest corner of four columns, so that it lies in the middle of those that it may use.
    private CandidateSite Confine(CandidateSite site)
    {
        const int half = ChunkColumn.Side / 2, reach = CandidateColumns * half;
        Box corner = ChunkColumn.At(site.X + half, site.Z + half).Box;
        Box square = Box.At(corner.Min - new Int3(reach, 0, reach), new Int3(2 * reach, corner.Size.Y, 2 * reach));
        return new CandidateSite(corner.Min.X, corner.Min.Z, site.Seed, site.Limit.Intersect(square).Intersect(world.Bounds));
    }

    private bool IsAllowed(CandidateSite site) => site.Limit.Contains(new Int3(site.X, 0, site.Z))
        && DistanceFromSpawn(site) >= config.MinDistanceFromSpawn && !TouchesStorySite(site.Limit);

    private double DistanceFromSpawn(CandidateSite site)
    {
        double dx = site.X - world.Spawn.X, dz = site.Z - world.Spawn.Z;
        return Math.Sqrt((dx * dx) + (dz * dz));
    }

    private bool TouchesStorySite(Box limit)
    {
        for (int z = limit.Min.Z; z <= limit.End.Z; z += StoryProbeStep)
        {
            for (int x = limit.Min.X; x <= limit.End.X; x += StoryProbeStep)
            {
                if (world.IsStorySite(x, z))
                {
                    return true;
                }
            }
        }

        return false;
    }
}

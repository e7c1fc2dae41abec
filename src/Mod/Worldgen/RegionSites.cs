using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Worldgen.Guards;
using GBBG.Mod.Worldgen.Storage;
using Vintagestory.API.Common;

namespace GBBG.Mod.Worldgen;

/// <summary>One site of a loaded region.</summary>
internal sealed class SiteSlot(RegionSites region, VillageSite site, SiteState state)
{
    private volatile SiteState state = state;

    public IMapRegion Region => region.Region;

    public VillageSite Site { get; private set; } = site;

    public Box Approach { get; } = site.Approach;

    public SiteState State => state;

    /// <summary>Held while the site is planned, which is slow, so the main thread never takes it.</summary>
    public Lock Planning { get; } = new();

    /// <summary>The column that planned the site from a survey, until its own real heights have borne that survey out.</summary>
    public ChunkColumn? PlannedBy { get; set; }

    /// <summary>
    /// Whether a column is to wait for its plan. One that is near it but belongs to another site waits for that one alone, which
    /// keeps to the cap on the survey.
    /// </summary>
    public bool IsPlannedBy(ChunkColumn column) => Site.Holds(column) || !region.Slots.Any(other => other.Site.Holds(column));

    /// <summary>Adds what has been registered since the region was made. It is stored with the next change of state.</summary>
    public void LookForObstacles() =>
        Site = Site with { Obstacles = [.. Site.Obstacles.Union(RegionStructures.ObstaclesIn(Region, Site.Limit))] };

    /// <summary>Changes the state and writes it to the region's data.</summary>
    public void Update(System.Func<SiteState, SiteState> change)
    {
        lock (region.Saving)
        {
            state = change(state);
            region.Save();
        }
    }
}

/// <summary>The sites of one loaded region, kept in step with what its mod data holds.</summary>
internal sealed class RegionSites
{
    public const string DataKey = "gbbg:villages";

    public RegionSites(IMapRegion region, IEnumerable<(VillageSite Site, SiteState State)> sites)
    {
        Region = region;
        Slots = [.. sites.Select(site => new SiteSlot(this, site.Site, site.State))];
    }

    public IMapRegion Region { get; }

    public SiteSlot[] Slots { get; }

    /// <summary>Its data cannot be read, and is left as it is.</summary>
    public bool IsUnreadable { get; init; }

    public Lock Saving { get; } = new();

    /// <summary>Whether the register has heard of its latest change. Guarded by <see cref="Saving"/>.</summary>
    public bool IsRegistered { get; set; }

    public void Save()
    {
        Region.SetModdata(DataKey, RegionFormat.Pack(Slots.Select(slot => (slot.Site, slot.State))));
        Region.DirtyForSaving = true;
        IsRegistered = false;
    }
}

/// <summary>
/// Finds the sites of a region. They hang on the game's own region object, so they leave memory with it, and a region that is
/// peeked at or regenerated cannot be mistaken for another at the same place.
/// </summary>
internal sealed class LoadedRegions(ModLog log)
{
    private readonly ConditionalWeakTable<IMapRegion, RegionSites> loaded = [];
    private readonly ConcurrentDictionary<(int X, int Z), string> unreadable = new();

    /// <summary>The regions whose data could not be read, each with the reason.</summary>
    public IReadOnlyList<KeyValuePair<(int X, int Z), string>> Unreadable =>
        [.. unreadable.ToArray().OrderBy(region => region.Key)];

    public void Create(IMapRegion region, IEnumerable<VillageSite> sites)
    {
        var created = new RegionSites(region, sites.Select(site => (site, SiteState.Waiting)));
        created.Save();
        loaded.AddOrUpdate(region, created);
    }

    public RegionSites Of(IMapRegion region, ChunkColumn inside) =>
        loaded.TryGetValue(region, out RegionSites? sites) ? sites : loaded.GetOrAdd(region, Read(region, inside.Region));

    private RegionSites Read(IMapRegion region, (int X, int Z) at)
    {
        // A region from before the mod has no data. It gets no village, since some of its columns exist already.
        if (region.GetModdata(RegionSites.DataKey) is not { } data)
        {
            return new RegionSites(region, []);
        }

        if (RegionFormat.Unpack(data, out var sites, out string? problem))
        {
            return new RegionSites(region, sites);
        }

        if (unreadable.TryAdd(at, problem))
        {
            log.Error(FormattableString.Invariant($"The village data of map region {at.X}, {at.Z} cannot be read: {problem}. ")
                + "It is kept as it is, and nothing is built in that region.");
        }

        return new RegionSites(region, []) { IsUnreadable = true };
    }
}

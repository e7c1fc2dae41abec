using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.World;

/// <summary>
/// Cuts the links that pass through a region into stretches between its sites and its borders, and shares its free columns out
/// among them. Each is then planned by itself, so that no column waits for more than one.
/// </summary>
internal sealed class Corridors
{
    // A stretch may stray this far from its straight line, and a site is on its way if its middle is this near that line.
    private const int Reach = 80, OnTheWay = 110;

    // A doorway offers so many columns, in case the first is water or cliff.
    private const int Choices = 3;

    private readonly List<VillageSite> sites;
    private readonly List<Stretch> stretches = [];

    private Corridors(IReadOnlyList<VillageSite> places) => sites = [.. places];

    /// <summary>The region's sites with their doorways, and then the stretches of road.</summary>
    /// <param name="isFree">Whether a road may take a column at all.</param>
    public static List<VillageSite> Lay(
        long seed, (int X, int Z) region, IReadOnlyList<VillageSite> places, List<Passage> passages, Func<ChunkColumn,
        bool> isFree)
    {
        var corridors = new Corridors(places);
        passages.ForEach(corridors.Cut);
        Box all = SiteGrid.LimitOf(region.X, region.Z).Grow(new Int3(SiteGrid.RegionMargin, 0, SiteGrid.RegionMargin));
        foreach (ChunkColumn column in ChunkColumn.Under(all).Where(column => !places.Any(site => site.Holds(column))))
        {
            var middle = new Vec2(column.Middle.X, column.Middle.Z);
            if (corridors.stretches.MinBy(stretch => stretch.DistanceTo(middle)) is { } nearest
                && nearest.DistanceTo(middle) <= Reach
                && isFree(column))
            {
                nearest.Columns.Add(column);
            }
        }

        List<VillageSite> roads =
            [.. corridors.stretches.Where(stretch => stretch.Columns.Count > 0).Select(one => corridors.SiteOf(one, seed))];
        return [.. corridors.sites, .. roads.Where(road => road.Doorways.Count > 0)];
    }

    private static RoadTown TownOf(VillageSite site) =>
        new(RoadNetwork.MiddleOf(site).CellX, RoadNetwork.MiddleOf(site).CellZ, site.Ruin > 0 || site.IsAbandoned);

    private void Cut(Passage passage)
    {
        Stop End(Crossing? crossing, VillageSite site) => crossing is null
            ? StopAt(sites.FindIndex(own => own.Id == site.Id))
            : new Stop(new Vec2(crossing.At.X, crossing.At.Z), -1, crossing);
        (Stop first, Stop last) = (End(passage.In, passage.From), End(passage.Out, passage.To));
        List<Stop> stops =
        [
            first,
            .. from stop in sites.Select((_, number) => StopAt(number))
               let share = stop.At.ShareAlong(first.At, last.At)
               where share is > 0 and < 1 && stop.At.DistanceTo(first.At, last.At) <= OnTheWay
               orderby share
               select stop,
            last,
        ];
        stretches.AddRange(stops.Zip(stops.Skip(1), (from, to) => new Stretch(passage, from, to)));
    }

    private Stop StopAt(int site) => new(RoadNetwork.MiddleOf(sites[site]), site, null);

    private VillageSite SiteOf(Stretch stretch, long seed)
    {
        (string from, string to) = (stretch.Passage.From.Id, stretch.Passage.To.Id);
        RoadTown[] towns = [TownOf(stretch.Passage.From), TownOf(stretch.Passage.To)];
        Doorway?[] doorways =
            [Open(stretch, stretch.From, stretch.To, from, to, towns), Open(stretch, stretch.To, stretch.From, to, from, towns)];
        Box limit = stretch.Columns.Aggregate(default(Box), (all, column) => all.Union(column.Box));
        Int3 first = stretch.Columns[0].Middle;
        var rng = new Rng(Rng.Mix(Rng.Mix(Rng.Mix((ulong)seed, "road"), first.X), first.Z));
        return new VillageSite([new CandidateSite(first.X, first.Z, rng.ShortSeed(), limit)])
        {
            Corridor = stretch.Columns.ToHashSet(),
            Doorways = [.. doorways.OfType<Doorway>()],
            Towns = towns,
        };
    }

    /// <summary>Gives the stretch's doorway at one of its ends, and the site there the same one.</summary>
    /// <param name="behind">The link's site beyond this end; <paramref name="ahead"/> is the one beyond the other.</param>
    private Doorway? Open(Stretch stretch, Stop stop, Stop other, string behind, string ahead, RoadTown[] towns)
    {
        if (stop.Crossing is { } crossing)
        {
            return stretch.Columns.Contains(ChunkColumn.At(crossing.At.X, crossing.At.Z))
                ? new Doorway([crossing.At], crossing.Outward) { IsBorder = true, Toward = behind }
                : null;
        }

        VillageSite site = sites[stop.Site];
        List<(Int3 Place, Direction Side)> edges =
        [
            .. from column in ChunkColumn.Under(site.Limit)
               from side in Directions.Horizontal.ToArray()
               where stretch.Columns.Contains(new ChunkColumn(column.X + side.Step().X, column.Z + side.Step().Z))
               let place = column.Middle + (side.Step() * (side.IsPositive() ? (ChunkColumn.Side / 2) - 1 : ChunkColumn.Side / 2))
               let point = new Vec2(place.X, place.Z)
               orderby point.DistanceTo(stop.At) + point.DistanceTo(other.At)
               select (place, side),
        ];
        if (edges is not [var best, ..])
        {
            return null;
        }

        var doorway =
            new Doorway([.. edges.Where(edge => edge.Side == best.Side).Take(Choices).Select(edge => edge.Place)], best.Side);
        sites[stop.Site] =
            site with { Doorways = [.. site.Doorways, doorway with { Toward = ahead }], Towns = [.. site.Towns.Union(towns)] };
        return doorway with { IsReversed = true, Toward = behind };
    }

    /// <param name="Site">Its place in the list; -1 for a crossing.</param>
    private sealed record Stop(Vec2 At, int Site, Crossing? Crossing);

    private sealed record Stretch(Passage Passage, Stop From, Stop To)
    {
        public List<ChunkColumn> Columns { get; } = [];

        public double DistanceTo(Vec2 point) => point.DistanceTo(From.At, To.At);
    }
}

using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>The second stage's result: the streets, the parcels and the wall, each at its level.</summary>
/// <param name="Parcels">In the order of their numbers, from 1.</param>
/// <param name="MeetingPoint">A paved cell that is kept clear, from which everything can be reached.</param>
internal sealed record Layout(Land Land, Extent Extent, StreetMap Streets, IReadOnlyList<Parcel> Parcels, int MeetingPoint)
{
    // How far a road runs on past its last house.
    private const int RoadTail = 16;

    public IReadOnlyList<WallCell> Wall { get; init; } = [];

    /// <summary>Land within a wall that holds it up like a terrace: none of it stays below the meeting point.</summary>
    public Rect? Ward { get; init; }

    /// <summary>The population centres that grammars can measure their closeness to.</summary>
    public IReadOnlyList<Centre> Centres { get; init; } = [];

    public IReadOnlyList<RoadExit> Exits { get; init; } = [];

    /// <summary>The roads that lead out into the country, and get the settlement's name beside them.</summary>
    public IReadOnlyList<PlannedStreet> RoadsOut { get; init; } = [];

    /// <summary>The gates that the roads between settlements reach, and the cells where those roads fork or leave.</summary>
    public IReadOnlyList<RoadGate> Gates { get; init; } = [];

    public IReadOnlyList<int> Junctions { get; init; } = [];

    /// <summary>Travellers keep that much in repair, even beside a ruin.</summary>
    public bool IsByHighway(int cell) => Gates.Count > 0 && Land.Around.Append(0)
        .Any(offset => (uint)(cell + offset) < Land.Count && Land.IsPaved(cell + offset)
        && Streets.Kinds[cell + offset] == StreetKind.Highway);

    /// <summary>For a layout that has no roads of its own: those between settlements join any street.</summary>
    /// <exception cref="UnfitException">There are too few parcels for the type.</exception>
    public static Layout Of(Site site, Extent extent, ParcelMap parcels, int meetingPoint) =>
        Of(site, extent, parcels, meetingPoint, Join(site, extent, parcels, (highways, gates) =>
            highways.LeadIn(gates, [], [.. parcels.Streets.Streets.SelectMany(street => street.Points)])));

    public static Layout Of(Site site, Extent extent, ParcelMap parcels, int meetingPoint, Highways? highways) =>
        new(parcels.Streets.Land.Finish(), extent, parcels.Streets.Finish(), parcels.All, meetingPoint)
        {
            Gates = highways?.Gates ?? [],
            Junctions = highways?.Junctions ?? [],
        };

    /// <summary>Takes up the streets that got no house, and leads its roads on to those between settlements.</summary>
    /// <param name="liesAside">Those roads pass it by, and it gets a spur.</param>
    /// <exception cref="UnfitException">There are too few parcels for the type.</exception>
    public static Layout WithRoads(Site site, Extent extent, ParcelMap parcels, int meetingPoint, bool liesAside = false)
    {
        StreetNetwork streets = parcels.Streets;
        streets.Prune(RoadTail);
        List<Street> roads = streets.Streets.FindAll(street => street.IsRoad && !extent.IsWithinWall(street.Points[^1]));
        List<PlannedStreet> roadsOut = roads.ConvertAll(streets.Describe);
        List<Vec2> exits = roads.ConvertAll(road => road.Points[^1]);
        Highways? joined = Join(site, extent, parcels, (highways, gates) =>
        {
            if (liesAside)
            {
                highways.LeadPast(gates, [.. exits, .. extent.IsWalled ? [] : (Vec2[])[streets.Land.PointOf(meetingPoint)]]);
            }
            else
            {
                highways.LeadIn(
                    gates, exits, [.. roads.SelectMany(road => road.Points).Where(point => !extent.IsWithinWall(point))]);
            }
        });
        if (joined is not null)
        {
            streets.Prune(RoadTail);
        }

        return Of(site, extent, parcels, meetingPoint, joined) with
        {
            RoadsOut = roadsOut,
            Exits = [.. roadsOut.Select(RoadExit.AtEndOf)],
        };
    }

    // The buildings are counted first, since one at a road's end is none of the settlement's.
    private static Highways? Join(Site site, Extent extent, ParcelMap parcels, Action<Highways, IReadOnlyList<RoadGate>> lead)
    {
        if (parcels.All.Count < site.Type.MinBuildings)
        {
            throw UnfitException.NoRoom(FormattableString.Invariant($"only {parcels.All.Count} of {site.Type.MinBuildings} fit"));
        }

        if (site.Request.Roads is not { } roads || site.Context.Content.FindType(RoadRequest.Type) is not { } type)
        {
            return null;
        }

        var highways = new Highways(site, extent, parcels, type);
        lead(highways, roads.Gates);
        return highways;
    }
}

/// <summary>A cell of a town wall.</summary>
/// <param name="Walk">The y of the wall walk's floor.</param>
/// <param name="Station">How far round the wall it lies.</param>
internal readonly record struct WallCell(int Cell, int Walk, int Station, bool RunsAlongX, bool IsBastion)
{
    /// <summary>The wall is thick enough here to be walked on behind its battlements.</summary>
    public bool HasWalk { get; init; } = true;
}

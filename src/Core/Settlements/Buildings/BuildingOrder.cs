using System.Globalization;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>All that is needed to derive one building. It refers to nothing of the planner's, so any thread may use it.</summary>
/// <param name="Attributes">Those of the request, each as <c>--set</c> would take it.</param>
internal sealed record BuildingOrder(BuildingChoice Choice, BuildRequest Request, IReadOnlyDictionary<string, string> Attributes)
{
    // The share of buildings that are of the settlement's own wood, besides those that draw it by chance.
    private const double LocalWood = 0.6;

    // A stricken quarter is about a quarter of the compass (the cosine of half its angle), and is this far gone.
    private const double QuarterEdge = 0.7, QuarterRuin = 0.7;

    /// <summary>It stands in the quarter that the settlement's fate struck.</summary>
    public bool IsStricken { get; init; }

    /// <summary>The part of the request's streets that lies before the front.</summary>
    public IReadOnlyList<Box> FrontStreets { get; init; } = [];

    public static BuildingOrder For(Parcel parcel, Site site, Layout layout)
    {
        (PlanningContext context, Lot lot, Rng rng) = (site.Context, parcel.Lot, parcel.Choice.Stream("building"));
        long seed = rng.ShortSeed();
        bool isStricken = site.Traces.Quarter is not null && parcel.Choice.Entry.Zone != Packs.Zone.Middle
            && (lot.Footprint.Middle - site.Centre).Unit.Dot(QuarterOf(site, layout)) > QuarterEdge;
        SortedDictionary<string, string> attributes = new(StringComparer.Ordinal)
        {
            ["wood"] = rng.Chance(LocalWood) ? context.Wood : rng.Pick(site.Style.Woods),
            ["rock"] = context.Rock,
            ["ruin"] = Text(isStricken && site.Request.Ruin == 0 ? QuarterRuin : site.Request.Ruin),
            ["settlementCondition"] = site.Request.Condition.Word(),
            ["settlementWealth"] = site.Request.Life.Wealth.Word(),
            [LifeSettings.DetailAttribute] = site.Request.Life.Detail.Word(),
            ["temperature"] = Text(context.Climate.Temperature),
            ["rainfall"] = Text(context.Climate.Rainfall),
            ["centrality"] = Text(layout.Extent.Centrality(lot.Footprint.Middle)),
        };
        foreach ((string name, JsonItem value) in site.Style.Attributes.Concat(parcel.Choice.Entry.Attributes))
        {
            attributes[name] = value.AsAttribute;
        }

        Box box = layout.Land.World(lot.Footprint, lot.Level, parcel.Height);
        List<Box> front = Neighbourhood.StreetsBeside(lot, lot.Facing, layout.Land);
        var request = new BuildRequest(lot.Facing.Axis() == 0 ? new Int3(box.Size.Z, box.Size.Y, box.Size.X) : box.Size)
        {
            Origin = box.Min,
            Facing = lot.Facing,
            Seed = seed,
            Attributes = attributes.ToDictionary(entry => entry.Key, entry => Value.Parse(entry.Value)),
            Ground = Neighbourhood.GroundOf(lot, layout.Land),
            Streets =
            [
                .. front,
                .. Enumerable.Range(1, 3)
                    .SelectMany(turn => Neighbourhood.StreetsBeside(lot, lot.Facing.Clockwise(turn), layout.Land)),
            ],
            Centres = layout.Centres,
        };
        return new BuildingOrder(parcel.Choice, request, attributes) { FrontStreets = front, IsStricken = isStricken };
    }

    // Toward a house, so that the quarter is never empty land.
    private static Vec2 QuarterOf(Site site, Layout layout) =>
        ((layout.Parcels.LastOrDefault(parcel => parcel.Kind == "dwelling") ?? layout.Parcels[^1]).Lot.Footprint.Middle
            - site.Centre).Unit;

    private static string Text(double value) => Math.Round(value, 3).ToString(CultureInfo.InvariantCulture);
}

using GBBG.Core.Schematics.Houses;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>The values that a settlement type may have. A fault is reported in the file that gave the value.</summary>
internal static class TypeRules
{
    public const int MostLots = 64, LeastHeight = 4, GreatestHeight = 200, GreatestWeight = 1_000_000;

    public const string NamePlace = "{name}";

    private const int MostBuildings = 200, LongestName = 60;

    /// <summary>The keys that are numbers, with the widest range that any layout allows.</summary>
    public static IReadOnlyList<(string Key, double Least, double Most, Func<SettlementType, double> Get)> Ranges { get; } =
    [
        ("weight", 0, GreatestWeight, type => type.Weight), ("rarity", 0, GreatestWeight, type => type.Rarity),
        ("minBuildings", 1, MostBuildings, type => type.MinBuildings),
        ("maxBuildings", 1, MostBuildings, type => type.MaxBuildings),
        ("reach", 24, 180, type => type.Reach), ("square", 0, 16, type => type.Square), ("roads", 0, 4, type => type.Roads),
        ("roadWidth", 2, 5, type => type.RoadWidth), ("laneWidth", 2, 5, type => type.LaneWidth),
        ("density", 0, 1, type => type.Density), ("fields", 0, 40, type => type.Fields),
        ("heightCap", LeastHeight, GreatestHeight, type => type.HeightCap),
    ];

    public static bool IsPlain(JsonItem value) =>
        value.Kind == JsonKind.Array ? value.Items.Count > 0 && value.Items.All(IsSingle) : IsSingle(value);

    /// <summary>All but its list of buildings.</summary>
    public static void Check(PackFile<SettlementType> file, SettlementType type)
    {
        LayoutTraits layout = type.Traits;
        foreach ((string key, double least, double most, Func<SettlementType, double> get) in Ranges)
        {
            file.RequireRange(get(type), key switch
            {
                "maxBuildings" => Math.Min(type.MinBuildings, MostBuildings),
                "square" when !layout.StandsAlone || type.Square != 0 => 3,
                "roads" when !layout.StandsAlone && !layout.HasStraightWall => 1,
                "rarity" when type.Rarity != 0 => 1,
                _ => least,
            }, most, key);
        }

        file.Require(
            type.Lots is [>= 1 and <= MostLots, >= 1 and <= MostLots], "lots", $"must be two numbers from 1 to {MostLots}");
        file.Require(type.Names.All(name => name is { Length: > 0 and <= LongestName } && !name.Any(char.IsControl)), "names",
            $"must list names of up to {LongestName} letters, such as \"{NamePlace} Keep\"");
        if (type.Wall is { } wall)
        {
            file.RequireRange(wall.Height, 4, 16, "height");
            file.Require(!layout.StandsAlone, "wall", "needs another layout, such as \"compound\"");
            file.Require(wall.Grammar is null || layout.HasStraightWall, "wall",
                "can have a 'grammar' only where it runs straight, in the layout \"compound\"");
            RequirePlain(file, wall.Attributes);
        }

        if (type.Site is { } site)
        {
            SiteRules.Check(file, site);
        }
    }

    public static void Check(PackFile<SettlementType> file, BuildingEntry entry)
    {
        file.RequireRange(entry.Required, 0, MostBuildings, "required");
        file.RequireRange(entry.Weight, 0, GreatestWeight, "weight");
        file.Require(entry.Max >= entry.Required, "max", "must not be less than 'required'");
        file.Require(entry.Styles.Count == 0 || PackNames.IsFull(entry.Styles), "styles", "must list styles");
        file.Require(entry.Prefab is not HouseOptions { Repeat: var slices } || slices.All(slice => slice is not null), "repeat",
            "must list slices");
        RequirePlain(file, entry.Attributes);
    }

    public static void CheckRoom(PackFile<SettlementType> file, SettlementType type) => file.Require(
        type.Buildings.Sum(entry => entry.Required) <= type.MaxBuildings, "maxBuildings",
        "is less than the number of required buildings");

    // A town's gates and towers count as buildings.
    public static void CheckQuorum(PackFile<SettlementType> file, SettlementType type)
    {
        long most = type.Buildings.Sum(entry => entry.Weight > 0 ? (long)entry.Max : entry.Required);
        if (!type.Traits.HasLots && (type.Wall is null || type.Traits.HasStraightWall) && most < type.MinBuildings)
        {
            string whose = file.Name == type.Name ? "" : $"of '{type.Name}' ";
            file.Report(Problems.BadPackValue(file.At(file.Root["remove"] is null ? "minBuildings" : "remove"), "minBuildings",
                FormattableString.Invariant($"{whose}is {type.MinBuildings}, but the list of buildings allows {most}")));
        }
    }

    private static void RequirePlain(PackFile<SettlementType> file, IReadOnlyDictionary<string, JsonItem> attributes) =>
        file.Require(
            attributes.Values.All(IsPlain), "attributes", "may hold only numbers, strings, true and false, or lists of those");

    private static bool IsSingle(JsonItem value) => value.Kind is JsonKind.String or JsonKind.Number or JsonKind.Bool;
}

using GBBG.Core.Blocks;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>What the planner paints with a style's blocks.</summary>
internal enum Role
{
    Square, Kerb, Road, Lane, Path, Worn, Stairs, Slab, LaneStairs, LaneSlab,
    Retaining, TownWall, Parapet, Ladder, Sign, Deck, DeckStairs, DeckSlab, Railing, Pier,
    Ground, Subsoil, Fence, FieldFence, Gate, Grass, Flowers, Bush, Farmland, Crops, Vegetables,
    Water, Lights, WallSign, Pedestal, Highway, Track, Signpost,
}

/// <summary>Where the planner puts a style's props.</summary>
internal enum Spot { Lamp, Square, Street, Yard, Workshop, Farm, Grave, HumbleLamp, Barricade, NewGrave, Waystone }

internal enum TreeShape { Round, Slender, Conifer, Umbrella }

internal sealed record TreeKind(TreeShape Shape, string Trunk, string Leaves);

/// <summary>A name is a start and an end.</summary>
internal sealed record NameParts(IReadOnlyList<string> Starts, IReadOnlyList<string> Ends);

/// <summary>The least and greatest temperature in °C, and likewise the rainfall.</summary>
internal sealed record ClimateRange(IReadOnlyList<double> Temperature, IReadOnlyList<double> Rainfall)
{
    /// <summary>Zero inside the range. Ten degrees count as much as a quarter of the scale of rainfall.</summary>
    public double DistanceTo(Climate climate) =>
        (Beyond(Temperature, climate.Temperature) / 10) + (Beyond(Rainfall, climate.Rainfall) * 4);

    private static double Beyond(IReadOnlyList<double> range, double value) =>
        Math.Max(0, Math.Max(range[0] - value, value - range[1]));
}

/// <summary>The densities from which a settlement's road bridges are of stone, and its square is dressed.</summary>
internal sealed record StoneFrom(double? Bridges = null, double? Square = null);

/// <summary>A way of building, complete with all that it inherits.</summary>
/// <param name="Climate">Null if the style is used only when asked for.</param>
/// <param name="Lineage">Its own name, then those of the styles that it extends.</param>
internal sealed record Style(
    string Name,
    ClimateRange? Climate,
    IReadOnlyList<string> Lineage,
    IReadOnlyDictionary<string, JsonItem> Attributes,
    IReadOnlyList<string> Woods,
    IReadOnlyDictionary<Role, IReadOnlyList<string>> Blocks,
    IReadOnlyDictionary<Spot, IReadOnlyList<Prop>> Props,
    IReadOnlyList<TreeKind> Trees,
    NameParts Names)
{
    /// <summary>Stands in <see cref="Rocks"/> for every rock that is not listed.</summary>
    public const string AnyRock = "*";

    public required YardRecipes Yards { get; init; }

    /// <summary>For each local rock, the one that is built with: the game has no masonry of some.</summary>
    public required IReadOnlyDictionary<string, string> Rocks { get; init; }

    public required StoneFrom StoneFrom { get; init; }

    /// <summary>Every rock that it may build with, in order of name.</summary>
    public IReadOnlyList<string> BuildingRocks => [.. Rocks.Values.Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Every block that it names, as written.</summary>
    public IEnumerable<string> Specs => Blocks.Values.SelectMany(codes => codes)
        .Concat(Props.Values.SelectMany(props => props).SelectMany(prop => prop.Key.Values))
        .Concat(Trees.SelectMany(tree => (string[])[tree.Trunk, tree.Leaves]));

    public IEnumerable<string> Codes => Specs.Select(BlockSpec.CodeOf);

    /// <summary>Those that suit a climate best.</summary>
    public static List<Style> NativeTo(IReadOnlyList<Style> styles, Climate climate)
    {
        double Distance(Style style) => style.Climate?.DistanceTo(climate) ?? double.MaxValue;
        double least = styles.Select(Distance).DefaultIfEmpty().Min();
        return [.. styles.Where(style => Distance(style) == least)];
    }

    public string RockFor(string local) => Rocks.GetValueOrDefault(local) ?? Rocks.GetValueOrDefault(AnyRock) ?? local;

    /// <summary>A block code with the settlement's wood and rock in place of <c>{wood}</c> and <c>{rock}</c>.</summary>
    public static string Expand(string code, string wood, string rock) =>
        code.Replace("{wood}", wood, StringComparison.Ordinal).Replace("{rock}", rock, StringComparison.Ordinal);
}

/// <summary>A small thing drawn block by block, such as a lamp post or a wood pile. Its front is south.</summary>
/// <param name="Key">The block that each letter stands for; a space or a full stop leaves the cell alone.</param>
/// <param name="Layers">From the ground up; each is a list of rows from north to south.</param>
internal sealed record Prop(IReadOnlyDictionary<char, string> Key, IReadOnlyList<IReadOnlyList<string>> Layers);

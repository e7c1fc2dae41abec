using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

internal enum Waterside { None, Near, Coast }

/// <summary>What a type asks of its land. Each range is a least and a greatest value, and null asks nothing.</summary>
internal sealed record SiteConditions
{
    public IReadOnlyList<double>? Temperature { get; init; }

    public IReadOnlyList<double>? Rainfall { get; init; }

    public IReadOnlyList<double>? Forest { get; init; }

    public IReadOnlyList<double>? Height { get; init; }

    public IReadOnlyList<double>? Slope { get; init; }

    public IReadOnlyList<double>? Prominence { get; init; }

    public Waterside? Water { get; init; }

    public IReadOnlyList<string>? Rocks { get; init; }

    public IReadOnlyList<string>? Styles { get; init; }

    [NotInFile]
    public Location At { get; init; }

    /// <summary>The first condition that a place's maps and rock do not meet, in words; null if there is none.</summary>
    public string? Unmet(ITerrain terrain, int x, int z)
    {
        Climate climate = terrain.ClimateAt(x, z);
        return Outside("temperature", Temperature, climate.Temperature) ?? Outside("rainfall", Rainfall, climate.Rainfall)
            ?? Outside("forest", Forest, terrain.ForestAt(x, z))
            ?? (Rocks is null || Rocks.Contains(terrain.RockAt(x, z), StringComparer.OrdinalIgnoreCase)
                ? null
                : $"the rock is {terrain.RockAt(x, z)}");
    }

    /// <summary>Likewise for the shape of the land, and all of them.</summary>
    public IEnumerable<string> Unmet(Lie lie) => new[]
    {
        Outside("height", Height, lie.Height), Outside("slope", Slope, lie.Slope),
        Outside("prominence", Prominence, lie.Prominence),
        Water switch
        {
            Waterside.None when lie.ToWater is not null => "there is water",
            Waterside.Near when lie.ToWater is null => "there is no water",
            Waterside.Coast when !lie.IsCoast => "there is no coast",
            _ => null,
        },
    }.OfType<string>();

    /// <summary>
    /// The styles that it can be built in where the climate is this. One without a climate is at home anywhere.
    /// </summary>
    public List<Style> StylesFor(IReadOnlyList<Style> all, Climate climate)
    {
        List<Style> native = Style.NativeTo(all, climate);
        return Styles is null ? native
            : [.. native.Where(style => style.Lineage.Any(Styles.Contains))
                .Union(all.Where(style => style.Climate is null && Styles.Contains(style.Name)))];
    }

    private static string? Outside(string key, IReadOnlyList<double>? range, double value) =>
        range is [var least, var most] && (value < least || value > most)
            ? FormattableString.Invariant($"the {key} is {value:0.##}, not {least} to {most}")
            : null;
}

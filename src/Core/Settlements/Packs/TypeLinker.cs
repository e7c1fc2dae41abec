using GBBG.Core.Binding;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>
/// Finds the grammars, schematics and styles that a type's file names. A building that is missing costs only its own line.
/// </summary>
internal sealed class TypeLinker(GrammarLibrary grammars, IReadOnlyList<Style> styles)
{
    /// <summary>The attributes that the types set.</summary>
    public List<AttributeUse> Uses { get; } = [];

    /// <param name="written">The JSON that the entries were read from.</param>
    public List<(BuildingEntry Entry, JsonItem Written)> Entries(
        PackFile<SettlementType> file, IReadOnlyList<BuildingEntry>? entries, JsonItem? written)
    {
        List<(BuildingEntry, JsonItem)> found = [];
        foreach ((BuildingEntry entry, JsonItem item) in (entries ?? []).Zip(written?.Items ?? []))
        {
            if (Find(file, entry.Grammar, entry.Prefab, item) is { } building)
            {
                Uses.AddRange(file.AttributesOf(item, building, style: null));
                string[] only = [.. entry.Styles.Select(word => StyleName(file, word))];
                found.Add((entry with { Grammar = building.Uri, Building = building, Styles = only }, item));
            }
        }

        return found;
    }

    /// <summary>The type with its wall and its conditions linked.</summary>
    public SettlementType Link(PackFile<SettlementType> file, SettlementType type) => type with
    {
        Wall = type.Wall is { } wall ? Link(file, wall) : null,
        Site = type.Site is { } site
            ? site with { At = file.At("site"), Styles = site.Styles?.Select(word => StyleName(file, word)).ToList() }
            : null,
    };

    /// <summary>The URI that a word means in a file, or null. Any grammar comes before a schematic of the same name.</summary>
    public string? UriOf(PackFile<SettlementType> file, string word) =>
        file.Resolve(word, name => grammars.EntryOf(name) is not null) is { } grammar
            ? grammars.EntryOf(grammar)!.Uri
            : PrefabOf(file, word);

    private string? PrefabOf(PackFile<SettlementType> file, string word) =>
        file.Resolve(word, name => grammars.Prefabs.Resolve(name) is not null) is { } name ? grammars.Prefabs.Resolve(name)
            : null;

    private WallSpec Link(PackFile<SettlementType> file, WallSpec wall)
    {
        GrammarEntry?[] found =
            [.. new[] { wall.Gate, wall.Tower, wall.Grammar }.Select(word => word is null ? null : Find(file, word, null, null))];
        return wall with
        {
            Gate = found[0]?.Uri,
            Tower = found[1]?.Uri,
            Grammar = found[2]?.Uri,
            Buildings = [.. found.OfType<GrammarEntry>()],
        };
    }

    private GrammarEntry? Find(PackFile<SettlementType> file, string word, HouseOptions? options, JsonItem? written)
    {
        // Options can only be meant for a schematic, so they decide between it and a grammar of the same name.
        string? uri = (options is null ? null : PrefabOf(file, word)) ?? UriOf(file, word);
        Location AtOption(string? key) =>
            (key is null ? null : written?["prefab"]?[key]) is { } value ? file.At(value) : file.At(word);
        try
        {
            List<Diagnostic> problems = [];
            GrammarEntry? grammar = uri is null ? null : grammars.EntryOf(uri);
            GrammarEntry? house = uri is not null && (grammar is null || options is not null)
                ? grammars.HouseOf(uri, options ?? new HouseOptions(), problems)
                : null;
            problems.ForEach(file.Report);
            if (house is null && grammar is null)
            {
                IEnumerable<string> names = grammars.Grammars.Select(each => each.Uri).Concat(grammars.Prefabs.Uris);
                file.Report(Problems.BuildingLeftOut(
                    file.At(word), word, uri is null ? Spelling.Nearest(word, names.Select(PackNames.Shorten)) : null));
            }
            else if (house is null && options is not null)
            {
                file.Report(Problems.IdleKey(file.At("prefab"), "prefab", $"for '{word}', which is a grammar"));
            }

            return house ?? grammar;
        }
        catch (HouseException fault)
        {
            file.Report(Problems.BadHouse(AtOption(fault.Key), word, fault.Key, fault.Message));
            return null;
        }
    }

    private string StyleName(PackFile<SettlementType> file, string word)
    {
        string? name = file.Resolve(word, candidate => styles.Any(style => style.Name == candidate));
        if (name is null)
        {
            file.ReportUnknown("style", word, styles.Select(style => style.Name));
        }

        return name ?? word;
    }
}

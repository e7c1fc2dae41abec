using System.Text.RegularExpressions;
using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>Loads the styles and their props. A faulty style is reported and skipped, and with it those that extend it.</summary>
internal sealed partial class StyleReader
{
    private const int LargestProp = 8;
    private readonly SortedDictionary<string, Prop> props = new(StringComparer.Ordinal);
    private readonly Dictionary<string, PackFile<StyleFile>> files = [];
    private readonly Dictionary<string, Style?> finished = [];
    private readonly HashSet<string> begun = [];
    private readonly Contest contest = new();
    private ILookup<string, PackFile<StyleFile>>? changes;
    private Style? defaults;

    /// <param name="uses">Takes the attributes that the styles set.</param>
    public static List<Style> Read(AssetSet assets, ICollection<Diagnostic> problems, List<AttributeUse>? uses = null)
    {
        var reader = new StyleReader();
        PackNames.ReadAll<Dictionary<string, Prop>>(assets, PackNames.PropFolder, problems).ForEach(reader.AddProps);
        List<PackFile<StyleFile>> all = PackNames.ReadAll<StyleFile>(assets, PackNames.StyleFolder, problems);
        all.FindAll(file => !StyleChanges.IsOne(file)).ForEach(file => reader.files[file.Name] = file);
        reader.changes = StyleChanges.ByStyle(all.FindAll(StyleChanges.IsOne), reader.files.Keys);
        if (assets.In(PackNames.StyleDefaults, "").FirstOrDefault(asset => asset.Domain == "gbbg") is { } asset
            && PackNames.Read<StyleFile>(asset, "", problems) is { } defaults)
        {
            reader.defaults = reader.Merge(defaults, defaults.Data, parent: null) is var merged && !defaults.HasErrors ? merged
                : null;
        }

        List<Style> styles = [.. reader.files.Keys.Order(StringComparer.Ordinal).Select(reader.Finish).OfType<Style>()];
        uses?.AddRange(styles.Select(style => reader.files[style.Name])
            .SelectMany(file => file.AttributesOf(file.Root, grammar: null, file.Name)));
        uses?.AddRange(styles.SelectMany(
            style => reader.changes[style.Name].SelectMany(file => file.AttributesOf(file.Root["set"], null, style.Name))));
        return styles;
    }

    private void AddProps(PackFile<Dictionary<string, Prop>> file)
    {
        string domain = file.Name[..(file.Name.IndexOf(':', StringComparison.Ordinal) + 1)];
        foreach ((string name, Prop prop) in file.Data)
        {
            bool drawn = prop is not null && PackNames.IsFull(prop.Layers) && prop.Layers.All(PackNames.IsFull)
                && prop.Layers.Count <= LargestProp
                && prop.Layers.All(layer => layer.Count <= LargestProp && layer.All(row => row.Length <= LargestProp));
            if (file.Require(drawn, name, $"needs 'layers' of rows of letters, at most {LargestProp} each way")
                && file.Require(
                    prop!.Layers.All(
                        layer => layer.All(row => row.All(letter => letter is ' ' or '.' || prop.Key.ContainsKey(letter)))),
                    name,
                    "uses a letter that is not in its 'key'")
                && AreCodes(file, name, [.. prop.Key.Values]))
            {
                props[domain + name.ToLowerInvariant()] = prop;
            }
        }
    }

    private Style? Finish(string name)
    {
        if (finished.TryGetValue(name, out Style? known))
        {
            return known;
        }

        PackFile<StyleFile> file = files[name];
        if (!begun.Add(name))
        {
            file.Report(Problems.CircularPack(file.At("extends"), "extends", name));
            return null;
        }

        Style? parent = null;
        if (file.Data.Extends is { } word)
        {
            if (file.Resolve(word, other => other != name && files.ContainsKey(other)) is not { } parentName)
            {
                file.ReportUnknown("style", word, files.Keys);
            }
            else if ((parent = Finish(parentName)) is null && !file.HasErrors)
            {
                file.Require(false, "extends", "names a style that has errors");
            }
        }

        return finished[name] = file.Data.Extends is not null && parent is null ? null : Complete(file, parent);
    }

    private Style? Complete(PackFile<StyleFile> file, Style? parent)
    {
        Style style = Merge(file, file.Data, parent ?? defaults) with { Lineage = [file.Name, .. parent?.Lineage ?? []] };
        Check(file, style);
        if (file.HasErrors)
        {
            return null;
        }

        WarnOfUnknownBlocks(file, style, known: []);
        return changes![file.Name].Aggregate(style, Change);
    }

    // A change is merged as a style that extends another is, and then takes that one's place.
    private Style Change(Style style, PackFile<StyleFile> file)
    {
        Style changed = style;
        if (!file.Passes(() => Check(file, changed = Merge(file, file.Data.Set!, style))))
        {
            return style;
        }

        contest.Enter(file, $"'{style.Name}'", file.Root["set"]!);
        WarnOfUnknownBlocks(file, changed, changed.Woods == style.Woods ? style.Codes : []);
        return changed with { Name = style.Name, Lineage = style.Lineage, Climate = changed.Climate ?? style.Climate };
    }

    private static void Check(PackFile<StyleFile> file, Style style)
    {
        string[] missing = [.. Enum.GetValues<Role>().Where(role => !style.Blocks.ContainsKey(role)).Select(KeyOf)];
        file.Require(
            missing.Length == 0, "blocks", $"lacks {string.Join(", ", missing)}; add them, or name a style in 'extends'");
        file.Require(
            PackNames.IsFull(style.Woods) && style.Woods.All(Word().IsMatch), "woods", "must list woods, such as \"oak\"");
        file.Require(
            PackNames.IsFull(style.Names.Starts) && PackNames.IsFull(style.Names.Ends), "names", "needs 'starts' and 'ends'");
    }

    private Style Merge(PackFile<StyleFile> file, StyleFile own, Style? parent)
    {
        var attributes = new Dictionary<string, JsonItem>(parent?.Attributes ?? new Dictionary<string, JsonItem>());
        foreach ((string key, JsonItem value) in own.Attributes ?? [])
        {
            file.Require(TypeRules.IsPlain(value), key, "must be a number, a string, true or false, or a list of those");
            attributes[key] = value;
        }

        var blocks = Merge(
            file, "block role", parent?.Blocks, own.Blocks, (key, codes) => AreCodes(file, key, codes) ? codes : []);
        var spots = Merge(file, "place for props", parent?.Props, own.Props, (key, names) => FindProps(file, key, names));
        Dictionary<string,
        string> rocks = new(parent?.Rocks ?? new Dictionary<string, string>(), StringComparer.OrdinalIgnoreCase);
        foreach ((string local, string rock) in own.Rocks ?? [])
        {
            file.Require(rock is not null && Word().IsMatch(rock), local, "must name a rock, such as \"granite\"");
            rocks[local] = rock!;
        }

        IReadOnlyList<TreeKind> trees = own.Trees ?? parent?.Trees ?? [];
        file.Require(trees.All(tree => tree is not null && AreCodes(file, "trees", [tree.Trunk, tree.Leaves])), "trees",
            "must list trees");
        file.Require(own.Climate is null || (IsRange(own.Climate.Temperature) && IsRange(own.Climate.Rainfall)), "climate",
            "needs 'temperature' and 'rainfall', each as [least, greatest]");
        NameParts names = own.Names ?? parent?.Names ?? new NameParts([], []);
        return new Style(file.Name, own.Climate, [], attributes, own.Woods ?? parent?.Woods ?? [], blocks, spots, trees, names)
        {
            Yards = YardReader.Merge(file, own, parent?.Yards),
            Rocks = rocks,
            StoneFrom = new StoneFrom(
                own.StoneFrom?.Bridges ?? parent?.StoneFrom.Bridges, own.StoneFrom?.Square ?? parent?.StoneFrom.Square),
        };
    }

    // Only a warning, since a later game may have blocks that the table of vanilla blocks lacks.
    private static void WarnOfUnknownBlocks(PackFile<StyleFile> file, Style style, IEnumerable<string> known)
    {
        foreach (string code in style.Codes.Except(known))
        {
            if (style.Woods.Select(wood => Style.Expand(code, wood, "granite"))
                .FirstOrDefault(VanillaBlocks.All.Lacks) is { } unknown)
            {
                file.Report(Problems.UnknownPackBlock(file.At(code), unknown, VanillaBlocks.All.Suggest(unknown)));
            }
            else if (Renames.SuccessorOf(BlockCodes.Normalize(code)) is { } successor)
            {
                file.Report(Problems.RetiredBlock(file.At(code), code, successor));
            }
        }
    }

    private static Dictionary<TKey, IReadOnlyList<TItem>> Merge<TKey, TItem>(
        PackFile<StyleFile> file,
        string kind,
        IReadOnlyDictionary<TKey, IReadOnlyList<TItem>>? inherited,
        Dictionary<string, string[]>? own,
        Func<string, string[], IReadOnlyList<TItem>> read)
        where TKey : struct, Enum
    {
        Dictionary<TKey, IReadOnlyList<TItem>> merged = inherited is null ? [] : new(inherited);
        var keys = Enum.GetValues<TKey>().ToDictionary(KeyOf, StringComparer.OrdinalIgnoreCase);
        foreach ((string word, string[] items) in own ?? [])
        {
            if (keys.TryGetValue(word, out TKey key))
            {
                merged[key] = read(word, items);
            }
            else
            {
                file.ReportUnknown(kind, word, keys.Keys);
            }
        }

        return merged;
    }

    private List<Prop> FindProps(PackFile<StyleFile> file, string key, string[] names)
    {
        List<Prop> found = [];
        foreach (string word in file.Require(names is [] || PackNames.IsFull(names), key, "must list props") ? names : [])
        {
            if (file.Resolve(word, props.ContainsKey) is { } name)
            {
                found.Add(props[name]);
            }
            else
            {
                file.ReportUnknown("prop", word, props.Keys);
            }
        }

        return found;
    }

    private static bool AreCodes<T>(PackFile<T> file, string key, string[] codes) =>
        file.Require(PackNames.IsFull(codes), key, "must list at least one block")
        && codes.All(code => file.Require(
            Code().IsMatch(BlockSpec.CodeOf(code)) && BlockSpec.HasSoundFields(code), code,
            "is no block code; it may hold only {wood} and {rock}, and be followed by name=value pairs"));

    private static bool IsRange(IReadOnlyList<double> range) => range is [var least, var greatest] && least <= greatest;

    private static string KeyOf<TKey>(TKey key)
        where TKey : struct, Enum => JsonShape.WordOf(key.ToString());

    [GeneratedRegex(@"^([\w-]+:)?([\w./-]|\{wood\}|\{rock\})+\z")]
    private static partial Regex Code();

    [GeneratedRegex(@"^[\w-]+\z")]
    private static partial Regex Word();
}

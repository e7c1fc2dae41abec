using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>A settlement type, style or prop file that has been read, and the means to complain about its values.</summary>
internal sealed class PackFile<T>(string name, string domain, SourceText source, T data, ICollection<Diagnostic> problems)
{
    private int errors;

    /// <summary>As <see cref="PackNames.Shorten"/> writes it.</summary>
    public string Name { get; } = name;

    public T Data { get; } = data;

    /// <summary>The file's values with their places.</summary>
    public JsonItem Root => field ??= JsonParser.Parse(source);

    public bool HasErrors { get; set; }

    /// <summary>The first place where the file has this key or string.</summary>
    public Location At(string word) => JsonFile.Find(source, word);

    public Location At(JsonItem item) => source.At(new TextSpan(item.Start, 0));

    /// <summary>The <c>attributes</c> of one of the file's objects.</summary>
    public IEnumerable<AttributeUse> AttributesOf(JsonItem? owner, GrammarEntry? grammar, string? style) =>
        (owner?["attributes"]?.Members ?? []).Select(member =>
            new AttributeUse(member.Key.Text, member.Value.Text, At(member.Key), At(member.Value), grammar, style));

    public void Report(Diagnostic problem)
    {
        problems.Add(problem);
        HasErrors |= problem.IsError;
        errors += problem.IsError ? 1 : 0;
    }

    /// <summary>Whether some checks report no error of their own.</summary>
    public bool Passes(Action checks)
    {
        int before = errors;
        checks();
        return errors == before;
    }

    public bool Require(bool holds, string key, string rule)
    {
        if (!holds)
        {
            Report(Problems.BadPackValue(At(key), key, rule));
        }

        return holds;
    }

    public void RequireRange(double value, double least, double most, string key) =>
        Require(value >= least && value <= most, key, FormattableString.Invariant($"must be from {least} to {most}"));

    public void ReportUnknown(string kind, string word, IEnumerable<string> known) =>
        Report(Problems.UnknownPackName(At(word), kind, word, Spelling.Nearest(word, known)));

    /// <summary>A name without a domain means one of the file's own mod if there is one, and otherwise one of this mod.</summary>
    public string? Resolve(string word, Func<string, bool> exists)
    {
        string own = PackNames.Shorten(word.Contains(':', StringComparison.Ordinal) ? word : $"{domain}:{word}");
        return exists(own) ? own : exists(PackNames.Shorten(word)) ? PackNames.Shorten(word) : null;
    }
}

/// <summary>An attribute that a style sets for every grammar, or a settlement type for one.</summary>
internal sealed record AttributeUse(
    string Name, string Value, Location NameAt, Location ValueAt, GrammarEntry? Grammar, string? Style);

internal static class PackNames
{
    public const string TypeFolder = "config/settlements/", StyleFolder = "config/styles/", PropFolder = "config/props/";

    public const string StyleDefaults = "config/style-defaults.json";

    private const string OwnDomain = "gbbg:";

    /// <summary>In lower case, and without the domain if that is this mod's.</summary>
    public static string Shorten(string name) =>
        (name.StartsWith(OwnDomain, StringComparison.OrdinalIgnoreCase) ? name[OwnDomain.Length..] : name).ToLowerInvariant();

    public static List<PackFile<T>> ReadAll<T>(AssetSet assets, string folder, ICollection<Diagnostic> problems)
        where T : class
    {
        List<PackFile<T>> files = [];
        foreach (Asset asset in assets.In(folder, ".json"))
        {
            files.AddRange(Read<T>(asset, Shorten(asset.ShortUri(folder)), problems) is { } file ? [file] : []);
        }

        return files;
    }

    public static PackFile<T>? Read<T>(Asset asset, string name, ICollection<Diagnostic> problems)
        where T : class =>
        asset.ReadText(problems, sizeLimit: 1 << 20) is { } source
        && JsonFile.Read<T>(source, problems, out bool hasUnknownKeys) is { } data
            ? new PackFile<T>(name, asset.Domain, source, data, problems) { HasErrors = hasUnknownKeys }
            : null;

    /// <summary>The serializer lets null into lists and maps whatever their declared type.</summary>
    public static bool IsFull<T>(IEnumerable<T>? items) =>
        items is not null && items.Any() && items.All(item => item is not null);
}

using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Text;

namespace GBBG.Core.Schematics;

/// <summary>The schematics in <c>worldgen/prefabs/</c> of every mod. Each is read when first asked for. Thread-safe.</summary>
internal sealed class PrefabLibrary
{
    public const string Folder = "worldgen/prefabs/";
    private const string DefaultDomain = "gbbg:";

    private readonly SortedDictionary<string, Lazy<Loaded>> prefabs = new(StringComparer.Ordinal);

    public PrefabLibrary(AssetSet assets, BlockCatalog catalog)
    {
        foreach (Asset asset in assets.In(Folder, ".json"))
        {
            prefabs[asset.ShortUri(Folder)] = new(() =>
            {
                List<Diagnostic> problems = [];
                Schematic? schematic = SchematicReader.Read(asset, catalog, problems);
                return new Loaded(asset.Name, schematic, new(() => schematic?.ToPrefab(catalog)), problems);
            });
        }
    }

    /// <summary>Such as <c>gbbg:well</c>, sorted.</summary>
    public IEnumerable<string> Uris => prefabs.Keys;

    /// <summary>
    /// The prefab with its front to the south and its pivot at (0, 0, 0). Null with nothing added to <paramref name="problems"/>
    /// if there is none of that name, and null with an error if its file is at fault. A name without a domain is one of ours.
    /// </summary>
    public Structure? Find(string uri, ICollection<Diagnostic> problems) => Load(uri, problems)?.Turned.Value;

    /// <summary>As <see cref="Find"/>, but as it was saved, and with what messages call its file.</summary>
    public (Schematic Schematic, string File)? FindSaved(string uri, ICollection<Diagnostic> problems) =>
        Load(uri, problems) is { Schematic: { } schematic } loaded ? (schematic, loaded.File) : null;

    /// <summary>Its full URI, or null if there is none of that name.</summary>
    public string? Resolve(string uri) =>
        uri.Trim().ToLowerInvariant() is var name && (name.Contains(':', StringComparison.Ordinal) ? name : DefaultDomain + name)
            is var full && prefabs.ContainsKey(full) ? full : null;

    private Loaded? Load(string uri, ICollection<Diagnostic> problems)
    {
        if (Resolve(uri) is not { } known)
        {
            return null;
        }

        Loaded prefab = prefabs[known].Value;
        foreach (Diagnostic problem in prefab.Problems.Where(problem => !problems.Contains(problem)))
        {
            problems.Add(problem);
        }

        return prefab;
    }

    private sealed record Loaded(string File, Schematic? Schematic, Lazy<Structure?> Turned, List<Diagnostic> Problems);
}

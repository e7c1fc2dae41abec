using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Schematics;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// The grammars of every mod, with the blocks and prefabs that they name. Each is compiled when first needed. Thread-safe.
/// </summary>
internal sealed class GrammarLibrary
{
    public const string Folder = "worldgen/grammars/", Extension = ".pag";

    private readonly SortedDictionary<string, Asset> files = new(StringComparer.Ordinal);
    private readonly List<Diagnostic> catalogProblems = [];
    private readonly GrammarLoader loader;
    private readonly Lock gate = new();

    private GrammarLibrary(AssetSet assets, Func<string, bool>? hasMod)
    {
        foreach (Asset asset in assets.In(Folder, Extension))
        {
            files[asset.ShortUri(Folder)] = asset;
        }

        Blocks = BlockCatalog.Load(assets, catalogProblems, hasMod);
        Materials = new MaterialTable(Blocks);
        Prefabs = new PrefabLibrary(assets, Blocks);
        loader = new GrammarLoader(this, files, hasMod, assets.IsAsShipped);
    }

    public BlockCatalog Blocks { get; }

    public MaterialTable Materials { get; }

    public PrefabLibrary Prefabs { get; }

    /// <summary>Every file, parts and broken ones included, sorted.</summary>
    public IReadOnlyCollection<string> Uris => files.Keys;

    /// <summary>The buildings that loaded, sorted by URI. Files in a <c>parts/</c> folder are only for importing.</summary>
    public IReadOnlyList<GrammarEntry> Grammars => field ??= [.. Entries.Where(entry => entry.HasStart && !IsPart(entry.Uri))];

    /// <summary>What is wrong with any file, each problem once however many grammars import it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        field ??= [.. catalogProblems.Concat(Entries.SelectMany(file => file.Diagnostics)).Distinct()
            .DistinctBy(problem => problem.Headline)];

    private List<GrammarEntry> Entries => field ??= CompileAll();

    /// <param name="assets">The files of every mod.</param>
    /// <param name="hasMod">
    /// Says whether a mod that <c>#dependencies</c> names is present; without it, all are taken to be.
    /// </param>
    public static GrammarLibrary Load(AssetSet assets, Func<string, bool>? hasMod = null) => new(assets, hasMod);

    /// <summary>Binds grammars on another thread, so that whoever first needs one is less likely to wait.</summary>
    public static void BindSoon(IEnumerable<GrammarEntry> entries) =>
        _ = Task.Run(() => entries.Take(GrammarLoader.KeptLimit).ToList().ForEach(entry => entry.Load()));

    public static bool IsPart(string uri) =>
        uri.Contains(":parts/", StringComparison.Ordinal) || uri.Contains("/parts/", StringComparison.Ordinal);

    /// <summary>The grammar, or null if there is none of that name that loads and has a start.</summary>
    public Grammar? Find(string uri) => CompilationOf(uri)?.Grammar is { Start: not null } grammar ? grammar : null;

    /// <summary>
    /// A name without a domain is one of ours, or else that of the first domain that has it. Null if there is no such file.
    /// </summary>
    public Compilation? CompilationOf(string uri)
    {
        lock (gate)
        {
            return Resolve(uri) is { } known ? loader.Compile(known) : null;
        }
    }

    /// <summary>As <see cref="Find"/>, for a caller that may never derive it.</summary>
    public GrammarEntry? EntryOf(string uri)
    {
        lock (gate)
        {
            return Resolve(uri) is { } known && loader.EntryOf(known) is { HasStart: true } entry ? entry : null;
        }
    }

    /// <summary>A prefab as a building. Null if there is none of that name, or after adding its file's errors.</summary>
    /// <exception cref="HouseException">It cannot be a building as the options ask.</exception>
    public GrammarEntry? HouseOf(string name, HouseOptions options, ICollection<Diagnostic> problems)
    {
        if (Prefabs.FindSaved(name, problems) is not var (schematic, file))
        {
            return null;
        }

        return HouseOf(schematic, options, Prefabs.Resolve(name)!, file);
    }

    /// <exception cref="HouseException">It cannot be a building as the options ask.</exception>
    public GrammarEntry HouseOf(Schematic schematic, HouseOptions options, string uri, string file)
    {
        var house = new House(schematic, options, Blocks, Header.DeepestCellar);
        lock (gate)
        {
            return loader.EntryOf(house, uri, file);
        }
    }

    /// <summary>
    /// The prefab that a grammar names, looked for in the grammar's own domain first; or null after adding an error.
    /// </summary>
    public Structure? FindPrefab(string name, string fromUri, Location at, List<Diagnostic> problems)
    {
        string own = name.Contains(':', StringComparison.Ordinal)
            ? name
            : fromUri[..(fromUri.IndexOf(':', StringComparison.Ordinal) + 1)] + name;
        Structure? prefab = Prefabs.Find(own, problems) ?? (problems.Count == 0 ? Prefabs.Find(name, problems) : null);
        if (prefab is null && !problems.Any(problem => problem.IsError))
        {
            problems.Add(Problems.UnknownPrefab(at, name, Spelling.Nearest(own, Prefabs.Uris)));
        }

        return prefab;
    }

    /// <summary>
    /// Compiles text that need not be one of the library's files. Its imports are found as if it stood at <paramref name="uri"/>.
    /// </summary>
    public Compilation Compile(SourceText source, string uri = "local:main") => Compile(Parser.Parse(source), uri);

    public Compilation Compile(FileSyntax file, string uri = "local:main")
    {
        lock (gate)
        {
            return loader.Compile(file, uri.ToLowerInvariant());
        }
    }

    /// <summary>A text with its imports, but not bound, so that it can be had in spite of any error.</summary>
    public Module Link(FileSyntax file, string uri)
    {
        lock (gate)
        {
            return loader.Link(uri.ToLowerInvariant(), file);
        }
    }

    /// <summary>The same for the file that an <c>import</c> of that name would find.</summary>
    public Module? ModuleOf(string name, string fromUri = ":")
    {
        lock (gate)
        {
            return loader.Named(fromUri, name);
        }
    }

    private string? Resolve(string uri)
    {
        uri = uri.ToLowerInvariant();
        return files.ContainsKey(uri) ? uri
            : files.ContainsKey("gbbg:" + uri) ? "gbbg:" + uri
            : files.Keys.FirstOrDefault(candidate => candidate.EndsWith(":" + uri, StringComparison.Ordinal));
    }

    // A file of parts is checked as part of each building that imports it, and on its own only if none does.
    private List<GrammarEntry> CompileAll()
    {
        lock (gate)
        {
            string[] buildings = [.. files.Keys.Where(uri => !IsPart(uri))];
            loader.CompileAhead(buildings);
            HashSet<string> imported = [.. buildings.SelectMany(loader.ImportsOf)];
            return [.. files.Keys.Where(uri => !IsPart(uri) || !imported.Contains(uri)).Select(loader.EntryOf)];
        }
    }
}

using GBBG.Core.Advice;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Cli.Packs;

/// <summary>Loads files and folders as the mod would, and gathers what is wrong with them.</summary>
/// <param name="assets">The shipped content with any packs over it.</param>
internal sealed class Inspection(AssetSet assets)
{
    private readonly GrammarFinder finder = new(assets);
    private readonly List<Diagnostic> problems = [];
    private readonly List<(string Name, Grammar Grammar)> grammars = [];
    private readonly HashSet<string> imported = [];

    /// <summary>Each once, however many grammars import its file.</summary>
    public IReadOnlyList<Diagnostic> Problems =>
        [.. problems.DistinctBy(problem => (FileOf(problem), problem.Location.Span.Start, problem.Number, problem.Message))];

    /// <summary>Those that loaded, each with the argument that names it to a command.</summary>
    public IReadOnlyList<(string Name, Grammar Grammar)> Grammars => grammars;

    public int Files { get; private set; }

    /// <summary>What is wrong with some of a pack's JSON files, chosen by their names.</summary>
    public static IEnumerable<Diagnostic> OfConfig(Content loaded, Func<string, bool> isOwn) =>
        loaded.Diagnostics.Where(problem => isOwn(problem.Location.Source.Name)).Concat(new Review(loaded, isOwn).Run());

    /// <summary>Whether another of the checked files, or any file to come, may use its rules.</summary>
    public bool IsImported(Grammar grammar) => imported.Contains(FileOf(grammar.Source)) || GrammarLibrary.IsPart(grammar.Uri);

    /// <summary>The warnings about what loads.</summary>
    /// <param name="blocks">The blocks of a modded server; without them, the game's own.</param>
    public IEnumerable<Diagnostic> Advice(KnownBlocks? blocks = null) =>
        grammars.SelectMany(each => Adviser.Advise(each.Grammar, blocks, IsImported(each.Grammar)))
            .DistinctBy(advice => (FileOf(advice), advice.Location.Span.Start, advice.Message));

    /// <summary>Checks a file, a folder or a URI.</summary>
    /// <exception cref="CommandException">There is no such thing, or the folder holds nothing to check.</exception>
    public void Add(string name)
    {
        if (Directory.Exists(name))
        {
            AddFolder(name, asMod: ContentFolder.Open(name).IsMod);
        }
        else if (File.Exists(name) && Nearby.IsJson(name))
        {
            AddJson(name);
        }
        else if (finder.FindSchematic(name, problems) is not null)
        {
            Files++;
        }
        else
        {
            AddGrammar(finder, name);
        }
    }

    /// <param name="asMod">It will be installed, so an error that it causes in the shipped content counts too.</param>
    public void AddFolder(string folder, bool asMod)
    {
        ContentFolder content = ContentFolder.ModAround(folder) ?? ContentFolder.Open(folder);
        var all = new AssetSet(assets);
        content.AddTo(all);
        var within = new GrammarFinder(all);
        string prefix = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) + Path.DirectorySeparatorChar;
        bool IsOwn(string name) => Path.GetFullPath(name).StartsWith(prefix, StringComparison.Ordinal);
        bool IsInside(Asset asset) => IsOwn(asset.Name);
        int before = Files, known = grammars.Count;
        bool isWholeMod = ContentFolder.Open(folder).IsMod;
        foreach (string file in isWholeMod
            ? all.In(GrammarLibrary.Folder, GrammarLibrary.Extension).Where(IsInside).Select(asset => asset.Name)
            : Nearby.Files(folder).Where(Nearby.IsGrammar).Select(file => Path.Combine(folder, file)))
        {
            AddGrammar(within, file);
        }

        foreach (Asset prefab in all.In(PrefabLibrary.Folder, ".json").Where(IsInside))
        {
            Files++;
            within.Library.Prefabs.Find(prefab.ShortUri(PrefabLibrary.Folder), problems);
        }

        foreach (Asset asset in all.In("", "").Where(IsInside))
        {
            if (PortableName.FaultOf($"{asset.Domain}/{asset.Path}") is { } fault)
            {
                problems.Add(Core.Text.Problems.NameNotPortable(asset.Name, fault));
            }
        }

        int configs = all.In("config/", ".json").Count(IsInside);
        Files += configs;
        if (Files == before)
        {
            throw CommandException.BadCall($"there is no grammar, prefab or config file in '{folder}'");
        }

        if (asMod || configs > 0)
        {
            var loaded = ContentLoader.Load(all, within.Library);
            problems.AddRange(loaded.Diagnostics.Concat(new Review(loaded, IsOwn).Run())
                .Concat(grammars.Skip(known).SelectMany(each => Review.UnknownLoot(each.Grammar, loaded.Loot)))
                .Where(problem => (asMod && problem.IsError) || FileOf(problem).StartsWith(prefix, StringComparison.Ordinal)));
        }

        if (isWholeMod && Path.Combine(folder, ModInfo.FileName) is var info && File.Exists(info))
        {
            ModInfo.Read(info, problems);
        }
    }

    private static string FileOf(Diagnostic problem) => FileOf(problem.Location.Source);

    // One file can have several names: as it was typed, and as an import found it.
    private static string FileOf(SourceText source) => File.Exists(source.Name) ? Path.GetFullPath(source.Name) : source.Name;

    private static bool IsConfig(string path) =>
        Path.GetFullPath(path).Replace('\\', '/').Contains("/config/", StringComparison.OrdinalIgnoreCase);

    private void AddGrammar(GrammarFinder within, string name)
    {
        Compilation compilation = within.Compile(name);
        Files++;
        problems.AddRange(compilation.Diagnostics);
        if (compilation.Grammar is { } grammar)
        {
            grammars.Add((name, grammar));
            imported.UnionWith(grammar.Files.SkipLast(1).Select(file => FileOf(file.Source)));
        }
    }

    private void AddJson(string file)
    {
        bool IsOwn(string name) => Path.GetFullPath(name) == Path.GetFullPath(file);
        Files++;
        if (Path.GetFileName(file).Equals(ModInfo.FileName, StringComparison.OrdinalIgnoreCase))
        {
            ModInfo.Read(file, problems);
        }
        else if (ContentFolder.ModAround(file) is not null && IsConfig(file))
        {
            (AssetSet around, GrammarLibrary library) = finder.Around(file);
            problems.AddRange(OfConfig(ContentLoader.Load(around, library), IsOwn));
        }
        else if (ContentFolder.PlainAround(file) is { } plain)
        {
            var around = new AssetSet(assets);
            plain.AddTo(around);
            problems.AddRange(OfConfig(ContentLoader.Load(around), IsOwn));
        }
        else
        {
            finder.FindSchematic(file, problems);
        }
    }
}

using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Settlements;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Packs;

/// <summary>Compiles the grammar that a command's argument names: a file, with what lies around it, or a URI.</summary>
/// <param name="assets">The shipped content with any packs over it.</param>
internal sealed class GrammarFinder(AssetSet assets)
{
    private const string LooseDomain = "local";

    // A loose file may lie at the top of a home folder, all of which must not be searched.
    private const int MostNeighbours = 3000;

    private readonly Dictionary<string, (AssetSet Assets, GrammarLibrary Library)> worlds = [];

    public GrammarLibrary Library => field ??= GrammarLibrary.Load(assets);

    /// <summary>The content that a file sees: its mod's, or what lies beside it, over the finder's own.</summary>
    public (AssetSet Assets, GrammarLibrary Library) Around(string name)
    {
        if (!File.Exists(name) || UriOf(assets, name) is not null)
        {
            return (assets, Library);
        }

        ContentFolder? mod = ContentFolder.ModAround(name);
        string root = mod?.Path ?? LooseRoot(name);
        if (!worlds.TryGetValue(root, out (AssetSet Assets, GrammarLibrary Library) world))
        {
            var all = new AssetSet(assets);
            mod?.AddTo(all);
            string loose = mod is null ? root : Path.Combine(root, "grammars");
            if (Directory.Exists(loose))
            {
                // Of a mod, only the examples are still missing.
                Nearby.AddTo(all, loose, LooseDomain,
                    file => mod is null || file.StartsWith("examples/", StringComparison.Ordinal), MostNeighbours);
            }

            worlds[root] = world = (all, GrammarLibrary.Load(all));
        }

        return world;
    }

    /// <exception cref="CommandException">There is no such file or grammar.</exception>
    public Compilation Compile(string name)
    {
        if (!File.Exists(name))
        {
            return Library.CompilationOf(name) ?? throw Missing(name);
        }

        (AssetSet around, GrammarLibrary library) = Around(name);
        List<Diagnostic> problems = [];
        return Asset.FromFile("", "", name).ReadText(problems, Parser.FileSizeLimit) is { } source
            ? library.Compile(source, UriOf(around, name) ?? $"{LooseDomain}:{Path.GetFileName(name)}")
            : new Compilation(null, problems);
    }

    /// <summary>The WorldEdit file or the prefab of that name. Null if it is neither, or after adding an error.</summary>
    public Schematic? FindSchematic(string name, List<Diagnostic> problems)
    {
        if (File.Exists(name))
        {
            return Nearby.IsJson(name) ? SchematicReader.Read(Asset.FromFile("", "", name), Library.Blocks, problems) : null;
        }

        return Library.CompilationOf(name) is null && Library.Prefabs.Find(name, problems) is { } prefab
            ? new Schematic(prefab.Move(-prefab.Bounds.Min), prefab.Bounds.Size, -prefab.Bounds.Min, Direction.South)
            : null;
    }

    /// <summary>
    /// As <see cref="Compile"/>, but a schematic is taken as a settlement would build it: with the options of the first type that
    /// names it, if any does.
    /// </summary>
    public Compilation CompileBuilding(string name)
    {
        List<Diagnostic> problems = [];
        if (FindSchematic(name, problems) is not { } schematic)
        {
            return problems.Count > 0 ? new Compilation(null, problems) : Compile(name);
        }

        (AssetSet around, GrammarLibrary library) = Around(name);
        string? uri = File.Exists(name) ? UriOf(around, name, PrefabLibrary.Folder, ".json") : library.Prefabs.Resolve(name);
        var content = ContentLoader.Load(around, library);
        problems.AddRange(content.Diagnostics.Where(problem => problem.IsError));
        try
        {
            GrammarEntry house = content.Types.SelectMany(type => type.Grammars)
                .FirstOrDefault(entry => entry.House is not null && entry.Uri == uri)
                ?? (uri is null ? null : library.HouseOf(uri, new HouseOptions(), []))
                ?? library.HouseOf(schematic, new HouseOptions(), $"{LooseDomain}:{Path.GetFileName(name)}", name);
            return new Compilation(house.Load(), problems);
        }
        catch (HouseException fault)
        {
            return new Compilation(null, [Problems.BadHouse(Problems.WholeFile(name), name, fault.Key, fault.Message)]);
        }
    }

    public CommandException Missing(string name)
    {
        if (Directory.Exists(name))
        {
            return CommandException.BadCall($"'{name}' is a folder; name a file in it");
        }

        string folder = Path.GetDirectoryName(name) ?? "", searched = folder.Length == 0 ? "." : folder;
        string[] beside = Directory.Exists(searched)
            ? [.. Nearby.Files(searched, 1).Where(file => Nearby.IsGrammar(file) || Nearby.IsJson(file))]
            : [];
        string[] uris = [.. Library.Uris, .. Library.Prefabs.Uris];
        string stem = Path.GetFileNameWithoutExtension(name[(name.LastIndexOf(':') + 1)..]).ToLowerInvariant();
        string? meant = Near(Path.GetFileName(name), beside, file => file) is { } file ? Path.Combine(folder, file)
            : Near(stem, beside, Path.GetFileNameWithoutExtension) is { } same ? Path.Combine(folder, same)
            : Near(stem, uris, uri => uri[(uri.LastIndexOfAny([':', '/']) + 1)..]);
        string advice = meant is null ? "; 'gbbg list' shows the shipped ones" : $"; did you mean '{meant}'?";
        return CommandException.BadCall($"there is no file or grammar '{name}'{advice}");
    }

    private static string? Near(string word, string[] candidates, Func<string, string?> key)
    {
        string[] keys = Array.ConvertAll(candidates, candidate => key(candidate) ?? "");
        int found = Array.IndexOf(keys, keys.Contains(word) ? word : Spelling.Nearest(word, keys));
        return found < 0 ? null : candidates[found];
    }

    private static string? UriOf(
        AssetSet set, string file, string folder = GrammarLibrary.Folder, string extension = GrammarLibrary.Extension)
    {
        string full = Path.GetFullPath(file);
        return set.In(folder, extension).FirstOrDefault(asset => Path.GetFullPath(asset.Name) == full)?.ShortUri(folder);
    }

    // Imports count from the top of a folder called grammars, as they do in a mod.
    private static string LooseRoot(string file)
    {
        DirectoryInfo own = new FileInfo(file).Directory!;
        DirectoryInfo? top = own;
        while (top is not null && top.Name != "grammars")
        {
            top = top.Parent;
        }

        return Nearby.Spell((top ?? own).FullName, like: file);
    }
}

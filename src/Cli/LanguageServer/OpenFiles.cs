using System.Text;
using GBBG.Cli.Language;
using GBBG.Cli.Packs;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.LanguageServer;

/// <summary>
/// The texts that the editor has open, each among its pack or its loose neighbours as <c>gbbg check</c> finds them. Thread-safe.
/// </summary>
/// <param name="basis">The shipped content with any packs over it.</param>
internal sealed class OpenFiles(AssetSet basis)
{
    // A file alone, for its own questions, and with its text among the others, for a rename.
    private const int KeptLibraries = 4;

    private readonly Lock gate = new();
    private readonly Dictionary<string, string> texts = new(StringComparer.Ordinal);
    private readonly List<World> worlds = [];
    private GrammarFinder finder = new(basis);

    /// <summary>Full paths, or the URI of a text that has no file.</summary>
    public List<string> Names
    {
        get
        {
            lock (gate)
            {
                return [.. texts.Keys];
            }
        }
    }

    /// <param name="text">Null closes it.</param>
    public void Set(string name, string? text)
    {
        lock (gate)
        {
            if (text is null)
            {
                texts.Remove(name);
            }
            else
            {
                texts[name] = text;
            }
        }
    }

    /// <summary>Files may have come or gone.</summary>
    public void Rescan()
    {
        lock (gate)
        {
            finder = new GrammarFinder(basis);
            worlds.Clear();
        }
    }

    /// <param name="forOthers">The files that import this one must see its text too.</param>
    public Document Open(string name, bool forOthers = false)
    {
        lock (gate)
        {
            AssetSet saved = finder.Around(name).Assets;
            List<Asset> grammars = [.. saved.In(GrammarLibrary.Folder, GrammarLibrary.Extension)];
            Dictionary<string, string> drafts = texts.Where(open => forOthers || open.Key != name).ToDictionary();

            // Not every editor reports a change on disk.
            DateTime[] written = [.. grammars.Select(asset => File.GetLastWriteTimeUtc(asset.Name))];
            World world = worlds.Find(known => known.Saved == saved && known.Written.SequenceEqual(written)
                && known.Drafts.Count == drafts.Count && !known.Drafts.Except(drafts).Any()) ?? Load(saved, written, drafts);
            string uri = grammars.Find(asset => Path.GetFullPath(asset.Name) == name)?.ShortUri(GrammarLibrary.Folder)
                ?? "local:" + Path.GetFileName(name).ToLowerInvariant();
            HashSet<string> own = [.. grammars.Where(asset => !IsShipped(asset.Name))
                .Select(asset => asset.ShortUri(GrammarLibrary.Folder))];
            own.UnionWith(IsShipped(name) ? [] : [uri]);
            SourceText source = texts.TryGetValue(name, out string? text) ? new SourceText(name, text)
                : Asset.FromFile("", "", name).ReadText([], Parser.FileSizeLimit) ?? new SourceText(name, "");
            return new Document(Parser.Parse(source), uri, world.Assets, world.Library, own);
        }
    }

    /// <summary>What <c>gbbg check</c> says of a pack as it is on disk.</summary>
    public List<Diagnostic> Check(string pack)
    {
        var inspection = new Inspection(basis);
        try
        {
            inspection.AddFolder(pack, asMod: true);
        }
        catch (CommandException)
        {
            // It has nothing to check yet.
            return [];
        }

        return [.. inspection.Problems, .. inspection.Advice()];
    }

    private static bool IsShipped(string file) =>
        file.StartsWith(Path.Combine(AppContext.BaseDirectory, "assets") + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private World Load(AssetSet saved, DateTime[] written, Dictionary<string, string> drafts)
    {
        var assets = new AssetSet();
        foreach (Asset asset in saved.In("", ""))
        {
            assets.Add(drafts.TryGetValue(Path.GetFullPath(asset.Name), out string? draft)
                ? asset with { Open = () => new MemoryStream(Encoding.UTF8.GetBytes(draft)) }
                : asset);
        }

        worlds.Insert(0, new World(saved, written, drafts, assets, GrammarLibrary.Load(assets)));
        worlds.RemoveRange(Math.Min(KeptLibraries, worlds.Count), Math.Max(0, worlds.Count - KeptLibraries));
        return worlds[0];
    }

    private sealed record World(
        AssetSet Saved, DateTime[] Written, Dictionary<string, string> Drafts, AssetSet Assets, GrammarLibrary Library);
}

using System.Net;
using System.Text;
using GBBG.Cli.Packs;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Editing.Files;

/// <param name="Version">Names the bytes on disk, so that a save can tell whether they are still there.</param>
internal sealed record FileContent(string Text, string Version);

/// <summary>The files that the editor sees: the shipped content, read only, with the folder's over it.</summary>
internal sealed class Workspace
{
    private const string Extension = GrammarLibrary.Extension;

    private readonly AssetSet shipped = ContentFolder.Shipped();
    private readonly Dictionary<string, Asset> shippedFiles;
    private Snapshot? snapshot;

    public Workspace(ConfinedFolder? folder)
    {
        Folder = folder;
        Id = ConfinedFolder.VersionOf(Encoding.UTF8.GetBytes(folder?.Root ?? ""));
        shippedFiles = shipped.In("", "").Where(asset => ShippedPath(asset) is not null)
            .ToDictionary(asset => ShippedPath(asset)!);
    }

    public ConfinedFolder? Folder { get; }

    /// <summary>The same for every server of this folder, and for no other.</summary>
    public string Id { get; }

    /// <summary>The folder of a mod's own domain, with a slash after it, or null in a plain folder.</summary>
    public string? DomainFolder
    {
        get
        {
            if (Folder is null || !ContentFolder.Open(Folder.Root).IsMod)
            {
                return null;
            }

            string? id = Folder.List().Exists(entry => entry.Path == ModInfo.FileName)
                ? ModInfo.Read(Path.Combine(Folder.Root, ModInfo.FileName), [])?.Id
                : null;
            return $"assets/{id ?? ModInfo.For(Folder.Root).Id}/";
        }
    }

    public ConfinedFolder WritableFolder => Folder
        ?? throw new EditorException(
            "Only the shipped library is open. Run 'gbbg edit FOLDER' to save.", HttpStatusCode.Forbidden);

    public Listing List() => Look().Listing;

    public FileContent Read(string path)
    {
        byte[] content = (shippedFiles.TryGetValue(path, out Asset? asset)
            ? File.ReadAllBytes(asset.Name)
            : Folder?.Read(Checked(path), Parser.FileSizeLimit))
            ?? throw new EditorException($"There is no file '{path}'.", HttpStatusCode.NotFound);
        return new FileContent(TextFormat.Decode(content), ConfinedFolder.VersionOf(content));
    }

    /// <param name="path">The file to write.</param>
    /// <param name="text">Its new text.</param>
    /// <param name="version">That of the file to replace; null if there must be none.</param>
    public FileContent Save(string path, string text, string? version)
    {
        if (shippedFiles.ContainsKey(path))
        {
            throw new EditorException("The shipped library is read-only. Save a copy.", HttpStatusCode.Forbidden);
        }

        // URIs ignore letter case, so the second of two such files would hide the first.
        Listing listing = List();
        FileEntry? twin = listing.Files.Concat(listing.Configs)
            .FirstOrDefault(file => file.Path.Equals(path, StringComparison.OrdinalIgnoreCase));
        byte[] written = WritableFolder.Write(Checked(path), Parser.FileSizeLimit, old =>
        {
            string? conflict = version is null ? (old is null && twin is null ? null : "exists already")
                : old is null ? "was deleted"
                : ConfinedFolder.VersionOf(old) == version ? null : "has changed on disk";
            return conflict is null
                ? TextFormat.Encode(text, old ?? [])
                : throw new EditorException($"{twin?.Path ?? path} {conflict}; nothing was written.", HttpStatusCode.Conflict);
        });
        return new FileContent(text, ConfinedFolder.VersionOf(written));
    }

    /// <summary>
    /// All content, with unsaved texts in place of their files.
    /// What the page can open is named by its path and has its line ends.
    /// </summary>
    public AssetSet Assets(IReadOnlyDictionary<string, string> drafts)
    {
        var assets = new AssetSet();
        foreach (Asset asset in shipped.In("", ""))
        {
            assets.Add(ShippedPath(asset) is { } path ? Editable(asset, path) : asset);
        }

        foreach ((string path, Asset asset) in Look().Own)
        {
            assets.Add(CanOpen(path) ? Editable(asset, path) : asset with { Name = path });
        }

        return assets;

        Asset Editable(Asset asset, string path) => asset with
        {
            Name = path,
            Open = () => new MemoryStream(Encoding.UTF8.GetBytes(drafts.GetValueOrDefault(path) ?? TextOf(path))),
        };
    }

    private static string UriOf(Asset grammar) => grammar.ShortUri(GrammarLibrary.Folder);

    private static bool IsGrammar(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsInLibrary(Asset asset) =>
        IsGrammar(asset.Path) && asset.Path.StartsWith(GrammarLibrary.Folder, StringComparison.Ordinal);

    private static string? ShippedPath(Asset asset) =>
        IsInLibrary(asset) ? UriOf(asset) + Extension : ConfigKind.Of(asset.Path) is null ? null : asset.Uri;

    private static bool CanOpen(string path) =>
        IsGrammar(path) || ConfigKind.Of(path.Split('/', 3) is ["assets", _, string below] ? below : path) is not null;

    private static string Checked(string path) => CanOpen(path) ? path : throw new EditorException(
        $"The editor opens only {Extension} files, and settlement types, styles, props and loot.", HttpStatusCode.Forbidden);

    // An import that cannot be read is a problem in the text, which the loader reports for this kind of exception.
    private string TextOf(string path)
    {
        try
        {
            return Read(path).Text;
        }
        catch (EditorException refusal)
        {
            throw new IOException(refusal.Message, refusal);
        }
    }

    private Snapshot Look()
    {
        List<FolderEntry> entries = Folder?.List() ?? [];
        string stamp = ConfinedFolder.VersionOf(Encoding.UTF8.GetBytes(
            string.Join('\n', entries.Select(entry => (entry.Path, entry.Length, entry.Written.UtcTicks)))));
        if (snapshot is { } known && known.Listing.Stamp == stamp)
        {
            return known;
        }

        Dictionary<string, Asset> own = OwnAssets([.. entries.Select(entry => entry.Path)]);
        bool isMod = Folder is not null && ContentFolder.Open(Folder.Root).IsMod;
        var pathsByUri = own.DistinctBy(file => file.Value.Uri).ToDictionary(file => file.Value.Uri, file => file.Key);
        ILookup<bool, FileEntry> byIsGrammar = entries.Where(entry => IsGrammar(entry.Path))
            .Select(entry => EntryOf(entry.Path, own.GetValueOrDefault(entry.Path)))
            .Concat(own.Select(file => ConfigEntry(file.Key, file.Value, isShipped: false)).OfType<FileEntry>())
            .Concat(shippedFiles.Select(file => ShippedEntry(file.Key, file.Value) with
            {
                OwnPath = Folder is null ? null : pathsByUri.GetValueOrDefault(file.Value.Uri) ?? OwnPathOf(file.Value, isMod),
            }))
            .ToLookup(entry => entry.Config is null);
        return snapshot = new Snapshot(own, new Listing(stamp, [.. byIsGrammar[true]], [.. byIsGrammar[false]]));
    }

    // A mod replaces a file at the same path in the same domain. A plain folder is in the shipped domain already.
    private static string OwnPathOf(Asset shipped, bool isMod) => isMod ? $"assets/{shipped.Domain}/{shipped.Path}"
        : IsInLibrary(shipped) ? shipped.Path[GrammarLibrary.Folder.Length..]
        : shipped.Path;

    private static FileEntry ShippedEntry(string path, Asset asset) =>
        ConfigEntry(path, asset, isShipped: true) ?? new FileEntry(path, path.Split(':')[1], UriOf(asset), Shipped: true);

    private static FileEntry? ConfigEntry(string path, Asset asset, bool isShipped)
    {
        const string Config = "config/";
        if (ConfigKind.Of(asset.Path) is not { } kind)
        {
            return null;
        }

        string uri = asset.ShortUri(asset.Path.StartsWith(kind.Folder, StringComparison.Ordinal) ? kind.Folder : Config);
        return new FileEntry(path, path[^(asset.Path.Length - Config.Length)..], uri, isShipped) { Config = kind.Name };
    }

    private static FileEntry EntryOf(string path, Asset? asset) =>
        asset?.Path.StartsWith(GrammarLibrary.Folder, StringComparison.Ordinal) == true
            ? new FileEntry(path, path[^(asset.Path.Length - GrammarLibrary.Folder.Length)..], UriOf(asset), Shipped: false)
            : new FileEntry(path, path, "local:" + path[..^Extension.Length].ToLowerInvariant(), Shipped: false);

    // The other commands follow links. Here only what the confined listing has is kept.
    private Dictionary<string, Asset> OwnAssets(HashSet<string> listed)
    {
        if (Folder is null)
        {
            return [];
        }

        var found = new AssetSet();
        ContentFolder.Open(Folder.Root).AddTo(found);
        return found.In("", "").Select(asset => (Path: Folder.Relative(asset.Name), asset))
            .Where(file => listed.Contains(file.Path)).DistinctBy(file => file.Path).ToDictionary();
    }

    private sealed record Snapshot(Dictionary<string, Asset> Own, Listing Listing);
}

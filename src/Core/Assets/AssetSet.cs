using GBBG.Core.Text;

namespace GBBG.Core.Assets;

/// <summary>One file of a mod.</summary>
/// <param name="Domain">The mod's asset domain, in lower case.</param>
/// <param name="Path">Below the domain, in lower case with forward slashes.</param>
/// <param name="Name">What messages call the file.</param>
/// <param name="Open">Gives the content; it is read only when needed.</param>
internal sealed record Asset(string Domain, string Path, string Name, Func<Stream> Open)
{
    public const int DefaultSizeLimit = 16 << 20;

    /// <summary>The first file that had its place, if it has replaced any. A grammar may import that one.</summary>
    public Asset? Replaced { get; init; }

    public string Uri => $"{Domain}:{Path}";

    public static Asset FromFile(string domain, string path, string file) => new(domain, path, file, () => File.OpenRead(file));

    public static Asset FromBytes(string domain, string path, byte[] content) =>
        new(domain, path, $"{domain}:{path}", () => new MemoryStream(content, writable: false));

    /// <summary>What authors call it: <c>gbbg:cottage</c> for <c>gbbg:worldgen/grammars/cottage.pag</c>.</summary>
    public string ShortUri(string folder) => $"{Domain}:{System.IO.Path.ChangeExtension(Path[folder.Length..], null)}";

    /// <summary>The decoded text, or null after adding a diagnostic. Never reads far past the limit.</summary>
    public SourceText? ReadText(ICollection<Diagnostic> problems, int sizeLimit = DefaultSizeLimit)
    {
        try
        {
            using Stream stream = Open();
            using var content = new MemoryStream();
            Span<byte> buffer = stackalloc byte[8192];
            for (int read; content.Length <= sizeLimit && (read = stream.Read(buffer)) > 0;)
            {
                content.Write(buffer[..read]);
            }

            if (content.Length <= sizeLimit)
            {
                return SourceText.Decode(Name, content.GetBuffer().AsSpan(0, (int)content.Length));
            }

            problems.Add(Problems.FileTooLarge(Name, sizeLimit));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            problems.Add(Problems.Unreadable(Name, error.Message));
        }

        return null;
    }

    public T? ReadJson<T>(ICollection<Diagnostic> problems)
        where T : class => ReadText(problems) is { } source ? JsonFile.Read<T>(source, problems) : null;
}

/// <summary>
/// The files of every loaded mod. Listed in ordinal order, so that the order of loading never shows in a world.
/// </summary>
internal sealed class AssetSet
{
    public const string ShippedDomain = "gbbg";

    private readonly SortedDictionary<string, Asset> assets = new(StringComparer.Ordinal);

    public AssetSet()
    {
    }

    public AssetSet(AssetSet original) =>
        (assets, IsAsShipped) = (new(original.assets, StringComparer.Ordinal), original.IsAsShipped);

    /// <summary>
    /// Its maker vouches that the <c>gbbg</c> domain is just as it was shipped. Those grammars have been tested, so they need not
    /// be checked before they are used. Adding a file to that domain takes it back.
    /// </summary>
    public bool IsAsShipped { get; set; }

    /// <summary>Adds a file, in place of any other with its domain and path.</summary>
    public void Add(Asset asset)
    {
        asset = asset with { Domain = asset.Domain.ToLowerInvariant(), Path = asset.Path.Replace('\\', '/').ToLowerInvariant() };
        IsAsShipped &= asset.Domain != ShippedDomain;
        assets[asset.Uri] = assets.TryGetValue(asset.Uri, out Asset? old) ? asset with { Replaced = old.Replaced ?? old } : asset;
    }

    /// <summary>Adds a mod's <c>assets</c> folder, which holds a folder for each domain.</summary>
    public void AddAssetsFolder(string folder)
    {
        foreach (string domain in Directory.GetDirectories(folder).Order(StringComparer.Ordinal))
        {
            AddFolder(domain, Path.GetFileName(domain), "");
        }
    }

    /// <summary>Adds the files below a folder as <c>domain:prefix…</c>.</summary>
    public void AddFolder(string folder, string domain, string prefix, Func<string, bool>? include = null)
    {
        var everything = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 16 };
        foreach (string file in Directory.GetFiles(folder, "*", everything).Order(StringComparer.Ordinal))
        {
            string relative = Path.GetRelativePath(folder, file).Replace('\\', '/');
            if (include?.Invoke(relative) ?? true)
            {
                Add(Asset.FromFile(domain, prefix + relative, file));
            }
        }
    }

    public bool HasDomain(string domain) => assets.Values.Any(asset => asset.Domain == domain);

    public Asset? Find(string uri) => assets.GetValueOrDefault(uri.ToLowerInvariant());

    /// <summary>The files of every domain whose path starts and ends so.</summary>
    public IEnumerable<Asset> In(string folder, string extension) => assets.Values.Where(asset =>
        asset.Path.StartsWith(folder, StringComparison.Ordinal) && asset.Path.EndsWith(extension, StringComparison.Ordinal));
}

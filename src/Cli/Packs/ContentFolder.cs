using GBBG.Core.Assets;
using GBBG.Core.Binding;

namespace GBBG.Cli.Packs;

/// <summary>
/// A folder of content: a mod, which has an <c>assets</c> folder, or a plain folder of grammars with schematics in
/// <c>prefabs</c> and types, styles, props and loot in <c>config</c>.
/// A plain folder joins the <c>gbbg</c> domain, so a copy of a shipped grammar takes that grammar's place.
/// </summary>
internal sealed record ContentFolder(string Path, bool IsMod)
{
    public const string GrammarFolder = GrammarLibrary.Folder, ShippedDomain = "gbbg";

    /// <summary>The assets and grammars that travel with the program.</summary>
    public static AssetSet Shipped()
    {
        var assets = new AssetSet();
        assets.AddAssetsFolder(System.IO.Path.Combine(AppContext.BaseDirectory, "assets"));
        assets.IsAsShipped = true;
        return assets;
    }

    public static ContentFolder Open(string path) => new(path, Directory.Exists(System.IO.Path.Combine(path, "assets")));

    /// <summary>The mod that a file or folder lies in, if any.</summary>
    public static ContentFolder? ModAround(string path)
    {
        for (var folder = new DirectoryInfo(path); folder.Parent is { } parent; folder = parent)
        {
            bool isContent = folder.Name is "assets" or "grammars";
            if (isContent && Open(parent.FullName).IsMod
                && File.Exists(System.IO.Path.Combine(parent.FullName, ModInfo.FileName)))
            {
                return new ContentFolder(Nearby.Spell(parent.FullName, like: path), IsMod: true);
            }
        }

        return null;
    }

    /// <summary>The plain folder whose type, style, props or loot a file is, if any.</summary>
    public static ContentFolder? PlainAround(string file)
    {
        string full = System.IO.Path.GetFullPath(file).Replace('\\', '/');
        int slash = full.LastIndexOf("/config/", StringComparison.Ordinal);
        return slash >= 0 && ConfigKind.Of(full[(slash + 1)..]) is not null
            ? new ContentFolder(Nearby.Spell(full[..(slash + 1)], like: file), IsMod: false)
            : null;
    }

    public void AddTo(AssetSet assets)
    {
        if (IsMod)
        {
            assets.AddAssetsFolder(System.IO.Path.Combine(Path, "assets"));
        }
        else if (System.IO.Path.Combine(Path, "config") is var config && Directory.Exists(config))
        {
            assets.AddFolder(config, ShippedDomain, "config/", file => ConfigKind.Of("config/" + file) is not null);
        }

        // GBBG's own source tree is a mod that keeps its grammars beside its assets.
        string plain = IsMod ? System.IO.Path.Combine(Path, "grammars") : Path;
        if (Directory.Exists(plain))
        {
            // As in the shipped library, examples are no part of the content.
            Nearby.AddTo(assets, plain, ShippedDomain, file => !file.StartsWith("examples/", StringComparison.Ordinal));
        }
    }
}

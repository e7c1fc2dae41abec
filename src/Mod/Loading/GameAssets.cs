using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Schematics;
using GBBG.Core.Text;
using GBBG.Mod.Config;
using GBBG.Mod.World;
using Vintagestory.API.Common;

namespace GBBG.Mod.Loading;

/// <summary>Gathers the mod's input from every mod's assets and from the server's data folder.</summary>
internal static class GameAssets
{
    private static readonly Dictionary<string, string> Shipped =
        typeof(GameAssets).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));
    /// <summary>
    /// The mods' files as they are now; for the main thread. Their bytes are kept, since the game may unload an asset.
    /// </summary>
    public static List<Asset> FromMods(IAssetManager manager) =>
    [
        // By the table's keys: an asset from a mod's compatibility folder still calls itself by its place in that folder.
        .. manager.AllAssets.Keys.Where(IsOurs).ToList()
            .Select(place => Asset.FromBytes(place.Domain, place.Path, manager.TryGet(place)?.Data ?? [])),
    ];

    /// <summary>The same with the data folder's files over them, which are read now, since an admin may edit them.</summary>
    public static AssetSet WithOwnFiles(List<Asset> fromMods, DataFolder folder, ICollection<Diagnostic> problems)
    {
        var assets = new AssetSet();
        fromMods.ForEach(file => assets.Add(file with { Replaced = ShippedAt(file) }));
        List<Asset> ours = fromMods.FindAll(file => file.Domain == AssetSet.ShippedDomain);
        assets.IsAsShipped = ours.Count == Shipped.Keys.Count(name => name.Contains('/', StringComparison.Ordinal))
            && ours.TrueForAll(IsShipped);
        AssetSet own = ListOwnFiles(folder, problems);
        foreach (Asset file in own.In("", ".pag").Concat(own.In("", ".json")))
        {
            assets.Add(Snapshot(file) with { Name = Path.GetRelativePath(folder.Root, file.Name).Replace('\\', '/') });
        }

        return assets;
    }

    /// <summary>
    /// Has the game read every mod's <c>worldgen</c> folder again. That loses all JSON patches and compatibility files, which it
    /// applies only at the start, so they are put back. Other mods may still hold the rest, <c>config</c> included.
    /// </summary>
    public static void Reload(IAssetManager manager)
    {
        List<KeyValuePair<AssetLocation, IAsset>> adapted = [.. manager.AllAssets.Where(entry =>
            IsIn(entry.Key, "worldgen/") && (entry.Value.IsPatched || entry.Value.Location.Uri() != entry.Key.Uri()))];
        manager.Reload(AssetCategory.worldgen);
        adapted.ForEach(entry => manager.Add(entry.Key, entry.Value));
    }

    /// <summary>Whether a file is one of this mod's own, just as it was shipped.</summary>
    public static bool IsShipped(Asset file) =>
        ShippedAt(file)?.ReadText([])?.Text is { } shipped && shipped == file.ReadText([])?.Text;

    private static Asset? ShippedAt(Asset file) =>
        file.Domain == AssetSet.ShippedDomain && Shipped.TryGetValue(file.Path, out string? resource)
            ? file with
            {
                Name = file.Uri + " (shipped)",
                Open = () => typeof(GameAssets).Assembly.GetManifestResourceStream(resource)!
            }
            : null;

    private static bool IsOurs(AssetLocation place) => place.Path.EndsWith(GrammarLibrary.Extension, StringComparison.Ordinal)
        || IsIn(place, PrefabLibrary.Folder) || place.Uri() == Remaps.Uri
            || (IsIn(place, "config/") && place.Domain != "game");

    private static bool IsIn(AssetLocation place, string folder) => place.Path.StartsWith(folder, StringComparison.Ordinal);

    private static AssetSet ListOwnFiles(DataFolder folder, ICollection<Diagnostic> problems)
    {
        var files = new AssetSet();
        try
        {
            files.AddAssetsFolder(Directory.CreateDirectory(folder.Assets).FullName);
            files.AddFolder(Directory.CreateDirectory(folder.Grammars).FullName, DataFolder.Domain, GrammarLibrary.Folder);
            files.AddFolder(Directory.CreateDirectory(folder.Prefabs).FullName, DataFolder.Domain, PrefabLibrary.Folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            problems.Add(Problems.Unreadable(folder.Root, error.Message));
        }

        return files;
    }

    // A file that cannot be read, or is too large, is left to whoever opens it to report, like any other fault in it.
    private static Asset Snapshot(Asset file)
    {
        try
        {
            using Stream stream = file.Open();
            byte[] bytes = new byte[Math.Min(stream.Length, Asset.DefaultSizeLimit + 1)];
            stream.ReadExactly(bytes);
            return file with { Open = () => new MemoryStream(bytes, writable: false) };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return file with { Open = () => throw new IOException(error.Message, error) };
        }
    }
}

using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Schematics;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>The folders of a pack that are read.</summary>
internal static class PackLayout
{
    private static readonly string[] Folders =
    [
        GrammarLibrary.Folder, PrefabLibrary.Folder, PackNames.TypeFolder, PackNames.StyleFolder, PackNames.PropFolder,
        LootTables.Folder, FamilyTable.Folder, "config/aliases/", LifeTables.Folder, Stories.Folder,
    ];

    /// <summary>The domains that are meant for this mod. Any other mod's <c>config</c> is its own business.</summary>
    public static HashSet<string> DomainsIn(AssetSet assets) =>
    [
        "gbbg",
        .. assets.In("", GrammarLibrary.Extension).Concat(assets.In(PackNames.TypeFolder, ".json"))
            .Concat(assets.In(PackNames.StyleFolder, ".json")).Select(asset => asset.Domain),
    ];

    /// <summary>The packs' files in a folder: ours, then the others in our domain, then those of other domains.</summary>
    public static IEnumerable<PackFile<T>> ReadInOrder<T>(AssetSet assets, string folder, ICollection<Diagnostic> problems)
        where T : class
    {
        HashSet<string> packs = DomainsIn(assets);
        return
        [
            .. assets.In(folder, ".json").Where(file => packs.Contains(file.Domain))
                .OrderBy(file => (file.Domain != "gbbg", !file.Path.StartsWith(folder + "gbbg-", StringComparison.Ordinal)))
                .Select(file => PackNames.Read<T>(file, PackNames.Shorten(file.ShortUri(folder)), problems))
                .OfType<PackFile<T>>(),
        ];
    }

    /// <summary>
    /// A warning for each folder that is not read though its name is nearly right, or that holds a stray grammar.
    /// </summary>
    public static IEnumerable<Diagnostic> Strays(AssetSet assets) =>
        from asset in assets.In("config/", ".json").Concat(assets.In("", GrammarLibrary.Extension))
        let folder = asset.Path[..(asset.Path.LastIndexOf('/') + 1)]
        let meant = asset.Path.EndsWith(GrammarLibrary.Extension, StringComparison.Ordinal) ? GrammarLibrary.Folder : Near(folder)
        where meant is not null && !folder.StartsWith(meant, StringComparison.Ordinal)
        group asset by (asset.Domain, folder, meant) into stray
        select Problems.FolderNotRead(Problems.WholeFile(stray.First().Name), stray.Key.folder, stray.Key.meant);

    private static string? Near(string folder) =>
        folder.Split('/') is ["config", { Length: > 0 } name, ..] && !Folders.Contains($"config/{name}/")
            && Spelling.Nearest(name, Folders.Select(known => known.Split('/')[1])) is { } near
            ? Array.Find(Folders, known => known.Split('/')[1] == near)
            : null;
}

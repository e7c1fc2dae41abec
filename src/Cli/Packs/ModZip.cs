using System.IO.Compression;
using GBBG.Core.Assets;
using GBBG.Core.Text;

namespace GBBG.Cli.Packs;

/// <summary>A folder as the zip that a server's <c>Mods</c> folder takes.</summary>
/// <param name="FileName">As the mod database names its downloads: <c>modid_version.zip</c>.</param>
/// <param name="Content">The same files give the same bytes.</param>
internal sealed record ModZip(string FileName, byte[] Content)
{
    private static readonly DateTimeOffset Stamp = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly string[] Extras = ["modicon.png", "license", "license.txt", "license.md", "readme.md", "readme.txt"];

    /// <summary>
    /// Checks and packs a content mod or a plain folder of grammars. Null if it added an error to <paramref name="problems"/>.
    /// </summary>
    /// <param name="beneath">The content that the folder builds on: the shipped assets, and any mods that it needs.</param>
    /// <exception cref="CommandException">The folder holds no content.</exception>
    public static ModZip? Of(string folder, AssetSet beneath, List<Diagnostic> problems)
    {
        var inspection = new Inspection(beneath);
        inspection.AddFolder(folder, asMod: true);
        problems.AddRange(inspection.Problems.Concat(inspection.Advice()));
        string infoFile = Path.Combine(folder, ModInfo.FileName);
        List<Diagnostic> faults = [];
        ModInfo? info = File.Exists(infoFile) ? ModInfo.Read(infoFile, faults, toPack: true) : ModInfo.For(folder);
        problems.AddRange([.. faults.ExceptBy(problems.Select(known => known.Headline), fault => fault.Headline)]);
        if (info is null || problems.Any(problem => problem.IsError))
        {
            return null;
        }

        var own = new AssetSet();
        ContentFolder.Open(folder).AddTo(own);
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add(zip, ModInfo.FileName, () => new MemoryStream(info.ToBytes()));
            foreach (string extra in Nearby.Files(folder, 1)
                .Where(file => Extras.Contains(file, StringComparer.OrdinalIgnoreCase)))
            {
                Add(zip, extra, () => File.OpenRead(Path.Combine(folder, extra)));
            }

            foreach (Asset asset in own.In("", ""))
            {
                Add(zip, $"assets/{asset.Domain}/{asset.Path}", asset.Open);
            }
        }

        return new ModZip($"{info.Id}_{info.Version}.zip", bytes.ToArray());
    }

    private static void Add(ZipArchive zip, string path, Func<Stream> open)
    {
        ZipArchiveEntry entry = zip.CreateEntry(path, CompressionLevel.Optimal);
        entry.LastWriteTime = Stamp;
        using Stream source = open(), target = entry.Open();
        source.CopyTo(target);
    }
}

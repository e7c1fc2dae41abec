using System.Text;
using GBBG.Cli.Export;
using GBBG.Core.Binding;

namespace GBBG.Cli.Packs;

/// <summary>A content mod to start from: one house, which joins hamlets and villages.</summary>
internal static class Starter
{
    /// <summary>Writes the mod, and gives the paths of its files, the grammar first. It never overwrites a file.</summary>
    /// <exception cref="CommandException">The folder is not empty.</exception>
    public static string[] Create(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw CommandException.BadCall($"'{folder}' cannot be a folder's name");
        }

        // Hidden files, such as a fresh .git, are in nobody's way.
        if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions()).Any())
        {
            throw CommandException.BadCall($"'{folder}' is not empty; name a new folder");
        }

        var info = ModInfo.For(folder);
        if (PortableName.FaultOf(info.Id) is { } fault)
        {
            throw CommandException.BadCall($"{fault}, so the mod would not load there; name another folder");
        }

        (string Path, string Text)[] files =
        [
            ($"assets/{info.Id}/{GrammarLibrary.Folder}house.pag", Template("house.pag")),
            ($"assets/{info.Id}/config/settlements/buildings.json",
                Template("buildings.json").Replace("MODID", info.Id, StringComparison.Ordinal)),
            (ModInfo.FileName, info.Text),
        ];
        return Array.ConvertAll(files, file =>
        {
            string path = Path.Combine([folder, .. file.Path.Split('/')]);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            AtomicFile.Write(path, Encoding.UTF8.GetBytes(file.Text));
            return path;
        });
    }

    private static string Template(string name)
    {
        using var reader = new StreamReader(typeof(Starter).Assembly.GetManifestResourceStream($"Starter.{name}")!);
        return reader.ReadToEnd();
    }
}

using Vintagestory.API.Common;

namespace GBBG.Mod.Config;

/// <summary>The mod's files in the server's data folder, which all of that server's worlds share.</summary>
internal sealed class DataFolder(ICoreAPI api)
{
    /// <summary>The asset domain of the admin's own grammars and prefabs.</summary>
    public const string Domain = "server";

    public string Config { get; } = Path.Combine(api.GetOrCreateDataPath("ModConfig"), "gbbg.json");

    public string Root { get; } = Path.Combine(api.GetOrCreateDataPath("ModData"), "gbbg");

    public string Grammars => Path.Combine(Root, "grammars");

    public string Prefabs => Path.Combine(Root, "prefabs");

    /// <summary>Laid out as a mod's <c>assets</c> folder, and read after every mod's.</summary>
    public string Assets => Path.Combine(Root, "assets");

    public string BlockList => Path.Combine(Root, "blocks.txt");

    public string DoctorReport => Path.Combine(Root, "doctor-report.txt");

    /// <summary>From the data folder down: players need not learn where the server keeps that.</summary>
    public string NameOf(string file) => Path.GetRelativePath(Path.Combine(Root, "..", ".."), file).Replace('\\', '/');

    /// <summary>Writes beside the file and then renames, so that a full disk or a crash leaves the old one whole.</summary>
    public static void Save(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string draft = path + ".tmp";
        File.WriteAllText(draft, text);
        File.Move(draft, path, overwrite: true);
    }
}

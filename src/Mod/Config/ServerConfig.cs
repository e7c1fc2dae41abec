using GBBG.Core.World;

namespace GBBG.Mod.Config;

/// <summary>The server's <c>gbbg.json</c>. It is written once, when there is none, and after that only by the admin.</summary>
internal static class ServerConfig
{
    /// <summary>The settings, or null if the file cannot be read at all.</summary>
    public static ModConfig? Load(string path, List<string> problems)
    {
        if (Path.Exists(path))
        {
            return ConfigFile.Read(path, problems);
        }

        try
        {
            DataFolder.Save(path, ConfigFile.Defaults);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            problems.Add($"{path}: cannot write the default settings: {error.Message}");
        }

        return new ModConfig();
    }
}

using System.Reflection;
using System.Text;
using GBBG.Cli.Export;

namespace GBBG.Cli.Packs;

/// <summary>The JSON Schemas that travel with the program, and the settings that make an editor use them.</summary>
internal static class Schemas
{
    public const string Settings = ".vscode/settings.json";

    private const string Prefix = "Schemas.";

    /// <summary>The schema of a <see cref="ConfigKind"/>.</summary>
    public static string TextOf(string kind)
    {
        using var reader = new StreamReader(typeof(Schemas).Assembly.GetManifestResourceStream($"{Prefix}{kind}.schema.json")!);
        return reader.ReadToEnd();
    }

    /// <summary>
    /// Writes the schemas, over older ones, and gives the paths written. An editor's settings are the author's own, so those are
    /// written only if there are none.
    /// </summary>
    public static List<string> WriteTo(string folder)
    {
        Assembly program = typeof(Schemas).Assembly;
        List<string> written = [];
        foreach (string resource in program.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal))
        {
            bool isSettings = resource == Prefix + "settings.json";
            string path = Path.Combine([folder, .. (isSettings ? Settings : "schemas/" + resource[Prefix.Length..]).Split('/')]);
            if (!isSettings || !File.Exists(path))
            {
                using var reader = new StreamReader(program.GetManifestResourceStream(resource)!);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                AtomicFile.Write(path, Encoding.UTF8.GetBytes(reader.ReadToEnd()));
                written.Add(path);
            }
        }

        return written;
    }
}

using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using GBBG.Core.Assets;
using GBBG.Core.Text;

namespace GBBG.Cli.Packs;

/// <summary>A content mod's <c>modinfo.json</c>.</summary>
/// <param name="Id">The mod's id, which is also its asset domain.</param>
/// <param name="Version">As the game's mod database wants it.</param>
/// <param name="Text">The whole file.</param>
internal sealed partial record ModInfo(string Id, string Version, string Text)
{
    public const string FileName = "modinfo.json";
    private const string FirstVersion = "1.0.0";
    private static readonly string[] TakenIds = ["game", "survival", "creative", ContentFolder.ShippedDomain];

    /// <summary>For a folder that has none: named after the folder, and depending on this version of GBBG.</summary>
    public static ModInfo For(string folder)
    {
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        string id = IdFrom(name);
        id = !IdPattern().IsMatch(id) || TakenIds.Contains(id) ? "pack" + id : id;
        string ours = typeof(ModInfo).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        return new ModInfo(id, FirstVersion, $$"""
            {
              "type": "content",
              "modid": "{{id}}",
              "name": {{JsonSerializer.Serialize(name.Length > 0 ? name : id)}},
              "description": "Buildings for GBBG.",
              "authors": [],
              "version": "{{FirstVersion}}",
              "side": "Server",
              "requiredOnClient": false,
              "dependencies": { "gbbg": "{{ours}}" }
            }

            """);
    }

    /// <summary>Null after adding a diagnostic for each thing that the game or its mod database would refuse.</summary>
    /// <param name="file">The file.</param>
    /// <param name="problems">Takes the faults.</param>
    /// <param name="toPack">A zip of assets alone can only be a content mod, while a mod with code may ship grammars too.</param>
    public static ModInfo? Read(string file, ICollection<Diagnostic> problems, bool toPack = false)
    {
        if (Asset.FromFile("", FileName, file).ReadText(problems) is not { } source
            || JsonFile.ParseObject(source, problems) is not { } fields)
        {
            return null;
        }

        string[] types = toPack ? ["content", "1"] : ["content", "1", "code", "2"];
        string? type = Field("type", text => types.Contains(text, StringComparer.OrdinalIgnoreCase), "\"content\"");
        string? name = Field("name", text => !string.IsNullOrWhiteSpace(text), "the mod's name");

        // As in the game, the id may be left to follow from the name.
        string? id = Field("modid", IdPattern().IsMatch, "small letters and digits, starting with a letter", IdFrom(name ?? ""));
        string? version = Field("version", VersionPattern().IsMatch, "a version such as \"1.0.0\" or \"1.0.0-rc.1\"");
        return type is null || name is null || id is null || version is null ? null : new ModInfo(id, version, source.Text);

        string? Field(string key, Func<string, bool> isValid, string expected, string? otherwise = null)
        {
            if ((fields[key]?.AsText ?? otherwise) is { } text && isValid(text))
            {
                return text;
            }

            problems.Add(Problems.BadJson(JsonFile.Find(source, key), $"'{key}' must be {expected}"));
            return null;
        }
    }

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(Text);

    private static string IdFrom(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex(@"^[a-z][a-z0-9]*\z")]
    private static partial Regex IdPattern();

    [GeneratedRegex(@"^[0-9]{1,5}(\.[0-9]{1,4}){2}(-(rc|pre|dev)\.[0-9]{1,4})?\z")]
    private static partial Regex VersionPattern();
}

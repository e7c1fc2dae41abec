using System.Text.Json;
using GBBG.Core.Assets;
using GBBG.Core.Text;
using static System.FormattableString;

namespace GBBG.Core.World;

/// <summary>The text of <c>gbbg.json</c>.</summary>
internal static class ConfigFile
{
    public const int Version = 1;
    public const int SizeLimit = 1 << 20;
    private const string VersionKey = "version";

    /// <summary>A new file, with every key explained.</summary>
    public static string Defaults
    {
        get
        {
            IEnumerable<string> entries = ConfigKey.All
                .Select(key => $"  // {key.Meaning}: {key.Allowed}.\n  \"{key.Key}\": {Show(key, new ModConfig())}")
                .Prepend(Invariant($"  \"{VersionKey}\": {Version}"));
            return $"{{\n{string.Join(",\n\n", entries)}\n}}\n";
        }
    }

    /// <summary>The settings, or null if the file cannot be read at all. A bad value costs only its own key.</summary>
    public static ModConfig? Read(string path, List<string> problems)
    {
        List<Diagnostic> unreadable = [];
        SourceText? source = Asset.FromFile("gbbg", "gbbg.json", path).ReadText(unreadable, SizeLimit);
        if (source is null || JsonFile.ParseObject(source, unreadable) is not { } file)
        {
            problems.AddRange(unreadable.Select(problem => problem.Headline));
            return null;
        }

        var config = new ModConfig();
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach ((JsonItem name, JsonItem value) in file.Members.Where(member => member.Key.Text != "$schema"))
        {
            (string key, Location place) = (name.Text, source.At(new TextSpan(name.Start, 0)));
            if (!seen.Add(key))
            {
                problems.Add($"{place}: '{key}' is given twice; the later value counts");
            }

            if (Apply(ref config, key, value) is { } problem)
            {
                problems.Add($"{place}: {problem}");
            }
        }

        return config;
    }

    private static string? Apply(ref ModConfig config, string key, JsonItem value)
    {
        if (key.Equals(VersionKey, StringComparison.OrdinalIgnoreCase))
        {
            return value.AsWhole is > 0 and <= Version
                ? null
                : Invariant(
                    $"'{VersionKey}' is not {Version}, so a newer release may have written the file; the known keys are used");
        }

        ConfigKey? setting = ConfigKey.All.FirstOrDefault(known => known.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
        if (setting is null)
        {
            string? meant = Spelling.Nearest(key, ConfigKey.All.Select(known => known.Key));
            return $"'{key}' is not a known key" + (meant is null ? "" : $"; did you mean '{meant}'?");
        }

        ModConfig? changed = setting.Set(config, value);
        config = changed ?? config;
        return changed is null ? $"'{setting.Key}' must be {setting.Allowed}; using {Show(setting, config)}" : null;
    }

    private static string Show(ConfigKey setting, ModConfig config) => Show(setting.Get(config));

    // The serializer would take longer to start than the whole library takes to load.
    private static string Show(object value) => value switch
    {
        bool on => on ? "true" : "false",
        string text => $"\"{JsonEncodedText.Encode(text)}\"",
        IEnumerable<string> texts => $"[{string.Join(",", texts.Select(Show))}]",
        _ => Invariant($"{value}"),
    };
}

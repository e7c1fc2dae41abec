using GBBG.Core.Assets;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Text;

namespace GBBG.Core.Blocks;

/// <summary>A file in <c>config/aliases/</c>: other names for blocks, and other blocks for those of a missing mod.</summary>
/// <param name="Domains">Each name without a domain is known in all of these.</param>
internal sealed record AliasFile(
    int Version, Dictionary<string, string>? Aliases = null, string[]? Domains = null, Dictionary<string,
    string[]>? Fallbacks = null)
{
    public const string Folder = "config/aliases/";

    public static (Dictionary<string, string> Aliases, BlockFallbacks Fallbacks) Load(
        AssetSet assets, Func<string, bool> hasMod, ICollection<Diagnostic> problems)
    {
        Dictionary<string, string> aliases = new(StringComparer.Ordinal);
        var fallbacks = new BlockFallbacks(hasMod);
        foreach ((AliasFile file, SourceText source) in ConfigFiles.Read<AliasFile>(
            assets, Folder, file => file.Version, problems))
        {
            file.AddAliases(aliases, source, problems);
            foreach ((string name, string?[]? others) in file.Fallbacks ?? [])
            {
                if (fallbacks.Add(name, others ?? []) is { } fault)
                {
                    problems.Add(Problems.BadBlockConfig(JsonFile.Find(source, name), $"the fallbacks of '{name}' {fault}"));
                }
            }
        }

        return (aliases, fallbacks);
    }

    private void AddAliases(Dictionary<string, string> aliases, SourceText source, ICollection<Diagnostic> problems)
    {
        foreach ((string name, string? target) in Aliases ?? [])
        {
            string code = BlockCodes.Normalize(target ?? "");
            if (!BlockCodes.IsWellFormed(code))
            {
                problems.Add(Problems.BadBlockConfig(JsonFile.Find(source, name), $"the alias '{name}' must name a block"));
                continue;
            }

            bool bare = !name.Contains(':', StringComparison.Ordinal);
            foreach (string uri in bare && Domains is not null ? Domains.Select(domain => $"{domain}:{name}") : [name])
            {
                aliases.TryAdd(BlockCodes.Normalize(uri), code);
            }
        }
    }
}

using System.Collections.Concurrent;
using GBBG.Core.Blocks.Families;

namespace GBBG.Core.Settlements.Packs;

/// <summary>The codes that match any of some patterns, written with spaces between. Thread-safe.</summary>
internal sealed class CodeSet
{
    private readonly CodePattern[] patterns;
    private readonly ConcurrentDictionary<string, bool> known = new(StringComparer.Ordinal);

    /// <exception cref="FormatException">The message says what is wrong with a pattern.</exception>
    public CodeSet(string? text) => patterns =
    [
        .. (text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(pattern => CodePattern.Parse(pattern, _ => throw new FormatException("it may hold only * and (a|b)"))),
    ];

    public bool Contains(string code) => patterns.Length > 0
        && known.GetOrAdd(code, static (code, all) => Array.Exists(all, pattern => pattern.Match(code, [])), patterns);
}

using GBBG.Core.Blocks.Vanilla;

namespace GBBG.Core.Blocks;

/// <summary>
/// The blocks that take the place of another mod's where that mod is absent. A star at the end of a name stands for the rest of a
/// code, which its fallbacks may take over.
/// </summary>
internal sealed class BlockFallbacks(Func<string, bool> hasMod)
{
    private const char Rest = '*';

    // The longest name first, so that a whole code comes before a pattern for it.
    private readonly SortedDictionary<string, string[]> lists =
        new(Comparer<string>.Create((a, b) => a.Length != b.Length ? b.Length - a.Length : string.CompareOrdinal(a, b)));

    /// <summary>What is wrong with them, or null.</summary>
    public string? Add(string name, IReadOnlyList<string?> others)
    {
        string[] codes = [.. others.Prepend(name).Select(code => BlockCodes.Normalize(code ?? ""))];
        string? fault = codes.Length == 1
            || !codes.All(code => BlockCodes.IsWellFormed(code.EndsWith(Rest) ? code[..^1] + "x" : code))
                ? "must be a list of block codes"
            : BlockCodes.IsVanilla(codes[0]) ? "would never be used, since it is the game's own block"
            : !codes[0].EndsWith(Rest) && codes.Any(code => code.EndsWith(Rest)) ? "can end in * only if it does"
            : codes.Skip(1).FirstOrDefault(code => !code.EndsWith(Rest) && VanillaBlocks.All.Lacks(code)) is { } unknown
                ? $"name '{unknown}', which the game does not have"
            : null;
        if (fault is null && !IsPresent(codes[0]))
        {
            lists.TryAdd(codes[0], codes[1..]);
        }

        return fault;
    }

    /// <summary>The code itself, unless its mod is absent and one of its fallbacks exists.</summary>
    public string Resolve(string code)
    {
        foreach ((string name, string[] others) in lists)
        {
            if (name == code || (name.EndsWith(Rest) && code.StartsWith(name[..^1], StringComparison.Ordinal)))
            {
                return others.Select(other => other.EndsWith(Rest) ? other[..^1] + code[(name.Length - 1)..] : other)
                    .FirstOrDefault(other => IsPresent(other) && !VanillaBlocks.All.Lacks(other), code);
            }
        }

        return code;
    }

    private bool IsPresent(string code) =>
        BlockCodes.IsVanilla(code) || hasMod(code[..code.IndexOf(':', StringComparison.Ordinal)]);
}

using GBBG.Core.Assets;

namespace GBBG.Core.Blocks.Vanilla;

/// <summary>
/// The game's own list of renamed blocks and items, which it applies to a schematic of an older version. A server has the list
/// among its assets; without it, <see cref="Renames"/> knows the recent ones.
/// </summary>
internal sealed class Remaps
{
    public const string Uri = "game:config/remaps.json";

    private readonly Lazy<List<(Version Since, Dictionary<(bool IsItem, string Code), string> Names)>> sets;

    public Remaps(AssetSet assets) => sets = new(() =>
    [
        .. (assets.Find(Uri)?.ReadJson<OrderedDictionary<string, string?[]?>>([]) ?? [])
            .Select(set => (VersionOf(set.Key), Read(set.Value ?? []))),
    ]);

    public bool IsTheGames => sets.Value.Count > 0;

    /// <summary>
    /// Today's name for a code in a file that a version of the game saved. A code may be renamed several times.
    /// </summary>
    public string Upgrade(string code, bool isItem, Version savedBy)
    {
        string renamed = sets.Value.Where(set => set.Since > savedBy)
            .Aggregate(code, (now, set) => set.Names.GetValueOrDefault((isItem, now), now));
        return isItem ? renamed : renamed == code ? Renames.Upgrade(code, savedBy) : Renames.Of(renamed) ?? renamed;
    }

    // A set is named "game:v1.13-pre.1" or "game:v1.12clayplanters".
    private static Version VersionOf(string name) => Renames.ParseVersion(string.Concat(
        name[(name.IndexOf(':', StringComparison.Ordinal) + 1)..].TrimStart('v')
            .TakeWhile(c => char.IsAsciiDigit(c) || c == '.')));

    // Each line is a command: "/bir remapq new old force" for a block, and "/iir" for an item.
    private static Dictionary<(bool, string), string> Read(string?[] commands)
    {
        Dictionary<(bool, string), string> names = [];
        foreach (string[]? words in commands.Select(command => command?.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            if (words is ["/bir" or "/iir", "remap" or "remapq", string now, string old, ..])
            {
                names.TryAdd((words[0] == "/iir", BlockCodes.Normalize(old)), BlockCodes.Normalize(now));
            }
        }

        return names;
    }
}

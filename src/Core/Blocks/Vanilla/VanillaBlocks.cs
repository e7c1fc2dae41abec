using System.Globalization;

namespace GBBG.Core.Blocks.Vanilla;

/// <summary>The blocks of the unmodded game. The tables are inside the assembly, so a pack cannot change them.</summary>
internal static class VanillaBlocks
{
    private static readonly Lazy<KnownBlocks> Codes = new(() => new KnownBlocks(ReadCodes(), coversMods: false));
    private static readonly Lazy<Dictionary<string, int>> Colours = new(ReadColours);

    /// <summary>The checks for misspelt and renamed codes. They pass no judgement on other mods' blocks.</summary>
    public static KnownBlocks All => Codes.Value;

    public static bool IsKnown(string code) => All.Contains(code);

    /// <summary>The block's average colour as 0xRRGGBB, or null. Only common building blocks have one.</summary>
    public static int? ColourOf(string code)
    {
        for (string start = BlockCodes.Normalize(code); start.Length > 0; start = start[..Math.Max(0, start.LastIndexOf('-'))])
        {
            if (Colours.Value.TryGetValue(start, out int colour))
            {
                return colour;
            }
        }

        return null;
    }

    private static IEnumerable<string> ReadCodes()
    {
        Dictionary<string, string[]> lists = new(StringComparer.Ordinal);
        foreach (string[] row in Rows("codes.txt"))
        {
            if (row is [string name, "=", string words])
            {
                lists[name] = Choices(words, lists);
                continue;
            }

            foreach (string code in Expand(row[0], lists))
            {
                yield return code;
            }
        }
    }

    private static Dictionary<string, int> ReadColours() => (
        from row in Rows("colours.txt")
        from pattern in row.Skip(1)
        from start in Expand(pattern, [])
        select KeyValuePair.Create(start, int.Parse(row[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture)))
        .ToDictionary(StringComparer.Ordinal);

    private static IEnumerable<string> Expand(string pattern, Dictionary<string, string[]> lists) => pattern.Split('-')
        .Select(part => Choices(part, lists).AsEnumerable())
        .Aggregate((starts, words) => starts.SelectMany(_ => words, (start, word) => $"{start}-{word}"))
        .Select(path => BlockCodes.GameDomain + path);

    private static string[] Choices(string part, Dictionary<string, string[]> lists) =>
        [.. part.Split('|').SelectMany(word => word.StartsWith('$') ? lists[word] : [word])];

    public static IEnumerable<string[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(VanillaBlocks).Assembly.GetManifestResourceStream("Vanilla/" + name)!);
        while (reader.ReadLine() is { } line)
        {
            if (line is [not '#', ..])
            {
                yield return line.Split(' ');
            }
        }
    }
}

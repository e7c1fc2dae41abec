using GBBG.Core.Assets;
using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Vanilla;

/// <summary>
/// The codes that exist in one game: <see cref="VanillaBlocks.All"/>, or the list that a modded server exported.
/// </summary>
/// <param name="coversMods">Whether a code outside the game's own domain can be called missing.</param>
internal sealed class KnownBlocks(IEnumerable<string> codes, bool coversMods)
{
    // What an author who left out the last words of a code most likely meant: upright, without snow, for a south front.
    private static readonly string[] UsualWords = ["free", "ud", "north", "placed", "empty", "closed", "normal"];

    private readonly HashSet<string> codes = new(codes, StringComparer.Ordinal);

    /// <summary>With their domains, in no stated order.</summary>
    public IReadOnlyCollection<string> Codes => codes;

    /// <summary>Reads what <c>/gbbg export-blocks</c> writes: one code a line. Null after adding an error.</summary>
    public static KnownBlocks? Read(Asset asset, ICollection<Diagnostic> problems) =>
        asset.ReadText(problems) is { } source ? Read(source, problems) : null;

    /// <inheritdoc cref="Read(Asset, ICollection{Diagnostic})"/>
    public static KnownBlocks? Read(SourceText source, ICollection<Diagnostic> problems)
    {
        List<string> codes = [];
        foreach (Range range in source.Text.AsSpan().SplitAny('\r', '\n'))
        {
            if (source.Text[range].Trim() is not ([not '#', ..] and var line))
            {
                continue;
            }

            string code = BlockCodes.Normalize(line);
            if (!BlockCodes.IsWellFormed(code))
            {
                problems.Add(
                    Problems.BadBlockList(source.At(new TextSpan(range.Start.Value, 0)), "this line is not a block code"));
                return null;
            }

            codes.Add(code);
        }

        if (codes.Count == 0)
        {
            problems.Add(Problems.BadBlockList(Problems.WholeFile(source.Name), "the file lists no blocks"));
            return null;
        }

        return new KnownBlocks([BlockState.AirCode, .. codes], coversMods: true);
    }

    public bool Contains(string code) => codes.Contains(code) || codes.Contains(BlockCodes.Normalize(code));

    /// <summary>The block surely does not exist. The vanilla table never says so of another mod's block.</summary>
    public bool Lacks(string code) => !Contains(code) && (coversMods || BlockCodes.IsVanilla(BlockCodes.Normalize(code)));

    /// <summary>Today's name for a missing block that the game has renamed, or null.</summary>
    public string? NewName(string code) =>
        Lacks(code) && Renames.Of(BlockCodes.Normalize(code)) is { } renamed && codes.Contains(renamed) ? renamed : null;

    /// <summary>
    /// What a missing code was probably meant to be, or null. It searches every code, so it is for messages only.
    /// </summary>
    public string? Suggest(string code)
    {
        code = BlockCodes.Normalize(code);
        return Lacks(code) ? NewName(code) ?? Completed(code) ?? Respelt(code) ?? InAnotherDomain(code) ?? Shortened(code) : null;
    }

    private static string PathOf(string code) => code[(code.IndexOf(':', StringComparison.Ordinal) + 1)..];

    private string? Completed(string code)
    {
        string start = code + "-";
        return codes.Where(known => known.StartsWith(start, StringComparison.Ordinal))
            .OrderBy(known => known[start.Length..].Split('-').Count(word => !UsualWords.Contains(word)))
            .ThenBy(known => known, StringComparer.Ordinal).FirstOrDefault();
    }

    // Without the domain, whose letters would earn a short name more slips than it has letters to spare.
    private string? Respelt(string code)
    {
        string path = PathOf(code), domain = code[..^path.Length];
        IEnumerable<string> paths = codes.Where(known => known.StartsWith(domain, StringComparison.Ordinal)).Select(PathOf);
        return Spelling.Nearest(path, paths) is { } near ? domain + near : null;
    }

    private string? InAnotherDomain(string code)
    {
        string ending = ":" + PathOf(code);
        return codes.Where(known => known.EndsWith(ending, StringComparison.Ordinal)).Min(StringComparer.Ordinal);
    }

    private string? Shortened(string code) =>
        code.LastIndexOf('-') is > 0 and int end && codes.Contains(code[..end]) ? code[..end] : null;
}

using System.Text.RegularExpressions;
using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>The passages that all packs offer for settlements' histories, and their translations.</summary>
internal sealed partial class Stories
{
    public const string Folder = "config/chronicles/";

    /// <summary>The parts that the planner asks for. Any other is there to be named by these.</summary>
    public const string Title = "title", Chronicle = "chronicle", Author = "author", Fate = "fate", Sign = "sign";

    private const int LongestText = 2000;

    private static readonly string[] Facts =
        ["inhabited", "abandoned", "ruined", "cold", "mild", "hot", "dry", "rainy", "water", "high", "steep", "walled", "crops"];

    private static readonly string[] FactPrefixes = ["style:", "type:", "layout:", "has:", "is:", "marked:"];

    private readonly SortedDictionary<string, Passage> passages = new(StringComparer.Ordinal);
    private readonly Dictionary<(string Language, string Id), string[]> translations = [];

    public Stories(AssetSet assets, LifeTables life, ICollection<Diagnostic> problems)
    {
        List<PackFile<StoryFile>> files = [.. PackLayout.ReadInOrder<StoryFile>(assets, Folder, problems).Where(HasTexts)];
        List<KeyValuePair<string, Passage>> all =
            [.. files.Where(file => file.Data.Language is null).SelectMany(file => file.Data.Passages)];
        HashSet<string> parts = [.. Given, .. all.Select(entry => entry.Value.Part)], ids = [.. all.Select(entry => entry.Key)];
        HashSet<string> told =
            [Title, Chronicle, Author, Fate, Sign,
                .. files.SelectMany(file => file.Data.Passages.Values).SelectMany(PartsNamedBy)];
        foreach (PackFile<StoryFile> file in files.Where(file => IsSound(file, parts, ids, life) && IsReachable(file, told)))
        {
            Book = file.Data.Book is { } book ? BlockCodes.Normalize(book) : Book;
            foreach ((string id, Passage passage) in file.Data.Passages)
            {
                if (file.Data.Language is { } language)
                {
                    translations[(language.ToLowerInvariant(), id)] = passage.Texts;
                }
                else
                {
                    passages[id] = passage;
                }
            }
        }
    }

    /// <summary>The words that a settlement itself supplies.</summary>
    public static IReadOnlyList<string> Given { get; } = ["name", "rock", "wood", "crop", "houses"];

    /// <summary>Null if no file names one.</summary>
    public string? Book { get; }

    /// <summary>A part's name, perhaps with the grammar of the building that it is to be about.</summary>
    [GeneratedRegex(@"\{(?<part>[\w-]+)(@(?<grammar>[\w:/-]+))?\}")]
    public static partial Regex Placeholder { get; }

    public Passage this[string id] => passages[id];

    /// <summary>The id of one of a part's passages; null if none holds.</summary>
    public string? Draw(string part, IReadOnlySet<string> facts, ref Rng rng)
    {
        string[] holding = [.. passages.Where(p => p.Value.Part == part && p.Value.HoldsFor(facts)).Select(p => p.Key)];
        return rng.Pick(holding, id => passages[id].Weight) ?? holding.FirstOrDefault();
    }

    /// <summary>In a language if it has been translated, or else as it was written. Null if there is no such passage.</summary>
    public IReadOnlyList<string>? TextsOf(string id, string language) =>
        translations.GetValueOrDefault((language.ToLowerInvariant(), id)) ?? passages.GetValueOrDefault(id)?.Texts;

    private static bool HasTexts(PackFile<StoryFile> file) => file.Data.Passages.All(entry => file.Require(
        PackNames.IsFull(entry.Value?.Texts) && entry.Value!.Texts.All(text => text.Length <= LongestText), entry.Key,
        $"needs 'texts', each of up to {LongestText} letters"));

    private static IEnumerable<string> PartsNamedBy(Passage passage) =>
        passage.Texts.SelectMany(text => Placeholder.Matches(text)).Select(match => match.Groups["part"].Value);

    // A slip in either would otherwise only keep the passage from ever being told.
    private static bool IsReachable(PackFile<StoryFile> file, HashSet<string> told)
    {
        foreach (Passage passage in file.Data.Passages.Values)
        {
            if (passage.Part.Length > 0 && !told.Contains(passage.Part))
            {
                Location at = file.At(passage.Part);
                file.Report(Problems.UnknownPackName(at, "part", passage.Part, Spelling.Nearest(passage.Part, told)) with
                {
                    Severity = Severity.Warning,
                });
            }

            foreach (string fact in passage.When.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(fact => fact.TrimStart('!'))
                .Where(fact => !Facts.Contains(fact)
                && !FactPrefixes.Any(prefix => fact.StartsWith(prefix, StringComparison.Ordinal))))
            {
                file.Report(Problems.UnknownPackName(file.At(passage.When), "fact", fact, Spelling.Nearest(fact, Facts)));
            }
        }

        return !file.HasErrors;
    }

    private static bool IsSound(PackFile<StoryFile> file, HashSet<string> parts, HashSet<string> ids, LifeTables life)
    {
        foreach ((string id, Passage passage) in file.Data.Passages)
        {
            bool isWord = id.StartsWith("word-", StringComparison.Ordinal);
            file.RequireRange(passage.Weight, 0, TypeRules.GreatestWeight, "weight");
            file.Require(file.Data.Language is not null || passage.Part.Length > 0 || isWord, id, "needs a 'part'");
            if (file.Data.Language is not null && !ids.Contains(id) && !isWord)
            {
                file.ReportUnknown("passage", id, ids);
            }

            if (passage.Shows?.Quarter is { } dressing && !life.Dressings.ContainsKey(dressing))
            {
                file.ReportUnknown("dressing", dressing, life.Dressings.Keys);
            }

            foreach (string part in PartsNamedBy(passage).Where(part => !parts.Contains(part)))
            {
                file.Report(Problems.UnknownPackName(file.At(id), "part", part, Spelling.Nearest(part, parts)));
            }
        }

        return !file.HasErrors;
    }
}

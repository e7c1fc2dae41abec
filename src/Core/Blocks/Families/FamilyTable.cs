using System.Collections.Concurrent;
using GBBG.Core.Assets;
using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Families;

/// <summary>A family that has been checked and is ready to match codes.</summary>
internal sealed record CompiledFamily(Family Family, CodePattern[] Patterns, Flags Affirmed, Flags Denied, EntityData? Entity);

/// <summary>The block families of every mod.</summary>
internal sealed class FamilyTable
{
    public const string Folder = "config/families/";
    private const int LargestDoor = 8, BrightestLight = 31, TallestBlock = 2, FarthestPart = 3;

    private readonly Dictionary<string, Slot> slots = new(StringComparer.Ordinal);
    private readonly List<CompiledFamily> families = [];
    private readonly SortedDictionary<string, RoofEntry> roofs = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, BlockKind> kinds = new(StringComparer.Ordinal);

    public SortedDictionary<string, RoofEntry> Roofs => roofs;

    public static FamilyTable Load(AssetSet assets, ICollection<Diagnostic> problems)
    {
        var table = new FamilyTable();
        (FamilyFile File, SourceText Source)[] files =
            [.. ConfigFiles.Read<FamilyFile>(assets, Folder, file => file.Version, problems)];

        // Our own slots come first: a pack may use them but must not redefine them, or it would change how vanilla blocks turn.
        foreach ((FamilyFile file, SourceText source) in files.Reverse())
        {
            AddEach(file.Turns ?? [], turn => turn.Key, turn => table.AddSlot(turn.Key, turn.Value), source, problems);
        }

        foreach ((FamilyFile file, SourceText source) in files)
        {
            AddEach(
                file.Families ?? [], family => family.Codes is "" ? "families" : family.Codes, table.AddFamily, source, problems);
            AddEach(file.Roofs ?? [], roof => roof.Name is "" ? "roofs" : roof.Name, table.AddRoof, source, problems);
        }

        return table;
    }

    public BlockKind Of(string code) => kinds.GetOrAdd(code, static (key, self) => self.Classify(key), this);

    private static void AddEach<T>(IEnumerable<T> entries, Func<T, string> nameOf, Action<T> add, SourceText source,
        ICollection<Diagnostic> problems)
    {
        foreach (T entry in entries.Where(entry => entry is not null))
        {
            try
            {
                add(entry);
            }
            catch (FormatException error)
            {
                problems.Add(Problems.BadBlockConfig(JsonFile.Find(source, nameOf(entry)), error.Message));
            }
        }
    }

    private static string[] Words(string? text) => text?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static Flags ParseFlags(IEnumerable<string> words) => words.Aggregate(Flags.None, (flags, word) =>
        Enum.TryParse(word, ignoreCase: true, out Flags flag) && word.All(char.IsLetter)
            ? flags | flag
            : throw new FormatException(
                $"'{word}' is not a trait; the traits are {string.Join(", ", Enum.GetNames<Flags>()[1..]).ToLowerInvariant()}"));

    private void AddSlot(string name, Dictionary<string, string>? meanings)
    {
        SlotWord[] words =
        [
            .. (meanings ?? [])
            .Select(pair => SlotWord.Parse(pair.Key.ToLowerInvariant(), pair.Value) ?? throw new FormatException(
                $"'{pair.Key}' must stand for \"left\", \"right\" or letters from n, e, s, w, u and d")),
        ];
        if (words.DistinctBy(word => (word.Sides, word.Hand)).Count() != words.Length)
        {
            throw new FormatException($"two words of the slot '{name}' stand for the same directions");
        }

        if (!slots.TryAdd(name.ToLowerInvariant(), new Slot(name.ToLowerInvariant(), words)))
        {
            throw new FormatException($"there is already a slot named '{name}'");
        }
    }

    private void AddFamily(Family family)
    {
        if (Words(family.Codes).Length == 0)
        {
            throw new FormatException("a family needs 'codes'");
        }

        if (family.Size is not (null or [> 0 and <= LargestDoor, > 0 and <= LargestDoor]))
        {
            throw new FormatException($"'size' must be a width and a height from 1 to {LargestDoor}");
        }

        if (family.Parts?.All(
            part => part is [_, _, _] and not [0, 0, 0] && part.All(n => n is >= -FarthestPart and <= FarthestPart))
            == false)
        {
            throw new FormatException($"each of 'parts' must be [x, y, z], from -{FarthestPart} to {FarthestPart} and not all 0");
        }

        if (family.Light is < 0 or > BrightestLight || family.Height is < 0 or > TallestBlock)
        {
            throw new FormatException($"'light' must be from 0 to {BrightestLight}, and 'height' from 0 to {TallestBlock}");
        }

        string[] traits = Words(family.Is);
        families.Add(new CompiledFamily(
            family,
            Array.ConvertAll(Words(family.Codes), ParsePattern),
            ParseFlags(traits.Where(word => word[0] != '!')),
            ParseFlags(traits.Where(word => word[0] == '!').Select(word => word[1..])),
            family.Entity is null ? null : EntityFields.FromJson(family.Entity)));
    }

    private CodePattern ParsePattern(string pattern)
    {
        try
        {
            return CodePattern.Parse(pattern, name => slots.GetValueOrDefault(name) ?? throw new FormatException(
                $"there is no slot named '{name}'"
                + (Spelling.Nearest(name, slots.Keys) is { } near ? $"; did you mean '{near}'?" : "")));
        }
        catch (FormatException error)
        {
            throw new FormatException($"in '{pattern}', {error.Message}", error);
        }
    }

    private void AddRoof(RoofEntry entry)
    {
        if (new[] { entry.Name, entry.Slope, entry.Full, entry.Slab, entry.HighSlab }.Any(string.IsNullOrWhiteSpace))
        {
            throw new FormatException("a roof needs 'name', 'slope', 'full', 'slab' and 'highSlab'");
        }

        foreach (RoofEntry roof in Words(entry.Materials).DefaultIfEmpty("").Select(entry.For))
        {
            roofs.TryAdd(roof.Name, roof);
        }
    }

    private BlockKind Classify(string code)
    {
        var kind = new BlockKind(code);
        List<SlotMatch> found = [];
        foreach (CompiledFamily family in BlockCodes.IsWellFormed(code) ? families : [])
        {
            found.Clear();
            if (Array.Exists(family.Patterns, pattern => pattern.Match(code, found)))
            {
                kind.Learn(family, found);
            }
        }

        return kind;
    }
}

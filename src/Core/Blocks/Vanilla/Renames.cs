namespace GBBG.Core.Blocks.Vanilla;

/// <summary>Vanilla codes that the game has renamed.</summary>
internal static class Renames
{
    private const string Facings = "north east south west", Axes = "ns ud we";

    // The game gave these names to new blocks, so only a file from before the change means the old ones.
    private static readonly Version AgedPlanksRenamed = new(1, 20);
    private static readonly Dictionary<string, string> Reused = Table(("planks-aged-*", "planks-veryaged-*", Axes));

    private static readonly Dictionary<string, string> Gone = Table(
        ("bowl-*", "bowl-blue-*", "fired meal raw"),
        ("*-burnt", "*-blue-fired", "clayplanter flowerpot"),
        ("*-burned", "*-blue-fired", "claypot crucible ingotmold storagevessel wateringcan"),
        ("*-raw", "*-blue-raw", "clayplanter flowerpot claypot crucible ingotmold storagevessel wateringcan"),
        ("*-cooked", "*-blue-cooked", "claypot dirtyclaypot"),
        ("dirtyclaypot-empty", "dirtyclaypot-blue-empty", ""),
        ("crucible-smelted", "crucible-blue-smelted", ""),
        ("crock-burned-*", "crock-*-fired", "east=blue north=gray south=brown west=tan"),
        ("crock-raw-*", "crock-*", "east=blue-raw north=red-raw south=fire-raw west=black-fired"),
        ("debarkedlog-veryagedrotten-*", "debarkedlog-veryrotten-*", Axes),
        ("supportbeam-veryagedrotten", "supportbeam-veryrotten", ""),
        ("ladder-wood-*", "ladder-wood-oak-*", Facings),
        ("lantern-*", "lantern-large-*", Facings + " up down"),
        ("oillamp-*", "oillamp-blue-*", Facings + " up"),
        ("skep-empty-*", "skep-reed-empty-*", Facings),
        ("skep-populated-*", "skep-reed-populated-*", Facings),
        ("windmillrotor-*", "windmillrotor-wood-*", Facings),
        ("woodenpath-*", "woodenpath-aged-*", "ns we"),
        ("planks-aged-*", "planks-veryaged-*", "hor=ud ver=ns"),
        ("planks-*-hor", "planks-*-ud", OldWoods),
        ("planks-*-ver", "planks-*-ns", OldWoods));

    private static string OldWoods => "acacia baldcypress birch ebony kapok larch maple oak pine purpleheart redwood walnut";

    /// <summary>Today's name for a code that no longer exists, or null.</summary>
    public static string? Of(string code) => Gone.GetValueOrDefault(code);

    /// <summary>What to use in place of a block that the game keeps only so that old worlds load; null for any other.</summary>
    public static string? SuccessorOf(string code) => !BlockCodes.IsVanilla(code) ? null : Usage.FamilyOf(code) switch
    {
        "woodencrate" => "game:crate",
        "henbox" when code != "game:henbox" => "game:henbox",
        "churn" => "game:barrel",
        _ => null,
    };

    /// <summary>Today's name for a code in a file that a version of the game saved.</summary>
    public static string Upgrade(string code, Version savedBy) =>
        Of(code) ?? (savedBy < AgedPlanksRenamed ? Reused.GetValueOrDefault(code) : null) ?? code;

    /// <summary>Reads "1.22.0-rc.2" as 1.22.0. As in the game, a file without a version is taken for the oldest.</summary>
    public static Version ParseVersion(string? text) =>
        Version.TryParse(text?.Split('-')[0], out Version? version) ? version : new Version(0, 0);

    // Each word takes the place of the star; in "old=new" the two sides differ.
    private static Dictionary<string, string> Table(params (string Old, string New, string Words)[] rows) => (
        from row in rows
        from word in row.Words.Split(' ')
        let sides = word.Split('=')
        select KeyValuePair.Create(Fill(row.Old, sides[0]), Fill(row.New, sides[^1]))).ToDictionary(StringComparer.Ordinal);

    private static string Fill(string pattern, string word) =>
        BlockCodes.GameDomain + pattern.Replace("*", word, StringComparison.Ordinal);
}

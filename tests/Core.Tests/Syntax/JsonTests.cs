using System.Globalization;
using GBBG.Core.Geometry;
using GBBG.Core.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace GBBG.Core.Tests.Syntax;

/// <summary>Whatever the game's reader takes, ours takes too, and makes the same of it.</summary>
internal sealed class JsonTests
{
    private static readonly string[] Gaps = ["", "", "", " ", "\n", "\r\n", "\t", "\u00A0", "\u2003", "/* , */", "// }\n"];
    private static readonly string[] Keys = ["a", "$b", "_c1", "größe", "7", "'d e'", "\"f\"", "\"\\u0067\"", "'h\"'"];

    private static readonly string[] Plain =
    [
        "0", "48", "-7", "48.0", ".5", "-.25", "1.", "1e3", "2E-2", "0x1F", "017", "-0", "-08", "4294967296", "true", "false",
        "null",
        "undefined", "NaN", "-Infinity", "\"\"", "'it\\'s'", "\"a\\n\\/\\\\\"", "'\"'", "\"two\nlines\"", "\"48\"", "' 12 '",
        "\"1.5\"", "'True'", "\"\\ud800\"", "\"\\ud83d\\ude00\"", "'edge'", "\"CENTRE\"", "1",
    ];

    private static readonly JsonSerializerSettings Settings = new() { DateParseHandling = DateParseHandling.None };

    internal enum Place { Middle, Centre, Edge }

    private enum Reading { Alike, Refused, OnlyByUs }

    [Test, Category(Fuzzing.Category)]
    public void Loose_and_damaged_text_is_read_as_Newtonsoft_reads_it()
    {
        Dictionary<Reading, double> shares = Fuzzing.Run(20_000, seed =>
        {
            var rng = new Rng(Rng.Mix(0, seed));
            string text = Document(ref rng, depth: 0);
            for (int wounds = rng.Pick([0, 0, 0, 1, 1, 3]); wounds > 0 && text.Length > 0; wounds--)
            {
                text = Damaged(text, ref rng);
            }

            return Compare(text);
        });

        Assert.That(shares.GetValueOrDefault(Reading.Alike), Is.GreaterThan(0.25));
        Assert.That(shares.GetValueOrDefault(Reading.Refused), Is.GreaterThan(0.15));
    }

    [Test]
    public void A_loose_number_past_a_doubles_range_is_infinite([Values("[.4E999]", "[-.4e999]", "[4.e999]")] string text) =>
        Assert.That(Compare(text), Is.EqualTo(Reading.Alike));

    [Test]
    public void Other_spellings_of_what_is_no_number_are_refused([Values("[infinity]", "[-NaN]", "[nan]")] string text) =>
        Assert.That(Compare(text), Is.EqualTo(Reading.Refused));

    [Test]
    public void A_stray_last_character_is_refused_even_where_Newtonsoft_overlooks_it()
    {
        Assert.That(Theirs<JToken>("[]\r]"), Is.Not.Null);
        Assert.That(Compare("[]\r]"), Is.EqualTo(Reading.Refused));
    }

    [Test]
    public void Every_value_is_converted_as_Newtonsoft_converts_it()
    {
        int compared = 0;
        foreach (string key in new[] { "whole", "BIG", "Number", "truth", "text", "place", "maybe", "list", "byNumber" })
        {
            foreach (string value in Plain.Except(["NaN", "-Infinity", key == "place" ? "4294967296" : ""]))
            {
                string text =
                    $"{{ {key}: {key switch { "list" => $"[{value},]", "byNumber" => $"{{ 3: {value} }}", _ => value }} }}";
                if (Theirs<Sample>(text) is { } theirs && Enum.IsDefined(theirs.Place))
                {
                    compared++;
                    List<Diagnostic> problems = [];
                    Sample ours = JsonFile.Read<Sample>(new SourceText("a.json", text), problems);
                    Assert.That(problems, Is.Empty, text);
                    Assert.That(JsonConvert.SerializeObject(ours), Is.EqualTo(JsonConvert.SerializeObject(theirs)), text);
                }
            }
        }

        Assert.That(compared, Is.GreaterThan(100));
    }

    [TestCase("{ a: 1\n  b: 2 }", "a.json(2,3): error PAG0003: expected ',' or '}', not 'b'")]
    [TestCase("{ text: oak }", "a.json(1,9): error PAG0003: 'oak' is no value; a word needs quotes")]
    [TestCase("{ text: 'C:\\games' }", "a.json(1,12): error PAG0003: this \\ starts no escape; write \\\\ for a backslash")]
    [TestCase("{ list: [1, 2.5] }", "a.json(1,13): error PAG0003: 'list[1]' must be a whole number")]
    public void A_fault_is_named_at_its_place(string text, string headline)
    {
        List<Diagnostic> problems = [];

        Assert.That(JsonFile.Read<Sample>(new SourceText("a.json", text), problems), Is.Null);
        Assert.That(problems.Single().Headline, Is.EqualTo(headline));
    }

    [Test]
    public void Nesting_past_the_limit_is_refused()
    {
        List<Diagnostic> problems = [];

        JsonFile.Parse(new SourceText("a.json", new string('[', 100_000)), problems);

        Assert.That(problems.Single().Message, Does.Contain("64 deep"));
    }

    private static Reading Compare(string text)
    {
        List<Diagnostic> problems = [];
        JsonItem ours = JsonFile.Parse(new SourceText("a.json", text), problems);
        object typed = text.StartsWith('[') ? Theirs<List<object>>(text) : Theirs<Dictionary<string, object>>(text);

        // Newtonsoft takes the file to have ended when it looks past a carriage return, so it never sees one last character.
        bool endsUnseen = ours is null && text is [.., '\r', _];
        if (typed is not null && !endsUnseen && Theirs<JToken>(text) is { } theirs)
        {
            Assert.That(ours is null ? problems[0].Headline : Show(ours), Is.EqualTo(Show(theirs)), text);
            return Reading.Alike;
        }

        Assert.That(problems, Has.Count.EqualTo(ours is null ? 1 : 0), text);
        return ours is null ? Reading.Refused : Reading.OnlyByUs;
    }

    private static T Theirs<T>(string text)
        where T : class
    {
        try
        {
            return JsonConvert.DeserializeObject<T>(text, Settings);
        }
        catch (Exception)
        {
            return null;
        }
    }

    private static string Document(ref Rng rng, int depth)
    {
        int kind = depth == 0 ? rng.Below(2) : depth > 3 ? 2 : rng.Below(6);
        if (kind >= 2)
        {
            return rng.Pick(Plain);
        }

        List<string> parts = [];
        for (int left = rng.Below(4); left > 0; left--)
        {
            parts.Add(
                $"{rng.Pick(Gaps)}{(kind == 0 ? $"{rng.Pick(Keys)}{rng.Pick(Gaps[..9])}: " : "")}{Document(ref rng, depth + 1)}");
        }

        string spareComma = parts.Count > 0 && rng.Chance(0.3) ? "," : "";
        return $"{"{["[kind]}{string.Join(",", parts)}{spareComma}{rng.Pick(Gaps)}{"}]"[kind]}";
    }

    private static string Damaged(string text, ref Rng rng)
    {
        const string letters = "{}[],:'\"\\/*. 0-xe+19unE\n\r\0";
        int at = rng.Below(text.Length);
        return rng.Chance(0.5) ? text.Remove(at, 1) : text.Insert(at, letters[rng.Below(letters.Length)].ToString());
    }

    private static string Show(JsonItem item) => item.Kind switch
    {
        JsonKind.Object => Braced(item.Members.Select(member => (member.Key.Text, Show(member.Value)))),
        JsonKind.Array => $"[{string.Join(',', item.Items.Select(Show))}]",
        JsonKind.Number => (double.Parse(item.Text, CultureInfo.InvariantCulture) + 0.0).ToString(CultureInfo.InvariantCulture),
        _ => item.Text,
    };

    private static string Show(JToken token) => token switch
    {
        JObject fields => Braced(fields.Properties().Select(field => (field.Name, Show(field.Value)))),
        JArray items => $"[{string.Join(',', items.Where(item => item.Type != JTokenType.Comment).Select(Show))}]",
        { Type: JTokenType.Integer or JTokenType.Float } => ((double)token + 0.0).ToString(CultureInfo.InvariantCulture),
        { Type: JTokenType.Boolean } => (bool)token ? "true" : "false",
        _ => (string)((JValue)token).Value ?? "",
    };

    private static string Braced(IEnumerable<(string Key, string Value)> members) => "{"
        + string.Join(',', members.Reverse().DistinctBy(one => one.Key).OrderBy(one => one.Key, StringComparer.Ordinal))
        + "}";

    internal sealed class Sample
    {
        public int Whole { get; set; }

        public long Big { get; set; }

        public double Number { get; set; }

        public bool Truth { get; set; }

        public string Text { get; set; }

        public Place Place { get; set; }

        public int? Maybe { get; set; }

        public int[] List { get; set; }

        public Dictionary<int, string> ByNumber { get; set; }
    }
}

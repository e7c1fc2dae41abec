using GBBG.Cli.Editing.Inspector;
using GBBG.Cli.Language;
using GBBG.Core.Geometry;

namespace GBBG.Editor.Tests.Language;

/// <summary>An editor asks its questions while the text is half typed, and each must get an answer or a refusal.</summary>
[Category(Fuzzing.Category)]
internal sealed class BrokenTextTests
{
    private const string Fresh = "fresh_name";

    private enum Answer { Nothing, Found, Renamed }

    [Test]
    public void No_question_fails_where_a_piece_is_cut_out() => ReachesEveryAnswer(Fuzzing.Run(160, seed =>
    {
        var rng = new Rng(Rng.Mix(0, seed));
        string whole = Texts.Library.Find(rng.Pick(["cottage", "windmill"])).Source.Text;
        int from = rng.Below(whole.Length), to = Math.Min(whole.Length, from + rng.Below(rng.Pick([30, 30, 30, 9000])));
        return Ask(whole[..from] + whole[to..], from);
    }));

    [Test]
    public void No_question_fails_in_a_mutant_of_any_spelling()
    {
        var mutator = new Mutator(
        [
            .. from folder in (string[])["grammars/examples", "tests/conformance"]
               from file in Directory.GetFiles(Repo.PathOf(folder), "*.pag").Order(StringComparer.Ordinal)
               select File.ReadAllText(file).ReplaceLineEndings("\n"),
        ]);

        ReachesEveryAnswer(Fuzzing.Run(400, seed =>
        {
            string text = mutator.Mutant(seed);
            return Ask(text, new Rng(Rng.Mix(1, seed)).Below(text.Length + 1));
        }));
    }

    private static void ReachesEveryAnswer(Dictionary<Answer, double> shares) =>
        Assert.That(shares.Keys, Is.EquivalentTo(Enum.GetValues<Answer>()));

    private static Answer Ask(string text, int at)
    {
        string marked = text.Replace('^', ' ').Insert(at, "^");
        try
        {
            (Document document, int position) = Texts.Open(marked);
            var offered = Completion.At(document, position);
            Assert.That(position, Is.InRange(offered.From, offered.To), marked);
            Assert.That(offered.To, Is.AtMost(text.Length), marked);
            Assert.That(document.ReferencesAt(position).Select(use => use.Text).Distinct().Count(), Is.AtMost(1), marked);
            Assert.That(OutlineEntry.In(document.Module.File).ToList(), Has.None.Null);
            bool isFound = Hover.At(document, position) is not null | document.DefinitionAt(position).Count > 0;
            return Rename(document, position, marked) ? Answer.Renamed : isFound ? Answer.Found : Answer.Nothing;
        }
        catch (Exception error) when (error is not AssertionException)
        {
            throw new InvalidOperationException(marked, error);
        }
    }

    /// <summary>In the renamed text, the new name must have the very uses that the old one had.</summary>
    private static bool Rename(Document document, int position, string marked)
    {
        List<Mention> places;
        try
        {
            places = Renaming.Places(document, position, Fresh);
        }
        catch (RenameException)
        {
            return false;
        }

        string renamed = TextEdit.Apply(document.Source.Text, places.Select(use => TextEdit.Replace(use.Span, Fresh)));
        (Document after, int first) = Texts.Open(renamed.Insert(places.Min(use => use.Span.Start) + 1, "^"));
        Assert.That(after.ReferencesAt(first).Select(use => use.Text), Is.EqualTo(places.Select(_ => Fresh)), marked);
        return true;
    }
}

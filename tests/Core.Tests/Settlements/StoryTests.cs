using GBBG.Core.Blocks;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Tests.Settlements;

internal sealed class StoryTests
{
    [Test]
    public void TheChronicleAgreesWithTheSigns([Range(1, 6)] int seed)
    {
        Content content = With("""{ passages: { builders: { part: 'builders', texts: ['{inn@inn}|{family@smithy}|'] } } }""");
        var town = new Town("village", seed, content: content);
        string[] told = town.Plan.Chronicle.Text.Split("\n\n")[2].Split('|');

        Assert.That(town.Plan.Chronicle.Text, Does.Contain(town.Plan.Name).And.Not.Contain("{"));
        Assert.That(town.Blocks.Select(cell => cell.State.Entity?["text"]), Is.SupersetOf([told[0], told[1] + "\nSmith"]));
        Assert.That(
            Containers.StacksIn(town.Blocks.Single(cell => cell.Position == town.Plan.Chronicle.At).State).Single()
                .Attributes.Fields.Keys,
            Is.EqualTo(["signedby", "text", "title"]));
    }

    [Test]
    public void EachFateShowsInTheBlocksAndNoOtherDoes()
    {
        List<(string Told, string Shown)> fates = [];
        foreach (int seed in Enumerable.Range(0, 9))
        {
            var town = new Town("hamlet", seed, Condition.Abandoned);
            bool Says(params string[] words) => words.Any(town.Plan.Chronicle.Text.Contains);
            int Clutter(string type) => town.Blocks.Count(cell => (cell.State.Entity?["type"] as string)?.Contains(type) == true);
            fates.Add((
                (Says(" ash,", "The fire") ? "fire" : "") + (Says("barred") ? "siege" : "")
                    + (Says("cough", "fever") ? "sickness" : ""),
                (town.Count("debarkedlog-veryrotten") > 0 ? "fire" : "") + (Clutter("barricade") > 0 ? "siege" : "")
                    + (Clutter("gravestone") > 2 ? "sickness" : "")));
        }

        Assert.That(fates.Select(fate => fate.Shown), Is.EqualTo(fates.Select(fate => fate.Told)));
        Assert.That(fates.Select(fate => fate.Told).Distinct(), Is.EquivalentTo(["fire", "siege", "sickness"]));
    }

    [Test]
    public void ATranslationChangesOnlyWordsAndFallsBackPassageByPassage()
    {
        Content content =
            With("""{ language: 'DE', passages: { title: { texts: ['Das Buch von {name}, aus {rock}'] }, 'word-granite': { texts: ['Granit'] } } }""");
        (Town english, Town german) =
            (new("hamlet", 1, content: content), new("hamlet", 1, life: new LifeSettings { Language = "de" }, content: content));

        Assert.That(german.Plan.Chronicle.Title, Is.EqualTo($"Das Buch von {german.Plan.Name}, aus Granit"));
        Assert.That(english.Plan.Chronicle.Title, Does.Not.Contain("Buch"));
        Assert.That(german.Plan.Chronicle.Text, Is.EqualTo(english.Plan.Chronicle.Text.Replace("granite", "Granit")));
        Assert.That(german.Blocks.Select(cell => cell.State.Code), Is.EqualTo(english.Blocks.Select(cell => cell.State.Code)));
    }

    [Test]
    public void PassagesThatNameEachOtherEnd() => Assert.That(
        new Town("hamlet", 1, content: With("{ passages: { today: { part: 'today', texts: ['x{today}{today}{today}'] } } }"))
            .Plan.Chronicle.Text,
        Has.Length.LessThan(2000).And.EndsWith("xxx"));

    [TestCase("{ passages: { a: { part: 'today', texts: ['{famly}'] } } }", "family")]
    [TestCase("{ passages: { a: { texts: ['x'] } } }", "needs a 'part'")]
    [TestCase("{ passages: { a: { part: 'today', texts: [] } } }", "needs 'texts'")]
    [TestCase("{ passages: { a: { part: 'Today', texts: ['x'] } } }", "today")]
    [TestCase("{ passages: { a: { part: 'today', when: '!wter', texts: ['x'] } } }", "water")]
    [TestCase("{ passages: { a: null } }", "needs 'texts'")]
    [TestCase("{ passages: { a: { part: 'fate', texts: ['x'], shows: { quarter: 'burned' } } } }", "burnt")]
    [TestCase("{ language: 'de', passages: { titel: { texts: ['x'] } } }", "title")]
    public void AFaultyFileIsReportedWithItsPlace(string json, string cause) =>
        Assert.That(With(json).Diagnostics.Single().ToString(), Does.Contain("mine.json").And.Contain(cause));

    private static Content With(string json) => Country.With(("gbbg:config/chronicles/mine.json", json));
}

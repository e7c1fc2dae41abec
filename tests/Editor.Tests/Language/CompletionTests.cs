using GBBG.Cli.Language;
using GBBG.Core.Syntax;

namespace GBBG.Editor.Tests.Language;

internal sealed class CompletionTests
{
    private const string House = "import \"gbbg:parts/house\";\n", Rules = "\nwall ::- null; wallpaper ::- null; wood := 1;";

    [TestCase("a ::- wa^xx;" + Rules, "a ::- wall;")]
    [TestCase("a ::- wallp^" + Rules, "a ::- wallpaper\n")]
    [TestCase("a ::- div^ide;", "a ::- divide;")]
    [TestCase("a ::- Se^;", "a ::- Set;")]
    [TestCase("a : wo^ ::- wall;" + Rules, "a : wood ::-")]
    [TestCase("a(size) ::- divide x { [si^] wall", "[size] wall")]
    [TestCase("a ::- divide ^", "divide x")]
    [TestCase("a ::- split { [wal^] wall };" + Rules, "[walls] wall")]
    [TestCase("a ::- split { [top] divide y { [1] null } [cor^", "[corner")]
    [TestCase("a ::- Roof(\"shed\") { [ga^] null };", "[gable]")]
    [TestCase("a ::- take(to^) null;", "take(top)")]
    [TestCase("a ::- with(wo^ = 2) null;" + Rules, "with(wood = 2)")]
    [TestCase("#wi^", "#width")]
    [TestCase("#start := wal^;" + Rules, ":= wall;")]
    [TestCase("a ::- Set(\"planks-oak-u^-old\");", "Set(\"game:planks-oak-ud\");")]
    [TestCase("a ::- Set(\"planks-oak-u^ wall;", "Set(\"game:planks-oak-ud wall;")]
    [TestCase("a ::- Set(\"cobblest-gran^\");", "\"game:cobblestone-granite\"")]
    [TestCase("a ::- Set(if(true, \"air\", Random(\"glass-pla^\")));", "\"game:glass-plain\"")]
    [TestCase("a ::- Set(\"planks-{wo^}-ud\");" + Rules, "planks-{wood}-ud")]
    [TestCase("stone := \"rock-gran^\"; a ::- b(stone); b(code) ::- Set(code);", "\"game:rock-granite\"")]
    [TestCase(House + "a ::- stand.block(\"glass-pla^\");", "\"game:glass-plain\"")]
    [TestCase(House + "a ::- stand.^", "stand.block")]
    [TestCase(House + "a ::- form.gro^;", "form.groinVault;")]
    [TestCase("a ::- Roof(^", "Roof(\"gabled\"")]
    [TestCase("a ::- Roof(\"hi^\");", "Roof(\"hipped\");")]
    [TestCase("a ::- Roof(\"shed\", 30, 1, \"tha^\");", "\"thatch\"")]
    [TestCase("a ::- Roof(\"shed\", cover = \"tha^\");", "\"thatch\"")]
    [TestCase("a ::- Roof(\"shed\", over^);", "overhang)")]
    [TestCase("a ::- prefab(^);", "prefab(\"gbbg:")]
    [TestCase("a ::- prefab(\"we^\");", "prefab(\"gbbg:well")]
    [TestCase("a ::- invoke(\"cott^\");", "\"gbbg:cottage\"")]
    [TestCase("import \"parts/ro^\";", "\"gbbg:parts/ro")]
    [TestCase("a ::- Mark(\"wo^\");", "\"workplace\"")]
    [TestCase("a ::- Beam(\"oak^\");", "\"game:supportbeam-oak\"")]
    [TestCase("a ::- Set(\"clutter\", type = \"anvil-br^\");", "\"anvil-broken")]
    [TestCase("a ::- Set(\"chest-east\", loot = \"kit^\");", "\"kitchen\"")]
    public void The_best_suggestion_replaces_the_whole_word(string text, string result)
    {
        Completion found = Complete(text);
        string plain = text.Replace("^", "");

        Assert.That(plain[..found.From] + found.Suggestions[0].Label + plain[found.To..], Does.Contain(result));
    }

    [TestCase("// wa^")]
    [TestCase("a ::- /* wa^ */ null;")]
    [TestCase("name := \"pla^\"; a ::- null;")]
    [TestCase("a : rock == \"gra^\" ::- null;")]
    [TestCase("a ::- Set(if(rock == \"gra^\", \"air\", \"air\"));")]
    [TestCase("a ::- Set(select(rock, \"gra^\", \"air\", \"air\"));")]
    [TestCase("a ::- Set(\"sign-ground-north\", text = \"pla^\");")]
    [TestCase("a ::- Creature(\"pla^\");")]
    [TestCase("a ::- b(\"pla^\"); b(word) : word == \"x\" ::- null;")]
    [TestCase("a ::- T(1^, 0, 0) null;")]
    [TestCase("a ::- wlp^;" + Rules)]
    public void Nothing_is_offered_where_nothing_fits(string text) => Assert.That(Complete(text).Suggestions, Is.Empty);

    [Test]
    public void Another_files_private_names_are_not_offered()
    {
        (Document document, int position) = Texts.Open(
            "import \"part\"; private sillMine ::- null; a ::- sill^", ("part", "private sillTheirs ::- null; sills ::- null;"));

        Assert.That(Completion.At(document, position).Suggestions.Select(one => one.Label), Is.EqualTo(["sillMine", "sills"]));
    }

    [Test]
    public void A_call_that_has_its_arguments_gets_no_more() => Assert.That(
        new[] { "a ::- Se^;", "a ::- Se^(\"air\");" }.Select(text => Complete(text).Suggestions[0].Snippet),
        Is.EqualTo(["Set(\"${1}\")", null]));

    [Test]
    public void Every_word_of_the_language_is_explained_and_highlighted()
    {
        string[] words =
            [.. Keywords.Structural, .. Keywords.Primitives, .. Manual.Calls, .. Keywords.Functions, .. Keywords.Variables];
        string highlighting = File.ReadAllText(Repo.PathOf("src/VsCode/syntaxes/pag.tmLanguage.json"));

        Assert.That(words.Where(word => Manual.Find(word) is null), Is.Empty);
        Assert.That(words.Except(highlighting.Split('|', ':', ')')), Is.Empty);
    }

    private static Completion Complete(string text)
    {
        (Document document, int position) = Texts.Open(text);
        return Completion.At(document, position);
    }
}

using System.Net;
using GBBG.Cli.Editing.Inspector;

namespace GBBG.Editor.Tests.Server;

/// <summary>The edits that have to know what a text imports.</summary>
internal sealed class NamingTests : ServedFolder
{
    private const string Import = "import \"hut\";\n";
    private static readonly int[] Size = [3, 2, 2];

    [SetUp]
    public void WriteImport() =>
        Write("hut.pag", Samples.Hut + "#type := farm; tall := 2; private gap := 1; private sill ::- null; a2 ::- null;");

    [TestCase("a ::- null;", "a", false, "random alternative")]
    [TestCase("a ::- null;", "a", true, "only the shapes that it leaves")]
    [TestCase("post a -> null;", "a", false, "take its shapes")]
    [TestCase(Import + "a ::- broken;", "wall", false, "in hut.pag. The new one would replace it")]
    public async Task A_taken_symbol_is_refused(string text, string symbol, bool isPost, string reason) => Assert.That(
        await MessageOf(await Post("edits/rule", new { text, symbol, type = "block", isPost }), HttpStatusCode.Conflict),
        Does.Contain(reason));

    [Test]
    public async Task A_shape_of_a_symbol_with_a_rule_adds_no_second_one()
    {
        const string Text = "a ::- null;\n";

        await MessageOf(
            await Post("edits/shape", new { text = Text, symbol = "a", form = "solid", size = Size }), HttpStatusCode.Conflict);
        Assert.That(await Edit("shape", Text, new { text = Text, symbol = "a", form = "solid", size = Size, reusesName = true }),
            Is.EqualTo(Text + "shape a size(3, 2, 2);\n"));
    }

    [Test]
    public async Task A_variant_keeps_its_start_and_a_private_name_is_free() => Assert.That(
        await Edit("rule", Import, new { text = Import, symbol = "sill", type = "successor", isPost = false }),
        Is.EqualTo("#start := hut;\n" + Import + "sill ::- null;\n"));

    [Test]
    public async Task A_duplicate_hides_no_imported_rule()
    {
        const string Text = Import + "a ::- null;";

        Assert.That(await Edit("duplicate", Text, new { text = Text, declaration = 1 }), Does.EndWith("a3 ::- null;"));
    }

    [TestCase("shape wall size(1, 1, 1);\npost wall -> prefab(\"old\");\n", "SIZE\npost wall -> prefab(\"new\");\n")]
    [TestCase("wall : width > 1 ::- a;\na ::- null;\nwall ::- a;\n", "SIZE\nwall ::- prefab(\"new\");\na ::- null;\n")]
    [TestCase(Import + "a ::- hut;\n", Import + "a ::- hut;\nSIZE\nwall ::- prefab(\"new\");\n")]
    public async Task A_prefab_takes_the_place_of_all_rules_of_its_symbol(string text, string expected) => Assert.That(
        await Edit("shape", text, new { text, symbol = "wall", form = "solid", size = Size, prefab = "new" }),
        Is.EqualTo(expected.Replace("SIZE", "shape wall size(3, 2, 2);", StringComparison.Ordinal)));

    [TestCase("", "#type", "farm", "#type := farm;\n")]
    [TestCase("// Of a.\na ::- null;", "n", "2", "n := 2;\n// Of a.\na ::- null;")]
    [TestCase("#type := farm; // so\n", "#cellar", "3", "#type := farm; // so\n#cellar := 3;\n")]
    [TestCase("#Width := 5; #height := 4; #depth := 5;\n", "#width", "3..7", "#Width := 3..7; #height := 4; #depth := 5;\n")]
    [TestCase("#width := 5; #height := 4; #depth := 5;\nn := 1;", "#depth", "", "n := 1;")]
    [TestCase(Import, "#height", "6", "#width := 5;\n#height := 6;\n#depth := 5;\n" + Import)]
    [TestCase(Import, "#start", "wall", "#start := wall;\n" + Import)]
    [TestCase(Import, "n", "tall", Import + "n := tall;\n")]
    [TestCase(Import, "rock", "chalk", Import + "rock := \"chalk\";\n")]
    [TestCase("n := (1 + 2); // sum", "n", "true", "n := true; // sum")]
    public async Task A_field_or_attribute_is_added_changed_or_removed(string text, string name, string value, string expected) =>
        Assert.That(await Edit("change", text, Setting(text, name, value)), Is.EqualTo(expected));

    [TestCase("#width", "7..3")]
    [TestCase("#cellar", "99")]
    [TestCase("#start", "sill")]
    [TestCase("n", "1; m := 2")]
    [TestCase("n", "1; // rest")]
    [TestCase("two words", "1")]
    public async Task A_bad_setting_is_refused(string name, string value) =>
        await MessageOf(await Post("edits/change", Setting(Import, name, value)), HttpStatusCode.UnprocessableEntity);

    [Test]
    public async Task The_header_shows_what_is_inherited_even_while_a_rule_is_broken()
    {
        HeaderForm form = await Post<HeaderForm>("header", SourceOf(Import + "tall := 3; a ::- broken;"));

        Assert.That(form.Fields.Select(field => field.Inherited), Is.EqualTo(["a", "farm", "5", "4", "5", null]));
        Assert.That((form.Attributes[0].Value, form.Attributes[0].Inherited, form.Attributes[0].From),
            Is.EqualTo(("3", "2", "hut.pag")));
        Assert.That(form.Attributes.Select(attribute => attribute.Name), Does.Contain("rock").And.Not.Contain("gap"));
    }

    private static object Setting(string text, string name, string value) =>
        new { text, declaration = (int?)null, path = Array.Empty<int>(), name, value };

    private async Task<string> Edit(string action, string text, object body) =>
        TextEdit.Apply(text, (await Post<EditResult>("edits/" + action, body)).Edits);
}

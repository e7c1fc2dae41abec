using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

internal sealed class FormTests : PageTest
{
    [Test]
    public async Task The_header_and_attributes_are_set_and_a_taken_name_is_used_only_on_purpose()
    {
        Write("parts/walls.pag", "tall := 2;\nwall ::- take(bottom = tall) Set(\"planks-oak-ud\");\n");
        await Load("import \"parts/walls\";\n\nhouse ::- wall;\nslab ::- take(bottom) Set(\"rock-chalk\");\n", 9 * 2 * 7);

        await Press("Header and attributes");
        await Enter(Field(Inspector, "#width"), "4");
        await ExpectBlocks(4 * 2 * 7);
        await Enter(Field(Inspector, "tall"), "3");
        await ExpectBlocks(4 * 3 * 7);
        await Enter(Field(Inspector, "#start"), "slab");
        await ExpectBlocks(4 * 7);
        await Press("Reset tall");
        await Press("New attribute");
        await Field("Name").FillAsync("wood");
        await Enter(Field("Default"), "pine");
        await ExpectText("wood := \"pine\";");

        await Press(Region("Rules"), "slab");
        await Enter(Field(Inspector, "amount 1"), "5");
        await ExpectBlocks(4 * 5 * 7);
        await Press("New rule");
        await Enter(Field("Name"), "wall");
        await Expect(Dialog).ToContainTextAsync("'wall' has a rule in parts/walls.pag");
        await Dialog.GetByText("creature", new() { Exact = true }).ClickAsync();
        await Press("Use this name anyway");
        await ExpectText("wall ::- Creature(");
        await Enter(Field(Inspector, "generation"), "4");
        await ExpectText("generation = 4");

        await Press("Prefab guide");
        await Field("Schematic file").SetInputFilesAsync(Write("../slab.json", Samples.Schematic()));
        await Press("Next");
        await Press("Next");
        await Press("Next");
        await Press(Dialog, "Save");
        await Press("Replace in house.pag");
        await ExpectBlocks(7);

        Assert.That(await SaveText(), Is.EqualTo("""
            #width := 4;
            #height := 8;
            #depth := 7;
            #start := slab;
            import "parts/walls";
            wood := "pine";

            house ::- wall;
            shape slab size(3, 2, 2);
            slab ::- prefab("slab");
            wall ::- Creature("chicken-hen", generation = 4);

            """));
    }

    [Test]
    public async Task A_part_moves_with_its_comment()
    {
        await Load("a ::- divide y {\n  [1] Set(\"rock-chalk\") // floor\n  [2] null\n};\n", 9 * 7);

        await Press(Field(Inspector, "part 1"), "edit part");
        await Choose("move down");

        Assert.That(await SaveText(), Is.EqualTo("a ::- divide y {\n  [2] null\n  [1] Set(\"rock-chalk\") // floor\n};\n"));
    }

    [Test]
    public async Task A_settlement_type_is_made_completed_checked_and_seen_before_it_is_saved()
    {
        const string File = "config/settlements/camp.json";
        ILocator json = Field(Region("Text"), "JSON text"), options = Page.Locator(".cm-tooltip-autocomplete");
        await Load(Samples.Hut, 73);
        await Press("New file");
        await Press("Settlement type");
        await Enter(Field("Name"), "camp");
        await Expect(Field("Grammar")).ToHaveValueAsync(File);

        await json.FillAsync(
            "{ $schema: '../a.json', // Bare keys\nlayout: 'lone', buildings: [{ required: 1, max: 1, grammar: 'hause' }], \n}");
        await Expect(Field("Problems")).ToContainTextAsync("hause");
        await Expect(Field("Problems").GetByText("line 2").First).ToBeInViewportAsync(new() { Ratio = 1 });
        await json.GetByText("layout").HoverAsync();
        await Expect(Page.Locator(".cm-explanation")).ToContainTextAsync("organic, grid, density");
        await Field("Problems").GetByText("hause").ClickAsync();
        await Expect(json).ToBeFocusedAsync();
        await json.GetByText("hause").DblClickAsync();
        await Page.Keyboard.TypeAsync("hous");
        await options.GetByText("gbbg:house").ClickAsync();
        await json.PressAsync("ControlOrMeta+End");
        await json.PressAsync("ArrowLeft");
        await Page.Keyboard.TypeAsync("nam");
        await Expect(Page.Locator(".cm-completionInfo")).ToContainTextAsync("Patterns such as");
        await options.GetByText("names").ClickAsync();
        await Page.Keyboard.InsertTextAsync("\"Draftford\"");
        await Expect(Field("Problems")).ToHaveCountAsync(0);

        await Press("Show in a settlement");
        await Expect(Page.GetByText("Draftford, ").First).ToBeVisibleAsync();
        Assert.That(await SaveText(File), Does.Contain("grammar: \"gbbg:house\" }").And.Contain("\"names\": [\"Draftford\"]"));
    }
}

using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

internal sealed class NameTests : PageTest
{
    private ILocator Options => Page.Locator(".cm-tooltip-autocomplete .cm-completionLabel");

    [Test]
    public async Task Completion_replaces_the_tail_and_knows_what_each_place_takes()
    {
        await Load(Samples.Hut, 73);

        await TypeAtEnd("top ::- stoXX");
        await Page.Keyboard.PressAsync("ArrowLeft");
        await Page.Keyboard.PressAsync("ArrowLeft");
        await Page.Keyboard.TypeAsync("r");
        await Expect(Options).ToHaveTextAsync(["storey"]);
        await Options.First.ClickAsync();
        await Page.Keyboard.TypeAsync(" Roof(");
        await Expect(Options.First).ToHaveTextAsync("\"gabled\"");
        await Options.First.ClickAsync();
        await Page.Keyboard.PressAsync("End");
        await Page.Keyboard.TypeAsync(" prefab(\"");
        await Expect(Options.First).ToContainTextAsync("gbbg:");

        await Expect(Text).ToContainTextAsync("top ::- storey Roof(\"gabled\") prefab(\"\")");
    }

    [Test]
    public async Task The_inspector_renames_a_rule_with_its_uses_and_its_link_leaves_the_keys_in_the_text()
    {
        await Load(Samples.Hut, 73);

        await Press(Region("Rules"), "storey");
        await Expect(Field(Inspector, "symbol")).ToHaveValueAsync("storey");
        await Enter(Field(Inspector, "symbol"), "upper");
        await ExpectText("[1r] upper");
        await Press(Inspector, "Go to wall");

        await Expect(Text).ToBeFocusedAsync();
        Assert.That(await SaveText(), Is.EqualTo(Samples.Hut.Replace("storey", "upper")));
    }

    [Test]
    public async Task In_a_file_with_errors_a_name_is_explained_followed_and_renamed_with_its_uses()
    {
        Write("parts/walls.pag", "// Of oak.\nwall ::- Set(\"planks-oak-ud\");\n");
        await Load("import \"parts/walls\";\n" + Samples.Hut[..Samples.Hut.IndexOf("wall ::-", StringComparison.Ordinal)], 73);
        await TypeAtEnd("broken ::- ( wall");
        await Expect(Field("Problems")).ToBeVisibleAsync();

        await Text.GetByText("split", new() { Exact = true }).HoverAsync();
        await Expect(Page.Locator(".explanation")).ToContainTextAsync("Takes the scope apart");
        await Page.Keyboard.PressAsync("F12");
        await Expect(Text).ToContainTextAsync("Of oak");
        await Expect(Text).ToBeFocusedAsync();

        await Page.Keyboard.PressAsync("Shift+F12");
        await Expect(Dialog.GetByRole(AriaRole.Listitem)).ToHaveCountAsync(3);
        await Dialog.GetByText("[walls] wall").ClickAsync();
        await Expect(Text).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("F2");
        await Enter(Field(Dialog, "Name"), "base");
        await Expect(Dialog).ToContainTextAsync("'base' is taken");
        await Enter(Field(Dialog, "Name"), "side");
        await Expect(Text).ToContainTextAsync("broken ::- ( side");
        await Expect(Text).ToBeFocusedAsync();
        Assert.That(await SaveText(), Does.Contain("[walls] side"));

        await Page.Keyboard.PressAsync("F12");
        await Expect(Text).ToContainTextAsync("side ::- Set");
    }
}

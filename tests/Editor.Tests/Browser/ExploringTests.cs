using System.Globalization;
using Microsoft.Playwright;
using SkiaSharp;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

internal sealed class ExploringTests : PageTest
{
    private ILocator Chain => Region("Chain of rules");

    [Test]
    public async Task The_derivation_is_stepped_and_a_block_is_picked()
    {
        await Load(Samples.Hut, 73);

        await Press("Derivation");
        await Press("First step");
        await Expect(Page.Locator(".label.scope")).ToHaveTextAsync(["hut"]);
        await Press("Next step");
        await Expect(Page.Locator(".label.scope")).ToHaveTextAsync(["base", "storey"]);
        await Field("Derivation step").FillAsync("3");
        await Expect(Page.Locator(".stepper")).ToContainTextAsync("Step 3 of 7 · 4 active");
        await Expect(Page.GetByRole(AriaRole.Treeitem, new() { Selected = true })).ToHaveAccessibleNameAsync("storey");
        await Press("Last step");

        await PickMiddle(Samples.Planks);
        await Expect(Chain.Locator("li b")).ToHaveTextAsync(["hut", "storey", "wall"]);
        await Expect(Page.Locator(".cm-activeLine")).ToHaveTextAsync("wall ::- Set(\"planks-oak-ud\");");

        await Field("Cut-away").FillAsync("0");
        await PickMiddle(Samples.Stone, down: 0.2f);
        await Expect(Chain.Locator("li b")).ToHaveTextAsync(["hut", "base"]);
    }

    [Test]
    public async Task A_picked_block_leads_into_an_import_whose_edits_show_in_the_building()
    {
        Write("parts/walls.pag", "// Shared.\r\nwall ::- Set(\"planks-oak-ud\");");
        await Load("import \"parts/walls\";\n" + Samples.Hut[..Samples.Hut.IndexOf("wall ::-", StringComparison.Ordinal)], 73);

        await PickMiddle(Samples.Planks);
        await Expect(Field("Grammar")).ToHaveValueAsync("parts/walls.pag");
        await Expect(Field(Inspector, "symbol")).ToHaveValueAsync("wall");
        await Enter(Field(Inspector, "guard"), "false");

        await ExpectBlocks(25);
    }

    [Test]
    public async Task Guards_rules_and_breaches_show_in_the_view()
    {
        await Load(Samples.Wings + "house : false ::- null;", 72);
        await Field("Mark breaches").UncheckAsync();
        byte[] plain = await Export("Picture of the view");

        await Page.RunAndWaitForResponseAsync(() => Press(Region("Rules"), "wing"), "**/lit?*");
        await Eventually(async () => !(await Export("Picture of the view")).SequenceEqual(plain));

        await Press("Derivation");
        await Press(Page.GetByRole(AriaRole.Treeitem, new() { Name = "hall" }), "Expand");
        await Page.GetByRole(AriaRole.Tree).GetByText("facade").ClickAsync();
        await Expect(Chain).ToContainTextAsync("occ(noparent) == none is false, occluded by wing");

        await TypeAtEnd("\nhouse : true ::- T(3, 2, 3) S(1, 1, 1) wing;");
        await ExpectBlocks(1);
        await Field("Mark breaches").CheckAsync();
        await Page.GetByRole(AriaRole.Button, new() { Name = "Audit" }).ClickAsync();
        await Expect(Field("Breaches")).ToContainTextAsync("floating blocks");
        await Expect(Page.Locator(".label.breach").Filter(new() { HasText = "floating blocks" })).ToHaveCountAsync(1);
    }

    [Test]
    public async Task A_carving_is_built_and_its_private_attributes_are_not_offered()
    {
        await Load("""
            #width := 3; #height := 2; #depth := 1;
            arch.span := 32; private stone := "rock-chalk";
            gate ::- chisel { take(left = arch.span) Set(stone) skip(x = 4, top = 4) arch(top = pointed) Set("air") };
            """, 4);

        await TypeAtEnd(" ");
        await Expect(Inspector).ToContainTextAsync("chisel");
        await Expect(Field(Region("Builder"), "stone")).ToHaveCountAsync(0);
        await Enter(Field(Region("Builder"), "arch.span"), "16");
        await ExpectBlocks(2);
    }

    [Test]
    public async Task The_builder_sets_shapes_attributes_seeds_and_settlements()
    {
        await Load("layers := 1;\n" + Samples.Hut.Replace("[1] base", "[layers] base", StringComparison.Ordinal), 73);

        await Enter(Field("layers"), "4");
        await ExpectBlocks(100);
        await Field(Region("Builder"), "width").FillAsync("6");
        await ExpectBlocks(120);
        await Press("Add a starting shape");
        await Field(Field("Starting shape 2"), "Symbol").SelectOptionAsync("storey");
        await ExpectBlocks(120 + (18 * 4));

        await Press("Random");
        await TypeAtEnd(" ");
        await Expect(Field("Seed")).Not.ToHaveValueAsync("1");
        await Enter(Field("Seed"), "40");
        await Press("Many seeds");
        await Field("Number of seeds").FillAsync("4");
        await ExpectBlocks(4 * 120);
        await Press("seed 43");
        await Expect(Field("Seed")).ToHaveValueAsync("43");

        await Press("Settlement");
        await Field("Type").SelectOptionAsync("hamlet");
        await Field("Style").SelectOptionAsync("cold");
        await Field("Terrain").SelectOptionAsync("flat");
        await Expect(Page.Locator(".count")).ToContainTextAsync("cold hamlet");
        await Expect(Page.Locator(".chronicle").Last)
            .ToContainTextAsync(new System.Text.RegularExpressions.Regex("welcome|lamps lit"));
        await Field("Condition").SelectOptionAsync("ruined");
        await Expect(Page.Locator(".chronicle").Last).ToContainTextAsync("where the rain may spare it");
    }

    [Test]
    public async Task The_view_draws_the_blocks_and_the_fly_camera_follows_its_keys()
    {
        await Load("#width := 5; #height := 5; #depth := 5; a ::- Set(\"planks-oak-ud\");", 125);
        await Field("Mark breaches").UncheckAsync();

        using var picture = SKBitmap.Decode(await Export("Picture of the view"));
        SKColor middle = picture.GetPixel(picture.Width / 2, picture.Height / 2);
        Assert.That(
            middle.Alpha == 255 && middle.Red > middle.Green && middle.Green > middle.Blue, $"Oak is brown, not {middle}.");
        Assert.That(picture.GetPixel(0, 0).Alpha, Is.Zero);

        // The camera starts south of the building and looks north.
        await Press("Fly camera");
        foreach ((string key, int axis,
            int sign) in new[] { ("Space", 1, 1), ("c", 1, -1), ("s", 2, 1), ("w", 2, -1), ("d", 0, 1), ("a", 0, -1) })
        {
            double before = await Camera(axis);
            await Page.Keyboard.DownAsync(key);
            await Eventually(async () => (await Camera(axis) - before) * sign > 0.3);
            await Page.Keyboard.UpAsync(key);
            await Page.EvaluateAsync("() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
        }
    }

    private static async Task Eventually(Func<Task<bool>> holds)
    {
        for (int attempt = 0; !await holds(); attempt++)
        {
            Assert.That(attempt, Is.LessThan(300), "The page never got there.");
            await Task.Delay(100);
        }
    }

    private async Task<double> Camera(int axis)
    {
        ILocator position = Page.Locator(".keys output");
        await Expect(position).Not.ToBeEmptyAsync();
        return double.Parse((await position.InnerTextAsync()).Split(',')[axis], CultureInfo.InvariantCulture);
    }

    // The mesh follows a change a moment later, so the click is repeated until it meets the new one.
    private async Task PickMiddle(string code, float down = 0)
    {
        LocatorBoundingBoxResult box = await View.BoundingBoxAsync();
        await Eventually(async () =>
        {
            await View.ClickAsync(new() { Position = new() { X = box.Width / 2, Y = box.Height * (0.5f + down) } });
            return await Page.Locator(".picked").Filter(new() { HasText = code }).CountAsync() > 0;
        });
    }
}

using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SkiaSharp;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

internal sealed class ExploringTests : ViewTest
{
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
            .ToContainTextAsync(new Regex("welcome|lamps lit"));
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

        await Field("Ground").SelectOptionAsync("none");
        await Eventually(async () => Drawn(await Export("Picture of the view")) < picture.Pixels.Count(pixel => pixel.Alpha > 0));
        byte[] bare = await Export("Isometric picture");
        Assert.That((Grass(bare), Grass(await Export("Picture of the view"))), Is.EqualTo((0, 0)));
        await Field("Ground").SelectOptionAsync("grass");
        await Eventually(async () => Grass(await Export("Picture of the view")) > 500);
        Assert.That(Grass(await Export("Isometric picture")), Is.GreaterThan(500));
        await ExpectBlocks(125);

        // The camera starts south of the building and looks north.
        await Press("Fly camera");
        await Field("Cut-away").FillAsync("2");
        await Expect(Field("Cut-away")).ToBeFocusedAsync();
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

    [Test]
    public async Task A_building_of_the_sheet_opens_at_its_size_and_leaves_the_others_theirs()
    {
        await Load("#width := 2..12; #height := 2; #depth := 2..12; a ::- Set(\"planks-oak-ud\");", 7 * 2 * 7);
        await Press("Many seeds");
        await Field("Number of seeds").FillAsync("1");
        await Enter(Field("Seed"), "5");
        await Expect(Page.Locator(".label.seed")).ToHaveTextAsync(["seed 5"]);
        string fifth = await Page.Locator(".count").InnerTextAsync();

        await View.ClickAsync();
        await Expect(Page.Locator(".label.seed")).ToHaveCountAsync(0);
        await Expect(Page.Locator(".count")).ToHaveTextAsync(fifth);
        Assert.That(fifth, Is.Not.EqualTo("98 blocks"));

        await Press("Many seeds");
        await Enter(Field("Seed"), "6");
        await Expect(Page.Locator(".label.seed")).ToHaveTextAsync(["seed 6"]);
        await Expect(Page.Locator(".count")).Not.ToHaveTextAsync(fifth);
    }

    [Test]
    public async Task A_voxel_shows_the_rules_inside_its_chisel_and_the_detail_can_be_chosen()
    {
        await Load("""
            #width := 1; #height := 1; #depth := 1; world.detail := "normal";
            pier : world.detail == "none" ::- S(2, 1, 1) Set("rock-chalk") Mark("workplace");
            pier ::- chisel { divide y { [3] plinth [1r] shaft } };
            plinth ::- Set("rock-basalt");
            shaft ::- Set("rock-chalk");
            """, 1);

        await PickMiddle("rock-chalk");
        await Expect(Chain.Locator(".line > b")).ToHaveTextAsync(["pier", "chisel", "shaft"]);
        await Expect(Page.Locator(".cm-activeLine")).ToHaveTextAsync("shaft ::- Set(\"rock-chalk\");");

        await Press("Builder");
        await Field("Detail").SelectOptionAsync("none");
        await ExpectBlocks(2);
        await Press("Contents");
        await Expect(Field("Contents")).ToContainTextAsync("workplace");
    }

    [Test]
    public async Task A_settlement_marks_ones_own_house_opens_it_and_outlasts_a_reload_in_a_small_window()
    {
        await Page.SetViewportSizeAsync(1024, 640);
        await Load(Samples.Hut, 73);
        await ExpectNothingCutOff();
        await Press("Settlement");
        await Field("Type").SelectOptionAsync("grid");
        await Field("Lots each way").FillAsync("1");
        await Field("The open grammar on every lot").CheckAsync();
        await Enter(Field("Seed"), "7");
        await Expect(Page.Locator(".label.own")).ToHaveTextAsync(["house"]);
        await Expect(Region("View")).ToHaveAttributeAsync("aria-busy", "false");
        await ExpectNothingCutOff();

        await Field("Cut-away").PressAsync("Home");
        await Expect(Page.Locator(".cut small")).Not.ToHaveTextAsync("all");
        await Field("Terrain").SelectOptionAsync("flat");
        await Expect(Page.Locator(".cut small")).ToHaveTextAsync("all");
        await Expect(Page.Locator(".label.own")).ToBeVisibleAsync();
        string settlement = await Page.Locator(".count").InnerTextAsync();

        await Page.ReloadAsync();
        await Expect(Page.Locator(".count")).ToHaveTextAsync(settlement);
        await Press("Contents");
        await Expect(Field("Contents").Locator(".own")).ToContainTextAsync("yours");
        await Press("Open house alone");
        await ExpectBlocks(73);
        await Expect(Field("Seed")).Not.ToHaveValueAsync(new Regex("^[17]$"));
        await ExpectNothingCutOff();
        await Press("Back to the settlement");
        await Expect(Page.Locator(".count")).ToHaveTextAsync(settlement);
        await Press("Building");
        await Press("Leave the plot");
        await Expect(Field("Seed")).ToHaveValueAsync("1");
    }

    private static int Drawn(byte[] png) => Count(png, pixel => pixel.Alpha > 0);

    private static int Grass(byte[] png) =>
        Count(png, pixel => pixel.Alpha == 255 && pixel.Green > pixel.Red + 15 && pixel.Green > pixel.Blue + 15);

    private static int Count(byte[] png, Func<SKColor, bool> fits)
    {
        using var picture = SKBitmap.Decode(png);
        return picture.Pixels.Count(fits);
    }

    private async Task ExpectNothingCutOff() => Assert.That(
        await Page.EvaluateAsync<string[]>("""
            () => [...document.querySelectorAll("html, .view > header, .dock > header, .builder")]
              .filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className || part.tagName)
            """),
        Is.Empty);
}

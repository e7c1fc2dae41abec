using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

internal sealed class WalkingTests : ViewTest
{
    private const double Eyes = 1.7, Nose = 0.3;

    // From the south: a door, a slab, stairs, a block to jump on, a carved pane, and behind that a ladder on a wall.
    private const string Course = """
        #width := 1; #height := 9; #depth := 9; pane := true;
        course ::- divide z {
          [1] divide y { [2] Set("door-solid-oak") }
          [1] divide y { [1] Set("plankslab-oak-down-free") }
          [1] rise(1)
          [1] rise(1) divide y { [1] null [1] Set("plankstairs-oak-up-north-free") }
          [1] rise(2)
          [1] rise(3)
          [1] rise(3) divide y { [3] null [3] screen }
          [1] rise(3) divide y { [3] null [3] Set("ladder-wood-oak-north") }
          [1] rise(9)
        };
        rise(n) ::- divide y { [n] Set("cobblestone-granite") };
        screen : pane ::- chisel { divide z { [8] null [1] Set("rock-chalk") } };
        screen ::- null;
        """;

    [Test]
    public async Task A_walker_passes_a_door_climbs_jumps_is_stopped_by_a_carving_and_comes_down_again()
    {
        await Page.SetViewportSizeAsync(1024, 640);
        Write("house.pag", Course);
        await Load();
        await Press("Walk");
        await Reach(0, 13.5);

        await Page.Keyboard.DownAsync("w");
        await Reach(2, 4 + Nose);
        await Page.Keyboard.DownAsync("Space");
        await Eventually(async () => await Camera(2) < 3.5);
        await Page.Keyboard.UpAsync("Space");
        await Reach(3, 2.5 + Nose);
        await Page.Keyboard.UpAsync("w");

        // The walk goes on where it was while the blocks change.
        await Page.RunAndWaitForResponseAsync(() => Field("pane").SelectOptionAsync("false"), "**/solids");
        await Reach(3, 2.5 + Nose);
        await Eventually(async () =>
        {
            await Page.Keyboard.DownAsync("w");
            return await Camera(1) >= 6 + Eyes - 0.1;
        });
        await Page.Keyboard.UpAsync("w");
        await Page.Keyboard.DownAsync("c");
        await Reach(3, 1 + Nose);
        await Page.Keyboard.UpAsync("c");

        await Page.Keyboard.DownAsync("d");
        await Reach(0, 1 + Nose);
        await Page.Keyboard.UpAsync("d");
        await Page.Keyboard.PressAsync("r");
        await Reach(0, 13.5);

        await View.ClickAsync();
        await Page.WaitForFunctionAsync("document.pointerLockElement !== null");
        await Page.Keyboard.PressAsync("Escape");
        await Page.WaitForFunctionAsync("document.pointerLockElement === null");
        await Press("Orbit camera");
        await Expect(Page.Locator(".keys")).ToHaveCountAsync(0);
    }

    private Task Reach(int floor, double z) => Expect(Page.Locator(".keys output"))
        .ToContainTextAsync(FormattableString.Invariant($", {floor + Eyes:0.0}, {z:0.0}"));
}

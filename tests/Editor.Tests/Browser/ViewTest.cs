using System.Globalization;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

/// <summary>Drives the 3D view, whose frames come when they will.</summary>
internal abstract class ViewTest : PageTest
{
    protected ILocator Chain => Region("Chain of rules");

    protected static async Task Eventually(Func<Task<bool>> holds)
    {
        for (int attempt = 0; !await holds(); attempt++)
        {
            Assert.That(attempt, Is.LessThan(300), "The page never got there.");
            await Task.Delay(100);
        }
    }

    protected async Task<double> Camera(int axis)
    {
        ILocator position = Page.Locator(".keys output");
        await Expect(position).Not.ToBeEmptyAsync();
        return double.Parse((await position.InnerTextAsync()).Split(',')[axis], CultureInfo.InvariantCulture);
    }

    // The mesh follows a change a moment later, so the click is repeated until it meets the new one.
    protected async Task PickMiddle(string code, float down = 0)
    {
        LocatorBoundingBoxResult box = await View.BoundingBoxAsync();
        await Eventually(async () =>
        {
            await View.ClickAsync(new() { Position = new() { X = box.Width / 2, Y = box.Height * (0.5f + down) } });
            return await Page.Locator(".picked").Filter(new() { HasText = code }).CountAsync() > 0;
        });
    }
}

using System.Collections.Concurrent;
using Microsoft.Playwright;
using NUnit.Framework.Interfaces;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

/// <summary>
/// Drives the page as a user does. Every test also checks that no script failed and nothing was asked of another host.
/// </summary>
[Category("Browser")]
internal abstract class PageTest : ServedFolder
{
    // Generous, because a busy machine draws in software. Nothing waits for a fixed time.
    private const float Patience = 90_000;

    private readonly ConcurrentQueue<string> faults = [];
    private IBrowserContext context;

    protected IPage Page { get; private set; }

    protected ILocator Text => Page.GetByLabel("Grammar text", new() { Exact = true }).And(Page.Locator(".cm-content"));

    protected ILocator Inspector => Region("Inspector");

    protected ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    protected ILocator View => Region("View").Locator("canvas");

    [SetUp]
    public async Task OpenPage()
    {
        faults.Clear();
        context = await (await Chromium.Get()).NewContextAsync(new() { ViewportSize = new() { Width = 1280, Height = 720 } });
        context.SetDefaultTimeout(Patience);
        SetDefaultExpectTimeout(Patience);
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => faults.Enqueue(error);

        // A refusal by the server is logged too, and is no fault.
        Page.Console += (_, line) =>
            Note(line.Type == "error" && !line.Text.StartsWith("Failed to load", StringComparison.Ordinal), line.Text);
        Page.Request += (_, request) => Note(!request.Url.Contains("//127.0.0.1:", StringComparison.Ordinal), request.Url);
    }

    [TearDown]
    public async Task ClosePage()
    {
        if (context is null)
        {
            return;
        }

        if (TestContext.CurrentContext.Result.Outcome.Status == TestStatus.Failed)
        {
            string file = Path.Combine(
                TestContext.CurrentContext.WorkDirectory, TestContext.CurrentContext.Test.MethodName + ".png");
            await Page.ScreenshotAsync(new() { Path = file });
            TestContext.AddTestAttachment(file);
        }

        await context.DisposeAsync();
        context = null;
        Assert.That(faults, Is.Empty);
    }

    protected static ILocator Field(ILocator within, string label) => within.GetByLabel(label, new() { Exact = true });

    protected static Task Press(ILocator within, string button) =>
        within.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    protected static async Task Enter(ILocator field, string value)
    {
        await field.FillAsync(value);
        await field.PressAsync("Enter");
    }

    protected ILocator Region(string name) => Page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected Task Press(string button) => Press(Page.Locator("body"), button);

    protected Task Choose(string item) => Page.GetByRole(AriaRole.Menuitem, new() { Name = item, Exact = true }).ClickAsync();

    protected Task Load() => Page.GotoAsync(Address.ToString());

    protected async Task Load(string grammar, int blocks)
    {
        Write("house.pag", grammar);
        await Load();
        await ExpectBlocks(blocks);
    }

    protected Task ExpectBlocks(int count) =>
        Expect(Page.Locator(".count")).ToHaveTextAsync(FormattableString.Invariant($"{count:N0} blocks"));

    /// <summary>Waits until the text holds something and the inspector has caught up with it.</summary>
    protected async Task ExpectText(string part)
    {
        await Expect(Text).ToContainTextAsync(part);
        await Expect(Inspector).ToHaveAttributeAsync("aria-busy", "false");
    }

    protected async Task TypeAtEnd(string text)
    {
        await Text.PressAsync("ControlOrMeta+End");
        await Page.Keyboard.InsertTextAsync(text);
    }

    protected async Task<string> SaveText(string path = "house.pag")
    {
        await Page.RunAndWaitForResponseAsync(() => Page.Keyboard.PressAsync("ControlOrMeta+s"), "**/api/file");
        return File.ReadAllText(PathOf(path));
    }

    protected async Task<byte[]> Export(string item)
    {
        await Press("Export");
        return File.ReadAllBytes(await (await Page.RunAndWaitForDownloadAsync(() => Choose(item))).PathAsync());
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}

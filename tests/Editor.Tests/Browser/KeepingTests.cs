using System.IO.Compression;
using GBBG.Cli.Packs;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

/// <summary>No work is lost, and none goes where it was not meant to.</summary>
internal sealed class KeepingTests : PageTest
{
    [Test]
    public async Task A_shipped_part_is_read_only_until_one_click_puts_it_in_the_view_the_folder_and_the_zip()
    {
        const string Own = "assets/gbbg/worldgen/grammars/parts/forms.pag", Rule = "form.cone(b) : true ::- Set(b);";
        File.WriteAllText(Starter.Create(PathOf(""))[0], """
            house ::- S(4, 4, 4) form.cone("rock-chalk");
            import "gbbg:parts/forms";
            """);
        await Load();
        await Expect(Page.Locator(".count")).ToContainTextAsync("blocks");
        await Expect(Page.Locator(".count")).Not.ToHaveTextAsync("64 blocks");

        await Press("Go to form.cone");
        await Expect(Region("Text")).ToContainTextAsync("read only");
        await TypeAtEnd("// lost");
        await Expect(Page.GetByRole(AriaRole.Status).Last).ToContainTextAsync("read only");
        await Expect(Inspector.Locator("input").First).ToBeDisabledAsync();
        await Press("Make it mine");
        await Expect(Field("Grammar")).ToHaveValueAsync(Own);
        await TypeAtEnd(Rule);
        Assert.That(await SaveText(Own), Is.EqualTo(File.ReadAllText(Repo.PathOf("grammars/parts/forms.pag")) + Rule));

        await ExpectBlocks(64);
        using var zip = new ZipArchive(new MemoryStream(await Export("Content mod of the folder")));
        using var packed = new StreamReader(zip.GetEntry(Own).Open());
        Assert.That(await packed.ReadToEndAsync(), Does.EndWith(Rule));

        await ServeLibraryAlone();
        await Load();
        await Press("Try edits here");
        await TypeAtEnd("// tried");
        await Reload();
        Assert.That(await Downloaded("Download a copy"), Does.EndWith("// tried"));
    }

    [Test]
    public async Task A_page_of_another_folder_writes_nothing_and_keeps_its_text()
    {
        await Load(Samples.Hut, 73);
        await TypeAtEnd("// mine");
        string other = Write("../other/house.pag", Samples.Hut);

        await ServeInstead("../other");
        await Expect(Page.Locator(".outage")).ToContainTextAsync("another folder");
        await SaveText();

        Assert.That(File.ReadAllText(other), Is.EqualTo(Samples.Hut));
        Assert.That(await Downloaded("Download house.pag"), Is.EqualTo(Samples.Hut + "// mine"));
        await ServeInstead("");
        await Expect(Page.Locator(".outage")).ToHaveCountAsync(0);
        Assert.That(await SaveText(), Is.EqualTo(Samples.Hut + "// mine"));
    }

    [Test]
    public async Task Unsaved_text_and_a_deleted_file_outlive_the_page()
    {
        await Load(Samples.Hut, 73);
        await TypeAtEnd("// mine");
        Assert.That(await Reload(), Is.True);
        await ExpectText("// mine");
        await SaveText();
        await Expect(Page).ToHaveTitleAsync("house.pag – GBBG editor");

        File.Delete(PathOf("house.pag"));
        await Reload();
        await Expect(Region("Text")).ToContainTextAsync("was deleted");
        await Text.ClickAsync();
        Assert.That(await Reload(), Is.True);
        await Press("Save mine");
        await Expect(Page).ToHaveTitleAsync("house.pag – GBBG editor");
        Assert.That(File.ReadAllText(PathOf("house.pag")), Is.EqualTo(Samples.Hut + "// mine"));
        Assert.That(await Page.EvaluateAsync<string>("JSON.stringify(localStorage)"), Does.Not.Contain("// mine"));

        await Press("New file");
        await Enter(Field("Name"), "aux");
        await Expect(Dialog).ToContainTextAsync("Windows keeps the name 'aux'");
    }

    /// <summary>Whether the page asked first.</summary>
    private async Task<bool> Reload()
    {
        bool asked = false;
        Page.Dialog += Accept;
        await Page.ReloadAsync();
        Page.Dialog -= Accept;
        return asked;

        void Accept(object sender, IDialog prompt)
        {
            asked = true;
            _ = prompt.AcceptAsync();
        }
    }

    private async Task<string> Downloaded(string button) =>
        File.ReadAllText(await (await Page.RunAndWaitForDownloadAsync(() => Press(button))).PathAsync());
}

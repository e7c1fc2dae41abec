using System.IO.Compression;
using SkiaSharp;
using static Microsoft.Playwright.Assertions;

namespace GBBG.Editor.Tests.Browser;

internal sealed class ExportTests : PageTest
{
    [Test]
    public async Task A_schematic_becomes_a_prefab_and_the_result_is_exported()
    {
        await Load("#width := 4; #height := 4; #depth := 4;\nyard ::- null;\n", 0);

        await Press("Prefab guide");
        await Field("Schematic file").SetInputFilesAsync(Write("../Stone Step.json", Samples.Schematic()));
        await Expect(Dialog).ToContainTextAsync("3 × 2 × 2 blocks");
        await Press("Next");
        await Press("west");
        await Expect(Field("pivot z")).ToHaveValueAsync("0");
        await Press("Next");
        await Expect(Field(Dialog, "depth")).ToHaveValueAsync("3");
        await Field(Dialog, "depth").FillAsync("2");
        await Field("Leave out the blocks beyond it").CheckAsync();
        await Press("Next");
        await Expect(Field("Name")).ToHaveValueAsync("stone-step");
        await Press(Dialog, "Save");
        await Press("Add to house.pag");
        await ExpectText("post stone_step -> prefab(\"stone-step\");");
        await Press("Post-process");
        await Expect(Region("Rules").Locator("li")).ToHaveTextAsync(["stone_step"]);
        await Press("Production");
        await Press(Region("Rules"), "yard");
        await Enter(Inspector.GetByPlaceholder("nothing"), "stone_step");
        await ExpectBlocks(5);

        using var picture = SKBitmap.Decode(await Export("Isometric picture"));
        Assert.That(picture.Pixels.Distinct().Count(), Is.GreaterThan(50));
        Assert.That(SharpGLTF.Schema2.ModelRoot.ParseGLB(await Export("glTF model")).LogicalMeshes, Is.Not.Empty);
        File.WriteAllBytes(PathOf("../exported.json"), await Export("WorldEdit schematic"));
        Assert.That(Gbbg.Succeed("build", PathOf("../exported.json"), "--format", "blocks").Lines, Has.Length.EqualTo(5));

        await SaveText();
        await Expect(Page).ToHaveTitleAsync("house.pag – GBBG editor");
        using var zip = new ZipArchive(new MemoryStream(await Export("Content mod of the folder")));
        Assert.That(
            zip.Entries.Select(entry => entry.FullName),
            Is.EquivalentTo(
                ["modinfo.json", "assets/gbbg/worldgen/grammars/house.pag", "assets/gbbg/worldgen/prefabs/stone-step.json"]));

        await Field(Region("Builder"), "Post-process").UncheckAsync();
        await ExpectBlocks(4 * 4 * 4);
    }

    [Test]
    public async Task A_shipped_grammar_is_copied_and_still_builds()
    {
        await Load();

        await Field("Grammar").SelectOptionAsync("gbbg:cottage.pag");
        await Press("Copy to my folder");
        await Press(Dialog, "Save");

        await Expect(Field("Grammar")).ToHaveValueAsync("my-cottage.pag");
        Assert.That(File.ReadAllText(PathOf("my-cottage.pag")),
            Is.EqualTo(File.ReadAllText(Repo.PathOf("grammars/cottage.pag"))));
        await Expect(Region("View")).ToHaveAttributeAsync("aria-busy", "false");
        await Expect(Page.Locator(".count")).ToContainTextAsync("blocks");
    }
}

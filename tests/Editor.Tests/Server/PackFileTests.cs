using System.Net;
using System.Text;
using GBBG.Cli.Editing;
using GBBG.Cli.Editing.Files;
using GBBG.Cli.Editing.Hosting;
using GBBG.Cli.Packs;

namespace GBBG.Editor.Tests.Server;

internal sealed class PackFileTests : ServedFolder
{
    [TestCase("a:b.pag")]
    [TestCase("what?.pag")]
    [TestCase("CON.pag")]
    [TestCase("nul.old.pag")]
    [TestCase("com1/a.pag")]
    [TestCase("sheds./a.pag")]
    [TestCase("sheds /a.pag")]
    [TestCase("config/styles/a|b.json")]
    [Platform(Exclude = "Win", Reason = "No file can have such a name there.")]
    public async Task A_name_that_Windows_forbids_is_not_made_and_fails_a_pack(string path)
    {
        Assert.That(await MessageOf(await Save(path, ""), HttpStatusCode.UnprocessableEntity), Does.StartWith("Windows"));
        Assert.That(Directory.GetFileSystemEntries(PathOf("")), Is.Empty);

        Write(path, Nearby.IsJson(path) ? "{ \"extends\": \"temperate\" }" : Samples.Hut);
        var inspection = new Inspection(ContentFolder.Shipped());
        inspection.Add(PathOf(""));
        Assert.That(inspection.Problems.Select(problem => problem.Code), Does.Contain("PAG0005"));
        Assert.That(await MessageOf(await Get("pack"), HttpStatusCode.UnprocessableEntity), Does.Contain("Windows"));
    }

    [TestCase("console.pag")]
    [TestCase("com10/a b.c.pag")]
    public async Task A_name_that_only_looks_forbidden_is_made(string path)
    {
        await ContentOf(await Save(path, Samples.Hut));

        Assert.That(File.ReadAllText(PathOf(path)), Is.EqualTo(Samples.Hut));
    }

    [Test]
    public async Task A_request_for_another_folder_is_refused()
    {
        Http.DefaultRequestHeaders.Add(FolderGuard.Header, (await Get<Session>("session")).FolderId);
        await ContentOf(await Save("hut.pag", Samples.Hut));
        Directory.CreateDirectory(PathOf("../other"));

        await ServeInstead("../other");

        const string Prefab = "prefabs/save?name=a&front=south&pivot=0&pivot=0&pivot=1&volume=3&volume=2&volume=2";
        await MessageOf(await Save("hut.pag", Samples.Hut), HttpStatusCode.PreconditionFailed);
        await MessageOf(await Post(Prefab, Encoding.UTF8.GetBytes(Samples.Schematic())), HttpStatusCode.PreconditionFailed);
        await MessageOf(await Get("pack"), HttpStatusCode.PreconditionFailed);
        Assert.That(Directory.GetFileSystemEntries(PathOf("../other")), Is.Empty);
    }

    [Test]
    public async Task A_file_at_its_own_path_replaces_a_shipped_one([Values] bool inMod)
    {
        if (inMod)
        {
            Starter.Create(PathOf(""));
        }

        Listing listing = await Get<Listing>("files");
        FileEntry part = listing.Files.Single(file => file.Uri == "gbbg:parts/forms");
        FileEntry style = listing.Configs.Single(file => file.Uri == "gbbg:cold");
        await ContentOf(await Save(part.OwnPath, "mine ::- null;"));
        await ContentOf(await Save(style.OwnPath, (await Read<FileContent>(await Open(style.Path))).Text));

        listing = await Get<Listing>("files");
        Assert.That(listing.Configs.Where(file => file.Uri == style.Uri).Select(file => file.Path),
            Is.EqualTo([style.OwnPath, style.Path]));
        Analysis analysis = await Post<Analysis>("analysis", SourceOf("import \"gbbg:parts/forms\"; a ::- mine;"));
        Assert.That(analysis.Symbols.Single(symbol => symbol.Name == "mine").Place.Path, Is.EqualTo(part.OwnPath));
        Assert.That(analysis.Symbols.Single(symbol => symbol.Name == "form.cone").Place.Path, Is.EqualTo(part.Path));
    }

    [Test]
    public async Task A_new_JSON_file_of_each_kind_is_sound_and_a_draft_is_checked_as_the_command_would([Values] bool inMod)
    {
        if (inMod)
        {
            Starter.Create(PathOf(""));
        }

        ConfigKind[] kinds = [.. (await Get<Session>("session")).ConfigKinds];
        foreach (ConfigKind kind in kinds)
        {
            await ContentOf(await Save(kind.Folder + "new.json", kind.Template));
        }

        foreach (ConfigKind kind in kinds)
        {
            string path = kind.Folder + "new.json";
            Assert.That(await Post<Problem[]>("config/problems", SourceOf(kind.Template, path)), Is.Empty);
            Assert.That(await ContentOf(await Get($"config/schema?kind={kind.Name}")),
                Is.EqualTo(File.ReadAllBytes(Repo.PathOf($"schemas/{kind.Name}.schema.json"))));
        }

        const string Faulty = "{\n  buildings: [{ grammar: 'cotage', weight: 1 }] }";
        string type = kinds[0].Folder + "new.json";
        Problem[] found = await Post<Problem[]>("config/problems", SourceOf(Faulty, type));
        var inspection = new Inspection(ContentFolder.Shipped());
        inspection.Add(Write(type, Faulty));
        Assert.That(found.Select(problem => (problem.Place.Path, problem.Place.Line, problem.Message)),
            Is.Not.Empty.And.EqualTo(inspection.Problems.Select(problem => (type, 2, problem.Message))));
    }
}

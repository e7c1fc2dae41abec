using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using GBBG.Cli.Editing;
using GBBG.Cli.Editing.Files;
using GBBG.Cli.Editing.Hosting;

namespace GBBG.Editor.Tests;

/// <summary>Gives each test a real server on a folder of its own, with a neighbour that it must never reach.</summary>
internal abstract class ServedFolder
{
    private TempFolder temp;
    private EditorServer server;
    private StringWriter log;

    protected HttpClient Http { get; private set; }

    protected Uri Address => server.Address;

    [SetUp]
    public async Task StartServer()
    {
        (temp, log) = (new TempFolder(), new StringWriter());
        await Serve(new ConfinedFolder(Directory.CreateDirectory(PathOf("")).FullName));
    }

    [TearDown]
    public async Task StopServer()
    {
        Http.Dispose();
        await server.DisposeAsync();
        temp.Dispose();
        string failures = log.ToString();
        await log.DisposeAsync();
        Assert.That(failures, Is.Empty, "The server met an exception that it has no answer for.");
    }

    protected static Source SourceOf(string text, string path = "house.pag") => new(path, text, new Dictionary<string, string>());

    protected static async Task<string> MessageOf(HttpResponseMessage response, HttpStatusCode expected)
    {
        Assert.That(response.StatusCode, Is.EqualTo(expected));
        return (await response.Content.ReadFromJsonAsync<Refusal>(WireFormat.Options)).Message;
    }

    protected static async Task<byte[]> ContentOf(HttpResponseMessage response)
    {
        byte[] content = await response.Content.ReadAsByteArrayAsync();
        Assert.That(response.StatusCode, Is.EqualTo(HttpStatusCode.OK), () => System.Text.Encoding.UTF8.GetString(content));
        return content;
    }

    protected static async Task<T> Read<T>(HttpResponseMessage response) =>
        JsonSerializer.Deserialize<T>(await ContentOf(response), WireFormat.Options);

    /// <summary>Starts again with no folder, as a bare <c>gbbg edit</c> does.</summary>
    protected async Task ServeLibraryAlone()
    {
        Http.Dispose();
        await server.DisposeAsync();
        await Serve(null);
    }

    /// <summary>Starts again at the same address, where an open page finds it.</summary>
    protected async Task ServeInstead(string relative)
    {
        int port = Address.Port;
        await server.DisposeAsync();
        server = await EditorServer.TryStart(new Workspace(new ConfinedFolder(PathOf(relative))), Bundle.Embedded, port, log);
    }

    protected string PathOf(string relative) => Path.GetFullPath(temp.PathOf("village/" + relative));

    protected string Write(string relative, string text) => Path.GetFullPath(temp.Write("village/" + relative, text));

    protected Task<HttpResponseMessage> Get(string path) => Http.GetAsync(new Uri(path, UriKind.Relative));

    protected async Task<T> Get<T>(string path) => await Read<T>(await Get(path));

    protected Task<HttpResponseMessage> Post(string path, object body) => body is byte[] bytes
        ? Http.PostAsync(new Uri(path, UriKind.Relative), new ByteArrayContent(bytes))
        : Http.PostAsJsonAsync(path, body, WireFormat.Options);

    protected async Task<T> Post<T>(string path, object body) => await Read<T>(await Post(path, body));

    protected Task<HttpResponseMessage> Open(string path) => Get("file?path=" + Uri.EscapeDataString(path));

    protected Task<HttpResponseMessage> Save(string path, string text, string version = null) =>
        Post("file", new { path, text, version });

    private async Task Serve(ConfinedFolder folder)
    {
        server = await EditorServer.TryStart(new Workspace(folder), Bundle.Embedded, 0, log);
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) })
        {
            BaseAddress = new Uri(Address, "api/"),
        };
        Http.DefaultRequestHeaders.Add(OriginGuard.PageHeader, "test");
    }
}

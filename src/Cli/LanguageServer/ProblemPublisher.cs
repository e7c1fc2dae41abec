using System.Threading.Channels;
using GBBG.Cli.Language;
using GBBG.Cli.Packs;
using GBBG.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Diagnostic = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;
using Problem = GBBG.Core.Text.Diagnostic;

namespace GBBG.Cli.LanguageServer;

/// <summary>
/// Keeps the editor's list of problems true: an open grammar's as it is typed, and the rest of its pack's as they are on disk.
/// </summary>
internal sealed class ProblemPublisher(OpenFiles files)
{
    // Key presses that come faster than the work is done ask for it only once.
    private readonly Channel<bool> wishes =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private Dictionary<string, List<Diagnostic>> published = [];
    private List<Problem> onDisk = [];
    private List<string> checkedPacks = [];
    private int diskHasChanged = 1;

    /// <summary>The editor's folders. One that is a pack is checked before any file of it is open.</summary>
    public IReadOnlyList<string> Folders { get; set; } = [];

    public void TextChanged() => wishes.Writer.TryWrite(true);

    public void DiskChanged()
    {
        files.Rescan();
        Volatile.Write(ref diskHasChanged, 1);
        TextChanged();
    }

    public async Task Run(Action<PublishDiagnosticsParams> publish, TextWriter log, CancellationToken cancellation)
    {
        await foreach (bool _ in wishes.Reader.ReadAllAsync(cancellation))
        {
            try
            {
                Dictionary<string, List<Diagnostic>> now = Find();
                foreach (string name in now.Keys.Union(published.Keys))
                {
                    publish(
                        new PublishDiagnosticsParams { Uri = Wire.UriOf(name), Diagnostics = now.GetValueOrDefault(name, []) });
                }

                published = now;
            }
            catch (Exception error)
            {
                // A folder may vanish while it is read, and the next key press must still be answered.
                await log.WriteLineAsync($"gbbg: finding the problems failed: {error}");
            }
        }
    }

    private static Diagnostic OnWire(Problem problem, Core.Text.Location at, string prefix = "") => new()
    {
        Range = at.Source.RangeOf(at.Span),
        Severity = problem.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        Code = problem.Code,
        Source = "gbbg",
        Message = prefix + problem.Message + (problem.Detail is null ? "" : "\n" + problem.Detail),
    };

    // A fault in another file is shown at the first import, or the grammar would fail without a word.
    private static List<Diagnostic> ProblemsOf(Document document)
    {
        TextSpan imports = document.Names.MentionsIn(document.Module)
            .FirstOrDefault(mention => mention.Meaning.Kind == NameKind.File)?.Span ?? default;
        return
        [
            .. document.Problems().Select(problem => problem.Location.Source == document.Source
                ? OnWire(problem, problem.Location)
                : OnWire(problem, document.Source.At(imports), FormattableString.Invariant(
                    $"{Path.GetFileName(problem.Location.Source.Name)}, line {problem.Location.Line}: "))),
        ];
    }

    private Dictionary<string, List<Diagnostic>> Find()
    {
        List<string> open = files.Names;
        List<string> packs =
        [
            .. Folders.Where(folder => ContentFolder.Open(folder).IsMod && File.Exists(Path.Combine(folder, ModInfo.FileName)))
                .Union(open.Where(File.Exists).Select(name => ContentFolder.ModAround(name)?.Path).OfType<string>()),
        ];
        if (Interlocked.Exchange(ref diskHasChanged, 0) == 1 || !packs.SequenceEqual(checkedPacks))
        {
            (onDisk, checkedPacks) = ([.. packs.SelectMany(files.Check)], packs);
        }

        Dictionary<string, List<Diagnostic>> found = onDisk.Where(problem => File.Exists(problem.Location.Source.Name))
            .GroupBy(problem => Path.GetFullPath(problem.Location.Source.Name), problem => OnWire(problem, problem.Location))
            .ToDictionary(file => file.Key, file => file.ToList());
        open.ForEach(name => found[name] = ProblemsOf(files.Open(name)));
        return found;
    }
}

using GBBG.Cli.Commands;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;
using OmniSharp.Extensions.LanguageServer.Server;
using Lsp = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace GBBG.Cli.LanguageServer;

/// <summary>Says what the server can do, and hands each message to the part that deals with it.</summary>
internal sealed class Server(OpenFiles files, TextWriter log)
{
    // Editors do not agree on a language's name, and a text that is not saved yet has no extension.
    private static readonly TextDocumentSelector Grammars =
        new(TextDocumentFilter.ForLanguage("pag"), TextDocumentFilter.ForPattern("**/*.{pag,PAG}"));

    private readonly Answers answers = new(files);
    private readonly ProblemPublisher problems = new(files);

    /// <summary>Serves until the editor says to exit or closes the input, and gives the exit status.</summary>
    public async Task<int> Run(Stream input, Stream output, CancellationToken cancellation)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var messages = new System.IO.Pipelines.Pipe();

        // The library does not notice the end of its input, and would outlive an editor that has crashed.
        _ = Task.Run(
            async () =>
            {
                await input.CopyToAsync(messages.Writer.AsStream(), ended.Token);
                await ended.CancelAsync();
            },
            ended.Token);
        try
        {
            using Lsp server = await Lsp.From(
                options => Describe(options.WithInput(messages.Reader).WithOutput(output)), ended.Token).WaitAsync(ended.Token);
            IEnumerable<DocumentUri?> folders = server.ClientSettings.WorkspaceFolders?.Select(folder => folder.Uri)
                ?? [server.ClientSettings.RootUri];
            problems.Folders = [.. folders.OfType<DocumentUri>().Select(Wire.NameOf)];
            problems.TextChanged();
            await Task.WhenAny(server.WaitForExit, problems.Run(server.TextDocument.PublishDiagnostics, log, ended.Token));
        }
        catch (OperationCanceledException)
        {
            // The editor left before it had begun.
        }

        return ExitStatus.Done;
    }

    private void Describe(LanguageServerOptions options)
    {
        // A question about an older text still gets its answer, where the library would cancel it at the next key press.
        options.WithServerInfo(new ServerInfo { Name = "gbbg" }).WithContentModifiedSupport(false);
        options.OnTextDocumentSync(
            TextDocumentSyncKind.Full, uri => new TextDocumentAttributes(uri, "pag"),
            opened => Changed(opened.TextDocument.Uri, opened.TextDocument.Text, mayBeNew: true),
            closed => Changed(closed.TextDocument.Uri, null),
            changed => Changed(changed.TextDocument.Uri, changed.ContentChanges.Last().Text),
            _ => problems.DiskChanged(),
            (_, _) => new TextDocumentSyncRegistrationOptions
            {
                DocumentSelector = Grammars,
                Change = TextDocumentSyncKind.Full,
                Save = new SaveOptions(),
            });
        options.OnDidChangeWatchedFiles(_ => problems.DiskChanged(), (_, _) => new DidChangeWatchedFilesRegistrationOptions
        {
            Watchers = new(new OmniSharp.Extensions.LanguageServer.Protocol.Models.FileSystemWatcher
            {
                GlobPattern = new GlobPattern("**/*.{pag,json}"),
                Kind = WatchKind.Create | WatchKind.Change | WatchKind.Delete,
            }),
        });
        bool takesSnippets = false;
        options.OnCompletion(request => Task.FromResult(answers.Complete(request, takesSnippets)), (client, _) =>
        {
            takesSnippets = client?.CompletionItem?.SnippetSupport == true;
            return new CompletionRegistrationOptions
            {
                DocumentSelector = Grammars,
                TriggerCharacters = new("\"", "(", "[", "#", ".", "-", ":", "/"),
            };
        });
        options.OnHover(request => Task.FromResult(answers.Hover(request)), (_, _) => new() { DocumentSelector = Grammars });
        options.OnDefinition(
            request => Task.FromResult(answers.Definition(request))!, (_, _) => new() { DocumentSelector = Grammars });
        options.OnReferences(
            request => Task.FromResult(answers.References(request))!, (_, _) => new() { DocumentSelector = Grammars });
        options.OnDocumentSymbol(
            request => Task.FromResult(answers.Outline(request))!, (_, _) => new() { DocumentSelector = Grammars });
        options.OnRename(request => Task.FromResult(answers.Rename(request))!, (_, _) => Renames());
        options.OnPrepareRename(request => Task.FromResult(answers.PrepareRename(request))!, (_, _) => Renames());

        static RenameRegistrationOptions Renames() => new() { DocumentSelector = Grammars, PrepareProvider = true };
    }

    private void Changed(DocumentUri uri, string? text, bool mayBeNew = false)
    {
        if (mayBeNew)
        {
            files.Rescan();
        }

        files.Set(Wire.NameOf(uri), text);
        problems.TextChanged();
    }
}

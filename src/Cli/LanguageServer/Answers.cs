using System.Globalization;
using GBBG.Cli.Language;
using GBBG.Core.Text;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Hover = OmniSharp.Extensions.LanguageServer.Protocol.Models.Hover;

namespace GBBG.Cli.LanguageServer;

/// <summary>Answers the protocol's requests from the analysis that the browser editor uses too.</summary>
internal sealed class Answers(OpenFiles files)
{
    private const int RequestFailed = -32803;

    /// <param name="takesSnippets">The editor can insert text with places to fill in.</param>
    public CompletionList Complete(CompletionParams request, bool takesSnippets)
    {
        (Document document, int position) = Open(request);
        var completion = Completion.At(document, position);
        var replaced = document.Source.RangeOf(TextSpan.Between(completion.From, completion.To));

        // The list is cut short and ranked by what is typed, so it must be asked for again with each letter.
        return new CompletionList(isIncomplete: true, items: completion.Suggestions.Select((offer, rank) => new CompletionItem
        {
            Label = offer.Label,
            Detail = offer.Detail,
            Documentation = offer.Kind is SuggestionKind.Operation or SuggestionKind.Function or SuggestionKind.Variable
                && Manual.Find(offer.Label) is { } entry ? new StringOrMarkupContent($"{entry.Usage}\n{entry.Summary}") : null,
            Kind = KindOf(offer.Kind),
            SortText = rank.ToString("000", CultureInfo.InvariantCulture),
            InsertTextFormat = takesSnippets && offer.Snippet is not null ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
            TextEdit = new TextEdit { Range = replaced, NewText = (takesSnippets ? offer.Snippet : null) ?? offer.Label },
        }));
    }

    public Hover? Hover(HoverParams request)
    {
        (Document document, int position) = Open(request);
        if (Language.Hover.At(document, position) is not { } hover)
        {
            return null;
        }

        // A file's text and name must stay text, so both go into a fence that is longer than any run of backticks in them.
        string text = $"{hover.Code}\n// {hover.Note}".TrimStart('\n');
        string fence = new('`', 3 + text.Count(letter => letter == '`'));
        return new Hover
        {
            Range = document.Source.RangeOf(TextSpan.Between(hover.From, hover.To)),
            Contents = new MarkedStringsOrMarkupContent(
                new MarkupContent { Kind = MarkupKind.Markdown, Value = $"{fence}pag\n{text}\n{fence}" }),
        };
    }

    public LocationOrLocationLinks Definition(DefinitionParams request)
    {
        (Document document, int position) = Open(request);
        return new(document.DefinitionAt(position).Select(at => new LocationOrLocationLink(at.OnWire())));
    }

    public LocationContainer References(ReferenceParams request)
    {
        (Document document, int position) = Open(request, forOthers: true);
        return new(document.ReferencesAt(position).Where(use => !use.Declares || request.Context?.IncludeDeclaration != false)
            .Select(use => use.Location.OnWire()));
    }

    public RangeOrPlaceholderRange PrepareRename(PrepareRenameParams request)
    {
        (Document document, int position) = Open(request, forOthers: true);
        return new(document.Source.RangeOf(Refusing(() => Renaming.Target(document, position)).Span));
    }

    public WorkspaceEdit Rename(RenameParams request)
    {
        Document document = files.Open(Wire.NameOf(request.TextDocument.Uri), forOthers: true);
        return new WorkspaceEdit
        {
            Changes = Refusing(() => Renaming.Places(document, document.Source.OffsetOf(request.Position), request.NewName))
                .Select(use => use.Location.OnWire())
                .GroupBy(at => at.Uri, at => new TextEdit { Range = at.Range, NewText = request.NewName })
                .ToDictionary(file => file.Key, file => (IEnumerable<TextEdit>)[.. file]),
        };
    }

    public SymbolInformationOrDocumentSymbolContainer Outline(DocumentSymbolParams request)
    {
        Document document = files.Open(Wire.NameOf(request.TextDocument.Uri));
        return new(OutlineEntry.In(document.Module.File).Where(entry => !string.IsNullOrWhiteSpace(entry.Name))
            .Select(entry => new SymbolInformationOrDocumentSymbol(new DocumentSymbol
            {
                Name = entry.Name,
                Detail = entry.Guard is not null ? "if " + entry.Guard : entry.Kind == DeclarationKind.Post ? "post" : null,
                Kind = entry.Type switch
                {
                    "rule" => SymbolKind.Function,
                    "attribute" => SymbolKind.Variable,
                    "import" => SymbolKind.Module,
                    "shape" => SymbolKind.Struct,
                    _ => SymbolKind.Property,
                },
                Range = document.Source.RangeOf(TextSpan.Between(
                    Math.Min(entry.Syntax.Span.Start, entry.NameSpan.Start),
                    Math.Max(entry.Syntax.Span.End, entry.NameSpan.End))),
                SelectionRange = document.Source.RangeOf(entry.NameSpan),
            })));
    }

    private static T Refusing<T>(Func<T> rename)
    {
        try
        {
            return rename();
        }
        catch (RenameException refusal)
        {
            throw new RpcErrorException(RequestFailed, null!, refusal.Message);
        }
    }

    private static CompletionItemKind KindOf(SuggestionKind kind) => kind switch
    {
        SuggestionKind.Rule => CompletionItemKind.Class,
        SuggestionKind.Attribute => CompletionItemKind.Property,
        SuggestionKind.Parameter or SuggestionKind.Variable => CompletionItemKind.Variable,
        SuggestionKind.Operation => CompletionItemKind.Keyword,
        SuggestionKind.Function => CompletionItemKind.Function,
        SuggestionKind.Block => CompletionItemKind.Constant,
        SuggestionKind.File => CompletionItemKind.File,
        _ => CompletionItemKind.EnumMember,
    };

    private (Document Document, int Position) Open(TextDocumentPositionParams request, bool forOthers = false)
    {
        Document document = files.Open(Wire.NameOf(request.TextDocument.Uri), forOthers);
        return (document, document.Source.OffsetOf(request.Position));
    }
}

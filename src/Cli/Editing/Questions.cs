using GBBG.Cli.Editing.Inspector;
using GBBG.Cli.Language;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing;

/// <summary>A position in the text on show.</summary>
internal sealed record Caret(Source Source, int Position);

/// <summary>What a rename changes in one file.</summary>
/// <param name="Text">What the edits were worked out for.</param>
internal sealed record FileEdits(string Path, string Text, IReadOnlyList<TextEdit> Edits);

/// <param name="Line">The whole line, to show in a list.</param>
internal sealed record Reference(Place Place, string Line);

/// <summary>Puts the page's questions about a name to the analysis that the language server uses too.</summary>
internal sealed class Questions(Compiler compiler)
{
    public static Document DocumentOf(Loaded content, FileSyntax file) => new(
        file, content.Entry(file.Source.Name)?.Uri ?? "local:main", content.Assets, content.Library,
        content.Listing.Files.Where(entry => !entry.Shipped).Select(entry => entry.Uri).ToHashSet());

    public Completion Complete(Caret at) => Completion.At(Open(at.Source).Document, at.Position);

    public Hover? Hover(Caret at) => Language.Hover.At(Open(at.Source).Document, at.Position);

    public List<Place> Definition(Caret at)
    {
        (Loaded content, Document document) = Open(at.Source);
        return document.DefinitionAt(at.Position).ConvertAll(content.PlaceOf);
    }

    public List<Reference> References(Caret at)
    {
        (Loaded content, Document document) = Open(at.Source, forOthers: true);
        return document.ReferencesAt(at.Position).ConvertAll(
            use => new Reference(content.PlaceOf(use.Location), use.Module.Source.LineText(use.Location.Line - 1).ToString()));
    }

    public List<FileEdits> Rename(Caret at, string name)
    {
        try
        {
            return
            [
                .. Renaming.Places(Open(at.Source, forOthers: true).Document, at.Position, name)
                    .GroupBy(use => use.Module.Source.Name).Select(uses => new FileEdits(
                        uses.Key, uses.First().Module.Source.Text, [.. uses.Select(use => TextEdit.Replace(use.Span, name))])),
            ];
        }
        catch (RenameException refusal)
        {
            throw new EditorException(refusal.Message);
        }
    }

    /// <param name="forOthers">The files that import this one must see its text too.</param>
    private (Loaded Content, Document Document) Open(Source source, bool forOthers = false)
    {
        Loaded content = compiler.Load(
            forOthers ? new Dictionary<string, string>(source.Drafts) { [source.Path] = source.Text } : source.Drafts);
        return (content, DocumentOf(content, Parser.Parse(new SourceText(source.Path, source.Text))));
    }
}

using GBBG.Cli.Editing.Files;
using GBBG.Cli.Packs;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing;

/// <summary>The text on show, and the unsaved text of other files by their paths.</summary>
internal sealed record Source(string Path, string Text, IReadOnlyDictionary<string, string> Drafts);

/// <param name="Path">Null in a file that the editor cannot open.</param>
internal sealed record Place(string? Path, string File, int From, int To, int Line);

internal sealed record Problem(Place Place, bool IsError, string Code, string Message, string? Detail);

/// <summary>All content as it was at one moment.</summary>
internal sealed record Loaded(
    Listing Listing, IReadOnlyDictionary<string, string> Drafts, AssetSet Assets, GrammarLibrary Library)
{
    /// <summary>This compiles every grammar, so it waits until it is needed.</summary>
    public Content Settlements => field ??= ContentLoader.Load(Assets, Library);

    public List<Style> Styles => field ??= StyleReader.Read(Assets, []);

    /// <summary>Null for an empty name.</summary>
    public Style? StyleNamed(string name) =>
        name == "" ? null : Styles.Find(style => style.Name == name) ?? throw new EditorException($"There is no style '{name}'.");

    public FileEntry? Entry(string path) => Listing.Files.Concat(Listing.Configs).FirstOrDefault(file => file.Path == path);

    public Place PlaceOf(Location at) =>
        new(Entry(at.Source.Name)?.Path, Entry(at.Source.Name)?.Name ?? at.Source.Name, at.Span.Start, at.Span.End, at.Line);

    public Problem ProblemOf(Diagnostic found) =>
        new(PlaceOf(found.Location), found.IsError, found.Code, found.Message, found.Detail);

    public EditorException Refuse(IEnumerable<Diagnostic> errors) =>
        new(errors.First().Message) { Problems = [.. errors.Select(ProblemOf)] };
}

internal sealed record Compiled(Loaded Content, FileSyntax File, Compilation Result)
{
    /// <summary>Refuses the request if the text has errors.</summary>
    public Grammar Grammar => Result.Grammar ?? throw Content.Refuse([.. Result.Diagnostics.Where(problem => problem.IsError)]);
}

/// <summary>
/// Compiles the page's text. Imports stay loaded from one key press to the next, and one text is compiled once.
/// </summary>
internal sealed class Compiler(Workspace workspace)
{
    private readonly Lock gate = new();

    // Newest first. A settlement needs the text on show among the files, and the analysis of the same text needs it apart.
    // The check of a JSON file may need a third.
    private Loaded[] recent = [];
    private Compiled? compiled;

    /// <summary>The content without any unsaved text.</summary>
    public Loaded Saved => Load(new Dictionary<string, string>());

    public Compiled Compile(Source source)
    {
        lock (gate)
        {
            Loaded content = Load(source.Drafts);
            if (!ReferenceEquals(compiled?.Content, content) || compiled.File.Source.Name != source.Path
                || compiled.File.Source.Text != source.Text)
            {
                FileSyntax file = Parser.Parse(new SourceText(source.Path, source.Text));
                compiled = new Compiled(
                    content, file, content.Library.Compile(file, content.Entry(source.Path)?.Uri ?? "local:main"));
            }

            return compiled;
        }
    }

    public Loaded Load(IReadOnlyDictionary<string, string> drafts)
    {
        lock (gate)
        {
            Listing listing = workspace.List();
            Loaded? loaded = Find(_ => true);
            if (loaded is null)
            {
                AssetSet assets = workspace.Assets(drafts);

                // Typing in a type or a style changes no grammar, and compiling them all takes longest.
                loaded = new Loaded(listing, drafts, assets, Find(Nearby.IsGrammar)?.Library ?? GrammarLibrary.Load(assets));
            }

            recent = [loaded, .. recent.Where(other => !ReferenceEquals(other, loaded)).Take(2)];
            return loaded;

            Loaded? Find(Func<string, bool> counts) => Array.Find(recent, known => known.Listing.Stamp == listing.Stamp
                && !known.Drafts.Except(drafts).Concat(drafts.Except(known.Drafts)).Any(draft => counts(draft.Key)));
        }
    }
}

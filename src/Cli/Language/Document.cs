using GBBG.Core.Advice;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

/// <summary>
/// A grammar's text among the files that it can see. The browser editor and the language server put all their questions to it.
/// </summary>
/// <param name="uri">Where it stands, or would, in the library.</param>
/// <param name="own">The URIs of the author's files, which are searched for uses and may be changed.</param>
internal sealed class Document(FileSyntax file, string uri, AssetSet assets, GrammarLibrary library, IReadOnlySet<string> own)
{
    public AssetSet Assets => assets;

    public GrammarLibrary Library => library;

    public Namespace Names => field ??= new Namespace(library.Link(file, uri));

    public Module Module => Names.Main;

    public SourceText Source => file.Source;

    public Tokens Tokens => field ??= new Tokens(file.Source);

    private IEnumerable<Module> OtherOwn => own.Where(other => other != uri).Order(StringComparer.Ordinal)
        .Select(other => library.ModuleOf(other)).OfType<Module>();

    public bool IsOwn(Module module) => own.Contains(module.Uri);

    /// <summary>What <c>gbbg check</c> says of it, given what compiling it gave.</summary>
    public IEnumerable<Diagnostic> Problems(Compilation compiled) => compiled.Diagnostics.Concat(compiled.Grammar is { } grammar
        ? Adviser.Advise(grammar, isImported: OtherOwn.Any(other => other.Imports.Any(import => import.Uri == uri)))
        : []);

    public IEnumerable<Diagnostic> Problems() => Problems(library.Compile(file, uri));

    /// <summary>The name that a position is in, or else just behind.</summary>
    public Mention? MentionAt(int position) =>
        Names.MentionsIn(Module).LastOrDefault(mention => mention.Span.Start <= position && position <= mention.Span.End);

    /// <summary>
    /// The declarations that count, which are those of the last file that has any. One that replaces another leads to that.
    /// </summary>
    public List<Mention> DeclarationsOf(Mention mention, bool passesItself = false)
    {
        List<IGrouping<Module, Mention>> files = [.. Names.MentionsOf(mention.Meaning).Where(other => other.Declares)
            .GroupBy<Mention, Module>(other => other.Module, ReferenceEqualityComparer.Instance)];
        return files.Count == 0
            ? [.. Names.MentionsOf(mention.Meaning).Where(_ => mention.Meaning.Kind == NameKind.Attribute).Take(1)]
            : [.. files[passesItself && mention.Declares && files.Count > 1 ? ^2 : ^1]];
    }

    public List<Location> DefinitionAt(int position) => MentionAt(position) switch
    {
        null => [],
        { Meaning: { Kind: NameKind.File, Key: string name } } =>
            library.ModuleOf(name, uri) is { } named ? [named.Source.At(default)] : [],
        { } mention => [.. DeclarationsOf(mention, passesItself: true).Select(declared => declared.Location)],
    };

    public List<Mention> ReferencesAt(int position) =>
        MentionAt(position) is { Meaning: { Kind: not (NameKind.Keyword or NameKind.File) } meaning }
            ? [.. Sharing(meaning).SelectMany(names => names.MentionsOf(meaning))
                .DistinctBy(mention => (mention.Module.Uri, mention.Span))]
            : [];

    /// <summary>
    /// This file's namespace, and that of each of the author's files in which the name must stay the same. Two buildings that
    /// each have a <c>plot</c> share nothing, unless a part that both import names it too.
    /// </summary>
    public List<Namespace> Sharing(Meaning meaning)
    {
        List<Namespace> sharing = [Names], others = [.. OtherOwn.Select(module => new Namespace(module))];
        HashSet<string> files = [];
        for (int i = 0; i < sharing.Count; i++)
        {
            files.UnionWith(sharing[i].MentionsOf(meaning).Select(mention => mention.Module.Uri));
            List<Namespace> joined = others.FindAll(other => other.Modules.Any(module => files.Contains(module.Uri)));
            sharing.AddRange(joined);
            others.RemoveAll(joined.Contains);
        }

        return sharing;
    }
}

using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

/// <summary>What is shown for the name under the pointer.</summary>
/// <param name="Code">Its declarations with their comments, or how an operation is written.</param>
/// <param name="Note">Plain text.</param>
internal sealed record Hover(int From, int To, string Code, string Note)
{
    private const int MostLines = 14;

    public static Hover? At(Document document, int position)
    {
        if (document.MentionAt(position) is not { } mention)
        {
            return null;
        }

        (string Code, string Note)? told = mention.Meaning.Kind switch
        {
            NameKind.Keyword => Manual.Find(mention.Text) is { } entry ? (entry.Usage, entry.Summary) : null,
            NameKind.File => document.Library.ModuleOf(mention.Text, document.Module.Uri) is { } file
                ? (string.Join('\n', file.Source.Text.ReplaceLineEndings("\n").Split('\n').TakeWhile(IsComment)), file.Uri)
                : null,
            _ => Declared(document, mention),
        };
        return told is var (code, note) ? new Hover(mention.Span.Start, mention.Span.End, Shortened(code), note) : null;
    }

    private static (string, string)? Declared(Document document, Mention mention)
    {
        List<Mention> declarations = document.DeclarationsOf(mention);
        if (mention.Meaning.Kind == NameKind.Attribute && declarations is not [{ Declares: true }, ..]
            && AttributeBinder.BuiltIn.FirstOrDefault(one => one.Name == mention.Text) is { Name: not null } builtIn)
        {
            return (mention.Text, $"A built-in attribute, which the world sets. Without a world it is {builtIn.Default}.");
        }

        return declarations is not [{ Module: Module module }, ..] ? null : (
            string.Join('\n', declarations.Select(Excerpt)),
            $"{mention.Meaning.Kind} {(mention.Meaning.Kind == NameKind.Parameter ? "of this rule" : "in " + module.Uri)}");
    }

    private static string Excerpt(Mention declared)
    {
        SourceText source = declared.Module.Source;
        Declaration whole = declared.Module.File.Declarations.Last(one => one.Span.Start <= declared.Span.Start);
        int first = source.LineOf(whole.Span.Start), last = source.LineOf(Math.Max(whole.Span.End, declared.Span.End));
        while (first > 0 && IsComment(source.LineText(first - 1).ToString()))
        {
            first--;
        }

        return string.Join('\n', Enumerable.Range(first, last - first + 1).Select(line => source.LineText(line).ToString()));
    }

    private static bool IsComment(string line) => line.TrimStart().StartsWith("//", StringComparison.Ordinal);

    private static string Shortened(string code) => code.Split('\n') is { Length: > MostLines } lines
        ? string.Join('\n', lines.Take(MostLines).Append("…"))
        : code;
}

using System.Text.RegularExpressions;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>
/// Replaces the characters from <paramref name="From"/> up to <paramref name="To"/>, counted in the text before any edit.
/// </summary>
internal readonly record struct TextEdit(int From, int To, string Insert)
{
    public static TextEdit Replace(TextSpan span, string text) => new(span.Start, span.End, text);

    public static TextEdit At(int position, string text) => new(position, position, text);

    public static string Apply(string text, IEnumerable<TextEdit> edits) => edits.OrderBy(edit => edit.From).Reverse()
        .Aggregate(text, (result, edit) => result[..edit.From] + edit.Insert + result[edit.To..]);
}

/// <summary>Makes edits that follow the layout around them and lose no comment.</summary>
internal sealed partial class SpanEditor(SourceText source)
{
    private readonly List<Token> tokens = Lexer.Tokenize(source, new ProblemList());
    private readonly string text = source.Text;

    public string this[TextSpan span] => source.Slice(span);

    /// <summary>The last token that starts before a position.</summary>
    public Token Before(int position) => tokens[Math.Max(0, IndexFrom(position) - 1)];

    /// <summary>The first token that starts at or after a position.</summary>
    public Token After(int position) => tokens[IndexFrom(position)];

    /// <summary>An expression with the parentheses around it, which the tree leaves out.</summary>
    public TextSpan Parenthesised(TextSpan span)
    {
        while (Before(span.Start).Kind == TokenKind.OpenParen && After(span.End).Kind == TokenKind.CloseParen)
        {
            span = Before(span.Start).Span.To(After(span.End).Span);
        }

        return span;
    }

    /// <summary>Sets, adds or removes a piece that may be left out, such as a weight with the colon before it.</summary>
    public TextEdit[] Optional(TextSpan? present, int place, string value, bool afterColon = false) => (present, value) switch
    {
        (null, "") => [],
        (null, _) => [TextEdit.At(place, (afterColon ? " : " : " ") + value)],
        ({ } span, "") => afterColon ? Remove(Before(span.Start).Span, span) : [Remove(span)],
        ({ } span, _) => [TextEdit.Replace(span, value)],
    };

    /// <summary>
    /// Removes a span with the blanks that it would leave behind, and its lines if nothing else stands on them.
    /// </summary>
    public TextEdit Remove(TextSpan span)
    {
        int from = SkipBlanksBack(span.Start), to = SkipBlanks(span.End);
        if (!StartsLine(span.Start))
        {
            return new TextEdit(from, span.End, "");
        }

        return to == text.Length || text[to] == '\n'
            ? new TextEdit(from, Math.Min(to + 1, text.Length), "")
            : new TextEdit(span.Start, to, "");
    }

    /// <summary>Removes two neighbours, and keeps a comment that stands between them.</summary>
    public TextEdit[] Remove(TextSpan first, TextSpan second) =>
        text.AsSpan(first.End..second.Start).IsWhiteSpace() ? [Remove(first.To(second))] : [Remove(first), Remove(second)];

    /// <summary>
    /// Adds a sibling: on a line of its own if <paramref name="last"/> starts one, and then behind that line's comment.
    /// </summary>
    public TextEdit AddAfter(TextSpan last, string sibling) => StartsLine(last.Start)
        ? TextEdit.At(BehindComment(last.End), $"\n{text[SkipBlanksBack(last.Start)..last.Start]}{sibling}")
        : TextEdit.At(last.End, " " + sibling);

    /// <summary>Adds a statement on a new line below another.</summary>
    public TextEdit AddLineAfter(TextSpan statement, string added) => TextEdit.At(BehindComment(statement.End), "\n" + added);

    /// <summary>Neighbours on a line go as one, so that the line goes if they were all of it.</summary>
    public TextEdit[] RemoveAll(IEnumerable<TextSpan> spans)
    {
        List<TextSpan> runs = [];
        foreach (TextSpan span in spans)
        {
            if (runs is [.., TextSpan last] && SkipBlanks(last.End) == span.Start)
            {
                runs[^1] = last.To(span);
            }
            else
            {
                runs.Add(span);
            }
        }

        return [.. runs.Select(run => Remove(run))];
    }

    /// <summary>Swaps two neighbours, each with the comments above and behind it.</summary>
    public TextEdit[] Swap(TextSpan first, TextSpan second)
    {
        // What is said of a whole line belongs to neither of two pieces on it.
        bool ownLines = text.AsSpan(first.Start..second.Start).Contains('\n');
        (TextSpan a, TextSpan b) = (WithComments(first, ownLines), WithComments(second, ownLines));
        return [Put(second, b, a), Put(first, a, b)];
    }

    /// <summary>Where the comments start that stand on the lines directly above a position, if it starts its line.</summary>
    public int AboveComments(int position)
    {
        int gap = IndexFrom(position) == 0 ? 0 : Before(position).Span.End;
        foreach (TextSpan comment in CommentsIn(gap, position).Reverse())
        {
            if (!StartsLine(comment.Start) || text.AsSpan(comment.End..position).Count('\n') > 1)
            {
                break;
            }

            position = comment.Start;
        }

        return position;
    }

    private TextSpan WithComments(TextSpan span, bool ownsLine)
    {
        int end = CommentsIn(span.End, After(span.End).Span.Start)
            .TakeWhile(comment => !text.AsSpan(span.End..comment.Start).Contains('\n') && (ownsLine || !EndsLine(comment)))
            .Select(comment => comment.End).LastOrDefault(span.End);
        return TextSpan.Between(ownsLine ? AboveComments(span.Start) : span.Start, end);
    }

    // A comment needs its line to start or end with it in the new place too, or it would swallow code or change its owner.
    private TextEdit Put(TextSpan piece, TextSpan withComments, TextSpan place)
    {
        int line = text.AsSpan(0, piece.Start).LastIndexOf('\n') + 1;
        string newLine = "\n" + text[line..SkipBlanks(line)];
        bool breaksBefore = withComments.Start < piece.Start && !StartsLine(place.Start);
        bool breaksAfter = CommentsIn(piece.End, withComments.End).Any(EndsLine)
            && SkipBlanks(place.End) is int next && next < text.Length && text[next] != '\n';
        return new TextEdit(
            breaksBefore ? SkipBlanksBack(place.Start) : place.Start, breaksAfter ? SkipBlanks(place.End) : place.End,
            (breaksBefore ? newLine : "") + this[withComments] + (breaksAfter ? newLine : ""));
    }

    private bool EndsLine(TextSpan comment) => text[comment.Start + 1] == '/';

    /// <summary>The comments in a stretch that holds no token.</summary>
    private IEnumerable<TextSpan> CommentsIn(int from, int to) =>
        Comment().Matches(text[from..to])
            .Select(found => TextSpan.Between(from + found.Index, from + found.Index + found.Length));

    [GeneratedRegex(@"//[^\n]*|/\*[\s\S]*?\*/")]
    private static partial Regex Comment();

    private int BehindComment(int position)
    {
        int next = SkipBlanks(position), lineEnd = text.IndexOf('\n', next);
        return !text.AsSpan(next).StartsWith("//") ? position : lineEnd < 0 ? text.Length : lineEnd;
    }

    private bool StartsLine(int position) => SkipBlanksBack(position) is int start && (start == 0 || text[start - 1] == '\n');

    private int SkipBlanksBack(int position) => text.AsSpan(0, position).TrimEnd(" \t").Length;

    private int SkipBlanks(int position) => text.Length - text.AsSpan(position).TrimStart(" \t").Length;

    private int IndexFrom(int position)
    {
        int low = 0, high = tokens.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = tokens[middle].Span.Start < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

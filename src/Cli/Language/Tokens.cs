using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

/// <summary>A text as tokens and statements. It serves where the text is half typed, and the parser has given up.</summary>
internal sealed class Tokens
{
    // No real statement is longer; the bound keeps a file without semicolons from taking quadratic time.
    private const int LongestStatement = 2000;

    private static readonly string[] WithArms = ["divide", "repeat", "split", "margin", "roof"];

    private readonly SourceText source;
    private readonly List<int> statements = [0];
    private readonly int[] starts;

    public Tokens(SourceText source)
    {
        var reader = new TokenReader(source, new ProblemList());
        (this.source, All, starts) = (source, reader.Tokens, [.. reader.Tokens.SkipLast(1).Select(token => token.Span.Start)]);
        for (reader.Next(); !reader.At(TokenKind.End); reader.Next())
        {
            if (reader.Previous.Kind == TokenKind.Semicolon || (reader.Current.StartsLine && StatementStarts.At(reader))
                || reader.Position - statements[^1] >= LongestStatement)
            {
                statements.Add(reader.Position);
            }
        }
    }

    public List<Token> All { get; }

    /// <summary>The word or the string that is being typed at a position: the one that it is in, or at the end of.</summary>
    public Token? TypedAt(int position) => IndexBefore(position) is >= 0 and int index && All[index] is var token
        && (token.Kind == TokenKind.Word ? position <= token.Span.End
            : token.Kind == TokenKind.String && (position < token.Span.End || (position == token.Span.End && !IsClosed(token))))
        ? token
        : null;

    public bool IsClosed(Token text) => text.Span.Length > 1 && source.Text[text.Span.End - 1] == '"';

    public bool IsInComment(int position)
    {
        int from = IndexBefore(position) is >= 0 and int index ? Math.Min(All[index].Span.End, position) : 0;
        ReadOnlySpan<char> gap = source.Text.AsSpan(from..position);
        return gap[(gap.LastIndexOfAny('\n', '\r') + 1)..].Contains("//", StringComparison.Ordinal)
            || gap.LastIndexOf("/*") > gap.LastIndexOf("*/");
    }

    /// <summary>The index of the first token of the statement that the text before a position belongs to.</summary>
    public int StatementAt(int position) => statements.BinarySearch(Math.Max(0, IndexBefore(position))) is var found && found >= 0
        ? statements[found]
        : statements[~found - 1];

    public RuleSyntax? RuleAt(FileSyntax file, int position) => All[StatementAt(position)].Span.Start is var start
        ? file.Declarations.OfType<RuleSyntax>().FirstOrDefault(rule => rule.Span.Start == start)
        : null;

    public Spot SpotAt(int position)
    {
        int end = IndexBefore(position) + (TypedAt(position) is null ? 1 : 0), first = StatementAt(position);
        List<Token> before = end > first && All[end - 1].Kind != TokenKind.Semicolon ? All[first..end] : [];
        Stack<Bracket> open = [];
        string operation = "";
        foreach ((int i, Token token) in before.Index())
        {
            Token previous = i > 0 ? before[i - 1] : default;
            switch (token.Kind)
            {
                case TokenKind.Word when WithArms.Any(token.Is) && open.All(outer => outer.Kind == TokenKind.OpenBrace):
                    operation = token.Text;
                    break;
                case TokenKind.OpenBrace:
                    open.Push(new Bracket(token.Kind, operation, 0, null, All[first + i + 1]));
                    operation = "";
                    break;
                case TokenKind.OpenParen or TokenKind.OpenBracket:
                    string owner = token.Kind == TokenKind.OpenParen && previous.Kind == TokenKind.Word ? previous.Text : "";
                    open.Push(new Bracket(token.Kind, owner, 0, null, All[first + i + 1]));
                    break;
                case TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace:
                    open.TryPop(out _);
                    break;
                case TokenKind.Comma when open.TryPop(out Bracket? list):
                    open.Push(list with { Argument = list.Argument + 1, Name = null });
                    break;
                case TokenKind.Assign when open.TryPop(out Bracket? call):
                    open.Push(call with { Name = previous.Text });
                    break;
            }
        }

        return new Spot([.. open], before, All[IndexBefore(position) + 1]);
    }

    private int IndexBefore(int position) =>
        (Array.BinarySearch(starts, position) is var found && found >= 0 ? found : ~found) - 1;
}

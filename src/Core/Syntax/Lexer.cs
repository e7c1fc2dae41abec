using System.Text;
using GBBG.Core.Text;

namespace GBBG.Core.Syntax;

/// <summary>Cuts a file into tokens. It reports what it cannot read and carries on.</summary>
internal sealed class Lexer(SourceText source, ProblemList problems, string? endMark)
{
    private const string TypographicQuotes = "“”„‟‘’‚«»";

    private readonly string text = source.Text;
    private readonly List<Token> tokens = [];
    private int position;
    private bool startsLine = true;

    /// <summary>Longer spellings stand before their prefixes.</summary>
    public static IReadOnlyList<(string Text, TokenKind Kind)> Punctuation { get; } =
    [
        (";", TokenKind.Semicolon), (",", TokenKind.Comma), ("(", TokenKind.OpenParen), (")", TokenKind.CloseParen),
        ("[", TokenKind.OpenBracket), ("]", TokenKind.CloseBracket), ("{", TokenKind.OpenBrace), ("}", TokenKind.CloseBrace),
        ("::-", TokenKind.Arrow), ("->", TokenKind.Arrow), (":=", TokenKind.Define), ("..", TokenKind.Range),
        ("&&", TokenKind.And), ("||", TokenKind.Or), ("==", TokenKind.Equal), ("!=", TokenKind.NotEqual),
        ("<=", TokenKind.LessOrEqual), (">=", TokenKind.GreaterOrEqual), ("<", TokenKind.Less), (">", TokenKind.Greater),
        ("=", TokenKind.Assign), (":", TokenKind.Colon), ("|", TokenKind.Bar), ("#", TokenKind.Hash), (".", TokenKind.Dot),
        ("~", TokenKind.Tilde), ("+", TokenKind.Plus), ("-", TokenKind.Minus), ("*", TokenKind.Star), ("/", TokenKind.Slash),
        ("%", TokenKind.Percent), ("!", TokenKind.Not),
    ];

    /// <summary>All tokens, the last being <see cref="TokenKind.End"/>. Nothing from an end mark on is read.</summary>
    public static List<Token> Tokenize(SourceText source, ProblemList problems, string? endMark = null) =>
        new Lexer(source, problems, endMark).ReadAll();

    public static bool IsWordStart(char c) => char.IsLetter(c) || c == '_';

    public static bool IsWordPart(char c) => char.IsLetterOrDigit(c) || c == '_';

    /// <summary>A name is one word, or several with dots between. <c>Scope.</c> and <c>Shape.</c> are no part of one.</summary>
    public static int EndOfName(string text, int start)
    {
        int end = start;
        while (end < text.Length && (IsWordPart(text[end])
            || (text[end] == '.' && end > start && end + 1 < text.Length && IsWordStart(text[end + 1])
                && !IsPrefix(text.AsSpan(start..end)))))
        {
            end++;
        }

        return end;
    }

    private static bool IsPrefix(ReadOnlySpan<char> word) =>
        word.Equals("scope", StringComparison.OrdinalIgnoreCase) || word.Equals("shape", StringComparison.OrdinalIgnoreCase);

    private static bool IsLineBreak(char c) => c is '\n' or '\r';

    private char Peek(int ahead = 0) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private Location From(int start) => source.At(TextSpan.Between(start, position));

    private bool AtEndMark() => endMark is not null && text.AsSpan(position).StartsWith(endMark, StringComparison.Ordinal);

    private List<Token> ReadAll()
    {
        while (position < text.Length && !problems.IsFull && !AtEndMark())
        {
            ReadOne();
        }

        // An error at the end of the file is shown behind the last token rather than on an empty line.
        tokens.Add(new Token(TokenKind.End, new TextSpan(tokens.Count > 0 ? tokens[^1].Span.End : 0, 0), "", true));
        return tokens;
    }

    private void ReadOne()
    {
        int start = position;
        char c = text[position];
        if (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B')
        {
            startsLine |= IsLineBreak(c);
            position++;
        }
        else if (c == '/' && Peek(1) == '/')
        {
            SkipWhile(next => !IsLineBreak(next));
        }
        else if (c == '/' && Peek(1) == '*')
        {
            SkipBlockComment();
        }
        else if (IsWordStart(c))
        {
            position = EndOfName(text, position);
            Add(TokenKind.Word, start, text[start..position]);
        }
        else if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1))))
        {
            ReadNumber();
        }
        else if (c is '"' or '\'' || TypographicQuotes.Contains(c, StringComparison.Ordinal))
        {
            ReadString();
        }
        else
        {
            ReadPunctuation();
        }
    }

    private void SkipWhile(Func<char, bool> belongs)
    {
        while (position < text.Length && belongs(text[position]))
        {
            position++;
        }
    }

    private void SkipBlockComment()
    {
        int start = position, close = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
        position = close < 0 ? text.Length : close + 2;
        startsLine |= text.AsSpan(start..position).ContainsAny('\n', '\r');
        if (close < 0)
        {
            problems.Add(Problems.UnclosedComment(From(start)));
        }
    }

    private void ReadNumber()
    {
        int start = position;
        SkipWhile(char.IsAsciiDigit);
        if (Peek() == '.' && char.IsAsciiDigit(Peek(1)))
        {
            position++;
            SkipWhile(char.IsAsciiDigit);
        }

        Add(TokenKind.Number, start, text[start..position]);
    }

    // A string in the wrong quotes is still read as one, so that its content raises no further errors.
    private void ReadString()
    {
        int start = position;
        char open = text[position++];
        var content = new StringBuilder();
        while (position < text.Length && !IsLineBreak(Peek()) && !Closes(open))
        {
            position += Peek() == '\\' && Peek(1) is '"' or '\\' ? 1 : 0;
            content.Append(text[position++]);
        }

        char close = Peek();
        bool closed = position < text.Length && !IsLineBreak(close);
        position += closed ? 1 : 0;
        if (open != '"' || (closed && close != '"'))
        {
            int at = open != '"' ? start : position - 1;
            problems.Add(Problems.WrongQuote(source.At(new TextSpan(at, 1)), text[at]));
        }
        else if (!closed)
        {
            problems.Add(Problems.UnclosedString(From(start)));
        }

        Add(TokenKind.String, start, content.ToString());
    }

    private bool Closes(char open) => Peek() == '"' || Peek() == open
        || (open == '"' ? Peek() is '”' or '“' && Peek(1) is ')' or ']' or ';' or ','
            : TypographicQuotes.Contains(Peek(), StringComparison.Ordinal));

    private void ReadPunctuation()
    {
        int start = position;
        for (int i = 0; i < Punctuation.Count; i++)
        {
            (string spelling, TokenKind kind) = Punctuation[i];
            if (spelling[0] == text[position] && text.AsSpan(position).StartsWith(spelling, StringComparison.Ordinal))
            {
                position += spelling.Length;
                Add(kind, start, spelling);
                return;
            }
        }

        char stray = text[position];
        SkipWhile(next => next == stray || char.IsLowSurrogate(next));
        problems.Add(Problems.StrayCharacter(From(start), stray));
    }

    private void Add(TokenKind kind, int start, string content)
    {
        tokens.Add(new Token(kind, TextSpan.Between(start, position), content, startsLine));
        startsLine = false;
    }
}

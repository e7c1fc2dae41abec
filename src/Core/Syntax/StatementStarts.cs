namespace GBBG.Core.Syntax;

/// <summary>
/// Looks ahead for the start of a statement, which ends a rule that has no semicolon and ends the skipping after an error.
/// </summary>
internal static class StatementStarts
{
    // Longer than any real guard; without a bound, a file of near misses would take quadratic time.
    private const int Lookahead = 200;

    public static bool At(TokenReader reader)
    {
        Token first = reader.Current, second = reader.Peek(1);
        return first.Kind == TokenKind.Hash || (first.Kind == TokenKind.Word && (second.Kind == TokenKind.Define
            || (first.Is("import") && second.Kind == TokenKind.String)
            || ((first.Is("priority") && second.Kind == TokenKind.Number) && reader.Peek(2).Kind == TokenKind.Colon)
            || (first.Is("grammar") && second.Kind == TokenKind.Word && reader.Peek(2).Kind == TokenKind.Colon)
            || (first.Is("shape") && second.Kind == TokenKind.Word && reader.Peek(2).Is("size"))
            || (first.Is("private") && second is { Kind: TokenKind.Word, StartsLine: false }
                && (reader.Peek(2).Kind == TokenKind.Define || RuleHead(reader, 1)))
            || RuleHead(reader, first.Is("post") && second is { Kind: TokenKind.Word, StartsLine: false } ? 1 : 0)));
    }

    private static bool RuleHead(TokenReader reader, int symbol)
    {
        int ahead = symbol + 1;
        if (reader.Peek(ahead).Kind == TokenKind.OpenParen)
        {
            do
            {
                ahead++;
            }
            while (ahead < Lookahead && reader.Peek(ahead).Kind is TokenKind.Word or TokenKind.Comma);
            if (reader.Peek(ahead++).Kind != TokenKind.CloseParen)
            {
                return false;
            }
        }

        if (reader.Peek(ahead).Kind == TokenKind.Colon)
        {
            // A lone number after the colon is a weight, and the arrow after it stands for a bar.
            if (reader.Peek(ahead + 1).Kind == TokenKind.Number && reader.Peek(ahead + 2).Kind == TokenKind.Arrow)
            {
                return false;
            }

            while (ahead < Lookahead && reader.Peek(ahead).Kind is not (TokenKind.Arrow or TokenKind.Semicolon or TokenKind.Bar
                or TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.End))
            {
                ahead++;
            }
        }

        // An arrow that opens a line continues the rule above, unless it is indented under this word,
        // or the word stands at the margin after a closing brace, where a semicolon may have been left out.
        Token arrow = reader.Peek(ahead);
        return arrow.Kind == TokenKind.Arrow && (!arrow.StartsLine || ColumnOf(reader.Current) < ColumnOf(arrow)
            || (reader.Previous.Kind == TokenKind.CloseBrace && ColumnOf(reader.Current) == 1));

        int ColumnOf(Token token) => reader.Source.At(token.Span).Column;
    }
}

using GBBG.Core.Syntax;

namespace GBBG.Cli.Language;

/// <summary>An open bracket before a place in the text.</summary>
/// <param name="Owner">The word that it belongs to, as written: the callee of a parenthesis, or the operation of an arm.</param>
/// <param name="Argument">The number of commas since.</param>
/// <param name="Name">Of the argument that the place is in, if it is written <c>name = value</c>.</param>
/// <param name="First">The token after the bracket.</param>
internal sealed record Bracket(TokenKind Kind, string Owner, int Argument, string? Name, Token First);

/// <summary>What kind of thing belongs at a place in the text, judged from the tokens before it.</summary>
/// <param name="Brackets">The innermost first.</param>
/// <param name="Statement">The tokens of the statement that stand before the place.</param>
/// <param name="Next">The token after it.</param>
internal sealed record Spot(IReadOnlyList<Bracket> Brackets, IReadOnlyList<Token> Statement, Token Next)
{
    public Token Previous => Statement is [.., Token last] ? last : default;

    /// <summary>In lower case. Null unless the place is directly within a call's parentheses.</summary>
    public string? Callee => Brackets is [{ Kind: TokenKind.OpenParen } call, ..] ? call.Owner.ToLowerInvariant() : null;

    /// <summary>The operation, in lower case, if the place is the label of one of its arms.</summary>
    public string? LabelOf => Brackets is [{ Kind: TokenKind.OpenBracket }, { Kind: TokenKind.OpenBrace } arms, ..]
        ? arms.Owner.ToLowerInvariant()
        : null;

    public bool BeginsArgument => Previous.Kind is TokenKind.OpenParen or TokenKind.Comma;

    public bool IsArgumentName => Callee is not null && BeginsArgument && Next.Kind == TokenKind.Assign;

    /// <summary>Only a fixed word can stand here, and no name.</summary>
    public bool TakesOnlyWords => LabelOf is "split" or "margin" or "roof" || Previous.Kind == TokenKind.Hash
        || (BeginsArgument && Keywords.Crops.Contains(Callee));

    /// <summary>A value belongs here, and no successor.</summary>
    public bool IsExpression => Brackets is [{ Kind: not TokenKind.OpenBrace }, ..] ? Callee != "support" : IsAfterColon();

    // A guard, a weight and a definition run on to the next arrow, bar, brace or arm.
    private bool IsAfterColon()
    {
        int depth = 0;
        for (int i = Statement.Count - 1; i >= 0; i--)
        {
            TokenKind kind = Statement[i].Kind;
            depth += kind == TokenKind.CloseParen ? 1 : kind == TokenKind.OpenParen ? -1 : 0;
            if (depth == 0 && kind is TokenKind.Colon or TokenKind.Define or TokenKind.Arrow or TokenKind.Bar
                or TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.CloseBracket)
            {
                return kind is TokenKind.Colon or TokenKind.Define;
            }
        }

        return false;
    }
}

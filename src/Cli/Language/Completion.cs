using GBBG.Core.Binding;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Language;

/// <summary>In the order in which equally good matches are listed.</summary>
internal enum SuggestionKind { Word, Parameter, Rule, Attribute, Variable, Operation, Function, Block, File }

/// <param name="Snippet">What to insert in place of the label, with places to fill in such as <c>${1:y}</c>.</param>
internal sealed record Suggestion(string Label, SuggestionKind Kind, string Detail, string? Snippet = null)
{
    /// <summary>From another file, so it stands behind the file's own.</summary>
    public bool IsImported { get; init; }
}

/// <summary>What could stand at a position, the best first. One takes the place of the whole word, its tail included.</summary>
internal sealed record Completion(int From, int To, IReadOnlyList<Suggestion> Suggestions)
{
    public const int MostSuggestions = 200;

    public static Completion At(Document document, int position)
    {
        (Tokens tokens, string text) = (document.Tokens, document.Source.Text);
        position = Math.Clamp(position, 0, text.Length);
        if (tokens.IsInComment(position))
        {
            return new Completion(position, position, []);
        }

        var offers = new Offers(document, tokens.SpotAt(position), tokens.RuleAt(document.Module.File, position));
        if (tokens.TypedAt(position) is { Kind: TokenKind.String } quoted)
        {
            return InString(offers, text, quoted, position, tokens.IsClosed(quoted));
        }

        // A name that ends in a dot so far is not yet one token.
        int from = (tokens.TypedAt(position) ?? (position > 0 && text[position - 1] == '.' ? tokens.TypedAt(position - 1) : null))
            ?.Span.Start ?? position;
        if (tokens.TypedAt(position) is null && from == position && position > 0 && char.IsAsciiDigit(text[position - 1]))
        {
            return new Completion(position, position, []);
        }

        int to = Lexer.EndOfName(text, position);
        offers = from == position ? offers : offers with { Spot = tokens.SpotAt(from + 1) };
        bool hasArguments = text.AsSpan(to).StartsWith('(');

        // A half-typed word that begins a statement, or is set by a `with`, has declared itself.
        string? itself = document.MentionAt(position) is { Meaning.Kind: NameKind.Rule or NameKind.Attribute } typed
            && document.Names.MentionsOf(typed.Meaning).Count() == 1 && AttributeBinder.BuiltIn.All(one => one.Name != typed.Text)
            ? typed.Text
            : null;
        return Ranked(text, from, position, to, offers.ForWord()
            .Where(offer => offer.Label != itself || offer.Kind is not (SuggestionKind.Rule or SuggestionKind.Attribute))
            .Select(offer => hasArguments ? offer with { Snippet = null } : offer));
    }

    private static Completion InString(Offers offers, string text, Token quoted, int position, bool isClosed)
    {
        int from = quoted.Span.Start + 1, brace = text.LastIndexOfAny(['{', '}'], position - 1, position - quoted.Span.Start);
        if (brace >= 0 && text[brace] == '{')
        {
            return Ranked(text, brace + 1, position, Lexer.EndOfName(text, position), offers.Slots());
        }

        // An open string runs to the end of its line, which is not all its own.
        int to = isClosed ? quoted.Span.End - 1
            : position + text[position..quoted.Span.End].TakeWhile(next => Lexer.IsWordPart(next) || next == '-').Count();
        return Ranked(text, from, position, to, offers.ForString());
    }

    private static Completion Ranked(string text, int from, int position, int to, IEnumerable<Suggestion> offers) => new(from, to,
    [
        .. (from offer in offers.DistinctBy(offer => offer.Label)
            let rank = RankOf(text[@from..position], offer.Label)
            where rank is not null
            orderby rank, offer.IsImported, offer.Kind, @from == position ? 0 : offer.Label.Length
            select offer).Take(MostSuggestions),
    ]);

    /// <summary>Lower is better; null is no match. Letters that merely occur in order are none.</summary>
    private static int? RankOf(string typed, string label)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        label = label.TrimStart('"');
        string path = typed.Contains(':', StringComparison.Ordinal) ? label : label[(label.IndexOf(':', AnyCase) + 1)..];
        if (path.StartsWith(typed, AnyCase) || label.StartsWith(typed, AnyCase))
        {
            // Typing `planks` means the family, not `planksomething`; and `g` does not mean every code of the domain `game`.
            bool isWhole = typed.Length > 0 && path.StartsWith(typed, AnyCase) && BeginsWord(path, typed.Length);
            bool hasCase = path.StartsWith(typed, StringComparison.Ordinal);
            return !path.StartsWith(typed, AnyCase) ? 5 : (hasCase ? 0 : 2) + (isWhole ? 0 : 1);
        }

        // Each typed word begins a word of the label, in order: `oak-pl` finds `log-oak-placed`.
        int next = 0;
        foreach (string word in typed.Split(['-', '/', '.', ':', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            next = next < 0 ? next : Enumerable.Range(next, label.Length - next)
                .Where(at => BeginsWord(label, at) && label.AsSpan(at).StartsWith(word, AnyCase))
                .Select(at => at + word.Length).FirstOrDefault(-1);
        }

        return next >= 0 ? 4 : typed.Length > 2 && path.Contains(typed, AnyCase) ? 6 : null;
    }

    private static bool BeginsWord(string label, int at) => at == 0 || at == label.Length || !char.IsLetterOrDigit(label[at])
        || !char.IsLetterOrDigit(label[at - 1]) || (char.IsUpper(label[at]) && char.IsLower(label[at - 1]));
}

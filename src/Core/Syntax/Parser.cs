using GBBG.Core.Syntax.Older;
using GBBG.Core.Text;

namespace GBBG.Core.Syntax;

/// <summary>Parses a file's statements. A broken statement is reported once, and parsing goes on at the next.</summary>
internal sealed class Parser
{
    public const int FileSizeLimit = 1 << 20;
    public const int DefaultPriority = 1, PriorityLimit = 1_000_000;

    private readonly TokenReader reader;
    private readonly ExpressionParser expressions;
    private readonly SuccessorParser successors;
    private int priority = DefaultPriority;

    // Before the #rules of a module file, where `name = word;` is a field.
    private bool inModuleHeader;

    private Parser(TokenReader reader, Dialect dialect, IReadOnlyCollection<string> taken)
    {
        this.reader = reader;
        inModuleHeader = dialect == Dialect.Terasology;
        expressions = new ExpressionParser(reader);
        successors = new SuccessorParser(reader, expressions, dialect, taken);
    }

    public static FileSyntax Parse(SourceText source) => Yielding(Parse(source, []), []);

    /// <summary>
    /// The file as it reads where its own rules and parameters, and these rules of its imports, keep their names. So a word that
    /// the language takes up breaks no grammar that was using it.
    /// </summary>
    public static FileSyntax Yielding(FileSyntax file, IEnumerable<string> imported)
    {
        IEnumerable<string> own = file.Declarations.OfType<RuleSyntax>()
            .SelectMany(rule => rule.Parameters.Append(rule.Symbol)).Select(name => name.Text);
        return file.FreeWords.Count > 0 && own.Concat(imported).Any(file.FreeWords.Contains)
            ? Parse(file.Source, own.Concat(imported).ToHashSet())
            : file;
    }

    private static FileSyntax Parse(SourceText source, IReadOnlyCollection<string> taken)
    {
        if (source.Text.Length > FileSizeLimit)
        {
            return new FileSyntax(source, [], [Problems.FileTooLarge(source.Name, FileSizeLimit)]);
        }

        var reader = new TokenReader(source, new ProblemList());
        if (LotGridParser.Recognises(reader.Tokens))
        {
            return LotGridParser.Parse(source);
        }

        Dialect dialect = ModuleSpelling.Recognises(reader.Tokens) ? Dialect.Terasology : Dialect.Pag;
        var parser = new Parser(reader, dialect, taken);
        return new FileSyntax(source, parser.Statements(), reader.Problems.Sorted())
        {
            Dialect = dialect,
            FreeWords = parser.successors.FreeWords,
        };
    }

    private List<Declaration> Statements()
    {
        List<Declaration> declarations = [];
        while (!reader.At(TokenKind.End) && !reader.Problems.IsFull)
        {
            int start = reader.Position;
            if (!reader.Accept(TokenKind.Semicolon) && Statement() is { } declaration)
            {
                declarations.Add(declaration);
            }

            if (reader.IsLost)
            {
                SkipStatement(start);
            }
        }

        return declarations;
    }

    private void SkipStatement(int start)
    {
        while (!reader.At(TokenKind.End)
            && (reader.Position == start || !(reader.Current.StartsLine && StatementStarts.At(reader))))
        {
            if (reader.Next().Kind == TokenKind.Semicolon && (reader.Current.StartsLine || StatementStarts.At(reader)))
            {
                break;
            }
        }

        reader.IsLost = false;
    }

    private Declaration? Statement()
    {
        Token first = reader.Current, second = reader.Peek(1);
        if (inModuleHeader && ModuleSpelling.AtRulesMark(reader))
        {
            reader.Next();
            reader.Next();
            inModuleHeader = false;
            return null;
        }

        if ((inModuleHeader && second.Kind == TokenKind.Assign) || reader.Accept(TokenKind.Hash))
        {
            return Field(first.Span);
        }

        if (first.Kind != TokenKind.Word)
        {
            reader.Fail(Problems.Expected(reader.Source.At(first.Span), "a rule or a declaration", first.ToString()));
            return null;
        }

        if (second.Kind is TokenKind.Define or TokenKind.Assign)
        {
            return Attribute(first.Span);
        }

        if (second.Kind is not (TokenKind.Word or TokenKind.Number or TokenKind.String))
        {
            return Rule(first.Span, isPost: false);
        }

        switch (reader.Next().Text.ToLowerInvariant())
        {
            case "import" when second.Kind == TokenKind.String:
                reader.Next();
                EndStatement();
                return new ImportSyntax(reader.Since(first.Span), second.ToName());
            case "shape" when second.Kind == TokenKind.Word:
                return Shape(first.Span);
            case "post" when second.Kind == TokenKind.Word:
                return Rule(first.Span, isPost: true);
            case "private" when second.Kind == TokenKind.Word:
                return Private(first.Span);
            case "priority" when second.Kind == TokenKind.Number:
                PriorityHeading();
                return null;
            case "grammar":
                reader.Next();
                reader.Expect(TokenKind.Colon, "':'");
                return null;
            default:
                string? keyword = Spelling.Nearest(first.Text, ["import", "shape", "post", "private", "Priority", "grammar"]);
                reader.Fail(Problems.Expected(reader.Source.At(keyword is null ? second.Span : first.Span),
                    $"'::-' after {first}", second.ToString(), keyword));
                return keyword is null ? Broken(first) : null;
        }
    }

    private Declaration Private(TextSpan start)
    {
        Declaration declaration = reader.Peek(1).Kind is TokenKind.Define or TokenKind.Assign
            ? Attribute(start)
            : Rule(start, isPost: false);
        return declaration with { IsPrivate = true };
    }

    private AttributeSyntax Attribute(TextSpan start)
    {
        Name name = reader.Next().ToName();
        ExpressionSyntax value = Definition(expressions.Parse);
        return new AttributeSyntax(reader.Since(start), name, value);
    }

    // Keeping the symbol of a broken rule spares its callers an error of their own.
    private RuleSyntax Broken(Token symbol) =>
        new(symbol.Span, symbol.ToName(), [], null, SuccessorSyntax.Of(symbol.Span, new ErrorItem(symbol.Span)), priority, false);

    private FieldSyntax? Field(TextSpan start)
    {
        Token name = reader.Current;
        if (!reader.Expect(TokenKind.Word, "a field's name"))
        {
            return null;
        }

        ExpressionSyntax value = Definition(() =>
        {
            List<ExpressionSyntax> values = reader.Series(expressions.Parse, TokenKind.Comma);
            return values.Count == 1 ? values[0] : new ListExpression(reader.Since(values[0].Span), values);
        });
        return new FieldSyntax(reader.Since(start), name.ToName(), value);
    }

    private ExpressionSyntax Definition(Func<ExpressionSyntax> parseValue)
    {
        reader.Expect(inModuleHeader && reader.At(TokenKind.Assign) ? TokenKind.Assign : TokenKind.Define, "':='");
        ExpressionSyntax value = parseValue();
        EndStatement();
        return value;
    }

    private ShapeSyntax? Shape(TextSpan start)
    {
        Name symbol = reader.Next().ToName();
        if (!reader.Accept("size"))
        {
            reader.Expected("'size'");
        }

        List<ArgumentSyntax> size = expressions.Arguments();
        EndStatement();
        return reader.IsLost ? null : new ShapeSyntax(reader.Since(start), symbol, size);
    }

    private void PriorityHeading()
    {
        Token number = reader.Next();
        if (!int.TryParse(number.Text, System.Globalization.CultureInfo.InvariantCulture, out priority)
            || priority > PriorityLimit)
        {
            reader.Problems.Add(Problems.BadPriority(reader.Source.At(number.Span), PriorityLimit));
            priority = DefaultPriority;
        }

        reader.Expect(TokenKind.Colon, "':'");
    }

    private RuleSyntax Rule(TextSpan start, bool isPost)
    {
        Token symbol = reader.Next();
        List<Name> parameters = reader.At(TokenKind.OpenParen)
            ? expressions.Separated(TokenKind.OpenParen, TokenKind.CloseParen, Parameter)
            : [];
        ExpressionSyntax? guard = !reader.IsLost && reader.Accept(TokenKind.Colon) ? expressions.Parse() : null;
        if (guard is not null && reader.At(TokenKind.Assign))
        {
            reader.Fail(Problems.Expected(reader.Source.At(reader.Current.Span), "'::-'", "'='", "=="));
        }

        reader.Expect(TokenKind.Arrow, "'::-'");
        guard = reader.IsLost && guard is not null ? new ErrorExpression(guard.Span) : guard;
        SuccessorSyntax successor = successors.Parse(out bool endedWithBrace);
        if (!endedWithBrace || !reader.Current.StartsLine || !(reader.At(TokenKind.End) || StatementStarts.At(reader)))
        {
            EndStatement();
        }

        return new RuleSyntax(reader.Since(start), symbol.ToName(), parameters, guard, successor, priority, isPost);
    }

    private Name Parameter()
    {
        Name name = reader.Current.ToName();
        reader.Expect(TokenKind.Word, "a parameter's name");
        return name;
    }

    private void EndStatement() => reader.Expect(TokenKind.Semicolon, "';'");
}

using GBBG.Core.Syntax.Older;
using GBBG.Core.Text;

namespace GBBG.Core.Syntax;

/// <summary>Parses the right-hand side of rules. A word is a keyword only where what follows it fits the operation.</summary>
internal sealed class SuccessorParser(
    TokenReader reader, ExpressionParser expressions, Dialect dialect, IReadOnlyCollection<string> taken)
{
    private static readonly string[] Cutters = ["divide", "repeat", "split", "grid", "margin"];
    private static readonly string[] Alignments = ["start", "center", "centre", "end"];

    // These keywords can look exactly like a symbol, so a file that has a rule for one keeps it as a symbol.
    private readonly HashSet<string> ruleNames =
    [
        .. reader.Tokens.Where(
            (token, i) => token.Kind == TokenKind.Word && reader.Tokens[i + 1].Kind is TokenKind.Arrow or TokenKind.Colon)
            .Select(token => token.Text),
    ];

    public HashSet<string> FreeWords { get; } = [];

    private ModuleSpelling? Older =>
        dialect == Dialect.Terasology ? field ??= new ModuleSpelling(reader, expressions, Successor) : null;

    /// <summary>Parses up to the end of the slot, and says whether the last sequence ended in a closing brace.</summary>
    public SuccessorSyntax Parse(out bool endedWithBrace)
    {
        TextSpan start = reader.Current.Span;
        List<AlternativeSyntax> alternatives = [];
        do
        {
            TextSpan first = reader.Current.Span;
            List<ItemSyntax> items = [Item()];
            while (AtItem())
            {
                items.Add(Item());
            }

            endedWithBrace = reader.Previous.Kind == TokenKind.CloseBrace;
            ExpressionSyntax? weight = !reader.IsLost && reader.Accept(TokenKind.Colon) ? expressions.Parse() : null;
            alternatives.Add(new AlternativeSyntax(reader.Since(first), items, weight));
        }
        while (!reader.IsLost && (reader.Accept(TokenKind.Bar) || reader.Accept(TokenKind.Arrow)));
        return new SuccessorSyntax(reader.Since(start), alternatives);
    }

    private SuccessorSyntax Successor() => Parse(out _);

    private bool AtItem() => !reader.IsLost && (reader.At(TokenKind.OpenBrace)
        || (reader.At(TokenKind.Word) && !(reader.Current.StartsLine && StatementStarts.At(reader))));

    private bool AtKeyword(string keyword) => reader.Current.Is(keyword) && !ruleNames.Contains(reader.Current.Text);

    private ItemSyntax Item()
    {
        Token first = reader.Current;
        if (!AtItem() && (reader.IsLost || first.Kind != TokenKind.Word || reader.Previous.Kind != TokenKind.Arrow))
        {
            reader.Expected("a symbol, an operation or 'null'");
        }

        if (reader.IsLost || !reader.Enter())
        {
            return new ErrorItem(first.Span);
        }

        ItemSyntax item = first.Kind == TokenKind.OpenBrace
            ? new GroupItem(default, Braced())
            : Older?.Operation() ?? Operation() ?? Call();
        reader.Leave();
        item = item with { Span = reader.Since(first.Span) };
        return reader.IsLost && item is CallItem ? new ErrorItem(first.Span) : item;
    }

    private ItemSyntax? Operation()
    {
        Token word = reader.Current, next = reader.Peek(1);
        bool free = !ruleNames.Contains(word.Text), arms = AtArms(1);
        int axes = AxesLength(1);

        // With its bracket in sight an operation is unmistakable, even beside a symbol of the same name.
        bool cuts = axes > 0 && (free || reader.Peek(1 + axes).Kind == TokenKind.OpenBrace || IsAxes(next));
        return word.Text.ToLowerInvariant() switch
        {
            "null" => new NullItem(reader.Next().Span),
            "divide" when cuts || arms => Divide(),
            "repeat" when cuts || arms => Repeat(),
            "split" when arms || cuts || (free && next.Kind == TokenKind.OpenBrace) => Split(),
            "grid" when cuts => Grid(),
            "margin" when cuts => Margin(),
            "mirror" when axes > 0 && (free || IsAxes(next)) => new MirrorItem(default, KeywordAndAxes()),
            "center" or "centre" when axes > 0 && (free || IsAxes(next)) => new CenterItem(default, KeywordAndAxes()),
            "snap" when axes > 0 && free => new SnapItem(default, KeywordAndAxes(), Label()),
            "footprint" when next.Kind is TokenKind.Word or TokenKind.String && (free || next.Text is "L" or "T" or "U" or "O") =>
                Footprint(),
            "union" when free && next.Kind == TokenKind.OpenBrace => Union(),
            "support" when next.Kind == TokenKind.OpenParen => Support(),
            Keywords.Chisel when next.Kind == TokenKind.OpenBrace && Claim(word) => Chisel(),
            "one" when free && next.Kind is TokenKind.Word or TokenKind.OpenBrace or TokenKind.OpenParen => One(),
            "try" when free && next.Kind is TokenKind.Word or TokenKind.OpenBrace => Try(),
            _ => null,
        };
    }

    private bool Claim(Token word)
    {
        bool isFree = !taken.Contains(word.Text);
        FreeWords.UnionWith(isFree ? [word.Text] : []);
        return isFree;
    }

    private static bool IsAxes(Token token) => token.Kind is TokenKind.Minus or TokenKind.String
        || (token.Text.Length <= 3 && token.Text.All(letter => char.ToLowerInvariant(letter) is >= 'x' and <= 'z'));

    private bool AtArms(int ahead) =>
        reader.Peek(ahead).Kind == TokenKind.OpenBrace && reader.Peek(ahead + 1).Kind == TokenKind.OpenBracket;

    private int AxesLength(int ahead) => reader.Peek(ahead).Kind switch
    {
        TokenKind.Word or TokenKind.String => 1,
        TokenKind.Minus when reader.Peek(ahead + 1).Kind is TokenKind.Word or TokenKind.String => 2,
        _ => 0,
    };

    private ItemSyntax Call()
    {
        Token word = reader.Next();
        int axes = AxesLength(0);
        bool armsFollow = AtArms(axes) || (axes > 0 && IsAxes(reader.Current) && !ruleNames.Contains(reader.Current.Text)
            && reader.Peek(axes).Kind is TokenKind.OpenBracket or TokenKind.OpenBrace);
        if (armsFollow && !ruleNames.Contains(word.Text) && Spelling.Nearest(word.Text, Cutters) is { } meant)
        {
            reader.Fail(Problems.UnknownOperation(reader.Source.At(word.Span), word.Text, meant));
            return new ErrorItem(word.Span);
        }

        List<ArgumentSyntax>? arguments = reader.At(TokenKind.OpenParen) ? expressions.Arguments() : null;
        return new CallItem(default, word.ToName(), arguments, arguments is not null && AtArms(0) ? Arms() : null)
        {
            IsOperation = arguments is not null && (Keywords.Crops.Any(word.Is) || Keywords.Fittings.Any(word.Is)) && Claim(word),
        };
    }

    private Name KeywordAndAxes()
    {
        reader.Next();
        TextSpan start = reader.Current.Span;
        if (AxesLength(0) == 0)
        {
            reader.Expected("an axis: x, y or z");
            return new Name("x", start);
        }

        string text = (reader.Accept(TokenKind.Minus) ? "-" : "") + reader.Next().Text;
        return new Name(text, reader.Since(start));
    }

    private Name Label()
    {
        Name label = reader.Current.ToName();
        reader.Expect(reader.At(TokenKind.Word) ? TokenKind.Word : TokenKind.String, "the snap plane's name");
        return label;
    }

    private Name? Snap()
    {
        if (!reader.Accept("snap"))
        {
            return null;
        }

        reader.Expect(TokenKind.OpenParen, "'('");
        Name label = Label();
        reader.Expect(TokenKind.CloseParen, "')'");
        return label;
    }

    private Name? Modifier() =>
        !reader.IsLost && reader.Current.Kind is TokenKind.Word or TokenKind.String && !reader.Current.Is("snap")
            ? reader.Next().ToName()
            : null;

    // In `repeat x tile` the word is the element. A word that names nothing and stands before the arms is a misspelt alignment.
    private Name? Alignment() => reader.At(TokenKind.String) || Alignments.Any(reader.Current.Is)
        || (!ruleNames.Contains(reader.Current.Text) && reader.Peek(1).Kind is TokenKind.OpenBrace or TokenKind.OpenBracket)
        ? Modifier()
        : null;

    private DivideItem Divide() => new(default, KeywordAndAxes(), Snap(), Arms());

    private RepeatItem Repeat()
    {
        Name axes = KeywordAndAxes();
        Name? alignment = Alignment(), snap = Snap();
        alignment ??= Alignment();
        List<ArmSyntax> arms = reader.At(TokenKind.OpenBracket) ? [Arm(Short)]
            : reader.At(TokenKind.Word) && AtItem() ? [Unlabelled(Short())]
            : Arms(unlabelled: true);
        return new RepeatItem(default, axes, alignment, snap, arms);
    }

    private SplitItem Split()
    {
        if (AxesLength(1) > 0)
        {
            return new SplitItem(default, KeywordAndAxes(), Arms());
        }

        reader.Next();
        return new SplitItem(default, null, Arms());
    }

    private GridItem Grid() =>
        new(default, KeywordAndAxes(), reader.At(TokenKind.OpenBracket) ? expressions.List() : [], Short());

    private MarginItem Margin() => new(default, KeywordAndAxes(), expressions.List(), Modifier(), Arms());

    private FootprintItem Footprint()
    {
        reader.Next();
        return new FootprintItem(default, reader.Next().ToName(), reader.At(TokenKind.OpenParen) ? expressions.Arguments() : []);
    }

    private UnionItem Union()
    {
        reader.Next();
        return new UnionItem(default, Braced());
    }

    private ChiselItem Chisel()
    {
        reader.Next();
        return new ChiselItem(default, Braced());
    }

    private SupportItem Support()
    {
        reader.Next();
        reader.Next();
        SuccessorSyntax successor = Successor();
        reader.Expect(TokenKind.CloseParen, "')'");
        return new SupportItem(default, successor);
    }

    private OneItem One()
    {
        reader.Next();
        ExpressionSyntax? score = null;
        if (reader.Accept(TokenKind.OpenParen))
        {
            score = expressions.Parse();
            reader.Expect(TokenKind.CloseParen, "')'");
        }

        return new OneItem(default, score, Short(), Else());
    }

    private TryItem Try()
    {
        reader.Next();
        return new TryItem(default, Short(), Else());
    }

    private SuccessorSyntax? Else() => !reader.IsLost && AtKeyword("else") && reader.Accept("else") ? Short() : null;

    /// <summary>A slot without braces of its own: one item, with any transforms before it.</summary>
    private SuccessorSyntax Short()
    {
        TextSpan start = reader.Current.Span;
        List<ItemSyntax> items = [Item()];
        while (Keywords.IsTransform(items[^1], ruleNames) && AtItem() && !AtKeyword("else"))
        {
            items.Add(Item());
        }

        return SuccessorSyntax.Of(reader.Since(start), items);
    }

    private SuccessorSyntax Braced()
    {
        Token open = reader.Next();
        SuccessorSyntax successor = reader.At(TokenKind.CloseBrace)
            ? SuccessorSyntax.Of(new TextSpan(open.Span.End, 0))
            : Successor();
        reader.Expect(TokenKind.CloseBrace, "'}'");
        return successor;
    }

    private List<ArmSyntax> Arms(bool unlabelled = false)
    {
        List<ArmSyntax> arms = [];
        reader.Expect(TokenKind.OpenBrace, "'{'");
        if (unlabelled && AtItem())
        {
            arms.Add(Unlabelled(Successor()));
        }

        // Even a broken operation gets an arm, since the binder counts on one.
        while (arms.Count == 0 || (!reader.IsLost && reader.At(TokenKind.OpenBracket)))
        {
            arms.Add(Arm(Successor));
        }

        reader.Expect(TokenKind.CloseBrace, "'[' or '}'");
        return arms;
    }

    private static ArmSyntax Unlabelled(SuccessorSyntax successor) => new(successor.Span, null, successor);

    private ArmSyntax Arm(Func<SuccessorSyntax> parseSuccessor)
    {
        TextSpan start = reader.Current.Span;
        reader.Expect(TokenKind.OpenBracket, "'['");
        ExpressionSyntax label = expressions.Parse();
        label = reader.Expect(TokenKind.CloseBracket, "']'") ? label : new ErrorExpression(label.Span);
        SuccessorSyntax successor = parseSuccessor();
        return new ArmSyntax(reader.Since(start), label, successor);
    }
}

using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

/// <summary>Finds every name in a file, and what it stands for. A word such as the <c>top</c> of an arm is no name.</summary>
internal sealed class MentionFinder(Namespace names, Module module)
{
    private readonly List<Mention> found = [];
    private RuleSyntax? rule;

    public static List<Mention> Find(Namespace names, Module module)
    {
        var finder = new MentionFinder(names, module);
        foreach (Declaration declaration in module.File.Declarations)
        {
            finder.Visit(declaration);
        }

        finder.VisitLooseWords();
        return [.. finder.found.DistinctBy(mention => mention.Span.Start).OrderBy(mention => mention.Span.Start)];
    }

    private void Visit(Declaration declaration)
    {
        rule = declaration as RuleSyntax;
        switch (declaration)
        {
            case RuleSyntax syntax:
                AddRule(syntax.Symbol, declares: true);
                syntax.Parameters.ToList().ForEach(parameter => AddParameter(parameter, declares: true));
                Visit(syntax.Guard);
                Visit(syntax.Successor);
                break;
            case AttributeSyntax attribute:
                AddAttribute(attribute.Name, declares: true);
                Visit(attribute.Value);
                break;
            case ShapeSyntax shape:
                AddRule(shape.Symbol);
                shape.Size.ToList().ForEach(side => Visit(side.Value));
                break;
            case FieldSyntax { Name.Lower: "start" } field when Header.WordOf(field.Value) is { } start:
                AddRule(start);
                break;
            case ImportSyntax import:
                Add(import.Uri, new Meaning(NameKind.File, import.Uri.Text));
                break;
        }
    }

    private void Visit(SuccessorSyntax successor)
    {
        foreach (AlternativeSyntax alternative in successor.Alternatives)
        {
            Visit(alternative.Weight);
            foreach (ItemSyntax item in alternative.Items)
            {
                Visit(item);
                item.Slots().ToList().ForEach(Visit);
            }
        }
    }

    private void Visit(ItemSyntax item)
    {
        if (item is CallItem call)
        {
            VisitCall(call);
            return;
        }

        IEnumerable<ExpressionSyntax?> amounts = item switch
        {
            DivideItem or RepeatItem => item.Arms().Select(arm => arm.Label),
            GridItem grid => grid.Sizes,
            MarginItem margin => margin.Sizes,
            FootprintItem footprint => footprint.Arguments.Select(argument => argument.Value),
            OneItem one => [one.Score],
            _ => [],
        };
        amounts.ToList().ForEach(VisitAmountOrWord);
        string text = module.Source.Text;
        var word = TextSpan.Between(item.Span.Start, Lexer.EndOfName(text, item.Span.Start));
        if (item is not (ErrorItem or GroupItem))
        {
            AddKeyword(new Name(module.Source.Slice(word), word));
        }
    }

    private void VisitCall(CallItem call)
    {
        Definition? callee = names.RuleNamed(call.Name.Text, module);
        bool isOwn = !call.IsOperation && (IsParameter(call.Name.Text)
            || (callee is not null && (call.Arguments is null || callee.Rules[0].Syntax.Parameters.Count > 0)));
        bool isBuiltIn = !isOwn && Manual.IsOperation(call.Name.Text, call.Arguments is not null);
        if (isBuiltIn)
        {
            AddKeyword(call.Name);
        }
        else if (!AddParameter(call.Name))
        {
            AddRule(call.Name);
        }

        foreach ((int place, ArgumentSyntax argument) in (call.Arguments ?? []).Index())
        {
            if (isBuiltIn)
            {
                VisitArgumentOfOperation(call, place, argument);
            }
            else if (argument.Value is NameExpression name && callee?.SymbolParameters.Contains(place) == true
                && !IsParameter(name.Name) && names.RuleNamed(name.Name, module) is not null)
            {
                AddRule(new Name(name.Name, name.Span));
            }
            else
            {
                Visit(argument.Value);
            }
        }
    }

    private void VisitArgumentOfOperation(CallItem call, int place, ArgumentSyntax argument)
    {
        string operation = call.Name.Lower;
        bool isWord = argument.Name is null && (Keywords.Crops.Contains(operation)
            || (operation, place, call.Arguments!.Count) is ("decor" or "prefab", 1, _) or ("turn", 0, 2)
            || (place == 0 && call.Arguments!.Count > 1 && Header.WordOf(argument.Value) is { Lower: "world" or "local" }));
        if (operation == "with" && argument.Name is { } set)
        {
            AddAttribute(set);
            Visit(argument.Value);
        }
        else if (operation == "invoke" && Header.WordOf(argument.Value) is { } uri)
        {
            Add(uri, new Meaning(NameKind.File, uri.Text));
        }
        else if (!isWord)
        {
            VisitAmountOrWord(argument.Value);
        }
    }

    // Here a bare word that is no attribute is one such as `rest` or `gabled`, even if a rule has that name.
    private void VisitAmountOrWord(ExpressionSyntax? value)
    {
        if (value is not NameExpression name || IsParameter(name.Name) || names.RuleNamed(name.Name, module) is null
            || names.HasAttribute(name.Name, module))
        {
            Visit(value);
        }
    }

    private void Visit(ExpressionSyntax? expression)
    {
        HashSet<ExpressionSyntax> words = new(ReferenceEqualityComparer.Instance);
        foreach (ExpressionSyntax part in (expression?.AllExpressions() ?? []).Where(part => !words.Contains(part)))
        {
            switch (part)
            {
                case NameExpression name:
                    AddValue(new Name(name.Name, name.Span));
                    break;
                case StringExpression text:
                    AddPlaceholders(text.Span);
                    break;
                case BinaryExpression test when IsOcc(test.Left) || IsOcc(test.Right):
                    words.UnionWith(new[] { test.Left, test.Right }
                        .Where(side => Header.WordOf(side) is { Lower: "none" or "part" or "full" }));
                    break;
                case CallExpression call:
                    AddKeyword(call.Function);
                    words.UnionWith(call.Function.Lower is "occ" or "visible" ? VisitWatched(call) : []);
                    break;
            }
        }
    }

    private static bool IsOcc(ExpressionSyntax expression) => expression is CallExpression { Function.Lower: "occ" };

    private IReadOnlyList<ExpressionSyntax> VisitWatched(CallExpression call)
    {
        if (call.Arguments is [var first, ..] && Header.WordOf(first) is { } target
            && !(IsOcc(call) && target.Lower is "noparent" or "all") && names.RuleNamed(target.Text, module) is not null)
        {
            AddRule(target);
        }

        return call.Arguments;
    }

    // The parser drops what it cannot read. Those words are judged by what stands round them, or a rename would leave them.
    private void VisitLooseWords()
    {
        if (module.File is not { Dialect: Dialect.Pag, Diagnostics.Count: > 0 })
        {
            return;
        }

        var tokens = new Tokens(module.Source);
        HashSet<int> broken = [.. module.File.Diagnostics.Select(problem => tokens.StatementAt(problem.Location.Span.Start))];
        foreach (Token token in tokens.All.Where(token => broken.Contains(tokens.StatementAt(token.Span.End))))
        {
            rule = tokens.RuleAt(module.File, token.Span.End);
            Name name = token.ToName();
            if (token.Kind == TokenKind.String)
            {
                AddPlaceholders(token.Span);
            }
            else if (token.Kind == TokenKind.Word && tokens.SpotAt(token.Span.End) is var spot && !spot.TakesOnlyWords
                && (!spot.IsArgumentName || spot.Callee == "with"))
            {
                _ = spot.IsExpression ? AddValue(name)
                    : AddParameter(name) || (names.RuleNamed(name.Text, module) is not null && AddRule(name));
            }
        }
    }

    // In the text as written, since an escape shifts the places within the value.
    private void AddPlaceholders(TextSpan text)
    {
        foreach ((string name, Range range) in new StringExpression(text, module.Source.Slice(text)).Placeholders())
        {
            AddValue(new Name(name, new TextSpan(text.Start + range.Start.Value + 1, name.Length)));
        }
    }

    private bool AddValue(Name name) => AddParameter(name)
        || (names.HasAttribute(name.Text, module) ? AddAttribute(name)
            : Keywords.Variables.Contains(name.Lower) ? AddKeyword(name)
            : names.RuleNamed(name.Text, module) is not null && AddRule(name));

    private bool IsParameter(string name) => rule?.Parameters.Any(parameter => parameter.Text == name) == true;

    private bool AddParameter(Name name, bool declares = false) => IsParameter(name.Text) && Add(
        name, new Meaning(NameKind.Parameter, FormattableString.Invariant($"{name.Text} of {module.Uri} {rule!.Span.Start}")),
        declares);

    private bool AddRule(Name name, bool declares = false) =>
        Add(name, new Meaning(NameKind.Rule, module.RuleKey(name.Text)), declares);

    private bool AddAttribute(Name name, bool declares = false) =>
        Add(name, new Meaning(NameKind.Attribute, module.AttributeKey(name.Text)), declares);

    private bool AddKeyword(Name name) => Add(name, new Meaning(NameKind.Keyword, name.Lower));

    // A name in quotes is found without them. One that an older spelling was translated to is not in the text at all.
    private bool Add(Name name, Meaning meaning, bool declares = false)
    {
        int offset = name.Text.Length == 0 ? -1 : module.Source.Slice(name.Span).IndexOf(name.Text, StringComparison.Ordinal);
        if (offset >= 0 && name.Span.Length <= name.Text.Length + 2)
        {
            found.Add(new Mention(module, new TextSpan(name.Span.Start + offset, name.Text.Length), meaning, declares));
        }

        return true;
    }
}

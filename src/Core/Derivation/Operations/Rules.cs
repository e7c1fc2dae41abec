using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation.Operations;

/// <summary>Makes shapes of symbols, and chooses their rules by guard and by weight.</summary>
internal sealed class Rules(Deriver deriver)
{
    // The game's plain coloured blocks stand in for terminals when the post-process stage is off.
    private const int PlainColours = 64;

    // Keeps a symbol's own draws apart from those of its children, whose numbers start at 0.
    private const int SymbolStep = -2, ChoiceSalt = -1;

    private readonly List<double> weights = [];

    public void Start(ref Scope scope)
    {
        Grammar grammar = deriver.Grammar;
        Location top = grammar.Source.At(default);
        if (scope.Box.IsEmpty)
        {
            throw new DiagnosticException(Problems.NoSize(top));
        }

        Transforms.CheckSize(scope.Box, top);
        for (int i = 0; i < grammar.Attributes.Count; i++)
        {
            deriver.Bindings.SetForBuilding(grammar.Attributes[i].Slot, ValueOf(grammar.Attributes[i], scope));
        }

        Symbol start = deriver.Site.Request.Start is { } name
            ? grammar.Find(name) ?? throw new DiagnosticException(
                Problems.UnknownSymbol(top, name, BindContext.Suggest(name, grammar.Symbols.Select(symbol => symbol.Name))))
            : grammar.Start ?? throw new DiagnosticException(Problems.NoStart(top, grammar.Uri));
        Enter(start.Parameters.Length == 0 ? start : throw new DiagnosticException(Problems.StartTakesArguments(top, start.Name)),
            ref scope);
    }

    public void Call(Call call, ref Scope scope)
    {
        Symbol symbol = call.Symbol ?? deriver.Evaluator.As(ValueKind.Symbol, call.Target!, scope).Symbol;
        CheckArguments(symbol, call.Arguments.Length);
        int chain = deriver.Bindings.WithoutParameters(scope.Bindings);
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            chain = deriver.Bindings.Bind(chain, symbol.Parameters[i], deriver.Evaluator.Any(call.Arguments[i], scope));
        }

        scope.Bindings = chain;

        // A call that has a shortcut counts for nothing, so that the limits are the same with the tree and without it.
        if (ReferenceEquals(deriver.Grammar.Shortcuts[call.Id], call))
        {
            scope.Depth++;
            deriver.Budget.AddShapes(1);
        }

        Enter(symbol, ref scope);
    }

    /// <summary>Derives a shape: pushes the successor of the first rule whose guard holds.</summary>
    public void Expand(Symbol symbol, ref Scope scope)
    {
        Tracer? tracer = deriver.Tracer;
        tracer?.Deriving(scope.Shape);
        scope.Seed = symbol.IsPlain ? scope.Seed : Scope.ChildSeed(scope.Seed, SymbolStep);
        if (symbol.IsPost && !deriver.Site.Request.PostProcess)
        {
            FillPlain(symbol, scope);
            return;
        }

        foreach (Case option in symbol.Cases)
        {
            if (option.Guard is { } guard)
            {
                bool holds = deriver.Evaluator.Holds(guard, scope);
                tracer?.Tried(scope.Shape, guard, holds);
                if (!holds)
                {
                    continue;
                }
            }

            tracer?.Used(scope.Shape, option.Rules[0]);
            deriver.Stack.Continue(scope, option.Body);
            return;
        }

        if (symbol.Post is { } post)
        {
            CheckArguments(post, symbol.Parameters.Length);
            for (int i = 0, own = scope.Bindings; i < post.Parameters.Length; i++)
            {
                scope.Bindings = deriver.Bindings.Bind(
                    scope.Bindings, post.Parameters[i], deriver.Bindings.Read(own, symbol.Parameters[i]));
            }

            Enter(post, ref scope);
        }
    }

    public void Choose(Choice choice, in Scope scope)
    {
        Alternative[] alternatives = choice.Alternatives;
        double total = Weigh(alternatives, scope), mark = new Rng(Rng.Mix(scope.Seed, ChoiceSalt)).Fraction() * total;
        int chosen = -1;
        for (int i = 0; i < alternatives.Length && mark >= 0; i++)
        {
            (chosen, mark) = (weights[i] > 0 ? i : chosen, mark - weights[i]);
        }

        if (chosen < 0)
        {
            return;
        }

        if (choice.OfRules)
        {
            deriver.Tracer?.Chose(
                scope.Shape, deriver.Grammar.Symbols[deriver.Tree[scope.Shape].Symbol], alternatives[chosen].Location);
        }

        deriver.Stack.Push(scope, alternatives[chosen].Body, chosen);
    }

    private double Weigh(Alternative[] alternatives, in Scope scope)
    {
        deriver.Budget.Spend(alternatives.Length);
        weights.Clear();
        double given = 0;
        int without = 0;
        foreach (Alternative alternative in alternatives)
        {
            double weight = alternative.Weight is { } written ? Math.Min(deriver.Evaluator.Number(written, scope), 1e100) : 0;
            weights.Add(
                weight >= 0 ? weight : throw new DiagnosticException(Problems.Negative(alternative.Weight!.Location, "weight")));
            (given, without) = (given + weight, without + (alternative.Weight is null ? 1 : 0));
        }

        double share = given < 1 - Lengths.Tolerance && without > 0 ? (1 - given) / without : 1;
        for (int i = 0; i < alternatives.Length; i++)
        {
            weights[i] = alternatives[i].Weight is null ? share : weights[i];
        }

        return given + (share * without);
    }

    private void Enter(Symbol symbol, ref Scope scope)
    {
        if (deriver.KeepsTree)
        {
            deriver.Tracer?.Born(symbol, scope);
            scope.Shape = deriver.Tree.Count < 2 * Budget.ShapeLimit ? deriver.Tree.Add(symbol, scope) : throw TooManyShapes();
            if (symbol.IsWatched && deriver.LooksAround)
            {
                deriver.Surroundings.AddWatched(symbol, scope);
            }
        }

        if (symbol.IsEager)
        {
            Expand(symbol, ref scope);
        }
        else
        {
            deriver.Agenda.Defer(symbol, scope);
        }
    }

    private void CheckArguments(Symbol symbol, int count)
    {
        if (symbol.Parameters.Length != count)
        {
            throw WrongArguments(symbol);
        }
    }

    private DiagnosticException WrongArguments(Symbol symbol) => new(Problems.WrongArguments(deriver.Here, symbol.Name,
        symbol.Parameters.Length == 0 ? "no arguments" : string.Join(", ", symbol.Parameters.Select(slot => slot.Name))));

    private DiagnosticException TooManyShapes() => new(Problems.TooManyShapes(deriver.Here, Budget.ShapeLimit));

    private void FillPlain(Symbol symbol, in Scope scope)
    {
        string code = FormattableString.Invariant($"game:creativeblock-{Rng.Mix(0, symbol.Name) % PlainColours}");
        deriver.Painter.Fill(deriver.Grammar.Library.Materials.Resolve(code)!, scope);
    }

    private Value ValueOf(AttributeInfo attribute, in Scope scope)
    {
        if (deriver.Site.Request.Attributes is not { } given || !given.TryGetValue(attribute.Name, out Value value))
        {
            return attribute.Default is { } expression ? deriver.Evaluator.Any(expression, scope) : default;
        }

        return attribute.Type.Fits(value.Kind) ? value
            : attribute.Type == ValueKind.Text && value.Kind is ValueKind.Number or ValueKind.Bool ? value.ToString()
            : attribute.Type == ValueKind.List ? Value.Of([value])
            : attribute.Type == ValueKind.Symbol && deriver.Grammar.Find(value.ToString()) is { } symbol ? Value.Of(symbol)
            : throw new DiagnosticException(
                Problems.BadAttributeValue(attribute.Location, attribute.Name, attribute.Type.Describe(), value.ToString()));
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>What the parts of the binder share: the tables that they fill, and the rule that they are in.</summary>
internal sealed class BindContext
{
    private readonly Dictionary<string, Symbol> symbolsByName = [];
    private readonly List<Action> lateChecks = [];
    private Dictionary<string, Slot> parameters = [];
    private string drawer = "";
    private int draws;

    public BindContext(GrammarLibrary library, GrammarLoader loader, Module main)
    {
        (Library, Loader, Module) = (library, loader, main);
        Modules = [.. main.Imports, main];
        Expressions = new ExpressionBinder(this);
    }

    public GrammarLibrary Library { get; }

    public GrammarLoader Loader { get; }

    public ExpressionBinder Expressions { get; }

    public ProblemList Problems { get; } = new();

    /// <summary>Imported files first.</summary>
    public IReadOnlyList<Module> Modules { get; }

    public List<Symbol> Symbols { get; } = [];

    public List<Operation> Operations { get; } = [];

    public Dictionary<string, Slot> Attributes { get; } = [];

    public Dictionary<string, Expression[]> PreferredSizes { get; } = [];

    public HashSet<string> SnapLabels { get; } = [];

    /// <summary>The parameters that some rule uses as a symbol.</summary>
    public HashSet<Slot> SymbolParameters { get; } = [];

    /// <summary>The symbols that some rule passes as an argument.</summary>
    public HashSet<Symbol> PassedSymbols { get; } = [];

    /// <summary>Those that no importing file has replaced, numbered as the symbols are.</summary>
    public List<Definition> Definitions { get; } = [];

    public int SlotCount { get; private set; }

    /// <summary>The file that is being bound.</summary>
    public Module Module { get; set; }

    /// <summary>The symbol whose rule is being bound; null in the header.</summary>
    public Symbol? Symbol { get; private set; }

    public IEnumerable<string> SymbolNames =>
        symbolsByName.Where(entry => entry.Key == Module.RuleKey(entry.Value.Name)).Select(entry => entry.Value.Name);

    public IEnumerable<string> ParameterNames => parameters.Keys;

    public Location At(TextSpan span) => Module.Source.At(span);

    public Slot NewSlot(string name, bool isParameter) => new(SlotCount++, name, isParameter);

    public Slot? FindParameter(string name) => parameters.GetValueOrDefault(name);

    public Slot? FindSlot(string name) => FindParameter(name) ?? Attributes.GetValueOrDefault(Module.AttributeKey(name));

    /// <summary>The symbol that the name means in the file being bound.</summary>
    public Symbol? FindSymbol(string name) => symbolsByName.GetValueOrDefault(Module.RuleKey(name));

    public void Declare(Symbol symbol)
    {
        Symbols.Add(symbol);
        string key = Module.RuleKey(symbol.Name);
        symbol.IsPrivate = Module.IsPrivate(key);
        if (!symbolsByName.TryAdd(key, symbol))
        {
            symbolsByName[key].Post = symbol;
        }
    }

    /// <summary>The symbol, or null after reporting that it has no rule.</summary>
    public Symbol? SymbolNamed(Name name, IEnumerable<string>? otherWords = null) =>
        FindSymbol(name.Text) ?? ReportNoRule(name, otherWords ?? []);

    public Symbol? ReportNoRule(Name name, IEnumerable<string> otherWords)
    {
        ReportUnknown(() => Hidden(name.Text, At(name.Span))
            ?? Text.Problems.UnknownSymbol(At(name.Span), name.Text, Suggest(name.Text, SymbolNames.Concat(otherWords))));
        return null;
    }

    /// <summary>The error for a name that is unknown only because another file keeps it to itself.</summary>
    public Diagnostic? Hidden(string name, Location at) =>
        Modules.FirstOrDefault(other => other != Module && (other.RuleKey(name) != name || other.AttributeKey(name) != name))
            is { } owner ? Text.Problems.PrivateName(at, name, owner.Uri) : null;

    /// <summary>Reports an unknown name, unless an import failed, which would explain it.</summary>
    public void ReportUnknown(Func<Diagnostic> problem)
    {
        if (Modules[^1].IsComplete && !Problems.IsFull)
        {
            Problems.Add(problem());
        }
    }

    /// <summary>The search is cut short so that hundreds of errors among thousands of names stay quick.</summary>
    public static string? Suggest(string word, IEnumerable<string> candidates) => Spelling.Nearest(word, candidates.Take(2000));

    public T Add<T>(T operation)
        where T : Operation
    {
        operation.Id = Operations.Count;
        Operations.Add(operation);
        return operation;
    }

    public void BeginAttribute(Module module, string name) => (Module, Symbol, drawer, draws) = (module, null, "#" + name, 0);

    public void BeginSymbol(Symbol symbol) =>
        (Symbol, drawer, draws) = (symbol, symbol.IsPost ? "post " + symbol.Name : symbol.Name, 0);

    public void BeginRule(Rule rule)
    {
        Module = ModuleOf(rule);
        parameters = [];
        for (int i = 0; i < Math.Min(rule.Syntax.Parameters.Count, Symbol!.Parameters.Length); i++)
        {
            Name name = rule.Syntax.Parameters[i];
            if (!parameters.TryAdd(name.Text, Symbol.Parameters[i]))
            {
                Problems.Add(Text.Problems.DeclaredTwice(At(name.Span), name.Text));
            }
        }
    }

    /// <summary>Binds an expression that stands in another rule, where this rule's parameters mean nothing.</summary>
    public Expression BindIn(Rule rule, ExpressionSyntax expression)
    {
        (Module module, Dictionary<string, Slot> own) = (Module, parameters);
        (Module, parameters) = (ModuleOf(rule), []);
        Expression bound = Expressions.Bind(expression, ValueKind.Number);
        (Module, parameters) = (module, own);
        return bound;
    }

    /// <summary>A salt made from the symbol's name, so that editing another rule leaves this one's draws alone.</summary>
    public long NextSalt() => (long)Rng.Mix(Rng.Mix(0, drawer), draws++);

    /// <summary>Keeps a check for when every rule has been bound.</summary>
    public void CheckLater(Action check) => lateChecks.Add(check);

    public void RunLateChecks() => lateChecks.ForEach(check => check());

    public Module ModuleOf(Rule rule) =>
        Module.Source == rule.Source ? Module : Modules.First(module => module.Source == rule.Source);
}

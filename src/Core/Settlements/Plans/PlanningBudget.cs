using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Plans;

/// <summary>
/// The work that one settlement may take, in the steps of an <see cref="Effort"/>, and what went wrong with its grammars. Both
/// outlast an attempt, so that nothing slow is met again and again. One thread uses it at a time.
/// </summary>
internal sealed class PlanningBudget
{
    /// <summary>For a map of up to <see cref="UsualArea"/> columns, which is all that world generation ever uses.</summary>
    public const long WorkLimit = 250_000_000;

    /// <summary>
    /// One grammar may take this much, and <see cref="PerBuilding"/> more for each of its buildings that stands.
    /// </summary>
    public const long GrammarLimit = 60_000_000, PerBuilding = 3_000_000;

    private const int UsualArea = 200 * 200, MostFailures = 2;

    private readonly Dictionary<string, Account> accounts = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly HashSet<ulong> failedBuildings = [];
    private long limit = WorkLimit;

    public long Spent { get; private set; }

    public bool IsSpent => Spent > limit;

    /// <summary>In the order in which they came.</summary>
    public List<(string Grammar, Diagnostic Problem)> Failures { get; } = [];

    public IReadOnlyList<Diagnostic> Warnings => warnings;

    /// <summary>A larger map has room for more buildings, and gets more in proportion.</summary>
    public void AllowFor(int columns) => limit = Math.Max(limit, WorkLimit * columns / UsualArea);

    /// <summary>Counts the planner's own work.</summary>
    /// <exception cref="EffortException">The settlement has taken too much.</exception>
    public void Spend(long steps)
    {
        if ((Spent += steps) > limit)
        {
            throw new EffortException("planning");
        }
    }

    /// <summary>Counts one derivation, whether or not anything comes of it.</summary>
    /// <inheritdoc cref="Spend" path="/exception"/>
    public void Charge(GrammarEntry grammar, long steps)
    {
        Account account = AccountOf(grammar);
        account.Spent += steps;
        if (account.Spent > account.Limit && !account.IsClosed)
        {
            account.IsClosed = true;
            Failures.Add((grammar.Uri, Problems.GrammarTooCostly(grammar.Source.At(default), grammar.Uri, account.Limit)));
        }

        Spend(steps);
    }

    public void NoteBuilt(GrammarEntry grammar) => AccountOf(grammar).Limit += PerBuilding;

    /// <param name="building">The seed of the building that failed, which is not tried again.</param>
    public void NoteFailure(GrammarEntry grammar, ulong building, Diagnostic problem)
    {
        failedBuildings.Add(building);
        Account account = AccountOf(grammar);
        account.IsClosed |= ++account.Failures >= MostFailures;
        Failures.Add((grammar.Uri, problem));
    }

    /// <summary>Keeps one warning for each grammar. Finding it may be slow, so it is looked for only once.</summary>
    public void WarnOnce(GrammarEntry grammar, Func<Diagnostic?> find)
    {
        Account account = AccountOf(grammar);
        warnings.AddRange(!account.IsWarned && find() is { } warning ? [warning] : []);
        account.IsWarned = true;
    }

    public bool HasGivenUp(GrammarEntry grammar) => accounts.GetValueOrDefault(grammar.Uri)?.IsClosed == true;

    public bool HasFailed(ulong building) => failedBuildings.Contains(building);

    /// <summary>Says that the limit was passed, and blames the costliest grammar, or else the type.</summary>
    public Diagnostic Overrun(string type)
    {
        Account? costliest = accounts.Values.OrderBy(account => account.Grammar.Uri, StringComparer.Ordinal)
            .MaxBy(account => account.Spent);
        return costliest is not null && 2 * accounts.Values.Sum(account => account.Spent) > Spent
            ? Problems.SettlementTooCostly(costliest.Grammar.Source.At(default), limit, $"the grammar '{costliest.Grammar.Uri}'")
            : Problems.SettlementTooCostly(
            Problems.WholeFile(type), limit, $"the search for room for '{type}' and its fallbacks");
    }

    private Account AccountOf(GrammarEntry grammar) =>
        accounts.TryGetValue(grammar.Uri, out Account? account) ? account : accounts[grammar.Uri] = new Account(grammar);

    private sealed class Account(GrammarEntry grammar)
    {
        public GrammarEntry Grammar { get; } = grammar;

        public long Spent { get; set; }

        public long Limit { get; set; } = GrammarLimit;

        public int Failures { get; set; }

        public bool IsClosed { get; set; }

        public bool IsWarned { get; set; }
    }
}

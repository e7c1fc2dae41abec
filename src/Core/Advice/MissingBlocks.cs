using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Advice;

/// <summary>Finds the block codes that are misspelt or renamed, and reports each at the text that has to change.</summary>
/// <param name="list">A server's own blocks. Prefabs are checked only against those, since they come from a real game.</param>
internal sealed class MissingBlocks(Grammar grammar, TextFlow flow, KnownBlocks? list)
{
    // A suggestion searches every code, and each code that is resolved stays in the catalog.
    private const int SuggestionLimit = 40, CodeLimit = 20_000;

    private readonly KnownBlocks blocks = list ?? VanillaBlocks.All;
    private readonly Dictionary<string, string?> suggestions = [];
    private readonly Dictionary<string, string> resolved = [];
    private readonly HashSet<Location> reported = [];

    // A value that the grammar tests for has a branch of its own, and may never get as far as a code.
    private readonly HashSet<string> tested =
    [
        .. grammar.Files.AllExpressions().SelectMany(expression => expression switch
        {
            BinaryExpression { Operator: TokenKind.Equal or TokenKind.NotEqual } test => [test.Left, test.Right],
            CallExpression { Function.Lower: "select" } call => call.Arguments.SkipLast(1).Where((_, i) => i % 2 == 1),
            _ => Enumerable.Empty<ExpressionSyntax>(),
        }).OfType<StringExpression>().Select(text => text.Value),
    ];

    public IEnumerable<Diagnostic> Find() =>
        flow.Operations.TakeWhile(_ => resolved.Count < CodeLimit).SelectMany(operation => operation switch
    {
        Fill fill => Containers.StacksIn(fill.Material.State).Where(stack => !stack.IsItem).Select(stack => stack.Code!)
            .Append(fill.Material.State.Code)
            .Where(blocks.Lacks).Select(code => Describe(fill.Location, code)),
        ComputedFill fill => Check(fill, fill.Code),
        Fitting fitting => Check(fitting, fitting.Code),
        PlacePrefab { Known: { } prefab } place when list is not null =>
            prefab.Palette.Select(state => state.Code).Distinct().Where(list.Lacks)
                .Select(code => Describe(place.Uri.Location, code)),
        _ => [],
    }).Take(ProblemList.Limit);

    // Which values go together is not known, so a literal is at fault only if no code that it is part of exists.
    private IEnumerable<Diagnostic> Check(Operation fill, Expression written)
    {
        ILookup<bool, Possibility> byLack = flow.Of(written, fill).Where(code => MaterialTable.IsCode(code.Text))
            .ToLookup(code => blocks.Lacks(Resolve(code)));
        HashSet<Literal> sound = [.. byLack[false].SelectMany(code => code.Literals)];
        foreach (Possibility missing in byLack[true])
        {
            Literal[] suspects =
                [.. missing.Literals.Where(literal => !sound.Contains(literal) && !tested.Contains(literal.Text))];
            if (suspects.Length == 0 || suspects.Any(literal => reported.Contains(literal.Expression.Location)))
            {
                continue;
            }

            string code = Resolve(missing), meant = Suggest(code) ?? "";
            Location at = suspects
                .FirstOrDefault(literal => !meant.Contains(literal.Text, StringComparison.OrdinalIgnoreCase), suspects[0])
                .Expression.Location;
            reported.Add(at);
            bool isInside = at.Source == fill.Location.Source && at.Span.Start >= fill.Location.Span.Start
                && at.Span.End <= fill.Location.Span.End;
            yield return Describe(at, code) with { Detail = isInside ? null : $"  in the Set at {fill.Location}" };
        }
    }

    private string Resolve(Possibility code) =>
        resolved.GetValueOrDefault(code.Text) ?? (resolved[code.Text] = grammar.Library.Blocks.Resolve(code.Text).Code);

    private string? Suggest(string code) => suggestions.TryGetValue(code, out string? known) ? known
        : suggestions.Count < SuggestionLimit ? suggestions[code] = blocks.Suggest(code) : null;

    private Diagnostic Describe(Location at, string code) =>
        blocks.NewName(code) is { } renamed
            ? Problems.RenamedBlock(at, code, renamed)
            : Problems.UnknownBlock(at, code, Suggest(code));
}

using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

/// <summary>All that the language allows at a spot, whatever has been typed there so far.</summary>
/// <param name="Rule">The one that the spot is in.</param>
internal sealed record Offers(Document Document, Spot Spot, RuleSyntax? Rule)
{
    private static readonly string[] Axes = ["x", "y", "z"], Cutters = ["divide", "repeat", "grid", "margin", "mirror", "center"];
    private static readonly string[] Roles = [Mark.Entrance, Mark.Workplace, Mark.Pen, Mark.Home, Mark.Stilts];
    private static readonly string[] Types = ["dwelling", "farm", "workshop", "civic", "defence", "monument", "fixture"];
    private static readonly Lazy<string[]> Codes = new(() => [.. VanillaBlocks.All.Codes.Order(StringComparer.Ordinal)]);

    private Namespace Names => Document.Names;

    public IEnumerable<Suggestion> ForWord() => Spot switch
    {
        { Statement: [] } => Words(["import", "private", "post", "shape"], "statement").Concat(Rules()).Concat(Attributes()),
        { Statement: [{ Kind: TokenKind.Hash }] } => Words(Header.Known, "field"),
        { Statement: [{ Kind: TokenKind.Hash }, var field, ..] } =>
            field.Is("start") ? Rules() : Words(field.Is("type") ? Types : [], "type"),
        { Statement: [var only] } when only.Is("import") => Quoted(ForString()),
        { LabelOf: "split" } => Words(PartBinder.SplitPartNames.Keys, "part"),
        { LabelOf: "margin" } => Words(WordsOf<MarginPart>(), "part"),
        { LabelOf: "roof" } => Words(WordsOf<RoofPart>(), "part"),
        { Callee: not null, TakesOnlyWords: true } =>
            Words(Spot.Callee == "beyond" ? SideBinder.Faces : SideBinder.Words, "side"),
        { Callee: "with", BeginsArgument: true } => Attributes(),
        { IsExpression: true } => Arguments().Concat(Values()),
        { Previous: var word } when Cutters.Any(word.Is) && Names.RuleNamed(word.Text, Names.Main) is null => Words(Axes, "axis"),
        _ => Parameters().Concat(Rules(asCalls: true))
            .Concat(BuiltIn(Keywords.Structural.Concat(Keywords.Primitives), SuggestionKind.Operation))
            .Concat(BuiltIn(Manual.Calls, SuggestionKind.Operation, areCalls: true)),
    };

    public IEnumerable<Suggestion> ForString()
    {
        if (Spot.Statement is [var only] && only.Is("import"))
        {
            return Files(Document.Library.Uris.Where(uri => uri != Document.Module.Uri), "grammar");
        }

        // What is compared with a value is not that value.
        if (Spot.Previous.Kind is TokenKind.Equal or TokenKind.NotEqual
            || Spot.Next.Kind is TokenKind.Equal or TokenKind.NotEqual)
        {
            return [];
        }

        // A choice among values stands for any of them.
        Bracket? call = Spot.Brackets.FirstOrDefault(bracket => bracket.Kind == TokenKind.OpenParen
            && (bracket.Owner.ToLowerInvariant(), bracket.Argument) is not (("" or "random", _) or ("at", 0) or ("if", > 0))
            && !(bracket.Owner.Equals("select", StringComparison.OrdinalIgnoreCase) && bracket.Argument is > 0 and int place
                && place % 2 == 0));
        var flow = new BlockFlow(Names);
        return call is not null ? Choices(call) ?? (flow.TakesBlock(call) ? Blocks(_ => true) : [])
            : Spot.Statement.TakeWhile(token => token.Kind != TokenKind.Define).LastOrDefault() is { Kind: TokenKind.Word } name
                && flow.HoldsBlock(name.Text) ? Blocks(_ => true) : [];
    }

    /// <summary>What a placeholder can name.</summary>
    public IEnumerable<Suggestion> Slots() => Parameters().Concat(Attributes());

    private static IEnumerable<string> WordsOf<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(member => member.Word());

    private static IEnumerable<Suggestion> Words(IEnumerable<string> words, string detail) =>
        words.Select(word => new Suggestion(word, SuggestionKind.Word, detail));

    private static IEnumerable<Suggestion> Files(IEnumerable<string> uris, string detail) =>
        uris.Select(uri => new Suggestion(uri, SuggestionKind.File, detail));

    private static IEnumerable<Suggestion> Quoted(IEnumerable<Suggestion> strings) =>
        strings.Select(offer => offer with { Label = $"\"{offer.Label}\"", Kind = SuggestionKind.Word });

    private static IEnumerable<Suggestion> Blocks(Func<string, bool> fits) =>
        Codes.Value.Where(fits).Select(code => new Suggestion(code, SuggestionKind.Block, ""));

    private static IEnumerable<Suggestion> BuiltIn(IEnumerable<string> words, SuggestionKind kind, bool areCalls = false) =>
        words.Select(word =>
            new Suggestion(word, kind, kind.Word(), Manual.Find(word)?.Snippet ?? (areCalls ? word + "(${1})" : null)));

    /// <summary>Null if the call is no operation's, or the argument may be any block.</summary>
    private IEnumerable<Suggestion>? Choices(Bracket call)
    {
        string callee = call.Owner.ToLowerInvariant();
        string? argument = call.Name?.ToLowerInvariant()
            ?? (callee == "roof" ? TerminalBinder.RoofArguments.ElementAtOrDefault(call.Argument) : null);
        return Names.RuleNamed(call.Owner, Names.Main)?.Rules[0].Syntax.Parameters.Count > 0 ? null
            : (callee, argument, call.Argument) switch
            {
                ("roof", "kind", _) => Words(TerminalBinder.RoofKinds, "kind of roof"),
                ("roof", "cover", _) => Words(Document.Library.Blocks.RoofMaterials.Order(StringComparer.Ordinal), "cover"),
                ("roof", "ridge", _) => Words(TerminalBinder.RidgeAxes, "axis"),
                ("prefab", null, 0) => Files(Document.Library.Prefabs.Uris, "prefab"),
                ("prefab", null, 1) => Words(["center"], "anchor"),
                ("invoke", null, 0) => Files(Document.Library.Uris.Where(uri => !GrammarLibrary.IsPart(uri)), "grammar"),
                ("mark", null, 0) => Words(Roles, "role"),
                ("face", null, 0) => Words(TransformBinder.Facings, "direction"),
                ("arch" or "dome", "top", _) => Words(TransformBinder.Tops, "top"),
                ("occ", null, 0) => Words(FunctionBinder.Modes, "occluders").Concat(Rules()),
                ("visible", null, 0) => Words(["street"], "streets").Concat(Rules()),
                ("occ" or "decor", null, 1) => Words(SideBinder.Faces, "side"),
                ("beam", null, 0) => Blocks(code => code.StartsWith("game:supportbeam", StringComparison.Ordinal)),
                ("decor", null, 0) => Blocks(code => Usage.Of(code)?.Ways.HasFlag(Ways.Decor) == true),
                ("set", ClutterTypes.Field, _) => Words(ClutterTypes.Of(BlockCodes.Normalize(call.First.Text)), "type"),
                ("set", Placing.Field, _) => Words([Placing.AsDecor, Placing.AsStored], "placing"),
                ("set", EntityData.LootField, _) =>
                    Words(new LootTables(Document.Assets, []).Tables.Keys.Order(StringComparer.Ordinal), "loot table"),
                _ => null,
            };
    }

    // Before any quote is typed: the argument's choices with their quotes, and the names of a roof's later arguments.
    private IEnumerable<Suggestion> Arguments() =>
        Spot.Callee is null || !(Spot.BeginsArgument || Spot.Previous.Kind == TokenKind.Assign) ? []
            : Quoted((Choices(Spot.Brackets[0]) ?? []).Where(offer => offer.Kind != SuggestionKind.Block)).Concat(
                Spot is { Callee: "roof", Previous.Kind: TokenKind.Comma }
                    ? Words(TerminalBinder.RoofArguments.Skip(Spot.Brackets[0].Argument), "argument")
                        .Select(offer => offer with { Snippet = offer.Label + " = " })
                    : []);

    private IEnumerable<Suggestion> Values() => Slots()
        .Concat(BuiltIn([.. Keywords.Variables, "true", "false"], SuggestionKind.Variable))
        .Concat(BuiltIn(Keywords.Functions, SuggestionKind.Function, areCalls: true))
        .Concat(Spot.Brackets.Any(call => Names.RuleNamed(call.Owner, Names.Main) is not null) ? Rules() : []);

    private IEnumerable<Suggestion> Parameters() =>
        (Rule?.Parameters ?? []).Select(name => new Suggestion(name.Text, SuggestionKind.Parameter, "parameter"));

    private IEnumerable<Suggestion> Attributes() => Names.Attributes.Select(attribute =>
        new Suggestion(attribute.Name, SuggestionKind.Attribute, "attribute") { IsImported = IsImport(attribute.Module) });

    private IEnumerable<Suggestion> Rules(bool asCalls = false) =>
        from declared in Names.Rules
        let name = declared.Rule.Symbol.Text
        let parameters = declared.Rule.Parameters.Select(parameter => parameter.Text).ToList()
        let places = parameters.Select((parameter, i) => FormattableString.Invariant($"${{{i + 1}:{parameter}}}"))
        select new Suggestion(
            name, SuggestionKind.Rule, parameters.Count == 0 ? "rule" : $"rule({string.Join(", ", parameters)})",
            asCalls && parameters.Count > 0 ? $"{name}({string.Join(", ", places)})" : null)
        {
            IsImported = IsImport(declared.Module),
        };

    private bool IsImport(Module? module) => module is not null && !ReferenceEquals(module, Names.Main);
}

using GBBG.Core.Blocks;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// Binds the operations that build: Set, Roof, prefab, invoke, reserve, Mark and Creature. Each gives null after an error.
/// </summary>
internal sealed class TerminalBinder(BindContext context, PartBinder parts)
{
    public const int PitchLimit = 89, OverhangLimit = 8;

    public static string[] RoofArguments { get; } = ["kind", "pitch", "overhang", "cover", "ridge"];

    public static IReadOnlyList<string> RoofKinds { get; } =
        [.. Enum.GetNames<RoofKind>().Select(name => name.ToLowerInvariant())];

    public static IReadOnlyList<string> RidgeAxes { get; } = ["x", "z"];

    private ExpressionBinder Expressions => context.Expressions;

    public Operation? Bind(CallItem call)
    {
        Location at = context.At(call.Span);
        Operation? operation = (call.Name.Lower, call.Arguments) switch
        {
            ("set", [{ Name: null } block, ..] all) when all.Skip(1).All(field => field.Name is not null) =>
                Set(at, block.Value, all.Skip(1)),
            ("roof", [_, ..]) => Roof(call, at),
            ("prefab", _) when context.Module.House is { } house =>
                new PlaceHouse(at, house, context.Attributes["rock"], context.Attributes["wood"]),
            ("prefab", [{ } uri]) => Prefab(at, uri.Value, centered: false),
            ("prefab", [{ } uri, { } anchor]) when Header.WordOf(anchor.Value) is { Lower: "center" or "centre" } =>
                Prefab(at, uri.Value, centered: true),
            ("invoke", [{ Value: StringExpression uri }]) =>
                context.Loader.Invoked(context.Module, new Name(uri.Value, uri.Span), context.Problems) is { } grammar
                    ? new Invoke(at, grammar)
                    : null,
            ("reserve", []) => new Reserve(at),
            ("mark", [{ Name: null } role]) => Mark(at, Expressions.Bind(role.Value, ValueKind.Text)),
            ("creature", [{ Name: null } code]) => Creature(at, code.Value, null),
            ("creature", [{ Name: null } code, { Name.Lower: "generation" } age]) => Creature(at, code.Value, age.Value),
            (string name, _) => Fail(Problems.WrongArguments(context.At(call.Name.Span), call.Name.Text, name switch
            {
                "set" => "a block code, and perhaps name = value for its block entity",
                "roof" => "a kind, and perhaps a pitch, an overhang, a cover and a ridge",
                "prefab" => "a prefab's name, and perhaps the word center",
                "invoke" => "a grammar's name in quotes",
                "mark" => "a role, such as \"workplace\"",
                "creature" => "an entity's code, and perhaps generation = a number",
                _ => "no arguments",
            })),
        };
        return operation is null ? null : context.Add(operation);
    }

    private Operation? Fail(Diagnostic problem)
    {
        context.Problems.Add(problem);
        return null;
    }

    private Operation? Set(Location at, ExpressionSyntax block, IEnumerable<ArgumentSyntax> arguments)
    {
        Expression code = Expressions.Bind(block, ValueKind.Text);
        (string Name, Expression Value)[] fields =
            [.. arguments.Select(field => (field.Name!.Value.Text, Expressions.Bind(field.Value)))];
        if (fields.FirstOrDefault(field => field.Value.Type is ValueKind.Symbol
            || (field.Value is Constant { Type: ValueKind.List } list && MaterialTable.FieldOf(list.Value) is null))
            .Value is { } unfit)
        {
            return Fail(MaterialTable.NoField(unfit.Location, unfit.Type));
        }

        if (code is Constant { Value: { Kind: ValueKind.Text, Text: string bad } } && !MaterialTable.IsCode(bad))
        {
            return Fail(Problems.BadBlockCode(code.Location, bad));
        }

        if (code is not Constant { Type: ValueKind.Text } known
            || fields.Any(field => field.Value is not Constant { Type: not ValueKind.Any }))
        {
            return new ComputedFill(at, code, fields);
        }

        EntityData? entity = fields.Length == 0
            ? null
            : fields.Aggregate(
                EntityData.Empty, (data, field) => data.With(field.Name, MaterialTable.FieldOf(((Constant)field.Value).Value)!));
        return new Fill(at, context.Library.Materials.Resolve(known.Value.Text, entity)!);
    }

    private Operation? Mark(Location at, Expression role) =>
        role is Constant { Value: { Kind: ValueKind.Text, Text: string text } } && !LeaveMark.IsRole(text)
            ? Fail(Problems.BadRole(role.Location, text, LeaveMark.LongestRole))
            : new LeaveMark(at, role);

    private Operation? Creature(Location at, ExpressionSyntax syntax, ExpressionSyntax? generation)
    {
        Expression code = Expressions.Bind(syntax, ValueKind.Text);
        return code is Constant { Value: { Kind: ValueKind.Text, Text: string bad } } && !MaterialTable.IsCode(bad)
            ? Fail(Problems.BadCreature(code.Location, bad))
            : new PlaceCreature(
                at, code, generation is null ? null : Within(generation, "generation", Blocks.Creature.LastGeneration));
    }

    private Roof Roof(CallItem call, Location at)
    {
        var given = new ExpressionSyntax?[RoofArguments.Length];
        foreach ((int position, ArgumentSyntax argument) in call.Arguments!.Index())
        {
            int place = argument.Name is { } name ? Array.IndexOf(RoofArguments, name.Lower) : position;
            if (place < 0 || place >= given.Length || given[place] is not null)
            {
                context.Problems.Add(place < 0
                    ? Problems.UnknownWord(
                        context.At(argument.Name!.Value.Span), "argument of Roof", argument.Name.Value.Text, RoofArguments)
                    : Problems.WrongArguments(
                        context.At(argument.Value.Span), call.Name.Text, string.Join(", ", RoofArguments) + ", each once"));
                continue;
            }

            given[place] = argument.Value;
        }

        var bodies = new Operation?[Enum.GetValues<RoofPart>().Length];
        foreach ((RoofPart part, Operation body) in parts.Named<RoofPart>(call.Arms ?? [], "part of a roof"))
        {
            bodies[(int)part] = body;
        }

        return new Roof(
            at,
            given[0] is { } kind ? Expressions.BindWord(kind, "kind of roof", RoofKinds) : new Constant(at, "gabled"),
            given[1] is { } pitch ? Within(pitch, "pitch", PitchLimit) : new Constant(at, 45.0),
            given[2] is { } overhang ? Within(overhang, "overhang", OverhangLimit) : new Constant(at, 0.0),
            given[3] is { } cover ? Cover(cover) : null,
            given[4] is { } ridge ? Expressions.BindWord(ridge, "axis for a ridge", RidgeAxes) : null,
            bodies);
    }

    private Expression Within(ExpressionSyntax syntax, string what, int most)
    {
        Expression amount = Expressions.BindAmount(syntax, what);
        return amount is Constant constant && constant.Value.Number > most
            ? Expressions.Fail(Problems.TooLarge(amount.Location, what, most))
            : amount;
    }

    private Expression Cover(ExpressionSyntax syntax)
    {
        Expression cover = Expressions.Bind(syntax, ValueKind.Text);
        BlockCatalog blocks = context.Library.Blocks;
        return cover is Constant { Value: { Kind: ValueKind.Text, Text: string name } } && blocks.Roof(name) is null
            ? Expressions.Fail(Problems.UnknownWord(cover.Location, "roof cover", name, blocks.RoofMaterials))
            : cover;
    }

    private PlacePrefab? Prefab(Location at, ExpressionSyntax syntax, bool centered)
    {
        Expression uri = Expressions.Bind(syntax, ValueKind.Text);
        if (uri is not Constant { Type: ValueKind.Text } name)
        {
            return new PlacePrefab(at, uri, null, centered);
        }

        List<Diagnostic> problems = [];
        Structure? prefab = context.Library.FindPrefab(name.Value.Text, context.Module.Uri, uri.Location, problems);
        context.Problems.AddRange(problems);
        return prefab is null ? null : new PlacePrefab(at, uri, prefab, centered);
    }
}

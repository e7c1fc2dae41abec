using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Text;

namespace GBBG.Core.Advice;

/// <summary>Finds blocks that exist, but are set in a way that the game makes nothing of.</summary>
internal static class Misplacements
{
    // A code with placeholders is judged by its first few values.
    private const int CodesPerSet = 8;

    public static IEnumerable<Diagnostic> In(Grammar grammar, TextFlow flow)
    {
        BlockCatalog catalog = grammar.Library.Blocks;
        return flow.Operations.SelectMany(operation => UnknownTypes(operation, flow).Concat(operation switch
        {
            Fill fill => Judge(fill.Location, fill.Material.State, catalog),
            ComputedFill fill => flow.Of(fill.Code, fill).Take(CodesPerSet).Where(code => MaterialTable.IsCode(code.Text))
                .SelectMany(code => Judge(fill.Location, catalog.Resolve(code.Text, FieldsOf(fill)), catalog)),
            _ => [],
        })).DistinctBy(problem => (problem.Location, problem.Number));
    }

    private static IEnumerable<Diagnostic> UnknownTypes(Operation operation, TextFlow flow)
    {
        (string? code, IEnumerable<(string Text, Location At)> types) = operation switch
        {
            Fill { Material.State: var state } when state.Entity?[ClutterTypes.Field] is string type =>
                (state.Code, [(type, operation.Location)]),
            ComputedFill { Code: Constant block } fill => (BlockCodes.Normalize(block.Value.ToString()),
                fill.Fields.Where(field => field.Name == ClutterTypes.Field).SelectMany(field => flow.Of(field.Value, fill))
                    .Select(type =>
                    (type.Text, type.Literals.Length > 0 ? type.Literals[0].Expression.Location : fill.Location))),
            _ => (null, []),
        };
        return types.Where(type => ClutterTypes.Lacks(code!, type.Text)).Take(CodesPerSet).Select(
            type => Problems.UnknownType(type.At, Usage.FamilyOf(code!), type.Text, ClutterTypes.Nearest(code!, type.Text)));
    }

    // Only the names matter here, and the one value that decides what is placed.
    private static EntityData FieldsOf(ComputedFill fill) => fill.Fields.Aggregate(EntityData.Empty, (data, field) =>
        data.With(field.Name, field.Value is Constant { Value: { Kind: ValueKind.Text, Text: string text } } ? text : true));

    private static IEnumerable<Diagnostic> Judge(Location at, BlockState state, BlockCatalog catalog)
    {
        EntityData entity = state.Entity ?? EntityData.Empty;
        if (Renames.SuccessorOf(state.Code) is { } successor)
        {
            yield return Problems.RetiredBlock(at, state.Code, successor);
        }

        if (entity[Placing.Field] is string way and not Placing.AsDecor)
        {
            yield return Problems.UnknownWay(at, way, Spelling.Nearest(way, [Placing.AsDecor, Placing.AsStored]));
        }

        if (Usage.Of(state.Code) is not { } usage)
        {
            yield break;
        }

        if (!usage.Ways.HasFlag(Ways.Block) && entity[Placing.Field] is null)
        {
            yield return Problems.NeverABlock(
                at, state.Code, usage.Ways.HasFlag(Ways.Decor) ? Placing.AsDecor : Placing.AsStored);
        }

        if (usage.Keys.Any(key => key is BeamList.Field or Chiselled.Cuboids && entity[key] is null))
        {
            yield return Problems.Shapeless(at, state.Code);
        }

        // Builders' blocks need not show every key that the game reads, so only a near miss is reported.
        string[] known =
            [.. usage.Keys, EntityData.LootField, Placing.Field, Placing.HoldsField,
                .. catalog.Resolve(state.Code).Entity?.Fields.Keys ?? []];
        foreach (string key in entity.Fields.Keys.Except(known))
        {
            if (Spelling.Nearest(key, known) is { } meant)
            {
                yield return Problems.UnknownEntityKey(at, state.Code, key, meant);
            }
        }
    }
}

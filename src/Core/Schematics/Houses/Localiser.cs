using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Vanilla;

namespace GBBG.Core.Schematics.Houses;

/// <summary>
/// Rebuilds a house in the local rock or wood. Only the one that its builder used most is changed, so that trim and patterns
/// still stand out, and only where the game has the block in the new one.
/// </summary>
internal sealed class Localiser
{
    private readonly Dictionary<LocalMaterial, string> originals = [];

    public Localiser(Blueprint blocks, IReadOnlyList<LocalMaterial> wanted)
    {
        foreach (LocalMaterial material in wanted)
        {
            IEnumerable<string> words = blocks.Find(block => block.Form != BlockForm.Leaves && !Blueprint.IsEarth(block))
                .Select(cell => blocks[cell].State).SelectMany(state => Chiselled.MaterialsOf(state).DefaultIfEmpty(state.Code))
                .SelectMany(code => code.Split('-').Skip(1));
            if (words.CountBy(word => word).Where(count => Is(material, count.Key)).OrderByDescending(count => count.Value)
                .FirstOrDefault().Key is { } commonest)
            {
                originals[material] = commonest;
            }
        }
    }

    public BlockState Apply(BlockState state, string rock, string wood) =>
        Recast(state, code => Swap(Swap(code, LocalMaterial.Rock, rock), LocalMaterial.Wood, wood));

    private static bool Is(LocalMaterial material, string word) =>
        VanillaBlocks.IsKnown(material == LocalMaterial.Rock ? $"rock-{word}" : $"planks-{word}-ud");

    private static BlockState Recast(BlockState state, Func<string, string> change)
    {
        state = Chiselled.Recast(state with { Code = change(state.Code) }, change);
        if (state.Entity?[BeamList.Field] is BeamList list)
        {
            var beams = new BeamList([.. list.Beams.Select(beam => beam with { Code = change(beam.Code) })]);
            state = state with { Entity = state.Entity.With(BeamList.Field, beams) };
        }

        return state;
    }

    private string Swap(string code, LocalMaterial material, string local) =>
        originals.TryGetValue(material, out string? original) && !code.StartsWith("game:leaves", StringComparison.Ordinal)
        && string.Join('-', code.Split('-').Select(word => word == original ? local : word)) is var changed
        && VanillaBlocks.IsKnown(changed)
            ? changed
            : code;
}

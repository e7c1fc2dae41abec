using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Ruins;

/// <summary>Ages what still stands, and puts the lights out. A block keeps its shape and its turn.</summary>
internal static class Weathering
{
    /// <summary>The rocks that the game has mossy, lichened and cracked masonry of.</summary>
    public const string Rocks =
        "andesite|basalt|bauxite|chalk|chert|claystone|conglomerate|granite|limestone|peridotite|phyllite|sandstone|shale|slate";

    private const string Woods = "acacia|baldcypress|birch|ebony|kapok|larch|maple|oak|pine|purpleheart|redwood|walnut";

    // From this setting on, nobody has tended a light or made a bed.
    private const double Abandoned = 0.2;

    private static readonly Swap[] Swaps =
    [
        new($"cobblestone-({Rocks})", Wear.Stone, "lichencobblestone-$1", "mossycobblestone-$1"),
        new($"stonebricks-({Rocks})", Wear.Stone, "crackedstonebricks-$1", "mossystonebricks-$1"),
        new($"rockpolished-({Rocks})", Wear.Stone, "lichenrockpolished-$1", "mossyrockpolished-$1"),
        new("daub-([a-z]+)-normal", Wear.Stone, "daub-$1-cracked", "daub-$1-wattle"),
        new($"(planks|plankslab|plankstairs|log-placed|debarkedlog|ladder-wood|glasspane-leaded)-(?:{Woods})-(.+)", Wear.Wood,
            "$1-aged-$2"),
        new($"((?:wooden|roughhewn)fence(?:gate)?|slantedroofing[a-z]*|trapdoor-solid|trapdoor-window)-(?:{Woods})-(.+)",
            Wear.Wood, "$1-aged-$2"),
        new($"(door-solid|door-sleek-windowed|supportbeam)-(?:{Woods})", Wear.Wood, "$1-aged"),
        new("(slantedroofing[a-z]*)-thatch-(.+)", Wear.Wood, "$1-agedthatch-$2"),
        new("hay-normal-(.+)", Wear.Wood, "hay-aged-$1"),
        new("table-normal", Wear.Wood, "table-aged"),
        new("chair-[a-z]+", Wear.Wood, "chair-aged"),
        new("bed-wood-(.+)", Wear.Neglect, "bed-woodaged-$1"),
        new("torch-basic-lit-(.+)", Wear.Neglect, "torch-basic-burnedout-$1"),
        new("(torchholder-[a-z]+)-filled-(.+)", Wear.Neglect, "$1-empty-$2"),
        new("chandelier-candle[1-8]", Wear.Neglect, "chandelier-candle0"),
        new("firepit-lit", Wear.Neglect, "firepit-extinct"),
        new("(stove|claybrickchimney-[a-z]+)-lit-(.+)", Wear.Neglect, "$1-unlit-$2"),
        new("paperlantern-on", Wear.Neglect, "paperlantern-off"),
    ];

    private static readonly ConcurrentDictionary<string, (Wear Wear, string Dry, string Damp)?> Known =
        new(StringComparer.Ordinal);

    private enum Wear { Stone, Wood, Neglect }

    /// <summary>The codes that a block can weather into.</summary>
    public static IEnumerable<string> Outcomes(string code) => Find(code) is var (_, dry, damp) ? [dry, damp] : [];

    public static void Run(Ruin ruin, double rainfall)
    {
        foreach (Int3 position in ruin.Columns.Concat(ruin.Pieces))
        {
            VolumeBlock block = ruin.Blocks[position];
            if (block.Traits.IsFreeform)
            {
                ruin.Set(position, AgeMaterials(block.State, code =>
                    Find(code) is var (wear, dry, _) && IsWorn(ruin, position, wear) ? dry : code));
            }
            else if (Find(block.State.Code) is var (wear, dry, damp))
            {
                if (IsWorn(ruin, position, wear))
                {
                    // Moss climbs from the ground.
                    double dampness = 0.3 + (0.6 * rainfall) - (0.04 * (position.Y - ruin.Floor));
                    bool mossy = rainfall > 0.2 && ruin.Patch(Luck.Stain, position, 3) < dampness;
                    ruin.Set(position, block.State with { Code = mossy ? damp : dry });
                }
            }
            else if (block.Traits.Light > 0 && !block.IsFabric && !block.IsWet && ruin.Amount >= Abandoned)
            {
                ruin.Remove(position);
            }
        }
    }

    private static BlockState AgeMaterials(BlockState state, Func<string, string> age) =>
        state.Entity![BeamList.Field] is BeamList list
            ? state with
            {
                Code = age(state.Code),
                Entity = state.Entity.With(
                    BeamList.Field, new BeamList([.. list.Beams.Select(beam => beam with { Code = age(beam.Code) })])),
            }
            : Chiselled.Recast(state, age);

    private static bool IsWorn(Ruin ruin, Int3 position, Wear wear) => wear switch
    {
        Wear.Stone => ruin.Patch(Luck.Age, position, 3) < 0.2 + (0.5 * Math.Sqrt(ruin.Amount)),
        Wear.Wood => ruin.Patch(Luck.Age, position, 5) < 0.15 + (1.5 * ruin.Amount),
        _ => ruin.Amount >= Abandoned,
    };

    private static (Wear Wear, string Dry, string Damp)? Find(string code) => Known.GetOrAdd(code, static code =>
        Array.Find(Swaps, swap => swap.Pattern.IsMatch(code)) is { } swap
            ? (swap.Wear, swap.Apply(code, swap.Dry), swap.Apply(code, swap.Damp ?? swap.Dry))
            : null);

    private sealed record Swap(string Codes, Wear Wear, string Dry, string? Damp = null)
    {
        public Regex Pattern { get; } = new($"^{BlockCodes.GameDomain}{Codes}$", RegexOptions.CultureInvariant);

        public string Apply(string code, string replacement) => Pattern.Replace(code, BlockCodes.GameDomain + replacement);
    }
}

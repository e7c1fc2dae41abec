using GBBG.Cli.Commands.Options;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using static System.FormattableString;

namespace GBBG.Cli.Auditing;

/// <summary>
/// Varies a building in the ways that a settlement would: seed, size, facing, style, stone, place in the town and detail.
/// </summary>
/// <param name="Given">Its seed is the first, and its attributes are never varied.</param>
/// <param name="Sizes">Null keeps the given size.</param>
/// <param name="Styles">Taken in turn. With none, no style is named.</param>
/// <param name="ReadsCentrality">The grammar has that attribute.</param>
internal sealed record BuildingSweep(
    BuildRequest Given, SizeRange? Sizes, bool Turns, IReadOnlyList<Style> Styles, IReadOnlyList<string> Rocks,
    bool ReadsCentrality, bool ReadsDetail)
{
    private static readonly string[] Details = ["normal", "normal", "none", "high"];
    /// <summary>The options of one trial.</summary>
    public List<string> Trial(int number)
    {
        long seed = unchecked(Given.Seed + number);
        var rng = new Rng(Rng.Mix((ulong)seed, "sweep"));

        // Grammars break at the ends of their range, so the first round gives each style the smallest and the largest size.
        int round = 2 * Math.Max(Styles.Count, 1);
        Int3 size = Sizes is null ? Given.Size
            : number < round ? (number % 2 == 0 ? Sizes.Min : Sizes.Max)
            : new Int3(Side(Sizes, 0, ref rng), Side(Sizes, 1, ref rng), Side(Sizes, 2, ref rng));
        Direction facing = Turns ? Direction.South.Clockwise(number + (number / 8)) : Given.Facing;
        List<string> words = ["--size", BuildOptions.Spell(size), "--seed", Invariant($"{seed}"), "--facing", facing.Word()];
        words.AddRange(Styles.Count > 0 ? ["--style", Styles[number % round / 2].Name] : []);
        words.AddRange(Rocks.Count > 0 ? Assign("rock", rng.Pick(Rocks)) : []);
        words.AddRange(ReadsCentrality ? Assign("centrality", Invariant($"{rng.Between(0, 4) / 4.0}")) : []);
        words.AddRange(ReadsDetail ? Assign(LifeSettings.DetailAttribute, rng.Pick(Details)) : []);
        return words;
    }

    private static int Side(SizeRange range, int axis, ref Rng rng) => rng.Below(6) switch
    {
        0 => range.Min[axis],
        1 => range.Max[axis],
        _ => rng.Between(range.Min[axis], range.Max[axis]),
    };

    private string[] Assign(string name, string value) => Given.Attributes!.ContainsKey(name) ? [] : ["--set", $"{name}={value}"];
}

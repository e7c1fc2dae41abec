using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Settlements.Painting;

/// <summary>The shape of one tree. Its leaves hang together, whatever the draw.</summary>
/// <param name="Trunk">The height of its trunk.</param>
/// <param name="Crown">Runs of leaves, each in one column, counted from the ground under the trunk.</param>
internal sealed record Tree(int Trunk, List<(int X, int Z, int From, int To)> Crown)
{
    /// <summary>How far the widest crown reaches from its trunk.</summary>
    public const int Reach = 4;

    // Sizes run from 0 to 1. A small tree stays below the first, and a full one is at least the second.
    private const double SmallSize = 0.25, FullSize = 0.35;

    // Outside this share of its radius a crown is ragged, and keeps only some of its columns.
    private const double SolidShare = 0.8, RaggedChance = 0.7;

    // A conifer's sides curve in by this much. An umbrella is two leaves thick out to somewhere in this band of its radius.
    private const double ConiferHollow = 0.35, UmbrellaCap = 0.45, UmbrellaCapSpread = 0.3;

    // The blocks that chance adds to a column of a round crown, below and above.
    private const double UnderTufts = 0.7, TopTufts = 0.8;

    public static Tree Grow(TreeShape shape, bool small, ref Rng rng)
    {
        double size = small ? rng.Fraction() * SmallSize : FullSize + ((1 - FullSize) * rng.Fraction());

        // The bare trunk, the crown's radius and its height: each at size 0, and what size 1 adds.
        (int clear, double radius, int height) = shape switch
        {
            TreeShape.Round => (2 + (int)(2.4 * size), 2.1 + (1.7 * size), 4 + (int)(3.5 * size)),
            TreeShape.Slender => (2, 2.05 + (0.7 * size), 5 + (int)(5 * size)),
            TreeShape.Conifer => (2, 2.1 + (1.3 * size), 6 + (int)(7 * size)),
            _ => (3 + (int)(4 * size), 2.4 + (1.8 * size), 2),
        };
        List<(int X, int Z, int From, int To)> crown = [];
        for (int z = -Reach; z <= Reach; z++)
        {
            for (int x = -Reach; x <= Reach; x++)
            {
                double outward = new Vec2(x, z).Length / radius;
                if (outward <= 1 && (outward < SolidShare || rng.Chance(RaggedChance)))
                {
                    (int from, int to) = RunAt(shape, outward, height, ref rng);
                    crown.Add((x, z, clear + 1 + from, clear + 1 + to));
                }
            }
        }

        return new Tree(clear + Math.Max(1, height / 2), crown);
    }

    // Every run of a crown includes one common layer.
    private static (int From, int To) RunAt(TreeShape shape, double outward, int height, ref Rng rng)
    {
        if (shape == TreeShape.Conifer)
        {
            int top = (int)Math.Round(((height - 1) * (1 - outward) * (1 - (ConiferHollow * outward))) + rng.Fraction() - 0.5);
            return (0, Math.Max(0, top));
        }

        if (shape == TreeShape.Umbrella)
        {
            return (0, outward < UmbrellaCap + (UmbrellaCapSpread * rng.Fraction()) ? 1 : 0);
        }

        double fullness = shape == TreeShape.Slender ? 1 - outward : Math.Sqrt(1 - (outward * outward));
        int widest = height / 3;
        return (widest - (int)((widest * fullness) + (UnderTufts * rng.Fraction())),
            widest + (int)(((height - widest - 1) * fullness) + (TopTufts * rng.Fraction())));
    }
}

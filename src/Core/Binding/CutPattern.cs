using System.Runtime.CompilerServices;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;

namespace GBBG.Core.Binding;

/// <summary>
/// A row of sizes as running sums. Part i ends after <c>Blocks[i]</c> blocks plus <c>Share[i]</c> of the space that the
/// absolute sizes leave; neither depends on the length that is cut.
/// </summary>
internal sealed class CutPattern
{
    private const int Far = 1 << 24;

    public int Count { get; private set; }

    public (int Blocks, double Share)[] Ends { get; private set; } = [];

    /// <summary>The sum of the absolute sizes.</summary>
    public int Blocks { get; private set; }

    /// <summary>The sum of the sizes that stretch.</summary>
    public double Preferred { get; private set; }

    public static CutPattern? OfConstants(Size[] sizes)
    {
        if (!sizes.All(size => size.Amount is Constant))
        {
            return null;
        }

        var pattern = new CutPattern();
        pattern.Set(sizes, [.. sizes.Select(size => ((Constant)size.Amount).Value.Number)]);
        return pattern;
    }

    /// <summary>
    /// A share of a space in whole blocks. A tie goes toward the nearer end, so that a symmetric rule gives a symmetric wall.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BlocksOf(double share, int space) =>
        double.ConvertToIntegerNative<int>((share * space) + (share > 0.5 + Lengths.Tolerance ? 0.5 + 1e-7 : 0.5 - 1e-7));

    /// <summary>Where a part of a <c>divide</c> ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndOf(int part, int length) =>
        Math.Min(length, Ends[part].Blocks + BlocksOf(Ends[part].Share, Math.Max(0, length - Blocks)));

    public void Set(Size[] sizes, ReadOnlySpan<double> amounts)
    {
        Count = sizes.Length;
        Ends = Ends.Length < Count ? new (int, double)[Count] : Ends;
        double percent = 0, weight = 0;
        for (int i = 0; i < Count; i++)
        {
            percent += sizes[i].Unit == SizeUnit.Percent ? Math.Max(0, amounts[i]) : 0;
            weight += sizes[i].Unit is SizeUnit.Relative or SizeUnit.Stretch ? Math.Clamp(amounts[i], 0, Far) : 0;
        }

        double share = 0, left = Math.Max(0, 1 - (percent / 100));
        (Blocks, Preferred) = (0, weight);
        for (int i = 0; i < Count; i++)
        {
            double amount = Math.Clamp(amounts[i], 0, Far);
            if (sizes[i].Unit == SizeUnit.Blocks)
            {
                Blocks = Math.Min(Far, Blocks + Lengths.Blocks(amount));
            }
            else if (amount > 0)
            {
                share += sizes[i].Unit == SizeUnit.Percent ? amount / 100 : left * amount / weight;
            }

            // Shares past the whole are clipped anyway; the cap keeps their product with a length within an int.
            Ends[i] = (Blocks, Math.Min(share, 1000));
        }
    }
}

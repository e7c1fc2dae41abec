using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Layouts;

internal enum LotFate { Quartered, HalvedAlongX, HalvedAlongZ, Deleted, Kept }

/// <summary>
/// Divides a lot at random, more finely near a population centre. Neighbouring lots share the line between them.
/// </summary>
internal sealed class LotDivision(Func<Vec2, bool> isInsideRadius)
{
    /// <summary>A shorter side is not cut, since its halves could hold no building.</summary>
    public const int ShortestCut = 19;

    /// <summary>The lots that are left to build on.</summary>
    public List<Rect> Lots { get; } = [];

    /// <summary>The dividing lines, each after those that it ends on.</summary>
    public List<(Vec2 From, Vec2 To)> Cuts { get; } = [];

    public static LotFate DrawFate(bool insideRadius, ref Rng rng)
    {
        if (!insideRadius)
        {
            return (LotFate)rng.Below(4);
        }

        var fate = (LotFate)Math.Max(0, rng.Below(6) - 2);
        return fate == LotFate.Deleted && rng.Chance(0.5) ? LotFate.Kept : fate;
    }

    public static bool DrawFinal(LotFate parent, ref Rng rng) => rng.Below(parent == LotFate.Quartered ? 3 : 2) == 0;

    public void Divide(Rect lot, ref Rng rng)
    {
        LotFate fate = DrawFate(isInsideRadius(lot.Middle), ref rng);
        bool alongX = fate is LotFate.Quartered or LotFate.HalvedAlongX && lot.Width >= ShortestCut;
        bool alongZ = fate is LotFate.Quartered or LotFate.HalvedAlongZ && lot.Depth >= ShortestCut;
        if (!alongX && !alongZ)
        {
            Lots.AddRange(fate == LotFate.Deleted ? [] : [lot]);
            return;
        }

        int x = (lot.MinX + lot.MaxX) >> 1, z = (lot.MinZ + lot.MaxZ) >> 1;
        List<Rect> children = [lot];
        if (alongX)
        {
            Cuts.Add((new Vec2(x, lot.MinZ), new Vec2(x, lot.MaxZ)));
            children = [lot with { MaxX = x }, lot with { MinX = x }];
        }

        if (alongZ)
        {
            Cuts.Add((new Vec2(lot.MinX, z), new Vec2(lot.MaxX, z)));
            children = [.. children.SelectMany(half => new[] { half with { MaxZ = z }, half with { MinZ = z } })];
        }

        foreach (Rect child in children)
        {
            if (DrawFinal(fate, ref rng))
            {
                Lots.Add(child);
            }
            else
            {
                Divide(child, ref rng);
            }
        }
    }
}

using GBBG.Core.Binding;
using GBBG.Core.Derivation.Forms;

namespace GBBG.Core.Derivation.Roofs;

internal enum Piece : byte { None, Slope, Hip, Valley, Ridge, RidgeEnd, Tip, Flat }

/// <summary>The roof over one cell.</summary>
/// <param name="Side">The side (front, right, back, left) that the piece's own front is turned to.</param>
/// <param name="Step">How many pieces up from the eaves it is.</param>
internal readonly record struct Tile(Piece Piece, int Side, int Step);

/// <summary>
/// A roof's height over a footprint at 45°, in half blocks, at each cell's corners and the middles of its edges. The surface is
/// continuous, so the pieces that are read off it meet.
/// </summary>
internal sealed class RoofSurface
{
    private const int Samples = 8;

    // Around a cell from its front left corner: a corner, then the middle of the side that starts there, in half blocks.
    private static readonly (int X, int Z)[] Around = [(0, 0), (1, 0), (2, 0), (2, 1), (2, 2), (1, 2), (0, 2), (0, 1)];

    private readonly Footprint plan;
    private readonly short[] heights;
    private readonly bool[] isCrest;

    public RoofSurface(Footprint plan, RoofKind kind, int overhang, bool? ridgeAlongX, Budget budget)
    {
        budget.Spend(16L * plan.Width * plan.Depth);
        (this.plan, heights, isCrest) = (plan, new short[Samples * plan.Width * plan.Depth], new bool[plan.Width * plan.Depth]);
        if (kind is RoofKind.Shed or RoofKind.Flat)
        {
            Raise(new Wing(0, 0, plan.Width, plan.Depth, kind == RoofKind.Shed ? 0b1110 : 0b1111), 0, 0, 0);
            return;
        }

        foreach (Wing wing in Wings.Of(plan))
        {
            budget.Spend(4L * wing.Width * wing.Depth);
            int excess = kind == RoofKind.Pyramid ? (wing.Width - wing.Depth) / 2 : 0;
            Raise(kind == RoofKind.Gabled ? Wings.WithGables(wing, plan, ridgeAlongX) : wing, Math.Max(excess, 0),
                Math.Max(-excess, 0), overhang);
        }
    }

    public Tile TileAt(int x, int z)
    {
        if (!plan[x, z])
        {
            return default;
        }

        ReadOnlySpan<short> at = heights.AsSpan(Samples * ((z * plan.Width) + x), Samples);
        int low = Math.Min(Math.Min(at[0], at[2]), Math.Min(at[4], at[6])), corners = 0, middles = 0;
        for (int side = 0; side < 4; side++)
        {
            corners |= at[2 * side] > low ? 1 << side : 0;
            middles |= at[(2 * side) + 1] > low ? 1 << side : 0;
        }

        (Piece piece, int facing) = corners != 0 ? ByCorners(corners) : isCrest[(z * plan.Width) + x]
            ? ByMiddles(middles)
            : (Piece.Flat, 0);
        return new Tile(piece, facing, low / 2);
    }

    // Corner n is at the left end of side n. Facing the front, a slope has corners 2 and 3 raised, and a hip or valley corner 2.
    private static (Piece, int) ByCorners(int raised)
    {
        for (int side = 0; ; side++, raised = ((raised >> 1) | (raised << 3)) & 0b1111)
        {
            switch (raised)
            {
                case 0b1100:
                    return (Piece.Slope, side);
                case 0b0100:
                    return (Piece.Hip, side);

                // Two opposite corners make a saddle, for which the game has no block.
                case 0b1110 or 0b0101:
                    return (Piece.Valley, side);
            }
        }
    }

    // Where ridges meet, one of them runs through. Facing the front, a ridge's end has the ridge on its left.
    private static (Piece, int) ByMiddles(int raised) => raised switch
    {
        0 => (Piece.Tip, 0),
        _ when (raised & 0b1010) == 0b1010 => (Piece.Ridge, 0),
        _ when (raised & 0b0101) == 0b0101 => (Piece.Ridge, 1),
        _ => (Piece.RidgeEnd, (int.TrailingZeroCount(raised) + 1) % 4),
    };

    /// <summary>The height at each half block across a wing, from its two sides.</summary>
    /// <param name="treads">
    /// Level blocks spread over each slope, by which a pyramid's long sides reach the top with its short ones.
    /// </param>
    private static int[] Profile(int length, bool startsInGable, bool endsInGable, int treads, int overhang)
    {
        int run = (length / 2) - overhang - 1;
        treads = Math.Min(treads, Math.Max(run, 0));
        int TreadsBelow(int blocks) => treads == 0 ? 0 : ((Math.Clamp(blocks - overhang - 1, 0, run) * treads) + run - 1) / run;
        int AtBlock(int blocks) => 2 * (blocks - TreadsBelow(blocks));
        int At(int halves) => (AtBlock(halves / 2) + AtBlock((halves + 1) / 2)) / 2;
        int[] profile = new int[(2 * length) + 1];
        for (int i = 0; i < profile.Length; i++)
        {
            profile[i] = Math.Min(
                startsInGable ? short.MaxValue : At(i), endsInGable ? short.MaxValue : At(profile.Length - 1 - i));
        }

        return profile;
    }

    private void Raise(Wing wing, int treadsAlongX, int treadsAlongZ, int overhang)
    {
        int[] alongX = Profile(wing.Width, (wing.Gables & 0b1000) != 0, (wing.Gables & 0b0010) != 0, treadsAlongX, overhang);
        int[] alongZ = Profile(wing.Depth, (wing.Gables & 0b0001) != 0, (wing.Gables & 0b0100) != 0, treadsAlongZ, overhang);
        for (int z = 0; z < wing.Depth && wing.Gables != 0b1111; z++)
        {
            for (int x = 0; x < wing.Width; x++)
            {
                int cell = ((wing.Front + z) * plan.Width) + wing.Left + x;
                Span<short> at = heights.AsSpan(Samples * cell, Samples);
                int before = at[0];
                for (int i = 0; i < Samples; i++)
                {
                    at[i] = (short)Math.Max(at[i], Math.Min(alongX[(2 * x) + Around[i].X], alongZ[(2 * z) + Around[i].Z]));
                }

                // The middle is asked about only where the corners are level: it tells a crest from a tread.
                isCrest[cell] = (isCrest[cell] && at[0] == before) || Math.Min(alongX[(2 * x) + 1], alongZ[(2 * z) + 1]) > at[0];
            }
        }
    }
}

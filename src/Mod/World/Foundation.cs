namespace GBBG.Mod.World;

/// <summary>Makes a planned column stand on the land as it really is, in world generation and in commands alike.</summary>
internal static class Foundation
{
    // Natural hollows under a foundation are filled this deep; below that, the pillar may hang.
    private const int DeepestHollow = 48;

    /// <summary>
    /// The lowest y to fill below a column's base: down to the ground, and on through any cave that lies open there.
    /// </summary>
    /// <param name="end">The y of the lowest block that the plan paints as ground.</param>
    /// <param name="ground">The y of the land's top block.</param>
    /// <param name="isHollow">Says whether the land has nothing to stand on at a y.</param>
    public static int Foot(int end, int ground, Func<int, bool> isHollow)
    {
        int foot = end, deepest = Math.Max(1, Math.Min(ground, end) - DeepestHollow);
        while (foot > deepest && (foot - 1 > ground || isHollow(foot - 1)))
        {
            foot--;
        }

        return foot;
    }
}

namespace GBBG.Core.Settlements.Terrain;

/// <summary>One column of the land before anything is built.</summary>
/// <param name="Ground">The y of the top solid block.</param>
/// <param name="Water">The y of the top water block; anything up to <paramref name="Ground"/> means dry.</param>
internal readonly record struct TerrainColumn(int Ground, int Water = 0)
{
    public bool IsWet => Water > Ground;

    /// <summary>The y of the top block, solid or water.</summary>
    public int Surface => Math.Max(Ground, Water);
}

/// <param name="Temperature">The yearly mean in °C.</param>
/// <param name="Rainfall">From 0 to 1.</param>
internal readonly record struct Climate(double Temperature, double Rainfall);

/// <summary>The land that a settlement is planned on. An answer must not depend on what was asked before it.</summary>
internal interface ITerrain
{
    int SeaLevel { get; }

    /// <summary>The world's height: blocks lie below this y.</summary>
    int MaxHeight { get; }

    /// <summary>
    /// Null where the land is unknown or outside the world; nothing is built there. The first question about a chunk column
    /// can cost a survey of all of it, so the planner asks about as few chunk columns as it can.
    /// </summary>
    TerrainColumn? At(int x, int z);

    Climate ClimateAt(int x, int z);

    /// <summary>How thick the woods are, from 0 to 1. Land without a map of them has as much as its rain.</summary>
    double ForestAt(int x, int z) => ClimateAt(x, z).Rainfall;

    /// <summary>The local stone, such as <c>granite</c>.</summary>
    string RockAt(int x, int z);

    /// <summary>
    /// The code of the natural top block, which regraded ground gets back. Null leaves the choice to the style.
    /// </summary>
    string? CoverAt(int x, int z) => null;
}

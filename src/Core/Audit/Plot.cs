using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit;

/// <summary>Where a building is meant to be, and what it is meant to be.</summary>
/// <param name="Kind">The grammar's <c>#type</c>.</param>
/// <param name="Box">Its lowest layer is the ground floor's floor.</param>
internal sealed record Plot(string Grammar, string? Kind, Box Box, Direction Facing)
{
    /// <summary>A ruin need not be closed, nor fit to walk through.</summary>
    public bool IsRuin { get; init; }

    /// <summary>The planner has lit all its dark places, so a light in a loft does not mean that anyone goes there.</summary>
    public bool IsLitThroughout { get; init; }

    /// <summary>The y of the ground floor's floor. It stays where it is if the box is stretched to take in a cellar.</summary>
    public int Floor { get; } = Box.Min.Y;

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>
    /// All of its rooms are living rooms, with a bed or without. Only a grammar without marks is judged by its name.
    /// </summary>
    public bool IsHome => Kind == "dwelling"
        || (Marks.Count > 0 ? Marks.Any(mark => mark.Role == Mark.Home) : Grammar.Split(':', '/', '-', '_').Contains("inn"));
}

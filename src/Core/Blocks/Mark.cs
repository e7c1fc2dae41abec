using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>A place in a building that its grammar has given a role. It is no block.</summary>
/// <param name="Role">One of the constants here, or any word of a pack's own. In lower case.</param>
/// <param name="At">The middle cell of the box's lowest layer.</param>
/// <param name="Facing">The way that the marked scope's front looks.</param>
internal sealed record Mark(string Role, Box Box, Int3 At, Direction Facing)
{
    /// <summary>Where the path from the street leads. One that faces another street gets a path too.</summary>
    public const string Entrance = "entrance";

    /// <summary>A cell to stand in, which a walker must be able to reach.</summary>
    public const string Workplace = "workplace";

    /// <summary>Ground that animals are kept on, which is lit like a room.</summary>
    public const string Pen = "pen";

    /// <summary>Anywhere in a building, it makes all its rooms living rooms.</summary>
    public const string Home = "home";

    /// <summary>The building reaches the ground by itself here, so the planner fills nothing under it.</summary>
    public const string Stilts = "stilts";

    public Mark Move(Int3 offset) => this with { Box = Box.Move(offset), At = At + offset };

    public Mark Turn(Orientation turn) => this with { Box = turn.Apply(Box), At = turn.Apply(At), Facing = turn.Apply(Facing) };
}

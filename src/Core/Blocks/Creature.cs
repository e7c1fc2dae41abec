using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>One of the game's entities, to be spawned once when its blocks are in the world.</summary>
/// <param name="Code">The entity's URI, with its domain, in lower case.</param>
/// <param name="At">The cell that it stands in.</param>
/// <param name="Generation">How many generations its kind has been kept; null for what its species gets.</param>
internal sealed record Creature(string Code, Int3 At, Direction Facing, int? Generation = null)
{
    /// <summary>The game's animals change no more after ten, so this is ample.</summary>
    public const int LastGeneration = 100;

    /// <summary>As the game measures it: zero looks south, and a quarter turn more looks east.</summary>
    public float Yaw => ((6 - (int)Facing) & 3) * MathF.PI / 2;

    public static Direction FacingOf(float yaw) =>
        float.IsFinite(yaw) ? (Direction)((2 - (int)MathF.Round(yaw % MathF.Tau / (MathF.PI / 2))) & 3) : Direction.South;

    /// <summary>Someone on a path, whose top is a little low, is in the cell above it.</summary>
    public static Int3 CellOf(double x, double y, double z) =>
        new((int)Math.Floor(x), (int)Math.Floor(y + 0.25), (int)Math.Floor(z));

    public Creature Move(Int3 offset) => this with { At = At + offset };

    public Creature Turn(Orientation turn) => this with { At = turn.Apply(At), Facing = turn.Upright().Apply(Facing) };
}

using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Plans;

/// <summary>Where a road leaves one plan's land for another's.</summary>
/// <param name="At">The last paving block on this side.</param>
internal sealed record RoadGate(Int3 At, Direction Outward)
{
    /// <summary>How far to each side of its middle it is paved, and how far beyond the land a plan may look there.</summary>
    public const int HalfWidth = 1, Overhang = 6;

    /// <summary>The id of the site that the road goes on to; empty for none.</summary>
    public string Toward { get; init; } = "";

    /// <summary>Where the road heads on this side if it can reach no other.</summary>
    public Vec2 Aim { get; init; }

    /// <summary>The other side lies in another region, which takes its level from its own land.</summary>
    public bool IsBorder { get; init; }

    /// <summary>
    /// The columns beyond it that the plan may pretend to have, so that the road can be built right up to the edge.
    /// </summary>
    public Rect Beyond => Rect.Around(At.X, At.Z, 0).Beside(Outward).Grow(Outward, Overhang - 1, 0, Overhang, Overhang);

    public Box BeyondBox =>
        new(new Int3(Beyond.MinX, 0, Beyond.MinZ), new Int3(Beyond.MaxX + 1, short.MaxValue, Beyond.MaxZ + 1));
}

/// <summary>A site whose roads are paved near it, or overgrown if nobody lives there.</summary>
internal readonly record struct RoadTown(int X, int Z, bool IsEmpty);

/// <summary>The roads that a plan must join.</summary>
/// <param name="Area">The land that they may take.</param>
internal sealed record RoadRequest(IReadOnlyList<RoadGate> Gates, Rect Area, IReadOnlyList<RoadTown> Towns)
{
    /// <summary>The type that says how roads are built, and what stands at their ends.</summary>
    public const string Type = "road";

    // Nobody mends a road farther from home than this.
    private const double Upkeep = 280;

    /// <summary>From 1 at a town to 0 far from all, and likewise for the empty ones alone.</summary>
    public (double Any, double Empty) NearnessAt(Int3 place)
    {
        (double any, double empty) = (0, 0);
        foreach (RoadTown town in Towns)
        {
            double nearness = 1 - (new Vec2(place.X - town.X, place.Z - town.Z).Length / Upkeep);
            (any, empty) = (Math.Max(any, nearness), town.IsEmpty ? Math.Max(empty, nearness) : empty);
        }

        return (any, empty);
    }
}

/// <summary>An arm of a signpost for a place in another plan, which stays blank until that place is known to exist.</summary>
/// <param name="Arm">From 0 for north, clockwise to 7.</param>
/// <param name="Gate">Where its road leaves this plan, after so many blocks <paramref name="Walked"/>.</param>
internal sealed record SignArm(Int3 Post, int Arm, string Toward, Int3 Gate, int Walked)
{
    public string Field => FieldOf(Arm);

    public static string FieldOf(int arm) => FormattableString.Invariant($"text{arm}");

    /// <summary>The distance is in blocks, to the nearest ten.</summary>
    public static string Text(string name, double distance) =>
        FormattableString.Invariant($"{name} {Math.Max(10, (int)Math.Round(distance / 10) * 10)}");

    public string TextFor(string name, Int3 centre) => Text(name, Walked + new Vec2(centre.X - Gate.X, centre.Z - Gate.Z).Length);
}

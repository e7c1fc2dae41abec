using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Settlements.Streets;

internal enum StreetKind : byte { Lane, Road, Jetty, Highway }

/// <summary>A street while the layout is being made.</summary>
/// <param name="points">Its middle, a block apart, from the end where it joins the others.</param>
internal sealed class Street(List<Vec2> points, int width, StreetKind kind)
{
    // The shift makes an even width come out even: the line then runs beside the cells' middles, not through them. The slack
    // keeps a slanting street from losing cells along its edge.
    private const double EvenShift = 0.4, EvenSlack = 0.3, OddSlack = 0.1;

    public List<Vec2> Points { get; } = points;

    public int Width { get; } = width;

    public StreetKind Kind { get; } = kind;

    public bool IsRoad => Kind == StreetKind.Road;

    /// <summary>Whether its far end joins another street.</summary>
    public bool IsThrough { get; init; }

    /// <summary>It belongs to the roads between settlements, whatever its kind.</summary>
    public bool IsHighway { get; init; }

    /// <summary>The last point that anything depends on, or -1.</summary>
    public int LastUsed { get; private set; } = -1;

    public void Use(int index) => LastUsed = Math.Max(LastUsed, index);

    /// <summary>Whether the paving at one of its points takes in a cell's middle.</summary>
    public bool Covers(int index, Vec2 middle) => Width % 2 == 0
        ? middle.DistanceTo(Points[index] + new Vec2(EvenShift, EvenShift)) <= (Width / 2.0) + EvenSlack
        : middle.DistanceTo(Points[index]) <= (Width / 2.0) + OddSlack;
}

/// <summary>A paved cell at the side of a street, where a parcel could begin.</summary>
/// <param name="Outward">From the street toward the parcel.</param>
internal readonly record struct Frontage(int Cell, Direction Outward);

/// <summary>The streets of a finished layout.</summary>
/// <param name="Kinds">For each paved cell, the kind of its street.</param>
/// <param name="Stations">For each paved cell, how far along its street it lies.</param>
internal sealed record StreetMap(
    IReadOnlyList<PlannedStreet> All, IReadOnlyList<Frontage> Frontages, IReadOnlyList<StreetKind> Kinds,
    IReadOnlyList<short> Stations);

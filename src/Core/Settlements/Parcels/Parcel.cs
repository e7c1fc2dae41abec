using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Parcels;

/// <summary>A place where a building would fit.</summary>
/// <param name="Terrace">The footprint with the levelled ground around it, which includes a row along its front.</param>
/// <param name="Anchor">A paved cell from which a straight path can climb or descend to that row.</param>
/// <param name="Cost">How much the land would suffer, and how awkward the approach would be.</param>
internal readonly record struct Lot(Rect Footprint, Rect Terrace, Direction Facing, int Level, int Anchor, double Cost)
{
    /// <summary>
    /// The terrace with as much of the land before it as brings it near the street. No two lots share any of it.
    /// </summary>
    public Rect Ground { get; init; } = Terrace;
}

/// <summary>A lot that has been given to a building.</summary>
/// <param name="Number">Its mark in <see cref="Land.Owner"/>.</param>
/// <param name="Height">Of the building's box.</param>
internal sealed record Parcel(short Number, Lot Lot, BuildingChoice Choice, int Height)
{
    /// <summary>Its terrace is paved like the street, not grassed.</summary>
    public bool IsPaved { get; init; }

    /// <summary>The land around it that its yard may take; the terrace alone if it has none.</summary>
    public Rect Yard { get; init; } = Lot.Terrace;

    /// <summary>
    /// Paving touches its walls, as that of a gate or a well, so it has no terrace before it and needs no path.
    /// </summary>
    public bool AbutsPaving => Lot.Terrace == Lot.Footprint;

    public string? Kind => Choice.Grammar.Type;
}

using GBBG.Core.Geometry;

namespace GBBG.Core.Audit;

/// <summary>What can be wrong. The hundreds are the number of the rule that it breaks, as docs/audit.md lists them.</summary>
internal enum Fault
{
    FloatingFloor = 100, FloatingBlocks, Buried, BareEarth,
    FloodedBuilding = 200, FloodedStreet,
    ParcelsOverlap = 300, StreetOverlap, ObstacleOverlap,
    UnknownBlock = 400, MissingPart, MissingData, DoorAngle,
    TurnsWrongly = 600,
    NotWritten = 700,
    OpenRoom = 800, LargeRoom, NoRoom,
    EntranceOutOfReach = 900, DoorOutOfReach, FloorOutOfReach, BedOutOfReach, StreetOutOfReach, SteepStreet, MarkOutOfReach,
    Overwritten = 1000,
    Unsupported = 1100, HangingSand, FireHazard,
    NoStreet = 1200, BackToStreet,
    TooFewBuildings = 1300, MissingBuilding,
    Pit = 1700,
    UnrailedDrop = 1800,
    TooRich = 1900,
    NoStandingRoom = 2000, OpenPen, NoTrough, Dark, DryFields, WrongCrop,
    TooManyTrapdoors = 2100, TooManyShapes, CrowdedChunk,
}

/// <summary>One place where the blocks break a rule.</summary>
/// <param name="Message">What is wrong and what would put it right.</param>
internal sealed record Breach(Fault Fault, Int3 Position, string Message)
{
    public int Rule => (int)Fault / 100;

    /// <summary>The grammar of the building that it lies in, if any.</summary>
    public string? Building { get; init; }

    public override string ToString() =>
        FormattableString.Invariant($"rule {Rule} at ({Position}){(Building is null ? "" : $" in {Building}")}: {Message}");
}

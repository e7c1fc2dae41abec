namespace GBBG.Core.Schematics.Houses;

internal enum LocalMaterial { Rock, Wood }

internal enum SliceAxis { X, Y, Z }

internal enum Compass { North, East, South, West }

/// <summary>
/// The layers from one to the other, both included, which a house may have up to <paramref name="Most"/> times.
/// </summary>
internal sealed record Slice(SliceAxis Axis, int From, int To, int Most = 3);

/// <summary>
/// What an author says of a schematic that is to stand as a building. Places count from its least corner, as it was saved.
/// </summary>
internal sealed record HouseOptions
{
    public Compass? Front { get; init; }

    /// <summary>The layer that is level with the top block of the terrace; -1 if the schematic stands on top of that.</summary>
    public int? Ground { get; init; }

    public IReadOnlyList<int>? Entrance { get; init; }

    /// <summary>As a grammar's <c>#type</c>.</summary>
    public string? Type { get; init; }

    public IReadOnlyList<LocalMaterial> Local { get; init; } = [];

    /// <summary>The loot table for its empty chests.</summary>
    public string? Loot { get; init; }

    /// <summary>Every other house is its mirror image.</summary>
    public bool Mirror { get; init; }

    public IReadOnlyList<Slice> Repeat { get; init; } = [];
}

/// <summary>A schematic cannot be a building as its options ask.</summary>
/// <param name="key">The option at fault; null if it is the schematic itself.</param>
internal sealed class HouseException(string? key, FormattableString reason) : Exception(FormattableString.Invariant(reason))
{
    public string? Key { get; } = key;
}

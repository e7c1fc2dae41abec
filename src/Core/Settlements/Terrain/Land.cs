namespace GBBG.Core.Settlements.Terrain;

/// <summary>What the layout has put on a cell.</summary>
internal enum LandUse : byte
{
    Free,
    Street,
    Square,

    /// <summary>The way from a street to a door.</summary>
    Path,

    /// <summary>Levelled ground beside a building.</summary>
    Terrace,
    Building,
    TownWall,

    /// <summary>Unlevelled ground between a terrace and its street, which nothing else may take.</summary>
    Forecourt,

    /// <summary>A part of a yard that is level with its house.</summary>
    Garden,

    /// <summary>The top of the wall that holds up a street.</summary>
    Parapet,
}

/// <summary>
/// The terrain with what a stage has made of each cell: its use, level and owner. It never changes: the next stage works on a
/// copy, in a <see cref="LandEditor"/>.
/// </summary>
internal class Land : TerrainMap
{
    /// <summary>Owns paving that belongs to no street, such as that before a gate, and so keeps it from being pruned.</summary>
    public const short CommonOwner = -1;

    /// <summary>Copies a land, or starts one on untouched terrain.</summary>
    public Land(TerrainMap from)
        : base(from) => (Uses, Lifts, Owners) = from is Land land
            ? ([.. land.Uses], [.. land.Lifts], [.. land.Owners])
            : (new LandUse[Count], new short[Count], new short[Count]);

    public ReadOnlySpan<LandUse> Use => Uses;

    /// <summary>The number of the parcel or field that a cell belongs to, or 0.</summary>
    public ReadOnlySpan<short> Owner => Owners;

    protected LandUse[] Uses { get; }

    /// <summary>How far each level lies above the natural one, which need not have been surveyed yet.</summary>
    protected short[] Lifts { get; }

    protected short[] Owners { get; }

    /// <summary>The planned y of the top block.</summary>
    public int Level(int cell) => Natural(cell) + Lifts[cell];

    /// <summary>The planned y of the top of the earth: under a bridge, that of the bed.</summary>
    public int Ground(int cell) => IsWet(cell) ? Natural(cell) : Level(cell);

    public bool IsPaved(int cell) => Uses[cell] is LandUse.Street or LandUse.Square;

    /// <summary>Whether the cell's level is fixed, so that the land around must adapt to it.</summary>
    public bool IsLevelled(int cell) => Uses[cell] is not (LandUse.Free or LandUse.TownWall or LandUse.Forecourt);

    /// <summary>Whether the ground beside an open cell lies so far below it that the cell may be the top of a wall.</summary>
    public bool IsBrink(int cell, int drop = 1) =>
        Math.Min(Ground(cell - 1), Ground(cell + 1)) < Level(cell) - drop
        || Math.Min(Ground(cell - Width), Ground(cell + Width)) < Level(cell) - drop;
}

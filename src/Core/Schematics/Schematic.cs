using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Schematics;

/// <summary>A WorldEdit file's blocks, in the box of <paramref name="Size"/> at (0, 0, 0).</summary>
/// <param name="Pivot">The block that a prefab is anchored at. Unless the file says, it is the front left bottom corner.</param>
internal sealed record Schematic(Structure Structure, Int3 Size, Int3 Pivot, Direction Front)
{
    /// <summary>The format gives each coordinate ten bits, and WorldEdit refuses a side of 1024.</summary>
    public const int LongestSide = 1023;
    public const int LargestVolume = 1 << 25;
    public const int FileSizeLimit = 16 << 20;
    public const int FarthestPivot = 1024;
    public const int MostCreatures = 128;

    /// <summary>Ascii85 can expand fourfold, and a tree's objects take far more room than its bytes.</summary>
    public const int MostEntityBytes = 8 << 20;

    /// <summary>The layers that its builder's markers allow the top block of the ground to lie in.</summary>
    public (int? Lowest, int? Highest) MarkedGround { get; init; }

    /// <summary>The blocks with the pivot at (0, 0, 0) and the front to the south.</summary>
    public Structure ToPrefab(BlockCatalog catalog) => Structure.Move(-Pivot).Turn(Orientation.Facing(Front).Inverse, catalog);

    /// <summary>The bottom corner on the left of someone who looks at the front, as a scope's origin is.</summary>
    public static Int3 DefaultPivot(Int3 size, Direction front) => new(
        front is Direction.East or Direction.North ? size.X - 1 : 0, 0,
        front is Direction.South or Direction.East ? size.Z - 1 : 0);

    public static bool AllowsPivot(Int3 size, Int3 pivot) =>
        Box.At(Int3.Zero, size).Grow(Int3.One * FarthestPivot).Contains(pivot);

    public static uint Pack(Int3 position) => (uint)((position.Y << 20) | (position.Z << 10) | position.X);

    public static Int3 Unpack(uint index) => new((int)(index & 1023), (int)(index >> 20), (int)((index >> 10) & 1023));
}

/// <summary>The JSON of the game's <c>BlockSchematic</c>, and our one further key, which the game ignores.</summary>
[IgnoresUnknownKeys]
internal sealed record SchematicFile(
    int SizeX, int SizeY, int SizeZ, Dictionary<int, string?> BlockCodes, uint[] Indices, int[] BlockIds,
    string? GameVersion = null, Dictionary<int, string?>? ItemCodes = null, uint[]? DecorIndices = null, long[]? DecorIds = null,
    Dictionary<uint, string?>? BlockEntities = null, string?[]? Entities = null, ReplaceMode ReplaceMode =
        ReplaceMode.ReplaceAllNoAir,
    PrefabHeader? Prefab = null)
{
    /// <summary>A decor's id keeps its place above this many bits of block id.</summary>
    public const int DecorShift = 24;
    public const string Filler = "game:meta-filler", Underground = "game:meta-underground", Aboveground = "game:meta-aboveground";

    /// <summary>Builders' marker for whatever the ground is made of where their schematic is placed.</summary>
    public const string LocalGround = "game:meta-blocklayer";
}

internal enum ReplaceMode { Replaceable, ReplaceAll, ReplaceAllNoAir, ReplaceOnlyAir }

/// <summary>
/// What makes a schematic a prefab. Unknown keys are let through, so that a later version is refused for its number.
/// </summary>
[IgnoresUnknownKeys]
internal sealed record PrefabHeader(int Version, int[]? Pivot = null, string? Front = null, PrefabCreature?[]? Creatures = null)
{
    /// <summary>The second version adds creatures. A prefab without any is written as the first.</summary>
    public const int FirstVersion = 1, CurrentVersion = 2;
}

internal sealed record PrefabCreature(string Code, int[] At, string Facing = "south", int? Generation = null);

using GBBG.Core.Blocks;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>One item of a successor, checked and ready to run.</summary>
internal abstract record Step(Location Location);

/// <summary>A step that yields shapes or blocks. The others are transforms.</summary>
internal abstract record Operation(Location Location) : Step(Location)
{
    /// <summary>
    /// Its place in <see cref="Grammar.Operations"/>. The deriver's stack holds these, so that it holds no references.
    /// </summary>
    public int Id { get; set; }
}

internal sealed record Nothing(Location Location) : Operation(Location);

internal sealed record Sequence(Location Location, Step[] Steps) : Operation(Location);

internal sealed record Alternative(Location Location, Operation Body, Expression? Weight);

/// <summary>Alternatives; <paramref name="OfRules"/> if they are whole right-hand sides rather than inline.</summary>
internal sealed record Choice(Location Location, Alternative[] Alternatives, bool OfRules) : Operation(Location);

/// <summary>
/// Yields a shape of <paramref name="Symbol"/>, or of the symbol that the parameter <paramref name="Target"/> holds.
/// </summary>
internal sealed record Call(Location Location, Symbol? Symbol, Expression? Target, Expression[] Arguments) : Operation(Location);

internal readonly record struct Size(Expression Amount, SizeUnit Unit);

/// <summary>One of a scope's own axes (0 for x, 1 for y, 2 for z), and whether cutting starts at its far end.</summary>
internal readonly record struct CutAxis(int Axis, bool Reversed);

/// <summary>A row of sizes and what each yields.</summary>
internal abstract record Cut(Location Location, CutAxis[] Axes, Size[] Sizes, Operation[] Parts, string? Snap)
    : Operation(Location)
{
    /// <summary>Worked out at load where every size is a constant.</summary>
    public CutPattern? Pattern { get; } = CutPattern.OfConstants(Sizes);
}

internal sealed record Divide(Location Location, CutAxis[] Axes, Size[] Sizes, Operation[] Parts, string? Snap)
    : Cut(Location, Axes, Sizes, Parts, Snap);

internal enum Alignment { Start, Center, End }

internal sealed record Repeat(
    Location Location, CutAxis[] Axes, Size[] Sizes, Operation[] Parts, string? Snap, Alignment Alignment, Operation? Rest)
    : Cut(Location, Axes, Sizes, Parts, Snap)
{
    public bool Stretches { get; } = Sizes.Any(size => size.Unit == SizeUnit.Stretch);
}

[Flags]
internal enum SplitParts
{
    None = 0, Front = 1, Right = 2, Back = 4, Left = 8, Top = 16, Bottom = 32, Corners = 64, Room = 128, Inner = 256,
    LevelEdges = 512, UprightEdges = 1024, Vertices = 2048,

    /// <summary>Terasology's <c>inner</c>: the room, where the scope is too flat to have an inside.</summary>
    InnerOrRoom = 4096,
    Walls = Front | Right | Back | Left,
    Faces = Walls | Top | Bottom,
}

internal readonly record struct SplitArm(SplitParts Parts, Operation Body);

/// <summary>
/// A component split, with <paramref name="UpAxis"/> counting as up. If it <paramref name="Encloses"/>, its room occludes.
/// </summary>
internal sealed record Split(Location Location, int UpAxis, SplitArm[] Arms, bool HasCorners, bool Encloses)
    : Operation(Location);

internal enum MarginPart { Corner, Edge, Center }

internal enum MarginTurning { AsParent, Outward, Inward }

internal sealed record Margin(
    Location Location, int Axis, Size[] Sizes, MarginTurning Turning, (MarginPart Part, Operation Body)[] Arms)
    : Operation(Location);

/// <summary><c>Set</c> of a block that is known at load.</summary>
internal sealed record Fill(Location Location, Material Material) : Operation(Location);

/// <summary><c>Set</c> of a block that depends on attributes or chance.</summary>
internal sealed record ComputedFill(Location Location, Expression Code, (string Name, Expression Value)[] Fields)
    : Operation(Location)
{
    public Dependence Dependence { get; } = Fields.Select(field => field.Value.Dependence).Append(Code.Dependence).Max();
}

internal enum RoofKind { Gabled, Hipped, Pyramid, Shed, Flat }

internal enum RoofPart { Slope, Hip, Valley, Ridge, Tip, Fill, Gable, Attic }

/// <summary>
/// <paramref name="Parts"/> is indexed by <see cref="RoofPart"/>, with null where the cover's own block serves.
/// </summary>
internal sealed record Roof(
    Location Location, Expression Kind, Expression Pitch, Expression Overhang, Expression? Cover, Expression? RidgeAxis,
    Operation?[] Parts)
    : Operation(Location);

internal sealed record PlacePrefab(Location Location, Expression Uri, Structure? Known, bool Centered) : Operation(Location);

internal sealed record PlaceHouse(Location Location, House House, Slot Rock, Slot Wood) : Operation(Location);

internal sealed record Invoke(Location Location, Grammar Grammar) : Operation(Location);

internal sealed record Reserve(Location Location) : Operation(Location);

internal sealed record LeaveMark(Location Location, Expression Role) : Operation(Location)
{
    public const int LongestRole = 64;

    /// <summary>A role ends up in reports and saved games, so it is one plain word, perhaps with a domain.</summary>
    public static bool IsRole(string text) =>
        text.Length is > 0 and <= LongestRole
            && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or ':');
}

internal sealed record PlaceCreature(Location Location, Expression Code, Expression? Generation) : Operation(Location);

/// <summary>What takes no cell of the scope, and is fixed to the blocks when they are all there.</summary>
internal abstract record Fitting(Location Location, Expression Code) : Operation(Location);

/// <summary>Without its two points it runs through the scope's middle, the longest way.</summary>
internal sealed record PlaceBeam(Location Location, Expression Code, Expression[]? From, Expression[]? To)
    : Fitting(Location, Code);

internal sealed record PlaceDecor(Location Location, Expression Code, Side Side) : Fitting(Location, Code);

/// <summary>Derives its body in voxels.</summary>
internal sealed record Chisel(Location Location, Operation Body) : Operation(Location)
{
    /// <summary>Something in it may look at other shapes, so the carving needs a tree and an agenda of its own.</summary>
    public bool LooksAround { get; set; }
}

internal sealed record LeaveSnapPlanes(Location Location, CutAxis[] Axes, string Label) : Operation(Location);

internal sealed record Support(Location Location, Operation Body) : Operation(Location);

/// <summary>An operation that waits its turn, as a shape does, because its outcome depends on the rest of the building.</summary>
internal abstract record Deferred(Location Location, Symbol Owner) : Operation(Location)
{
    /// <summary>The <see cref="One.Ballot"/> bits that its successors can lead to.</summary>
    public ulong Reach { get; set; }
}

internal sealed record One(Location Location, Symbol Owner, Expression? Score, Operation Chosen, Operation Others)
    : Deferred(Location, Owner)
{
    /// <summary>One bit. Past 64 ballots they share bits, which only makes them wait for each other.</summary>
    public ulong Ballot { get; set; }
}

internal sealed record Attempt(Location Location, Symbol Owner, Operation Body, Operation Fallback) : Deferred(Location, Owner);

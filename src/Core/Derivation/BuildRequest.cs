using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation;

/// <summary>The sides of a building, as seen from its front.</summary>
[Flags]
internal enum StreetSides { None = 0, Front = 1, Right = 2, Back = 4, Left = 8 }

/// <summary>A centre of population, which a grammar reads with <c>closeness</c>.</summary>
internal readonly record struct Centre(Int3 Position, double Radius);

/// <summary>Everything besides the grammar that decides a building's blocks.</summary>
/// <param name="Size">Width, height and depth, as seen from the front.</param>
internal sealed record BuildRequest(Int3 Size)
{
    /// <summary>The corner of the building's box with the lowest world coordinates, whatever its facing.</summary>
    public Int3 Origin { get; init; }

    public Direction Facing { get; init; } = Direction.South;

    public long Seed { get; init; }

    /// <summary>Null takes the grammar's own start symbol.</summary>
    public string? Start { get; init; }

    /// <summary>
    /// Replace the header's defaults. Names that the grammar does not know are ignored, so one style suits every grammar.
    /// </summary>
    public IReadOnlyDictionary<string, Value>? Attributes { get; init; }

    /// <summary>A street three blocks wide lies against each of these, unless <see cref="Streets"/> is given.</summary>
    public StreetSides StreetSides { get; init; } = StreetSides.Front;

    /// <summary>The streets in the world. Their height is ignored.</summary>
    public IReadOnlyList<Box>? Streets { get; init; }

    /// <summary>The y of the top ground block at x and z. Null is level ground just under the box.</summary>
    public Func<int, int, int>? Ground { get; init; }

    public IReadOnlyList<Centre> Centres { get; init; } = [];

    /// <summary>Off, each shape that a post-process rule would take shows as a plain box.</summary>
    public bool PostProcess { get; init; } = true;

    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Is charged with the whole cost, even of a failure. The passes after derivation must keep within its limit.
    /// </summary>
    public Effort? Effort { get; init; }

    /// <summary>Filled with the derivation's course, as far as it got if it fails.</summary>
    public DerivationTrace? Trace { get; init; }

    /// <summary>The building's box in the world.</summary>
    public Box Box => Box.At(Origin, Facing.Axis() == 0 ? new Int3(Size.Z, Size.Y, Size.X) : Size);
}

using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>A step that changes what the steps after it in its sequence get.</summary>
internal abstract record Transform(Location Location) : Step(Location);

internal enum ScopeChange { Move, MoveTo, Resize, Grow, Inset, Rotate, RotateTo }

/// <summary>A change with an amount for each of x, y and z, along the scope's axes or the world's.</summary>
internal sealed record ChangeScope(Location Location, ScopeChange Change, bool InWorld, Expression[] Amounts)
    : Transform(Location);

/// <summary>Turns the axes and keeps the box.</summary>
internal sealed record Turn(Location Location, int Axis, Expression Degrees) : Transform(Location);

internal sealed record Face(Location Location, Expression Direction) : Transform(Location);

internal sealed record Mirror(Location Location, CutAxis[] Axes) : Transform(Location);

internal sealed record Center(Location Location, CutAxis[] Axes) : Transform(Location);

internal sealed record With(Location Location, (Slot Slot, Expression Value)[] Bindings) : Transform(Location);

internal sealed record Require(Location Location, Expression Condition) : Transform(Location);

internal enum FootprintLetter { L, T, U, O }

internal sealed record LetterFootprint(Location Location, FootprintLetter Letter, Expression? WingWidth, Expression? MainDepth)
    : Transform(Location);

/// <summary>Each row of transforms leads from the scope to one of the boxes.</summary>
internal sealed record Union(Location Location, Transform[][] Boxes) : Transform(Location);

internal enum PrimitiveKind { Cylinder, Cone, Sphere, Dome, Arch }

internal sealed record Primitive(Location Location, PrimitiveKind Kind, Expression? Thickness) : Transform(Location)
{
    /// <summary>Names the <see cref="Profile"/> of an arch or a dome.</summary>
    public Expression? Top { get; init; }

    public Expression? Rise { get; init; }
}

internal enum Profile { Round, Pointed, Straight, Ogee, Flat }

internal enum CropKind { Take, Skip, Extend, Beyond, Odd }

/// <summary>An end of one of a scope's axes; or with neither end, the axis as a whole.</summary>
internal readonly record struct Side(int Axis, bool IsNear, bool IsFar);

/// <summary>Moves the named sides of a scope, one after the other.</summary>
internal sealed record Crop(Location Location, CropKind Kind, (Side Side, Expression Amount)[] Sides) : Transform(Location);

/// <summary>Makes the scope a plain box again.</summary>
internal sealed record DropForm(Location Location) : Transform(Location);

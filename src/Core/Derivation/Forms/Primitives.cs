using GBBG.Core.Binding;
using GBBG.Core.Geometry;

namespace GBBG.Core.Derivation.Forms;

/// <summary>
/// Round forms that fill a scope, drawn as one row of blocks along x for each y and z. A block is in if its middle is.
/// </summary>
/// <param name="rise">The height of an arch's or a dome's top, above upright sides; null for the usual one.</param>
internal sealed class Primitives(PrimitiveKind kind, Int3 size, Profile top = Profile.Round, int? rise = null)
{
    // The rise of an equilateral arch, as a share of its span.
    private static readonly double Equilateral = Math.Sqrt(0.75);

    private readonly double crown = Math.Min(size.Y, rise ?? (kind == PrimitiveKind.Dome ? size.Y
        : size.X * (top is Profile.Pointed or Profile.Ogee ? Equilateral : 0.5)));
    /// <param name="thickness">Of the shell, or 0 for a solid. A shell is open where the form is cut off flat.</param>
    public List<Box> Draw(int thickness)
    {
        // A cylinder is the same at every height and an arch at every depth, so they need one layer, which runs on.
        bool isUpright = kind == PrimitiveKind.Cylinder, isLying = kind == PrimitiveKind.Arch;
        List<Box> boxes = [];
        for (int y = 0; y < (isUpright ? 1 : size.Y); y++)
        {
            for (int z = 0; z < (isLying ? 1 : size.Z); z++)
            {
                int outer = Margin(y, z), inner = thickness > 0 ? InnerMargin(y, z, thickness) : size.X;
                Box row = Box.Cell(new Int3(0, y, z));
                row = isUpright || isLying ? row.WithRange(isUpright ? 1 : 2, -FormTable.Endless, FormTable.Endless) : row;
                ReadOnlySpan<Box> parts = 2 * inner < size.X
                    ? [row.WithRange(0, outer, inner), row.WithRange(0, size.X - inner, size.X - outer)]
                    : [row.WithRange(0, outer, size.X - outer)];
                foreach (Box part in parts)
                {
                    if (!part.IsEmpty)
                    {
                        BoxAlgebra.Append(boxes, part);
                    }
                }
            }
        }

        return boxes;
    }

    // The hollow is what has the form all round it at the shell's distance, so a shell has no gap however flat it lies.
    private int InnerMargin(int y, int z, int thickness) => Math.Max(
        Math.Max(Margin(y, z) + thickness, Math.Max(Margin(y, z - thickness), Margin(y, z + thickness))),
        Math.Max(Margin(y + thickness, z), kind == PrimitiveKind.Sphere ? Margin(y - thickness, z) : 0));

    /// <summary>How many blocks a row lacks at each end.</summary>
    private int Margin(int y, int z)
    {
        // Each runs from 0 on the form's axis or base to 1 at its surface.
        double across = kind == PrimitiveKind.Arch ? 0 : ((2.0 * z) + 1 - size.Z) / size.Z;
        double up = kind switch
        {
            PrimitiveKind.Cylinder => 0,
            PrimitiveKind.Sphere => ((2.0 * y) + 1 - size.Y) / size.Y,
            PrimitiveKind.Dome when rise is null => (y + 0.5) / size.Y,
            PrimitiveKind.Dome or PrimitiveKind.Arch => Math.Max(0, (y + 0.5 - (size.Y - crown)) / crown),
            _ => (double)y / size.Y,
        };
        if (kind == PrimitiveKind.Cone && up < 1)
        {
            // A cone keeps its middle column to the very top, so that it ends in a point.
            double radius = Math.Max(1 - up, 1.5 / Math.Min(size.X, size.Z));
            return MarginOf(Math.Min(1, radius * radius) - (across * across), size.X);
        }

        return MarginOf(SquaredHalfWidth(up) - (across * across), size.X);
    }

    private double SquaredHalfWidth(double up)
    {
        if (top == Profile.Round || up >= 1)
        {
            return 1 - (up * up);
        }

        // A pointed arch is two arcs, each about the other's foot. An ogee turns outward again half way up.
        double half = top switch
        {
            Profile.Flat => 1,
            Profile.Pointed => Math.Sqrt(4 - (3 * up * up)) - 1,
            Profile.Ogee => up < 0.5 ? 1 - (2 * up * up) : 2 * (1 - up) * (1 - up),
            _ => 1 - up,
        };
        return half * half;
    }

    private static int MarginOf(double squaredHalfWidth, int width) => squaredHalfWidth <= 0
        ? width
        : (int)Math.Ceiling((width * (1 - Math.Sqrt(squaredHalfWidth)) / 2) - 0.5 - Lengths.Tolerance);
}

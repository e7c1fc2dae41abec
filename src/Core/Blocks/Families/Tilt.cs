using static GBBG.Core.Geometry.Trigonometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>The rotation of clutter, in radians: the game applies Rx·Ry·Rz.</summary>
internal readonly record struct Tilt(double X, double Y, double Z)
{
    // Nearer than this to straight up or down, X and Z turn about the same axis and only their sum can be told.
    private const double Locked = 1e-6;

    public Tilt Mirrored() => new(X, -Y, -Z);

    /// <summary>The angles of Ry(quarters)·this, anticlockwise as seen from above.</summary>
    public Tilt Turned(int quarters)
    {
        if (quarters >= 2)
        {
            return new Tilt(-X, Y + Math.PI, Z).Turned(quarters - 2);
        }

        if (quarters == 0)
        {
            return this;
        }

        // A quarter turn makes the matrix's last row its first, and its first, negated, its last.
        (double sx, double cx, double sy, double cy, double sz, double cz) = (Sin(X), Cos(X), Sin(Y), Cos(Y), Sin(Z), Cos(Z));
        (double m00, double m01, double m02) = ((sx * sz) - (cx * sy * cz), (sx * cz) + (cx * sy * sz), cx * cy);
        (double m10, double m11, double m12) = ((cx * sz) + (sx * sy * cz), (cx * cz) - (sx * sy * sz), -sx * cy);
        double level = Math.Sqrt((m00 * m00) + (m01 * m01));
        return level < Locked
            ? new Tilt(Math.Sign(m02) * Atan2(m10, m11), Math.Sign(m02) * Math.PI / 2, 0)
            : new Tilt(Atan2(-m12, -sy), Atan2(m02, level), Atan2(-m01, m00));
    }
}

namespace GBBG.Core.Geometry;

/// <summary>
/// By series, in plain arithmetic. The runtime's own functions call the platform's, whose last digits differ between machines.
/// </summary>
internal static class Trigonometry
{
    private const int Terms = 16;

    public static double Sin(double angle)
    {
        angle -= Math.Round(angle / Math.Tau) * Math.Tau;
        double term = angle, sum = angle;
        for (int n = 1; n < Terms; n++)
        {
            sum += term *= -angle * angle / (2 * n * ((2 * n) + 1));
        }

        return sum;
    }

    public static double Cos(double angle) => Sin(angle + (Math.PI / 2));

    public static double Atan2(double y, double x)
    {
        if (x < 0)
        {
            return (y < 0 ? -Math.PI : Math.PI) - Atan2(y, -x);
        }

        // Three halvings bring the angle to where the series is quick.
        for (int i = 0; i < 3; i++)
        {
            x += Math.Sqrt((x * x) + (y * y));
        }

        double slope = x == 0 ? 0 : y / x, power = slope, sum = slope;
        for (int n = 1; n < Terms; n++)
        {
            sum += (power *= -slope * slope) / ((2 * n) + 1);
        }

        return 8 * sum;
    }
}

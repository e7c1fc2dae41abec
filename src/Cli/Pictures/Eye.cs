using System.Globalization;
using System.Numerics;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Pictures;

/// <summary>A walker who looks at the scene.</summary>
/// <param name="Feet">The cell that the walker stands in.</param>
/// <param name="Heading">In degrees, clockwise from north.</param>
/// <param name="Tilt">In degrees above the horizon.</param>
internal readonly record struct Eye(Int3 Feet, int Heading, int Tilt)
{
    public const int SteepestTilt = 80;

    // A player's eyes, above the soles.
    private const float Height = 1.7f;

    public Vector3 Forward => new(
        float.SinPi(Heading / 180f) * float.CosPi(Tilt / 180f), float.SinPi(Tilt / 180f),
        -float.CosPi(Heading / 180f) * float.CosPi(Tilt / 180f));

    public static Eye? Parse(string text)
    {
        int[] numbers =
        [
            .. text.Split(',').Select(
                word => int.TryParse(word, CultureInfo.InvariantCulture, out int number) ? number : int.MinValue),
        ];
        return numbers.Length is < 3 or > 5 || numbers.Contains(int.MinValue)
            || Math.Abs(numbers.ElementAtOrDefault(4)) > SteepestTilt ? null
            : new Eye(
                new Int3(numbers[0], numbers[1], numbers[2]), numbers.ElementAtOrDefault(3), numbers.ElementAtOrDefault(4));
    }

    public Vector3 From(Int3 origin) =>
        new((float)Feet.X - origin.X + 0.5f, (float)Feet.Y - origin.Y + Height, (float)Feet.Z - origin.Z + 0.5f);
}

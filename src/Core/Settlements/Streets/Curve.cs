using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Streets;

/// <summary>Lines on the map, as lists of points.</summary>
internal static class Curve
{
    // An end nearer than this to the last point is that point.
    private const double SamePlace = 0.01;

    /// <summary>Rounds the corners by cutting each one twice (Chaikin's method). The ends stay.</summary>
    public static List<Vec2> Smooth(List<Vec2> points)
    {
        for (int pass = 0; pass < 2 && points.Count > 2; pass++)
        {
            List<Vec2> cut = new(2 * points.Count) { points[0] };
            for (int i = 0; i + 1 < points.Count; i++)
            {
                Vec2 quarter = (points[i + 1] - points[i]) * 0.25;
                cut.Add(points[i] + quarter);
                cut.Add(points[i + 1] - quarter);
            }

            cut.Add(points[^1]);
            points = cut;
        }

        return points;
    }

    /// <summary>Points along the line, at most one block apart, with both ends.</summary>
    public static List<Vec2> Resample(List<Vec2> points)
    {
        List<Vec2> even = [points[0]];
        double ahead = 1;
        for (int i = 0; i + 1 < points.Count; i++)
        {
            Vec2 heading = (points[i + 1] - points[i]).Unit;
            double length = points[i].DistanceTo(points[i + 1]);
            for (; ahead <= length; ahead++)
            {
                even.Add(points[i] + (heading * ahead));
            }

            ahead -= length;
        }

        if (even[^1].DistanceTo(points[^1]) > SamePlace)
        {
            even.Add(points[^1]);
        }

        return even;
    }

    public static Vec2 HeadingAt(List<Vec2> points, int index) =>
        (points[Math.Min(index + 2, points.Count - 1)] - points[Math.Max(index - 2, 0)]).Unit;

    /// <summary>Evens out heights along a line, leaving the pinned ones as they are.</summary>
    public static void Relax(double[] heights, bool[] pinned, int passes)
    {
        for (int pass = 0; pass < passes; pass++)
        {
            double before = heights[0];
            for (int i = 0; i < heights.Length; i++)
            {
                double mean = (before + heights[i] + heights[Math.Min(i + 1, heights.Length - 1)]) / 3;
                (before, heights[i]) = (heights[i], pinned[i] ? heights[i] : mean);
            }
        }
    }
}

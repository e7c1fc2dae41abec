using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GBBG.Cli.Meshing;

namespace GBBG.Cli.Pictures;

/// <summary>
/// Screen-space ambient occlusion: the shade under eaves, sills and furniture. The mesher's own knows only whole blocks.
/// </summary>
internal sealed class Crevices
{
    private const int Taps = 8, Tile = 4;
    private const float Reach = 1.5f, Strength = 1.8f;

    private readonly Camera camera;
    private readonly int width, height;
    private readonly float[] depths, raw;

    // Each pixel of a tile of 4 by 4 looks in other directions; Openness then averages a tile.
    private readonly (int X, int Y)[] taps = new (int, int)[Tile * Tile * Taps];

    public Crevices(Face[] faces, Camera camera, Rasteriser rasteriser)
    {
        (this.camera, width, height) = (camera, rasteriser.Width, rasteriser.Height);
        (depths, raw) = (new float[width * height], new float[width * height]);
        for (int i = 0; i < taps.Length; i++)
        {
            int turn = (i % Taps * Tile * Tile) + (i / Taps * 7 % (Tile * Tile));
            float radius = 1 + (camera.Scale * Reach * MathF.Pow((turn + 0.5f) / taps.Length, 1.2f)), angle = turn * 2.39996f;
            taps[i] = ((int)MathF.Round(radius * MathF.Cos(angle)), (int)MathF.Round(radius * MathF.Sin(angle)));
        }

        int[] nearest = new int[width * height];
        Array.Fill(nearest, Rasteriser.NoFace);
        Parallel.For(0, height, y => depths.AsSpan(y * width, width).Fill(camera.FloorDepth(y + 0.5f) - 0.01f));
        Parallel.For(0, rasteriser.BandCount, band =>
        {
            int start = band * Rasteriser.BandHeight * width;
            rasteriser.Draw(band, 1, depths.AsSpan(start), nearest.AsSpan(start));
        });
        Parallel.For(0, height, y =>
        {
            for (int x = 0; x < width; x++)
            {
                int face = nearest[(y * width) + x];
                raw[(y * width) + x] = Measure(x, y, face == Rasteriser.NoFace ? Vector3.UnitY : faces[face].Normal);
            }
        });
    }

    /// <summary>The depth of the nearest opaque surface, or of the floor, in the middle of a pixel.</summary>
    public float DepthAt(int x, int y) => depths[(y * width) + x];

    /// <summary>From 0 in a crevice to 1 in the open, for a surface at this depth in this pixel.</summary>
    [MethodImpl(Hot.Path)]
    public float Openness(int x, int y, float depth)
    {
        Vector128<float> sum = Vector128.Create(1e-3f), count = sum, tolerance = Vector128.Create(0.1f + (5 / camera.Scale));
        int at = (Math.Clamp(y - 1, 0, height - Tile) * width) + Math.Clamp(x - 1, 0, width - Tile);
        for (int row = 0; row < Tile; row++, at += width)
        {
            Vector128<float> alike =
                Vector128.LessThan(Vector128.Abs(Vector128.Create(depths, at) - Vector128.Create(depth)), tolerance);
            sum += Vector128.Create(raw, at) & alike;
            count += Vector128<float>.One & alike;
        }

        return Vector128.Sum(sum) / Vector128.Sum(count);
    }

    [MethodImpl(Hot.Path)]
    private float Measure(int x, int y, Vector3 normal)
    {
        var facing =
            new Vector3(Vector3.Dot(normal, camera.Right), Vector3.Dot(normal, camera.Down), Vector3.Dot(normal, camera.Toward));
        float depth = DepthAt(x, y), shade = 0, pixel = 1 / camera.Scale;
        foreach ((int dx, int dy) in taps.AsSpan((((y % Tile) * Tile) + (x % Tile)) * Taps, Taps))
        {
            if ((uint)(x + dx) < width && (uint)(y + dy) < height)
            {
                var step = new Vector3(dx * pixel, dy * pixel, DepthAt(x + dx, y + dy) - depth);
                float above = Vector3.Dot(step, facing) - 0.02f, squared = step.LengthSquared();
                if (above > 0)
                {
                    shade += above / MathF.Sqrt(squared) / (1 + (squared * squared / (4 * Reach * Reach * Reach * Reach)));
                }
            }
        }

        return MathF.Max(0.15f, 1 - (shade * Strength / Taps));
    }
}

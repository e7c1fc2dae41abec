using System.Numerics;
using System.Runtime.CompilerServices;
using GBBG.Cli.Meshing;

namespace GBBG.Cli.Pictures;

/// <summary>
/// Draws a mesh. It finds the nearest face at nine samples in each pixel, and shades each face found there once.
/// </summary>
internal sealed class Renderer
{
    private const int Samples = 3;

    private readonly Mesh mesh;
    private readonly Camera camera;
    private readonly Rasteriser opaque, translucent;
    private readonly Crevices crevices;
    private readonly Lighting lighting;
    private readonly Picture picture;

    private Renderer(Mesh mesh, Frame frame)
    {
        (this.mesh, camera) = (mesh, frame.Camera);
        opaque = new Rasteriser(mesh.Faces, camera, frame.Width, frame.Height, opaque: true);
        translucent = new Rasteriser(mesh.Faces, camera, frame.Width, frame.Height, opaque: false);
        crevices = new Crevices(mesh.Faces, camera, opaque);
        lighting = new Lighting(mesh.Faces, camera, crevices);
        picture = new Picture(frame.Width, frame.Height);
    }

    public static Picture Render(Mesh mesh, PictureOptions options) =>
        options.Eye is { } eye ? CloseUp.Render(mesh, eye) : Render(mesh, Frame.Around(mesh, options));

    public static Picture Render(Mesh mesh, Frame frame)
    {
        var renderer = new Renderer(mesh, frame);
        Parallel.For(0, renderer.opaque.BandCount, () => new Band(frame.Width * Rasteriser.BandHeight * Samples * Samples),
            (number, _, band) =>
        {
            renderer.DrawBand(number, band);
            return band;
        }, _ => { });
        renderer.DrawHalos();
        return renderer.picture;
    }

    [MethodImpl(Hot.Path)]
    private void DrawBand(int number, Band band)
    {
        Array.Fill(band.Depths, float.MinValue);
        Array.Fill(band.Opaque, Rasteriser.NoFace);
        Array.Fill(band.Translucent, Rasteriser.NoFace);
        opaque.Draw(number, Samples, band.Depths, band.Opaque);
        band.Depths.CopyTo(band.TranslucentDepths, 0);
        translucent.Draw(number, Samples, band.TranslucentDepths, band.Translucent);

        int top = number * Rasteriser.BandHeight;
        for (int y = top; y < Math.Min(picture.Height, top + Rasteriser.BandHeight); y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                picture[x, y] = Resolve(band, (((y - top) * picture.Width * Samples) + x) * Samples, x, y);
            }
        }
    }

    [MethodImpl(Hot.Path)]
    private Vector3 Resolve(Band band, int firstSample, int x, int y)
    {
        int firstFace = band.Opaque[firstSample];
        if (IsUniform(band.Opaque, firstSample, firstFace) && IsUniform(band.Translucent, firstSample, Rasteriser.NoFace))
        {
            return Shade(firstFace, x, y);
        }

        return Blend(band, firstSample, x, y);
    }

    [MethodImpl(Hot.Path)]
    private bool IsUniform(int[] faces, int first, int face)
    {
        int differences = 0;
        for (int row = 0; row < Samples; row++, first += picture.Width * Samples)
        {
            differences |= (faces[first] ^ face) | (faces[first + 1] ^ face) | (faces[first + 2] ^ face);
        }

        return differences == 0;
    }

    private Vector3 Shade(int face, int x, int y) =>
        face == Rasteriser.NoFace ? lighting.Backdrop(x, y, picture.Height) : lighting.Shade(face, opaque.Faces[face], x, y);

    [MethodImpl(Hot.Path)]
    private Vector3 Blend(Band band, int firstSample, int x, int y)
    {
        Span<(int Behind, int Before, int Sample, int Count)> layers = stackalloc (int, int, int, int)[Samples * Samples];
        int found = 0;
        for (int row = 0; row < Samples; row++)
        {
            for (int sample = firstSample + (row * picture.Width * Samples), end = sample + Samples; sample < end; sample++)
            {
                int behind = band.Opaque[sample], before = band.Translucent[sample], i = 0;
                while (i < found && (layers[i].Behind != behind || layers[i].Before != before))
                {
                    i++;
                }

                if (i == found)
                {
                    layers[found++] = (behind, before, sample, 0);
                }

                layers[i].Count++;
            }
        }

        Vector3 sum = default;
        foreach ((int behind, int before, int sample, int count) in layers[..found])
        {
            Vector3 colour = Shade(behind, x, y);
            sum += count * (before == Rasteriser.NoFace
                ? colour
                : Veil(colour, before, band.TranslucentDepths[sample] - band.Depths[sample], x, y));
        }

        return sum / (Samples * Samples);
    }

    // Glass veils what is behind it evenly; water does so the more, the deeper it is.
    private Vector3 Veil(Vector3 behind, int face, float distance, int x, int y)
    {
        Material material = mesh.Faces[face].Material;
        Vector3 colour = lighting.Shade(face, translucent.Faces[face], x, y);
        if (material.Surface != Surface.Water)
        {
            return Vector3.Lerp(behind, colour, material.Opacity);
        }

        float deep = 1 - (1 / (1 + (MathF.Min(distance, 30) * 0.4f)));
        return Vector3.Lerp(behind * new Vector3(0.6f, 0.9f, 0.95f), colour * (1.35f - (0.7f * deep)), 0.3f + (0.72f * deep));
    }

    private void DrawHalos()
    {
        int radius = (int)MathF.Ceiling(camera.Scale * 0.9f);
        foreach (Vector3 lamp in mesh.Lamps.Select(camera.Project))
        {
            (int lampX, int lampY) = ((int)lamp.X, (int)lamp.Y);
            if ((uint)lampX >= picture.Width || (uint)lampY >= picture.Height || crevices.DepthAt(lampX, lampY) > lamp.Z + 0.45f)
            {
                continue;
            }

            for (int y = Math.Max(0, lampY - radius); y <= Math.Min(picture.Height - 1, lampY + radius); y++)
            {
                for (int x = Math.Max(0, lampX - radius); x <= Math.Min(picture.Width - 1, lampX + radius); x++)
                {
                    float nearness = MathF.Max(
                        0, 1 - (Vector2.Distance(new Vector2(x + 0.5f, y + 0.5f), lamp.AsVector2()) / radius));
                    picture[x, y] += Material.LampColour * (Vector3.One - picture[x,
                        y]) * (0.6f * nearness * nearness * nearness);
                }
            }
        }
    }

    /// <summary>One thread's buffers: the nearest face of each kind at each sample, and its depth.</summary>
    private sealed class Band(int samples)
    {
        public int[] Opaque { get; } = new int[samples];

        public int[] Translucent { get; } = new int[samples];

        public float[] Depths { get; } = new float[samples];

        public float[] TranslucentDepths { get; } = new float[samples];
    }
}

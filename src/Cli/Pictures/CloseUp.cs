using System.Numerics;
using System.Runtime.CompilerServices;
using GBBG.Cli.Meshing;

namespace GBBG.Cli.Pictures;

/// <summary>
/// Draws a mesh in perspective, as a walker sees it. Each sample's ray is met with the faces that may cover it.
/// </summary>
internal sealed class CloseUp
{
    private const int Width = 1280, Height = 720, Samples = 2, Columns = Width * Samples, Rows = Height * Samples;
    private const int BandHeight = 32, NoFace = -1, Taps = 10;

    // The game's 70 degrees from top to bottom. Textures and shadows are as fine as suits a wall a few steps away.
    private const float Focus = Rows / 2 / 0.7f, Near = 0.05f, Fineness = 90, Seam = 1e-4f, ShadeReach = 0.45f;

    private readonly Face[] faces;
    private readonly Vector3 eye, right, down, forward;
    private readonly Lighting lighting;
    private readonly Layer solid = new(), glass = new();

    private CloseUp(Mesh mesh, Eye walker)
    {
        var camera = Camera.From(-walker.Forward) with { Scale = Fineness };
        (faces, eye, right, down, forward) =
            (mesh.Faces, walker.From(mesh.Bounds.Min), camera.Right, camera.Down, -camera.Toward);
        lighting = new Lighting(faces, camera, crevices: null);
    }

    public static Picture Render(Mesh mesh, Eye walker)
    {
        var view = new CloseUp(mesh, walker);
        (int Face, Extent Box)[] seen =
            [.. Enumerable.Range(0, mesh.Faces.Length)
                .SelectMany(face => view.Cover(face) is { } box ? new[] { (face, box) } : [])];
        Parallel.For(0, Rows / BandHeight, band =>
        {
            foreach ((int face, Extent box) in seen)
            {
                view.Draw(face, box, band * BandHeight);
            }
        });
        var picture = new Picture(Width, Height);
        Parallel.For(0, Height, y =>
        {
            for (int x = 0; x < Width; x++)
            {
                (int left, int top) = (x * Samples, y * Samples);
                picture[x, y] = (view.Shade(left, top) + view.Shade(left + 1, top) + view.Shade(left, top + 1)
                    + view.Shade(left + 1, top + 1)) / 4;
            }
        });
        return picture;
    }

    private Vector3 Ray(int x, int y) =>
        forward + (right * ((x + 0.5f - (Columns / 2)) / Focus)) + (down * ((y + 0.5f - (Rows / 2)) / Focus));

    // The samples that a face may cover. Its edges are cut where they pass behind the eye.
    private Extent? Cover(int number)
    {
        Patch patch = faces[number].Patch;
        (Vector2 min, Vector2 max) = (new(float.MaxValue), new(float.MinValue));
        for (int i = 0; i < 16 && Vector3.Dot(faces[number].Normal, eye - patch.Origin) > 0; i++)
        {
            (Vector3 a, Vector3 b) = (patch.Corner(i & 3) - eye, patch.Corner(i >> 2) - eye);
            (float near, float far) = (Vector3.Dot(a, forward), Vector3.Dot(b, forward));
            if (far >= Near)
            {
                Vector3 point = near >= Near ? a : Vector3.Lerp(a, b, (Near - near) / (far - near));
                Vector2 place = (new Vector2(Vector3.Dot(point, right), Vector3.Dot(point, down)) * Focus / MathF.Max(near, Near))
                    + new Vector2(Columns / 2, Rows / 2);
                (min, max) = (Vector2.Min(min, place), Vector2.Max(max, place));
            }
        }

        (min, max) = (Vector2.Max(min, Vector2.Zero), Vector2.Min(max, new Vector2(Columns - 1, Rows - 1)));
        return min.X <= max.X && min.Y <= max.Y ? new Extent(min, max) : null;
    }

    [MethodImpl(Hot.Path)]
    private void Draw(int number, Extent box, int top)
    {
        if (box.Max.Y < top || box.Min.Y >= top + BandHeight)
        {
            return;
        }

        ref readonly Face face = ref faces[number];
        Layer layer = face.Material.IsOpaque ? solid : glass;
        float distance = Vector3.Dot(face.Patch.Origin - eye, face.Normal);
        (Vector3 toU, Vector3 toV) = Duals(face.Patch);
        for (int y = Math.Max(top, (int)box.Min.Y); y <= Math.Min(top + BandHeight - 1, (int)box.Max.Y); y++)
        {
            for (int x = (int)box.Min.X; x <= (int)box.Max.X; x++)
            {
                Vector3 ray = Ray(x, y);
                float depth = distance / Vector3.Dot(ray, face.Normal);
                Vector3 offset = eye + (ray * depth) - face.Patch.Origin;
                (float u, float v) = (Vector3.Dot(offset, toU), Vector3.Dot(offset, toV));
                if (depth >= Near && depth < layer.Depths[(y * Columns) + x] && MathF.Min(u, v) >= -Seam
                    && (face.Patch.IsTriangle ? u + v : MathF.Max(u, v)) <= 1 + Seam)
                {
                    (layer.Depths[(y * Columns) + x], layer.Faces[(y * Columns) + x]) = (depth, number);
                }
            }
        }
    }

    // A point's dot products with these are its coordinates on the patch.
    private static (Vector3 ToU, Vector3 ToV) Duals(in Patch patch)
    {
        Vector3 normal = Vector3.Cross(patch.U, patch.V);
        return (Vector3.Cross(patch.V, normal) / normal.LengthSquared(), Vector3.Cross(normal, patch.U) / normal.LengthSquared());
    }

    private Vector3 Shade(int x, int y)
    {
        int at = (y * Columns) + x;
        Vector3 colour = solid.Faces[at] == NoFace ? Lighting.Sky(Ray(x, y).Y) : Shade(solid, x, y, Openness(x, y));
        return glass.Depths[at] < solid.Depths[at]
            ? Vector3.Lerp(colour, Shade(glass, x, y, 1), faces[glass.Faces[at]].Material.Opacity)
            : colour;
    }

    private Vector3 Shade(Layer layer, int x, int y, float openness)
    {
        int number = layer.Faces[(y * Columns) + x];
        Vector3 offset = eye + (Ray(x, y) * layer.Depths[(y * Columns) + x]) - faces[number].Patch.Origin;
        (Vector3 toU, Vector3 toV) = Duals(faces[number].Patch);
        return lighting.Shade(number, Vector3.Dot(offset, toU), Vector3.Dot(offset, toV), openness);
    }

    // Less where something near stands out of the face's plane, as under a sill.
    [MethodImpl(Hot.Path)]
    private float Openness(int x, int y)
    {
        float depth = solid.Depths[(y * Columns) + x], hidden = 0;
        Vector3 point = Ray(x, y) * depth, normal = faces[solid.Faces[(y * Columns) + x]].Normal;
        for (int tap = 0; tap < Taps; tap++)
        {
            float step = tap + (((x & 1) + (2 * (y & 1))) / 4f), radius = ShadeReach * Focus / depth * (step + 0.5f) / Taps;
            (float sin, float cos) = MathF.SinCos(step * 2.4f * 4);
            int u = Math.Clamp(x + (int)(radius * cos), 0, Columns - 1), v = Math.Clamp(y + (int)(radius * sin), 0, Rows - 1);
            Vector3 toward = (Ray(u, v) * MathF.Min(solid.Depths[(v * Columns) + u], 1e6f)) - point;
            float length = toward.Length();
            hidden += length is > 1e-3f and < 2 * ShadeReach ? MathF.Max(0, (Vector3.Dot(toward, normal) / length) - 0.1f) : 0;
        }

        return MathF.Max(0.25f, 1 - (1.5f * hidden / Taps));
    }

    private sealed class Layer
    {
        public float[] Depths { get; } = [.. Enumerable.Repeat(float.MaxValue, Columns * Rows)];

        public int[] Faces { get; } = [.. Enumerable.Repeat(NoFace, Columns * Rows)];
    }
}

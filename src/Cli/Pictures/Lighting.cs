using System.Numerics;
using System.Runtime.CompilerServices;
using GBBG.Cli.Meshing;

namespace GBBG.Cli.Pictures;

/// <summary>Colours a point of the scene: its pattern under the sun, the sky and the lamps.</summary>
internal sealed class Lighting(Face[] faces, Camera camera, Crevices? crevices)
{
    private const float DistantScale = 24;
    private static readonly Vector3 SunColour = new(1.5f, 1.32f, 1.04f), SkyColour = new(0.58f, 0.68f, 0.86f);
    private static readonly Vector3 GroundColour = new(0.8f, 0.72f, 0.64f), FloorShade = new(0.64f, 0.67f, 0.75f);
    private static readonly Vector3 BackdropTop = Material.Of(0xC9DDEE).Colour, BackdropBottom = Material.Of(0xF6F0E4).Colour;

    private readonly Vector3 towardSun = TowardSun(camera);
    private readonly ShadowMap shadows = new(faces, TowardSun(camera), camera.Scale);
    private readonly int level = Texture.LevelFor(camera.Scale);

    /// <summary>
    /// The sun keeps its place beside the viewer, so that from every corner the left walls are lit and shadows fall to the right.
    /// </summary>
    public static Vector3 TowardSun(Camera camera) =>
        Vector3.Normalize((Vector3.Cross(camera.Right, Vector3.UnitY) * 0.3f) - (camera.Right * 0.66f) + (Vector3.UnitY * 0.72f));

    /// <summary>The backdrop at a pixel, with the shade that the subject throws on an unseen floor beneath it.</summary>
    [MethodImpl(Hot.Path)]
    public Vector3 Backdrop(int x, int y, int imageHeight)
    {
        float depth = camera.FloorDepth(y + 0.5f);
        float sun = shadows.Sunlight(camera.Unproject(x + 0.5f, y + 0.5f, depth), Vector3.UnitY);
        return Vector3.Lerp(BackdropTop, BackdropBottom, Noise.Ease(1.1f * y / imageHeight))
            * Vector3.Lerp(FloorShade, Vector3.One, sun) * (crevices?.Openness(x, y, depth) ?? 1);
    }

    /// <summary>The sky in a direction that rises so steeply.</summary>
    public static Vector3 Sky(float rise) =>
        Vector3.Lerp(BackdropBottom, BackdropTop * SkyColour * 1.2f, Noise.Ease(rise * 1.6f));

    /// <summary>The colour of a face at a pixel, ready for display.</summary>
    [MethodImpl(Hot.Path)]
    public Vector3 Shade(int number, in ScreenFace screen, int x, int y)
    {
        ref readonly Face face = ref faces[number];
        var offset = new Vector2(x + 0.5f - screen.Origin.X, y + 0.5f - screen.Origin.Y);
        float u = Math.Clamp(Vector2.Dot(offset, screen.ToU), 0, 1), v = Math.Clamp(Vector2.Dot(offset, screen.ToV), 0, 1);
        float depth = Vector3.Dot(face.Patch.Origin + (face.Patch.U * u) + (face.Patch.V * v), camera.Toward);
        return Shade(number, u, v, face.Material.IsOpaque ? crevices?.Openness(x, y, depth) ?? 1 : 1);
    }

    /// <summary>The colour of a point of a face, where so much of the sky is not hidden by small things near it.</summary>
    [MethodImpl(Hot.Path)]
    public Vector3 Shade(int number, float u, float v, float openness)
    {
        ref readonly Face face = ref faces[number];
        Material material = face.Material;
        if (material.Glows)
        {
            return material.Colour;
        }

        Vector3 point = face.Patch.Origin + (face.Patch.U * u) + (face.Patch.V * v);
        float open = face.Openness.At(u, v) * openness;
        (Vector3 normal, float lift) = (face.Normal, 0);
        if (material.Surface == Surface.Grass && normal.Y == 0 && camera.Scale < DistantScale)
        {
            // From afar lit as a slope, or the steps of a hillside would flicker like a chessboard and outshout the houses.
            (normal, lift, open) = (Vector3.Normalize(normal + (Vector3.UnitY * 0.9f)), 1.5f, 0.4f + (0.6f * open));
        }

        float sun = Vector3.Dot(normal, towardSun);
        sun = sun > 0 ? sun * shadows.Sunlight(point + (towardSun * lift), face.Normal) : 0;
        Vector3 light = (SunColour * (sun * (0.55f + (0.45f * open))))
            + (Vector3.Lerp(GroundColour, SkyColour, 0.5f + (0.5f * normal.Y)) * (0.12f + (0.88f * open)))
            + (Material.LampColour * (face.Lamplight.At(u, v) * 1.5f * open));
        return Expose(Albedo(material, point, face.Normal) * light);
    }

    // Bright colours roll off toward white instead of clipping.
    private static Vector3 Expose(Vector3 light) => light / Vector3.SquareRoot(Vector3.One + (light * light * 0.85f));

    [MethodImpl(Hot.Path)]
    private Vector3 Albedo(Material material, Vector3 point, Vector3 normal)
    {
        if (material.Surface == Surface.Plain)
        {
            return material.Colour;
        }

        (Vector3 across, Vector3 up) = material.PatternAxes(normal);
        float s = Vector3.Dot(point, across), t = Vector3.Dot(point, up);
        Vector3 colour = material.Colour * Texture.Of(material.Surface).At(s, t, level);

        // Broad blotches hide that a pattern repeats every two blocks, and turn plants yellower here and bluer there.
        float blotch = Texture.Of(Surface.Blotches).At(s / 31, t / 31, 0) - 1;
        Vector3 tint = material.Surface is Surface.Grass or Surface.Leaves ? new(0.9f, 0.5f, 0.1f) : new(0.3f);
        return colour * (Vector3.One + (blotch * tint));
    }
}

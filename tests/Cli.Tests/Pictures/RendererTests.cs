using System.Numerics;
using GBBG.Cli.Meshing;
using GBBG.Cli.Meshing.Models;
using GBBG.Cli.Pictures;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;
using SkiaSharp;
using static GBBG.Cli.Tests.Scenes;

namespace GBBG.Cli.Tests.Pictures;

internal sealed class RendererTests
{
    private const string White = "plaster-plain", Red = "brickcourse-four-running-red";

    [TestCase("se", 1, 1)]
    [TestCase("sw", -1, 1)]
    [TestCase("North-West", -1, -1)]
    [TestCase("northeast", 1, -1)]
    public void A_view_shows_its_own_corner_and_no_other(string name, int east, int south)
    {
        Assert.That(ShowsRed(east, south));
        Assert.That(ShowsRed(-east, -south), Is.False);

        bool ShowsRed(int x, int z)
        {
            Picture picture = Renderer.Render(MeshOf((At(-1, 0, -1, 3, 3, 3), White), (At(x, 0, z), Red)),
                new PictureOptions(Corners.Parse(name)!.Value, Scale: 9));
            return Pixels(picture).Any(IsRed);
        }
    }

    [TestCase("0,0,6", true)]
    [TestCase("0,0,6,180", false)]
    [TestCase("0,0,-6,180", false)]
    [TestCase("-6,0,2,90,-10", true)]
    public void A_walker_sees_what_is_ahead_and_not_what_is_hidden(string eye, bool showsRed) => Assert.That(
        Pixels(Renderer.Render(
            MeshOf((At(-3, 0, 0, 7, 4, 1), White), (At(0, 1, 2), Red)), new PictureOptions { Eye = Eye.Parse(eye) }))
            .Any(IsRed), Is.EqualTo(showsRed));

    [Test]
    public void No_block_of_the_game_gets_the_colour_of_an_unknown_one() => Assert.That(
        VanillaBlocks.All.Codes.Where(code => !code.StartsWith("game:creativeblock", StringComparison.Ordinal)
            && Looks.Of(code).Colour == Material.Of(Colours.Arbitrary(string.Join('-', Looks.WordsOf(code)))).Colour),
        Is.Empty);

    [Test]
    public void From_the_south_east_the_east_is_on_the_right() =>
        Assert.That(Frame.CameraAt(Corner.SouthEast).Project(Vector3.UnitX).X, Is.Positive);

    [TestCase(3.0)]
    [TestCase(7.3)]
    [TestCase(16.0)]
    public void Nothing_shows_through_the_seams_of_a_closed_shell(double scale)
    {
        // Patches of another block cut the faces into long and short edges, and the inside is all red.
        (Box, string)[] patches = [.. At(0, 0, 0, 20, 7, 20).Cells().Where(p => Rng.Mix(1, p.ToString()) % 9 == 0)
            .Select(p => (Box.Cell(p), "rock-chalk"))];
        Mesh mesh =
            MeshOf([(At(0, 0, 0, 20, 7, 20), White), .. patches, (At(1, 1, 1, 18, 5, 18), Red), (At(2, 2, 2, 16, 3, 16), "air")]);
        var frame = Frame.Around(mesh, new PictureOptions(Scale: scale));
        var rasteriser = new Rasteriser(mesh.Faces, frame.Camera, frame.Width, frame.Height, opaque: true);
        int[] nearest = new int[frame.Width * Rasteriser.BandHeight * 9];
        float[] depths = new float[nearest.Length];
        HashSet<int> seen = [];
        for (int band = 0; band < rasteriser.BandCount; band++)
        {
            Array.Fill(depths, float.MinValue);
            rasteriser.Draw(band, 3, depths, nearest);
            seen.UnionWith(nearest);
        }

        Assert.That(seen.Select(face => mesh.Faces[face].Material.Surface).Distinct(),
            Is.EquivalentTo(new[] { Surface.Plaster, Surface.Rock }));
    }

    [Test]
    public void A_block_in_the_air_throws_a_shadow()
    {
        Mesh mesh = MeshOf((At(0, 0, 0, 16, 1, 16), White), (At(4, 5, 10, 3, 1, 3), White));
        var frame = Frame.Around(mesh, new PictureOptions(Scale: 8));
        Picture picture = Renderer.Render(mesh, frame);
        Vector3 sun = Lighting.TowardSun(frame.Camera), shadow = new Vector3(5.5f, 5.5f, 11.5f) - (sun * (4.5f / sun.Y));

        Assert.That(Brightness(shadow), Is.LessThan(0.65f * Brightness(new Vector3(13, 1, 13))));

        float Brightness(Vector3 point) => picture[(int)frame.Camera.Project(point).X, (int)frame.Camera.Project(point).Y].Y;
    }

    [TestCase("glass-plain", true)]
    [TestCase(White, false)]
    public void Glass_lets_what_is_behind_it_show(string shell, bool shows)
    {
        byte[] Draw(string core) =>
            Renderer.Render(MeshOf((At(0, 0, 0, 3, 3, 3), shell), (At(1, 1, 1), core)), new PictureOptions(Scale: 6)).EncodePng();

        Assert.That(Draw(Red).SequenceEqual(Draw("rock-basalt")), Is.Not.EqualTo(shows));
    }

    [TestCase(7, 8)]
    [TestCase(3, 30)]
    [TestCase(40, 1)]
    public void The_subject_fills_the_height_of_its_frame(int side, int height)
    {
        Mesh mesh = MeshOf((At(0, 0, 0, side, height, side), "rock-granite"));
        Frame frame = Frame.Around(mesh, new PictureOptions());

        Assert.That(frame.Camera.Measure(mesh.Faces).Size.Y / frame.Height, Is.InRange(0.8f, 0.96f));
    }

    [Test]
    public void The_png_holds_the_picture()
    {
        Picture picture = Renderer.Render(MeshOf((At(0, 0, 0), Red)), new PictureOptions(Scale: 20));
        using var decoded = SKBitmap.Decode(picture.EncodePng());
        Vector3 middle = picture[picture.Width / 2, picture.Height / 2];

        Assert.That(IsRed(middle));
        Assert.That(
            decoded.GetPixel(picture.Width / 2, picture.Height / 2),
            Is.EqualTo(new SKColor(Srgb.FromLinear(middle.X), Srgb.FromLinear(middle.Y), Srgb.FromLinear(middle.Z))));
    }

    [TestCase(30, 0)]
    [TestCase(900_000, 0)]
    [TestCase(0, 900_000)]
    public void The_automatic_scale_fits_any_subject(int east, int up)
    {
        var frame = Frame.Around(MeshOf((At(0, 0, 0), White), (At(east, up, 0), White)), new PictureOptions());

        Assert.That(Math.Max(frame.Width, frame.Height), Is.InRange(1000, 2600));
    }

    [Test]
    public void Nothing_at_all_is_drawn_as_the_backdrop() =>
        Assert.That(Pixels(Renderer.Render(MeshOf(), new PictureOptions())).Min(pixel => pixel.Z), Is.GreaterThan(0.7f));

    private static bool IsRed(Vector3 colour) => colour.X > 2.5f * colour.Y;

    private static IEnumerable<Vector3> Pixels(Picture picture) =>
        Enumerable.Range(0, picture.Width * picture.Height).Select(i => picture[i % picture.Width, i / picture.Width]);
}

using System.Numerics;
using GBBG.Cli.Meshing;
using SkiaSharp;

namespace GBBG.Cli.Pictures;

/// <summary>Several subjects side by side at one scale, each over its caption.</summary>
internal static class ContactSheet
{
    private const int UsualWidth = 2000, LargestTile = 800, Gap = 6, CaptionHeight = 30;

    public static SKImage Draw(IReadOnlyList<(Mesh Mesh, string Caption)> subjects, PictureOptions options)
    {
        Camera camera = Frame.CameraAt(options.View);
        Extent[] extents = [.. subjects.Select(subject => Frame.Measure(subject.Mesh, camera))];
        Vector2 tile = extents.Select(extent => extent.Size).Aggregate(Vector2.Max);
        int columns = ColumnsFor(subjects.Count), rows = (subjects.Count + columns - 1) / columns;
        float scale = (float?)options.Scale ?? Math.Min(LargestTile, UsualWidth / columns) / MathF.Max(tile.X, tile.Y);
        Frame.CheckSize(tile * new Vector2(columns, rows), scale);
        Frame[] frames = Array.ConvertAll(extents, extent => Frame.Of(camera, extent, tile, scale));

        int across = frames[0].Width + Gap, down = frames[0].Height + CaptionHeight + Gap;
        using var surface = SKSurface.Create(
            new SKImageInfo((columns * across) + Gap, (rows * down) + Gap, SKColorType.Rgba8888, SKAlphaType.Opaque));
        using var font = new SKFont(CaptionTypeface(), 16);
        using var ink = new SKPaint { Color = new SKColor(0x4A, 0x45, 0x3E), IsAntialias = true };
        surface.Canvas.Clear(new SKColor(0xFD, 0xFB, 0xF6));
        for (int i = 0; i < subjects.Count; i++)
        {
            int left = Gap + (i % columns * across), top = Gap + (i / columns * down);
            using SKImage image = Renderer.Render(subjects[i].Mesh, frames[i]).ToImage();
            surface.Canvas.DrawImage(image, left, top, SKSamplingOptions.Default);
            surface.Canvas.DrawText(
                subjects[i].Caption, left + (image.Width / 2f), top + image.Height + 21, SKTextAlign.Center, font, ink);
        }

        return surface.Snapshot();
    }

    // A little wider than square, and without a gap in the last row if one more column closes it.
    private static int ColumnsFor(int count)
    {
        int columns = (int)Math.Ceiling(Math.Sqrt(count));
        return count % columns != 0 && count % (columns + 1) == 0 ? columns + 1 : columns;
    }

    /// <summary>Skia's default on Linux is whichever font it finds first, or none.</summary>
    public static SKTypeface CaptionTypeface()
    {
        string[] wanted = ["Segoe UI", "Helvetica Neue", "DejaVu Sans", "Noto Sans", "Liberation Sans"];
        string? family = wanted.Intersect(SKFontManager.Default.FontFamilies).FirstOrDefault();
        return family is null ? SKTypeface.Default : SKTypeface.FromFamilyName(family);
    }
}

using GBBG.Cli.Pictures;
using GBBG.Cli.Sandbox;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;
using SkiaSharp;

namespace GBBG.Cli.Regions;

/// <summary>Draws a map from above, north up: shaded relief, roads, and the settlements with their names.</summary>
internal sealed class MapPicture(Wilds land, (int X, int Z) regions)
{
    private const int LongestSide = 2048;

    // Above so many blocks a pixel, only the larger places keep their names.
    private const float Crowded = 3;

    private static readonly SKColor Ink = new(0x33, 0x29, 0x1E), Paper = new(0xFB, 0xF4, 0xE0), Road = new(0xA8, 0x3E, 0x1C);

    private readonly float blocksPerPixel =
        Math.Max(1, Math.Max(regions.X, regions.Z) * SiteGrid.RegionSize / (float)LongestSide);

    public SKImage Draw(IReadOnlyList<Sheet> sheets, RoadMap roads, Content content)
    {
        using SKBitmap relief = Relief();
        using var canvas = new SKCanvas(relief);
        foreach ((SKColor colour, float width) in new[] { (Paper, 4.6f), (Road, 2.4f) })
        {
            roads.Roads.ToList()
                .ForEach(road => Line(canvas, road, colour, width / MathF.Sqrt(Math.Max(1, blocksPerPixel / 1.5f))));
        }

        List<SettlementPlan> plans = [.. sheets.Select(sheet => sheet.Plan).OfType<SettlementPlan>()];
        plans.ForEach(plan => Ground(canvas, plan));
        foreach (SettlementPlan plan in plans.Where(plan => !plan.IsRoad))
        {
            Label(canvas, plan, isLandmark: content.FindType(plan.Type)!.Weight == 0);
        }

        ScaleBar(canvas, relief.Height);
        return SKImage.FromBitmap(relief);
    }

    private static SKColor Blend(SKColor from, SKColor to, double share)
    {
        byte Part(byte one, byte other) => (byte)Noise.Blend(one, other, Math.Clamp(share, 0, 1));
        return new SKColor(Part(from.Red, to.Red), Part(from.Green, to.Green), Part(from.Blue, to.Blue));
    }

    private static SKColor Tint(int height, Climate climate)
    {
        int above = height - SandboxTerrain.WaterLevel;
        if (above < 0)
        {
            return Blend(new SKColor(0xA9, 0xCF, 0xE0), new SKColor(0x5C, 0x94, 0xBC), -above / 12.0);
        }

        SKColor green = Blend(new SKColor(0xDD, 0xCE, 0x96), new SKColor(0x9D, 0xBE, 0x7C), (climate.Rainfall - 0.15) / 0.3);
        return Blend(Blend(green, new SKColor(0xCB, 0xD6, 0xC8), (6 - climate.Temperature) / 10), new SKColor(0xD9, 0xCB, 0xAE),
            above / 45.0);
    }

    private static void Write(SKCanvas canvas, string text, SKPoint at, SKFont font)
    {
        using var halo =
            new SKPaint { Color = Paper, IsAntialias = true, IsStroke = true, StrokeWidth = 4, StrokeJoin = SKStrokeJoin.Round };
        using var ink = new SKPaint { Color = Ink, IsAntialias = true };
        canvas.DrawText(text, at, SKTextAlign.Center, font, halo);
        canvas.DrawText(text, at, SKTextAlign.Center, font, ink);
    }

    private SKPoint PointOf(Int3 at) => new(at.X / blocksPerPixel, at.Z / blocksPerPixel);

    // Lit from the north-west, as maps are.
    private SKBitmap Relief()
    {
        int width = (int)(regions.X * SiteGrid.RegionSize / blocksPerPixel),
        depth = (int)(regions.Z * SiteGrid.RegionSize / blocksPerPixel);
        int[][] heights = new int[depth + 2][];
        int BlockOf(int pixel) => (int)MathF.Floor(pixel * blocksPerPixel);
        Parallel.For(0, depth + 2,
            z => heights[z] = [.. Enumerable.Range(-1, width + 2).Select(x => land.HeightAt(BlockOf(x), BlockOf(z - 1)))]);
        var pixels = new SKColor[width * depth];
        Parallel.For(0, depth, z =>
        {
            for (int x = 0; x < width; x++)
            {
                int height = heights[z + 1][x + 1];
                double light = height < SandboxTerrain.WaterLevel ? 0
                    : (heights[z + 2][x + 2] - heights[z][x]) / (9 * Math.Sqrt(blocksPerPixel));
                SKColor tint = Tint(height, land.ClimateAt(BlockOf(x), BlockOf(z)));
                pixels[(z * width) + x] = light > 0 ? Blend(tint, SKColors.White, Math.Min(light, 0.55))
                    : Blend(tint, Ink, Math.Min(-light, 0.5));
            }
        });
        return new SKBitmap(new SKImageInfo(width, depth, SKColorType.Rgba8888, SKAlphaType.Opaque)) { Pixels = pixels };
    }

    private void Line(SKCanvas canvas, IReadOnlyList<Int3> cells, SKColor colour, float width)
    {
        using var pen = new SKPaint { Color = colour, StrokeWidth = width, StrokeCap = SKStrokeCap.Round, IsAntialias = true };
        canvas.DrawPoints(SKPointMode.Polygon, [.. cells.Where((_, i) => i % 3 == 0).Append(cells[^1]).Select(PointOf)], pen);
    }

    private void Ground(SKCanvas canvas, SettlementPlan plan)
    {
        using var roof =
            new SKPaint { Color = plan.Condition == Condition.Inhabited && !plan.IsRoad ? Ink : new SKColor(0x6F, 0x6A, 0x62) };
        foreach (PlannedStreet street in plan.Streets.Where(street => !street.IsHighway))
        {
            Line(canvas, street.Path, Road, Math.Max(0.8f, 2 / blocksPerPixel));
        }

        foreach (Box box in plan.Buildings.Select(building => building.Box))
        {
            (SKPoint from, SKPoint to) = (PointOf(box.Min), PointOf(box.End));
            canvas.DrawRect(from.X, from.Y, Math.Max(1, to.X - from.X), Math.Max(1, to.Y - from.Y), roof);
        }
    }

    private void Label(SKCanvas canvas, SettlementPlan plan, bool isLandmark)
    {
        if (isLandmark && blocksPerPixel > Crowded)
        {
            return;
        }

        float size = (isLandmark ? 17 : plan.Buildings.Count > 30 ? 28 : 23) / MathF.Sqrt(Math.Min(blocksPerPixel, 4.5f));
        using var font =
            new SKFont(ContactSheet.CaptionTypeface(), size) { SkewX = isLandmark ? -0.2f : 0, Embolden = !isLandmark };
        int top = plan.Buildings.Select(building => building.Box.Min.Z).DefaultIfEmpty(plan.Centre.Z).Min();
        Write(canvas, plan.Name, PointOf(plan.Centre with { Z = top }) - new SKPoint(0, 7), font);
    }

    private void ScaleBar(SKCanvas canvas, int height)
    {
        int blocks = 250 * (int)MathF.Ceiling(blocksPerPixel);
        using var font = new SKFont(ContactSheet.CaptionTypeface(), 18);
        using var ink = new SKPaint { Color = Ink };
        canvas.DrawRect(24, height - 28, blocks / blocksPerPixel, 4, ink);
        Write(canvas, FormattableString.Invariant($"{blocks} blocks"),
            new SKPoint(24 + (blocks / blocksPerPixel / 2), height - 36), font);
    }
}

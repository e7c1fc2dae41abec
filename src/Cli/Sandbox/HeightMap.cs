using SkiaSharp;

namespace GBBG.Cli.Sandbox;

/// <summary>
/// Heights read from a picture: a pixel is a column, north is up, and by default four shades of grey make a block.
/// </summary>
internal static class HeightMap
{
    public const int Black = 100, ShadesPerBlock = 4, LargestSide = 4096;

    /// <summary>
    /// The picture's middle lies at the sandbox's. Beyond its edge, and where it is transparent, there is no land.
    /// </summary>
    public static Func<int, int, int?> Read(string path, (int Black, int White)? heights = null)
    {
        if (!File.Exists(path))
        {
            throw CommandException.BadInput($"there is no height map '{path}'");
        }

        using FileStream file = File.OpenRead(path);
        using SKCodec codec = SKCodec.Create(file) ?? throw CommandException.BadInput($"{path} is not a picture");
        (int width, int depth) = (codec.Info.Width, codec.Info.Height);
        if (width > LargestSide || depth > LargestSide)
        {
            throw CommandException.BadInput(
                $"{path} is {width}×{depth} pixels; a height map may have at most {LargestSide} a side");
        }

        var format = new SKImageInfo(width, depth, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        if (codec.GetPixels(format, out byte[] pixels) != SKCodecResult.Success)
        {
            throw CommandException.BadInput($"{path} is damaged or cut short");
        }

        return (x, z) =>
        {
            (x, z) = (x - SandboxTerrain.Middle + (width / 2), z - SandboxTerrain.Middle + (depth / 2));
            int at = 4 * ((z * width) + x);
            if ((uint)x >= width || (uint)z >= depth || pixels[at + 3] == 0)
            {
                return null;
            }

            // The sandbox takes a height of 0 for no land, and the game's lowest layer is no ground to build on either.
            int grey = pixels[at] + pixels[at + 1] + pixels[at + 2];
            return heights is var (black, white)
                ? Math.Max(1, black + (int)Math.Round((double)(white - black) * grey / (3 * byte.MaxValue)))
                : Black + (grey / (3 * ShadesPerBlock));
        };
    }
}

namespace GBBG.Cli.Pictures;

/// <summary>Where the viewer stands.</summary>
internal enum Corner { SouthEast, SouthWest, NorthWest, NorthEast }

/// <summary>How a picture is taken.</summary>
/// <param name="View">Where the viewer stands.</param>
/// <param name="Cut">The highest layer of blocks that is drawn.</param>
/// <param name="Scale">Pixels along a block's edge; null suits it to the subject.</param>
/// <param name="AsJpeg">Whether it is stored as JPEG, not PNG.</param>
internal sealed record PictureOptions(Corner View = Corner.SouthEast, int? Cut = null, double? Scale = null, bool AsJpeg = false)
{
    /// <summary>With it the picture is in perspective, and the corner and the scale are not used.</summary>
    public Eye? Eye { get; init; }
}

internal static class Corners
{
    /// <summary>Reads <c>se</c>, <c>southeast</c> or <c>south-east</c>, in any letter case.</summary>
    public static Corner? Parse(string text) => text.Replace("-", "", StringComparison.Ordinal).ToLowerInvariant() switch
    {
        "se" or "southeast" => Corner.SouthEast,
        "sw" or "southwest" => Corner.SouthWest,
        "nw" or "northwest" => Corner.NorthWest,
        "ne" or "northeast" => Corner.NorthEast,
        _ => null,
    };
}

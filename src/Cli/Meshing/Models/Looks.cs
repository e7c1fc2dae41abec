using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Vanilla;

namespace GBBG.Cli.Meshing.Models;

/// <summary>
/// Works out a block's material from the words of its code: the first says what it is, and a later one which wood, rock or dye.
/// That also gives a likely look to other mods' blocks. The colours are near the game's, not its own.
/// </summary>
internal static class Looks
{
    private const int Oak = 0x806246, Granite = 0x918B7E, FiredClay = 0x9C6240, Weathered = 0x7C6F5C;

    public static Material Wood { get; } = Material.Of(0x7A5A3C, Surface.Timber);

    public static Material Straw { get; } = Material.Of(0xC0A255, Surface.Thatch);

    public static Material Iron { get; } = Material.Of(0x38383C);

    public static Material Brass { get; } = Material.Of(0xC9A24C);

    public static Material Soot { get; } = Material.Of(0x1C1A19);

    public static Material Glass { get; } = Material.Of(0x7FA9C4) with { Opacity = 0.5f };

    public static Material Glow { get; } = Material.Of(0xFFE39A) with { Glows = true };

    private static Material Turf { get; } = Material.Of(0x668644, Surface.Grass);

    public static string[] WordsOf(string code) => code[(code.IndexOf(':', StringComparison.Ordinal) + 1)..].Split('-');

    public static Material WoodOf(string[] words) => Material.Of(Colours.Woods.Find(words) ?? Oak, Surface.Planks);

    /// <summary>The grass on a block of soil, if it has any.</summary>
    public static Material? TurfOn(string[] words) => words switch
    {
        ["soil" or "cob" or "peat" or "rawclay", .., "normal"] => Turf,
        ["soil" or "cob" or "peat" or "rawclay", .., "sparse"] => Material.Of(0x74843F, Surface.Grass),
        ["soil" or "cob" or "peat" or "rawclay", .., "verysparse"] => Material.Of(0x7F7A45, Surface.Grass),
        ["forestfloor", ..] => Material.Of(0x5C6234, Surface.Grass),
        _ => null,
    };

    public static Material Of(string code)
    {
        string[] words = WordsOf(code);
        Material material = Timberwork(words) ?? Masonry(words) ?? Nature(words) ?? Furnishing(words) ?? Unknown(code, words);
        bool overgrown = Starts(words[0], "mossy", "lichen");
        return overgrown ? material with { Colour = material.Colour * new System.Numerics.Vector3(0.72f, 0.92f, 0.55f) }
            : material;
    }

    private static bool Starts(string kind, params string[] prefixes) =>
        prefixes.Any(prefix => kind.StartsWith(prefix, StringComparison.Ordinal));

    private static Material? Timberwork(string[] words) => words[0] switch
    {
        var kind when Starts(kind, "slantedroofing", "beam") => Roofing(words),
        "log" or "logsection" or "lognarrow" or "rottenlog" or "carvedlog" =>
            Material.Of(Colours.Barks.Find(words) ?? 0x57453A, Surface.Bark),
        "logquad" when !words.Any(word => word.StartsWith("debarked", StringComparison.Ordinal)) =>
            Material.Of(Colours.Barks.Find(words) ?? 0x57453A, Surface.Bark),
        "debarkedlog" or "logquad" or "supportbeam" or "ladder" or "palisadewall" =>
            WoodOf(words).Shade(0.9f).With(Surface.Timber),
        var kind when Starts(kind, "woodenfence", "roughhewnfence", "wattle", "sign") => WoodOf(words).With(Surface.Timber),
        var kind when Starts(kind, "plank", "wooden", "door", "trapdoor", "bookshel", "firewood", "trough", "sticks",
            "agedwallpaper") => WoodOf(words),
        "bamboo" or "bamboogate" or "fencebamboo" or "stackedbamboo" => Material.Of(0x9A9450, Surface.Boards),
        _ => null,
    };

    private static Material Roofing(string[] words) => words.ElementAtOrDefault(1) switch
    {
        "thatch" => Material.Of(0x9C8452, Surface.Thatch),
        "agedthatch" => Material.Of(0x7F725C, Surface.Thatch),
        "sod" => Material.Of(0x667F3C, Surface.Grass),
        "bamboo" => Material.Of(0x8A7442, Surface.Boards),
        "slate" => Material.Of(0x504E52, Surface.Shingles),
        "copper" => Material.Of(0x62806A, Surface.Shingles),
        { } clay when clay.EndsWith("clay", StringComparison.Ordinal) =>
            Material.Of(Colours.Clays.Find([clay[..^4]]) ?? FiredClay, Surface.Shingles),
        _ => WoodOf(words).Shade(0.85f).With(Surface.Shingles),
    };

    private static Material? Masonry(string[] words)
    {
        Material rock = Material.Of(Colours.Rocks.Find(words) ?? Granite),
            clay = Material.Of(Colours.Clays.Find(words) ?? FiredClay);
        return words[0] switch
        {
            var kind when kind.Contains("cobble", StringComparison.Ordinal) => rock.Shade(0.72f).With(Surface.Cobble),
            var kind when kind.Contains("stonebrick", StringComparison.Ordinal) => rock.Shade(0.82f).With(Surface.Ashlar),
            var kind when kind.Contains("polished", StringComparison.Ordinal) => rock.Shade(0.8f).With(Surface.Tiles),
            var kind when Starts(kind, "drystone") => rock.Shade(0.62f).With(Surface.Drystone),
            var kind when Starts(kind, "stonepath") => Material.Of(0x8A7F68, Surface.Cobble),
            var kind when Starts(kind, "mudbrick") => Material.Of(words.Contains("dark") ? 0x756548 : 0xA08F6C, Surface.Ashlar),
            var kind when Starts(kind, "clayshingle", "shingleblock") => clay.With(Surface.Shingles),
            var kind when Starts(kind, "brick", "claybrick", "refractory", "bloomery") => clay.With(Surface.Brick),
            var kind when Starts(kind, "quartz") => Material.Of(0xDDD8D0, Surface.Tiles),
            "glass" or "glassslab" =>
                Colours.Dyes.Find(words) is { } dye && !words.Contains("plain")
                    ? Material.Of(dye) with { Opacity = 0.6f }
                    : Glass,
            "plaster" => Material.Of(words.Contains("plain") ? 0xD2CDBF : 0xCDC0A8, words.ElementAtOrDefault(1) switch
            {
                "square" => Surface.Framed,
                "diagonal" => Surface.Braced,
                "stripes" => Surface.Studded,
                _ => Surface.Plaster,
            }),
            "daub" => Material.Of(
                Colours.Daubs.Find(words) ?? 0xB8AE9A, words.Contains("wattle") ? Surface.Planks : Surface.Plaster),
            "overlay" when words.Contains("plaster") =>
                Material.Of(words.Contains("white") ? 0xE2DDD0 : 0xD6B25E, Surface.Plaster),
            "overlay" => Material.Of(0x6E5F49, Surface.Soil),
            "rammed" => Material.Of(0xB0936A, Surface.Rock),
            "cob" => Material.Of(0x7D6448, Surface.Soil),
            "hardenedclay" or "clayoven" => clay.With(Surface.Plaster),
            "rock" or "crackedrock" or "ore" or "stalagsection" or "quern" or "forge" => rock.Shade(0.85f).With(Surface.Rock),
            "gravel" or "loosestones" or "looseboulders" or "looseflints" or "looseores" =>
                rock.Shade(0.85f).With(Surface.Gravel),
            "sand" or "sandwavy" => rock.Shade(1.15f).With(Surface.Soil),
            _ => null,
        };
    }

    private static Material? Nature(string[] words) => words[0] switch
    {
        "water" or "saltwater" or "boilingwater" => Material.Of(0x3C7CA6, Surface.Water) with { Opacity = 0.7f },
        "lava" or "ember" => Material.Of(0xFF7A1E) with { Glows = true },
        "lakeice" or "glacierice" or "packedglacierice" => Material.Of(0xB4D3E6, Surface.Plaster),
        "snowblock" or "snowlayer" => Material.Of(0xE9EEF4, Surface.Plaster),
        "soil" or "forestfloor" or "bonysoil" or "devastatedsoil" or "peat" => Material.Of(0x684B2F, Surface.Soil),
        "packeddirt" or "drypackeddirt" => Material.Of(0x8B7049, Surface.Soil),
        "dirtygravel" or "muddygravel" or "sludgygravel" => Material.Of(0x75694F, Surface.Gravel),
        "rawclay" => Material.Of(0x7B7F85, Surface.Soil),
        "farmland" => Material.Of(words.Contains("moist") ? 0x4B3520 : 0x5E4730, Surface.Furrows),
        "hay" or "strawbedding" or "rushmat" or "skep" =>
            Material.Of(words.Contains("aged") ? 0x7F725C : 0xA38A52, Surface.Thatch),
        "flower" => Material.Of(Colours.Dyes.Find(words) ?? Colours.Petals.Find(words) ?? 0x7FA04A),
        "pumpkin" when words.Contains("fruit") => Material.Of(0xD9822B),
        "mushroom" => Material.Of(0xA8553A),
        "spiderweb" => Material.Of(0xD8D8D8),
        var kind when Starts(kind, "leaves", "bambooleaves", "fern", "tall", "herb", "sapling", "fruiting", "fruittree")
            || Starts(kind, "wildvine", "pumpkin", "aquatic", "seaweed")
            || kind.EndsWith("cactus", StringComparison.Ordinal) =>
                Material.Of(Colours.Foliage.Find(words) ?? 0x4F7C32, Surface.Leaves),
        _ => null,
    };

    private static Material? Furnishing(string[] words) => words[0] switch
    {
        "table" => Colours.Rocks.Find(words) is { } marble ? Material.Of(marble, Surface.Plaster) : Wood.With(Surface.Planks),
        "chair" => Colours.Dyes.Find(words) is { } cushion ? Material.Of(cushion, Surface.Cloth) : Wood,
        "smallcarpet" or "mediumcarpet" or "rug" or "tapestry" or "banner" =>
            Material.Of(Colours.Dyes.Find(words) ?? 0x96402F, Surface.Cloth),
        "wool" or "linen" or "wallpaper" or "paper" => Material.Of(
            Colours.Dyes.Find([.. words.Select(word => word.Replace("light", "", StringComparison.Ordinal).TrimEnd('1', '4'))])
            ?? Colours.Woods.Find(words) ?? 0xDDD3BC, Surface.Cloth),
        "storagevessel" or "lootvessel" or "bowl" or "crock" or "claypot" or "jug" or "flowerpot" or "clayplanter" =>
            Material.Of(Colours.Clays.Find(words) ?? FiredClay, Surface.Plaster),
        "creativeblock" => Material.Of(Colours.Arbitrary(string.Join('-', words)), Surface.Tiles),
        var kind when Starts(kind, "iron", "metal", "anvil", "chute", "stove", "supportchain", "lightningrod") =>
            Iron.Shade(1.8f),
        var kind when Starts(kind, "coal", "charcoal") => Material.Of(0x2C2A29, Surface.Gravel),
        var kind when Starts(kind, "clutter", "windmill", "wagon", "fruitpress", "henbox", "angledgears", "largegear") => Wood,
        _ => null,
    };

    // Another mod's block gets a colour of its own, so that a grammar's stand-ins can be told apart. The game's stay sober.
    private static Material Unknown(string code, string[] words) =>
        VanillaBlocks.ColourOf(code) is { } average ? Material.Of(average, Surface.Plaster)
        : Colours.Woods.Find(words) is not null ? WoodOf(words)
        : Material.Of(
            Colours.Rocks.Find(words) ?? Colours.Dyes.Find(words)
            ?? (VanillaBlocks.IsKnown(code) || (BlockCodes.IsVanilla(code) && VanillaItems.MayExist(code))
                ? Weathered
                : Colours.Arbitrary(string.Join('-', words))), Surface.Plaster);
}

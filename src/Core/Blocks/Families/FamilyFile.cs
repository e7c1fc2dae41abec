using GBBG.Core.Text;

namespace GBBG.Core.Blocks.Families;

/// <summary>A file in <c>config/families/</c>, as docs/blocks.md describes it.</summary>
/// <param name="Turns">For each named slot, the words that may fill it and the directions that each stands for.</param>
internal sealed record FamilyFile(
    int Version, Dictionary<string, Dictionary<string, string>>? Turns =
        null, Family[]? Families = null, RoofEntry[]? Roofs = null);

/// <summary>Where a block's support must be, given the direction that it faces.</summary>
internal enum SupportRule { None, Below, Above, Ahead, Behind }

/// <summary>
/// Facts about the blocks that match some patterns. A block takes each fact from the first family that states it.
/// </summary>
internal sealed class Family
{
    /// <summary>Patterns, with spaces between.</summary>
    public string Codes { get; set; } = "";

    public BlockForm? Form { get; set; }

    /// <summary>Words from <see cref="Flags"/> with spaces between; <c>!word</c> denies one.</summary>
    public string? Is { get; set; }

    public SupportRule? Support { get; set; }

    public float? Height { get; set; }

    public int? Light { get; set; }

    /// <summary>A door's width and height.</summary>
    public int[]? Size { get; set; }

    /// <summary>The offsets of the further cells of a block that faces south.</summary>
    public int[][]? Parts { get; set; }

    /// <summary>The entity of a block that faces south.</summary>
    public Dictionary<string, JsonItem>? Entity { get; set; }

    /// <summary>How the entity's fields turn.</summary>
    public Dictionary<string, FieldKind>? Fields { get; set; }
}

/// <summary>The facts that are either so or not.</summary>
[Flags]
internal enum Flags
{
    None = 0,
    Passable = 1,
    Sealing = 2,
    Falling = 4,
    Flammable = 8,
    Fire = 16,
    Terrain = 32,
    Translucent = 64,
    FluidLayer = 128,
    Opened = 256,

    /// <summary>One half of a pair whose codes differ in the words "head" and "feet".</summary>
    Paired = 512,

    /// <summary>Its light burns out.</summary>
    Brief = 1024,
}

/// <summary>
/// Roof kits for some materials. <c>{m}</c> stands for the material, and a piece left out is made of slabs or whole blocks.
/// </summary>
internal sealed class RoofEntry
{
    public string Name { get; set; } = "";

    /// <summary>With spaces between. In <c>redclay=red</c>, <c>{m}</c> is the first word and <c>{n}</c> the second.</summary>
    public string Materials { get; set; } = "";

    public string Slope { get; set; } = "";

    public string Full { get; set; } = "";

    /// <summary>The slab that fills the lower half of its cell.</summary>
    public string Slab { get; set; } = "";

    public string HighSlab { get; set; } = "";

    public string? Hip { get; set; }

    public string? Valley { get; set; }

    public string? Ridge { get; set; }

    public string? RidgeEnd { get; set; }

    public string? Tip { get; set; }

    public RoofEntry For(string material)
    {
        var copy = (RoofEntry)MemberwiseClone();
        copy.Materials = material;
        copy.Name = copy.Fill(Name).ToLowerInvariant();
        return copy;
    }

    public RoofKit ToKit(Func<string, BlockState> resolve)
    {
        BlockState Piece(string pattern) => resolve(Fill(pattern));
        return new RoofKit(
            Piece(Slope), Piece(Hip ?? Slab), Piece(Valley ?? Full), Piece(Ridge ?? Slab), Piece(RidgeEnd ?? Slab),
            Piece(Tip ?? Slab), Piece(Full), Piece(Slab), Piece(HighSlab));
    }

    private string Fill(string pattern)
    {
        string[] words = Materials.Split('=');
        return pattern.Replace("{m}", words[0], StringComparison.Ordinal).Replace("{n}", words[^1], StringComparison.Ordinal);
    }
}

using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>The numbers are stored in saved games.</summary>
internal enum Condition { Inhabited = 1, Abandoned = 2, Ruined = 3 }

internal enum Wealth { Poor, Modest, Rich }

internal enum Season { Spring, Summer, Autumn, Winter }

/// <summary>
/// A file in <c>config/life/</c>, as docs/life.md describes it. Each entry replaces any earlier one of its name.
/// </summary>
internal sealed record LifeFile(
    Dictionary<string, Good>? Goods = null,
    Dictionary<string, Dressing>? Dressings = null,
    Dictionary<string, CropKind>? Crops = null,
    Dictionary<string, Species>? Creatures = null);

/// <summary>One kind of thing that a player could carry off.</summary>
internal sealed record Good(string? Blocks = null, string? Items = null, Allowance? Most = null, string[]? StandIns = null)
{
    [NotInFile]
    public string Name { get; init; } = "";

    public CodeSet BlockCodes => field ??= new CodeSet(Blocks);

    public CodeSet ItemCodes => field ??= new CodeSet(Items);

    /// <summary>Null for no limit.</summary>
    public int? MostIn(Wealth wealth) => wealth switch
    {
        Wealth.Poor => Most?.Poor ?? Most?.Modest ?? Most?.Rich,
        Wealth.Modest => Most?.Modest ?? Most?.Rich,
        _ => Most?.Rich,
    };
}

internal sealed record Allowance(int? Poor = null, int? Modest = null, int? Rich = null);

/// <summary>What time or a calamity does to blocks.</summary>
/// <param name="Conditions">The settlements that all get it. Without any, only a fate can call for it.</param>
internal sealed record Dressing(Condition[]? Conditions = null, Swap[]? Swaps = null, Litter[]? Litter = null);

/// <param name="With">One of these takes the block's place; air does if none can stand there.</param>
internal sealed record Swap(string Blocks, string[] With, double Chance = 1)
{
    private CodeSet Codes => field ??= new CodeSet(Blocks);

    public CodeSet CodesFor(string wood, string rock) =>
        Blocks.Contains('{', StringComparison.Ordinal) ? new CodeSet(Style.Expand(Blocks, wood, rock)) : Codes;
}

/// <summary>On a room's floor, as decor of that floor, under its ceiling in a corner, or down an outer wall.</summary>
internal enum LitterPlace { Floor, Dust, Corner, Wall }

internal sealed record Litter(LitterPlace On, string[] Blocks, double Chance, double LeastRainfall = 0);

/// <summary>The °C between which a crop lives, and its last stage.</summary>
internal sealed record CropKind(double Cold, double Heat, int Stages);

internal enum CreatureRole { Other, Trader, Livestock }

/// <param name="Step">How high it can step up, in blocks.</param>
/// <param name="Generation">For those that their grammar gives none.</param>
internal sealed record Species(string Codes, CreatureRole Role, double Step = 1, int? Generation = null)
{
    public CodeSet CodeSet => field ??= new CodeSet(Codes);
}

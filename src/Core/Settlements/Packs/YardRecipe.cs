using GBBG.Core.Geometry;

namespace GBBG.Core.Settlements.Packs;

/// <summary>What is done to a yard's ground: levelled with its house, cut into terraces, or left as it is.</summary>
internal enum YardGround { Level, Terraced, Natural }

internal enum YardWork { Sow, Bed, Border, Trees, Grove, Scatter, Rows }

/// <summary>Where scattered props go: against the fence or the house, only near the house, or anywhere.</summary>
internal enum YardPlace { Edges, House, Anywhere }

/// <summary>One step in filling a yard. docs/packs.md says which keys each kind of work reads.</summary>
internal sealed record YardStep(YardWork Do)
{
    public Role Blocks { get; init; } = Role.Crops;

    public Spot Props { get; init; } = Spot.Yard;

    public YardPlace Where { get; init; }

    /// <summary>A fraction is the chance of one more.</summary>
    public double Count { get; init; }

    /// <summary>One more for every so many open cells; 0 for none.</summary>
    public int Per { get; init; }

    public double Chance { get; init; } = 1;

    public bool Small { get; init; }

    public int Spacing { get; init; } = 3;

    /// <summary>One is drawn: how many rows carry the same crop.</summary>
    public IReadOnlyList<int> Strips { get; init; } = [1];
}

/// <summary>How one kind of yard or field is shaped, fenced and filled.</summary>
internal sealed record YardRecipe
{
    public YardGround Ground { get; init; }

    /// <summary>Land that lies farther above or below its house is left out of it.</summary>
    public int GreatestRise { get; init; } = int.MaxValue;

    public Role Fence { get; init; } = Role.FieldFence;

    /// <summary>The chance that it has no fence.</summary>
    public double Unfenced { get; init; }

    public IReadOnlyList<YardStep> Fill { get; init; } = [];
}

/// <summary>A style's yards.</summary>
/// <param name="Recipes">By name. Each <see cref="YardKind"/> but the farm takes the one of its own name.</param>
/// <param name="Farmland">The recipes that farms and fields draw from, with their weights.</param>
internal sealed record YardRecipes(
    IReadOnlyDictionary<string, YardRecipe> Recipes, IReadOnlyList<(string Name, double Weight)> Farmland)
{
    private static readonly YardRecipe Bare = new();

    public YardRecipe For(YardKind kind, ref Rng rng)
    {
        string? name = kind == YardKind.Farm
            ? rng.Pick([.. Farmland.Select(share => share.Name)], name => Farmland.First(share => share.Name == name).Weight)
            : kind.ToString();
        return Recipes.GetValueOrDefault(name ?? "") ?? Bare;
    }
}

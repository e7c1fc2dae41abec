using GBBG.Core.Binding;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Parcels;

/// <summary>A building that a settlement means to have: one line of its type's list, with the grammar that it names.</summary>
internal sealed record BuildingChoice(GrammarEntry Grammar, BuildingEntry Entry, bool IsRequired = false)
{
    // A grammar may allow any size, but a settlement adds no more than this to its least.
    private static readonly Int3 Growth = new(12, 32, 12);

    // A grammar that states no size is built as a small house.
    private static readonly Int3 UsualLeast = new(9, 9, 9), UsualMost = new(11, 12, 11);

    // Shares of a range. The height comes mostly from the place and partly from chance, and the place narrows the front.
    private const double UrbanHeight = 0.75, ChanceHeight = 0.55, HeightOffset = 0.1, UrbanNarrowing = 0.4;

    /// <summary>
    /// All that chance decides about this building and its parcel follows from this, and from nothing before it.
    /// </summary>
    public ulong Seed { get; init; }

    public Int3 Least => Grammar.Sizes?.Min ?? UsualLeast;

    public Int3 Most => Grammar.Sizes?.Max ?? UsualMost;

    /// <summary>The largest size that is ever drawn.</summary>
    public Int3 Largest => Int3.Min(Most, Least + Growth);

    public YardKind Yard => Entry.Yard ?? Grammar.Type switch
    {
        "fixture" or "defence" or "monument" => YardKind.None,
        "workshop" => YardKind.Workshop,
        "farm" => YardKind.Farm,
        _ => Entry.Zone == Zone.Edge ? YardKind.Farm : YardKind.Garden,
    };

    /// <summary>A part of a type's wall; null if it has none of that name, or none that may be built.</summary>
    public static BuildingChoice? OfWall(Site site, string? uri, ulong seed) =>
        site.Type.Wall!.EntryOf(uri) is { } entry && !site.Request.Disables(entry.Grammar)
        && new BuildingChoice(entry.Building!, entry) { Seed = seed } is var choice && choice.IsViable(site.Budget)
            ? choice
            : null;

    public Rng Stream(string purpose) => new(Rng.Mix(Seed, purpose));

    /// <summary>Neither this building nor its grammar has failed on an earlier try.</summary>
    public bool IsViable(PlanningBudget budget) => !budget.HasFailed(Seed) && !budget.HasGivenUp(Grammar);

    /// <summary>A width, height and depth within the grammar's ranges. Central buildings are narrower and taller.</summary>
    public Int3 DrawSize(double urbanity)
    {
        Rng rng = Stream("size");
        Int3 step = Grammar.Step;
        int Pick(int axis, double share) =>
            Least[axis] + (step[axis] * (int)Math.Round(Math.Clamp(share, 0, 1) * ((Largest - Least)[axis] / step[axis])));
        double height = (UrbanHeight * urbanity) + (ChanceHeight * rng.Fraction()) - HeightOffset;
        return new Int3(Pick(0, rng.Fraction() * (1 - (UrbanNarrowing * urbanity))), Pick(1, height), Pick(2, rng.Fraction()));
    }
}

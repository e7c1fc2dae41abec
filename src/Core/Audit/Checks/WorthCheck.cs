using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 19: what can be taken outside claims, loot included, stays within the settlement's wealth.</summary>
internal static class WorthCheck
{
    public static IEnumerable<Breach> Run(IEnumerable<Takings> takings, Wealth wealth) =>
        from taken in takings
        let most = taken.Good.MostIn(wealth)
        where taken.Count > most
        select new Breach(Fault.TooRich, taken.Last, FormattableString.Invariant(
            $"a player can take {taken.Count} of '{taken.Good.Name}', and the wealth allows {most}; give it a stand-in"));
}

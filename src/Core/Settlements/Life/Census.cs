using GBBG.Core.Blocks;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Settlements.Life;

internal static class Census
{
    /// <summary>
    /// The most that one settlement or build spawns, since each costs the server time for as long as it is loaded.
    /// </summary>
    public const int Limit = 128;

    /// <summary>Those of some grammars' creatures that a server wants, each as tame as its species is kept.</summary>
    public static List<Creature> Of(IEnumerable<Creature> creatures, Content content, LifeSettings settings) =>
    [
        .. (from creature in creatures
            let species = content.Life.SpeciesOf(creature.Code)
            where settings.Admits(species)
            select creature with { Generation = creature.Generation ?? species.Generation }).Take(Limit),
    ];
}

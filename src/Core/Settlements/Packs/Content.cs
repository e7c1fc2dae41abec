using GBBG.Core.Binding;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>All that the loaded mods offer for building settlements. Immutable, and shared between threads.</summary>
/// <param name="Types">Sorted by name; likewise the styles.</param>
/// <param name="Diagnostics">What was wrong with any of the files, the grammars included.</param>
internal sealed record Content(
    GrammarLibrary Grammars,
    IReadOnlyList<SettlementType> Types,
    IReadOnlyList<Style> Styles,
    IReadOnlyList<Diagnostic> Diagnostics)
{
    public required LootTables Loot { get; init; }

    public required LifeTables Life { get; init; }

    public required Stories Stories { get; init; }

    /// <summary>For the review of a pack.</summary>
    public required IReadOnlyList<AttributeUse> AttributeUses { get; init; }

    public SettlementType? FindType(string name) => Types.FirstOrDefault(type => type.Name == PackNames.Shorten(name));

    /// <summary>
    /// A grammar, or else a schematic as a building: with the options of the first type that builds it, if any does. Null if
    /// there is neither, or the schematic cannot be one.
    /// </summary>
    public GrammarEntry? FindBuilding(string name)
    {
        try
        {
            return Grammars.EntryOf(name) ?? (Grammars.Prefabs.Resolve(name) is not { } uri ? null
                : Types.SelectMany(type => type.Grammars).FirstOrDefault(grammar => grammar.Uri == uri)
                    ?? Grammars.HouseOf(uri, new HouseOptions(), []));
        }
        catch (HouseException)
        {
            return null;
        }
    }

    public Style? FindStyle(string name) => Styles.FirstOrDefault(style => style.Name == PackNames.Shorten(name));
}

using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements;

/// <summary>Reads the grammars, styles, settlement types and loot tables of all mods.</summary>
internal static class ContentLoader
{
    public static Content Load(AssetSet assets, Func<string, bool>? hasMod = null) =>
        Load(assets, () => GrammarLibrary.Load(assets, hasMod));

    public static Content Load(AssetSet assets, GrammarLibrary grammars) => Load(assets, () => grammars);

    private static Content Load(AssetSet assets, Func<GrammarLibrary> loadGrammars)
    {
        // The blocks and the grammars take as long as all the rest, which does not need them.
        Task<GrammarLibrary> compiling = Task.Run(() =>
        {
            GrammarLibrary library = loadGrammars();
            _ = library.Diagnostics;
            return library;
        });
        List<Diagnostic> problems = [];
        List<AttributeUse> uses = [];
        List<Style> styles = StyleReader.Read(assets, problems, uses);
        var loot = new LootTables(assets, problems);
        var life = new LifeTables(assets, problems);
        var stories = new Stories(assets, life, problems);
        problems.AddRange(PackLayout.Strays(assets));
        GrammarLibrary grammars = compiling.GetAwaiter().GetResult();
        var reader = new TypeReader(grammars, styles, [.. LayoutKinds.All.Select(layout => layout.Traits)]);
        List<SettlementType> types = reader.Read(assets, problems);
        return new Content(grammars, types, styles, [.. grammars.Diagnostics, .. problems.Distinct()])
        {
            Loot = loot,
            Life = life,
            Stories = stories,
            AttributeUses = [.. uses, .. reader.Uses],
        };
    }
}

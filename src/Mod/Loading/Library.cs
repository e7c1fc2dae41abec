using GBBG.Core.Advice;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Schematics;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;
using GBBG.Mod.Chat;

namespace GBBG.Mod.Loading;

/// <summary>
/// All that was loaded from one set of files. It never changes, so work under way can finish with it after a reload.
/// </summary>
internal sealed class Library
{
    private const int MostAdvised = 100;

    private readonly AssetSet assets;
    private readonly Func<string, bool> hasMod;

    public Library(AssetSet assets, Func<string, bool> hasMod, IEnumerable<Diagnostic> earlierProblems)
    {
        (this.assets, this.hasMod) = (assets, hasMod);
        Content = ContentLoader.Load(assets, hasMod);
        Problems = [.. earlierProblems.Concat(Content.Diagnostics).Concat(ReviewPacks()).DistinctBy(problem => problem.Headline)];
    }

    public Content Content { get; }

    public BlockCatalog Catalog => Content.Grammars.Blocks;

    public PrefabLibrary Prefabs => Content.Grammars.Prefabs;

    public LootTables Loot => Content.Loot;

    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>The style that someone named, if they named one.</summary>
    public Style? StyleCalled(string? name) => name is null ? null : Content.FindStyle(name.ToLowerInvariant())
        ?? throw RefusalException.Unknown("unknown-style", name, Content.Styles.Select(style => style.Name));

    /// <summary>
    /// What to go on with when the files have changed to those of <paramref name="fresh"/>. A file with errors keeps its last
    /// good text. If a grammar is lost even so, because a file that it imports has changed under it, everything stays as it was.
    /// </summary>
    public Library UpdatedTo(Library fresh)
    {
        HashSet<string> faulty =
            [.. fresh.Problems.Where(problem => problem.IsError).Select(problem => problem.Location.Source.Name)];
        if (faulty.Count == 0)
        {
            return fresh;
        }

        var mixed = new AssetSet(fresh.assets);
        foreach (Asset file in fresh.assets.In("", "").Where(file => faulty.Contains(file.Name)))
        {
            mixed.Add(assets.Find(file.Uri) ?? file);
        }

        var mended = new Library(mixed, hasMod, []);
        bool losesOne = assets.In(GrammarLibrary.Folder, GrammarLibrary.Extension).Where(file => mixed.Find(file.Uri) is not null)
            .Select(file => file.ShortUri(GrammarLibrary.Folder))
            .Any(uri => Content.Grammars.EntryOf(uri) is not null && mended.Content.Grammars.EntryOf(uri) is null);
        return losesOne ? this : mended;
    }

    // What "gbbg check" does, for all that this mod did not ship. Advice takes as long again as loading, so it has a limit.
    private IEnumerable<Diagnostic> ReviewPacks()
    {
        HashSet<string> own =
        [
            .. assets.In("", "")
                .Where(file => file.Domain != AssetSet.ShippedDomain || !(assets.IsAsShipped || GameAssets.IsShipped(file)))
                .Select(file => file.Name),
        ];
        if (own.Count == 0)
        {
            return [];
        }

        IEnumerable<Diagnostic> advice = Content.Grammars.Grammars.Where(entry => own.Contains(entry.Source.Name))
            .Take(MostAdvised).Select(entry => entry.Load())
            .SelectMany(grammar => Adviser.Advise(grammar, isImported: true).Concat(Review.UnknownLoot(grammar, Loot)));
        return new Review(Content, own.Contains).Run()
            .Concat(advice.Where(problem => own.Contains(problem.Location.Source.Name)));
    }
}

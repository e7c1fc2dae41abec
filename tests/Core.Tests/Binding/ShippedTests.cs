using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Tests;

namespace GBBG.Core.Tests.Binding;

/// <summary>A library that is as it was shipped binds a grammar only when it is needed.</summary>
internal sealed class ShippedTests
{
    [Test]
    public void TrustingTheShippedGrammarsChangesNothingThatIsKnownOfThem()
    {
        static IEnumerable<string> Known(AssetSet assets) => GrammarLibrary.Load(assets).Grammars.Select(entry =>
            $"{entry.Uri} {entry.Type} {entry.Loads} {entry.Diagnostics.Count} {string.Join(',', entry.Attributes)}");

        Assert.That(Known(Trusted()), Is.Not.Empty.And.EqualTo(Known(Repo.ShippedAssets())));
    }

    [Test]
    public void ReplacingAShippedPartHasItsImportersCheckedAtLoad()
    {
        AssetSet assets = Trusted();
        foreach (Asset part in assets.In(GrammarLibrary.Folder + "parts/", GrammarLibrary.Extension).ToList())
        {
            assets.Add(Asset.FromBytes(part.Domain, part.Path, "nothing ::- null;"u8.ToArray()));
        }

        Assert.That(GrammarLibrary.Load(assets).Grammars.Select(entry => entry.Uri), Has.No.Member("gbbg:cottage"));
    }

    private static AssetSet Trusted()
    {
        AssetSet assets = Repo.ShippedAssets();
        assets.IsAsShipped = true;
        return assets;
    }
}

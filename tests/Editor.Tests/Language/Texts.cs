using System.Text;
using GBBG.Cli.Language;
using GBBG.Core.Assets;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Editor.Tests.Language;

internal static class Texts
{
    private static readonly AssetSet Shipped = Repo.ShippedAssets();

    public static GrammarLibrary Library { get; } = GrammarLibrary.Load(Shipped);

    /// <summary>The text as <c>mine:main</c>, beside the others by name. A <c>^</c> in it is the cursor.</summary>
    public static (Document Document, int Position) Open(string text, params (string Name, string Text)[] others)
    {
        string plain = text.Replace("^", "");
        var assets = new AssetSet(Shipped);
        (string Name, string Text)[] files = [("main", plain), .. others];
        Array.ForEach(files, file =>
            assets.Add(Asset.FromBytes("mine", $"worldgen/grammars/{file.Name}.pag", Encoding.UTF8.GetBytes(file.Text))));
        return (
            new Document(
                Parser.Parse(new SourceText("main", plain)), "mine:main", assets,
                others.Length == 0 ? Library : GrammarLibrary.Load(assets), files.Select(file => "mine:" + file.Name).ToHashSet()),
            text.IndexOf('^'));
    }
}

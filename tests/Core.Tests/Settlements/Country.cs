using System.Text;
using GBBG.Core.Assets;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>Land for tests, rougher than the sandbox's: it may have cliffs, and it notes what it is asked.</summary>
internal sealed class Country(Func<int, int, TerrainColumn?> columns) : ITerrain
{
    public const int Water = 60;

    public static Content Shipped { get; } = ContentLoader.Load(Repo.ShippedAssets());

    public HashSet<(int X, int Z)> Asked { get; } = [];

    public Climate Climate { get; init; } = new(10, 0.6);

    public string Rock { get; init; } = "granite";

    public int SeaLevel => Water + 1;

    public int MaxHeight { get; init; } = 256;

    public static Country Plain() => new((_, _) => new TerrainColumn(64));

    /// <param name="relief">About how far the hills rise above the valleys, which hold water.</param>
    /// <param name="cliff">The height of a fault that winds across the land.</param>
    public static Country Rolling(long seed, int relief, int cliff = 0)
    {
        var noise = new Noise((ulong)seed);
        return new Country((x, z) => new TerrainColumn(
            Water + 1 + (int)((relief * (noise.Smooth(x, z, 60) + (0.3 * noise.Smooth(z, x, 19)) - 0.35))
                + (1.3 * noise.Smooth(x, z, 4)))
                + (noise.Smooth(x + 900, z, 70) > 0.6 ? cliff : 0),
            Water));
    }

    /// <summary>The shipped content with more files over it, each given as its URI and its text.</summary>
    public static Content With(params (string Uri, string Text)[] files)
    {
        AssetSet assets = Repo.ShippedAssets();
        foreach ((string uri, string text) in files)
        {
            assets.Add(Asset.FromBytes(uri.Split(':')[0], uri.Split(':')[1], Encoding.UTF8.GetBytes(text)));
        }

        return files.Any(file => file.Uri.EndsWith(".pag", StringComparison.Ordinal))
            ? ContentLoader.Load(assets)
            : ContentLoader.Load(assets, Shipped.Grammars);
    }

    public TerrainColumn? At(int x, int z)
    {
        Asked.Add((x, z));
        return columns(x, z);
    }

    public Climate ClimateAt(int x, int z) => Climate;

    public string RockAt(int x, int z) => Rock;

    public SettlementPlan Plan(string type, long seed, Content content = null) =>
        SettlementPlanner.Plan(content ?? Shipped, this, new SettlementRequest(0, 0, seed) { Type = type });
}

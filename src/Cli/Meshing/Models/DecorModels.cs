using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Meshing.Models;

/// <summary>
/// What is stuck on a block's faces. Cloth, paper and plaster cover a face; moss and dirt show as a few stains.
/// </summary>
internal static class DecorModels
{
    /// <summary>The decor that covers whole faces of a block. A chiselled block keeps it in its entity.</summary>
    public static IEnumerable<Decor> On(BlockState state) => (state.Decor?.Items ?? []).Where(decor => decor.Spot == 0).Concat(
        ((state.Entity?[Chiselled.DecorIds] as BlockCodeList)?.Codes ?? []).Take(6)
        .Select((code, face) => new Decor((Direction)face, code)).Where(decor => decor.Code != BlockState.AirCode));

    public static void Add(ModelBuilder model, BlockState state, BlockCatalog catalog)
    {
        foreach (Decor decor in On(state))
        {
            model.Turn = BlockModels.TurnTo(decor.Face);
            string[] words = Looks.WordsOf(decor.Code);
            Material material = Looks.Of(decor.Code);
            if (words is [.., "rim"])
            {
                float bottom = words.Contains("top") ? 11 : 0;
                model.Box(material, 0, bottom, 16.1f, 16, bottom + 5, 16.2f);
            }
            else if (words is ["wallpaper" or "linen" or "wool" or "paper" or "dpanel", ..] or ["overlay", "plaster", ..]
                || (words[0] != "overlay" && catalog.Traits(new BlockState(decor.Code)).Form == BlockForm.Layer))
            {
                model.Box(material, 0, 0, 16.1f, 16, 16, 16.4f);
            }
            else
            {
                model.Box(material, 1, 0, 16.1f, 7, 3, 16.2f);
                model.Box(material, 9, 1, 16.1f, 14, 6, 16.2f);
                model.Box(material, 4, 8, 16.1f, 7, 10, 16.2f);
            }
        }
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;

namespace GBBG.Core.Audit;

/// <summary>How much of a building is worked below the size of a block.</summary>
internal static class DetailShare
{
    /// <summary>Chiselled, beam, clutter and ground-storage blocks, and pieces of decor, over all blocks but air.</summary>
    public static double Of(Structure building)
    {
        (long detail, long all) = (0, 0);
        foreach ((_, BlockState state) in BlockGrid.Of(building).Cells().Where(cell => !cell.State.IsAir))
        {
            bool isDetail = state.Code == Placing.Storage || state.Code.StartsWith("game:clutter", StringComparison.Ordinal)
                || (state.Entity?[Chiselled.Cuboids] ?? state.Entity?[BeamList.Field]) is not null;
            (detail, all) = (detail + (isDetail ? 1 : 0) + (state.Decor?.Items.Count ?? 0), all + 1);
        }

        return all == 0 ? 0 : (double)detail / all;
    }
}

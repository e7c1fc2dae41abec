using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Life;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Audit;

/// <summary>How much of one good a player can take from a settlement.</summary>
/// <param name="Last">Where the last of it was found.</param>
internal sealed record Takings(Good Good, long Count, Int3 Last)
{
    /// <summary>In the order of the table, without the goods of which there is none.</summary>
    public static List<Takings> From(Scene scene, IReadOnlyList<Box> claims, LifeTables life)
    {
        Dictionary<string, Takings> all = new(StringComparer.Ordinal);
        foreach (Int3 cell in scene.Blocks.Find(block => block is { Placed: true, Traits.Anchor: (0, 0, 0) }
            && (life.GoodOfBlock(block.State.Code) is not null || Containers.IsContainer(block.State))))
        {
            BlockState state = scene[cell].State;
            Add(Worth.IsClaimed(cell, claims) ? null : life.GoodOfBlock(state.Code), 1, cell);
            foreach (ItemStackData stack in Worth.CanBeEmptied(state, cell, claims) ? Containers.StacksIn(state) : [])
            {
                Add(life.GoodOf(stack), stack.Size, cell);
            }
        }

        return [.. life.Goods.Select(good => all.GetValueOrDefault(good.Name)).OfType<Takings>()];

        void Add(Good? good, int count, Int3 cell)
        {
            if (good is not null)
            {
                all[good.Name] = new Takings(good, count + (all.GetValueOrDefault(good.Name)?.Count ?? 0), cell);
            }
        }
    }
}

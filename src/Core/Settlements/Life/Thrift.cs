using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>
/// Fills the chests, and keeps what can be taken within the settlement's wealth: a block past its allowance gives way to a
/// stand-in, and a stack past it is left out.
/// </summary>
internal sealed class Thrift(Site site, BlockColumns blocks, Fitter fitter, IReadOnlyList<Box> claims)
{
    // What is spared lies together, in patches of 8 blocks a side: one bed of flax, and not a stalk here and there.
    private const int PatchShift = 3;

    // What it costs to replace a block or fill a chest, in steps of the budget.
    private const int ChangeCost = 100;

    private readonly LifeTables life = site.Context.Content.Life;
    private readonly Noise luck = site.Noise.For("thrift");
    private readonly Dictionary<string, int> given = new(StringComparer.Ordinal);

    public void ReplaceBlocks()
    {
        // A stand-in may be worth something too, so a second round finds it, and a third leaves nothing in its place.
        const int lastRound = 2;
        HashSet<Int3> spared = [];
        bool hasReplaced = true;
        for (int round = 0; round <= lastRound && hasReplaced; round++)
        {
            hasReplaced = ReplaceBlocks(spared, useStandIns: round < lastRound);
        }
    }

    /// <summary>Comes second, since some goods are both blocks and items.</summary>
    public void StockContainers()
    {
        foreach ((Int3 at, BlockState state) in blocks.Find(Containers.IsContainer).OrderBy(found => LuckAt(found.At)))
        {
            site.Budget.Spend(ChangeCost);
            BlockState filled = Fill(at, state);
            filled = Worth.CanBeEmptied(filled, at, claims) ? Containers.Change(filled, Ration) : filled;
            if (filled != state)
            {
                bool isGone = filled.Code == Placing.Storage && !Containers.StacksIn(filled).Any();
                blocks.Set(at, isGone ? BlockState.Air : filled);
            }
        }
    }

    private bool ReplaceBlocks(HashSet<Int3> spared, bool useStandIns)
    {
        bool hasReplaced = false;
        foreach ((Int3 at, BlockState state) in blocks.Find(state => site.Context.IsDear(state.Code))
            .Where(found => !spared.Contains(found.At) && blocks.TraitsAt(found.At).Anchor == Int3.Zero)
            .Where(found => !Worth.IsClaimed(found.At, claims))
            .OrderBy(found => luck.White(found.At.X >> PatchShift, found.At.Z >> PatchShift)).ToList())
        {
            Good good = life.GoodOfBlock(state.Code)!;
            if (Grant(good, 1) > 0)
            {
                spared.Add(at);
            }
            else
            {
                site.Budget.Spend(ChangeCost);
                fitter.Replace(at, state, useStandIns ? good.StandIns ?? [] : [], LuckAt(at));
                hasReplaced = true;
            }
        }

        return hasReplaced;
    }

    private double LuckAt(Int3 at) => luck.White(at.X, at.Y, at.Z);

    // A table that does not exist stays named, so that the server can say so.
    private BlockState Fill(Int3 at, BlockState state)
    {
        if (state.Entity![EntityData.LootField] is not string table)
        {
            return state;
        }

        EntityData? filled = site.Request.Life.Loot
            ? site.Context.Content.Loot.Fill(state.Entity, table, site.Stream("loot", (int)(LuckAt(at) * int.MaxValue)))
            : state.Entity;
        return filled is null ? state : state with { Entity = filled.Without(EntityData.LootField) };
    }

    private ItemStackData? Ration(ItemStackData stack) => life.GoodOf(stack) is not { } good ? stack
        : Grant(good, stack.Size) is > 0 and int size ? stack with { Size = size }
        : null;

    private int Grant(Good good, int wanted)
    {
        int before = given.GetValueOrDefault(good.Name);
        int granted = Math.Min(wanted, (good.MostIn(site.Request.Life.Wealth) ?? int.MaxValue) - before);
        given[good.Name] = before + granted;
        return granted;
    }
}

using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks;

/// <summary>
/// Block light within a box, as the game spreads it: one level less for each step. Where the game is in doubt, as through a
/// door, a slab or leaves, none passes here, so the real light is never less.
/// </summary>
internal sealed class LightField(Box area, Func<Int3, BlockTraits> traitsAt)
{
    /// <summary>Below this, drifters can spawn and livestock can vanish.</summary>
    public const int Safe = 8;

    private readonly byte[] levels = new byte[area.Volume];
    private readonly Queue<Int3> open = new();
    private readonly Int3 size = area.Size;

    /// <summary>The cells that are safe, in the order that the light reached them.</summary>
    public List<Int3> Lit { get; } = [];

    /// <summary>0 for any level that is not safe.</summary>
    public int this[Int3 cell] => area.Contains(cell) ? levels[IndexOf(cell)] : 0;

    public void Shine(Int3 source, int level)
    {
        Reach(source, level);
        while (open.TryDequeue(out Int3 cell))
        {
            int next = this[cell] - 1;
            foreach (Direction side in next >= Safe ? Directions.All : [])
            {
                Int3 beside = cell + side.Step();
                if (area.Contains(beside) && levels[IndexOf(beside)] < next && LetsThrough(traitsAt(beside)))
                {
                    Reach(beside, next);
                }
            }
        }
    }

    public static bool LetsThrough(BlockTraits block) =>
        block is { IsFreeform: true, Form: not BlockForm.Post } ? block.Translucent
        : block.Form is not (BlockForm.Leaves or BlockForm.Fluid or BlockForm.Door or BlockForm.Trapdoor)
            && (block.Translucent || !block.Seals || block.Form == BlockForm.Table);

    private int IndexOf(Int3 cell) => ((((cell.Z - area.Min.Z) * size.X) + cell.X - area.Min.X) * size.Y) + cell.Y - area.Min.Y;

    private void Reach(Int3 cell, int level)
    {
        int before = this[cell];
        if (level >= Safe && level > before && area.Contains(cell))
        {
            levels[IndexOf(cell)] = (byte)level;
            open.Enqueue(cell);
            if (before == 0)
            {
                Lit.Add(cell);
            }
        }
    }
}

using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Ruins;

/// <summary>Breaks the glass and carries off doors, fences and furniture. Chests stay, as the reason to explore.</summary>
internal static class Looting
{
    public static void Run(Ruin ruin)
    {
        foreach (Int3 position in ruin.Pieces)
        {
            VolumeBlock block = ruin.Blocks[position];
            bool lost = block.Form is BlockForm.Fence or BlockForm.Gate
                ? ruin.Patch(Luck.Loss, position, 3) < 0.1 + (0.45 * ruin.Amount)
                : ruin.Roll(Luck.Loss, position) < ruin.Amount * Frailty(block);
            if (lost && !ruin.Touches(position, neighbour => neighbour.IsWet))
            {
                ruin.Remove(position);
            }
        }
    }

    private static double Frailty(VolumeBlock block) => block.Form switch
    {
        BlockForm.Pane => 1.8,
        BlockForm.Cube or BlockForm.Slab when block.Traits is { Translucent: true, IsFreeform: false } => 1.8,
        BlockForm.Layer or BlockForm.Panel or BlockForm.Plant => 1.2,
        BlockForm.Door or BlockForm.Trapdoor or BlockForm.Small => 0.8,
        BlockForm.Table or BlockForm.Chair or BlockForm.Furniture => 0.6,
        BlockForm.Bed => 0.4,
        _ => 0,
    };
}

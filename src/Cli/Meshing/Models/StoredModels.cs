using GBBG.Core.Blocks;

namespace GBBG.Cli.Meshing.Models;

/// <summary>Things on the ground and on shelves: pots as pots, and anything else as a small pile.</summary>
internal static class StoredModels
{
    /// <summary>True if they are all there is to the block.</summary>
    public static bool TryAdd(ModelBuilder model, Subject block)
    {
        bool isShelf = block.Kind == "shelf";
        (int Slot, ItemStackData Stack)[] things =
            isShelf || block.State.Code == Placing.Storage ? [.. Containers.BySlot(block.State).Where(one => one.Slot < 8)] : [];
        foreach ((int slot, ItemStackData stack) in things)
        {
            Material material = Looks.Of(stack.Code!);
            (float x, float y, float z) =
                isShelf ? (slot % 4 < 2 ? 4 : 12, slot < 4 ? 2.5f : 10.5f, 12)
                    : (slot % 4 < 2 ? 4 : 12, 0, slot % 2 == 0 ? 4 : 12);
            if (stack.IsItem && things.Length == 1 && !isShelf)
            {
                model.Box(material, 1, 0, 1, 15, Math.Clamp(stack.Size / 2f, 2, 16), 15);
            }
            else
            {
                Pot(model, material, x, y, z, Looks.WordsOf(stack.Code!)[0] == "bowl" ? 2 : 5);
            }
        }

        return !isShelf && things.Length > 0;
    }

    public static void Pot(ModelBuilder model, Material material, float x, float y, float z, float height)
    {
        model.Box(material, x - 2, y, z - 2, x + 2, y + (height * 0.75f), z + 2);
        model.Box(material.Shade(0.8f), x - 1.3f, y + (height * 0.75f), z - 1.3f, x + 1.3f, y + height, z + 1.3f);
    }
}

using System.Globalization;

namespace GBBG.Core.Blocks;

/// <summary>The stacks in a block's entity, be it a chest, a shelf or a place on the ground.</summary>
internal static class Containers
{
    private const string Inventory = "inventory", Slots = "slots", Size = "qslots";

    public static IEnumerable<ItemStackData> StacksIn(BlockState state) =>
        SlotsOf(state)?.Fields.Values.OfType<ItemStackData>().Where(stack => stack.Code is not null) ?? [];

    /// <summary>The same container with each stack changed, or taken out where the change gives null.</summary>
    public static BlockState Change(BlockState state, Func<ItemStackData, ItemStackData?> change)
    {
        EntityData slots = SlotsOf(state) ?? EntityData.Empty;
        foreach ((string slot, object value) in slots.Fields)
        {
            if (value is ItemStackData { Code: not null } stack)
            {
                slots = change(stack) is { } changed ? slots.With(slot, changed) : slots.Without(slot);
            }
        }

        return WithInventory(state, inventory => inventory.With(Slots, slots));
    }

    /// <summary>Fills a container's slots from the first, as far as they go. Any other block stays as it is.</summary>
    public static BlockState Holding(BlockState state, IEnumerable<ItemStackData> stacks) => WithInventory(state, inventory =>
        inventory.With(Slots, EntityData.Of(stacks.Take(inventory[Size] as int? ?? 0)
            .Select((stack, slot) => KeyValuePair.Create(FormattableString.Invariant($"{slot}"), (object)stack)))));

    public static BlockState Resize(BlockState state, int slots) =>
        WithInventory(state, inventory => inventory.With(Size, slots));

    public static BlockState WithSlots(BlockState state, int slots) => state with
    {
        Entity = (state.Entity ?? EntityData.Empty).With(
            Inventory, EntityData.Empty.With(Size, slots).With(Slots, EntityData.Empty)),
    };

    /// <summary>The stacks with the numbers of their slots.</summary>
    public static IEnumerable<(int Slot, ItemStackData Stack)> BySlot(BlockState state) =>
        from slot in SlotsOf(state)?.Fields ?? EntityData.Empty.Fields
        where slot.Value is ItemStackData { Code: not null } && slot.Key is [_] or [_, _] && slot.Key.All(char.IsAsciiDigit)
        select (int.Parse(slot.Key, CultureInfo.InvariantCulture), (ItemStackData)slot.Value);

    public static bool IsContainer(BlockState state) => state.Entity?[Inventory] is EntityData;

    private static EntityData? SlotsOf(BlockState state) => (state.Entity?[Inventory] as EntityData)?[Slots] as EntityData;

    private static BlockState WithInventory(BlockState state, Func<EntityData, EntityData> change) =>
        state.Entity?[Inventory] is EntityData inventory
            ? state with { Entity = state.Entity.With(Inventory, change(inventory)) }
            : state;
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.Storage;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using ProtoBuf;
using Vintagestory.API.Common;

namespace GBBG.Mod.Life;

/// <summary>
/// Spawns a generated village's creatures exactly once. Each waits as a note in the chunk that it will stand in, and one tick
/// swaps the note for the entity. The game saves the two together, so whatever a crash keeps of that chunk has one or the other;
/// and a throwaway column, which never loads, takes its notes with it.
/// </summary>
internal sealed class Nursery(ModContext context)
{
    public const string Key = "gbbg:creatures";
    public const int Version = 1;

    /// <summary>For a column that is generating. It can be repeated.</summary>
    public static void Leave(SettlementRecord settlement, ChunkColumn column, IReadOnlyList<IWorldChunk> chunks)
    {
        foreach (IGrouping<int, Creature> layer in settlement.Creatures.Where(creature => column.Box.Contains(creature.At))
            .GroupBy(creature => creature.At.Y / ChunkColumn.Side).Where(layer => layer.Key < chunks.Count))
        {
            var note = new Note { Brood = settlement.Id, Creatures = [.. layer.Select(StoredCreature.Of)] };
            chunks[layer.Key].SetModdata(Key, StoredData.Pack(Version, note));
        }
    }

    /// <summary>The game takes no entity into a column until it has told everyone that the column has loaded.</summary>
    public void ColumnLoaded(ChunkColumn column, IWorldChunk[] chunks)
    {
        for (int layer = 0; layer < chunks.Length; layer++)
        {
            if (chunks[layer].GetModdata(Key) is not null)
            {
                Int3 place = column.PositionOf(0, layer * ChunkColumn.Side);
                context.Api.Event.EnqueueMainThreadTask(() => context.Guard("Spawning creatures", () => Hatch(place)), Key);
            }
        }
    }

    // The chunk may have unloaded meanwhile, or loaded twice, so the note is read only now.
    private void Hatch(Int3 place)
    {
        if (context.Api.World.BlockAccessor.GetChunkAtBlockPos(place.ToBlockPos()) is not { } chunk
            || chunk.GetModdata(Key) is not { } data)
        {
            return;
        }

        if (!StoredData.Unpack(data, Version, out Note? note, out string? problem))
        {
            context.Log.ErrorOnce(
                Key, $"The creatures that wait near {place} cannot be read: {problem}. They are kept as they are.");
            return;
        }

        chunk.RemoveModdata(Key);
        chunk.MarkModified();
        context.Spawner.Spawn(note.Brood, note.Creatures.Select(creature => creature.Read()));
    }

    [ProtoContract]
    internal sealed class Note
    {
        [ProtoMember(1)]
        public string Brood { get; init; } = "";

        [ProtoMember(2)]
        public List<StoredCreature> Creatures { get; init; } = [];
    }
}

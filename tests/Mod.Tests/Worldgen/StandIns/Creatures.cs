using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using Vintagestory.API.Server;

namespace Vintagestory.ServerMods;

/// <summary>Asks about the middle of its column, and scatters a herd up to five blocks from a place in it.</summary>
internal sealed class GenCreatures(SimServer server) : StandIn(server, EnumWorldGenPass.PreDone, 0.1)
{
    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        if (StructureAt(column.Middle, ModStdWorldGen.CreaturesHashCode) is not null)
        {
            return;
        }

        for (int i = 0; i < 8; i++)
        {
            Int3 place = Somewhere(column, ref rng) + new Int3(rng.Between(-5, 5), 1, rng.Between(-5, 5));
            SimJob.Current.ColumnAt(place).Creatures.Add(place);
        }
    }
}

using GBBG.Core.Geometry;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen;

internal static class ChunkColumns
{
    extension(ChunkColumn)
    {
        public static ChunkColumn Of(IChunkColumnGenerateRequest request) => new(request.ChunkX, request.ChunkZ);
    }
}

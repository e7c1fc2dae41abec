using System.Runtime.CompilerServices;
using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;
using Vintagestory.GameContent;
using Vintagestory.ServerMods.NoObf;

namespace Vintagestory.ServerMods;

/// <summary>Like the game's, it pays no heed to <see cref="GeneratedStructure.SuppressTreesAndShrubs"/>.</summary>
internal class GenVegetationAndPatches(SimServer server) : StandIn(server, EnumWorldGenPass.Vegetation, 0.5)
{
    private readonly TreeGen trees = new();
    private readonly BlockPatch flowers = new();

    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        Accessor.BeginColumn();
        for (int i = 0; i < 3; i++)
        {
            Int3 patch = Somewhere(column, ref rng);
            flowers.Generate(Accessor, null, patch.X, patch.Y, patch.Z, 0, i == 0 ? (x, _) => x % 2 == 0 : null);
            trees.GrowTree(Accessor, Somewhere(column, ref rng).ToBlockPos(), new TreeGenParams(), null);
        }

        new BlockBamboo().GrowTree(Accessor, Somewhere(column, ref rng).ToBlockPos(), new TreeGenParams(), null);
        new BlockFernTree().GrowTree(Accessor, Somewhere(column, ref rng).ToBlockPos(), new TreeGenParams(), null);
    }
}

/// <summary>A trunk that goes through anything, and boughs of which some are longer than the mod allows for.</summary>
internal sealed class TreeGen
{
    public const string Log = "game:log-grown-ebony-ud", Leaves = "game:leaves-grown-ebony";

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void GrowTree(IBlockAccessor ba, BlockPos pos, TreeGenParams treeGenParams, IRandom random)
    {
        var rng = new Rng(Rng.Mix((ulong)pos.X, pos.Z));
        int height = rng.Between(4, 20), reach = rng.Between(2, 11), log = SimBlocks.IdOf(Log), leaves = SimBlocks.IdOf(Leaves);
        for (int y = 1; y <= height; y++)
        {
            ba.SetBlock(log, new BlockPos(pos.X, pos.Y + y, pos.Z, 0));
        }

        foreach (Direction side in Directions.Horizontal)
        {
            for (int step = 1; step <= reach; step++)
            {
                BlockPos leaf = (pos.ToInt3() + new Int3(0, height, 0) + (side.Step() * step)).ToBlockPos();
                if (ba.GetBlock(leaf, BlockLayersAccess.Solid).Id == 0)
                {
                    ba.SetBlock(leaves, leaf);
                }
            }
        }
    }
}

internal sealed class GenLight(SimServer server, string worldType) : StandIn(server, EnumWorldGenPass.Vegetation, 0.95, worldType)
{
    protected override void Generate(IChunkColumnGenerateRequest request, ChunkColumn column, ref Rng rng)
    {
        Accessor.BeginColumn();
        Server.WorldManager.SunFloodChunkColumnForWorldGen(request.Chunks, column.X, column.Z);
        Accessor.RunScheduledBlockLightUpdates(column.X, column.Z);
    }
}

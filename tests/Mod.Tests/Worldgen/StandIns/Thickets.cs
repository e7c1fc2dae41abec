using System.Runtime.CompilerServices;
using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace Vintagestory.GameContent;

internal sealed class SurvivalCoreSystem : ModSystem;

/// <summary>Grows by a method of its own, up to four blocks from where it is asked to.</summary>
internal sealed class BlockBamboo
{
    public const string Stalk = "game:bamboo-grown-green-segment1";

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void GrowTree(IBlockAccessor blockAccessor, BlockPos pos, TreeGenParams treegenParams, IRandom random)
    {
        var rng = new Rng(Rng.Mix((ulong)pos.X, pos.Z));
        Plant(blockAccessor, Stalk, pos.X + rng.Between(-4, 3), pos.Z + rng.Between(-4, 3));
    }

    public static void Plant(IBlockAccessor blocks, string code, int x, int z) =>
        blocks.SetBlock(SimBlocks.IdOf(code), new BlockPos(x, blocks.GetRainMapHeightAt(x, z) + 1, z, 0));
}

/// <summary>Likewise, but each of its six trunks steps on from the one before.</summary>
internal sealed class BlockFernTree
{
    public const string Trunk = "game:ferntree-normal-trunk";

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void GrowTree(IBlockAccessor blockAccessor, BlockPos pos, TreeGenParams treeGenParams, IRandom rand)
    {
        var rng = new Rng(Rng.Mix((ulong)pos.X, pos.Z));
        (int dx, int dz) = (rng.Between(-4, 3), rng.Between(-4, 3));
        for (int i = 0; i < 6; i++)
        {
            BlockBamboo.Plant(blockAccessor, Trunk, pos.X + (i * dx), pos.Z + (i * dz));
        }
    }
}

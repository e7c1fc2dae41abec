using GBBG.Core.Blocks;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;

namespace GBBG.Mod.Life;

/// <summary>
/// Letters the arms of signposts that point to other regions. Whether a place there exists is not known when the post is made, so
/// each arm stays blank until its column loads after that place has generated.
/// </summary>
internal sealed class Signwriter(ModContext context, SettlementRegister register)
{
    public void ColumnLoaded(IMapChunk map)
    {
        foreach (SignArm arm in ColumnMarks.RoadsideIn(map)?.Arms.Select(stored => stored.Read()) ?? [])
        {
            context.Api.Event.EnqueueMainThreadTask(() => context.Guard("Lettering a signpost", () => Letter(arm)), "gbbg-sign");
        }
    }

    // What a player has written, or has put in the post's place, is left alone.
    private void Letter(SignArm arm)
    {
        IWorldAccessor world = context.Api.World;
        if (register.Find(arm.Toward) is { } place && world.BlockAccessor.GetBlockEntity(arm.Post.ToBlockPos()) is { } post
            && EntityTrees.Export(EntityTrees.BytesOf(post), world) is var fields && fields[arm.Field] is "")
        {
            string code = GameBlock.CodeOf(world.BlockAccessor.GetBlock(arm.Post.ToBlockPos(), BlockLayersAccess.Solid));
            context.Entities.Write(world.BlockAccessor, arm.Post,
                new BlockState(code, fields.With(arm.Field, arm.TextFor(place.Name, place.Centre))));
        }
    }
}

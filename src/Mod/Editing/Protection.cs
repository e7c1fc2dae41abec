using GBBG.Core.Geometry;
using GBBG.Mod.Life;
using GBBG.Mod.World;
using ProtoBuf;
using Vintagestory.API.Common;

namespace GBBG.Mod.Editing;

/// <summary>The two ways in which players protect their work: land claims, and reinforced or locked blocks.</summary>
/// <param name="world">The running world.</param>
/// <param name="player">Who wants to build. The console has no claims of its own, so it keeps out of everyone's.</param>
internal sealed class Protection(IWorldAccessor world, IPlayer? player)
{
    private const string ReinforcementsKey = "reinforcements";
    private const EnumBlockAccessFlags Build = EnumBlockAccessFlags.BuildOrBreak;
    private readonly Dictionary<Int3, (byte[] Stored, Dictionary<int, Reinforcement> Cells)> chunks = [];

    /// <summary>
    /// The game's own test lets an admin through any claim, which suits one block placed by hand and not a whole village.
    /// </summary>
    /// <param name="position">The cell.</param>
    /// <param name="settlement">The id of a settlement whose own claim does not count.</param>
    public EnumWorldAccessResponse AccessAt(Int3 position, string? settlement = null) =>
        (world.Claims.Get(position.ToBlockPos()) ?? []) is var claims
        && !Array.TrueForAll(claims, claim => Admits(claim) || Deeds.IsOf(claim, settlement))
            ? EnumWorldAccessResponse.LandClaimed
        : player is null || Array.Exists(claims, claim => Deeds.IsOf(claim, settlement)) ? EnumWorldAccessResponse.Granted
        : world.Claims.TestAccess(player, position.ToBlockPos(), Build);

    /// <summary>
    /// The game drops a reinforcement and its lock when the block is replaced, and no undo brings them back. Its own query
    /// decodes a chunk's whole table for each block, so the table is read here.
    /// </summary>
    public bool IsReinforced(Int3 p)
    {
        if (world.BlockAccessor.GetChunkAtBlockPos(p.ToBlockPos())?.GetModdata(ReinforcementsKey) is not { } stored)
        {
            return false;
        }

        var chunk = new Int3(p.X >> 5, p.Y >> 5, p.Z >> 5);
        if (!chunks.TryGetValue(chunk, out var known) || !(known.Stored == stored || known.Stored.AsSpan().SequenceEqual(stored)))
        {
            chunks[chunk] = known = (stored, Decode(stored));
        }

        return known.Cells.ContainsKey(((p.Y & 31) << 16) | ((p.Z & 31) << 8) | (p.X & 31));
    }

    // The game, too, takes a table that it cannot read for an empty one.
    private static Dictionary<int, Reinforcement> Decode(byte[] stored)
    {
        try
        {
            return Serializer.Deserialize<Dictionary<int, Reinforcement>>(new MemoryStream(stored));
        }
        catch (Exception error) when (error is ProtoException or IOException or InvalidOperationException or OverflowException)
        {
            return [];
        }
    }

    private bool Admits(LandClaim claim) => player is not null
        && (claim.OwnedByPlayerUid == player.PlayerUID
            || claim.PermittedPlayerUids.GetValueOrDefault(player.PlayerUID).HasFlag(Build)
            || Array.Exists(player.Groups, group => (group.GroupUid > 0 && group.GroupUid == claim.OwnedByPlayerGroupUid)
                || claim.PermittedPlayerGroupIds.GetValueOrDefault(group.GroupUid).HasFlag(Build)));

    /// <summary>Only that there is one matters, so none of its fields is read.</summary>
    [ProtoContract]
    internal sealed class Reinforcement;
}

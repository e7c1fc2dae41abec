using ProtoBuf;

namespace GBBG.Mod.Worldgen.Storage;

/// <summary>How the <see cref="SettlementRegister"/> is kept in the save game.</summary>
[ProtoContract]
internal sealed class StoredRegister
{
    public const int Version = 2;

    /// <summary>Format 1 has them here, and not in pages.</summary>
    [ProtoMember(1)]
    public List<StoredSettlement> Settlements { get; init; } = [];

    /// <summary>Likewise.</summary>
    [ProtoMember(2)]
    public List<KnownRegion> Regions { get; init; } = [];

    [ProtoMember(3, IsPacked = true)]
    public List<int> SettlementPages { get; init; } = [];

    [ProtoMember(4, IsPacked = true)]
    public List<int> RegionPages { get; init; } = [];
}

[ProtoContract]
internal sealed class KnownRegion
{
    [ProtoMember(1)]
    public int X { get; init; }

    [ProtoMember(2)]
    public int Z { get; init; }

    [ProtoMember(3)]
    public List<StoredSite> Sites { get; init; } = [];
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.World;
using ProtoBuf;

namespace GBBG.Mod.Worldgen.Storage;

[ProtoContract]
internal sealed class StoredDoorway
{
    [ProtoMember(1, IsPacked = true)]
    public int[] Places { get; init; } = [];

    [ProtoMember(2)]
    public int Outward { get; init; }

    [ProtoMember(3)]
    public bool IsBorder { get; init; }

    [ProtoMember(4)]
    public bool IsReversed { get; init; }

    [ProtoMember(5)]
    public string Toward { get; init; } = "";

    public static StoredDoorway Of(Doorway doorway) => new()
    {
        Places = Flat.Of(doorway.Places),
        Outward = (int)doorway.Outward,
        IsBorder = doorway.IsBorder,
        IsReversed = doorway.IsReversed,
        Toward = doorway.Toward,
    };

    public Doorway Read() =>
        new(Flat.Positions(Places), (Direction)Outward) { IsBorder = IsBorder, IsReversed = IsReversed, Toward = Toward };
}

/// <summary>What a road leaves to be finished when more is known: its seams, and the blank arms of its signposts.</summary>
[ProtoContract]
internal sealed class StoredRoadside
{
    public const int Version = 1;

    [ProtoMember(1)]
    public List<StoredSeam> Seams { get; init; } = [];

    [ProtoMember(2)]
    public List<StoredArm> Arms { get; init; } = [];

    /// <summary>Null if there is nothing.</summary>
    public static StoredRoadside? Of(IEnumerable<Seam> seams, IEnumerable<SignArm> arms) =>
        !seams.Any() && !arms.Any() ? null : new()
        {
            Seams = [.. seams.Select(seam =>
            new StoredSeam { At = Flat.Of(seam.At), Outward = (int)seam.Outward, Stairs = seam.Stairs, Fill = seam.Fill })],
            Arms = [.. arms.Select(arm =>
            new StoredArm { Places = Flat.Of(arm.Post, arm.Gate), Arm = arm.Arm, Toward = arm.Toward, Walked = arm.Walked })],
        };

    public StoredRoadside? In(ChunkColumn column) => Of(
        Seams.Select(seam => seam.Read()).Where(seam => column.Box.Contains(seam.At)),
        Arms.Select(arm => arm.Read()).Where(arm => column.Box.Contains(arm.Post)));
}

[ProtoContract]
internal sealed class StoredSeam
{
    [ProtoMember(1, IsPacked = true)]
    public int[] At { get; init; } = [];

    [ProtoMember(2)]
    public int Outward { get; init; }

    [ProtoMember(3)]
    public string Stairs { get; init; } = "";

    [ProtoMember(4)]
    public string Fill { get; init; } = "";

    public Seam Read() => new(Flat.Positions(At)[0], (Direction)Outward, Stairs, Fill);
}

[ProtoContract]
internal sealed class StoredArm
{
    /// <summary>The post, and then the gate.</summary>
    [ProtoMember(1, IsPacked = true)]
    public int[] Places { get; init; } = [];

    [ProtoMember(2)]
    public int Arm { get; init; }

    [ProtoMember(3)]
    public string Toward { get; init; } = "";

    [ProtoMember(4)]
    public int Walked { get; init; }

    public SignArm Read() => new(Flat.Positions(Places)[0], Arm, Toward, Flat.Positions(Places)[1], Walked);
}

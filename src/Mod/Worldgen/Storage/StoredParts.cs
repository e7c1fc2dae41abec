using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.World;
using ProtoBuf;

namespace GBBG.Mod.Worldgen.Storage;

// The messages that the region's and the register's formats share. A field's number and meaning never change once released.

/// <summary>Positions, boxes and columns are stored as flat lists of numbers.</summary>
internal static class Flat
{
    public static int[] Of(params IEnumerable<Int3> positions) => [.. positions.SelectMany(p => new[] { p.X, p.Y, p.Z })];

    public static int[] Of(params IEnumerable<Box> boxes) => Of(boxes.SelectMany(box => new[] { box.Min, box.End }));

    public static int[] Of(params IEnumerable<ChunkColumn> columns) =>
        [.. columns.OrderBy(column => (column.Z, column.X)).SelectMany(column => new[] { column.X, column.Z })];

    public static Int3[] Positions(int[] numbers) => [.. numbers.Chunk(3).Select(n => new Int3(n[0], n[1], n[2]))];

    public static Box[] Boxes(int[] numbers) =>
        [.. Positions(numbers).Chunk(2).Select(corners => new Box(corners[0], corners[1]))];

    public static ChunkColumn[] Columns(int[] numbers) => [.. numbers.Chunk(2).Select(n => new ChunkColumn(n[0], n[1]))];
}

[ProtoContract]
internal sealed class StoredSite
{
    [ProtoMember(1)]
    public List<StoredCandidate> Candidates { get; init; } = [];

    [ProtoMember(2)]
    public double Ruin { get; init; }

    [ProtoMember(3, IsPacked = true)]
    public int[] Obstacles { get; init; } = [];

    [ProtoMember(4)]
    public bool NearSpawn { get; init; }

    [ProtoMember(5)]
    public bool IsAbandoned { get; init; }

    [ProtoMember(6)]
    public List<string> Types { get; init; } = [];

    /// <summary>Empty unless it is a stretch of road.</summary>
    [ProtoMember(7, IsPacked = true)]
    public int[] Corridor { get; init; } = [];

    [ProtoMember(8)]
    public List<StoredDoorway> Doorways { get; init; } = [];

    /// <summary>Each as x, then 1 if it is empty, then z.</summary>
    [ProtoMember(9, IsPacked = true)]
    public int[] Towns { get; init; } = [];

    [ProtoMember(10)]
    public bool IsUnsettled { get; init; }

    public static StoredSite Of(VillageSite site) => new()
    {
        Corridor = site.Corridor is null ? [] : Flat.Of(site.Corridor),
        Doorways = [.. site.Doorways.Select(StoredDoorway.Of)],
        Towns = Flat.Of(site.Towns.Select(town => new Int3(town.X, town.IsEmpty ? 1 : 0, town.Z))),
        IsUnsettled = site.IsUnsettled,
        Types = [.. site.Types],
        Candidates =
            [.. site.Candidates.Select(c => new StoredCandidate { X = c.X, Z = c.Z, Seed = c.Seed, Limit = Flat.Of(c.Limit) })],
        Ruin = site.Ruin,
        Obstacles = Flat.Of(site.Obstacles),
        NearSpawn = site.NearSpawn,
        IsAbandoned = site.IsAbandoned,
    };

    public VillageSite Read() => new([.. Candidates.Select(c => new CandidateSite(c.X, c.Z, c.Seed, Flat.Boxes(c.Limit)[0]))])
    {
        Corridor = Corridor.Length == 0 ? null : Flat.Columns(Corridor).ToHashSet(),
        Doorways = [.. Doorways.Select(doorway => doorway.Read())],
        Towns = [.. Flat.Positions(Towns).Select(town => new RoadTown(town.X, town.Z, town.Y == 1))],
        IsUnsettled = IsUnsettled,
        Types = Types,
        Ruin = Ruin,
        Obstacles = Flat.Boxes(Obstacles),
        NearSpawn = NearSpawn,
        IsAbandoned = IsAbandoned,
    };
}

[ProtoContract]
internal sealed class StoredCandidate
{
    [ProtoMember(1)]
    public int X { get; init; }

    [ProtoMember(2)]
    public int Z { get; init; }

    [ProtoMember(3)]
    public long Seed { get; init; }

    [ProtoMember(4, IsPacked = true)]
    public int[] Limit { get; init; } = [];
}

[ProtoContract]
internal sealed class StoredSettlement
{
    [ProtoMember(1)]
    public string Id { get; init; } = "";

    [ProtoMember(2)]
    public string Name { get; init; } = "";

    [ProtoMember(3)]
    public string Type { get; init; } = "";

    [ProtoMember(4)]
    public string Style { get; init; } = "";

    [ProtoMember(5)]
    public long Seed { get; init; }

    [ProtoMember(6, IsPacked = true)]
    public int[] Centre { get; init; } = [];

    [ProtoMember(7, IsPacked = true)]
    public int[] Bounds { get; init; } = [];

    [ProtoMember(8)]
    public bool Complete { get; init; }

    [ProtoMember(9)]
    public List<StoredBuilding> Buildings { get; init; } = [];

    /// <summary>0 in format 1.</summary>
    [ProtoMember(10)]
    public int Condition { get; init; }

    [ProtoMember(11)]
    public List<StoredCreature> Creatures { get; init; } = [];

    [ProtoMember(12, IsPacked = true)]
    public int[] Claims { get; init; } = [];

    public static StoredSettlement Of(SettlementRecord settlement) => new()
    {
        Id = settlement.Id,
        Name = settlement.Name,
        Type = settlement.Type,
        Style = settlement.Style,
        Seed = settlement.Seed,
        Centre = Flat.Of(settlement.Centre),
        Bounds = Flat.Of(settlement.Bounds),
        Complete = settlement.Complete,
        Buildings = [.. settlement.Buildings.Select(StoredBuilding.Of)],
        Condition = (int?)settlement.Condition ?? 0,
        Creatures = [.. settlement.Creatures.Select(StoredCreature.Of)],
        Claims = Flat.Of(settlement.Claims),
    };

    public SettlementRecord Read() => new(
        Id, Name, Type, Style, Seed, Flat.Positions(Centre)[0], Flat.Boxes(Bounds)[0], Complete,
        [.. Buildings.Select(b => b.Read())])
    {
        Condition = Enum.IsDefined((Condition)Condition) ? (Condition)Condition : null,
        Creatures = [.. Creatures.Select(creature => creature.Read())],
        Claims = Flat.Boxes(Claims),
    };
}

[ProtoContract]
internal sealed class StoredCreature
{
    [ProtoMember(1)]
    public string Code { get; init; } = "";

    [ProtoMember(2, IsPacked = true)]
    public int[] At { get; init; } = [];

    [ProtoMember(3)]
    public int Facing { get; init; }

    [ProtoMember(4)]
    public int? Generation { get; init; }

    public static StoredCreature Of(Creature creature) =>
        new()
        {
            Code = creature.Code,
            At = Flat.Of(creature.At),
            Facing = (int)creature.Facing,
            Generation = creature.Generation
        };

    public Creature Read() => new(Code, Flat.Positions(At)[0], (Direction)Facing, Generation);
}

[ProtoContract]
internal sealed class StoredBuilding
{
    [ProtoMember(1)]
    public string Grammar { get; init; } = "";

    [ProtoMember(2, IsPacked = true)]
    public int[] Box { get; init; } = [];

    [ProtoMember(3)]
    public int Facing { get; init; }

    [ProtoMember(4)]
    public long Seed { get; init; }

    [ProtoMember(5, IsPacked = true)]
    public int[] Entrance { get; init; } = [];

    [ProtoMember(6, IsPacked = true)]
    public int[] Beds { get; init; } = [];

    [ProtoMember(7)]
    public List<StoredMark> Marks { get; init; } = [];

    public static StoredBuilding Of(BuildingRecord building) => new()
    {
        Grammar = building.Grammar,
        Box = Flat.Of(building.Box),
        Facing = (int)building.Facing,
        Seed = building.Seed,
        Entrance = building.Entrance is { } entrance ? Flat.Of(entrance) : [],
        Beds = Flat.Of(building.Beds),
        Marks = [.. building.Marks.Select(StoredMark.Of)],
    };

    public BuildingRecord Read() => new(
        Grammar, Flat.Boxes(Box)[0], (Direction)Facing, Seed,
        Flat.Positions(Entrance) is [Int3 entrance] ? entrance : null, Flat.Positions(Beds))
    {
        Marks = [.. Marks.Select(mark => mark.Read())],
    };
}

[ProtoContract]
internal sealed class StoredMark
{
    [ProtoMember(1)]
    public string Role { get; init; } = "";

    /// <summary>The box's corners, then the marked cell.</summary>
    [ProtoMember(2, IsPacked = true)]
    public int[] Place { get; init; } = [];

    [ProtoMember(3)]
    public int Facing { get; init; }

    public static StoredMark Of(Mark mark) =>
        new() { Role = mark.Role, Place = Flat.Of(mark.Box.Min, mark.Box.End, mark.At), Facing = (int)mark.Facing };

    public Mark Read() => Flat.Positions(Place) is [Int3 min, Int3 end, Int3 at]
        ? new Mark(Role, new Box(min, end), at, (Direction)Facing)
        : throw new InvalidDataException("A mark lacks its place.");
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Mod.Chat;
using GBBG.Mod.Storage;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen.Storage;
using ProtoBuf;
using Vintagestory.API.Common;

namespace GBBG.Mod.Editing;

/// <summary>One step of a history: the cells that would reverse an edit. They stay packed until then.</summary>
[ProtoContract]
internal sealed record Step
{
    private const int NumbersPerTarget = 5;

    /// <summary>The grammar's URI or the settlement's name.</summary>
    [ProtoMember(1)]
    public string Name { get; set; } = "";

    [ProtoMember(2)]
    public byte[] Cells { get; set; } = [];

    /// <summary>What <c>/gbbg info</c> knows while the edit stands, if it made one building.</summary>
    [ProtoMember(3)]
    public StoredBuilding? Building { get; set; }

    /// <summary>Likewise, if it made a settlement.</summary>
    [ProtoMember(4)]
    public StoredSettlement? Settlement { get; set; }

    /// <summary>The edit's place in the order of all edits of its world; 0 in format 1.</summary>
    [ProtoMember(5)]
    public long Serial { get; set; }

    /// <summary>The box around its cells; empty where that is not known.</summary>
    [ProtoMember(6, IsPacked = true)]
    public int[] Bounds { get; set; } = [];

    /// <summary>Of an edit that a crash cut short: the parts of its <see cref="Journal"/> after the first.</summary>
    [ProtoMember(7)]
    public List<byte[]> LaterCells { get; set; } = [];

    /// <summary>Those that live while the edit stands.</summary>
    [ProtoMember(8)]
    public List<StoredCreature> Creatures { get; set; } = [];

    /// <summary>The name by which they are found again.</summary>
    [ProtoMember(9)]
    public string Brood { get; set; } = "";

    public long Bytes => Cells.Length + LaterCells.Sum(part => (long)part.Length);

    /// <summary>The same step with these cells.</summary>
    public Step With(IReadOnlyList<Target> targets) =>
        this with { Cells = Pack(targets), LaterCells = [], Bounds = Flat.Of(Target.Around(targets)) };

    public bool MayTouch(Box box) => Flat.Boxes(Bounds) is not [Box bounds] || bounds.Overlaps(box);

    public static byte[] Pack(IReadOnlyList<Target> targets)
    {
        var packed = new PackedCells { Numbers = new int[targets.Count * NumbersPerTarget] };
        Dictionary<Cell, int> numbers = [];
        Int3 last = default;
        int at = 0;
        foreach (Target target in targets)
        {
            Int3 step = target.Position - last;
            ReadOnlySpan<int> entry = [step.X, step.Y, step.Z, NumberOf(target.Wanted), NumberOf(target.Expected!)];
            entry.CopyTo(packed.Numbers.AsSpan(at));
            (last, at) = (target.Position, at + NumbersPerTarget);
        }

        return StoredData.Pack(History.Version, packed);

        int NumberOf(Cell cell)
        {
            if (numbers.TryAdd(cell, numbers.Count))
            {
                packed.Palette.Add(PackedCell.Of(cell));
            }

            return numbers[cell];
        }
    }

    /// <exception cref="RefusalException">The cells cannot be read.</exception>
    public List<Target> Unpack(System.Func<string, Block> blockOf) => LaterCells.Count == 0
        ? Unpack(Cells, blockOf)
        : [.. LaterCells.Prepend(Cells).SelectMany(part => Unpack(part, blockOf)).Reverse()
            .DistinctBy(target => target.Position).OrderBy(target => target.Position.Y)];

    private static List<Target> Unpack(byte[] bytes, System.Func<string, Block> blockOf)
    {
        if (!StoredData.Unpack(bytes, History.Version, out PackedCells? packed, out string? problem))
        {
            throw new RefusalException("history-unreadable", problem);
        }

        Cell[] palette = [.. packed.Palette.Select(cell => cell.ToCell(blockOf))];
        var targets = new List<Target>(packed.Numbers.Length / NumbersPerTarget);
        Int3 position = default;
        for (ReadOnlySpan<int> rest = packed.Numbers; rest.Length > 0; rest = rest[NumbersPerTarget..])
        {
            position += new Int3(rest[0], rest[1], rest[2]);
            targets.Add(new Target(position, palette[rest[3]], palette[rest[4]]));
        }

        return targets;
    }

    [ProtoContract]
    internal sealed class PackedCells
    {
        [ProtoMember(1)]
        public List<PackedCell> Palette { get; set; } = [];

        /// <summary>
        /// For each target: x, y and z from the one before, and the palette numbers of what it wants and expects.
        /// </summary>
        [ProtoMember(2, IsPacked = true, DataFormat = DataFormat.ZigZag)]
        public int[] Numbers { get; set; } = [];
    }

    [ProtoContract]
    internal sealed class PackedCell
    {
        [ProtoMember(1)]
        public string Solid { get; set; } = "";

        [ProtoMember(2)]
        public string Fluid { get; set; } = "";

        [ProtoMember(3)]
        public byte[]? Entity { get; set; }

        [ProtoMember(4)]
        public Dictionary<int, string>? DecorByPlace { get; set; }

        public static PackedCell Of(Cell cell) => new()
        {
            Solid = GameBlock.CodeOf(cell.Solid),
            Fluid = GameBlock.CodeOf(cell.Fluid),
            Entity = cell.Entity,
            DecorByPlace = cell.Decor?.Items.ToDictionary(decor => decor.Place, decor => decor.Code),
        };

        public Cell ToCell(System.Func<string, Block> blockOf) => new(blockOf(Solid), blockOf(Fluid))
        {
            Entity = Entity,
            Decor = DecorByPlace is null ? null : new DecorSet(DecorByPlace.Select(decor => Decor.At(decor.Key, decor.Value))),
        };
    }
}

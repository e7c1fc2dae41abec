using GBBG.Core.Blocks;
using GBBG.Core.Text;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Api;

/// <summary>A settlement in the world. Each is a copy: changing its positions changes nothing else.</summary>
public sealed class Settlement
{
    internal Settlement(SettlementRecord record)
    {
        (Id, Name, Type, Style, Seed, IsComplete) =
            (record.Id, record.Name, record.Type, record.Style, record.Seed, record.Complete);
        (Centre, Min, Max) = (record.Centre.ToBlockPos(), record.Bounds.Min.ToBlockPos(), record.Bounds.Max.ToBlockPos());
        Buildings = [.. record.Buildings.Select(building => new Building(building))];
        Condition = record.Condition?.Word();
        Inhabitants = [.. record.Creatures.Select(creature => (creature.At.ToBlockPos(), new AssetLocation(creature.Code)))];
    }

    /// <summary>Unique in its world, and the same after a restart.</summary>
    public string Id { get; }

    /// <summary>Its generated name. Two settlements may share one.</summary>
    public string Name { get; }

    /// <summary>Such as <c>village</c> or <c>mymod:camp</c>.</summary>
    public string Type { get; }

    /// <summary>Such as <c>temperate</c>.</summary>
    public string Style { get; }

    /// <summary>The seed that it was planned with.</summary>
    public long Seed { get; }

    /// <summary>False while some of its chunks have not generated.</summary>
    public bool IsComplete { get; }

    /// <summary>A cell to stand in, in the square.</summary>
    public BlockPos Centre { get; }

    /// <summary>The least corner of its box.</summary>
    public BlockPos Min { get; }

    /// <summary>The last block inside its box.</summary>
    public BlockPos Max { get; }

    /// <summary>As they were planned; players may have changed them since.</summary>
    public IReadOnlyList<Building> Buildings { get; }

    /// <summary><c>inhabited</c>, <c>abandoned</c> or <c>ruined</c>; null for one from before conditions were noted.</summary>
    public string? Condition { get; }

    /// <summary>Its traders and animals as they were planned, each with the cell that it is spawned in.</summary>
    public IReadOnlyList<(BlockPos Position, AssetLocation Code)> Inhabitants { get; }
}

/// <summary>One building of a settlement.</summary>
public sealed class Building
{
    internal Building(BuildingRecord record)
    {
        (Grammar, Seed, Facing) = (record.Grammar, record.Seed, BlockFacing.ALLFACES[(int)record.Facing]);
        (Min, Max, Entrance) = (record.Box.Min.ToBlockPos(), record.Box.Max.ToBlockPos(), record.Entrance?.ToBlockPos());
        Beds = [.. record.Beds.Select(Positions.ToBlockPos)];
        Marks = [.. record.Marks.Select(mark => new BuildingMark(mark))];
    }

    /// <summary>Such as <c>gbbg:cottage</c>.</summary>
    public string Grammar { get; }

    /// <summary>The seed that it was derived with.</summary>
    public long Seed { get; }

    /// <summary>The way that its front looks.</summary>
    public BlockFacing Facing { get; }

    /// <summary>The least corner of its box, in the ground floor's floor.</summary>
    public BlockPos Min { get; }

    /// <summary>The last block inside its box.</summary>
    public BlockPos Max { get; }

    /// <summary>The lower cell of the front door; null if it has none.</summary>
    public BlockPos? Entrance { get; }

    /// <summary>The head of each bed.</summary>
    public IReadOnlyList<BlockPos> Beds { get; }

    /// <summary>The places that its grammar gave a role.</summary>
    public IReadOnlyList<BuildingMark> Marks { get; }
}

/// <summary>A place in a building that has a role.</summary>
public sealed class BuildingMark
{
    internal BuildingMark(Mark mark) => (Role, At, Min, Max, Facing) = (
        mark.Role, mark.At.ToBlockPos(), mark.Box.Min.ToBlockPos(), mark.Box.Max.ToBlockPos(),
        BlockFacing.ALLFACES[(int)mark.Facing]);

    /// <summary>Such as <c>entrance</c>, <c>workplace</c>, <c>pen</c> or a pack's own word.</summary>
    public string Role { get; }

    /// <summary>The middle cell of its lowest layer.</summary>
    public BlockPos At { get; }

    /// <summary>The least corner of what is marked.</summary>
    public BlockPos Min { get; }

    /// <summary>The last block inside what is marked.</summary>
    public BlockPos Max { get; }

    /// <summary>The way that it looks.</summary>
    public BlockFacing Facing { get; }
}

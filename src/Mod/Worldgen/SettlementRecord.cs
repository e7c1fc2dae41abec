using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Mod.Worldgen;

/// <summary>What is remembered of a settlement for good.</summary>
/// <param name="Centre">A cell to stand in, in the square.</param>
/// <param name="Complete">All its blocks are in the world.</param>
internal sealed record SettlementRecord(
    string Id, string Name, string Type, string Style, long Seed, Int3 Centre, Box Bounds, bool Complete,
    IReadOnlyList<BuildingRecord> Buildings)
{
    /// <summary>Null for one of format 1, which did not note it.</summary>
    public Condition? Condition { get; init; }

    /// <summary>As they were planned.</summary>
    public IReadOnlyList<Creature> Creatures { get; init; } = [];

    public IReadOnlyList<Box> Claims { get; init; } = [];

    public static SettlementRecord Of(string id, SettlementPlan plan, bool complete) => new(
        id, plan.Name, plan.Type, plan.Style, plan.Seed, plan.Centre, plan.SettledBounds, complete,
        [.. plan.Buildings.Select(
            b => new BuildingRecord(b.Grammar, b.Box, b.Facing, b.Seed, b.Entrance, b.Beds) { Marks = b.Marks })])
    {
        Condition = plan.Condition,
        Creatures = plan.Creatures,
        Claims = plan.Claims,
    };
}

/// <param name="Entrance">The lower cell of the front door; null if there is none.</param>
/// <param name="Beds">The head of each bed.</param>
internal sealed record BuildingRecord(
    string Grammar, Box Box, Direction Facing, long Seed, Int3? Entrance, IReadOnlyList<Int3> Beds)
{
    public IReadOnlyList<Mark> Marks { get; init; } = [];
}

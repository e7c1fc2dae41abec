using System.Text.Json;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Text;

namespace GBBG.Cli.Export;

/// <summary>The JSON of <c>gbbg village --report</c>. Its fields are a promise: add to them, and change none.</summary>
internal static class SettlementReport
{
    public static byte[] Of(SettlementPlan plan) => JsonSerializer.SerializeToUtf8Bytes(new
    {
        center = Position(plan.Centre),
        buildings = plan.Buildings.Select(building => new
        {
            grammar = building.Grammar,
            min = Position(building.Box.Min),
            max = Position(building.Box.Max),
            entrance = Position(building.Entrance),
            cellar = building.Cellar,
            marks = building.Marks.Select(mark => new
            {
                role = mark.Role,
                at = Position(mark.At),
                facing = mark.Facing.Word(),
                min = Position(mark.Box.Min),
                max = Position(mark.Box.Max),
            }),
        }),
        exits = plan.Exits.Select(exit => new { at = Position(exit.At), heading = exit.Heading.Word(), width = exit.Width }),
        condition = plan.Condition.Word(),
        creatures = plan.Creatures.Select(creature => new { code = creature.Code, at = Position(creature.At) }),
        claims = plan.Claims.Select(claim => new { min = Position(claim.Min), max = Position(claim.Max) }),
        chronicle = plan.Chronicle is { } book ? new { title = book.Title, text = book.Text, at = Position(book.At) } : null,
    });

    private static int[]? Position(Int3? at) => at is { } p ? [p.X, p.Y, p.Z] : null;
}

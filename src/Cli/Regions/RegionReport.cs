using System.Text.Json;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Cli.Regions;

/// <summary>The JSON of <c>gbbg region --report</c>. Its fields are a promise: add to them, and change none.</summary>
internal static class RegionReport
{
    public static byte[] Of(IReadOnlyList<Sheet> sheets, RoadMap roads) => JsonSerializer.SerializeToUtf8Bytes(new
    {
        settlements = sheets.Where(sheet => sheet.IsSettled).Select(sheet => sheet.Plan!).Select(plan => new
        {
            name = plan.Name,
            type = plan.Type,
            center = Position(plan.Centre),
            condition = plan.Condition.Word(),
            exits = plan.Exits.Select(exit => Position(exit.At)),
        }),
        roads = roads.Roads.Select(road => new { path = road.Select(Position) }),
        endings = roads.Endings.Select(ending =>
            new { kind = ending.Kind, grammar = ending.Grammar, min = Position(ending.Box.Min), max = Position(ending.Box.Max) }),
    });

    private static int[] Position(Int3 at) => [at.X, at.Y, at.Z];
}

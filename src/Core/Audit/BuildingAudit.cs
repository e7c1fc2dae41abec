using GBBG.Core.Audit.Checks;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;

namespace GBBG.Core.Audit;

/// <summary>Builds a grammar and audits the result, which for rule 6 takes a build toward each facing.</summary>
internal static class BuildingAudit
{
    /// <exception cref="Text.DiagnosticException">The grammar fails to build.</exception>
    public static IReadOnlyList<Breach> Run(Grammar grammar, BuildRequest request, LifeTables? life = null)
    {
        BlockCatalog catalog = grammar.Library.Blocks;
        Structure built = Builder.Build(grammar, request);
        IReadOnlyList<Breach> breaches = Auditor.Building(built, PlotOf(request.Facing), catalog, life);

        Structure south = Toward(Direction.South);
        IEnumerable<Breach> turning = Enumerable.Range(0, 4).Select(quarters => request.Facing.Clockwise(quarters))
            .Where(facing => facing != Direction.South)
            .SelectMany(facing => TurningCheck.Run(south, PlotOf(Direction.South).Box, Toward(facing), PlotOf(facing), catalog));
        return [.. breaches.Concat(turning.Take(1)).OrderBy(breach => breach.Fault)
            .Select(breach => breach with { Building = null })];

        Structure Toward(Direction facing) =>
            facing == request.Facing ? built : Builder.Build(grammar, request with { Facing = facing });

        Plot PlotOf(Direction facing) =>
            new(grammar.Uri, grammar.Type, (request with { Facing = facing }).Box, facing) { IsRuin = IsRuin(grammar, request) };
    }

    private static bool IsRuin(Grammar grammar, BuildRequest request) =>
        (request.Attributes is { } given && given.TryGetValue("ruin", out Value ruin)
            ? ruin
            : grammar.Attributes.FirstOrDefault(attribute => attribute.Name == "ruin")?.Constant) is { Number: > 0 };
}

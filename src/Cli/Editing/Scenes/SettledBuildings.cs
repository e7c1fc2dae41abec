using System.Globalization;
using GBBG.Cli.Editing.Files;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Cli.Editing.Scenes;

/// <summary>Answers the page's questions about the buildings of a settlement.</summary>
internal sealed class SettledBuildings(SettlementPlan plan, Loaded loaded)
{
    // Eaves, stairs and cellars lie outside a building's box.
    private static readonly Int3 Overhang = new(4, 16, 4);

    public List<ListedBuilding> List() =>
    [
        .. from building in plan.Buildings
           let file = FileOf(building)
           select new ListedBuilding(
               file?.Path, building.Grammar, building.Kind, building.Box,
               IsOwn: file is null ? !building.Grammar.StartsWith("gbbg:", StringComparison.Ordinal) : !file.Shipped,
               building.Entrance is { } door ? new Stand(door + (building.Facing.Step() * 2), building.Facing.Opposite()) : null),
    ];

    public BuildingInfo? Alone(int number) =>
        plan.Buildings.ElementAtOrDefault(number) is { } building ? Describe(building) : null;

    /// <summary>Looking to where most of the buildings are.</summary>
    public Stand OnSquare()
    {
        int InSight(Direction way) => plan.Buildings.Select(building => building.Box.Min + building.Box.Max - (plan.Centre * 2))
            .Count(offset => new Vec2(offset.X, offset.Z).Compass == way);
        return new Stand(plan.Centre, Directions.Horizontal.ToArray().MaxBy(InSight));
    }

    public PickedBlock Explain(Target target)
    {
        PlannedBuilding[] near =
        [
            .. plan.Buildings.Where(building => building.Box.Grow(Overhang).Contains(target.Cell))
                .OrderByDescending(building => building.Box.Contains(target.Cell)),
        ];
        return near.Select(building => Explain(target, building)).FirstOrDefault(picked => picked is not null)
            ?? PickedBlock.Unexplained(target) with
            {
                Building = near is [var first, ..] && first.Box.Contains(target.Cell) ? Describe(first) : null,
            };
    }

    // The planner keeps no traces, so the building is derived again. A block that it does not give is the planner's own.
    private PickedBlock? Explain(Target target, PlannedBuilding building)
    {
        if (building is not { Source: { House: null } source, Request: { } request })
        {
            return null;
        }

        Grammar grammar = source.Load();
        (Structure blocks, DerivationTrace trace) = Origins.Retrace(grammar, request, opensCarvings: false);
        return (target.Kind != TargetKind.Block || BlockGrid.Of(blocks)[target.Cell]?.Code == target.Code)
            && new Origins(new Explorer(loaded, [trace]), grammar, [request]).Of(target, null) is { Place: not null } picked
            ? picked with { Building = Describe(building) }
            : null;
    }

    // A file of the folder's replaces a shipped one of the same URI.
    private FileEntry? FileOf(PlannedBuilding building) => building.Source?.House is not null ? null
        : loaded.Listing.Files.Where(file => file.Uri == building.Grammar && file.Path.EndsWith(
            GrammarLibrary.Extension, StringComparison.OrdinalIgnoreCase)).MinBy(file => file.Shipped);

    private BuildingInfo Describe(PlannedBuilding building) => new(
        FileOf(building)?.Path,
        building.Grammar,
        building.Seed.ToString(CultureInfo.InvariantCulture),
        new StartShape(null, building.Request!.Size, Int3.Zero, building.Facing),
        building.Attributes,
        Plot.Of(building.Request));
}

using GBBG.Core.Audit.Checks;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Audit;

/// <summary>What a settlement's type and site demand of it.</summary>
internal sealed record Expectations
{
    public int MinimumBuildings { get; init; }

    /// <summary>A grammar's URI, once for each building of it that is required.</summary>
    public IReadOnlyList<string> RequiredGrammars { get; init; } = [];

    /// <summary>The structures that were there before.</summary>
    public IReadOnlyList<Box> Obstacles { get; init; } = [];

    /// <summary>The tables for rules 19 and 20. Without them those are not checked.</summary>
    public LifeTables? Life { get; init; }

    public LifeSettings Settings { get; init; } = LifeSettings.Default;

    /// <summary>Those of the type that the plan turned out to be, which may be smaller than the one asked for.</summary>
    public static Expectations Of(SettlementPlan plan, SettlementRequest request, Content content)
    {
        SettlementType type = content.FindType(plan.Type)!;
        IEnumerable<string> required = BuildingPicker.ChoicesOf(content, request, content.FindStyle(plan.Style)!, type)
            .SelectMany(choice => Enumerable.Repeat(choice.Grammar.Uri, choice.Entry.Required));
        return new Expectations
        {
            MinimumBuildings = type.Traits.IsRoad ? 0 : type.MinBuildings,
            RequiredGrammars = [.. required],
            Obstacles = request.Obstacles,
            Life = content.Life,
            Settings = request.Life,
        };
    }
}

/// <param name="Farmland">How much there is, and how much of that has water.</param>
internal sealed record SettlementAudit(
    IReadOnlyList<Breach> Breaches, IReadOnlyList<Takings> Takings, (int All, int Watered) Farmland, ClientLoad Load);

/// <summary>Checks finished blocks against the rules of docs/audit.md. A plan only says where things are meant to be.</summary>
internal static class Auditor
{
    /// <summary>Audits a lone building on level ground, with a street along its front.</summary>
    /// <param name="life">Without it, its creatures are not checked.</param>
    public static IReadOnlyList<Breach> Building(Structure structure, Plot plot, BlockCatalog catalog, LifeTables? life = null)
    {
        // A grammar may paint outside its scope, and what it paints there is part of the building.
        plot = plot with { Box = plot.Box.Union(structure.Bounds), Marks = structure.Marks };
        var scene = new Scene(structure, [plot], catalog, (_, _) => new TerrainColumn(plot.Floor, plot.Floor), world: null);
        Int3[] street = [.. plot.Box.Beside(plot.Facing).WithRange(1, plot.Floor, plot.Floor + 1).Cells()];
        var walker = new Walker(scene.Blocks, scene.Blocks.Bounds);
        walker.Explore(street[0] + Direction.Up.Step());
        return Sort(scene,
        [
            .. CheckBlocks(scene, street), .. CheckBuilding(scene, plot, walker),
            .. life is null ? [] : CreatureCheck.Run(scene, structure.Creatures, life, walker, light: null),
        ]);
    }

    public static IReadOnlyList<Breach> Settlement(
        SettlementPlan plan, ITerrain terrain, BlockCatalog catalog, Expectations expected, Func<Int3,
        BlockState>? world = null) =>
        Examine(plan, terrain, catalog, expected, world).Breaches;

    /// <param name="terrain">The land as it was before.</param>
    /// <param name="world">
    /// Gives the finished blocks, such as a server's chunks. Null lays the plan's blocks over the terrain.
    /// </param>
    public static SettlementAudit Examine(
        SettlementPlan plan, ITerrain terrain, BlockCatalog catalog, Expectations expected, Func<Int3, BlockState>? world = null)
    {
        var scene =
            new Scene(plan.Structure, [.. plan.Buildings.Select(building => PlotOf(building, plan))], catalog, terrain.At, world);
        Int3[] paving =
        [
            .. plan.Columns.Where(column => column.Use is ColumnUse.Street or ColumnUse.Square or ColumnUse.Bridge)
                .Select(column => new Int3(column.X, column.Level, column.Z)),
        ];
        var walker = new Walker(scene.Blocks, scene.Blocks.Bounds);
        walker.Explore(plan.Centre);

        // Whoever comes by road starts at a gate.
        foreach (RoadGate gate in plan.Gates)
        {
            walker.Explore(gate.At + Direction.Up.Step());
        }
        List<Takings> takings = expected.Life is null ? [] : Takings.From(scene, plan.Claims, expected.Life);
        (int All, List<Int3> Dry) farmland = FieldCheck.Farmland(scene);
        var load = ClientLoad.Of(scene);
        List<Breach> breaches = Sort(scene,
        [
            .. CheckBlocks(scene, paving),
            .. scene.Plots.SelectMany(plot => CheckBuilding(scene, plot, walker)),
            .. world is null ? [] : AsPlannedCheck.Run(scene, plan.Structure),
            .. EarthworksCheck.Run(scene, plan),
            .. OverlapCheck.Run(scene, plan, paving, expected.Obstacles),
            .. StreetCheck.Run(scene, plan.Streets.Where(street => plan.Ruin == 0 || street.IsHighway), walker),
            .. PitCheck.Run(scene, plan),
            .. plan.Ruin > 0 ? [] : RailingCheck.Run(scene, plan, walker),
            .. FrontageCheck.Run(scene, plan),
            .. QuorumCheck.Run(scene, plan.Centre, expected),
            .. WorthCheck.Run(takings, expected.Settings.Wealth),
            .. load.Breaches(),
            .. plan.Condition == Condition.Inhabited && expected.Life is { } life
                ? CheckLife(scene, plan, life, expected.Settings, walker)
                    .Concat(expected.Settings.Irrigation ? FieldCheck.Water(farmland) : [])
                : [],
        ]);
        return new SettlementAudit(breaches, takings, (farmland.All, farmland.All - farmland.Dry.Count), load);
    }

    private static IEnumerable<Breach> CheckLife(
        Scene scene, SettlementPlan plan, LifeTables life, LifeSettings settings, Walker walker)
    {
        LightCheck? light = settings.Lights ? new LightCheck(scene) : null;
        return
        [
            .. CreatureCheck.Run(scene, plan.Creatures, life, walker, light),
            .. scene.Plots.Where(plot => !plot.IsRuin).SelectMany(plot => light?.Rooms(plot, walker) ?? []),
            .. FieldCheck.Crops(scene, life, plan.Weather),
        ];
    }

    private static Plot PlotOf(PlannedBuilding building, SettlementPlan plan) =>
        new(building.Grammar, building.Kind, building.Box, building.Facing)
        {
            Box = building.Box.WithRange(1, building.Box.Min.Y - building.Cellar, building.Box.End.Y),
            Marks = building.Marks,
            IsLitThroughout = plan.Condition == Condition.Inhabited,
            IsRuin = plan.Ruin > 0 || Binding.Value.Parse(building.Attributes.GetValueOrDefault("ruin", "0")).Number > 0,
        };

    private static IEnumerable<Breach> CheckBlocks(Scene scene, IEnumerable<Int3> paving) =>
    [
        .. FloatingCheck.Run(scene),
        .. WaterCheck.Run(scene, paving),
        .. WholeBlocksCheck.Run(scene),
        .. SupportCheck.Run(scene),
        .. FireCheck.Run(scene),
    ];

    // A ruin may have lost its front door and kept another, so which way it is entered is excused with the rest of the walk.
    private static IEnumerable<Breach> CheckBuilding(Scene scene, Plot plot, Walker walker) =>
    [
        .. FootprintCheck.Run(scene, plot),
        .. BuriedCheck.Run(scene, plot),
        .. plot.IsRuin ? [] : RoomCheck.Run(scene, plot, walker),
        .. plot.IsRuin ? [] : AccessCheck.Run(scene, plot, walker),
        .. plot.IsRuin ? [] : EntranceCheck.Run(scene, plot),
    ];

    private static List<Breach> Sort(Scene scene, List<Breach> breaches) =>
    [
        .. breaches.OrderBy(breach => breach.Fault)
            .Select(breach => breach with
            {
                Building = scene.Plots.FirstOrDefault(plot => plot.Box.Contains(breach.Position))?.Grammar,
            }),
    ];
}

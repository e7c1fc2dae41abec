using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Life;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.Chat;
using GBBG.Mod.Config;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;

namespace GBBG.Mod.Editing;

/// <summary>Takes a building or a settlement from its order to the running world: survey, derive, check, write.</summary>
internal sealed class Construction(ModContext context, WorldEditor editor, SettlementRegister settlements)
{
    // The planner may move the square this far, and felled crowns reach this far past a settlement.
    private const int SquareSearch = 72, CrownMargin = 16;

    /// <summary>What a build would write, the building's box, and what was derived.</summary>
    public async Task<(List<Target> Targets, Box Box, Structure Derived)> Prepare(Job job, Order order)
    {
        var terrain = new LoadedTerrain(context);
        if (order.Grammar is not null)
        {
            Targets.RequireAllowed(order.Scope, context);

            // From the floor down, so that neither a cave's roof nor the building that is being replaced counts as the ground.
            await terrain.Survey(job, order.Scope.Grow(Int3.One).WithRange(1, 0, order.Scope.Min.Y + 1));
        }

        return await Task.Run(() =>
        {
            (Structure structure, Box box) = order.Derive(terrain, job.Cancellation);
            return (Targets.Of(structure, context), box, structure);
        });
    }

    /// <summary>Says how many blocks changed, and where the building stands.</summary>
    public async Task<(int Changed, Box Box)> Build(Job job, Order order, bool undoable = true)
    {
        (List<Target> targets, Box box, Structure derived) = await Prepare(job, order);
        var building =
            new BuildingRecord(order.Uri, box, order.Facing, order.Seed, Entrance: null, Beds: []) { Marks = derived.Marks };
        var step = new Step
        {
            Name = order.Uri,
            Building = StoredBuilding.Of(building),
            Creatures =
                [.. Census.Of(derived.Creatures, order.Library.Content, context.LifeAt(box.Min)).Select(StoredCreature.Of)],
            Brood = FormattableString.Invariant($"{order.Uri} {order.Seed} {order.Facing} {box}"),
        };
        return (await editor.Build(job, targets, step, undoable), box);
    }

    /// <summary>Plans on the loaded land, around whatever people have built or claimed there.</summary>
    public async Task<SettlementPlan> Settle(Job job, Content content, SettlementType type, SettlementRequest request)
    {
        int most = Math.Max(1, (context.Config.MaxBuildSide / 2) - CrownMargin);
        int reach = type.Traits.CountsLots ? most : Math.Min(most, type.Reach + SquareSearch);
        Box area =
            Box.At(new Int3(request.X, 0, request.Z), context.WorldBox.Size with { X = 1, Z = 1 })
                .Grow(new Int3(reach, 0, reach));
        var terrain = new LoadedTerrain(context);
        await terrain.Survey(job, area);
        if (terrain.TopAt(request.X, request.Z) is null)
        {
            throw new RefusalException("not-loaded", job.Requester.Show(new Int3(request.X, terrain.SeaLevel, request.Z)));
        }

        request = request with
        {
            Limit = area,
            Obstacles = [.. settlements.All.Select(settlement => settlement.Bounds).Where(bounds => bounds.Overlaps(area))],
            DisabledGrammars = context.Config.DisabledGrammars,
            Life = context.LifeAt(new Int3(request.X, terrain.SeaLevel, request.Z)),
            Cancellation = job.Cancellation,
        };
        SettlementPlan plan = await Task.Run(() => Plan(content, terrain, request));
        var blocks = new StructureBuilder();
        blocks.Add(await new Clearing(job, terrain).For(plan));
        await AddFoundations(job, plan, terrain, blocks);
        List<Target> targets = await Task.Run(() =>
        {
            blocks.Add(plan.Structure);
            return Targets.Of(blocks.Build(), context);
        });
        var record = StoredSettlement.Of(
            SettlementRecord.Of(FormattableString.Invariant($"command:{plan.Centre.X},{plan.Centre.Z}"), plan, complete: true));
        await editor.Build(
            job, targets, new Step { Name = plan.Name, Settlement = record, Creatures = record.Creatures, Brood = record.Id });
        return plan;
    }

    private static SettlementPlan Plan(Content content, LoadedTerrain terrain, SettlementRequest request)
    {
        try
        {
            var budget = new PlanningBudget();
            return SettlementPlanner.Plan(content, terrain, request with { Budget = budget })
                ?? throw (budget.Failures is [var failure, ..]
                    ? new RefusalException("text", failure.Problem.Headline)
                    : new RefusalException("no-room"));
        }
        catch (ArgumentException error) when (error.ParamName == nameof(request))
        {
            throw new RefusalException("text", error.Message.Split(" (Parameter")[0]);
        }
    }

    private static async Task AddFoundations(Job job, SettlementPlan plan, LoadedTerrain terrain, StructureBuilder blocks)
    {
        foreach (PlannedColumn column in plan.Columns.Where(column => column.Foundation >= 0))
        {
            await job.Pause();
            int foot = Foundation.Foot(
                column.Base, terrain.TopAt(column.X, column.Z) ?? column.Base,
                y => terrain.NatureAt(new Int3(column.X, y, column.Z)) == Nature.Empty);
            blocks.Fill(
                Box.Cell(new Int3(column.X, 0, column.Z)).WithRange(1, foot, column.Base),
                plan.Structure.Palette[column.Foundation]);
        }
    }
}

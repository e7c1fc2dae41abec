using GBBG.Core.Blocks;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Life;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Painting;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements;

/// <summary>Plans settlements. The result depends only on the content, the terrain and the request. Thread-safe.</summary>
internal static class SettlementPlanner
{
    // A road has no choice of place, but each try bends it differently.
    private const int RoadTries = 3;

    /// <summary>The type asked for, or the largest of its fallbacks that the land can hold, or null.</summary>
    /// <exception cref="ArgumentException">A type, style or grammar is unknown, or a size is out of range.</exception>
    public static SettlementPlan? Plan(Content content, ITerrain terrain, SettlementRequest request) =>
        Plan(content, terrain, request, out _);

    /// <param name="refusal">If there is no plan, the reason, as a clause in English.</param>
    public static SettlementPlan? Plan(Content content, ITerrain terrain, SettlementRequest request, out string refusal)
    {
        SettlementRequest.Check(request, content);
        request = request with { Budget = request.Budget ?? new PlanningBudget() };
        var prospector = new Prospector(content, terrain, request);
        SettlementType? type = request.Type is null ? prospector.Draw() : content.FindType(request.Type);
        refusal = "";
        try
        {
            return FirstThatFits(content, terrain, request, prospector,
                type ?? throw new UnfitException("no settlement type that suits the land has a weight"));
        }
        catch (UnfitException unfit)
        {
            refusal = unfit.Message;
        }
        catch (EffortException)
        {
            request.Budget.Failures.Insert(0, (type!.Name, request.Budget.Overrun(type.Name)));
        }

        refusal = request.Budget.Failures is [var failure, ..] ? $"{failure.Grammar} failed\n{failure.Problem}" : refusal;
        return null;
    }

    /// <summary>The stages. Each reads the results before it; the last three amend one copy of the painted blocks.</summary>
    /// <exception cref="UnfitException">One of them cannot succeed on this site.</exception>
    private static SettlementPlan PlanOn(Site site)
    {
        Layout layout = LayoutKinds.Of(site.Type).Lay(site);
        PlacedBuildings buildings = BuildingPlacer.Place(site, layout);
        GradedLand graded = Grader.Grade(site, layout, buildings);
        var blocks = new BlockColumns(site, graded.Land, BlockPainter.Paint(site, layout, buildings, graded));
        var fitter = new Fitter(site, blocks);
        Past past = Historian.Trace(site, layout, buildings, graded, blocks, fitter);
        Safeguards.Add(site, layout, blocks);
        IReadOnlyList<Creature> creatures = Settler.Settle(site, buildings, past.Claims, blocks, fitter);
        SettlementPlan plan = PlanWriter.Write(site, layout, buildings, blocks.Finish()) with
        {
            Claims = past.Claims,
            Chronicle = past.Chronicle,
            Creatures = creatures,
        };
        return site.Request.Roads is { } roads ? plan.WithinGates(roads.Gates) : plan;
    }

    private static SettlementPlan FirstThatFits(
        Content content, ITerrain terrain, SettlementRequest request, Prospector prospector, SettlementType asked)
    {
        if (prospector.Refusal(asked) is { } refusal)
        {
            throw new UnfitException(refusal);
        }

        PlanningContext context = PlanningContext.Choose(content, terrain, request, asked.Site)
            ?? throw new UnfitException("no style is loaded");
        IEnumerable<(int X, int Z)> centres = asked.Traits.IsRoad && request.Roads is not null
            ? Enumerable.Repeat((request.X, request.Z), RoadTries)
            : prospector.Centres(asked, LayoutKinds.Of(asked).DryReach(context, asked));
        string reason = asked.Site is null || !request.Choosy ? "there is no dry ground for a square"
            : "the land does not suit it";
        for (SettlementType? type = asked; type is not null; type = type.Fallback is null ? null
            : content.FindType(type.Fallback))
        {
            foreach ((int attempt, (int X, int Z) centre) in type != asked && request.Disables(type) ? [] : centres.Index())
            {
                string? unmet = prospector.Unmet(type, centre);
                if ((unmet is null || !request.Choosy)
                    && TryOn(
                    new Site(context, type, centre, LayoutKinds.Of(type).Reach(context, type), attempt), ref reason) is { } plan)
                {
                    return unmet is null
                        ? plan
                        : plan with { Warnings = [.. plan.Warnings, Problems.OutOfPlace(type.Site!.At, type.Name, unmet)] };
                }
            }
        }

        throw new UnfitException(BuildingPicker.ChoicesOf(content, request, context.Style, asked).Count == 0
            ? "each of its grammars is missing, disabled or taller than the height cap"
            : reason);
    }

    private static SettlementPlan? TryOn(Site site, ref string reason)
    {
        while (true)
        {
            try
            {
                return PlanOn(site);
            }
            catch (UnfitException unfit) when (unfit.IsMended)
            {
                reason = unfit.Message;
            }
            catch (UnfitException unfit)
            {
                reason = unfit.Message;
                return null;
            }
        }
    }
}

using System.Diagnostics;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Text;
using GBBG.Core.World;
using GBBG.Mod.Config;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Writing;

namespace GBBG.Mod.Worldgen;

/// <summary>A village that is ready to be written.</summary>
/// <param name="Settlement">Null for roads alone.</param>
internal sealed record PlannedVillage(SettlementRecord? Settlement, VillageBlocks Blocks);

/// <summary>
/// Runs the settlement planner on what is known of a site's land. Each way gives null if the land holds no village.
/// </summary>
internal sealed class SitePlanner(ModContext context, TerrainSurvey survey)
{
    private int failures;

    public Timing Time { get; } = new();

    public int Failures => failures;

    /// <summary>The result is worthless if the survey has a fault afterwards.</summary>
    public PlannedVillage? FromSurvey(SiteSlot slot)
    {
        Dictionary<ChunkColumn, ScratchColumn> surveyed = [];
        var terrain = new SiteTerrain(context.Api, slot.Region, Survey, column => survey.RockOf(surveyed[column]));
        return Plan(slot.Site, terrain, slot.Site.Candidates);

        ColumnHeights? Survey(ChunkColumn column)
        {
            // A road also looks at the edge of the sites that it joins.
            bool isAllowed = slot.Site.IsRoad ? column.Region == slot.Site.Middle.Region : slot.Site.Holds(column);
            if (!isAllowed || survey.Run(slot.Region, column) is not { } scratch)
            {
                return null;
            }

            surveyed[column] = scratch;
            return new ColumnHeights { Ground = scratch.WorldGenTerrainHeightMap, Surface = scratch.RainHeightMap };
        }
    }

    /// <summary>In a superflat world, one column tells the land of all.</summary>
    public PlannedVillage? OnFlatLand(SiteSlot slot, ColumnHeights land)
    {
        var terrain = new SiteTerrain(context.Api, slot.Region, _ => land, _ => land.Rock) { SeaLevel = land.Ground[0] };
        return Plan(slot.Site, terrain, slot.Site.Candidates);
    }

    /// <summary>Without a survey: on the real heights of the site's 3×3 columns.</summary>
    public PlannedVillage? FromMeasurements(SiteSlot slot, Func<ChunkColumn, ColumnHeights?> measured)
    {
        var terrain = new SiteTerrain(context.Api, slot.Region, measured, column => measured(column)?.Rock ?? 0);
        return Plan(slot.Site with { Doorways = [] }, terrain, [Unsurveyed(slot.Site)]);
    }

    /// <summary>The site moved to the middle of its 3×3 columns, and confined to them.</summary>
    public static CandidateSite Unsurveyed(VillageSite site)
    {
        Int3 middle = site.Middle.Middle;
        return new CandidateSite(middle.X, middle.Z, site.Candidates[0].Seed, site.Neighbourhood);
    }

    private PlannedVillage? Plan(VillageSite site, SiteTerrain terrain, IEnumerable<CandidateSite> candidates)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            var budget = new PlanningBudget();
            SettlementPlan? plan = new SitePlans(context.Content, context.Config, context.LifeAt)
                .Plan(site, terrain, candidates, budget);
            Report(budget.Failures.Select(failure => failure.Problem),
                plan is null ? "A village was left out." : "A building was left out of a village.");
            Report(budget.Warnings, "A building of a village is not whole.");
            if (plan is null)
            {
                return null;
            }

            var blocks = VillageBlocks.Of(plan, terrain, site);

            // Looked up now, while a column waits for the plan anyway.
            blocks.PaletteFor(context);
            return new PlannedVillage(plan.IsRoad ? null : SettlementRecord.Of(site.Id, plan, complete: false), blocks);
        }
        catch (Exception error)
        {
            Interlocked.Increment(ref failures);
            context.Log.Error($"The village at {site.Id} could not be planned, so its land stays empty: {error}");
            return null;
        }
        finally
        {
            Time.Add(start);
        }
    }

    private void Report(IEnumerable<Diagnostic> problems, string outcome)
    {
        foreach (Diagnostic problem in problems)
        {
            string fault = FormattableString.Invariant($"{problem.Location} {problem.Code}");
            context.Log.WarningOnce(fault, $"{outcome} {problem}");
        }
    }
}

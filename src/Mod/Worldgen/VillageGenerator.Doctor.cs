using GBBG.Mod.Worldgen.Guards;
using GBBG.Mod.Worldgen.Land;

namespace GBBG.Mod.Worldgen;

internal sealed partial class VillageGenerator
{
    /// <summary>What <c>/gbbg doctor</c> says about world generation.</summary>
    public IEnumerable<DoctorFact> Facts() => [.. HookFacts(), .. TimeFacts(), .. DataFacts()];

    private static DoctorFact Outcome(string key, string name, string? fault) =>
        fault is null ? new DoctorFact(true, key, name) : new DoctorFact(false, key + "-failed", name, fault);

    private IEnumerable<DoctorFact> HookFacts()
    {
        yield return picker is null
            ? new DoctorFact(false, "doctor-worldgen-unsupported", context.Api.WorldManager.SaveGame.WorldType)
            : new DoctorFact(true, picker.VillagesAreOn ? "doctor-worldgen-on" : "doctor-worldgen-off", worldType!);
        yield return picker is not { RoadsAreOn: true } ? new DoctorFact(true, "doctor-roads-off")
            : Survey.Fault is null ? new DoctorFact(true, "doctor-roads-on")
            : new DoctorFact(false, "doctor-roads-failed");
        if (provider is null || patches is null)
        {
            yield break;
        }

        string[] generators = [TerrainSurvey.TerrainGenerator, TerrainSurvey.RockGenerator, TerrainSurvey.SoilGenerator];
        foreach (string generator in generators)
        {
            yield return Outcome("doctor-hook", generator, Survey.Find(generator) is null ? "it is not in use" : null);
        }

        yield return Outcome("doctor-hook", StructureProvider.GameSystem, provider.Fault);
        foreach ((string name, string? fault) in patches.Outcomes)
        {
            yield return Outcome("doctor-patch", name, fault);
        }

        yield return Survey.Fault is { } reason
            ? new DoctorFact(false, "doctor-survey-failed", Survey.Agreed, Survey.Agreed + Survey.Disagreed, reason)
            : new DoctorFact(true, "doctor-survey", Survey.Agreed, Survey.Surveyed);
    }

    private IEnumerable<DoctorFact> TimeFacts()
    {
        (int plans, double meanPlan, double longestPlan) = planner.Time.Summary;
        (int columns, double meanColumn, double longestColumn) = passes.WriteTime.Summary;
        yield return new DoctorFact(true, "doctor-plan-time", plans, meanPlan, longestPlan);
        yield return new DoctorFact(true, "doctor-column-time", columns, meanColumn, longestColumn);
    }

    private IEnumerable<DoctorFact> DataFacts()
    {
        yield return new DoctorFact(
            true, "doctor-register", Register.All.Count, Register.All.Count(settlement => settlement.Complete));
        foreach (((int x, int z), string problem) in regions.Unreadable)
        {
            yield return new DoctorFact(false, "doctor-region-failed", x, z, problem);
        }

        if (failures + planner.Failures is > 0 and int count)
        {
            yield return new DoctorFact(false, "doctor-worldgen-errors", count);
        }
    }
}

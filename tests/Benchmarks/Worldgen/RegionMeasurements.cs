using System.Diagnostics;
using GBBG.Core.Geometry;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common;
using Vintagestory.API.Server;
using Vintagestory.ServerMods;
using static System.FormattableString;

namespace GBBG.Benchmarks.Worldgen;

/// <summary>All that the mod adds to whole regions on the simulated server: survey, plans, roads and writing.</summary>
internal static class RegionMeasurements
{
    private const int WarmRegions = 5, Regions = 100, Batch = 10, Row = 500, ColumnsInRegion = 256;

    public static void Run(TextWriter output)
    {
        Generate(output, roads: true);
        Generate(output, roads: false);
    }

    private static void Generate(TextWriter output, bool roads)
    {
        // The simulated land is slow to make, so once the sites are planned it is made only where they build.
        HashSet<ChunkColumn>? built = null;
        var disk = new SimDisk
        {
            Land = new SimLand { Lift = 5, Relief = 14, IsSolid = column => built?.Contains(column) != false },
        };
        disk.WriteConfig(roads ? "{}" : """{ "roads": false }""");
        using SimServer server = new SimServer(disk) { EntitiesIgnoreTrees = true }.Start();
        GenTerra terrain = server.ModLoader.Loaded.OfType<GenTerra>().Single();
        (Stopwatch planning, Stopwatch writing) = TimeTheMod(server);
        var picker = new SiteSource(server.Mod.Context, (_, _) => false);
        Cost CostOf(int x)
        {
            planning.Reset();
            writing.Reset();
            terrain.DryRuns.Clear();
            built = null;
            built =
            [
                .. picker.In((x, Row)).Select(site => ChunkColumn.Under(site.Limit).First(site.Holds))
                    .SelectMany(first => WorldgenMeasurements.PlanAt(server, first.Middle).Columns),
            ];
            server.Worldgen.Sweep((x, Row));
            disk.Columns.Clear();
            disk.Regions.Clear();
            return new Cost(terrain.DryRuns.Values.Sum(), planning.Elapsed.TotalSeconds, writing.Elapsed.TotalSeconds);
        }

        Cost[] costs = [.. Enumerable.Range(1, WarmRegions + Regions).Select(CostOf).ToArray().Skip(WarmRegions)];
        (double mean, double most) = (costs.Average(cost => cost.Surveyed), costs.Max(cost => cost.Surveyed));
        output.WriteLine(Invariant($"{Regions} regions, {(roads ? "with" : "without")} roads:"));
        output.WriteLine(
            Invariant($"  columns surveyed in each: mean {mean:F1} ({mean / ColumnsInRegion:P1}), most {most}"));
        output.WriteLine(Invariant($"  surveying and planning:   {costs.Sum(cost => cost.Planning):F2} s"));
        output.WriteLine(Invariant($"  writing:                  {costs.Sum(cost => cost.Writing):F2} s"));
        IEnumerable<string> batches =
            costs.Chunk(Batch).Select(batch => Invariant($"{batch.Sum(cost => cost.Planning + cost.Writing):F2}"));
        output.WriteLine(Invariant($"  both, for each {Batch} in turn: {string.Join(", ", batches)} s"));
    }

    private static (Stopwatch Planning, Stopwatch Writing) TimeTheMod(SimServer server)
    {
        (Stopwatch planning, Stopwatch writing) = (new(), new());
        foreach ((int pass, List<ChunkColumnGenerationDelegate> handlers) in server.Events.Generators.OnChunkColumnGen.Index())
        {
            Stopwatch watch = pass == (int)EnumWorldGenPass.Terrain ? planning : writing;
            foreach ((int index, ChunkColumnGenerationDelegate handler) in
                handlers.Index().Where(entry => WorldgenMeasurements.IsTheMods(entry.Item)).ToArray())
            {
                handlers[index] = request =>
                {
                    watch.Start();
                    handler(request);
                    watch.Stop();
                };
            }
        }

        return (planning, writing);
    }

    private readonly record struct Cost(int Surveyed, double Planning, double Writing);
}

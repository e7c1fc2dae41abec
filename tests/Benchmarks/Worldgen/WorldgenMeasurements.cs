using System.Diagnostics;
using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;
using static System.FormattableString;

namespace GBBG.Benchmarks.Worldgen;

/// <summary>
/// What the real mod adds to world generation on the simulated server, at default settings. These are counts, and percentiles of
/// work that can be done only once on a column, so they are measured here and not by BenchmarkDotNet.
/// </summary>
internal static class WorldgenMeasurements
{
    private const int WarmVillages = 6, Villages = 40, Repeats = 100_000;

    public static void Run(TextWriter output)
    {
        VillageColumns(output);
        EmptyColumns(output);
    }

    public static bool IsTheMods(ChunkColumnGenerationDelegate handler) => handler.Method.Module == typeof(GbbgModSystem).Module;

    private static void VillageColumns(TextWriter output)
    {
        List<(Sample Build, Sample Tidy)> samples = [];
        using SimServer server = new SimServer { EntitiesIgnoreTrees = true }.Start();
        Dictionary<ChunkColumn, Sample> built = TimeTheMod(server, EnumWorldGenPass.Vegetation);
        Dictionary<ChunkColumn, Sample> tidied = TimeTheMod(server, EnumWorldGenPass.NeighbourSunLightFlood);
        int villages = 0;
        foreach (Int3 place in Places(server).TakeWhile(_ => villages < WarmVillages + Villages))
        {
            ChunkColumn[] columns = [.. PlanAt(server, place).Columns];
            server.Worldgen.Load(columns);
            if (columns.Length > 0 && ++villages > WarmVillages)
            {
                samples.AddRange(columns.Select(column => (built[column], tidied[column])));
            }

            Forget(server);
        }

        string Both(System.Func<Sample, double> part) => Spread(samples.Select(sample => part(sample.Build) + part(sample.Tidy)));
        output.WriteLine(Invariant($"A village column ({samples.Count} columns of {Villages} settlements), in ms:"));
        output.WriteLine($"  writing it:        {Spread(samples.Select(sample => sample.Build.Work))}");
        output.WriteLine($"  tidying it:        {Spread(samples.Select(sample => sample.Tidy.Work))}");
        output.WriteLine($"  both:              {Both(sample => sample.Work)}");
        output.WriteLine($"  with its garbage:  {Both(sample => sample.Work + sample.Collecting)}");
        output.WriteLine($"  garbage, in KB:    {Both(sample => sample.Bytes / 1024.0)}");
    }

    private static void EmptyColumns(TextWriter output)
    {
        using SimServer server = new SimServer().Start();
        Int3 place = Places(server).First(site => PlanAt(server, site).Stage == SiteStage.Building);
        ChunkColumnGenerationDelegate[] handlers =
            [.. server.Events.Generators.OnChunkColumnGen.SelectMany(pass => pass).Where(IsTheMods)];
        output.WriteLine(Invariant($"A column with no village, through all {handlers.Length} handlers and the load event:"));
        IReadOnlyList<VillageSite> sites =
            new SiteSource(server.Mod.Context, (_, _) => false).In(ChunkColumn.At(place.X, place.Z).Region);
        foreach ((string name, int concerned) in new[] { ("beside a site:", 1), ("far from one: ", 0) })
        {
            ChunkColumn column = ChunkColumn.Under(Box.Cell(place).Grow(new Int3(256, 0, 256))).First(near =>
                near.Region == sites[0].Middle.Region && !sites.Any(site => site.Holds(near))
                && sites.Count(site => site.Concerns(near)) == concerned);
            var request = new SimRequest(
                server, new SimColumn(column.X, column.Z, server.Disk.MapHeight), server.Worldgen.Region(column.Region));
            var at = new Vec2i(column.X, column.Z);
            (double nanoseconds, double bytes) = Repeat(() =>
            {
                foreach (ChunkColumnGenerationDelegate handler in handlers)
                {
                    handler(request.Api);
                }

                server.Events.RaiseChunkColumnLoaded(at, request.Chunks);
            });
            output.WriteLine(Invariant($"  {name}   {nanoseconds:F0} ns, {bytes:F2} bytes"));
        }
    }

    private static List<Int3> Places(SimServer server) =>
        [.. server.Mod.Villages.UnexploredSites(new Int3(100_000, 0, 100_000), 5000).Select(site => site.Place)];

    public static SiteState PlanAt(SimServer server, Int3 place)
    {
        var column = ChunkColumn.At(place.X, place.Z);
        server.Worldgen.Run(server.Worldgen.Schedule([column], EnumWorldGenPass.Terrain));
        RegionFormat.Unpack(server.Worldgen.Region(column.Region).GetModdata(RegionSites.DataKey), out var sites, out _);
        return sites.Single(stored => stored.Site.Holds(column)).State;
    }

    private static void Forget(SimServer server)
    {
        server.Worldgen.Unload();
        server.Disk.Columns.Clear();
        server.Disk.Regions.Clear();
    }

    private static Dictionary<ChunkColumn, Sample> TimeTheMod(SimServer server, EnumWorldGenPass pass)
    {
        Dictionary<ChunkColumn, Sample> samples = [];
        List<ChunkColumnGenerationDelegate> handlers = server.Events.Generators.OnChunkColumnGen[(int)pass];

        // The first only recovers from a crash.
        int index = handlers.FindLastIndex(IsTheMods);
        ChunkColumnGenerationDelegate handler = handlers[index];
        handlers[index] = request =>
        {
            AllocateLayers(SimJob.Current.Request.Column);

            // The simulated land is megabytes of garbage a column, whose collection would else fall into a few of the samples.
            GC.Collect(1);
            long bytes = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
            handler(request);
            double work = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;

            // The second collection finds nothing, and so shows what the first would have taken without the mod's garbage.
            samples[ChunkColumn.Of(request)] = new Sample(work, Math.Max(0, Collect() - Collect()), bytes);
        };
        return samples;
    }

    private static double Collect()
    {
        long start = Stopwatch.GetTimestamp();
        GC.Collect(0);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    // A simulated chunk takes 128 KB at its first write, which is no cost of the mod's.
    private static void AllocateLayers(SimColumn column)
    {
        foreach (SimChunk chunk in column.Chunks.AsSpan(3, 3))
        {
            _ = chunk.Solid;
        }

        _ = column.Chunks[3].Fluid;
    }

    // The first rounds let the runtime optimise the code; the last one counts.
    private static (double Nanoseconds, double Bytes) Repeat(Action action)
    {
        (double, double) result = default;
        for (int round = 0; round < 4; round++)
        {
            long bytes = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
            for (int i = 0; i < Repeats; i++)
            {
                action();
            }

            result = (Stopwatch.GetElapsedTime(start).TotalNanoseconds / Repeats,
                (GC.GetAllocatedBytesForCurrentThread() - bytes) / (double)Repeats);
        }

        return result;
    }

    private static string Spread(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        double p99 = sorted[(int)Math.Ceiling(sorted.Length * 0.99) - 1];
        return Invariant($"median {sorted[sorted.Length / 2]:F3}, p99 {p99:F3}, most {sorted[^1]:F3}");
    }

    private readonly record struct Sample(double Work, double Collecting, long Bytes);
}

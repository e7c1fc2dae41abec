using System.Collections.Concurrent;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>The simulated server's chunk thread. It uses no test framework, so a benchmark can drive it too.</summary>
internal sealed class SimWorldgen(SimServer server)
{
    private readonly ConcurrentDictionary<(int X, int Z), SimRegion> regions = [];
    private readonly ConcurrentDictionary<ChunkColumn, SimRequest> inMemory = [];
    private readonly HashSet<ChunkColumn> announced = [];
    private readonly Lock loading = new();

    /// <summary>The columns that border on chunks of an older version of the game.</summary>
    public Predicate<ChunkColumn> NeedsSmoothing { get; set; } = _ => false;

    /// <summary>Runs before each raw write to a column, for a test to inject a fault.</summary>
    public Action<ChunkColumn> BeforeChunkWrite { get; set; }

    public SimRegion LoadedRegion((int X, int Z) at) => regions.GetValueOrDefault(at);

    public IServerMapChunk LoadedMapChunk(ChunkColumn column) => inMemory.GetValueOrDefault(column)?.Map;

    public SimRegion Region((int X, int Z) at) => Region(at, regions, server.Disk.Regions.GetValueOrDefault(at), []);

    /// <summary>Loads the columns under a box, generating what is missing; in any order, if there is a random source.</summary>
    public void Load(Box area, Random random = null) => Load(ChunkColumn.Under(area), random);

    public void Load(IEnumerable<ChunkColumn> columns, Random random = null)
    {
        ChunkColumn[] wanted = [.. columns];
        Run(Schedule(wanted, EnumWorldGenPass.Done, random));
        Array.ForEach(wanted, Announce);
    }

    /// <summary>
    /// Generates one region pass by pass, without its neighbours, and lets go of it. Its edges must not be solid.
    /// </summary>
    public void Sweep((int X, int Z) region)
    {
        ChunkColumn[] columns =
            [.. ChunkColumn.Under(
                SiteGrid.LimitOf(region.X, region.Z).Grow(new Int3(SiteGrid.RegionMargin, 0, SiteGrid.RegionMargin)))];
        for (EnumWorldGenPass pass = EnumWorldGenPass.Terrain; pass <= EnumWorldGenPass.Done; pass++)
        {
            Run(columns.Select(column => new SimJob(column, pass, RequestFor) { IsAlone = true }));
        }

        Unload();
    }

    public List<SimJob> Schedule(IEnumerable<ChunkColumn> columns, EnumWorldGenPass until, Random random = null) =>
        SimJob.Schedule(columns, until, random, PassOf, RequestFor);

    public void Run(IEnumerable<SimJob> jobs)
    {
        foreach (SimJob job in jobs)
        {
            job.Run(server.Events.Generators);
            AnnounceIfDone(job);
        }
    }

    /// <summary>
    /// Splits the passes between two threads, as MaxWorldgenThreads does, while this thread takes in the finished columns and
    /// saves. A job waits only for the earlier ones that could touch the same column.
    /// </summary>
    public void RunOnTwoThreads(List<SimJob> jobs)
    {
        TaskCompletionSource[] done = [.. jobs.Select(_ => new TaskCompletionSource())];
        Task[] threads =
            [.. Enumerable.Range(0, 2).Select(n => Task.Factory.StartNew(() => Work(n), TaskCreationOptions.LongRunning))];
        for (int i = 0; i < jobs.Count; i++)
        {
            done[i].Task.GetAwaiter().GetResult();
            AnnounceIfDone(jobs[i]);
            if (i % 100 == 99)
            {
                server.Save();
            }
        }

        Task.WaitAll(threads);

        void Work(int thread)
        {
            foreach (int i in Enumerable.Range(0, jobs.Count).Where(i => (int)jobs[i].Pass % 2 == thread))
            {
                try
                {
                    int before = i == 0 ? -1
                        : jobs.FindLastIndex(i - 1, other => (int)other.Pass % 2 != thread && other.Meets(jobs[i]));
                    (before < 0 ? Task.CompletedTask : done[before].Task).Wait();
                    jobs[i].Run(server.Events.Generators);
                    done[i].SetResult();
                }
                catch (Exception error)
                {
                    done[i].SetException(error);
                }
            }
        }
    }

    /// <summary>
    /// Generates a throwaway column. Whether the game gives a peek the real region is not published, so both are offered.
    /// </summary>
    public SimColumn Peek(ChunkColumn column, EnumWorldGenPass until, bool ownRegions)
    {
        ConcurrentDictionary<(int X, int Z), SimRegion> throwaway = [];
        ConcurrentDictionary<ChunkColumn, SimRequest> columns = [];
        SimRequest Get(ChunkColumn at) => columns.GetOrAdd(at, _ => new SimRequest(
            server, new SimColumn(at.X, at.Z, server.Disk.MapHeight),
            ownRegions ? Region(at.Region, throwaway, null, []) : Region(at.Region)));
        SimJob.Schedule([column], until, null, _ => EnumWorldGenPass.None, Get).ForEach(job => job.Run(server.Events.Generators));
        return columns[column].Column;
    }

    /// <summary>
    /// <c>/wgen regenk</c>, or <c>/wgen regen</c>, which also makes the regions anew and carries most structures over.
    /// </summary>
    public void Regenerate(Box area, bool withRegions)
    {
        server.Events.Generators.Initialise();
        ChunkColumn[] columns = [.. ChunkColumn.Under(area)];
        Array.ForEach(columns, Delete);
        foreach ((int X, int Z) at in withRegions ? columns.Select(column => column.Region).Distinct() : [])
        {
            List<GeneratedStructure> kept = Region(at).GeneratedStructures
                .FindAll(structure => !columns.Contains(ChunkColumn.At(structure.Location.X1, structure.Location.Z1)));
            regions.TryRemove(at, out _);
            server.Disk.Regions.TryRemove(at, out _);
            SimRegion fresh = Region(at, regions, null, kept);
            foreach (SimRequest loaded in inMemory.Values.Where(request => request.Column.Position.Region == at))
            {
                inMemory[loaded.Column.Position] = new SimRequest(server, loaded.Column, fresh);
            }
        }

        Load(columns);
    }

    public void Delete(ChunkColumn column)
    {
        server.Disk.Columns.TryRemove((column.X, column.Z), out _);
        inMemory.TryRemove(column, out _);
        announced.Remove(column);
    }

    /// <summary>Saves, and lets go of every column and region, as when the last player leaves.</summary>
    public void Unload()
    {
        SaveRegions();
        foreach (SimRequest request in inMemory.Values)
        {
            request.Column.Loaded = false;
        }

        inMemory.Clear();
        announced.Clear();
        regions.Clear();
    }

    public void SaveRegions()
    {
        foreach (((int X, int Z) at, SimRegion region) in regions.Where(region => region.Value.DirtyForSaving))
        {
            region.DirtyForSaving = false;
            server.Disk.Regions[at] = region.Copy();
        }
    }

    private EnumWorldGenPass PassOf(ChunkColumn column) => server.Disk.Columns.GetValueOrDefault((column.X, column.Z)) switch
    {
        null => EnumWorldGenPass.None,
        { Loaded: true } => EnumWorldGenPass.Done,
        var begun => begun.Pass,
    };

    private SimRequest RequestFor(ChunkColumn at) => inMemory.GetOrAdd(at, static (at, worldgen) => worldgen.Bring(at), this);

    private SimRequest Bring(ChunkColumn at) =>
        new(server, server.Disk.Columns.GetOrAdd((at.X, at.Z), _ => new SimColumn(at.X, at.Z, server.Disk.MapHeight)),
            Region(at.Region))
        {
            RequiresChunkBorderSmoothing = NeedsSmoothing(at),
        };

    private SimRegion Region(
        (int X, int Z) at, ConcurrentDictionary<(int X, int Z), SimRegion> loaded, SimRegion saved, List<GeneratedStructure> kept)
    {
        lock (loading)
        {
            return loaded.GetOrAdd(at, _ =>
            {
                SimRegion region = saved?.Copy() ?? new SimRegion { DirtyForSaving = true };
                kept.ForEach(region.AddGeneratedStructure);
                if (saved is null)
                {
                    server.Events.Generators.OnMapRegionGen.ForEach(generate => generate(region.Api, at.X, at.Z));
                }

                return region;
            });
        }
    }

    private void AnnounceIfDone(SimJob job)
    {
        if (job.Pass == EnumWorldGenPass.Done)
        {
            Announce(job.Position);
        }
    }

    private void Announce(ChunkColumn column)
    {
        if (announced.Add(column))
        {
            SimRequest request = RequestFor(column);
            request.Column.Loaded = true;
            server.Events.RaiseChunkColumnLoaded(new Vec2i(column.X, column.Z), request.Chunks);
        }
    }
}

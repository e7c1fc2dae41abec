using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Siting;
using GBBG.Mod.Life;
using GBBG.Mod.Worldgen.Guards;
using GBBG.Mod.Worldgen.Land;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Worldgen;

/// <summary>Hooks villages into the game's world generation. docs/worldgen.md follows one village through it.</summary>
internal sealed partial class VillageGenerator : IDisposable
{
    private const string Standard = "standard", Superflat = "superflat";

    // With the patches on, only the edge of a crown can reach a village, and higher than this it does no harm.
    private const int CrownHeadroom = 6;

    private readonly ModContext context;
    private readonly LoadedRegions regions;
    private readonly SitePlanner planner;
    private readonly SitePasses passes;
    private readonly SiteRegistrar registrar;
    private readonly Nursery nursery;
    private readonly Signwriter signwriter;
    private string? worldType;
    private volatile SiteSource? picker;
    private StructureProvider? provider;
    private PlantPatches? patches;
    private IWorldGenBlockAccessor? buildAccessor, tidyAccessor;
    private int failures;

    public VillageGenerator(ModContext context)
    {
        this.context = context;
        Register = new SettlementRegister(context);
        (Land, nursery) = (new LandRegistry(context, Register), new Nursery(context));
        (Survey, signwriter) = (new TerrainSurvey(context), new Signwriter(context, Register));
        regions = new LoadedRegions(context.Log);
        planner = new SitePlanner(context, Survey);
        passes = new SitePasses(context, Survey, planner, () => picker?.VillagesAreOn == true);
        var recovery = new SiteRecovery(context);
        registrar = new SiteRegistrar(Register, recovery, context.Log);

        // An accessor serves one thread, and each pass may have its own.
        IServerEventAPI events = context.Api.Event;
        events.GetWorldgenBlockAccessor(thread =>
            (buildAccessor, tidyAccessor) = (thread.GetBlockAccessor(false), thread.GetBlockAccessor(false)));
        foreach (string type in new[] { Standard, Superflat })
        {
            events.InitWorldGenerator(() => Initialise(type), type);
            events.MapRegionGeneration((region, x, z, _) => ChooseSites(region, (x, z)), type);
            Hook(EnumWorldGenPass.Vegetation, type, (slot, request) => passes.Build(slot, request, buildAccessor!));
            Hook(EnumWorldGenPass.NeighbourSunLightFlood, type,
                (slot, request) => passes.Tidy(slot, request, tidyAccessor!, Headroom));
            for (EnumWorldGenPass pass = EnumWorldGenPass.TerrainFeatures; pass < EnumWorldGenPass.Done; pass++)
            {
                HookFirst(pass, type,
                    (slot, request) => recovery.Resume(slot, ChunkColumn.Of(request), request.Chunks[0].MapChunk));
            }
        }

        Hook(EnumWorldGenPass.Terrain, Standard, passes.Plan);

        Hook(EnumWorldGenPass.TerrainFeatures, Standard, passes.Gather);
        if (context.Api.ModLoader.IsModEnabled(RegionStructures.VillageMod))
        {
            PutFirst(EnumWorldGenPass.TerrainFeatures, Standard,
                request => RegionStructures.WarnOffVillageMod(request.Chunks[0].MapChunk.MapRegion, ChunkColumn.Of(request)));
        }

        events.ChunkColumnLoaded += ColumnLoaded;
    }

    public SettlementRegister Register { get; }

    public LandRegistry Land { get; }

    public TerrainSurvey Survey { get; }

    private int Headroom => patches?.AllApplied == false ? context.Api.WorldManager.MapSizeY : CrownHeadroom;

    /// <summary>The places within a radius where a village will generate if the land allows, the nearest first.</summary>
    /// <param name="type">A landmark's type, for the sites that may get one; null for the sites of villages.</param>
    public IEnumerable<(Int3 Place, string Id)> UnexploredSites(Int3 near, int radius, string? type = null)
    {
        if (picker is not { VillagesAreOn: true } sites)
        {
            return [];
        }

        (int X, int Z) first = ChunkColumn.At(Math.Max(0, near.X - radius), Math.Max(0, near.Z - radius)).Region;
        (int X, int Z) last = ChunkColumn.At(near.X + radius, near.Z + radius).Region;
        HashSet<string> settled = [.. Register.All.Select(settlement => settlement.Id)];
        int seaLevel = context.Api.World.SeaLevel;
        return
            from x in Enumerable.Range(first.X, Math.Max(0, last.X - first.X + 1))
            from z in Enumerable.Range(first.Z, Math.Max(0, last.Z - first.Z + 1))
            from site in Register.SitesOf((x, z)) ?? sites.PlacesIn((x, z))
            where site is { IsRoad: false, IsUnsettled: false }
            let place = new Int3(site.Candidates[0].X, seaLevel, site.Candidates[0].Z)
            let distance = double.Hypot(place.X - near.X, place.Z - near.Z)
            where distance <= radius && !settled.Contains(site.Id)
                && (type is null ? site.Types.Count == 0 : site.Types.Contains(type))
            orderby distance
            select (place, site.Id);
    }

    public void Dispose() => patches?.Dispose();

    // The game calls this again for each /wgen regen.
    private void Initialise(string type)
    {
        if (context.Api.WorldManager.RegionSize != SiteGrid.RegionSize)
        {
            context.Log.WarningOnce("region size",
                $"No villages generate, because this server's map regions are not {SiteGrid.RegionSize} blocks wide.");
            return;
        }

        if (worldType is null)
        {
            worldType = type;

            // By now every mod has registered its handlers, so this one comes last in its pass.
            Hook(EnumWorldGenPass.Terrain, type, type == Standard ? passes.Measure : passes.PlanOnFlatLand);
            if (type == Standard)
            {
                provider = new StructureProvider(context);
                patches = new PlantPatches(context);
            }
        }

        picker = new SiteSource(context, (x, z) => provider?.IsStorySite(x, z) == true, hasSurvey: type == Standard);
    }

    private void ChooseSites(IMapRegion region, (int X, int Z) at)
    {
        if (picker is not { } sites)
        {
            return;
        }

        try
        {
            // A known region is being regenerated, perhaps only in part: it must get the sites that it had, or none.
            regions.Create(region, Register.SitesOf(at) ?? sites.In(at).Select(site => site with
            {
                Obstacles =
                    [.. RegionStructures.ObstaclesIn(region, site.Limit),
                        .. RegionStructures.ClaimsIn(context.Api.World.Claims, site.Limit)],
            }));
        }
        catch (Exception error)
        {
            Fail(FormattableString.Invariant($"map region {at.X}, {at.Z}"), error);
        }
    }

    private void Hook(EnumWorldGenPass pass, string type, Action<SiteSlot, IChunkColumnGenerateRequest> step) =>
        context.Api.Event.ChunkColumnGeneration(request => Run(step, request), pass, type);

    // Hot springs and creatures come before this mod's turn, and must not meet a site that has yet to recover from a crash.
    private void HookFirst(EnumWorldGenPass pass, string type, Action<SiteSlot, IChunkColumnGenerateRequest> step) =>
        PutFirst(pass, type, request => Run(step, request));

    private void PutFirst(EnumWorldGenPass pass, string type, ChunkColumnGenerationDelegate handler)
    {
        context.Api.Event.ChunkColumnGeneration(handler, pass, type);
        if (context.Api.Event.GetRegisteredWorldGenHandlers(type)?.OnChunkColumnGen[(int)pass] is { } all && all.Remove(handler))
        {
            all.Insert(0, handler);
        }
    }

    private void Run(Action<SiteSlot, IChunkColumnGenerateRequest> step, IChunkColumnGenerateRequest request)
    {
        var column = ChunkColumn.Of(request);
        try
        {
            SiteSlot[] slots = regions.Of(request.Chunks[0].MapChunk.MapRegion, column).Slots;
            Keepout.Enter(slots, column);
            foreach (SiteSlot slot in slots)
            {
                if (slot.Site.Concerns(column))
                {
                    step(slot, request);
                }
            }
        }
        catch (Exception error)
        {
            Fail(column, error);
        }
    }

    private void ColumnLoaded(Vec2i at, IWorldChunk[] chunks)
    {
        var column = new ChunkColumn(at.X, at.Y);
        try
        {
            nursery.ColumnLoaded(column, chunks);
            if (chunks[0].MapChunk is { MapRegion: { } region } map)
            {
                registrar.ColumnLoaded(regions.Of(region, column), column, map);
                signwriter.ColumnLoaded(map);
            }
        }
        catch (Exception error)
        {
            Fail(column, error);
        }
    }

    private void Fail(ChunkColumn column, Exception error) =>
        Fail(FormattableString.Invariant($"chunk column {column.X}, {column.Z}"), error);

    private void Fail(string place, Exception error)
    {
        Interlocked.Increment(ref failures);
        context.Log.ErrorOnce(
            $"worldgen {error.GetType()} {error.TargetSite}", $"Villages failed in {place}; the rest of it generates. {error}");
    }
}

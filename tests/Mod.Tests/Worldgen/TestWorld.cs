using GBBG.Core.Audit;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.World;
using GBBG.Mod.Config;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Land;
using GBBG.Mod.Worldgen.Storage;
using Vintagestory.ServerMods;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>
/// A simulated server with the real mod and the shipped library, and what the tests ask about the village near its spawn.
/// </summary>
internal sealed class TestWorld : IDisposable
{
    private SiteTerrain plannedOn;

    /// <summary>The world is low, so that it generates quickly.</summary>
    public TestWorld(Action<SimDisk> setUp = null, bool withMod = true)
    {
        var disk = new SimDisk { MapHeight = 96, SeaLevel = 16 };
        setUp?.Invoke(disk);
        Server = new SimServer(disk);
        Start(withMod);
    }

    public SimServer Server { get; private set; }

    public SimDisk Disk => Server.Disk;

    public SimWorldgen Generator => Server.Worldgen;

    public VillageGenerator Villages => Server.Mod.Villages;

    /// <summary>Every announcement of a complete settlement, over all restarts.</summary>
    public List<SettlementRecord> Announced { get; } = [];

    public Int3 Spawn => new(Disk.MapSize / 2, 0, Disk.MapSize / 2);

    public VillageSite Site { get => field ??= SpawnRegions.SelectMany(Picker().In).Single(site => site.NearSpawn); set; }

    public (int X, int Z) RegionOfSite => ChunkColumn.At(Site.Limit.Min.X, Site.Limit.Min.Z).Region;

    /// <summary>The site's progress as its region stores it.</summary>
    public SiteState State => StoredSites(RegionOfSite).Single(stored => stored.Site.Id == Site.Id).State;

    /// <summary>What a terrain mod adds to the game's heights.</summary>
    public Func<Int3, int> Rise { get; set; } = _ => 0;

    /// <summary>What should stand there: planned apart from the mod's generator, straight from the formula of the land.</summary>
    public SettlementPlan Plan { get => field ??= PlanAt(Site.Candidates); set; }

    /// <summary>The columns that the village touches or borders on.</summary>
    public ChunkColumn[] Columns => [.. ChunkColumn.Under(Plan.Bounds.Grow(new Int3(1, 0, 1)))];

    /// <summary>The warnings and errors in the log, apart from those about files that were loaded.</summary>
    public List<string> Complaints =>
    [
        .. Server.Log.Warnings.Concat(Server.Log.Errors)
            .Where(line =>
                !Server.Mod.Context.Library.Problems.Any(problem => line.Contains(problem.Headline, StringComparison.Ordinal))),
    ];

    public IEnumerable<string> Ailments => Villages.Facts().Where(fact => !fact.Ok).Select(fact => fact.Key);

    public IEnumerable<(int X, int Z)> SpawnRegions =>
        ChunkColumn.Under(Box.Cell(Spawn).Grow(Int3.One)).Select(column => column.Region).Distinct();

    public SiteSource Picker() => new(Server.Mod.Context, (_, _) => false);

    public IReadOnlyList<(VillageSite Site, SiteState State)> StoredSites((int X, int Z) region) =>
        RegionFormat.Unpack(Generator.Region(region).GetModdata(RegionSites.DataKey), out var sites, out string problem)
            ? sites
            : throw new InvalidDataException(problem);

    public SettlementPlan PlanUnsurveyed() => PlanAt([SitePlanner.Unsurveyed(Site)], withRoads: false);

    public SettlementPlan PlanAt(IEnumerable<CandidateSite> candidates, bool withRoads = true)
    {
        plannedOn = TrueLand(Rise);
        ModContext context = Server.Mod.Context;
        VillageSite site = StoredSites(RegionOfSite).Single(stored => stored.Site.Id == Site.Id).Site;
        return new SitePlans(context.Content, context.Config, context.LifeAt)
            .Plan(withRoads ? site : site with { Doorways = [] }, plannedOn, candidates, new())
            ?? throw new InvalidOperationException("This land holds no village.");
    }

    public TestWorld Generate(int order = 0)
    {
        Generator.Load(Columns, new Random(order));
        return this;
    }

    /// <summary>
    /// Finishes the northernmost row of the village's columns, which leaves the others at every stage before that.
    /// </summary>
    public void GenerateHalf()
    {
        Generator.Load(Columns.Where(column => column.Z == Columns[0].Z));
        Assert.That((State.Stage, State.Blocks is null), Is.EqualTo((SiteStage.Building, false)));
    }

    public void Restart(Action<SimDisk> change = null, bool withMod = true)
    {
        Generator.Unload();
        Server = Server.Stop();
        change?.Invoke(Disk);
        Start(withMod);
    }

    /// <summary>Starts again with no save, from whatever the change leaves on the disk.</summary>
    public void Crash(Action<SimDisk> change)
    {
        Server = Server.Crash();
        change(Disk);
        foreach (SimColumn column in Disk.Columns.Values)
        {
            column.Loaded = false;
        }

        Start(withMod: true);
    }

    public SimColumn ColumnAt(int x, int z) => Disk.Columns[(x >> 5, z >> 5)];

    public string SolidAt(Int3 cell) => SimBlocks.CodeOf(ColumnAt(cell.X, cell.Z).SolidAt(cell));

    public BlockState BlockAt(Int3 cell)
    {
        if (cell.Y < 0 || cell.Y >= Disk.MapHeight
            || Disk.Columns.GetValueOrDefault((cell.X >> 5, cell.Z >> 5)) is not { } column)
        {
            return BlockState.Air;
        }

        return column.SolidAt(cell) == 0 && column.FluidAt(cell) == 0 ? BlockState.Air : column.StateAt(cell);
    }

    /// <summary>
    /// The first few cells where the world is not as planned, or holds something that is not planned just above the village.
    /// </summary>
    public List<string> Differences()
    {
        BlockGrid planned = BlockGrid.Of(Plan.Structure.Slice(Plan.Bounds.WithRange(1, 1, Disk.MapHeight - 1)));
        Dictionary<Int3, BlockState> expected = planned.Cells().ToDictionary();
        foreach (PlannedColumn claimed in Plan.Columns)
        {
            for (int y = claimed.Level + 1; y <= claimed.Level + 6; y++)
            {
                expected.TryAdd(new Int3(claimed.X, y, claimed.Z), BlockState.Air);
            }
        }

        return
        [
            .. expected.Select(pair => (Cell: pair.Key, Planned: pair.Value, Found: BlockAt(pair.Key)))
                .Where(cell => cell.Found with { Entity = null } != cell.Planned with { Entity = null })
                .Where(cell => !(cell.Planned.IsAir && cell.Found.Code == GenSnowLayer.Snow))
                .Take(5).Select(cell => $"{cell.Cell}: {cell.Found.Code} in place of {cell.Planned.Code}"),
        ];
    }

    /// <summary>
    /// The village rules, checked on the blocks in the world. What a building breaks even on paper is its grammar's fault, and is
    /// left to the audit of the library. A drop that is not there on paper leads to a cave's mouth or to land that has sunk since
    /// the survey, which the plan cannot rail.
    /// </summary>
    public IEnumerable<string> Breaches()
    {
        Content content = Server.Mod.Context.Content;
        var expected = new Expectations { MinimumBuildings = Plan.IsRoad ? 0 : content.FindType(Plan.Type).MinBuildings };
        IEnumerable<Breach> found = Auditor.Settlement(Plan, TrueLand(Rise), content.Grammars.Blocks, expected, BlockAt);
        IEnumerable<Breach> onPaper = found.Any() ? Auditor.Settlement(Plan, plannedOn, content.Grammars.Blocks, expected) : [];
        return found.Where(breach => breach.Fault != Fault.UnrailedDrop || onPaper.Any(other => KeyOf(other) == KeyOf(breach)))
            .ExceptBy(onPaper.Where(breach => breach.Building is not null).Select(KeyOf), KeyOf)
            .Select(b => b.ToString());

        static (Fault, Int3) KeyOf(Breach breach) => (breach.Fault, breach.Position);
    }

    /// <summary>
    /// Of all claimed ground from bedrock to sky: blocks, fluids, block entities and height maps. The game's own crowns high
    /// above are left out, because they depend on the order of the columns with or without the mod.
    /// </summary>
    public ulong Fingerprint()
    {
        ulong print = 0;
        int leaves = SimBlocks.IdOf(TreeGen.Leaves);
        foreach (PlannedColumn claimed in Plan.Columns)
        {
            SimColumn column = ColumnAt(claimed.X, claimed.Z);
            int index = ChunkColumn.CellOf(claimed.X, claimed.Z);
            print = Rng.Mix(Rng.Mix(print, column.RainHeightMap[index]), column.WorldGenTerrainHeightMap[index]);
            for (Int3 cell = new(claimed.X, 0, claimed.Z); cell.Y < Disk.MapHeight; cell += Direction.Up.Step())
            {
                int solid = column.SolidAt(cell);
                print = Rng.Mix(print, (solid == leaves ? 0 : solid) + ((long)column.FluidAt(cell) << 32));
                print = Server.Registry[solid].EntityClass is null ? print
                    : Rng.Mix(print, Convert.ToHexString(EntityTrees.BytesOf(column.Entities[cell])));
            }
        }

        return print;
    }

    /// <summary>After a tick, each planned creature stands in its place once, and the land is claimed once.</summary>
    public void AssertSettledOnce()
    {
        Server.Events.Tick();
        Assert.That(Server.World.Population, Is.Not.Empty.And.EquivalentTo(Plan.Creatures.Select(one => (one.Code, one.At))));
        Assert.That(Server.World.ModClaims.Select(SimWorld.AreasOf), Is.EqualTo([Plan.Claims]));
        Assert.That(Disk.Columns.Values.SelectMany(column => column.Chunks).Where(chunk => chunk.IsUnsaved), Is.Empty);
    }

    public void Dispose() => Server.Dispose();

    private void Start(bool withMod)
    {
        Server.Start(withMod);
        if (withMod)
        {
            Villages.Register.Completed += settlement =>
            {
                Server.RequireMainThread("Announcing a settlement");
                Announced.Add(settlement);
            };
        }
    }

    private SiteTerrain TrueLand(Func<Int3, int> rise)
    {
        bool isFlat = Disk.WorldType == "superflat";
        int rock = isFlat ? 0 : SimBlocks.IdOf("game:rock-" + Disk.Land.Rock);
        return new SiteTerrain(Server.Api, Generator.Region(RegionOfSite).Api, HeightsOf, _ => rock)
        {
            SeaLevel = isFlat ? Disk.SeaLevel - 1 : Disk.SeaLevel,
        };

        ColumnHeights HeightsOf(ChunkColumn column)
        {
            ushort[] ground =
            [
                .. Enumerable.Range(0, ChunkColumn.Cells).Select(cell => column.PositionOf(cell, 0))
                    .Select(p => (ushort)(isFlat ? Disk.SeaLevel - 1
                        : Disk.Land.Raised(Disk, p.X, Disk.Land.HeightAt(Disk, p.X, p.Z) + rise(p)))),
            ];
            ushort[] surface = Array.ConvertAll(ground, y => (ushort)Math.Max(y, Disk.SeaLevel - 1));
            return new ColumnHeights { Ground = ground, Surface = surface };
        }
    }
}

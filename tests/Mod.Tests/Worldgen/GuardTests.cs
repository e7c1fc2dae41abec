using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.World;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using Vintagestory.API.Server;
using Vintagestory.GameContent;
using Vintagestory.ServerMods;
using Vintagestory.ServerMods.NoObf;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>
/// Villages and the game's own features keep out of each other, and a fault in either costs as little as it can.
/// </summary>
internal sealed class GuardTests
{
    private const string Cave = "a cave";
    private static readonly string[] Earlier = [GenStructures.Block, GenPonds.Fluid, GenHotSprings.Fluid, Cave];
    private static readonly string[] Later =
        [GenRivulets.Fluid, TreeGen.Log, BlockPatch.Plant, BlockBamboo.Stalk, BlockFernTree.Trunk];

    // The world is looked at before the village's blocks could cover anything up, and again before the mod tidies.
    [Test]
    public void Ruins_ponds_springs_caves_rivulets_trees_and_plants_keep_out()
    {
        SettlementPlan plan;
        using (var world = new TestWorld())
        {
            plan = world.Plan;
            Assert.That(IntrudersAfter(EnumWorldGenPass.TerrainFeatures, world).Intersect(Earlier), Is.Empty);
            Assert.That(IntrudersAfter(EnumWorldGenPass.Vegetation, world).Intersect(Later), Is.Empty);
        }

        using var wild = new TestWorld(withMod: false) { Plan = plan };
        Assert.That(IntrudersAfter(EnumWorldGenPass.Vegetation, wild), Is.SupersetOf(Earlier.Concat(Later)));
    }

    [Test]
    public void No_wild_creature_generates_in_a_village()
    {
        using TestWorld world = new TestWorld().Generate();
        world.Generator.Load(world.Site.Approach);
        Int3[] creatures = [.. world.Disk.Columns.Values.SelectMany(column => column.Creatures)];

        Assert.That(creatures, Is.Not.Empty);
        Assert.That(creatures.Where(at => world.Plan.ColumnAt(at.X, at.Z) is not null), Is.Empty);
    }

    [Test]
    public void A_patch_that_cannot_be_applied_is_a_warning_and_what_grows_is_cleared_afterwards()
    {
        using var world = new TestWorld(disk => disk.ChangeSystems = (server, systems) =>
            systems[systems.FindIndex(system => system is GenVegetationAndPatches)] = new RenamedVegetation(server));

        Assert.That(IntrudersAfter(EnumWorldGenPass.Vegetation, world), Does.Contain(TreeGen.Log).And.Contain(BlockPatch.Plant));
        world.Generate();

        Assert.That(world.Complaints, Has.Count.EqualTo(2).And.All.Contains("Could not patch"));
        Assert.That(world.Ailments, Is.EqualTo(["doctor-patch-failed", "doctor-patch-failed"]));
        Assert.That(world.Differences(), Is.Empty);
        Assert.That(IntrudersAfter(EnumWorldGenPass.Done, world).Intersect(Later), Is.Empty);
        Assert.That(world.Columns.Select(column => world.Disk.Columns[(column.X, column.Z)]).SelectMany(column => column.Entities)
            .Where(entity => entity.Value.Block.Code.Uri() != world.SolidAt(entity.Key)).Select(entity => entity.Key)
            .Where(cell => world.Plan.ColumnAt(cell.X, cell.Z) is not null), Is.Empty, "a cleared plant left its block entity");
    }

    [Test]
    public void A_sapling_still_grows_in_a_village()
    {
        using var world = new TestWorld();
        world.Generator.Load([ChunkColumn.At(world.Plan.Centre.X, world.Plan.Centre.Z)]);
        world.Generator.Load(ChunkColumn.At(world.Plan.Centre.X, world.Plan.Centre.Z).Around(1));

        new TreeGen().GrowTree(world.Server.Api.World.BlockAccessor, world.Plan.Centre.ToBlockPos(), new TreeGenParams(), null);

        Assert.That(world.SolidAt(world.Plan.Centre + Direction.Up.Step()), Is.EqualTo(TreeGen.Log));
    }

    [Test]
    public void Without_the_games_structure_system_there_is_a_warning_and_still_a_village()
    {
        using var world =
            new TestWorld(disk => disk.ChangeSystems = (_, systems) => systems.RemoveAll(s => s is ModSystemWorldGenStructures));

        world.Generate();

        Assert.That(world.Complaints, Has.One.Items.And.All.Matches(Does.Contain("ModSystemWorldGenStructures")));
        Assert.That(world.Ailments, Is.EqualTo(["doctor-hook-failed"]));
        Assert.That(world.Breaches(), Is.Empty);
    }

    [Test]
    public void No_site_touches_a_story_site()
    {
        Int3 story;
        (int X, int Z) region;
        using (var plain = new TestWorld())
        {
            (story, region) = (plain.Plan.Centre with { Y = 0 }, plain.RegionOfSite);
        }

        using var world = new TestWorld(disk => disk.Land = new SimLand { StorySites = [(story, 60)] });
        VillageSite site = world.StoredSites(region)[0].Site;

        Assert.That(
            site.Candidates.Where(candidate => candidate.Limit.Overlaps(Box.Cell(story).Grow(new Int3(36, 0, 36)))), Is.Empty);
    }

    [Test]
    public void A_village_goes_round_a_dungeon()
    {
        Box dungeon;
        using (var plain = new TestWorld())
        {
            dungeon = plain.Plan.Buildings[^1].Box.WithRange(1, 2, 6);
        }

        using var world = new TestWorld(disk => disk.Land = new SimLand { Dungeons = [dungeon] });
        world.Generate();

        Assert.That(world.Differences(), Is.Empty);
        Assert.That(dungeon.Cells().Where(cell => world.Plan.ColumnAt(cell.X, cell.Z) is not null), Is.Empty);
    }

    [Test]
    public void A_grammar_that_fails_costs_its_parcels_and_is_reported_once()
    {
        using var world = new TestWorld(disk =>
        {
            disk.WriteModFile("bad:worldgen/grammars/endless.pag", """
                #width := 7..7;
                #height := 7..7;
                #depth := 7..7;
                house : width > 0 ::- house;
                house : width <= 0 ::- Set("cobblestone-granite");
                """);
            disk.WriteModFile("bad:config/settlements/more.json",
                """{ "addTo": ["hamlet", "village", "town"], "buildings": [{ "grammar": "bad:endless", "weight": 1000 }] }""");
        });

        Assert.That(
            world.Server.Mod.Context.ContentErrors.Select(error => error.Headline), Is.Empty, "it fails only when it is built");
        world.Generate();

        Assert.That(
            world.Complaints, Has.One.Items.And.All.Matches(Does.Contain("left out of a village").And.Contain("endless.pag")));
        Assert.That(world.Announced.Single().Buildings, Has.Count.GreaterThanOrEqualTo(8));
        Assert.That(world.Differences(), Is.Empty);
    }

    [Test]
    public void An_error_in_the_mod_costs_its_part_of_the_column_and_the_game_goes_on()
    {
        using var world = new TestWorld();
        var column = ChunkColumn.At(world.Plan.Centre.X, world.Plan.Centre.Z);
        world.Generator.Run(world.Generator.Schedule([column], EnumWorldGenPass.TerrainFeatures));
        world.Generator.BeforeChunkWrite = at => _ = at == column && SimJob.Current.Pass == EnumWorldGenPass.Vegetation
            ? throw new InvalidOperationException("injected") : 0;

        world.Generate();

        Assert.That(
            world.Server.Log.Errors.Single(), Does.Contain("injected").And.Contain($"chunk column {column.X}, {column.Z}"));
        Assert.That(world.Ailments, Is.EqualTo(["doctor-worldgen-errors"]));
        Assert.That(world.Differences(), Is.Empty, "the second run writes what the first could not");
    }

    private static HashSet<string> IntrudersAfter(EnumWorldGenPass pass, TestWorld world)
    {
        world.Generator.Run(
            world.Generator.Schedule(world.Columns.SelectMany(column => ChunkColumn.Under(column.Around(1))), pass));
        HashSet<int> ids = [];
        HashSet<string> found = [];
        foreach (PlannedColumn claimed in world.Plan.Columns)
        {
            SimColumn column = world.ColumnAt(claimed.X, claimed.Z);
            for (Int3 cell = new(claimed.X, 0, claimed.Z); cell.Y < world.Disk.MapHeight; cell += Direction.Up.Step())
            {
                ids.UnionWith([column.SolidAt(cell), column.FluidAt(cell)]);
            }

            int ground = column.WorldGenTerrainHeightMap[ChunkColumn.CellOf(claimed.X, claimed.Z)];
            found.UnionWith(ground == world.Disk.Land.HeightAt(world.Disk, claimed.X, claimed.Z) - GenCaves.Depth ? [Cave] : []);
        }

        return [.. found, .. ids.Select(SimBlocks.CodeOf)];
    }

    /// <summary>As after an update that moves the game's generators.</summary>
    private sealed class RenamedVegetation(SimServer server) : GenVegetationAndPatches(server);
}

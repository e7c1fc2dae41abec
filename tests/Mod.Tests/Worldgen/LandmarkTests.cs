using GBBG.Core.Geometry;
using GBBG.Core.World;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Land;
using Vintagestory.API.Common;
using Vintagestory.API.MathTools;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>The types that have sites of their own, and the structures of other mods.</summary>
internal sealed class LandmarkTests
{
    [Test]
    public void A_landmark_generates_whole_across_a_restart_and_is_registered([Values("monastery", "shrine")] string type)
    {
        using var world = new TestWorld();
        world.Site = SitesOf(world).First(site => site.Types is [var first, ..] && first == type);

        world.Generator.Load([world.Columns[0]]);
        world.Restart();
        world.Generate();

        Assert.That(world.Differences(), Is.Empty);
        Assert.That(world.Breaches(), Is.Empty);
        Assert.That(world.Announced.Single(known => known.Id == world.Site.Id).Type, Is.EqualTo(type));
        Assert.That(world.Complaints, Is.Empty);
    }

    [Test]
    public void A_type_can_be_switched_off_and_no_village_moves()
    {
        using var world = new TestWorld();
        using var without = new TestWorld(disk => disk.WriteConfig("""{ "disabledTypes": ["Keep", "gbbg:shrine", "mien"] }"""));

        Assert.That(SitesOf(without).SelectMany(site => site.Types).Distinct(),
            Is.EquivalentTo(["monastery", "farmstead", "mine", "lighthouse"]));
        Assert.That(SitesOf(without).Where(site => site.Types.Count == 0).Select(site => site.Id),
            Is.EqualTo(SitesOf(world).Where(site => site.Types.Count == 0).Select(site => site.Id)));
        Assert.That(without.Complaints,
            Has.One.Contains("'disabledTypes' names 'mien', which is no settlement type; did you mean 'mine'?"));
    }

    [Test]
    public void The_sites_for_a_type_are_located_apart_from_those_of_villages()
    {
        using var world = new TestWorld();
        string[] keeps = [.. world.Villages.UnexploredSites(world.Spawn, 4000, "keep").Select(site => site.Id)];

        Assert.That(keeps, Is.Not.Empty);
        Assert.That(world.Villages.UnexploredSites(world.Spawn, 4000).Select(site => site.Id).Intersect(keeps), Is.Empty);
    }

    [Test]
    public void The_forest_is_read_from_the_regions_map()
    {
        using var world = new TestWorld();

        Assert.That(new SiteTerrain(world.Server.Api, world.Generator.Region((3, 3)).Api, _ => null, _ => 0).ForestAt(1600, 1600),
            Is.EqualTo(0.2));
    }

    [Test]
    public void A_structure_that_is_registered_after_the_region_was_made_is_kept_clear_of()
    {
        using var world = new TestWorld();
        Box taken = world.Plan.Buildings[^1].Box;
        world.Generator.Region(world.RegionOfSite).Api.AddGeneratedStructure(new GeneratedStructure
        {
            Code = "othermod:hall",
            Location = new Cuboidi(taken.Min.X, taken.Min.Y, taken.Min.Z, taken.End.X, taken.End.Y, taken.End.Z),
        });

        world.Generator.Load(Box.Cell(world.Site.Limit.Min));

        Assert.That(
            world.State.Settlement.Buildings.Select(building => building.Box.Overlaps(taken)), Is.Not.Empty.And.All.False);
        Assert.That(
            world.StoredSites(world.RegionOfSite)[0].Site.Obstacles, Has.Some.Matches<Box>(box => box.Contains(taken)));
    }

    [Test]
    public void VS_Village_finds_its_group_only_from_the_columns_whose_village_could_reach_ours()
    {
        using var world = new TestWorld(disk => disk.ModFiles["vsvillage:config/villagetypes.json"] = "[]"u8.ToArray());
        Dictionary<ChunkColumn, bool> warned = [];
        world.Server.Api.Event.ChunkColumnGeneration(
            request => warned[ChunkColumn.Of(request)] =
                request.Chunks[0].MapChunk.MapRegion.GeneratedStructures.Exists(structure => structure.Group == "village"),
            EnumWorldGenPass.TerrainFeatures, "standard");

        world.Generate();

        Assert.That(ChunkColumn.Under(world.Plan.SettledBounds).Select(column => warned[column]), Has.All.True);
        Assert.That(warned.Where(column => column.Key.Box.Min.X > world.Plan.Bounds.End.X + 8).Select(column => column.Value),
            Is.Not.Empty.And.All.False);
    }

    private static List<VillageSite> SitesOf(TestWorld world) =>
        [.. Enumerable.Range(2, 90).SelectMany(x => world.Picker().PlacesIn((x, 5)))];
}

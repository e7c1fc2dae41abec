using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.Storage;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>
/// Region plans and the register in the save: old ones are read, and those that cannot be read are reported and kept.
/// </summary>
internal sealed class StoredVillageTests
{
    private static readonly Dictionary<string, Func<byte[], byte[]>> Mishaps = new()
    {
        ["checksum"] = data => [.. data[..^9], (byte)(data[^9] ^ 1), .. data[^8..]],
        ["damaged"] = data => data[..(data.Length / 2)],
        ["header"] = _ => [],
        ["newer version"] = data => [.. data[..4], 99, .. data[5..]],
    };

    [Test]
    public void A_village_planned_in_format_1_is_built()
    {
        using var world = new TestWorld();
        Assert.That(RegionFormat.Unpack(Fixture("region-1"), out var sites, out string problem), problem);
        SiteState stored = sites.Single().State;
        (int X, int Z) at = stored.Columns.First().Region;
        SimRegion region = WithData(world.Generator.Region(at), Fixture("region-1"));
        world.Restart(disk => disk.Regions[at] = region);

        world.Generator.Load(stored.Columns);

        SettlementRecord village = world.Announced.Single();
        Assert.That((village.Name, village.Buildings.Count), Is.EqualTo(("Oakwell", 17)));
        world.Server.Events.Tick();
        Assert.That((village.Condition, world.Server.World.Population.Count(), world.Server.World.ModClaims.Count),
            Is.EqualTo(((Core.Settlements.Packs.Condition?)null, 0, 0)), "it stays as it was planned");
        Assert.That(village.Buildings.Select(building => building.Entrance).OfType<Int3>().Select(world.BlockAt),
            Is.Not.Empty.And.All.Matches<Core.Blocks.BlockState>(door => door.Entity?["rotateYRad"] is float));
        Assert.That(world.Server.Log.Errors, Is.Empty);
    }

    [Test]
    public void A_region_in_format_2_keeps_its_marks()
    {
        Assert.That(RegionFormat.Unpack(Fixture("region-2"), out var sites, out string problem), problem);

        Assert.That(
            sites.Single().State.Settlement.Buildings.Where(building => building.Grammar == "gbbg:cottage")
                .Select(building => building.Marks.Any(mark => mark.Role == "entrance" && mark.At == building.Entrance)),
            Is.Not.Empty.And.All.True);
    }

    [Test]
    public void A_roadside_in_format_1_keeps_its_seam_and_its_blank_arm()
    {
        Assert.That(StoredData.Unpack(Fixture("roadside-1"), StoredRoadside.Version, out StoredRoadside kept, out string why), why);

        var gate = new Int3(511, 70, 16);
        Assert.That(kept.Seams.Single().Read(),
            Is.EqualTo(new Seam(gate, Direction.East, "game:stonepathstairs-up-east-free", "game:cobblestone-granite")));
        Assert.That(kept.Arms.Single().Read(), Is.EqualTo(new SignArm(new Int3(500, 71, 20), 2, "site", gate, 12)));
    }

    [Test]
    public void A_register_in_format_1_is_read_and_saved_again([Values] bool restart)
    {
        using var world = new TestWorld(disk => disk.SaveData[SettlementRegister.DataKey] = Fixture("register-1"));
        if (restart)
        {
            world.Restart();
        }

        SettlementRecord village = world.Villages.Register.All.Single();

        Assert.That((village.Name, village.Complete, village.Centre, village.Buildings.Count),
            Is.EqualTo(("Oakwell", true, new Int3(512132, 22, 512131), 17)));
        Assert.That(
            village.Buildings.SelectMany(building => building.Beds), Is.Not.Empty.And.All.Matches<Int3>(village.Bounds.Contains));
        Assert.That(
            world.Villages.Register.SitesOf(ChunkColumn.At(village.Centre.X, village.Centre.Z).Region).Single().NearSpawn);
    }

    [Test]
    public void The_register_comes_back_whole_after_a_restart_without_a_chunk_being_loaded()
    {
        using TestWorld world = new TestWorld().Generate();

        world.Restart();

        Assert.That(Lines(world.Villages.Register.All.Single()), Is.EqualTo(Lines(world.Announced.Single())));

        static string[] Lines(SettlementRecord village) =>
        [
            $"{village with { Buildings = null, Creatures = null, Claims = null }}",
            .. village.Creatures.Select(creature => $"{creature}"), .. village.Claims.Select(claim => $"{claim}"),
            .. village.Buildings.Select(
                building => $"{building with { Beds = null, Marks = null }} {string.Join("; ", building.Beds)}"),
            .. village.Buildings.SelectMany(building => building.Marks).Select(mark => $"{mark}"),
        ];
    }

    [Test]
    public void A_region_that_cannot_be_read_is_reported_once_and_kept([ValueSource(nameof(Reasons))] string reason)
    {
        using var world = new TestWorld();
        SimRegion region = world.Generator.Region(world.RegionOfSite);
        byte[] data = Mishaps[reason](region.GetModdata(RegionSites.DataKey));
        world.Restart(disk => disk.Regions[world.RegionOfSite] = WithData(region, [.. data]));

        world.Generator.Load(Box.Cell(world.Site.Neighbourhood.Min));
        world.Generator.Unload();
        world.Generator.Load(Box.Cell(world.Site.Neighbourhood.Min));

        Assert.That(world.Complaints, Has.One.Items.And.All.Matches(
            Does.Contain(reason).And.Contain($"region {world.RegionOfSite.X}, {world.RegionOfSite.Z}")));
        Assert.That(world.Ailments, Is.EqualTo(["doctor-region-failed"]));
        Assert.That(world.Generator.Region(world.RegionOfSite).GetModdata(RegionSites.DataKey), Is.EqualTo(data));
    }

    [Test]
    public void A_register_that_cannot_be_read_is_reported_and_kept_and_villages_are_still_known(
        [Values("checksum", "newer version")] string reason)
    {
        using TestWorld world = new TestWorld().Generate();
        byte[] data = null;
        world.Restart(disk =>
            disk.SaveData[SettlementRegister.DataKey] = data = Mishaps[reason](disk.SaveData[SettlementRegister.DataKey]));

        Assert.That(
            world.Complaints, Has.One.Items.And.All.Matches(Does.Contain(reason).And.Contain(SettlementRegister.DataKey)));
        world.Generator.Load([world.Columns[0]]);
        world.Restart();

        Assert.That(world.Disk.SaveData[SettlementRegister.DataKey], Is.EqualTo(data));
        Assert.That(world.Villages.Register.All.Single().Name, Is.EqualTo(world.Plan.Name));
        Assert.That(world.Announced, Has.Count.EqualTo(2), "a register that has forgotten a village announces it again");
    }

    [Test]
    [Explicit("Writes the fixture of the current format. Run it when a format gets a new version, and keep the old files.")]
    public void Write_fixtures()
    {
        using var world = new TestWorld();
        world.Generator.Run(world.Generator.Schedule([world.Columns[0]], Vintagestory.API.Server.EnumWorldGenPass.Terrain));
        File.WriteAllBytes(
            PathOf($"region-{RegionFormat.Version}"), world.Generator.Region(world.RegionOfSite).GetModdata(RegionSites.DataKey));
        Assert.That(world.State.Blocks, Is.Not.Null);
    }

    private static IEnumerable<string> Reasons() => Mishaps.Keys;

    private static string PathOf(string fixture) => Repo.PathOf($"tests/Mod.Tests/Worldgen/Fixtures/{fixture}.bin");

    private static byte[] Fixture(string name) => File.ReadAllBytes(PathOf(name));

    private static SimRegion WithData(SimRegion region, byte[] data)
    {
        SimRegion copy = region.Copy();
        copy.SetModdata(RegionSites.DataKey, data);
        return copy;
    }
}

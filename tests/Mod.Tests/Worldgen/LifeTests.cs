using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.World;
using GBBG.Mod.Life;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.World;
using GBBG.Mod.Worldgen;
using GBBG.Mod.Worldgen.Storage;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>The creatures, the claim and the settings of a generated village. <see cref="CrashTests"/> has the crashes.</summary>
internal sealed class LifeTests
{
    [Test]
    public void Creatures_appear_once_through_peeks_reloads_and_restarts()
    {
        using var world = new TestWorld();
        ChunkColumn home = ChunkColumn.At(world.Plan.Creatures[0].At.X, world.Plan.Creatures[0].At.Z);
        world.Generator.Peek(home, EnumWorldGenPass.PreDone, ownRegions: false);
        world.Server.Events.Tick();
        Assert.That((world.Server.World.Population.Count(), world.Server.World.ModClaims.Count), Is.EqualTo((0, 0)));

        // The columns unload before their tick, and then load twice before the next.
        world.Generate().Generator.Unload();
        world.Server.Events.Tick();
        Assert.That(world.Server.World.Population, Is.Empty);
        world.Generate().Generator.Unload();
        world.Generate().AssertSettledOnce();

        world.Restart();
        world.Generate().AssertSettledOnce();
        Assert.That(world.Complaints, Is.Empty);
    }

    [Test]
    public void Other_mods_learn_of_every_mark()
    {
        using TestWorld world = new TestWorld().Generate();

        var told = world.Server.Mod.FindSettlements(world.Plan.Centre.ToBlockPos(), 10).Single().Buildings
            .SelectMany(building => building.Marks).Select(mark => (mark.Role, mark.At.ToInt3())).ToList();

        Assert.That(told,
            Is.EquivalentTo(world.Plan.Buildings.SelectMany(building => building.Marks).Select(mark => (mark.Role, mark.At))));
        Assert.That(told.Select(mark => mark.Role), Is.SupersetOf(["entrance", "workplace"]));
    }

    [Test]
    public void The_dead_do_not_come_back()
    {
        using TestWorld world = new TestWorld().Generate();
        world.AssertSettledOnce();
        world.Disk.Columns.Values.ToList().ForEach(column => column.Living.Clear());

        world.Restart();
        world.Generate().Server.Events.Tick();

        Assert.That(world.Server.World.Population, Is.Empty);
    }

    [Test]
    public void A_regenerated_column_gets_back_only_those_that_went_with_it([Values] bool hasStrayed)
    {
        using TestWorld world = new TestWorld().Generate();
        world.AssertSettledOnce();
        Int3 home = world.Plan.Creatures[0].At;
        List<Entity> living = world.ColumnAt(home.X, home.Z).Living;
        if (hasStrayed)
        {
            world.Disk.Columns.Values.First(column => column.Loaded && column.Living != living).Living.Add(living[0]);
        }

        world.Generator.Regenerate(Box.Cell(home), withRegions: false);

        world.AssertSettledOnce();
    }

    [Test]
    public void Livestock_is_tame_and_a_code_that_the_server_lacks_costs_only_its_creatures()
    {
        using var probe = new TestWorld();
        string lacking = probe.Plan.Creatures[0].Code;
        using TestWorld world = new TestWorld(disk => disk.Missing.Add(lacking)).Generate();

        world.Server.Events.Tick();

        Assert.That(
            world.Server.World.Population.Select(one => one.At),
            Is.EquivalentTo(world.Plan.Creatures.Where(one => one.Code != lacking).Select(one => one.At)));
        Assert.That(world.Complaints, Has.One.Items.And.All.Matches(Does.Contain(lacking)));
        Assert.That(
            world.Server.World.LoadedEntities.Values.Where(
                entity => !entity.Code.Path.StartsWith("trader", StringComparison.Ordinal))
                .Select(entity => entity.WatchedAttributes.TryGetInt("generation")),
            Is.Not.Empty.And.All.EqualTo(3));
    }

    [Test]
    public void A_claim_is_a_camps_and_stays_gone_however_it_was_removed([Values] bool byOurCommand)
    {
        using TestWorld world = new TestWorld().Generate();
        LandClaim claim = world.Server.World.ModClaims.Single();
        Assert.That(
            (claim.ProtectionLevel, claim.AllowUseEveryone,
                (bool)(claim.GetType().GetField("AllowTraverseEveryone")?.GetValue(claim) ?? true), claim.LastKnownOwnerName),
            Is.EqualTo((10, false, true, world.Plan.Name)));

        if (byOurCommand)
        {
            Assert.That(world.Server.RunToEnd("/gbbg release " + world.Plan.Name), Does.Contain("no longer claimed"));
        }
        else
        {
            world.Server.World.Remove(claim);
        }

        world.Restart();
        world.Generate();
        Assert.That(world.Server.World.ModClaims, Is.Empty);
        Assert.That(world.Server.RunToEnd("/gbbg release " + world.Plan.Name), Does.Contain("has no claim"));
    }

    [TestCase("""{ "protect": false }""", null, null, false, false)]
    [TestCase("{}", "allowLandClaiming", "false", false, false)]
    [TestCase("""{ "protect": false, "wealth": "Rich" }""", null, null, false, true)]
    [TestCase("""{ "protect": false }""", "gbbgWealth", "rich", false, true)]
    [TestCase("""{ "protect": false, "wealth": "rich" }""", "gbbgWealth", "poor", false, false)]
    [TestCase("""{ "ruinChance": 0.1 }""", null, null, true, true)]
    public void Metal_is_claimed_or_absent_unless_the_wealth_is_rich(
        string config, string setting, string value, bool isClaimed, bool hasAnvil)
    {
        using TestWorld world = With(config, setting, value).Generate();

        Assert.That(world.Server.World.ModClaims, Has.Count.EqualTo(isClaimed ? 1 : 0));
        Assert.That(Codes(world).Contains("game:anvil-copper"), Is.EqualTo(hasAnvil));
        Assert.That(world.Differences(), Is.Empty);
    }

    [TestCase("""{ "traders": false }""", null, false, true)]
    [TestCase("""{ "livestock": false }""", null, true, false)]
    [TestCase("{}", "gbbgInhabitants", false, false)]
    public void Traders_and_livestock_can_be_switched_off(string config, string setting, bool traders, bool livestock)
    {
        using TestWorld world = With(config, setting, "false").Generate();
        world.Server.Events.Tick();

        ILookup<bool, string> kinds = world.Server.World.Population.ToLookup(one => one.Code.Contains("trader"), one => one.Code);
        Assert.That((kinds[true].Any(), kinds[false].Any()), Is.EqualTo((traders, livestock)));
    }

    [TestCase("lights", "game:torchholder-", true)]
    [TestCase("irrigation", "game:water-", true)]
    [TestCase("story", "game:sign-wall-", true)]
    [TestCase("seasons", "game:crop-", false)]
    public void Each_other_part_has_its_switch(string key, string block, bool makesMore)
    {
        int Count(string config)
        {
            using TestWorld world = With(config, null, null, disk => disk.Land = new SimLand { Temperature = -3 });
            world.Server.World.Season = EnumSeason.Winter;
            return Codes(world).Count(code => code.StartsWith(block, StringComparison.Ordinal));
        }

        (int on, int off) = (Count("{}"), Count($$"""{ "{{key}}": false }"""));
        Assert.That(on, makesMore ? Is.GreaterThan(off) : Is.LessThan(off));
    }

    [TestCase("{}", 0.1, 0.3)]
    [TestCase("""{ "ruinChance": 0.5, "abandonedChance": 0.25 }""", 0.5, 0.25)]
    [TestCase("""{ "ruinChance": 0, "abandonedChance": 1 }""", 0, 1)]
    public void The_chances_are_shares_of_all_sites_and_the_spawn_village_is_inhabited(
        string config, double ruined, double abandoned)
    {
        using TestWorld world = With(config, null, null);
        SiteSource picker = world.Picker();
        List<VillageSite> sites =
            [.. Enumerable.Range(0, 3600).SelectMany(i => picker.PlacesIn((10 + (i % 60), 10 + (i / 60))))
                .Select(site => StoredSite.Of(site).Read())];

        Assert.That(sites.Average(site => site.Ruin > 0 ? 1.0 : 0), Is.EqualTo(ruined).Within(0.03));
        Assert.That(sites.Average(site => site is { Ruin: 0, IsAbandoned: true } ? 1.0 : 0), Is.EqualTo(abandoned).Within(0.03));
        Assert.That(world.Plan.Condition, Is.EqualTo(Condition.Inhabited));
    }

    [Test]
    public void A_player_gets_the_banner_on_arriving_and_never_again([Values] bool isOn)
    {
        using TestWorld world = With($$"""{ "discovery": {{(isOn ? "true" : "false")}} }""", null, null).Generate();
        var ada = new SimPlayer(world.Server, "Ada", world.Plan.Centre + new Int3(400, 0, 0));
        world.Server.Events.Tick();
        (ada.Feet, ada.ConnectionState) = (world.Plan.Centre, EnumClientState.Connecting);
        world.Server.Events.Tick();
        Assert.That(ada.Banners, Is.Empty);

        ada.ConnectionState = EnumClientState.Playing;
        world.Server.Events.Tick();
        world.Server.Events.Tick();
        Assert.That(ada.Banners, isOn ? Is.EqualTo([world.Plan.Name]) : Is.Empty);

        world.Restart();
        SimPlayer[] both = [new(world.Server, "Ada", world.Plan.Centre), new(world.Server, "Bo", world.Plan.Centre)];
        world.Server.Events.Tick();
        Assert.That(both.Select(player => player.Banners.Count), Is.EqualTo([0, isOn ? 1 : 0]));
    }

    [Test]
    public void The_chronicle_reaches_the_world_with_its_text_and_info_and_the_api_tell_who_lives_there()
    {
        using TestWorld world = new TestWorld().Generate();
        SettlementPlan plan = world.Plan;
        int traders = plan.Creatures.Count(one => one.Code.Contains("trader"));

        Assert.That(
            Containers.StacksIn(world.BlockAt(plan.Chronicle.At.Value)).Single().Attributes["text"],
            Is.EqualTo(plan.Chronicle.Text));
        Assert.That(
            world.Server.RunToEnd($"/gbbg info at ={plan.Centre.X} ={plan.Centre.Y} ={plan.Centre.Z}"),
            Does.Contain($"It is inhabited. Traders: {traders}. Animals: {plan.Creatures.Count - traders}. Its buildings"));
        Api.Settlement told = world.Server.Mod.FindSettlements(plan.Centre.ToBlockPos(), 10).Single();
        Assert.That(told.Condition, Is.EqualTo("inhabited"));
        Assert.That(
            told.Inhabitants.Select(one => (one.Code.Uri(), one.Position.ToInt3())),
            Is.EqualTo(plan.Creatures.Select(one => (one.Code, one.At))));
    }

    [Test]
    public void A_note_of_version_1_hatches_and_one_that_cannot_be_read_is_kept([Values] bool isDamaged)
    {
        using TestWorld world = new TestWorld().Generate();
        world.Server.Events.Tick();
        byte[] note = File.ReadAllBytes(NoteFixture);
        note[^3] ^= isDamaged ? (byte)0xff : (byte)0;
        SimChunk chunk = world.ColumnAt(FixtureCreature.At.X, FixtureCreature.At.Z).Chunks[0];
        chunk.ModData[Nursery.Key] = note;

        world.Restart();
        world.Generate().Server.Events.Tick();

        Assert.That(
            world.Server.World.Population.Contains((FixtureCreature.Code, FixtureCreature.At)), Is.Not.EqualTo(isDamaged));
        Assert.That(
            (chunk.ModData.ContainsKey(Nursery.Key), world.Server.Log.Errors.Count), Is.EqualTo((isDamaged, isDamaged ? 1 : 0)));
    }

    [Test]
    [Explicit("Writes the fixture of the current format. Run it when the format gets a new version, and keep the old files.")]
    public void Write_the_note_fixture()
    {
        var note = new Nursery.Note { Brood = "old", Creatures = [StoredCreature.Of(FixtureCreature)] };
        File.WriteAllBytes(NoteFixture, Storage.StoredData.Pack(Nursery.Version, note));
        Assert.That(NoteFixture, Does.EndWith($"-{Nursery.Version}.bin"));
    }

    private static Creature FixtureCreature => new("game:hare-male", new Int3(512132, 30, 512131), Direction.East, 2);

    private static string NoteFixture => Repo.PathOf("tests/Mod.Tests/Worldgen/Fixtures/creatures-1.bin");

    private static TestWorld With(string config, string setting, string value, Action<SimDisk> more = null) => new(disk =>
    {
        disk.WriteConfig(config);
        disk.WorldConfig[setting ?? "unused"] = value;
        more?.Invoke(disk);
    });

    private static List<string> Codes(TestWorld world) =>
        [.. BlockGrid.Of(world.Plan.Structure).Cells().Select(cell => cell.State.Code)];
}

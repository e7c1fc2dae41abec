using GBBG.Core.Geometry;
using GBBG.Mod.Life;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Worldgen;
using Vintagestory.API.Common.Entities;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

/// <summary>Creatures and claims that commands make and take back.</summary>
internal sealed class CreatureTests
{
    private const string Sty = """
        #type := farm; #width := 5; #height := 3; #depth := 5;
        sty ::- { S(1r, 1, 1r) Set("packeddirt") } T(1, 1, 2) S(1, 1, 1) Creature("pig-eurasian-adult-male")
            T(2, 0, 0) Creature("Mymod:Cat", generation = 7);
        """;

    private static readonly string Fixture = Repo.PathOf("tests/Mod.Tests/Fixtures/inhabited-2.txt");

    [Test]
    public void Undo_takes_back_a_builds_creatures_wherever_they_have_gone_and_redo_brings_them_once()
    {
        using Meadow meadow = WithSty();
        meadow.Run("build sty at 3 20 3 facing=south");
        meadow.Run("build sty at -20 20 3 facing=south");
        meadow.Run("build sty at -20 20 3 facing=south");
        (string, Int3)[] first = [("game:pig-eurasian-adult-male", At(4, 21, 5)), ("mymod:cat", At(6, 21, 5))];
        Assert.That(meadow.Server.World.Population, Is.SupersetOf(first));
        Assert.That(
            Entities(meadow).Select(entity => entity.WatchedAttributes.TryGetInt("generation")), Is.EquivalentTo([3, 3, 7, 7]));
        Entities(meadow).First(entity => entity.Pos.X < Spawn.X).Pos.Z += 9;

        meadow.Restart();
        meadow.Run("undo");
        Assert.That(meadow.Server.World.Population, Is.EquivalentTo(first));
        meadow.Run("undo");
        Assert.That(meadow.Server.World.Population, Is.Empty);
        meadow.Run("redo");
        Assert.That(meadow.Server.World.Population, Is.EquivalentTo(first));
    }

    [Test]
    public void One_that_is_in_an_unloaded_chunk_during_the_undo_goes_when_that_loads([Values] bool redone, [Values] bool restarts)
    {
        using Meadow meadow = WithSty();
        meadow.Run("build sty at 3 20 3 facing=south");
        var built = meadow.Server.World.Population.ToList();
        (SimColumn home, SimColumn far) = (meadow.ColumnOf(At(4, 21, 5)), meadow.ColumnOf(At(-40, 21, 5)));
        far.Living.Add(home.Living[0]);
        home.Living.RemoveAt(0);
        (far.Living[0].Pos.X, far.Loaded) = (far.Living[0].Pos.X - 44, false);

        Array.ForEach<string>(redone ? ["undo", "redo"] : ["undo"], command => meadow.Run(command));
        if (restarts)
        {
            meadow.Restart();
        }

        Array.ForEach([home, far], meadow.Server.Events.Load);
        meadow.Server.Events.Tick();

        Assert.That(meadow.Server.World.Population, Is.EquivalentTo(redone ? built : []));
    }

    [Test]
    public void The_litters_of_format_1_are_read()
    {
        using Meadow meadow = WithSty(
            disk => disk.SaveData[Litters.Key] = File.ReadAllBytes(Repo.PathOf("tests/Mod.Tests/Fixtures/litters-1.bin")));

        Assert.That(new Litters(meadow.Server.Mod.Context).Of("sty"), Is.EqualTo(2));
    }

    [Test]
    public void A_captured_prefab_keeps_its_creatures_and_turns_them()
    {
        using Meadow meadow = WithSty();
        Array.ForEach(
            ["build sty at 3 20 3 facing=south", "mark start at 3 20 3", "mark end at 7 22 7", "capture kept facing=south",
                "undo", "reload"],
            command => meadow.Run(command));

        meadow.Run("build kept at -10 20 -10 facing=east");

        Assert.That(
            Entities(meadow)
                .Select(entity => (entity.Code.Path, entity.WatchedAttributes.TryGetInt("generation"), entity.Pos.Yaw)),
            Is.EquivalentTo(
                new (string, int?, float)[] { ("pig-eurasian-adult-male", 3, MathF.PI / 2), ("cat", 7, MathF.PI / 2) }));
        Assert.That(
            meadow.Server.World.Population.Select(one => meadow[one.At + Direction.Down.Step()]),
            Is.All.EqualTo("game:packeddirt"));
    }

    [Test]
    public void A_villages_claim_keeps_other_builds_out_but_not_its_own_undo()
    {
        using Meadow meadow = WithSty();
        meadow.Run("village test:camp 3");
        SettlementRecord camp = meadow.Server.Mod.Villages.Register.All.Single();
        Int3 inside = camp.Buildings[0].Box.Min;
        Assert.That(meadow.Server.World.Population.Select(one => one.At),
            Is.Not.Empty.And.EquivalentTo(camp.Creatures.Select(one => one.At)));
        Assert.That(meadow.Run($"build cube 1 1 1 at ={inside.X} ={inside.Y} ={inside.Z}"), Does.Contain("is claimed"));

        meadow.Restart();
        meadow.Run("undo");
        Assert.That((meadow.Changes().Count, Entities(meadow).Count, meadow.Server.World.ModClaims.Count), Is.EqualTo((0, 0, 0)));
        meadow.Run("redo");
        Assert.That((Entities(meadow).Count, meadow.Server.World.ModClaims.Count), Is.EqualTo((camp.Creatures.Count, 1)));

        meadow.Ada.Feet = camp.Centre;
        Assert.That(meadow.Run("release"), Does.Contain("no longer claimed"));
        Assert.That(meadow.Run("info"), Does.Contain("It has no claim."));
        Assert.That(meadow.Run($"build cube 1 1 1 at ={inside.X} ={inside.Y} ={inside.Z}"), Does.Not.Contain("is claimed"));
    }

    [TestCase("condition=Abandoned", "abandoned")]
    [TestCase("condition=ruined", "ruined")]
    [TestCase("ruin=0.3", "ruined")]
    public void An_empty_village_has_neither_creatures_nor_a_claim(string option, string condition)
    {
        using Meadow meadow = WithSty();
        meadow.Run("village test:camp 3 " + option);
        meadow.Ada.Feet = meadow.Server.Mod.Villages.Register.All.Single().Centre;

        Assert.That(meadow.Run("info"), Does.Contain($"It is {condition}. Traders: 0. Animals: 0. It has no claim."));
        Assert.That((Entities(meadow).Count, meadow.Server.World.ModClaims.Count), Is.EqualTo((0, 0)));
    }

    [TestCase("village test:camp condition=haunted", "inhabited, abandoned or ruined, not 'haunted'")]
    [TestCase("village test:camp condition=inhabited ruin=0.5", "disagree")]
    [TestCase("release", "There is no settlement here")]
    [TestCase("release Nowhere", "Nowhere")]
    public void A_wrong_request_is_refused_with_its_reason(string command, string reason)
    {
        using Meadow meadow = WithSty();

        Assert.That(meadow.Run(command), Does.Contain(reason));
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void The_deep_doctor_spawns_each_kind_and_claims_and_tells_what_the_game_does_otherwise([Values] bool disagrees)
    {
        using Meadow meadow = WithSty(disk =>
        {
            disk.ModFiles.Remove("gbbg:worldgen/grammars/parts/samples.pag");
            disk.WriteModFile("test:worldgen/grammars/stall.pag",
                """#type := shop; #width := 1; #height := 2; #depth := 1; a ::- Creature("trader-male-artisan-cold");""");
            disk.Missing.UnionWith(disagrees ? ["game:trader-male-artisan-cold"] : []);
        });
        meadow.Server.World.AfterSpawn = entity => entity.WatchedAttributes.SetInt("generation", 7);

        string said = meadow.Console("doctor deep at -16 60 -16");

        Assert.That(said, Does.Contain($"taken back: {(disagrees ? 0 : 1)}. Other creatures: 1.").And.Contain("ok: A land claim")
            .And.Contain("game:pig-eurasian-adult-male did not keep its generation"));
        Assert.That(said.Contains("game:trader-male-artisan-cold does not exist here"), Is.EqualTo(disagrees));
        Assert.That((Entities(meadow).Count, meadow.Server.World.ModClaims.Count), Is.EqualTo((0, 0)));
    }

    [Test]
    public void A_save_of_format_2_keeps_a_villages_life_and_does_not_claim_it_again()
    {
        using Meadow meadow = WithSty(disk => File.ReadLines(Fixture).Select(line => line.Split(' ')).ToList()
            .ForEach(entry => disk.SaveData[entry[0]] = Convert.FromBase64String(entry[1])));
        SettlementRecord camp = meadow.Server.Mod.Villages.Register.All.Single();

        meadow.Server.Mod.Villages.Register.Put(camp);

        Assert.That(camp.Condition, Is.EqualTo(Core.Settlements.Packs.Condition.Inhabited));
        Assert.That(camp.Creatures.Select(one => one.Generation).Distinct(), Is.EqualTo([3, 7]));
        Assert.That(camp.Claims, Has.Count.EqualTo(camp.Buildings.Count));
        Assert.That((meadow.Server.World.ModClaims.Count, meadow.Server.Log.Errors.Count), Is.EqualTo((0, 0)));
    }

    [Test]
    [Explicit("Writes the fixture of the current format. Run it when the format gets a new version, and keep the old files.")]
    public void Write_the_life_fixture()
    {
        using Meadow meadow = WithSty();
        meadow.Run("village test:camp 3");
        meadow.Server.Save();

        File.WriteAllLines(Fixture, meadow.Disk.SaveData.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => $"{entry.Key} {Convert.ToBase64String(entry.Value)}"));
        Assert.That(meadow.Server.World.ModClaims, Is.Not.Empty);
    }

    private static List<Entity> Entities(Meadow meadow) => [.. meadow.Server.World.LoadedEntities.Values];

    private static Meadow WithSty(Action<SimDisk> more = null) => new(reach: 2, prepare: disk =>
    {
        disk.WriteModFile("test:worldgen/grammars/sty.pag", Sty);
        disk.WriteModFile("test:config/settlements/camp.json",
            """{ "minBuildings": 3, "maxBuildings": 4, "reach": 40, "buildings": [{ "grammar": "test:sty", "weight": 1 }] }""");
        more?.Invoke(disk);
    });
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.Api;
using GBBG.Mod.Tests.Simulation;
using GBBG.Mod.Tests.Worldgen;
using GBBG.Mod.World;

namespace GBBG.Mod.Tests.Commands;

/// <summary>The commands and the API in a world whose village came from world generation.</summary>
internal sealed class GeneratedVillageTests
{
    [Test]
    public void An_admin_finds_the_village_before_it_exists_goes_there_and_learns_what_she_stands_in()
    {
        using var world = new TestWorld();
        var ada = new SimPlayer(world.Server, "Ada", world.Spawn with { Y = 30 });
        List<Settlement> announced = [];
        world.Server.Mod.SettlementCompleted += announced.Add;
        string Run(string command) => world.Server.RunToEnd("/gbbg " + command, ada);
        Assert.That(Run("locate"), Does.StartWith("1. An unexplored site"));

        Run("tp 1");
        world.Server.TickUntil(() => ada.Chat.Count > 0);
        SettlementPlan plan = world.Plan;
        Assert.That((ada.Chat.Single(), ada.Feet), Is.EqualTo(($"Welcome to {plan.Name}.", plan.Centre)));
        Assert.That(Run("locate"), Does.StartWith($"1. {plan.Name} ({plan.Type}, partly generated)"));
        Assert.That(announced, Is.Empty);

        world.Generate();
        PlannedBuilding house = plan.Buildings.First(building => building.Beds.Count > 0);
        ada.Feet = house.Entrance.Value;
        Assert.That(Run("info"), Does.StartWith(plan.Name).And.Match($@"\n{house.Grammar}, \S+, seed {house.Seed},"));
        IReadOnlyList<Building> buildings = announced.Single().Buildings;
        Assert.That(buildings.SelectMany(building => building.Beds).Select(bed => world.SolidAt(bed.ToInt3())),
            Is.Not.Empty.And.All.Match("^game:bed-.*-head-"));
        Assert.That(
            buildings.Where(building => building.Entrance is not null)
                .Select(building => world.SolidAt(building.Entrance.ToInt3())),
            Is.Not.Empty.And.All.Contains("door"));
        Assert.That(world.Server.RunToEnd("/gbbg doctor"), Does.Contain("ok: Patched").And.EndWith("Doctor: clean."));
    }

    [Test]
    public void A_site_in_the_sea_leaves_the_admin_where_she_is_and_is_not_offered_again()
    {
        using var world = new TestWorld(disk => disk.Land = new SimLand { Lift = -12, Relief = 0 });
        var ada = new SimPlayer(world.Server, "Ada", world.Spawn with { Y = 30 });
        string First() => world.Server.RunToEnd("/gbbg locate", ada).Split('\n')[0];
        string offered = First();

        world.Server.RunToEnd("/gbbg tp", ada);
        world.Server.TickUntil(() => ada.Chat.Count > 0);

        Assert.That(ada.Chat.Single(), Does.Contain("cannot hold"));
        Assert.That(ada.Feet, Is.EqualTo(world.Spawn with { Y = 30 }));
        Assert.That(First(), Is.Not.EqualTo(offered));
    }

    [Test]
    public void A_landmark_is_located_by_its_type_and_visited()
    {
        using var world = new TestWorld(disk =>
            disk.WriteConfig("""{ "disabledTypes": ["keep", "monastery", "farmstead", "mine", "lighthouse"] }"""));
        var ada = new SimPlayer(world.Server, "Ada", world.Spawn with { Y = 30 });
        string Run(string command) => world.Server.RunToEnd("/gbbg " + command, ada);
        Assert.That(Run("locate shrine"), Does.StartWith("1. An unexplored site, which may get a shrine"));

        Run("tp 1");
        world.Server.TickUntil(() => ada.Chat.Count > 0);

        Assert.That(Run("locate Shrine"), Does.Match(@"^1\. \w+ (Shrine|Rest) \(shrine"));
        Assert.That(Run("locate keep"), Does.StartWith("No keep is known"));
    }

    [Test]
    public void The_command_places_the_same_blocks_as_world_generation()
    {
        using TestWorld world = new TestWorld().Generate();
        using var meadow = new Meadow(shipped: true);
        Int3 corner = Meadow.At(-10, Meadow.Ground, -10);

        foreach (PlannedBuilding building in world.Plan.Buildings)
        {
            Int3 size = building.Box.Size;
            IEnumerable<string> attributes = meadow.Server.Mod.Context.Content.Grammars.Find(building.Grammar).Attributes
                .Where(known => building.Attributes.ContainsKey(known.Name))
                .Select(known => $"{known.Name}={building.Attributes[known.Name].Replace(" ", "", StringComparison.Ordinal)}");
            (int width, int depth) = building.Facing.Axis() == 0 ? (size.Z, size.X) : (size.X, size.Z);

            meadow.Run($"build {building.Grammar} {width} {size.Y} {depth} {building.Seed} at -10 20 -10 "
                + $"facing={building.Facing.Word()} {string.Join(' ', attributes)}");

            Dictionary<Int3, BlockState> built = meadow.Changes();
            Assert.That(built, Is.Not.Empty, meadow.Ada.Chat[^1]);
            IEnumerable<string> differences =
                from cell in building.Box.Cells()
                let here = cell - building.Box.Min + corner
                where built.ContainsKey(here) || cell.Y > building.Box.Min.Y
                let pair =
                    (Command: Comparable(built.GetValueOrDefault(here, BlockState.Air)),
                        Generated: Comparable(world.BlockAt(cell)))
                where pair.Command != pair.Generated && !IsTheSettlements(pair.Command, pair.Generated)
                select $"{cell}: {pair}";
            Assert.That(differences.Take(3), Is.Empty, building.Grammar);
            meadow.Run("undo");
        }
    }

    // A settlement adds lights and signs to its buildings, fills their crannies, and waters and sows their beds.
    private static bool IsTheSettlements(BlockState alone, BlockState settled) =>
        alone.Code.Split(':', '-')[1] is "farmland" or "crop"
        || (alone.IsAir && settled.Code.Split(':', '-')[1] is "torchholder" or "oillamp" or "sign" or "cobblestone");

    // Loot depends on the position, a fence joins the yard's, and the game lays snow.
    private static BlockState Comparable(BlockState state) =>
        state.Code.StartsWith("game:snowlayer", StringComparison.Ordinal) ? BlockState.Air
        : state.Code.Contains("fence-", StringComparison.Ordinal) ? new BlockState(string.Join('-', state.Code.Split('-')[..2]))
        : state with { Entity = state.Entity?.Without("inventory"), Decor = null };
}

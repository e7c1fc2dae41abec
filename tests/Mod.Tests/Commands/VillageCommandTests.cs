using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;
using GBBG.Mod.Worldgen;
using static GBBG.Mod.Tests.Commands.Meadow;

namespace GBBG.Mod.Tests.Commands;

internal sealed class VillageCommandTests
{
    [Test]
    public void A_village_is_its_plan_block_for_block()
    {
        using var meadow = new Meadow(reach: 4, shipped: true);
        Content content = meadow.Server.Mod.Context.Content;
        var land = new Level(Box.Cell(Spawn).Grow(Int3.One * 128).WithRange(0, Spawn.X - 128, Spawn.X + 128)
            .WithRange(2, Spawn.Z - 128, Spawn.Z + 128));
        SettlementPlan plan =
            SettlementPlanner.Plan(
                content, land, new SettlementRequest(Spawn.X, Spawn.Z, 5) { Type = "village", Style = "cold" });

        Assert.That(meadow.Run("village 5 style=Cold"), Does.Contain($"Built {plan.Name} (village, cold, seed 5)"));

        BlockState BlockAt(Int3 p) => meadow.ColumnOf(p).StateAt(p);
        Assert.That(BlockGrid.Of(plan.Structure).Cells().Where(cell => BlockAt(cell.Position).Code != cell.State.Code).Take(5),
            Is.Empty);
        Assert.That(meadow.Server.Mod.Context.Blocks.Unresolved, Is.Empty);
    }

    [TestCase("grid 3 lots=3x2 height=20 grammar=hut", 6)]
    [TestCase("density 3 height=20 grammar=hut", null)]
    [TestCase("hamlet 3 ruin=0.6", null)]
    public void The_other_layouts_and_ruins_build_and_undo(string arguments, int? buildings)
    {
        using var meadow = new Meadow(reach: 4, shipped: true);

        Assert.That(meadow.Run("village " + arguments), Does.Contain("Built"));

        SettlementRecord built = meadow.Server.Mod.Villages.Register.All.Single();
        Assert.That(built.Type, Is.EqualTo(arguments.Split(' ')[0]));
        Assert.That(built.Buildings, buildings is null ? Is.Not.Empty : Has.Count.EqualTo(buildings));
        meadow.Run("undo");
        Assert.That(meadow.Changes(), Is.Empty);
    }

    [Test]
    public void A_settlement_is_known_while_it_stands_across_restarts()
    {
        using Meadow meadow = ForCamps();
        meadow.Console("village test:camp 1 at 0 0 0");
        string built = meadow.Snapshot(), name = meadow.Server.Mod.Villages.Register.All.Single().Name;

        meadow.Restart();
        Assert.That(meadow.Run("locate test:camp"), Does.StartWith($"1. {name} (test:camp)"));
        meadow.Console("undo");
        Assert.That(meadow.Changes(), Is.Empty);
        Assert.That(meadow.Run("locate test:camp"), Does.Contain("No settlement"));

        meadow.Restart();
        meadow.Console("redo");
        Assert.That(meadow.Snapshot(), Is.EqualTo(built));
        Assert.That(meadow.Run("locate " + name.ToUpperInvariant()), Does.Contain(name));
    }

    [Test]
    public void It_goes_round_what_people_have_built_or_claimed()
    {
        using Meadow meadow = ForCamps();
        Int3[] works = [At(1, 21, 1), At(-9, 21, 4), At(12, 21, -7)];
        Array.ForEach(works, post => meadow[post] = "woodenfence-oak-empty-free");
        meadow[At(0, 20, 2)] = "packeddirt";
        var claim = Box.At(At(-12, 0, -20), new Int3(12, 128, 12));
        meadow.Server.World.ClaimedLand.Add((claim, "Bo"));

        Assert.That(meadow.Run("village test:camp 1"), Does.Contain("Built"));

        Assert.That(works.Select(post => meadow[post]), Has.All.EqualTo("game:woodenfence-oak-empty-free"));
        Assert.That((meadow[At(0, 20, 2)], meadow[At(0, 21, 2)]), Is.EqualTo(("game:packeddirt", "game:air")));
        Assert.That(meadow.Changes().Keys.Where(claim.Contains), Is.Empty);
    }

    [Test]
    public void Trees_in_the_way_are_felled_whole_and_undo_stands_them_up_again()
    {
        using Meadow meadow = ForCamps();
        List<(Int3 Root, Box Crown)> trees = [];
        for (int i = 0; i < 81; i++)
        {
            Int3 root = At((i % 9 * 11) - 44, 21, (i / 9 * 11) - 44);
            trees.Add((root, Box.Cell(root with { Y = 28 }).Grow(new Int3(2, 1, 2))));
            trees[^1].Crown.Cells().ToList().ForEach(leaf => meadow[leaf] = "leaves-grown-oak");
            Box.At(root, new Int3(1, 8, 1)).Cells().ToList().ForEach(log => meadow[log] = "log-grown-oak-ud");
        }

        string before = meadow.Snapshot();

        meadow.Run("village test:camp 1");

        ILookup<bool, Box> crowns = trees.ToLookup(tree => meadow[tree.Root] == "game:log-grown-oak-ud", tree => tree.Crown);
        Assert.That(crowns[false], Is.Not.Empty);
        Assert.That(crowns[false].SelectMany(crown => crown.Cells()).Select(cell => meadow[cell]), Has.None.Contains("-grown-"));
        Assert.That(crowns[true].Select(crown => meadow[crown.Min]), Has.Some.EqualTo("game:leaves-grown-oak"));
        meadow.Run("undo");
        Assert.That(meadow.Snapshot(), Is.EqualTo(before));
    }

    [Test]
    public void An_admin_who_would_be_buried_in_a_wall_is_moved_out()
    {
        using Meadow meadow = ForCamps();
        meadow.Run("village test:camp 1");
        SettlementRecord camp = meadow.Server.Mod.Villages.Register.All.Single();
        meadow.Run("undo");

        meadow.Ada.Feet = camp.Buildings[0].Box.Min + Direction.Up.Step();
        meadow.Run("village test:camp 1 at 0 0 0");

        Assert.That(meadow[meadow.Ada.Feet], Is.EqualTo("game:air"));
        Assert.That(meadow.Ada.Chat, Has.One.Contains("you were moved"));
    }

    [TestCase("{}", "test:cammp", "Did you mean test:camp?")]
    [TestCase("{}", "test:camp ruin=2", "from 0 to 1")]
    [TestCase("{}", "test:camp lots=2x2", "no option or attribute 'lots'")]
    [TestCase("{}", "test:camp at 900 0 0", "not loaded")]
    [TestCase("{ \"maxBuildBlocks\": 100 }", "test:camp 1", "maxBuildBlocks")]
    [TestCase("{ \"disabledGrammars\": [\"test:hut\"] }", "test:camp 1", "no room")]
    public void A_settlement_that_cannot_be_built_is_refused_whole(string config, string arguments, string reason)
    {
        using Meadow meadow = ForCamps(config);

        Assert.That(meadow.Run("village " + arguments), Does.Contain(reason));

        Assert.That(meadow.Changes(), Is.Empty);
        Assert.That(meadow.Server.Mod.Villages.Register.All, Is.Empty);
    }

    private sealed record Level(Box Area) : ITerrain
    {
        public int SeaLevel => Ground - 4;

        public int MaxHeight => 128;

        public TerrainColumn? At(int x, int z) => Area.Contains(new Int3(x, Ground, z)) ? new TerrainColumn(Ground) : null;

        public Climate ClimateAt(int x, int z) => new(12, 0.5);

        public string RockAt(int x, int z) => "andesite";

        public string CoverAt(int x, int z) => Grass;
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Mod.Tests.Simulation;
using Vintagestory.API.Server;

namespace GBBG.Mod.Tests.Worldgen;

/// <summary>
/// The property: however the game goes about generating its columns, the village has the blocks that it has when they come row by
/// row. Each case draws its order, its peeks and its restarts from its seed. It must hold with a survey and without one.
/// </summary>
[TestFixture(false)]
[TestFixture(true)]
internal sealed class OrderTests(bool withTerrainMod)
{
    private SettlementPlan plan;
    private ulong rowByRow;

    [OneTimeSetUp]
    public void GenerateRowByRow()
    {
        using TestWorld world = NewWorld();
        plan = world.Plan;
        world.Generator.Load(world.Columns);
        rowByRow = world.Fingerprint();
        Assert.That(world.Differences(), Is.Empty);
    }

    [Test]
    public void In_any_order([Range(1, 2)] int seed) =>
        Holds(seed, (world, random) => world.Generator.Load(world.Columns, random));

    [Test]
    public void On_two_threads([Range(1, 2)] int seed) =>
        Holds(seed, (world, random) => world.Generator.RunOnTwoThreads(Jobs(world, random)));

    [Test]
    public void With_throwaway_columns_in_between([Values] bool ownRegions) => Holds(3, (world, random) =>
    {
        List<SimJob> jobs = Jobs(world, random);
        foreach (SimJob[] some in jobs.Chunk(jobs.Count / 2))
        {
            world.Generator.Peek(world.Columns[random.Next(world.Columns.Length)], EnumWorldGenPass.TerrainFeatures, ownRegions);
            world.Generator.Run(some);
        }
    });

    [Test]
    public void Across_restarts([Range(1, 2)] int seed) => Holds(seed, (world, random) =>
    {
        for (int restarts = 0; restarts < 2; restarts++)
        {
            List<SimJob> jobs = Jobs(world, random);
            world.Generator.Run(jobs.Take(random.Next(1, jobs.Count * 2 / 3)));
            world.Restart();
        }

        world.Generator.Load(world.Columns, random);
    });

    [Test]
    public void A_peek_alone_announces_nothing()
    {
        using TestWorld world = NewWorld();

        world.Generator.Peek(ChunkColumn.At(plan.Centre.X, plan.Centre.Z), EnumWorldGenPass.Vegetation, ownRegions: false);

        Assert.That(world.Villages.Register.All, Is.Empty);
        Assert.That(world.State.Unfinished, Is.Not.Empty.And.EquivalentTo(world.State.Columns));
    }

    private static List<SimJob> Jobs(TestWorld world, Random random) =>
        world.Generator.Schedule(world.Columns, EnumWorldGenPass.Done, random);

    private TestWorld NewWorld()
    {
        TestWorld world = withTerrainMod ? SurveyTests.WithTerrainMod(order: 0.05) : new TestWorld();
        world.Plan = plan ?? world.Plan;
        return world;
    }

    private void Holds(int seed, Action<TestWorld, Random> generate)
    {
        using TestWorld world = NewWorld();

        generate(world, new Random(seed));
        world.Generator.Load(world.State.Columns);

        Assert.That(world.Fingerprint(), Is.EqualTo(rowByRow), () => string.Join('\n', world.Differences()));
        Assert.That(world.Announced.Select(village => village.Name), Is.EqualTo(new[] { plan.Name }));
        Assert.That(world.Server.Log.Errors, Is.Empty);
    }
}

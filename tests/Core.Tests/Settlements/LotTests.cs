using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Tests.Settlements;

/// <summary>The grid and density layouts.</summary>
internal sealed class LotTests
{
    private const int Draws = 60_000;

    [TestCase(false, 1 / 4.0, 1 / 4.0, 1 / 4.0, 1 / 4.0, 0)]
    [TestCase(true, 1 / 2.0, 1 / 6.0, 1 / 6.0, 1 / 12.0, 1 / 12.0)]
    public void ALotMeetsEachFateAtItsRate(
        bool inside, double quartered, double alongX, double alongZ, double deleted, double kept)
    {
        var rng = new Rng(1);
        double[] shares = new double[5];
        for (int i = 0; i < Draws; i++)
        {
            shares[(int)LotDivision.DrawFate(inside, ref rng)] += 1.0 / Draws;
        }

        Assert.That(shares, Is.EqualTo([quartered, alongX, alongZ, deleted, kept]).Within(0.006));
    }

    [TestCase(LotFate.Quartered, 1 / 3.0)]
    [TestCase(LotFate.HalvedAlongX, 1 / 2.0)]
    [TestCase(LotFate.HalvedAlongZ, 1 / 2.0)]
    public void AChildIsFinalAtItsRate(LotFate parent, double rate)
    {
        var rng = new Rng(2);
        Assert.That(Enumerable.Range(0, Draws).Count(_ => LotDivision.DrawFinal(parent, ref rng)) / (double)Draws,
            Is.EqualTo(rate).Within(0.006));
    }

    [Test]
    public void DividedLotsLieInTheirParentAndShareOnlyTheirEdges()
    {
        var block = Rect.At(-20, 5, 45, 45);
        for (ulong seed = 0; seed < 200; seed++)
        {
            var rng = new Rng(seed);
            var division = new LotDivision(_ => seed % 2 == 0);
            division.Divide(block, ref rng);
            Assert.That(division.Lots.All(lot => block.Contains(lot) && division.Lots.Count(lot.Grow(-1).Overlaps) == 1));
        }
    }

    [Test]
    public void AGridHasAnyGrammarOnEachLotUnderTheCap()
    {
        var request =
            new SettlementRequest(0, 0, 1) { Type = "grid", Lots = (5, 3), HeightCap = 17, Grammar = "subtractive-tower" };
        SettlementPlan plan = SettlementPlanner.Plan(Country.Shipped, Country.Plain(), request);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                plan.Buildings.Select(building => building.Grammar), Is.EqualTo(Enumerable.Repeat("gbbg:subtractive-tower", 15)));
            Assert.That(plan.Buildings.Select(building => building.Box.Size.Y), Has.All.LessThanOrEqualTo(17));
            Assert.That(plan.Bounds.Size.X, Is.GreaterThan(plan.Bounds.Size.Z * 1.3));
        }
    }

    [Test]
    public void GrammarsReadTheClosenessOfEachCentre()
    {
        Content content = Country.With(("t:worldgen/grammars/gauge.pag", """
            #width := 3..40; #height := 3; #depth := 3..40;
            lot ::- S(3, 2, 1) divide x { [1] gauge(0) [1] gauge(1) [1] gauge(2) };
            gauge(n) : closeness(n) > 0.5 ::- Set("t:near{n}");
            gauge(n) ::- Set("t:far{n}");
            """));
        SettlementPlan plan = SettlementPlanner.Plan(
            content, Country.Plain(), new SettlementRequest(0, 0, 1) { Type = "density", Grammar = "t:gauge" });
        Assert.That(
            plan.Structure.Palette.Select(block => block.Code),
                Is.SupersetOf(["t:near0", "t:near1", "t:near2", "t:far0", "t:far1", "t:far2"]));
    }

    [TestCase(0, 900, 900, "pink")]
    [TestCase(900, 0, 900, "blue")]
    [TestCase(900, 10, 12, "green")]
    [TestCase(900, 900, 900, "tan")]
    public void TheTowerTakesItsColourFromTheNearestCentres(int first, int second, int third, string colour)
    {
        Structure tower = Tower(1, [.. new[] { first, second, third }.Select(x => new Centre(new Int3(x, 0, 0), 80))]);
        Assert.That(
            tower.Palette.Select(block => block.Code).Where(code => code.Contains("daub", StringComparison.Ordinal)).Distinct(),
            Is.EqualTo([$"game:daub-{colour}-normal"]));
    }

    [Test]
    public void EveryPieceOfTheTowerIsJoinedToTheGroundInsideItsBox()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            Structure tower = Tower(seed, []);
            HashSet<Int3> loose = [.. BlockGrid.Of(tower).Cells().Where(cell => !cell.State.IsAir).Select(cell => cell.Position)];
            Stack<Int3> held = new([Int3.Zero]);
            while (held.TryPop(out Int3 cell))
            {
                Directions.All.ToArray().Select(side => cell + side.Step()).Where(loose.Remove).ToList().ForEach(held.Push);
            }

            Assert.That((loose.Count, Box.At(Int3.Zero, new Int3(16, 40, 16)).Contains(tower.Bounds)), Is.EqualTo((0, true)),
                $"seed {seed}");
        }
    }

    private static Structure Tower(int seed, Centre[] centres)
    {
        Grammar grammar = Country.Shipped.Grammars.Find("subtractive-tower");
        return Builder.Build(grammar, new BuildRequest(new Int3(16, 40, 16)) { Seed = seed, Centres = centres });
    }
}

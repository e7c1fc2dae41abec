using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

internal sealed class SiteTests
{
    private static readonly SettlementRequest Village = new(16, 16, 1) { Type = "village" };

    [TestCase(10, 0.6, "temperate")]
    [TestCase(-5, 0.4, "cold")]
    [TestCase(28, 0.1, "arid")]
    [TestCase(27, 0.8, "tropical")]
    public void TheClimateChoosesTheStyle(double temperature, double rainfall, string style) => Assert.That(
        PlanningContext.Choose(
            Country.Shipped, new Country((_, _) => null) { Climate = new Climate(temperature, rainfall) }, Village)
            .Style.Name,
        Is.EqualTo(style));

    [TestCase("basalt", "basalt")]
    [TestCase("obsidian", "basalt")]
    [TestCase("somemod:moonrock", "granite")]
    public void MasonryIsOfTheLocalStoneIfTheGameCanBuildWithIt(string local, string used) => Assert.That(
        new Country((_, _) => new TerrainColumn(64)) { Rock = local }.Plan("hamlet", 1)
            .Structure.Palette.Select(block => block.Code),
        Has.Member($"game:stonebricks-{used}"));

    [Test]
    public void PoorLandIsRefusedAfterALookAtOneChunkColumn()
    {
        Country[] lands =
        [
            new((_, _) => new TerrainColumn(40, Country.Water)),
            new((x, _) => new TerrainColumn(100 + x)),
            new((_, _) => new TerrainColumn(64)) { Climate = new Climate(-25, 0.5) },
        ];
        foreach (Country land in lands)
        {
            Assert.That(SettlementPlanner.Plan(Country.Shipped, land, Village with { Choosy = true }), Is.Null);
            Assert.That(land.Asked.Select(at => (at.X >> 5, at.Z >> 5)).Distinct(), Is.EqualTo([(0, 0)]));
        }
    }

    [TestCase(40, "hamlet")]
    [TestCase(11, null)]
    public void AnIslandGetsASmallerTypeOrNothing(int radius, string type)
    {
        Country island = new((x, z) => new TerrainColumn(new Vec2(x, z).Length < radius * 0.85 ? 62 : 50, Country.Water));
        Assert.That(island.Plan("town", 1)?.Type, Is.EqualTo(type));
    }

    [Test]
    public void TheSquareMovesToLevelGround() => Assert.That(
        new Country((x, _) => new TerrainColumn(100 + (Math.Min(x - 12, 0) / 2))).Plan("hamlet", 1).Centre.X, Is.GreaterThan(12));

    [Test]
    public void NothingIsPlannedAboveTheWorld() =>
        Assert.That(new Country((_, _) => new TerrainColumn(250)).Plan("village", 1), Is.Null);

    [TestCase(256, 4)]
    [TestCase(512, 1)]
    [TestCase(1024, 0.25)]
    public void SitesComeAtTheirSpacingAndShareNoLand(int spacing, double perRegion)
    {
        List<CandidateSite> sites = [.. Box.Between(new Int3(-8, 0, -8), new Int3(7, 0, 7)).Cells()
            .SelectMany(at => SiteGrid.InRegion(7, at.X, at.Z, spacing, 1))];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(sites, Has.Count.EqualTo(256 * perRegion));
            Assert.That(sites.All(site => site.Limit.Contains(new Int3(site.X, 0, site.Z))
                && sites.Count(other => other.Limit.Overlaps(site.Limit)) == 1));
        }
    }

    [Test]
    public void ABadRequestIsRefusedWithItsCause()
    {
        (SettlementRequest, string)[] requests =
        [
            (Village with { Type = "city" }, "city"), (Village with { Style = "gothic" }, "gothic"),
            (Village with { Grammar = "castle" }, "castle"), (Village with { Ruin = double.NaN }, "Ruin"),
            (Village with { Lots = (0, 3) }, "lots"), (Village with { HeightCap = 999 }, "height cap"),
        ];
        foreach ((SettlementRequest request, string cause) in requests)
        {
            Assert.That(() => SettlementPlanner.Plan(Country.Shipped, Country.Plain(), request),
                Throws.ArgumentException.With.Message.Contains(cause));
        }
    }

    [Test]
    public void ProgressOnlyRisesAndCancellingStopsTheWork()
    {
        using var stop = new CancellationTokenSource();
        List<double> shares = [];
        SettlementRequest request = Village with
        {
            Cancellation = stop.Token,
            Progress = (_, done) =>
            {
                shares.Add(done);
                if (done > 0.5)
                {
                    stop.Cancel();
                }
            },
        };
        Assert.That(() => SettlementPlanner.Plan(Country.Shipped, Country.Plain(), request),
            Throws.InstanceOf<OperationCanceledException>());
        Assert.That(shares, Is.Ordered.And.Exactly(1).GreaterThan(0.5));
    }
}

using System.Text.Json;
using GBBG.Cli.Regions;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.World;
using SkiaSharp;

namespace GBBG.Cli.Tests.Commands;

internal sealed class RegionTests
{
    [Test]
    public void EveryRoadCanBeWalkedAndASmallerWindowShowsTheSameOnes()
    {
        using var folder = new TempFolder();
        RunResult run = Gbbg.Succeed(
            "region", "--seed", "3", "--regions", "3x3", "--audit", "-o", folder.PathOf("map.png"), "--report",
            folder.PathOf("all.json"));
        Gbbg.Succeed("region", "--seed", "3", "--regions", "2x2", "--report", folder.PathOf("part.json"));
        (JsonElement all, JsonElement part) = (Read(folder, "all.json"), Read(folder, "part.json"));
        static IEnumerable<(int, int)> Inside(JsonElement report) =>
            Paths(report).SelectMany(path => path).Where(at => at[0] < 1024 && at[2] < 1024).Select(at => (at[0], at[2]))
                .Distinct().Order();

        using var map = SKBitmap.Decode(folder.PathOf("map.png"));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(run.Out, Does.Contain("breaches: 0"));
            Assert.That((map.Width, map.Height), Is.EqualTo((1536, 1536)));
            Assert.That(all.GetProperty("settlements")[0].EnumerateObject().Select(field => field.Name),
                Is.EqualTo(["name", "type", "center", "condition", "exits"]));
            Assert.That(all.GetProperty("endings").EnumerateArray().Select(ending => ending.GetProperty("kind").GetString()),
                Has.Member("gate").And.All.AnyOf("gate", "jetty", "building"));
            Assert.That(Inside(part), Is.Not.Empty.And.EqualTo(Inside(all)));
            Assert.That(
                Paths(all)
                    .SelectMany(path => path.Zip(path.Skip(1), (from, to) => from.Zip(to, (a, b) => Math.Abs(a - b)).Max())),
                Has.All.EqualTo(1));
            Assert.That(Paths(all).Select(path => path.Select(at => (at[0] / 512, at[2] / 512)).Distinct().Count()),
                Has.Some.GreaterThan(1));
        }
    }

    // The first steps out of this hollow led only to just beyond the road's box, which was taken for open country.
    [Test]
    public void ACraterBelowARoadsEndHasAWayOut()
    {
        var atlas = new Atlas(ContentLoader.Load(Repo.ShippedAssets()), new ModConfig(), seed: 1);

        Sheet sheet = atlas.Plan(atlas.SitesIn((6, 9)).Single(site => site.Holds(ChunkColumn.At(3426, 4916))), audits: true);

        Assert.That(sheet.Plan.Buildings, Is.Not.Empty);
        Assert.That(sheet.Breaches, Is.Empty);
    }

    [Test]
    public void AServersConfigIsFollowed()
    {
        using var folder = new TempFolder();
        string config = folder.Write("gbbg.json", """{ "roads": false, "chance": 1, "spacing": 512 }""");

        Gbbg.Succeed("region", "--regions", "2x2", "--config", config, "--report", folder.PathOf("all.json"));

        Assert.That(Paths(Read(folder, "all.json")), Is.Empty);
        Assert.That(Read(folder, "all.json").GetProperty("settlements").GetArrayLength(), Is.InRange(1, 4));
    }

    [TestCase("--regions", "33x1", "from 1 to 32")]
    [TestCase("--regions", "4", "such as 4x4")]
    [TestCase("--config", "none.json", "there is no file")]
    [TestCase("-o", "map.glb", "a map is a picture")]
    public void ABadCallIsRefused(string option, string value, string reason)
    {
        RunResult run = Gbbg.Run("region", option, value);

        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(reason));
    }

    private static JsonElement Read(TempFolder folder, string name) => JsonElement.Parse(File.ReadAllText(folder.PathOf(name)));

    private static IEnumerable<int[][]> Paths(JsonElement report) =>
        report.GetProperty("roads").EnumerateArray().Select(road => road.GetProperty("path").Deserialize<int[][]>());
}

using GBBG.Core.Audit;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Painting;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Tests.Settlements;

/// <summary>Rules 17 and 18: the audit finds a breach in the painted blocks, and none once the safeguards are added.</summary>
internal sealed class SafetyTests
{
    [TestCase("hamlet", 5, 0)]
    [TestCase("village", 2, 0)]
    [TestCase("village", 3, 0.6)]
    [TestCase("town", 4, 0)]
    public void TheSafeguardsMendWhatTheAuditFinds(string type, int seed, double ruin)
    {
        var noise = new Noise((ulong)seed);
        var land = new Country((x, z) => new TerrainColumn(120 + (x / 3) + (int)(14 * noise.Smooth(x, z, 25))));
        var context = PlanningContext.Choose(Country.Shipped, land, new SettlementRequest(0, 0, seed) { Ruin = ruin });
        SettlementType kind = Country.Shipped.FindType(type);
        var site = new Site(context, kind, (0, 0), kind.Reach, 0);
        Layout layout = new OrganicLayout().Lay(site);
        PlacedBuildings buildings = BuildingPlacer.Place(site, layout);
        GradedLand graded = Grader.Grade(site, layout, buildings);
        PaintedBlocks painted = BlockPainter.Paint(site, layout, buildings, graded);
        var mended = new BlockColumns(site, graded.Land, painted);
        Safeguards.Add(site, layout, mended);
        IEnumerable<Fault> FaultsOf(PaintedBlocks blocks) => Auditor.Settlement(
            PlanWriter.Write(site, layout, buildings, blocks), land, Country.Shipped.Grammars.Blocks, new Expectations())
            .Select(breach => breach.Fault).Distinct();

        using (Assert.EnterMultipleScope())
        {
            Assert.That(FaultsOf(painted), Is.EqualTo(ruin > 0 ? [Fault.Pit] : (Fault[])[Fault.Pit, Fault.UnrailedDrop]));
            Assert.That(FaultsOf(mended.Finish()), Is.Empty);
        }
    }

    /// <summary>Columns from west to east, each from the bottom up. The walker starts on top of the first.</summary>
    [TestCase("# ## ###", true)]
    [TestCase("# ###", false)]
    [TestCase("###### #", true)]
    [TestCase("# #f #", false)]
    [TestCase("## #f #", true)]
    [TestCase("# #HHH ####", true)]
    [TestCase("# #HH ##### #", false)]
    [TestCase("# #_ ##_", true)]
    [TestCase("# ##_", false)]
    [TestCase("# #.# #", false)]
    [TestCase("# #..# #", true)]
    [TestCase("# #..# ##", false)]
    [TestCase("# ~ ##", true)]
    public void AWalkerStepsUpOneBlockClimbsLaddersAndFallsAnyDistance(string drawing, bool arrives)
    {
        string[] columns = drawing.Split(' ');
        int width = columns.Length + 2;
        var footholds = new Footholds(width, 3, (cell, stack) =>
        {
            int place = cell - width - 1;
            stack.AddRange((columns.ElementAtOrDefault(place) ?? "").Select(letter => letter switch
            {
                '#' => Footing.Solid,
                'f' => Footing.Barrier,
                'H' => Footing.Ladder,
                '_' => Footing.LowerSlab,
                '~' => Footing.Water,
                _ => Footing.Open,
            }));
            return stack.Count > 0 ? 0 : null;
        });
        FootholdSet ahead = new(footholds), behind = new(footholds);
        (Foothold start, Foothold end) = (footholds.In(width + 1)[0], footholds.In(width + columns.Length)[0]);
        ahead.Spread(start, _ => true);
        behind.Gather(end, _ => true, stunts: true);

        Assert.That((ahead.Contains(end), behind.Contains(start)), Is.EqualTo((arrives, arrives)));
    }
}

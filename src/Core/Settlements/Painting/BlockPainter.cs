using GBBG.Core.Blocks;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Grading;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Every block of a settlement, and the columns that it claims, ordered by z and then x.</summary>
internal sealed record PaintedBlocks(Structure Structure, IReadOnlyList<PlannedColumn> Columns)
{
    public IReadOnlyList<SignArm> Arms { get; init; } = [];

    public IReadOnlyList<Seam> Seams { get; init; } = [];
}

/// <summary>Turns graded land into blocks, from the ground up. Each painter keeps off the cells that earlier ones took.</summary>
internal static class BlockPainter
{
    public static PaintedBlocks Paint(Site site, Layout layout, PlacedBuildings buildings, GradedLand graded)
    {
        var landscape = new Landscape(site, layout, buildings.All, graded.Land);
        var fencing = new Fencing(landscape);
        var props = new Props(landscape);
        var greenery = new Greenery(landscape);
        var earthworks = new Earthworks(landscape, graded.Rings);
        var yardFences = new YardFences(landscape, fencing);
        var yards = new Yards(landscape, fencing, props, greenery);

        earthworks.Paint();
        new Pavements(landscape, graded.Steps).Paint();
        earthworks.AddButtresses();
        new Bridges(landscape, graded.Steps, fencing).Paint();
        new Ramparts(landscape).Paint();
        new StreetFurniture(landscape, props, greenery).Paint(fencing);
        foreach (Enclosure yard in graded.Enclosures)
        {
            yardFences.Fence(yard);
        }

        var waymarks = new Waymarks(landscape, props);
        (List<SignArm> arms, List<Seam> seams) = (waymarks.Paint(), waymarks.Seams());

        foreach (Enclosure yard in graded.Enclosures)
        {
            yards.Fill(yard);
        }

        new Calamity(landscape, props, graded.Steps).Paint();
        fencing.Paint();
        greenery.Fill();
        new Cellars(landscape).Paint();
        foreach (Building building in buildings.All)
        {
            landscape.Canvas.Add(building.Design.Structure);
        }

        return new PaintedBlocks(landscape.Canvas.Build(), landscape.Columns()) { Arms = arms, Seams = seams };
    }
}

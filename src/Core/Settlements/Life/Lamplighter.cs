using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>Adds the style's humble lights to a building until no floor or pen of it is dark enough for a drifter.</summary>
internal sealed class Lamplighter(Site site, BlockColumns blocks, Fitter fitter, IReadOnlyList<Box> claims)
{
    // What it costs to follow one light, and to weigh a place against one dark cell, in steps of the budget.
    private const int LightCost = 3000, WeighingsPerStep = 8;

    // A light on a wall looks right above a walker's head, and will do beside it.
    private const int BestHeight = 2;

    private static readonly Int3 Up = Direction.Up.Step();

    public void Light(Building building)
    {
        Box box = building.Box;
        site.Budget.Spend(2 * Interior.CellCost * box.Volume);
        var light = new LightField(box, blocks.TraitsAt);
        foreach (Int3 cell in box.Cells())
        {
            if (blocks.TraitsAt(cell).LastingLight is >= LightField.Safe and int level)
            {
                site.Budget.Spend(LightCost);
                light.Shine(cell, level);
            }
        }

        List<Int3> dark = [.. Interior.Floors(blocks, box, roofed: true).Concat(Pens(building)).Where(IsDark)];
        while (dark.Count > 0)
        {
            Int3 first = dark[0];
            _ = site.Style.Blocks[Role.Lights].Any(spec => TryLight(spec, first, dark, box, light));
            dark.RemoveAll(cell => cell == first || !IsDark(cell));
        }

        bool IsDark(Int3 place) => light[LightCell(place)] == 0;
    }

    // On a slab or in a doorway, the light is that of the cell above.
    private Int3 LightCell(Int3 place) => LightField.LetsThrough(blocks.TraitsAt(place)) ? place : place + Up;

    private IEnumerable<Int3> Pens(Building building) => building.Design.Structure.Marks.Where(mark => mark.Role == Mark.Pen)
        .SelectMany(mark => mark.Box.Intersect(building.Box).Cells())
        .Where(at => Interior.CanStand(blocks.TraitsAt(at - Up), blocks.TraitsAt(at), blocks.TraitsAt(at + Up)));

    private bool TryLight(string spec, Int3 place, List<Int3> dark, Box box, LightField light)
    {
        BlockState lamp = site.Context.Resolve(spec);
        int level = blocks.Canvas.Catalog.Traits(lamp).LastingLight, reach = level - LightField.Safe;
        if (reach < 0 || !LightField.LetsThrough(blocks.TraitsAt(LightCell(place))))
        {
            return false;
        }

        // Light goes both ways, so a lamp anywhere that one here would light will light this place.
        var around = new LightField(box, blocks.TraitsAt);
        around.Shine(LightCell(place), level);
        site.Budget.Spend(LightCost + ((long)around.Lit.Count * dark.Count / WeighingsPerStep));
        bool isDear = site.Context.IsDear(lamp.Code);
        (Int3 At, BlockState? State, int Score) best = default;
        foreach (Int3 at in around.Lit.Where(at => blocks.IsEmpty(at) && (!isDear || Worth.IsClaimed(at, claims))))
        {
            if (fitter.Fit(spec, at, Direction.Up) is { } state && Score(at, place, dark, reach) is int score
                && score > best.Score)
            {
                best = (at, state, score);
            }
        }

        if (best.State is not null)
        {
            blocks.Set(best.At, best.State);
            light.Shine(best.At, level);
        }

        return best.State is not null;
    }

    private static int Score(Int3 at, Int3 place, List<Int3> dark, int reach) =>
        (at.Y - place.Y is > 0 and <= BestHeight ? 4 : 1)
        * (1 + dark.Count(cell => cell.Y == place.Y
            && Math.Abs(cell.X - at.X) + Math.Abs(cell.Y - at.Y) + Math.Abs(cell.Z - at.Z) <= reach));
}

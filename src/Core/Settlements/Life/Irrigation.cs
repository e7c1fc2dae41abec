using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>
/// Waters all farmland: a field gets ditches along its rows, and a bed gets a sump. What cannot be watered is turfed.
/// </summary>
internal sealed class Irrigation(Site site, BlockColumns blocks)
{
    // A place that would water this many cells lies in a field, and its ditch runs this far to each side.
    private const int FieldFrom = 30, LongestArm = 12;

    // What it costs to find the place for one ditch, in steps of the budget.
    private const int DitchCost = 1500;

    private static readonly Int3 Up = Direction.Up.Step();

    private readonly HashSet<Int3> dry = [];

    public void Dig()
    {
        List<Int3> farmland = [.. blocks.Find(Farming.IsFarmland).Select(found => found.At)];
        dry.UnionWith(farmland);
        blocks.Find(Farming.IsFreshWater).ForEach(water => dry.ExceptWith(Farming.WateredFrom(water.At)));
        foreach (Int3 cell in farmland.Where(dry.Contains))
        {
            site.Budget.Spend(DitchCost);

            // The cells come from the north-west, so among equals the last reaches farthest into the dry land.
            (Int3 At, int Watered) best = Farming.WateredFrom(cell).Where(HoldsWater)
                .Select(at => (At: at, Watered: Farming.WateredFrom(at).Count(dry.Contains)))
                .Reverse().DefaultIfEmpty().MaxBy(place => place.Watered);
            if (best.Watered <= 1)
            {
                Turf(cell);
            }
            else
            {
                (best.Watered < FieldFrom ? [best.At] : DitchThrough(best.At)).ForEach(Flood);
            }
        }
    }

    private List<Int3> DitchThrough(Int3 middle)
    {
        IEnumerable<Int3> Arm(Direction side) => Enumerable.Range(1, LongestArm)
            .Select(step => middle + (side.Step() * step)).TakeWhile(at => HoldsWater(at) && dry.Contains(at));
        List<Int3> Along(Direction side) => [middle, .. Arm(side), .. Arm(side.Opposite())];
        return new[] { Along(Direction.East), Along(Direction.South) }
            .MaxBy(ditch => ditch.Count(at => blocks.StateAt(at + Up) == blocks.StateAt(middle + Up)))!;
    }

    // Only blocks of the plan's own are trusted to keep it in, since the real land may be hollow.
    private bool HoldsWater(Int3 at) => blocks.StateAt(at) is { } state && Farming.IsFarmland(state) && at.Y > 1
        && blocks.TraitsAt(at - Up).IsOpaqueCube && blocks.TraitsAt(at + Up).Form is BlockForm.Plant or BlockForm.Empty
        && Directions.Horizontal.ToArray().All(side => blocks.StateAt(at + side.Step()) is { } beside
            && (blocks.TraitsAt(at + side.Step()).IsOpaqueCube || Farming.IsFreshWater(beside))
            && blocks.TraitsAt(at + side.Step() + Up).Form != BlockForm.Door);

    private void Flood(Int3 at)
    {
        if (blocks.StateAt(at - Up) is null)
        {
            blocks.Underpin(at - Up, Of(Role.Subsoil));
        }

        blocks.Set(at, Of(Role.Water));
        blocks.Set(at + Up, BlockState.Air);
        dry.ExceptWith(Farming.WateredFrom(at));
    }

    private void Turf(Int3 at)
    {
        blocks.Set(at, Of(Role.Ground));
        if (blocks.TraitsAt(at + Up).Form == BlockForm.Plant)
        {
            blocks.Set(at + Up, Of(Role.Flowers));
        }
    }

    private BlockState Of(Role role) => blocks.Canvas[blocks.Canvas.Pick(role, 0)];
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>Dresses a settlement for its condition and its fate, and lets the fields of an empty one go to weed.</summary>
internal sealed class Ageing(Site site, BlockColumns blocks, Fitter fitter)
{
    // Of an untended field, this share still bears its crop, this share is overgrown, and of that this share is in flower.
    private const double Spared = 0.05, Weedy = 0.8, Flowering = 0.15;

    // Creepers grow in patches about this wide, and hang down at most this far.
    private const int PatchSize = 4, LongestStrand = 4;

    private static readonly Int3 Up = Direction.Up.Step();

    public void Apply(IReadOnlyList<Building> buildings)
    {
        IReadOnlyDictionary<string, Dressing> dressings = site.Context.Content.Life.Dressings;
        if (site.Traces.Quarter is { } quarter)
        {
            List<Building> stricken = [.. buildings.Where(building => building.Design.Order.IsStricken)];
            Dress(quarter, dressings[quarter], stricken, at => stricken.Exists(building => building.Box.Contains(at)));
        }

        foreach ((string name, Dressing dressing) in dressings)
        {
            if (dressing.Conditions?.Contains(site.Request.Condition) == true)
            {
                Dress(name, dressing, buildings, _ => true);
            }
        }

        if (site.Request.Condition != Condition.Inhabited)
        {
            blocks.Find(Farming.IsFarmland).ForEach(found => LeaveFallow(found.At));
        }
    }

    private static double Roll(Noise noise, Int3 at) => noise.White(at.X, at.Y, at.Z);

    private void Dress(string name, Dressing dressing, IReadOnlyList<Building> buildings, Predicate<Int3> within)
    {
        foreach ((int number, Swap swap) in (dressing.Swaps ?? []).Index())
        {
            Noise noise = site.Noise.For(FormattableString.Invariant($"{name} swap {number}"));
            CodeSet codes = swap.CodesFor(site.Context.Wood, site.Context.Rock);
            foreach ((Int3 at, BlockState state) in blocks.Find(state => codes.Contains(state.Code)))
            {
                if (Roll(noise, at) < swap.Chance && within(at) && blocks.StateAt(at) == state
                    && blocks.TraitsAt(at).Anchor == Int3.Zero)
                {
                    fitter.Replace(at, state, swap.With, Roll(noise, at) / swap.Chance);
                }
            }

            // A carving keeps its shape, and takes the first whole block that the swap offers.
            string? material = swap.With.Select(spec => site.Context.Resolve(spec))
                .FirstOrDefault(state => state.Entity is null && blocks.Canvas.Catalog.Traits(state).IsOpaqueCube)?.Code;
            foreach ((Int3 at, BlockState state) in material is null ? []
                : blocks.Find(state => Chiselled.MaterialsOf(state).Any(codes.Contains)))
            {
                if (Roll(noise, at) < swap.Chance && within(at))
                {
                    blocks.Set(at, Chiselled.Recast(state, code => codes.Contains(code) ? material! : code));
                }
            }
        }

        Litter[] litter = [.. (dressing.Litter ?? []).Where(kind => site.Context.Climate.Rainfall >= kind.LeastRainfall)];
        foreach (Building building in litter.Length > 0 ? buildings : [])
        {
            site.Budget.Spend(Interior.CellCost * building.Box.Volume * litter.Length);
            List<Int3> floors = Interior.Floors(blocks, building.Box, roofed: site.Request.Ruin == 0);
            foreach ((int number, Litter kind) in litter.Index())
            {
                Noise noise = site.Noise.For(FormattableString.Invariant($"{name} litter {number}"));
                if (kind.On == LitterPlace.Wall)
                {
                    HangCreepers(kind, building.Box, noise, floors);
                }
                else
                {
                    floors.ForEach(floor => Strew(kind, floor, noise));
                }
            }
        }
    }

    private void Strew(Litter kind, Int3 floor, Noise noise)
    {
        double roll = Roll(noise, floor) / kind.Chance;
        if (!(roll < 1))
        {
            return;
        }

        string spec = kind.Blocks[(int)(roll * kind.Blocks.Length)];
        Int3 at = kind.On == LitterPlace.Corner ? floor + (Up * 2) : floor;
        if (kind.On == LitterPlace.Dust)
        {
            if (blocks.StateAt(floor - Up) is { Decor: null } boards && blocks.TraitsAt(floor - Up).IsOpaqueCube)
            {
                blocks.Set(
                    floor - Up, boards with { Decor = new DecorSet([new Decor(Direction.Up, site.Context.Resolve(spec).Code)]) });
            }
        }
        else if (blocks.IsEmpty(at) && (kind.On == LitterPlace.Corner ? IsCorner(at) : blocks.TraitsAt(at - Up).IsOpaqueCube)
            && fitter.Fit(spec, at, (Direction)((at.X + at.Z) & 3)) is { } state)
        {
            blocks.Set(at, state);
        }
    }

    private bool IsCorner(Int3 at)
    {
        bool IsWall(Direction side) => blocks.TraitsAt(at + side.Step()).IsOpaqueCube;
        return IsWall(Direction.Up) && (IsWall(Direction.North) || IsWall(Direction.South))
            && (IsWall(Direction.East) || IsWall(Direction.West));
    }

    private void HangCreepers(Litter kind, Box box, Noise noise, List<Int3> floors)
    {
        HashSet<Int3> indoors = [.. floors.Select(floor => floor with { Y = 0 })];
        foreach (Int3 column in box.WithRange(1, 0, 1).Cells().Where(column => !indoors.Contains(column)
            && noise.Smooth(column.X, column.Z, PatchSize) * noise.White(column.X, column.Z) < kind.Chance / 2))
        {
            foreach (Direction side in Directions.Horizontal)
            {
                bool Clings(Int3 at) => blocks.IsEmpty(at) && blocks.TraitsAt(at - side.Step()).IsOpaqueCube;
                Int3[] strand =
                [
                    .. Enumerable.Range(box.Min.Y + 1, box.Size.Y - 1).Reverse().Select(y => column with { Y = y })
                        .SkipWhile(at => !Clings(at)).TakeWhile(Clings)
                        .Take(1 + (int)(LongestStrand * noise.White(column.Z, column.X))),
                ];
                foreach (Int3 at in strand)
                {
                    int block = blocks.Canvas.Block(at == strand[^1] ? kind.Blocks[^1] : kind.Blocks[0], side);
                    blocks.Set(at, blocks.Canvas[block]);
                }
            }
        }
    }

    private void LeaveFallow(Int3 at)
    {
        double roll = Roll(site.Noise.For("fallow"), at), kind = Roll(site.Noise.For("weeds"), at);
        if (roll < Spared && blocks.TraitsAt(at + Up).Form == BlockForm.Plant)
        {
            return;
        }

        Painting.Canvas canvas = blocks.Canvas;
        blocks.Set(at, canvas[canvas.Pick(Role.Ground, kind)]);
        if (blocks.TraitsAt(at + Up).Form == BlockForm.Plant)
        {
            blocks.Set(at + Up, roll > Weedy ? BlockState.Air
                : canvas[canvas.Pick(roll > Weedy * (1 - Flowering) ? Role.Flowers : Role.Grass, kind)]);
        }
    }
}

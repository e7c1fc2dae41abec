using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Painting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Safety;

/// <summary>Blocks that might let a walker out of a pit.</summary>
/// <param name="Start">The cell that the walker stands in to use it.</param>
/// <param name="Top">The height, in half blocks, that it should lead to.</param>
internal sealed record WayOut(double Cost, (int Cell, int Y) Start, int Top, List<(int Cell, int Y, int Block)> Blocks);

/// <summary>
/// Proposes ways out of one pit, as a builder would: fill a mere hole, hang a gate, lay steps, or put up a ladder.
/// </summary>
internal sealed class WaysOut(BlockColumns blocks, List<Foothold> pit, FootholdSet safe)
{
    // A pit of more places is worth keeping. Steps climb so many blocks at most, and a ladder so many.
    private const int LargestHole = 5, HighestSteps = 4, HighestLadder = 40;

    // Anything taller is a lamp post or a tree. A cranny of up to so many places may be filled up if all else fails.
    private const int TallestFence = 2, LargestCranny = 24;

    // The order of preference. Each block of height adds 1. A way to a place that is not known to be safe comes last.
    private const double GateCost = 1, StepsCost = 2, LadderCost = 6, GateAtTopCost = 2, RoofCost = 10, UnsureCost = 20;

    // In a ruin, one more hole in a wall looks better than a new ladder.
    private const double BreachCost = 5;

    // These spoil something: a stile breaks a railing, a block in a building's box hides its wall, a ladder takes a shutter.
    private const double StileCost = 26, BuildingCost = 30, ClearingCost = 5;

    // A bare block in the middle of a room is the last resort.
    private const double MountingCost = 80;

    private readonly Land land = blocks.Land;
    private readonly Canvas canvas = blocks.Canvas;
    private readonly Footholds footholds = blocks.Footholds;
    private readonly HashSet<Foothold> members = [.. pit];

    public IEnumerable<WayOut> List()
    {
        List<WayOut?> ways = [Filling(), Raising()];
        foreach (Foothold place in pit.Where(place => place.Foot % 2 == 0))
        {
            foreach (Direction side in Directions.Horizontal)
            {
                ways.Add(blocks.IsRuin ? Breach(place, side) : null);
                foreach (Foothold top in footholds.In(Next(place.Cell, side))
                    .Where(top => top.Foot > place.Foot && !members.Contains(top)))
                {
                    // A building's own posts may carry something.
                    bool isFence = top.Y - blocks.FootOfFence(top) is > 0 and <= TallestFence
                        && (land.Use[top.Cell] != LandUse.Building || blocks.IsAmended(top.Cell, top.Y - 1));
                    ways.Add(isFence ? ThroughFence(place, side, top) : null);
                    ways.Add(isFence ? Stile(place, side, top) : null);
                    ways.Add(top.On is Footing.Barrier or Footing.Water ? null : Steps(place, side, top)
                        ?? Ladder(place, side, top.Foot, CostOf(top)) ?? MountingBlock(place, top));
                }
            }
        }

        return ways.OfType<WayOut>();
    }

    private int Next(int cell, Direction side) => cell + land.Sides[(int)side];

    private bool IsOutdoors(Foothold place) => place.Ceiling == Foothold.Sky && place.On == Footing.Solid
        && land.Use[place.Cell] is not (LandUse.Path or LandUse.Street or LandUse.Square);

    private double CostOf(Foothold top) => (safe.Contains(top) ? 0 : UnsureCost)
        + (top.Y > (blocks.ClaimOn(top.Cell)?.Level ?? land.Surface(top.Cell)) + 1 ? RoofCost : 0);

    private WayOut? Filling()
    {
        if (pit.Count > LargestHole || !pit.TrueForAll(place => IsOutdoors(place) && land.Use[place.Cell] != LandUse.Building))
        {
            return null;
        }

        Foothold? brim = pit.SelectMany(place => land.Sides.Select(side => footholds.In(place.Cell + side).FirstOrDefault()))
            .Where(top => top is not null && !members.Contains(top)).MinBy(top => top!.Foot);
        if (brim is not { On: Footing.Solid } || CostOf(brim) > 0)
        {
            return null;
        }

        List<(int Cell, int Y, int Block)> filling =
        [
            .. from place in pit
               from y in Enumerable.Range(place.Y, Math.Max(0, brim.Y - place.Y))
               select (place.Cell, y, canvas.Mottle(y == brim.Y - 1 ? Role.Ground : Role.Retaining, place.Cell, y)),
        ];
        return filling.TrueForAll(block => blocks.IsFree(block.Cell, block.Y))
            ? new WayOut(0, (pit[0].Cell, brim.Y), brim.Foot, filling) : null;
    }

    /// <summary>For a cranny that nothing else fits into: its floor goes up by a block, as often as it takes.</summary>
    private WayOut? Raising() => pit.Count <= LargestCranny && pit.MinBy(place => place.Foot) is { } lowest
        && (lowest.On == Footing.LowerSlab || blocks.CanBeCleared(lowest.Cell, lowest.Y))
        && blocks.TraitsAt(lowest.Cell, lowest.Y - 1)?.Form != BlockForm.Firepit
            ? new WayOut(BuildingCost, (lowest.Cell, lowest.Y + 1), 0, [(lowest.Cell, lowest.Y, canvas.Pick(Role.Retaining, 0))])
            : null;

    /// <summary>For a low ledge with no wall under it to hold a ladder, such as the burnt floor of a house on stilts.</summary>
    private WayOut? MountingBlock(Foothold place, Foothold top) =>
        top.Y - place.Y == 2 && place.On == Footing.Solid && blocks.IsFree(place.Cell, place.Y)
            ? new WayOut(
                MountingCost + CostOf(top), (place.Cell, place.Y + 1), top.Foot,
                [(place.Cell, place.Y, canvas.Pick(Role.Retaining, 0))])
            : null;

    /// <summary>A hole through a building's wall, where nothing hangs on that wall or would be left hanging without it.</summary>
    private WayOut? Breach(Foothold place, Direction side)
    {
        int wall = Next(place.Cell, side);
        bool IsPlain(int cell, int y) =>
            blocks.TraitsAt(cell, y) is null or { Form: BlockForm.Empty or BlockForm.Cube, Falls: false };
        bool CanGo(int y) => blocks.TraitsAt(wall, y) is not null && IsPlain(wall, y)
            && land.Sides.All(step => blocks.TraitsAt(wall + step, y)?.Support is null);
        Foothold? beyond = Array.Find(footholds.In(Next(wall, side)), other => other.Foot <= place.Foot);
        return land.Use[wall] == LandUse.Building && place.Y > land.Level(wall) && CanGo(place.Y) && CanGo(place.Y + 1)
            && IsPlain(wall, place.Y + 2) && !IsLoneStump(wall, place.Y + 2) && beyond is not null
            && beyond.Ceiling >= place.Foot + Footholds.Tallness && !members.Contains(beyond)
            ? new WayOut(
                BreachCost + (safe.Contains(beyond) ? 0 : UnsureCost), (place.Cell, place.Y), int.MaxValue,
                [(wall, place.Y, canvas.Air), (wall, place.Y + 1, canvas.Air)])
            : null;
    }

    /// <summary>The blocks from here up are held by nothing but the one below.</summary>
    private bool IsLoneStump(int cell, int y)
    {
        bool IsCube(int column, int level) => blocks.TraitsAt(column, level)?.Form == BlockForm.Cube;
        int end = y;
        while (IsCube(cell, end))
        {
            end++;
        }

        return end > y && !Enumerable.Range(y - 1, end - y + 2).Any(level => land.Sides.Any(side => IsCube(cell + side, level)));
    }

    /// <summary>A block to climb over in place of a post, where a gate would open on a fall or on more fence.</summary>
    private WayOut? Stile(Foothold place, Direction side, Foothold top)
    {
        int y = blocks.FootOfFence(top);
        WayOut? way = y <= place.Y
            ? new WayOut(StileCost, (place.Cell, place.Y), 2 * (y + 1), [])
            : Ladder(place, side, 2 * y, StileCost);
        way?.Blocks.Add((top.Cell, y, canvas.Pick(Role.Retaining, 0)));
        way?.Blocks.AddRange(Enumerable.Range(y + 1, top.Y - y - 1).Select(above => (top.Cell, above, canvas.Air)));
        return way is null ? null : way with { Top = 2 * (y + 1) };
    }

    /// <summary>A gate in a fence, with a ladder up to it if it stands on a wall.</summary>
    private WayOut? ThroughFence(Foothold place, Direction side, Foothold top)
    {
        int y = blocks.FootOfFence(top);

        // A gate must not open on a fall.
        Foothold? beyond =
            Array.Find(footholds.In(Next(top.Cell, side)), other => Math.Abs(other.Foot - (2 * y)) <= Footholds.Stride);
        if (beyond is null || beyond.On is Footing.Barrier or Footing.Water || members.Contains(beyond)
            || blocks.IsFree(top.Cell, y - 1))
        {
            return null;
        }

        double cost = safe.Contains(beyond) ? 0 : UnsureCost;
        WayOut? way = y <= place.Y + 1
            ? new WayOut(GateCost + cost + Math.Abs(y - place.Y), (place.Cell, place.Y), int.MaxValue, [])
            : Ladder(place, side, 2 * y, cost + GateAtTopCost);
        way?.Blocks.Add((top.Cell, y, canvas.Pick(Role.Gate, 0, side)));
        way?.Blocks.AddRange(Enumerable.Range(y + 1, top.Y - y - 1).Select(above => (top.Cell, above, canvas.Air)));
        return way;
    }

    /// <summary>A flight that starts level with the pit, along the wall or straight at it.</summary>
    private WayOut? Steps(Foothold place, Direction side, Foothold top)
    {
        int count = ((top.Foot - place.Foot + 1) >> 1) - 1;
        foreach (Direction away in count is >= 1 and < HighestSteps
            ? (Direction[])[side.Clockwise(), side.Clockwise(-1), side.Opposite()] : [])
        {
            List<(int Cell, int Y, int Block)> flight = [];
            int cell = place.Cell, height = count;
            for (; height > 0 && footholds.At(cell, place.Y) is { } step && members.Contains(step) && IsOutdoors(step); height--)
            {
                flight.AddRange(
                    Enumerable.Range(place.Y, height - 1).Select(y => (cell, y, canvas.Mottle(Role.Retaining, cell, y))));
                flight.Add((cell, place.Y + height - 1, canvas.Mottle(Role.Stairs, cell, 0, away.Opposite())));
                cell = Next(cell, away);
            }

            if (height == 0 && footholds.At(cell, place.Y) is { } foot && members.Contains(foot)
                && flight.TrueForAll(block => blocks.IsFree(block.Cell, block.Y) && land.Use[block.Cell] != LandUse.Building
                    && !OverlooksDrop(block.Cell, block.Y + 1)))
            {
                return new WayOut(StepsCost + count + CostOf(top), (cell, place.Y), top.Foot, flight);
            }
        }

        return null;
    }

    private bool OverlooksDrop(int cell, int y) => land.Sides.Any(side =>
        Array.Find(footholds.In(cell + side), place => place.Y <= y) is { } below && below.Ceiling > 2 * y
        && blocks.Fall(2 * y, below) >= Footholds.HarmfulDrop);

    private WayOut? Ladder(Foothold place, Direction side, int top, double cost)
    {
        List<(int Cell, int Y, int Block)> rungs = [];
        for (int y = place.Y; y < top >> 1 && rungs.Count < HighestLadder
            && (blocks.CanBeCleared(place.Cell, y) || blocks.IsAmended(place.Cell, y))
            && blocks.HasSolidFace(Next(place.Cell, side), y, side.Opposite()); y++)
        {
            cost += blocks.IsFree(place.Cell, y) ? 0 : ClearingCost;
            rungs.Add((place.Cell, y, canvas.Pick(Role.Ladder, 0, side.Opposite())));
        }

        int end = place.Y + rungs.Count;
        if (rungs.Count == 0 || 2 * end < top - Footholds.Stride)
        {
            return null;
        }

        // It may come up through the ledge of a railing.
        rungs.AddRange(Enumerable.Range(end, TallestFence + 1).Where(y => blocks.IsAmended(place.Cell, y))
            .Select(y => (place.Cell, y, canvas.Air)));
        return new WayOut(LadderCost + end - place.Y + cost, (place.Cell, place.Y), top, rungs);
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Safety;

/// <summary>
/// Rails every harmful drop beside a way or a yard, and those that the settlement made wherever else a walker comes. A railing
/// stands on the edge if nobody needs that cell, and otherwise on a ledge that is built out over the drop.
/// </summary>
internal sealed class Railings(BlockColumns blocks, Layout layout)
{
    private readonly Land land = blocks.Land;
    private readonly Footholds footholds = blocks.Footholds;
    private readonly HashSet<(int Cell, int Foot)> needed = [];
    private readonly OrderedDictionary<int, int> posts = [];

    public void Raise()
    {
        Dictionary<Foothold, Foothold?> cameFrom = Explore();
        foreach (Foothold goal in cameFrom.Keys.Where(IsGoal))
        {
            for (Foothold? place = goal; place is not null && needed.Add((place.Cell, place.Foot));)
            {
                place = cameFrom[place];
            }
        }

        // From the top down, since a railing for a higher edge also bars a lower one beside it.
        List<Foothold> edges =
        [
            .. blocks.Claimed.Where(cell => !blocks.IsRuin || layout.IsByHighway(cell)).Select(GroundIn).OfType<Foothold>()
                .Where(place => DropsBeside(place).Exists(drop =>
                    IsWay(place.Cell) || (IsMade(place, drop) && (cameFrom.ContainsKey(place) || IsBuiltLedge(place)))))
                .OrderByDescending(place => place.Foot),
        ];
        foreach (Foothold edge in edges.Where(edge => !TryPostOn(edge.Cell, edge.Y)))
        {
            DropsBeside(edge).ForEach(drop => TryPostOver(drop.Cell, (edge.Foot + 1) >> 1));
        }

        CloseCorners();
        JoinPosts();
    }

    /// <summary>Where a walker can go from the square and come back, by ways that keep off the edges where they can.</summary>
    private Dictionary<Foothold, Foothold?> Explore()
    {
        Dictionary<Foothold, Foothold?> cameFrom = new(blocks.Claimed.Count());
        Queue<Foothold> safe = [], risky = [];
        List<Foothold> moves = [];
        if (GroundIn(layout.MeetingPoint) is { } start)
        {
            cameFrom[start] = null;
            safe.Enqueue(start);
        }

        while (safe.TryDequeue(out Foothold? from) || risky.TryDequeue(out from))
        {
            footholds.MovesFrom(from, moves);
            if (safe.Count > 0 && !IsStreet(from.Cell) && LowestOf(moves) <= from.Foot - Footholds.HarmfulDrop)
            {
                risky.Enqueue(from);
                continue;
            }

            foreach (Foothold to in moves)
            {
                if (Math.Abs(to.Foot - from.Foot) <= Footholds.Stride && blocks.ClaimOn(to.Cell) is not null && IsFloor(to)
                    && cameFrom.TryAdd(to, from))
                {
                    safe.Enqueue(to);
                }
            }
        }

        return cameFrom;
    }

    private static int LowestOf(List<Foothold> places)
    {
        int lowest = int.MaxValue;
        foreach (Foothold place in places)
        {
            lowest = Math.Min(lowest, place.Foot);
        }

        return lowest;
    }

    // A way over the furniture or the roof would not do as the way to a door.
    private bool IsFloor(Foothold place) => place.On != Footing.Water
        && blocks.TraitsAt(place.Cell, (place.Foot - 1) >> 1)?.Form
            is null or BlockForm.Cube or BlockForm.Slab or BlockForm.Stairs or BlockForm.Ladder or BlockForm.Trapdoor
            or BlockForm.Layer;

    private bool IsGoal(Foothold place) =>
        place.Climbs || blocks.TraitsAt(place.Cell, place.Y)?.Form is BlockForm.Door or BlockForm.Gate
        || (place.Ceiling != Foothold.Sky && land.Use[place.Cell] == LandUse.Building && DropsBeside(place).Count == 0);

    private bool IsStreet(int cell) => land.IsPaved(cell) || land.Use[cell] is LandUse.Path or LandUse.TownWall;

    private bool IsWay(int cell) => IsStreet(cell) || blocks.ClaimOn(cell)?.Use is ColumnUse.Yard or ColumnUse.Bridge;

    // The top of a retaining wall, or the strip round a house, may be walked onto from the wild land as well.
    private bool IsBuiltLedge(Foothold place) => blocks.ClaimOn(place.Cell)?.Use switch
    {
        ColumnUse.Building => true,
        ColumnUse.Wall => Directions.Horizontal.ToArray().Any(side =>
            footholds.Step(place, side) is { } next && Math.Abs(next.Foot - place.Foot) <= Footholds.Stride),
        _ => false,
    };

    // A drop within a building is its grammar's business.
    private bool IsMade(Foothold place, Foothold drop) =>
        blocks.Fall(place.Foot, drop) > 2 * (land.Surface(place.Cell) - land.Surface(drop.Cell))
        && !(land.Use[place.Cell] == LandUse.Building && land.Use[drop.Cell] == LandUse.Building && place.Ceiling != Foothold.Sky
        && drop.Ceiling != Foothold.Sky
            && land.Owner[place.Cell] == land.Owner[drop.Cell]);

    /// <summary>The place on a claimed column's ground, or on the slab or stairs that lie on it.</summary>
    private Foothold? GroundIn(int cell)
    {
        int level = blocks.ClaimOn(cell)!.Value.Level;
        int highest = (2 * level) + (land.Use[cell] == LandUse.Path ? 4 : 3);
        return Array.Find(footholds.In(cell), place => place.Foot > 2 * level && place.Foot <= highest && IsFloor(place)
            && blocks.TraitsAt(cell, place.Y)?.Form != BlockForm.Gate);
    }

    private List<Foothold> DropsBeside(Foothold place)
    {
        List<Foothold> drops = [];
        foreach (Direction side in Directions.Horizontal)
        {
            if (footholds.Step(place, side) is { } to && blocks.Fall(place.Foot, to) >= Footholds.HarmfulDrop)
            {
                drops.Add(to);
            }
        }

        return drops;
    }

    private bool TryPostOn(int cell, int y)
    {
        if (IsStreet(cell) || needed.Contains((cell, 2 * y)) || !blocks.CanBeCleared(cell, y)
            || !blocks.HasSolidFace(cell, y - 1, Direction.Up))
        {
            return false;
        }

        // A wall of stone carries a parapet of stone.
        Post(cell, y,
            land.Use[cell] == LandUse.Free && blocks.ClaimOn(cell)?.Use == ColumnUse.Wall ? Role.Parapet : Role.Railing);
        return true;
    }

    private bool TryPostOver(int cell, int y)
    {
        // Whoever walks below keeps the headroom for a step up.
        if (!blocks.CanBeCleared(cell, y) || !blocks.CanBeCleared(cell, y - 1)
            || Array.Exists(footholds.In(cell), place => place.Foot < 2 * y && blocks.Fall(2 * y, place) < Footholds.HarmfulDrop))
        {
            return false;
        }

        blocks.Set(cell, y - 1, blocks.Canvas.Pick(Role.Deck, 0));
        Post(cell, y, Role.Railing);
        return true;
    }

    private void Post(int cell, int y, Role role)
    {
        blocks.Set(cell, y, blocks.Canvas.Pick(role, 0));
        posts[cell] = y;
    }

    // Two posts that touch only at a corner have no rail between them, and a player slips through.
    private void CloseCorners()
    {
        foreach ((int cell, int y) in posts.ToList())
        {
            foreach (Direction side in Directions.Horizontal)
            {
                int one = cell + land.Sides[(int)side], other = cell + land.Sides[(int)side.Clockwise()];
                bool IsBarred(int corner) => posts.ContainsKey(corner) || !blocks.IsFree(corner, y);
                if (posts.TryGetValue(one + other - cell, out int far) && y - far is 0 or 1 && !IsBarred(one) && !IsBarred(other))
                {
                    _ = TryPostOn(one, y) || TryPostOn(other, y) || TryPostOver(one, y) || TryPostOver(other, y);
                }
            }
        }
    }

    // Where a railing climbs, the lower post is doubled to meet the next one's rails.
    private void JoinPosts()
    {
        foreach ((int cell, int y) in posts)
        {
            if (land.Sides.Any(side => posts.GetValueOrDefault(cell + side) == y + 1) && blocks.IsFree(cell, y + 1))
            {
                blocks.Set(cell, y + 1, blocks.Canvas.Pick(Role.Railing, 0));
                blocks.Link(cell, y + 1);
            }

            blocks.Link(cell, y);
        }
    }
}

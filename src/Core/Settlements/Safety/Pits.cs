using GBBG.Core.Blocks.Walking;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Safety;

/// <summary>Finds the places that a walker can drop into and never leave, and has each given a way out.</summary>
internal sealed class Pits
{
    // A pit that the settlement made touches its columns, so only the land this near to them is searched.
    private const int Fringe = 2;

    // Whoever gets this far beyond the settlement's box is in open country.
    private const int OpenCountry = 8;

    // So many ways out are tried for one pit, and a pit may need so many, one above the other.
    private const int MostTries = 24, MostWaysOut = 40;

    // What it costs to look at one place in a search, in steps of the budget.
    private const int PlaceCost = 20;

    private readonly BlockColumns blocks;
    private readonly PlanningBudget budget;
    private readonly Land land;
    private readonly Footholds footholds;
    private readonly FootholdSet safe;
    private readonly bool[] searched;
    private readonly Rect town;
    private readonly List<Foothold> moves = [];

    public Pits(BlockColumns blocks, PlanningBudget budget)
    {
        (this.blocks, this.budget, land, footholds) = (blocks, budget, blocks.Land, blocks.Footholds);
        (safe, searched) = (new FootholdSet(footholds), new bool[land.Count]);
        Box all = default;

        // An earlier round's steps are part of the settlement too: open country begins beyond them, and their hollow is ours.
        foreach (int claimed in blocks.Claimed.Concat(blocks.Amended.Select(land.CellAt)))
        {
            all = all.Union(Box.Cell(land.World(claimed, 0)));
            foreach (int cell in land.Cells(land.RectAround(claimed, Fringe)))
            {
                searched[cell] = true;
            }
        }

        town = land.RectOf(all).Grow(OpenCountry);
    }

    /// <summary>Says whether it changed anything.</summary>
    public bool Mend(int square)
    {
        bool changed = false;
        var entered = new FootholdSet(footholds);
        Foothold start = footholds.At(square, land.Level(square) + 1) ?? footholds.In(square)[^1];
        entered.Spread(start, IsSearched);
        foreach (int cell in land.Cells(land.Inside))
        {
            if (searched[cell] && blocks.ClaimOn(cell) is null && footholds.In(cell) is [Foothold wild, ..])
            {
                entered.Spread(wild, IsSearched);
            }
        }

        Secure(start);
        foreach (Foothold found in entered.Members.Where(place => !safe.Contains(place) && IsOurs(place)))
        {
            for (int i = 0; i < MostWaysOut && NowAt(found) is { } place && !Escapes(place, out _); i++)
            {
                List<Foothold> pit = BottomOf(place);
                if (TryWaysOut(pit))
                {
                    changed = true;
                }
                else
                {
                    // Nothing can be done, so it is left for the audit to report.
                    Secure(pit[0]);
                }
            }
        }

        return changed;
    }

    /// <summary>The same place after its column has changed, or the one that it was raised to.</summary>
    private Foothold? NowAt(Foothold was) =>
        Array.FindLast(footholds.In(was.Cell), place => place.Foot >= was.Foot && place.Foot < was.Ceiling);

    private bool IsSearched(int cell) => searched[cell];

    // A hollow that the settlement does not touch, and that none of its places drains into, is nature's.
    private bool IsOurs(Foothold place) =>
        blocks.IsTouched(place.Cell) || land.Sides.Any(side => blocks.IsTouched(place.Cell + side));

    // A player should not have to swim or balance to get out.
    private void Secure(Foothold place) => safe.Gather(place, IsSearched, stunts: false);

    /// <summary>
    /// Searches outward first, and stops at the first safe place, since every column that it reads may cost a survey.
    /// </summary>
    /// <param name="seen">If there is no escape, all that can be reached.</param>
    private bool Escapes(Foothold start, out List<Foothold> seen, bool secures = true)
    {
        seen = [start];
        HashSet<Foothold> known = [start];
        PriorityQueue<Foothold, (int, int)> open = new([(start, (0, 0))]);
        while (open.TryDequeue(out Foothold? from, out _))
        {
            budget.Spend(PlaceCost);
            searched[from.Cell] = true;
            if (safe.Contains(from) || !land.IsIn(from.Cell, town))
            {
                if (secures)
                {
                    Secure(from);
                    Secure(start);
                }
                return true;
            }

            footholds.MovesFrom(from, moves);
            foreach (Foothold to in moves.Where(to => !FootholdSet.IsStunt(from, to) && known.Add(to)))
            {
                seen.Add(to);
                open.Enqueue(to, (safe.Contains(to) ? int.MinValue : ToOpenCountry(to.Cell), seen.Count));
            }
        }

        return false;
    }

    private int ToOpenCountry(int cell) =>
        Math.Min(Math.Min(land.X(cell) - town.MinX, town.MaxX - land.X(cell)),
            Math.Min(land.Z(cell) - town.MinZ, town.MaxZ - land.Z(cell)));

    /// <summary>The part of a trap that leads nowhere else. A way out from there serves all that drains into it.</summary>
    private List<Foothold> BottomOf(Foothold place)
    {
        while (true)
        {
            Escapes(place, out List<Foothold> reached);
            HashSet<int> cells = [.. reached.Select(each => each.Cell)];
            var returning = new FootholdSet(footholds);
            returning.Gather(place, cells.Contains, stunts: false);
            if (reached.Where(each => !returning.Contains(each)).MinBy(each => each.Foot) is not { } lower)
            {
                return reached;
            }

            place = lower;
        }
    }

    private bool TryWaysOut(List<Foothold> pit)
    {
        foreach (WayOut way in new WaysOut(blocks, pit, safe).List().OrderBy(way => way.Cost)
            .Where((way, rank) => rank < MostTries || way.Top == 0))
        {
            var before = way.Blocks.Select(block => blocks.Set(block.Cell, block.Y, block.Block)).ToList();

            // A cranny may be filled so far that nobody can stand in it.
            if (footholds.At(way.Start.Cell, way.Start.Y) is not { } start
                ? way.Top == 0
                : Escapes(start, out List<Foothold> reached, secures: false) || reached.Exists(place => place.Foot >= way.Top))
            {
                way.Blocks.ForEach(block => blocks.Link(block.Cell, block.Y));
                return true;
            }

            for (int i = before.Count - 1; i >= 0; i--)
            {
                blocks.Restore(way.Blocks[i].Cell, way.Blocks[i].Y, before[i]);
            }
        }

        return false;
    }
}

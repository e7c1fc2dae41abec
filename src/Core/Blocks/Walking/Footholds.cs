using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Walking;

/// <summary>A place where someone two blocks tall can stand. Heights are counted in half blocks, for the sake of slabs.</summary>
/// <param name="id">Counts from 0 among the footholds of one map.</param>
/// <param name="ceiling">Where the open space above it ends.</param>
/// <param name="climbs">A ladder leads up from it.</param>
internal sealed class Foothold(int id, int cell, int foot, int ceiling, Footing on, bool climbs)
{
    public const int Sky = int.MaxValue;

    public int Id => id;

    // Far cheaper than the default, and still by identity.
    public override int GetHashCode() => id;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public int Cell => cell;

    public int Foot => foot;

    /// <summary>The y of the cell that the feet are in.</summary>
    public int Y => foot >> 1;

    public int Ceiling => ceiling;

    public Footing On => on;

    public bool Climbs => climbs;
}

/// <summary>
/// The places to stand in a map of columns, and the moves between them: a step up of one block, a ladder, or a fall of any
/// height. A column is read when it is first needed.
/// </summary>
/// <param name="read">
/// Lists a column from the bottom up, and gives the y of the first entry: below it all is solid, and above the list all is open.
/// It gives null for a column that nobody enters, as it must for those along the map's edge.
/// </param>
internal sealed class Footholds(int width, int depth, Func<int, List<Footing>, int?> read)
{
    /// <summary>In half blocks: the highest step, a walker's height, and the least fall that hurts.</summary>
    public const int Stride = 2, Tallness = 4, HarmfulDrop = 7;

    private readonly Foothold[]?[] columns = new Foothold[]?[width * depth];
    private readonly int[] sides = [-width, 1, width, -1];
    private readonly List<Footing> stack = [];
    private readonly List<Foothold> found = [];
    private int count;

    /// <summary>From the top down.</summary>
    public Foothold[] In(int cell) => columns[cell] ??= Find(cell);

    public Foothold? At(int cell, int y) => Array.Find(In(cell), place => place.Y == y);

    /// <summary>To be called when a column has changed.</summary>
    public void Forget(int cell) => columns[cell] = null;

    /// <summary>Where a step to one side ends, or null if something is in the way.</summary>
    public Foothold? Step(Foothold from, Direction side)
    {
        foreach (Foothold to in In(from.Cell + sides[(int)side]))
        {
            bool rises = to.Foot > from.Foot;
            if (to.Foot <= from.Foot + Stride && !(rises && to.On == Footing.Barrier && from.On != Footing.Barrier)
                && Math.Max(from.Foot, to.Foot) + Tallness <= Math.Min(from.Ceiling, to.Ceiling))
            {
                return to;
            }
        }

        return null;
    }

    /// <summary>Lists where one move can lead.</summary>
    public void MovesFrom(Foothold from, List<Foothold> moves)
    {
        moves.Clear();
        foreach (Direction side in Directions.Horizontal)
        {
            if (Step(from, side) is { } to)
            {
                moves.Add(to);
            }
        }

        foreach (Foothold to in In(from.Cell))
        {
            if (Joins(from, to))
            {
                moves.Add(to);
            }
        }
    }

    /// <summary>Lists where one move to a place can start, among some columns.</summary>
    public void MovesTo(Foothold to, List<Foothold> moves, Func<int, bool> within)
    {
        moves.Clear();
        foreach (Direction side in Directions.Horizontal)
        {
            foreach (Foothold from in within(to.Cell + sides[(int)side]) ? In(to.Cell + sides[(int)side]) : [])
            {
                if (from.Foot + Stride >= to.Foot && Step(from, side.Opposite()) == to)
                {
                    moves.Add(from);
                }
            }
        }

        foreach (Foothold from in In(to.Cell))
        {
            if (Joins(from, to))
            {
                moves.Add(from);
            }
        }
    }

    private static bool Joins(Foothold from, Foothold to) =>
        from.Ceiling == to.Ceiling
            && (to.Foot < from.Foot || (from.Climbs && to.Foot > from.Foot && to.Foot <= from.Foot + Stride));

    private Foothold[] Find(int cell)
    {
        stack.Clear();
        found.Clear();
        if (read(cell, stack) is not { } bottom)
        {
            return [];
        }

        int ceiling = Foothold.Sky;
        for (int i = stack.Count - 1; i >= -1; i--)
        {
            (Footing here, int floor) = (FootingAt(i), 2 * (bottom + i));
            Footing above = FootingAt(i + 1);
            int foot = floor + (here == Footing.LowerSlab ? 1 : 2);
            if ((here != Footing.Open || above == Footing.Ladder) && foot <= ceiling - Tallness)
            {
                bool climbs = above == Footing.Ladder || (above == Footing.Hatch && here == Footing.Ladder);
                found.Add(new Foothold(count++, cell, foot, ceiling, here == Footing.Open ? Footing.Ladder : here, climbs));
            }

            ceiling = here switch
            {
                Footing.Open or Footing.Ladder or Footing.Hatch => ceiling,
                Footing.UpperSlab => floor + 1,
                _ => floor,
            };
        }

        return [.. found];
    }

    private Footing FootingAt(int index) => index < 0 ? Footing.Solid
        : index >= stack.Count ? Footing.Open
        : stack[index] == Footing.Hatch && FootingAt(index - 1) != Footing.Ladder ? Footing.Solid
        : stack[index];
}

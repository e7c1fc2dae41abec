using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Streets;

/// <summary>
/// Finds the cheapest line for a street, by A* over a lattice of every third cell. Climbing costs by the square of the slope,
/// so streets follow contours and wind up hills; water is crossed straight and where it is narrow.
/// </summary>
internal sealed class Router
{
    public const int Stride = 3;

    // The widest street fits within this distance of its line. A longer bridge would outweigh the settlement.
    private const int Clearance = 2, LongestBridge = 36;

    // Costs for each block of length. At these, a slope of one in four costs as much again as level ground.
    private const double BaseToll = 0.7, SlopeToll = 26, ReliefToll = 0.12, BridgeToll = 3;

    // For each cell of a yard, or of the square, that the street would cut through.
    private const double YardToll = 0.06, SquareToll = 0.3;

    // At its strongest, a whim is worth a detour of three times the length.
    private const double WhimToll = 2.2;

    // Houses stand square to the compass, so where they crowd, a slanting street wastes its frontage.
    private const double SlantToll = 0.12, CentralSlantToll = 0.55;

    // Two streets nearer than this have no room for a house between them.
    private const double RoomForAHouse = 11, CrowdingToll = 0.25;

    // A block nearer to an unreachable goal is worth this much cost. More would make a road that wanders along a shore.
    private const int ProgressWorth = 6;

    // A queue's key is the cost in these fractions, with the node's number in the bits below.
    private const int CostFractions = 64, NumberBits = 24;

    // What it costs to measure a node or to look at its neighbours, in steps of the budget.
    private const int NodeCost = 50;

    // Distances to a street are known up to this.
    private const float Far = 48;

    // Sixteen headings, clockwise from north; every fourth lies along an axis.
    private static readonly (int X, int Z)[] Moves =
    [
        (0, -1), (1, -2), (1, -1), (2, -1), (1, 0), (2, 1), (1, 1), (1, 2),
        (0, 1), (-1, 2), (-1, 1), (-2, 1), (-1, 0), (-2, -1), (-1, -1), (-1, -2),
    ];

    private static readonly double[] Lengths = Array.ConvertAll(Moves, move => new Vec2(move.X, move.Z).Length * Stride);

    // By sixteenths of a turn, up to a right angle.
    private static readonly double[] TurnCosts = [0, 0.8, 3, 8, 16];

    private readonly Land land;
    private readonly PlanningBudget budget;
    private readonly Func<Vec2, double> whim, centrality;
    private readonly int columns, rows;
    private readonly Node[] nodes;

    // The node's number breaks ties, so that the queue's inner order never shows.
    private readonly PriorityQueue<int, long> open = new();
    private int search, epoch = 1;

    /// <param name="whim">From 0 to 1: whatever made the first walkers avoid a point. It bends streets even on a plain.</param>
    /// <param name="centrality">From 0 to 1: how much a street at a point should keep to the compass.</param>
    public Router(Land land, Func<Vec2, double> whim, Func<Vec2, double> centrality, PlanningBudget budget)
    {
        (this.land, this.whim, this.centrality, this.budget) = (land, whim, centrality, budget);
        (columns, rows) = (land.Width / Stride, land.Depth / Stride);
        nodes = new Node[columns * rows];
        nodes.AsSpan().Fill(new Node { ToStreet = Far });
    }

    /// <summary>Overrating what is left keeps the search narrow, and with it the land that must be surveyed.</summary>
    public double Haste { get; init; } = 1.7;

    public int NodeCount => nodes.Length;

    public Vec2 PointOf(int node) => new(node % columns * Stride, node / columns * Stride);

    public int NodeAt(Vec2 point) => (Math.Clamp((point.CellZ + 1) / Stride, 0, rows - 1) * columns)
        + Math.Clamp((point.CellX + 1) / Stride, 0, columns - 1);

    public double ToStreet(int node) => nodes[node].ToStreet;

    public Vec2 NearestStreet(int node) => nodes[node].NearestStreet;

    /// <summary>How much the ground rises across a node, or null where no street may start.</summary>
    public int? Relief(int node) => Look(node) is { IsClear: true, IsWet: false } seen ? seen.Relief : null;

    /// <summary>To be called after building, which may have put something in the way.</summary>
    public void Forget() => epoch++;

    /// <summary>Records how far each node is from a new street.</summary>
    public void Note(Street street)
    {
        const int reach = (int)Far / Stride;
        for (int i = 0; i < street.Points.Count; i += Stride)
        {
            Vec2 point = street.Points[i];
            int middle = NodeAt(point), column = middle % columns, row = middle / columns;
            for (int z = Math.Max(0, row - reach); z <= Math.Min(rows - 1, row + reach); z++)
            {
                for (int x = Math.Max(0, column - reach); x <= Math.Min(columns - 1, column + reach); x++)
                {
                    ref Node node = ref nodes[(z * columns) + x];
                    double dx = (x * Stride) - point.X, dz = (z * Stride) - point.Z, squared = (dx * dx) + (dz * dz);
                    if (squared < node.ToStreet * node.ToStreet)
                    {
                        (node.ToStreet, node.NearestStreet) = ((float)Math.Sqrt(squared), point);
                    }
                }
            }
        }
    }

    /// <summary>The corners of the cheapest line from a point to a goal, or null.</summary>
    /// <param name="heading">The way that it sets out; zero for any.</param>
    /// <param name="remaining">How far a node is from the goal; zero or less on arrival.</param>
    /// <param name="within">The nodes that it may pass.</param>
    /// <param name="orNearest">Whether to settle for getting as near as the land allows.</param>
    public List<Vec2>? Route(
        Vec2 from, Vec2 heading, Func<int, double> remaining, Func<Vec2, bool> within, bool orNearest = false)
    {
        int start = NodeAt(from), nearest = start;
        Look(start);
        search++;
        open.Clear();
        Reach(start, -1, HeadingNumber(heading), 0, 0, 0);
        double leastLeft = double.MaxValue;
        while (open.TryDequeue(out int current, out _))
        {
            if (nodes[current].Closed == search)
            {
                continue;
            }

            nodes[current].Closed = search;
            double left = remaining(current);
            if (left <= 0 && !nodes[current].IsWet)
            {
                return Trace(current);
            }

            double shortfall = left + (nodes[current].Cost / ProgressWorth);
            if (shortfall < leastLeft && !nodes[current].IsWet)
            {
                (nearest, leastLeft) = (current, shortfall);
            }

            Expand(current, remaining, within);
        }

        return orNearest && nearest != start ? Trace(nearest) : null;
    }

    private static int HeadingNumber(Vec2 heading)
    {
        int best = -1;
        double closest = 0;
        for (int i = 0; i < Moves.Length; i++)
        {
            double agreement = heading.Dot(new Vec2(Moves[i].X, Moves[i].Z).Unit);
            (best, closest) = agreement > closest ? (i, agreement) : (best, closest);
        }

        return best;
    }

    private void Expand(int current, Func<int, double> remaining, Func<Vec2, bool> within)
    {
        budget.Spend(NodeCost);
        Node here = nodes[current];
        for (int move = 0; move < Moves.Length; move++)
        {
            (int dx, int dz) = Moves[move];
            int turn = here.Heading < 0 ? 0 : Math.Min((move - here.Heading) & 15, (here.Heading - move) & 15);
            int x = (current % columns) + dx, z = (current / columns) + dz, next = (z * columns) + x;
            if (turn >= TurnCosts.Length || (uint)x >= columns || (uint)z >= rows || nodes[next].Closed == search
                || !within(new Vec2(x * Stride, z * Stride)))
            {
                continue;
            }

            ref Node there = ref Look(next);
            bool wet = here.IsWet || there.IsWet;
            int span = there.IsWet ? here.Span + Stride : 0;
            if (!there.IsClear || (wet && (move % 4 != 0 || (here.IsWet && turn != 0) || span > LongestBridge))
                || (move % 2 == 1 && Look(current + (dz / 2 * columns) + (dx / 2)) is not { IsClear: true, IsWet: false }))
            {
                continue;
            }

            double length = Lengths[move], slope = Math.Abs(there.Height - here.Height) / length;
            double rate = there.Toll + (SlopeToll * slope * slope) + (move % 4 == 0 ? 0 : there.Slant)
                + (Math.Max(0, RoomForAHouse - there.ToStreet) * CrowdingToll);
            double cost = here.Cost + (length * rate) + TurnCosts[turn];
            if (slope <= 1 && (there.Seen != search || cost < there.Cost))
            {
                Reach(next, current, move, span, cost, Haste * Math.Max(0, remaining(next)));
            }
        }
    }

    private void Reach(int number, int parent, int heading, int span, double cost, double estimate)
    {
        ref Node node = ref nodes[number];
        (node.Seen, node.Parent, node.Heading, node.Span, node.Cost) = (search, parent, (sbyte)heading, (byte)span, (float)cost);
        open.Enqueue(number, ((long)((cost + estimate) * CostFractions) << NumberBits) | (uint)number);
    }

    private List<Vec2> Trace(int last)
    {
        List<Vec2> points = [];
        for (int node = last; node >= 0; node = nodes[node].Parent)
        {
            points.Add(PointOf(node));
        }

        points.Reverse();
        return points;
    }

    private ref Node Look(int number)
    {
        ref Node node = ref nodes[number];
        if (node.Epoch != epoch)
        {
            Measure(ref node, PointOf(number));
        }

        return ref node;
    }

    private void Measure(ref Node node, Vec2 point)
    {
        budget.Spend(NodeCost);
        var area = Rect.Around(point, Clearance);
        (node.Epoch, node.IsClear, node.IsWet) = (epoch, land.Inside.Contains(area), false);
        int sum = 0, lowest = int.MaxValue, highest = 0, inYards = 0, onSquare = 0;
        foreach (int cell in land.Cells(area))
        {
            int height = land.IsPaved(cell) ? land.Level(cell) : land.Surface(cell);
            node.IsClear &= (land.Use[cell] == LandUse.Free || land.IsPaved(cell)) && !land.IsForbidden(cell);
            node.IsWet |= land.IsWet(cell);
            inYards += land.Owner[cell] != 0 ? 1 : 0;
            onSquare += land.Use[cell] == LandUse.Square ? 1 : 0;
            (sum, lowest, highest) = (sum + height, Math.Min(lowest, height), Math.Max(highest, height));
        }

        (node.Height, node.Relief) = ((float)sum / area.Area, (short)(highest - lowest));
        node.Slant = (float)(SlantToll + (CentralSlantToll * centrality(point)));
        double swerve = whim(point);
        node.Toll = (float)(BaseToll + (WhimToll * swerve * swerve) + (ReliefToll * node.Relief) + (YardToll * inYards)
            + (SquareToll * onSquare) + (node.IsWet ? BridgeToll : 0));
    }

    private struct Node
    {
        public Vec2 NearestStreet;
        public float ToStreet, Height, Toll, Slant, Cost;
        public int Epoch, Seen, Closed, Parent;
        public short Relief;
        public sbyte Heading;

        // The length of the bridge that leads here.
        public byte Span;
        public bool IsClear, IsWet;
    }
}

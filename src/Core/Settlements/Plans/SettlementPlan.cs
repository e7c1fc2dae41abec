using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Plans;

/// <summary>What a settlement does with a column. The numbers are stored in saved games.</summary>
internal enum ColumnUse : byte
{
    /// <summary>Open ground that was cut or filled to blend the settlement into the slope, or kept clear beside it.</summary>
    Verge = 0,
    Street = 1,
    Square = 2,

    /// <summary>A deck over water: what lies below it stays.</summary>
    Bridge = 3,
    Yard = 4,
    Building = 5,

    /// <summary>A town wall or a retaining wall.</summary>
    Wall = 6,
}

/// <summary>
/// A column that a settlement claims. Where the real land differs from the survey, a writer makes it fit these figures.
/// </summary>
/// <param name="Level">The y of the top ground block, paving or deck. Whatever the land has above it is to be cleared.</param>
/// <param name="Base">The y of the lowest block that the plan paints as ground here.</param>
/// <param name="Foundation">
/// The palette entry that fills any gap from <paramref name="Base"/> down to real ground, or -1 under a bridge's span.
/// </param>
internal readonly record struct PlannedColumn(int X, int Z, int Level, int Base, int Foundation, ColumnUse Use);

/// <param name="Grammar">The grammar's URI.</param>
/// <param name="Kind">The grammar's <c>#type</c>, such as <c>dwelling</c>.</param>
/// <param name="Box">The scope that the grammar was derived in. Its lowest layer is the ground floor's floor.</param>
internal sealed record PlannedBuilding(string Grammar, string? Kind, Box Box, Direction Facing, long Seed)
{
    /// <summary>The attributes that it was derived with, each as <c>--set</c> would take it.</summary>
    public IReadOnlyDictionary<string, string> Attributes { get; init; } = new Dictionary<string, string>();

    /// <summary>With <see cref="Source"/>, derives the same building again.</summary>
    public BuildRequest? Request { get; init; }

    public GrammarEntry? Source { get; init; }

    /// <summary>The building with its yard, as a box one block high at the ground's level.</summary>
    public Box Parcel { get; init; }

    /// <summary>The lower cell of the front door; null if there is none.</summary>
    public Int3? Entrance { get; init; }

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>How far below its floor its cellar's floor lies; 0 if it has none.</summary>
    public int Cellar { get; init; }

    /// <summary>The head of each bed.</summary>
    public IReadOnlyList<Int3> Beds { get; init; } = [];
}

/// <param name="Path">The paving block of each cell along its middle, in walking order.</param>
internal sealed record PlannedStreet(int Width, IReadOnlyList<Int3> Path)
{
    /// <summary>A road between settlements, or the spur or the jetty of one.</summary>
    public bool IsHighway { get; init; }

    public bool IsJetty { get; init; }
}

/// <summary>A place where a road leaves a settlement.</summary>
/// <param name="At">The cell that a walker stands in at the road's end.</param>
internal sealed record RoadExit(Int3 At, Direction Heading, int Width)
{
    // Over fewer cells, the zigzag of a slanting road would decide its heading.
    private const int LastStretch = 6;

    public static RoadExit AtEndOf(PlannedStreet road)
    {
        Int3 end = road.Path[^1], onward = end - road.Path[Math.Max(0, road.Path.Count - 1 - LastStretch)];
        return new RoadExit(end + Direction.Up.Step(), new Vec2(onward.X, onward.Z).Compass, road.Width);
    }
}

/// <param name="At">The cell that the book lies in; null if it found no place.</param>
internal sealed record Chronicle(string Title, string Text, Int3? At);

/// <summary>The part of a settlement inside one box, such as a chunk column. It shares the whole plan's palette.</summary>
internal sealed record SettlementSlice(Structure Structure, IReadOnlyList<PlannedColumn> Columns);

/// <summary>A finished settlement as plain data: writing it needs no grammar, style or terrain.</summary>
/// <param name="Type">
/// The type's name: <c>village</c> for this mod's, <c>mymod:camp</c> for another's. Likewise the style.
/// </param>
/// <param name="Centre">A cell to stand in, in the square.</param>
/// <param name="Structure">Every block: earthworks, cleared air, streets, yards and buildings.</param>
/// <param name="Columns">The claimed columns, ordered by z and then x.</param>
internal sealed record SettlementPlan(
    string Name, string Type, string Style, long Seed, Int3 Centre, Structure Structure, IReadOnlyList<PlannedColumn> Columns)
{
    // How far its yards, fields and banks reach beyond its houses and streets, as a rule.
    private const int Outskirts = 12;

    // A verge that lies as the plan wants it is claimed and has no block.
    private readonly Box claimed = Around(Columns);

    public IReadOnlyList<PlannedColumn> Columns { get; init => (field, claimed) = (value, Around(value)); } = Columns;

    /// <summary>The box around its blocks and the ground that it claims.</summary>
    public Box Bounds => Structure.Bounds.Union(claimed);

    /// <summary>As <see cref="Bounds"/>, without the roads that lead to it.</summary>
    public Box SettledBounds => Gates.Count == 0 ? Bounds
        : Buildings.Select(building => building.Box).Concat(Claims)
            .Concat(Streets.Where(street => !street.IsHighway).SelectMany(street => street.Path).Append(Centre).Select(Box.Cell))
            .Aggregate(default(Box), (all, box) => all.Union(box)).Grow(Int3.One * Outskirts).Intersect(Bounds);

    public double Ruin { get; init; }

    public Condition Condition { get; init; } = Condition.Inhabited;

    public Weather Weather { get; init; } = new(default, Season.Summer);

    public IReadOnlyList<Creature> Creatures { get; init; } = [];

    /// <summary>The land that players may not change.</summary>
    public IReadOnlyList<Box> Claims { get; init; } = [];

    /// <summary>Null if it has no story.</summary>
    public Chronicle? Chronicle { get; init; }

    public IReadOnlyList<PlannedBuilding> Buildings { get; init; } = [];

    public IReadOnlyList<PlannedStreet> Streets { get; init; } = [];

    public IReadOnlyList<RoadExit> Exits { get; init; } = [];

    /// <summary>It is a stretch of road, and no settlement.</summary>
    public bool IsRoad { get; init; }

    /// <summary>The gates that its roads reach.</summary>
    public IReadOnlyList<RoadGate> Gates { get; init; } = [];

    public IReadOnlyList<Seam> Seams { get; init; } = [];

    public IReadOnlyList<SignArm> Arms { get; init; } = [];

    /// <summary>The grammars that failed, each at the cost of one parcel.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; init; } = [];

    /// <summary>The grammars that were built, but not whole.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    public SettlementSlice Slice(Box clip)
    {
        List<PlannedColumn> inside = [];
        for (int z = Math.Max(clip.Min.Z, Bounds.Min.Z); z < Math.Min(clip.End.Z, Bounds.End.Z); z++)
        {
            for (int i = FirstFrom(clip.Min.X, z); i < Columns.Count && Columns[i].Z == z && Columns[i].X < clip.End.X; i++)
            {
                inside.Add(Columns[i]);
            }
        }

        return new SettlementSlice(Structure.Slice(clip), inside);
    }

    /// <summary>The same without what it has beyond its gates, which is another plan's land.</summary>
    public SettlementPlan WithinGates(IReadOnlyList<RoadGate> gates)
    {
        List<PaintedBox> boxes = [.. Structure.Boxes];
        foreach (Box hole in gates.Select(gate => gate.BeyondBox))
        {
            List<Box> rest = [];
            boxes = [.. boxes.SelectMany(painted =>
            {
                rest.Clear();
                painted.Box.Subtract(hole, rest);
                return rest.ConvertAll(box => painted with { Box = box });
            })];
        }

        return this with
        {
            Structure = new Structure(Structure.Palette, [.. boxes]),
            Columns = [.. Columns.Where(column => !gates.Any(gate => gate.Beyond.Contains(column.X, column.Z)))],
        };
    }

    /// <summary>Null where the settlement claims nothing.</summary>
    public PlannedColumn? ColumnAt(int x, int z) =>
        FirstFrom(x, z) is int i && i < Columns.Count && Columns[i].X == x && Columns[i].Z == z ? Columns[i] : null;

    private static Box Around(IReadOnlyList<PlannedColumn> columns) =>
        columns.Aggregate(default(Box), (all, column) => all.Union(Box.Cell(new Int3(column.X, column.Level, column.Z))));

    private int FirstFrom(int x, int z)
    {
        int low = 0, high = Columns.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            PlannedColumn column = Columns[middle];
            (low, high) = column.Z < z || (column.Z == z && column.X < x) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

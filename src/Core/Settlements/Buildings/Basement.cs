using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Buildings;

/// <summary>What lies under a building's floor.</summary>
/// <param name="Cellar">The columns that are dug out, from <paramref name="Bottom"/> up to the floor.</param>
/// <param name="Bottom">The y of the cellar's own floor.</param>
/// <param name="Unfilled">The columns whose ground stays as it is, because the building stands on stilts there.</param>
internal sealed record Basement(IReadOnlyList<int> Cellar, int Bottom, IReadOnlyList<int> Unfilled)
{
    /// <summary>The lower cells of the tunnels from cellar doors out through the terrace.</summary>
    public IReadOnlyList<(int Cell, int Y)> Tunnels { get; init; } = [];

    public static Basement Of(Parcel parcel, Design design, TerrainMap map)
    {
        Box box = design.Order.Request.Box;
        Structure blocks = design.Structure;
        Mark[] stilts = [.. blocks.Marks.Where(mark => mark.Role == Mark.Stilts)];
        bool IsOnStilts(int cell) => stilts.Any(mark => map.IsIn(cell, map.RectOf(mark.Box)));

        Structure below = blocks.Slice(box.WithRange(1, box.Min.Y - parcel.Choice.Grammar.Cellar, box.Min.Y));
        Box dug = DugPart(below, design.Order.Request.Ground!);
        HashSet<int> walls = ColumnsOf(below.Slice(dug.WithRange(1, dug.Min.Y, dug.Min.Y + 1)), map);

        // Whatever stands on the floor's layer, or in it, needs ground under it.
        HashSet<int> standing = stilts.Length == 0 ? []
            : ColumnsOf(blocks.Slice(box.WithRange(1, box.Min.Y, box.Min.Y + 2)), map);
        List<int> cellar = walls.Count == 0 ? [] : Enclosed(walls, parcel.Lot.Footprint, map), unfilled = [];
        foreach (int cell in map.Cells(parcel.Lot.Footprint))
        {
            if (stilts.Length > 0 && map.Natural(cell) < parcel.Lot.Level && (IsOnStilts(cell) || !standing.Contains(cell)))
            {
                unfilled.Add(cell);
            }
        }

        return new Basement(cellar, cellar.Count == 0 ? box.Min.Y : dug.Min.Y, [.. unfilled.Except(cellar)]);
    }

    /// <summary>
    /// The box round what is hollow or lies in the ground. A footing that only reaches down to the ground is no cellar.
    /// </summary>
    private static Box DugPart(Structure below, Func<int, int, int> ground) => below.Boxes
        .Where(painted => below.Palette[painted.Block].IsAir || painted.Box.WithRange(1, 0, 1).Cells()
            .Any(column => painted.Box.Min.Y <= ground(column.X, column.Z)))
        .Aggregate(default(Box), (all, painted) => all.Union(painted.Box));

    private static HashSet<int> ColumnsOf(Structure blocks, TerrainMap map)
    {
        HashSet<int> columns = [];
        foreach (PaintedBox painted in blocks.Span)
        {
            foreach (int cell in map.Cells(map.RectOf(painted.Box)))
            {
                columns.Add(cell);
            }
        }

        return columns;
    }

    /// <summary>The walls, and the columns that they shut in.</summary>
    private static List<int> Enclosed(HashSet<int> walls, Rect footprint, TerrainMap map)
    {
        Rect around = footprint.Grow(1);
        HashSet<int> outside = [map.Cell(around.MinX, around.MinZ)];
        Stack<int> open = new(outside);
        while (open.TryPop(out int cell))
        {
            foreach (int next in map.Sides.Select(side => cell + side))
            {
                if (map.IsIn(next, around) && !walls.Contains(next) && outside.Add(next))
                {
                    open.Push(next);
                }
            }
        }

        List<int> enclosed = [];
        foreach (int cell in map.Cells(footprint))
        {
            enclosed.AddRange(outside.Contains(cell) ? [] : [cell]);
        }

        return enclosed;
    }
}

using GBBG.Cli.Meshing.Models;
using GBBG.Cli.Pictures;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Painting;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Cli.Sandbox;

/// <summary>
/// Writes a settlement into a grid, a chunk column at a time as the game does, alone or on a block of its land.
/// </summary>
internal sealed class Diorama(SettlementPlan plan, ITerrain terrain, Content content)
{
    private const int Chunk = 32, Margin = 6, Bedrock = 3, Soil = 2;
    private readonly BlockCatalog catalog = content.Grammars.Blocks;
    private readonly Box area = plan.Bounds.Grow(new Int3(Margin, 0, Margin));

    public BlockGrid Alone() => Build(new BlockGrid());

    public BlockGrid OnLand() => Build(Land(_ => true));

    /// <summary>
    /// With trees and grass on the land that the settlement leaves alone, in place of those that the game would grow.
    /// </summary>
    public BlockGrid InScenery(Corner view = Corner.SouthEast)
    {
        // Without its empty corners at the left and the right, the land leaves more of the picture to the settlement.
        int slant = view is Corner.SouthEast or Corner.NorthWest ? -1 : 1;
        int left = plan.Columns.Min(column => column.X + (slant * column.Z));
        int right = plan.Columns.Max(column => column.X + (slant * column.Z));
        bool Shows(Int3 cell) => area.Contains(cell with { Y = area.Min.Y })
            && cell.X + (slant * cell.Z) is int across && across >= left - (2 * Margin) && across <= right + (2 * Margin);
        BlockGrid grid = Land(Shows);
        if (content.FindStyle(plan.Style) is { } style)
        {
            Overgrow(grid, style, Shows);
        }

        return Build(grid).WithFigures(plan.Creatures);
    }

    private static bool IsSoil(BlockState block) => block.Code.StartsWith("game:soil-", StringComparison.Ordinal);

    private BlockGrid Build(BlockGrid grid)
    {
        for (int z = plan.Bounds.Min.Z & -Chunk; z < plan.Bounds.End.Z; z += Chunk)
        {
            for (int x = plan.Bounds.Min.X & -Chunk; x < plan.Bounds.End.X; x += Chunk)
            {
                grid.Paint(plan.Slice(Box.At(new Int3(x, 0, z), new Int3(Chunk, terrain.MaxHeight, Chunk))).Structure);
            }
        }

        return grid;
    }

    private IEnumerable<(Int3 Top, TerrainColumn Column)> Columns(Func<Int3, bool> shows) =>
        from cell in area.WithRange(1, 0, 1).Cells()
        where shows(cell)
        let column = terrain.At(cell.X, cell.Z)
        where column is not null
        select (cell with { Y = column.Value.Ground }, column.Value);

    private BlockGrid Land(Func<Int3, bool> shows)
    {
        var grid = new BlockGrid();
        int floor = Math.Min(plan.Bounds.Min.Y, Columns(shows).Min(place => place.Top.Y)) - Bedrock;
        BlockState water = catalog.Resolve("water-still-7"), soil = catalog.Resolve("soil-low-none");
        BlockState rock = catalog.Resolve($"rock-{terrain.RockAt(plan.Centre.X, plan.Centre.Z)}");
        foreach ((Int3 top, TerrainColumn column) in Columns(shows))
        {
            Box shaft = Box.Cell(top);
            BlockState cover = terrain.CoverAt(top.X, top.Z) is { } code ? catalog.Resolve(code) : soil;
            grid.Fill(shaft.WithRange(1, floor, top.Y - Soil), rock);
            grid.Fill(shaft.WithRange(1, top.Y - Soil, top.Y), IsSoil(cover) ? soil : cover);
            grid.Fill(shaft, cover);
            grid.Fill(shaft.WithRange(1, top.Y + 1, column.Water + 1), water);
        }

        return grid;
    }

    private void Overgrow(BlockGrid grid, Style style, Func<Int3, bool> shows)
    {
        var rng = new Rng(Rng.Mix((ulong)plan.Seed, "scenery"));
        var woods = new Noise(rng.Next());
        BlockState Block(string code) => catalog.Resolve(Style.Expand(code, style.Woods[0], "granite"));
        foreach ((Int3 top, _) in Columns(shows))
        {
            if (!IsSoil(grid[top]!) || plan.ColumnAt(top.X, top.Z) is not null)
            {
                continue;
            }

            double cover = woods.Smooth(top.X, top.Z, 34), draw = rng.Fraction();
            if (draw < 0.002 + (0.024 * Noise.Ease((cover - 0.5) * 4)) && style.Trees.Count > 0 && IsWild(top, shows))
            {
                TreeKind kind = rng.Pick(style.Trees);
                var tree = Tree.Grow(kind.Shape, rng.Chance(0.25), ref rng);
                foreach ((int x, int z, int from, int to) in tree.Crown)
                {
                    grid.Fill(Box.Between(top + new Int3(x, from, z), top + new Int3(x, to, z)), Block(kind.Leaves));
                }

                grid.Fill(Box.Cell(top).WithRange(1, top.Y + 1, top.Y + tree.Trunk + 1), Block(kind.Trunk));
            }
            else if (draw < 0.2 * woods.Smooth(top.Z, top.X, 7) && grid[top + Direction.Up.Step()] is null)
            {
                grid.Set(top + Direction.Up.Step(), Block(rng.Pick(style.Blocks[rng.Chance(0.08) ? Role.Flowers : Role.Grass])));
            }
        }
    }

    private bool IsWild(Int3 foot, Func<Int3, bool> shows) => Box.Cell(foot).Grow(new Int3(Tree.Reach, 0, Tree.Reach)).Cells()
        .All(cell => shows(cell) && plan.ColumnAt(cell.X, cell.Z) is null);
}

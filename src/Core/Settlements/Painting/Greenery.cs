using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>
/// Trees, bushes, grass and flowers. The game keeps its own plants off a settlement's ground, so it must bring some.
/// </summary>
internal sealed class Greenery(Landscape landscape)
{
    // Growth goes with the rainfall, from a desert's to a rainforest's. A ruin has up to twice as much.
    private const double LushnessPerRain = 1.8, LeastLushness = 0.2, MostLushness = 1.3;

    // Shares of the cells at a lushness of 1. Flowers and grass are thickest in the middle of a patch.
    private const double BarrenShare = 0.3, TreeShare = 0.02, SmallTreeShare = 0.3, BushShare = 0.1, FlowerShare = 0.3,
    GrassShare = 0.26;

    // The size of a patch, how near its middle flowers begin, and the side of a square in which they are of one kind.
    private const double PatchSize = 6, FlowersFrom = 0.72;
    private const int DriftSize = 9;

    // Which of a cell's random values each choice reads.
    private const int TreeDraw = 1, PlantDraw = 2, GrassDraw = 3, BarrenDraw = 4;

    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;
    private readonly Site site = landscape.Site;
    private readonly IReadOnlyList<TreeKind> kinds = landscape.Site.Style.Trees;
    private readonly bool[] shaded = new bool[landscape.Land.Count];

    /// <summary>A plant needs soil, so none goes on the top of a wall.</summary>
    public void Plant(int cell, int block)
    {
        if ((landscape.IsVacant(cell) || IsLawn(cell)) && !land.IsBrink(cell) && !landscape.Pavement[cell])
        {
            landscape.Enrich(cell);
            landscape.Stand(cell, block);
        }
    }

    public bool PlantTree(int cell, bool small) =>
        kinds.Count > 0 && landscape.IsVacant(cell) && !IsByGate(land.World(cell, 0))
        && Raise(cell, site.Stream("species", cell).Pick(kinds), small);

    /// <summary>A style's first tree is the one of its orchards and squares.</summary>
    public void PlantFruitTree(int cell) =>
        _ = kinds.Count > 0 && landscape.IsVacant(cell) && Raise(cell, kinds[0], small: true, mayTouch: true);

    public bool PlantOnPaving(int cell)
    {
        if (kinds.Count == 0 || !(Raise(cell, kinds[0], small: false) || Raise(cell, kinds[0], small: true)))
        {
            return false;
        }

        landscape.Cover(cell, canvas.Pick(Role.Subsoil, 0));
        return true;
    }

    /// <summary>Grows over what is left of the claimed ground.</summary>
    public void Fill()
    {
        Noise growth = site.Noise.For("growth");
        List<int> open = [];
        foreach (int cell in land.Cells(land.Inside))
        {
            if (landscape.IsClaimed(cell) && !landscape.Taken[cell] && (landscape.IsVacant(cell) || IsLawn(cell))
                && (growth.White(cell, BarrenDraw) < BarrenShare || !landscape.IsBarren(cell)))
            {
                open.Add(cell);
            }
        }

        double lushness =
            Math.Clamp(site.Context.Climate.Rainfall * LushnessPerRain, LeastLushness, MostLushness)
            * (1 + site.Request.Overgrowth);
        foreach (int cell in open)
        {
            if (land.Owner[cell] == 0 && growth.White(cell, TreeDraw) < TreeShare * lushness)
            {
                PlantTree(cell, small: site.Stream("sapling", cell).Chance(SmallTreeShare));
            }
        }

        foreach (int cell in open)
        {
            Vec2 point = land.PointOf(cell);
            double patch = growth.Smooth(point.X, point.Z, PatchSize), draw = growth.White(cell, PlantDraw) / lushness;
            if (draw < BushShare && land.Use[cell] != LandUse.Garden && IsSheltered(cell))
            {
                Plant(cell, canvas.Mottle(Role.Bush, cell));
            }
            else if (draw < FlowerShare * patch * patch && patch > FlowersFrom)
            {
                Plant(cell, canvas.Pick(Role.Flowers, growth.White(point.CellX / DriftSize, point.CellZ / DriftSize)));
            }
            else if (draw < GrassShare * patch)
            {
                Plant(cell, canvas.Pick(Role.Grass, growth.White(cell, GrassDraw)));
            }
        }
    }

    private bool IsLawn(int cell) => land.Use[cell] == LandUse.Terrace && !landscape.Taken[cell];

    // Bushes grow against walls, but not in front of a building, whose front may be its way in.
    private bool IsSheltered(int cell)
    {
        foreach (Direction side in Directions.Horizontal)
        {
            int other = cell + land.Sides[(int)side];
            if (land.Use[other] == LandUse.Building
                ? landscape.Layout.Parcels[land.Owner[other] - 1].Lot.Facing != side.Opposite()
                : land.Use[other] == LandUse.TownWall || land.Level(other) > land.Level(cell) + 1)
            {
                return true;
            }
        }

        return false;
    }

    private bool Raise(int foot, TreeKind kind, bool small, bool mayTouch = false)
    {
        int level = land.Level(foot);
        if (shaded[foot] || landscape.Pavement[foot] || land.IsBrink(foot)
            || !land.Inside.Contains(land.RectAround(foot, Tree.Reach)))
        {
            return false;
        }

        Rng rng = site.Stream("tree", foot);
        var tree = Tree.Grow(kind.Shape, small, ref rng);
        foreach ((int x, int z, int from, int to) in tree.Crown)
        {
            // Leaves stay off buildings and lamps, and high enough over any way for a rider.
            int cell = foot + land.Cell(x, z), clearance = land.Use[cell] is LandUse.Free or LandUse.Garden ? 1 : 2;
            if (land.Use[cell] is LandUse.Building or LandUse.TownWall or LandUse.Path || !land.IsOpen(cell) || land.IsWet(cell)
                || level + from <= land.Level(cell) + clearance + (land.IsPaved(cell) ? 1 : 0) || (shaded[cell] && !mayTouch)
                || level + from <= landscape.Crest[cell] || level + to >= land.MaxHeight)
            {
                return false;
            }
        }

        foreach ((int x, int z, int from, int to) in tree.Crown)
        {
            int cell = foot + land.Cell(x, z);
            shaded[cell] = true;
            landscape.Keep(cell);
            landscape.Crest[cell] = (short)(level + to);
            canvas.Fill(cell, level + from, level + to, canvas.Block(kind.Leaves));
        }

        landscape.Taken[foot] = true;
        canvas.Fill(foot, level + 1, level + tree.Trunk, canvas.Block(kind.Trunk));
        return true;
    }

    // What lies beyond a gate is cut off, and half a tree would be left.
    private bool IsByGate(Int3 at) =>
        site.Request.Roads?.Gates.Any(gate => gate.Beyond.Grow(RoadGate.Overhang).Contains(at.X, at.Z)) == true;
}

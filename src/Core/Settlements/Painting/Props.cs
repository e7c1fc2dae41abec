using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Stands a style's props where they fit. None ever takes a cell that a walker needs.</summary>
internal sealed class Props(Landscape landscape)
{
    // A rider passes under what hangs this high.
    private const int Headroom = 3;
    private readonly Land land = landscape.Land;
    private readonly List<(int Cell, int Y, string Code)> blocks = [];
    private readonly Prop? lamp = LampOf(landscape);

    /// <summary>Tries one of a spot's props, drawn by lot, with the middle of its back row on a cell.</summary>
    /// <param name="mayStand">Says which cells it may stand on, in place of the vacant ones.</param>
    public bool Place(Spot spot, int cell, Direction facing, Func<int, bool>? mayStand = null)
    {
        Prop? prop = spot == Spot.Lamp ? lamp : ChoicesFor(landscape, spot) is [_, ..] choices
            ? landscape.Site.Stream("prop", cell).Pick(choices)
            : null;
        if (prop is null || !Lay(prop, cell, facing) || !Fits(land.Level(cell), mayStand ?? landscape.IsVacant))
        {
            return false;
        }

        if (landscape.Survives(cell, Frailty.Props))
        {
            Paint(land.Level(cell), facing);
        }

        return true;
    }

    private static IReadOnlyList<Prop> ChoicesFor(Landscape landscape, Spot spot) =>
        landscape.Site.Style.Props.GetValueOrDefault(spot) ?? [];

    // A settlement has one kind of lamp. Streets are not claimed, so it is a humble one if the style's would be a prize.
    private static Prop? LampOf(Landscape landscape)
    {
        Siting.PlanningContext context = landscape.Site.Context;
        Prop? Draw(Spot spot) => ChoicesFor(landscape, spot) is [_, ..] choices
            ? choices[(int)(landscape.Site.Noise.White(0, 1) * choices.Count)]
            : null;
        Prop? usual = Draw(Spot.Lamp);
        return usual?.Key.Values.Any(spec => context.IsDear(context.Resolve(spec).Code)) == true
            ? Draw(Spot.HumbleLamp) ?? usual
            : usual;
    }

    private bool Lay(Prop prop, int cell, Direction facing)
    {
        blocks.Clear();
        Vec2 ahead = Vec2.Of(facing), origin = land.PointOf(cell) + (ahead.Right * (prop.Layers[0][0].Length / 2));
        for (int y = 0; y < prop.Layers.Count; y++)
        {
            for (int row = 0; row < prop.Layers[y].Count; row++)
            {
                string letters = prop.Layers[y][row];
                for (int x = 0; x < letters.Length; x++)
                {
                    Vec2 point = origin + (ahead * row) - (ahead.Right * x);
                    if (!land.Holds(point))
                    {
                        return false;
                    }

                    if (letters[x] is not (' ' or '.'))
                    {
                        blocks.Add((land.Cell(point), y + 1, prop.Key[letters[x]]));
                    }
                }
            }
        }

        return true;
    }

    private bool Fits(int level, Func<int, bool> mayStand)
    {
        foreach ((int cell, int y, _) in blocks)
        {
            bool stands = mayStand(cell) && land.Level(cell) == level;
            bool hangs = y > Headroom && land.Use[cell] is not (LandUse.Building or LandUse.TownWall or LandUse.Path)
                && !landscape.Taken[cell]
                && land.IsOpen(cell) && !land.IsWet(cell) && land.Level(cell) + Headroom < level + y;
            bool underLeaves = y > 1 && landscape.Crest[cell] != 0;
            if (!(stands || hangs) || underLeaves || level + y >= land.MaxHeight)
            {
                return false;
            }
        }

        return true;
    }

    private void Paint(int level, Direction facing)
    {
        Canvas canvas = landscape.Canvas;
        foreach ((int cell, int y, string code) in blocks)
        {
            landscape.Keep(cell);
            (landscape.Taken[cell], landscape.Crest[cell]) = (true, (short)Math.Max(landscape.Crest[cell], level + y));
            canvas.Set(cell, level + y, canvas.Block(code, facing));
        }
    }
}

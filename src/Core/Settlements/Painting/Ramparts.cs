using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>Builds a town's wall: a walk behind battlements, buttresses outside, ladders inside, and arches over water.</summary>
internal sealed class Ramparts(Landscape landscape)
{
    // From one arch or buttress to the next, and from one ladder to the next. A lower wall needs neither.
    private const int Bay = 6, LadderSpacing = 24, LeastFitted = 4;

    // A ruined wall has fallen in stretches about this long, with ragged tops, and by up to so many blocks.
    private const double BreachLength = 9, Raggedness = 0.2, BreachDepth = 8;
    private const int RaggedDraw = 5;
    private readonly Land land = landscape.Land;
    private readonly Canvas canvas = landscape.Canvas;
    private readonly Dictionary<int, WallCell> cells = landscape.Layout.Wall.ToDictionary(cell => cell.Cell);
    private int lastLadder = -LadderSpacing;

    public void Paint()
    {
        foreach (WallCell cell in landscape.Layout.Wall.OrderBy(cell => cell.Station))
        {
            int top = cell.Walk - Breach(cell);
            PaintCore(cell, top);
            if (top == cell.Walk)
            {
                PaintTop(cell);
                AddFittings(cell);
            }
        }
    }

    private int Breach(WallCell at)
    {
        Noise noise = landscape.Site.Noise;
        double decay =
            landscape.Ruin + noise.Smooth(at.Station, 0, BreachLength) + (Raggedness * noise.White(at.Cell, RaggedDraw)) - 1;
        return landscape.Ruin == 0 ? 0 : Math.Clamp((int)(decay * BreachDepth), 0, at.Walk - land.Surface(at.Cell) - 1);
    }

    private void PaintCore(WallCell at, int top)
    {
        int cell = at.Cell, foot = land.Natural(cell) + 1, foundation = canvas.Pick(Role.Retaining, 0);
        if (land.IsWet(cell) && at.Station % Bay > 1 && landscape.Ruin == 0)
        {
            (foot, foundation) = (Math.Min(top, land.Surface(cell) + (at.Station % Bay is 2 or Bay - 1 ? 2 : 3)), -1);
        }
        else
        {
            foreach (int offset in land.Sides)
            {
                foot = Math.Min(foot, land.Ground(cell + offset) + 1);
            }
        }

        // A rough plinth under dressed stone.
        int plinth = Math.Clamp(land.Surface(cell) + 1, foot - 1, top);
        canvas.Lay(cell, foot, plinth, Role.Retaining);
        canvas.Lay(cell, plinth + 1, top, Role.TownWall);
        landscape.Take(cell, ColumnUse.Wall, top, foot, foundation);
    }

    private void PaintTop(WallCell at)
    {
        if (land.Sides.Any(side => at.IsBastion ? IsOpenAir(at.Cell + side) : IsBeyond(at.Cell + side)))
        {
            bool merlon = (at.IsBastion ? land.X(at.Cell) + (land.Z(at.Cell)) : AlongWall(at)) % 2 == 0;
            canvas.Lay(at.Cell, at.Walk + 1, at.Walk + (merlon ? 2 : 1), Role.TownWall);
        }
        else if (land.Sides.Any(side => cells.TryGetValue(at.Cell + side, out WallCell next) && next.Walk == at.Walk + 1))
        {
            canvas.Set(at.Cell, at.Walk + 1, canvas.Mottle(Role.Slab, at.Cell));
        }
    }

    // A coordinate that grows by one from each cell of the parapet to the next, however the wall slants.
    private int AlongWall(WallCell at) => at.RunsAlongX ? land.X(at.Cell) : land.Z(at.Cell);

    private bool IsOpenAir(int cell) => land.Use[cell] is not (LandUse.TownWall or LandUse.Building);

    private bool IsBeyond(int cell) => IsOpenAir(cell) && landscape.Layout.Extent.IsBeyondWall(land.PointOf(cell));

    private void AddFittings(WallCell at)
    {
        foreach (Direction side in Directions.Horizontal)
        {
            int cell = at.Cell + land.Sides[(int)side], ground = land.Level(cell);
            if (at.IsBastion || !landscape.IsVacant(cell) || at.Walk - ground < LeastFitted || land.IsWet(at.Cell))
            {
                continue;
            }

            if (IsBeyond(cell) && AlongWall(at) % Bay == 0 && (side.Axis() == 2) == at.RunsAlongX)
            {
                landscape.Buttress(cell, side.Opposite(), at.Walk - 2, Role.TownWall);
            }
            else if (!IsBeyond(cell) && at.Station - lastLadder >= LadderSpacing && ground >= land.Natural(at.Cell)
                && landscape.Ruin == 0 && at.HasWalk)
            {
                lastLadder = at.Station;
                landscape.Stand(cell, canvas.Pick(Role.Ladder, 0, side));
                canvas.Fill(cell, ground + 2, at.Walk, canvas.Pick(Role.Ladder, 0, side));
                landscape.Crest[cell] = (short)at.Walk;
            }
        }
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>
/// Width by depth square lots with a street on every side. A lot that is under water or out of reach stays empty.
/// </summary>
internal sealed class GridLayout : ILayout
{
    // The map of a larger grid would take gigabytes.
    private const int FarthestReach = 800;

    // Every grammar fits with a few blocks to spare, unless it is so large that all lots would suffer.
    private const int Spare = 4, WidestBuilding = 60;

    public LayoutTraits Traits { get; } = new("grid") { HasLots = true, CountsLots = true };

    public int Reach(PlanningContext context, SettlementType type)
    {
        (int width, int depth) = context.Request.LotsOf(type);
        return ((Math.Max(width, depth) + 1) / 2 * PitchOf(context, type)) + RoadBuilder.EdgeRoom;
    }

    public int DryReach(PlanningContext context, SettlementType type) => Reach(context, type) is <= FarthestReach and int reach
        ? reach
        : throw new UnfitException($"its lots would span more than {2 * FarthestReach} blocks");

    public Layout Lay(Site site)
    {
        var grid = new Grid(site.Centre, site.Request.LotsOf(site.Type), PitchOf(site.Context, site.Type));
        var builder = new LotBuilder(site);
        var picker = new BuildingPicker(site);
        site.Report(Phase.Streets);
        if (!builder.Begin(site.Centre))
        {
            throw UnfitException.NoRoom("none for the first crossing");
        }

        LayStreets(site, builder, grid);
        for (int z = 0; z < grid.Lots.Depth; z++)
        {
            for (int x = 0; x < grid.Lots.Width && picker.DrawOne() is { } choice; x++)
            {
                Vec2 corner = grid.Crossing((x, z));
                Rect ground = Rect.At(corner.CellX, corner.CellZ, grid.Pitch + 1, grid.Pitch + 1).Grow(-LotBuilder.HalfStreet);
                Int3 size = choice.DrawSize(builder.Extent.Centrality(ground.Middle));
                builder.Add(choice, ground, (width, depth) => Int3.Min(size, new Int3(width, size.Y, depth)));
            }
        }

        return builder.Finish(paved: false);
    }

    private static int PitchOf(PlanningContext context, SettlementType type) =>
        BuildingPicker.ChoicesOf(context.Content, context.Request, context.Style, type)
            .Select(choice => Math.Min(Math.Max(choice.Least.X, choice.Least.Z), WidestBuilding)).DefaultIfEmpty().Max()
        + Spare + LotBuilder.StreetWidth;

    // Streets spread from the middle, so each one starts on an earlier one.
    private static void LayStreets(Site site, LotBuilder builder, Grid grid)
    {
        bool IsWet(Vec2 point) => site.Map.Holds(point) && site.Map.IsWet(site.Map.Cell(point));
        Queue<(int X, int Z)> open = new([(grid.Lots.Width / 2, grid.Lots.Depth / 2)]);
        HashSet<(int, int)> reached = [.. open], left = [];
        while (open.TryDequeue(out (int X, int Z) here))
        {
            site.Request.Cancellation.ThrowIfCancellationRequested();
            left.Add(here);
            foreach (Direction side in Directions.Horizontal)
            {
                // A crossing that lies in a river is bridged on the way to the next.
                (int X, int Z) next = (here.X + side.Step().X, here.Z + side.Step().Z);
                next = IsWet(grid.Crossing(next)) ? (next.X + side.Step().X, next.Z + side.Step().Z) : next;
                if ((uint)next.X <= grid.Lots.Width && (uint)next.Z <= grid.Lots.Depth && !left.Contains(next)
                    && builder.Rule(grid.Crossing(here), grid.Crossing(next)) is not null && reached.Add(next))
                {
                    open.Enqueue(next);
                }
            }
        }
    }

    /// <param name="Pitch">From one street's line to the next.</param>
    private sealed record Grid(Vec2 Centre, (int Width, int Depth) Lots, int Pitch)
    {
        public Vec2 Crossing((int X, int Z) at) => Centre + (new Vec2(at.X - (Lots.Width / 2), at.Z - (Lots.Depth / 2)) * Pitch);
    }
}

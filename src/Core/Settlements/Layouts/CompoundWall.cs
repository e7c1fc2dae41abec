using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>
/// The four straight walls of a compound, with a gate and corner towers. Each run is a building at a level of its own: never
/// below the court's, so that on a hilltop it stands on a plinth, and stepping up where the land does.
/// </summary>
internal sealed class CompoundWall
{
    // Without a grammar: the length of a run, and the width of the gap that is the gate.
    private const int PlainRun = 4, Passage = 3;

    // A run cuts into land that is higher above the court than this, and land that is lower than that has no room for it.
    private const int GreatestClimb = 7, GreatestPlinth = 16;

    // The paving before the gate, and the least room between the gate or a tower and the court.
    private const int Apron = 2, Clearance = 2;

    // A gate or a tower is so much taller than the wall if its grammar allows, so that the wall meets it below its crown.
    private const int PostRise = 5;

    private readonly Site site;
    private readonly ParcelMap parcels;
    private readonly LandEditor land;
    private readonly WallSpec spec;
    private readonly Rect court;
    private readonly Direction front;
    private readonly int level, thickness;
    private readonly BuildingChoice? gate, tower;
    private readonly Int3 gateSize, towerSize;
    private readonly List<WallCell> cells = [];
    private int runs;

    /// <param name="built">The court with the buildings round it.</param>
    /// <param name="level">The court's.</param>
    public CompoundWall(Site site, ParcelMap parcels, Rect court, Rect built, Direction front, int level)
    {
        (this.site, this.parcels, this.court, this.front, this.level) = (site, parcels, court, front, level);
        (land, spec) = (parcels.Streets.Land, site.Type.Wall!);
        (gate, tower) = (Choose(spec.Gate, "gate", 0), Choose(spec.Tower, "tower", 0));
        thickness = Choose(spec.Grammar, "run", 0)?.Least.Z ?? 1;
        gateSize = SizeOf(gate) ?? new Int3(Passage, 0, thickness);
        gateSize = gateSize with { X = gateSize.X + (gateSize.X % 2 == 1 ? 0 : gateSize.X < gate!.Most.X ? 1 : -1) };
        towerSize = SizeOf(tower) ?? Int3.Zero;
        int room = Clearance + (Math.Max(gateSize.Z, Math.Max(towerSize.X, towerSize.Z)) / 2);
        Inside = built.Grow(1).Union(court.Grow(room));
    }

    public Rect Inside { get; }

    /// <summary>Of the line along the wall's inner face.</summary>
    public IReadOnlyList<Vec2> Corners =>
    [
        new(Inside.MinX - 0.5, Inside.MinZ - 0.5), new(Inside.MaxX + 0.5, Inside.MinZ - 0.5),
        new(Inside.MaxX + 0.5, Inside.MaxZ + 0.5), new(Inside.MinX - 0.5, Inside.MaxZ + 0.5),
    ];

    /// <summary>The parts that are no grammar's.</summary>
    public IReadOnlyList<WallCell> Cells => cells;

    /// <summary>The paved cell where a road can begin.</summary>
    public Vec2 BeforeGate { get; private set; }

    /// <exception cref="UnfitException">It would stand in water, on forbidden land or over a cliff.</exception>
    public void Raise()
    {
        OpenGate();
        for (int corner = 0; corner < 4 && tower is not null; corner++)
        {
            var side = (Direction)corner;
            Vec2 middle = Inside.Beside(side).Beside(side.Clockwise()).Middle;
            Vec2 face = middle + (Vec2.Of(side) * (((towerSize.Z - 1) / 2) + ((thickness - 1) / 2)));
            var footprint = Rect.Behind(face.CellX, face.CellZ, side, towerSize.X, towerSize.Z);
            if (Choose(spec.Tower, "tower", corner) is { } choice && IsFree(footprint))
            {
                Build(choice, footprint, side, LevelOf(footprint), towerSize.Y);
            }
        }

        foreach (Direction side in Directions.Horizontal)
        {
            Fill(side);
        }
    }

    private BuildingChoice? Choose(string? uri, string part, int number) =>
        BuildingChoice.OfWall(site, uri, site.Stream("wall " + part, number).Next());

    private Int3? SizeOf(BuildingChoice? post) => post?.DrawSize(site.Type.Density) is { } size
        ? size with { Y = Math.Clamp(spec.Height + PostRise, size.Y, post.Most.Y) }
        : null;

    private void OpenGate()
    {
        Vec2 ahead = Vec2.Of(front), edge = court.Beside(front).Middle;
        int gap = (int)(Inside.Beside(front).Middle - edge).Dot(ahead), outward = (gateSize.Z + thickness - 1) / 2;
        Vec2 face = edge + (ahead * (gap + outward));
        var footprint = Rect.Behind(face.CellX, face.CellZ, front, gateSize.X, gateSize.Z);
        BeforeGate = face + (ahead * Apron);
        var way = Rect.Behind(BeforeGate.CellX, BeforeGate.CellZ, front, Passage, gap + outward + Apron + 1);
        if (!IsFree(footprint) || !IsFree(way) || site.Map.Measure(footprint.Union(way)) is not var (lowest, _, highest)
            || level - lowest > GreatestPlinth || highest - level > GreatestClimb || level + gateSize.Y >= land.MaxHeight)
        {
            throw UnfitException.NoRoom("none for the gate");
        }

        foreach (int cell in land.Cells(way))
        {
            land.Assign(cell, LandUse.Street, level, Land.CommonOwner);
        }

        if (gate is not null)
        {
            Build(gate, footprint, front, level, gateSize.Y);
        }
    }

    /// <summary>Closes whatever the gate and the towers have left of one side, in runs of nearly equal length.</summary>
    private void Fill(Direction side)
    {
        Direction along = side.Clockwise();
        Rect line = Inside.Beside(side).Grow(side, thickness - 1).Grow(along, thickness);
        Rect Part(int from, int length) =>
            line.Beside(along.Opposite()).Grow(along, from + length).Grow(along.Opposite(), -from - 1);
        int total = side.Axis() == 0 ? line.Depth : line.Width, longest = Choose(spec.Grammar, "run", 0)?.Largest.X ?? PlainRun;
        for (int start = 0, end; start < total; start = end + 1)
        {
            end = start + Enumerable.Range(start, total - start).TakeWhile(at => IsFree(Part(at, 1))).Count();

            for (int count = (end - start + longest - 1) / longest; count > 0; count--)
            {
                int length = (end - start) / count;
                AddRun(Part(start, length), side);
                start += length;
            }
        }
    }

    private void AddRun(Rect run, Direction side)
    {
        int foot = LevelOf(run);
        if (Choose(spec.Grammar, "run", ++runs) is { } choice)
        {
            Build(choice, run, side, foot, Math.Clamp(spec.Height, choice.Least.Y, choice.Most.Y));
            return;
        }

        foreach (int cell in land.Cells(run))
        {
            land.Reserve(cell, LandUse.TownWall);
            land.Give(cell, 0);
            int top = Math.Max(foot + spec.Height - 2, land.Natural(cell) + 1);
            cells.Add(new WallCell(cell, top, cells.Count, side.Axis() == 2, IsBastion: false) { HasWalk = false });
        }
    }

    private bool IsFree(Rect rect)
    {
        foreach (int cell in land.Cells(rect))
        {
            if (land.Use[cell] != LandUse.Free)
            {
                return false;
            }
        }

        return true;
    }

    private int LevelOf(Rect footprint) =>
        site.Map.Measure(footprint) is var (lowest, _, highest) && level - lowest <= GreatestPlinth
        && Math.Max(level, highest) + Math.Max(spec.Height, towerSize.Y) < land.MaxHeight
            ? Math.Clamp(highest, level, level + GreatestClimb)
            : throw UnfitException.NoRoom("none for the wall");

    private void Build(BuildingChoice choice, Rect footprint, Direction facing, int at, int height) => parcels.Add(
        new Lot(footprint, footprint, facing, at, land.Cell(footprint.Beside(facing).Middle), 0), choice, height, paved: false);
}

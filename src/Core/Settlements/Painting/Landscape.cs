using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Painting;

/// <summary>
/// What the painters of one settlement share: the canvas, the columns claimed so far, and where something stands.
/// </summary>
internal sealed class Landscape
{
    private const int SurvivalDraw = 77;
    private readonly Claim[] claims;
    private int claimed;

    public Landscape(Site site, Layout layout, IReadOnlyList<Building> buildings, Land land)
    {
        (Site, Layout, Buildings, Land) = (site, layout, buildings, land);
        Canvas = new Canvas(site, buildings.Sum(building => building.Design.Structure.Boxes.Count));
        (claims, Taken, Crest, Pavement) =
            (new Claim[land.Count], new bool[land.Count], new short[land.Count], new bool[land.Count]);
        foreach (int cell in buildings.SelectMany(building => building.Doorsteps))
        {
            Taken[cell] = true;
        }
    }

    public Site Site { get; }

    public Layout Layout { get; }

    /// <summary>In the order of their parcels' numbers, from 1.</summary>
    public IReadOnlyList<Building> Buildings { get; }

    /// <summary>At its final levels.</summary>
    public Land Land { get; }

    public Canvas Canvas { get; }

    public double Ruin => Site.Request.Ruin;

    /// <summary>The cells where something stands, or where nothing may.</summary>
    public bool[] Taken { get; }

    /// <summary>
    /// The y of the highest block of whatever stands on or hangs over each cell, for those that are taller than a plant.
    /// </summary>
    public short[] Crest { get; }

    /// <summary>The cells off the streets that are paved all the same, so that nothing grows there.</summary>
    public bool[] Pavement { get; }

    public bool IsClaimed(int cell) => claims[cell].IsMade;

    /// <summary>Dry ground that nobody has to walk over, with nothing on it yet.</summary>
    public bool IsVacant(int cell) =>
        !Taken[cell] && Land.Use[cell] is LandUse.Free or LandUse.Garden && Land.IsOpen(cell) && !Land.IsWet(cell);

    /// <summary>Whether something outlasts the settlement's ruin.</summary>
    /// <param name="frailty">One of <see cref="Frailty"/>.</param>
    public bool Survives(int cell, double frailty) =>
        Ruin == 0 || Site.Noise.White(cell, SurvivalDraw) >= Ruin * frailty || Layout.IsByHighway(cell);

    public bool IsOvergrown(int cell) => OvergrowthAt(cell) is > 0 and double overgrowth
        && Site.Noise.White(cell, SurvivalDraw) < overgrowth * Frailty.Paving;

    /// <summary>From 1 at a town to 0 in the wilds; only for a cell of a highway.</summary>
    public double UpkeepAt(int cell) => Site.Request.Roads?.NearnessAt(Land.World(cell, 0)).Any ?? 0;

    public void Take(int cell, ColumnUse use, int level, int foot, int foundation)
    {
        claimed += claims[cell].IsMade ? 0 : 1;
        claims[cell] = new Claim(true, use, (short)level, (short)foot, (short)foundation);
    }

    /// <summary>Claims a dry column as it is, so that the game keeps its trees off it.</summary>
    public void Keep(int cell, ColumnUse use = ColumnUse.Verge)
    {
        if (!claims[cell].IsMade)
        {
            Take(cell, use, Land.Level(cell), Land.Level(cell) + 1, Canvas.Pick(Role.Subsoil, 0));
        }
        else if (claims[cell].Use == ColumnUse.Verge)
        {
            claims[cell] = claims[cell] with { Use = use };
        }
    }

    /// <summary>Replaces the top block of the ground.</summary>
    public void Cover(int cell, int block)
    {
        Keep(cell);
        claims[cell] = claims[cell] with { Foot = (short)Math.Min(claims[cell].Foot, Land.Level(cell)) };
        Canvas.Set(cell, Land.Level(cell), block);
    }

    /// <summary>Notes that a column is painted down to a y, and what is to carry it there if the land turns out hollow.</summary>
    public void Underpin(int cell, int foot, int foundation)
    {
        Keep(cell);
        claims[cell] = claims[cell] with { Foot = (short)Math.Min(claims[cell].Foot, foot), Foundation = (short)foundation };
    }

    /// <summary>Puts a block on the ground.</summary>
    public void Stand(int cell, int block)
    {
        Keep(cell);
        Taken[cell] = true;
        Canvas.Set(cell, Land.Level(cell) + 1, block);
    }

    /// <summary>What regraded ground is covered with: the land's own cover where that is known, but soil in a garden.</summary>
    public int Turf(int cell) => Land.Cover(cell) is { } code && (Land.Use[cell] == LandUse.Free || IsSoil(code))
        ? Canvas.Block(code)
        : Canvas.Mottle(Role.Ground, cell);

    /// <summary>Puts soil under a plant, unless the land is known to have some there.</summary>
    public void Enrich(int cell)
    {
        if (!IsSoil(Land.Cover(cell)))
        {
            Cover(cell, Canvas.Mottle(Role.Ground, cell));
        }
    }

    /// <summary>Whether the land is known to be bare rock, sand or the like.</summary>
    public bool IsBarren(int cell) => Land.Use[cell] == LandUse.Free && Land.Cover(cell) is { } code && !IsSoil(code);

    /// <summary>Stands a pier against a wall, with a sloping cap at a height.</summary>
    public void Buttress(int cell, Direction wall, int top, Role role)
    {
        Stand(cell, Canvas.Mottle(Role.Retaining, cell));
        Canvas.Lay(cell, Land.Level(cell) + 2, top - 1, role);
        Canvas.Set(cell, top, Canvas.Mottle(Role.Stairs, cell, 0, wall));
        Crest[cell] = (short)top;
    }

    public PlannedColumn[] Columns()
    {
        var columns = new PlannedColumn[claimed];
        for (int cell = 0, next = 0; next < columns.Length; cell++)
        {
            if (claims[cell] is { IsMade: true } claim)
            {
                Int3 at = Land.World(cell, 0);
                columns[next++] = new PlannedColumn(at.X, at.Z, claim.Level, claim.Foot, claim.Foundation, claim.Use);
            }
        }

        return columns;
    }

    private double OvergrowthAt(int cell) => Layout.Streets.Kinds[cell] == StreetKind.Highway
        ? SettlementRequest.UsualRuin * (Site.Request.Roads?.NearnessAt(Land.World(cell, 0)).Empty ?? 0)
        : Site.Request.Overgrowth;

    private static bool IsSoil(string? code) => code is not null && code.StartsWith("game:soil-", StringComparison.Ordinal);

    private readonly record struct Claim(bool IsMade, ColumnUse Use, short Level, short Foot, short Foundation);
}

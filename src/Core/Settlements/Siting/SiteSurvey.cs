using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Siting;

/// <summary>Scores the land near a request for a place to put the square, from a sparse sample of columns.</summary>
internal sealed class SiteSurvey(ITerrain terrain, SettlementRequest request)
{
    private const int Chunk = 32, Stride = 4;

    // In strides: how far a square's own ground reaches, and how far its surroundings count.
    private const int Near = 2, Far = 6;

    // How far the square may lie from the place asked for. The shortest search stays within three chunk columns each way.
    private const int NearSearch = 8, WideSearch = 28, LastSearch = 72;

    // Each place that is tried costs a layout, so world generation tries fewer than a command. Nearer ones would fail alike.
    private const int FewCentres = 2, ManyCentres = 4, LeastApart = 16;

    // Land that is steeper than this on average, or has less dry ground, seldom repays a survey.
    private const double SteepestMean = 0.65, LeastDryShare = 0.25;

    // Nobody settles on an ice sheet, or in a hot desert where it never rains.
    private const double Coldest = -14, DesertRain = 0.02, DesertHeat = 30;

    // Costs, in blocks of mean earthwork under the square. Some water nearby is worth a good deal of slope, but too much of
    // it leaves nowhere to build.
    private const double BlocksPerCost = 40, ReliefCost = 0.4, WaterBonus = 1.2, WaterCost = 5, ClosedCost = 8, WetLotCost = 2;

    // For a type with conditions: the cost of each that is not met, of each block from the water that it wants, and the worth of
    // each block that a hilltop rises.
    private const double UnmetCost = 50, InlandCost = 0.25, ProminenceWorth = 0.5;

    private readonly Dictionary<(int, int), TerrainColumn?> samples = [];

    /// <summary>Judges the site by its climate and by the one chunk column that it lies in.</summary>
    /// <param name="asked">What a type asks for is not held against the site.</param>
    public bool IsPromising(SiteConditions? asked = null)
    {
        int left = request.X & -Chunk, top = request.Z & -Chunk, dry = 0, pairs = 0, climb = 0;
        for (int z = top; z < top + Chunk - Stride; z += Stride)
        {
            for (int x = left; x < left + Chunk - Stride; x += Stride)
            {
                pairs++;
                if (At(x, z) is { IsWet: false } here && At(x + Stride, z) is { } east && At(x, z + Stride) is { } south)
                {
                    dry++;
                    climb += Math.Max(Math.Abs(east.Surface - here.Ground), Math.Abs(south.Surface - here.Ground));
                }
            }
        }

        return (dry >= pairs * LeastDryShare || asked?.Water is Waterside.Near or Waterside.Coast)
            && (climb <= dry * Stride * SteepestMean || asked is not (null or { Slope: null, Prominence: null }))
            && (IsHabitable(terrain.ClimateAt(request.X, request.Z))
            || asked is not (null or { Temperature: null, Rainfall: null }));
    }

    public Lie LieAt((int X, int Z) centre) => Lie.Around(centre.X, centre.Z, terrain.SeaLevel, At);

    /// <summary>
    /// As <see cref="BestCentres(int)"/>, for a type with conditions. World generation takes only places that meet them all; a
    /// command takes the nearest thing.
    /// </summary>
    public List<(int X, int Z)> BestCentres(int dryReach, SiteConditions asked) =>
        Search(request.Choosy ? WideSearch : LastSearch, request.Choosy ? ManyCentres : 2 * ManyCentres, dryReach, asked);

    /// <summary>The best few places for the square, best first and well apart.</summary>
    /// <param name="dryReach">For a layout that cannot bend round water: how far it would like dry land to reach.</param>
    public IEnumerable<(int X, int Z)> BestCentres(int dryReach)
    {
        dryReach = Math.Min(dryReach, LastSearch);
        List<(int X, int Z)> near =
            request.Choosy ? Search(NearSearch, FewCentres, dryReach) : Search(WideSearch, ManyCentres, dryReach);

        // The wider search waits until the nearer places have failed. World generation affords it only if there were none.
        var far = new Lazy<List<(int X, int Z)>>(() => request.Choosy
            ? near.Count > 0 ? [] : Search(WideSearch, FewCentres, dryReach)
            : Search(LastSearch, ManyCentres, dryReach));
        return near.Concat(new[] { far }.SelectMany(places => places.Value).Except(near));
    }

    private List<(int X, int Z)> Search(int distance, int count, int dryReach, SiteConditions? asked = null)
    {
        List<(double Cost, int X, int Z)> scored = [];
        int middleX = request.X & -Stride, middleZ = request.Z & -Stride;
        for (int z = middleZ - distance; z <= middleZ + distance; z += Stride)
        {
            for (int x = middleX - distance; x <= middleX + distance; x += Stride)
            {
                if (CostOf(x, z) is { } plain && plain + (asked is null ? 0 : CostOf(x, z, asked)) is { } cost)
                {
                    double straying = new Vec2(x - middleX, z - middleZ).Length / BlocksPerCost;
                    scored.Add((cost + straying + (WetLotCost * WetSamples(x, z, dryReach)), x, z));
                }
            }
        }

        scored.Sort();
        List<(int X, int Z)> best = [];
        foreach ((_, int x, int z) in scored)
        {
            if (best.Count < count && best.TrueForAll(other => Math.Abs(other.X - x) + Math.Abs(other.Z - z) >= LeastApart))
            {
                best.Add((x, z));
            }
        }

        return best;
    }

    private static bool IsHabitable(Climate climate) =>
        climate.Temperature > Coldest && (climate.Rainfall > DesertRain || climate.Temperature < DesertHeat);

    private int WetSamples(int x, int z, int reach)
    {
        int wet = 0;
        for (int dz = -Far; reach > 0 && dz <= Far; dz++)
        {
            for (int dx = -Far; dx <= Far; dx++)
            {
                wet += At((x + (dx * reach / Far)) & -Stride, (z + (dz * reach / Far)) & -Stride) is { IsWet: false } ? 0 : 1;
            }
        }

        return wet;
    }

    private double? CostOf(int x, int z, SiteConditions asked)
    {
        Lie lie = LieAt((x, z));
        int unmet = asked.Unmet(lie).Count();
        return unmet > 0 && request.Choosy ? null : (UnmetCost * unmet)
            + (asked.Water is Waterside.Near or Waterside.Coast ? InlandCost * (lie.ToWater ?? Lie.Reach) : 0)
            - (asked.Prominence is [> 0, _] ? ProminenceWorth * lie.Prominence : 0);
    }

    private double? CostOf(int x, int z)
    {
        if (At(x, z) is not { IsWet: false } middle)
        {
            return null;
        }

        double earthwork = 0, relief = 0;
        int wet = 0, closed = 0, far = 0;
        for (int dz = -Near; dz <= Near; dz++)
        {
            for (int dx = -Near; dx <= Near; dx++)
            {
                if (At(x + (dx * Stride), z + (dz * Stride)) is not { IsWet: false } column)
                {
                    return null;
                }

                earthwork += Math.Abs(column.Ground - middle.Ground);
            }
        }

        for (int dz = -Far; dz <= Far; dz += 2)
        {
            for (int dx = -Far; dx <= Far; dx += 2, far++)
            {
                TerrainColumn? column = At(x + (dx * Stride), z + (dz * Stride));
                closed += column is null ? 1 : 0;
                wet += column is { IsWet: true } ? 1 : 0;
                relief += Math.Abs((column?.Surface ?? middle.Ground) - middle.Ground);
            }
        }

        const int near = ((2 * Near) + 1) * ((2 * Near) + 1);
        double waterside = wet == 0 ? 0 : (WaterCost * wet / far) - WaterBonus;
        return (earthwork / near) + (ReliefCost * relief / far) + waterside + (ClosedCost * closed / far);
    }

    private TerrainColumn? At(int x, int z)
    {
        if (!samples.TryGetValue((x, z), out TerrainColumn? column))
        {
            bool allowed = request.Limit is not { } limit || Covers(limit, x, z, 0);
            for (int i = 0; allowed && i < request.Obstacles.Count; i++)
            {
                allowed = !Covers(request.Obstacles[i], x, z, Stride / 2);
            }

            samples[(x, z)] = column = allowed ? terrain.At(x, z) : null;
        }

        return column;
    }

    private static bool Covers(Box box, int x, int z, int margin) =>
        x >= box.Min.X - margin && x < box.End.X + margin && z >= box.Min.Z - margin && z < box.End.Z + margin;
}

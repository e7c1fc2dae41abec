using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>A gate or a tower.</summary>
/// <param name="Choice">Its building; null for a plain bastion or gap.</param>
/// <param name="Middle">Where the line of the wall meets it.</param>
internal sealed record Post(
    BuildingChoice? Choice, bool IsGate, Vec2 Middle, Rect Footprint, Direction Facing, int Level, int Height);

/// <summary>Finds the line of a town wall: a ring of posts, each on the best ground along its bearing.</summary>
internal sealed class WallPosts
{
    public const int Count = 12;

    // The sizes of posts that have no grammar. Those that have one are drawn as if halfway into town.
    private const int GateWidth = 7, BastionSide = 5;
    private const double Urbanity = 0.5;

    // In radii of the town: where a post would like to be, how far chance moves that, and the stretch that is searched.
    private const double Wanted = 0.94, WantedSpread = 0.16, Nearest = 0.55, Farthest = 1.16;

    // How far chance moves a bearing, as a share of the gap between posts; and how far to each side of it is searched, in turns.
    private const double BearingSpread = 0.4, SideStep = 0.012;

    // The dry ground that a door or a gate needs before it, and the height that a tower needs above the wall.
    private const int Approach = 6, TowerRise = 12;

    // Costs for each block: from the wanted radius, of rise under a gate and under a tower, and from the best height.
    private const double StrayCost = 0.35, GateReliefCost = 1.5, TowerReliefCost = 0.7, HeightWorth = 0.2;

    // A tower gains from a rise of up to this much above the square. Beyond it, it stands on a crag that no wall or lane climbs.
    private const int BestRise = 8;

    // The wall leaves a post square to its sides, where the doors onto its walk are. That keeps a gate's passage clear, too.
    private const int GateFlank = 3, TowerFlank = 1;

    private readonly Site site;
    private readonly TerrainMap map;
    private readonly List<Post> posts = [];
    private readonly List<(Vec2 Point, int? Level)> corners = [];

    /// <exception cref="UnfitException">Too little of the wall would stand on land that may be used.</exception>
    public WallPosts(Site site, double radius)
    {
        (this.site, map) = (site, site.Map);
        if (!Enumerable.Range(0, Count).All(number => Place(number, radius))
            || !posts.Exists(post => post.IsGate) || posts.Count < Count / 2)
        {
            throw UnfitException.NoRoom("none for the wall");
        }
    }

    public IReadOnlyList<Post> Posts => posts;

    /// <summary>In order round the ring, each with the level of its post if it has one.</summary>
    public IReadOnlyList<(Vec2 Point, int? Level)> Corners => corners;

    /// <summary>False if the limits leave the post no place at all.</summary>
    private bool Place(int number, double townRadius)
    {
        WallSpec spec = site.Type.Wall!;
        bool isGate = number % (Count / 4) == 0;
        Rng rng = site.Stream("post", number);
        BuildingChoice? choice = BuildingChoice.OfWall(site, isGate ? spec.Gate : spec.Tower, rng.Next());
        Int3 size = choice?.DrawSize(Urbanity) ?? new Int3(isGate ? GateWidth : BastionSide, 0, BastionSide);
        size = size with { X = size.X % 2 == 1 || !isGate ? size.X : size.X + (size.X < choice!.Most.X ? 1 : -1) };
        double wanted = townRadius * (Wanted + (WantedSpread * rng.Fraction())), least = double.MaxValue;
        double bearing = (number + (BearingSpread * (rng.Fraction() - 0.5))) / Count;
        (Post? best, Vec2? afloat) = (null, null);
        for (double radius = townRadius * Nearest; radius <= townRadius * Farthest; radius += 2)
        {
            for (int shift = -1; shift <= 1; shift++)
            {
                Vec2 heading = Vec2.Bearing(bearing + (shift * SideStep)), middle = (site.Centre + (heading * radius)).Snapped;
                Direction facing = isGate ? (Direction)(number / (Count / 4)) : (-heading).Compass;
                Vec2 front = middle + (Vec2.Of(facing) * (size.Z / 2));
                var footprint = Rect.Behind(front.CellX, front.CellZ, facing, size.X, size.Z);
                afloat = radius <= wanted && map.Holds(middle) && map.IsWet(map.Cell(middle)) ? middle : afloat;
                if (map.Measure(footprint.Grow(facing, Approach, isGate ? Approach : 1, 1, 1)) is not var (lowest, mean, highest))
                {
                    continue;
                }

                double rise = mean - map.Natural(map.Cell(site.Centre));
                double cost = (StrayCost * Math.Abs(radius - wanted)) + (HeightWorth * Math.Abs(rise - (isGate ? 0 : BestRise)))
                    + ((highest - lowest) * (isGate ? GateReliefCost : TowerReliefCost));
                int level = isGate ? (int)Math.Round(mean) : map.Natural(map.Cell(front));
                if (cost < least && level + Math.Max(size.Y, spec.Height + TowerRise) < map.MaxHeight)
                {
                    (best, least) = (new Post(choice, isGate, middle, footprint, facing, level, size.Y), cost);
                }
            }
        }

        if (best is not null)
        {
            Add(best);
        }
        else if (afloat is { } point)
        {
            corners.Add((point, null));
        }

        return best is not null || afloat is not null;
    }

    private void Add(Post post)
    {
        int half = Math.Max(post.Footprint.Width, post.Footprint.Depth) / 2;
        Vec2 flank = Vec2.Of(post.Facing).Right * (post.IsGate ? half + GateFlank : -(half + TowerFlank));
        corners.AddRange((post.Middle - flank, post.Level), (post.Middle + flank, post.Level));
        posts.Add(post);
    }
}

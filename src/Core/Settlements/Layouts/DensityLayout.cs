using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Layouts;

/// <summary>
/// A city around three population centres: a large lot on each, twenty small ones scattered, and all of them divided.
/// </summary>
internal sealed class DensityLayout : ILayout
{
    private const int CentreCount = 3, SmallLots = 20;

    // Room for a lane between two blocks.
    private const int Spacing = 9;

    // The most level of so many places is taken. A large lot gets several rounds of tries, and each asks for less.
    private const int Compared = 3, Tries = 120, Rounds = 3, Shrinking = 4;

    // Half a side: a large lot can be quartered twice, and a small one at most once.
    private static readonly (int Least, int Most) LargeHalf = (19, 22), SmallHalf = (7, 10);

    // In tenths of the reach.
    private static readonly (int Least, int Most) CentreRadius = (3, 7);

    public LayoutTraits Traits { get; } = new("density") { HasLots = true };

    public Layout Lay(Site site) => new City(site).Lay();

    private sealed class City
    {
        private readonly Site site;
        private readonly LotBuilder builder;
        private readonly LandEditor land;
        private readonly RoadBuilder roads;
        private readonly BuildingPicker picker;
        private readonly List<(Vec2 Middle, int Radius)> centres = [];
        private readonly List<Rect> blocks = [];

        public City(Site site)
        {
            (this.site, builder, picker) = (site, new LotBuilder(site), new BuildingPicker(site));
            (land, roads) = (builder.Streets.Land, new RoadBuilder(site, builder.Extent, builder.Streets));
        }

        public Layout Lay()
        {
            site.Report(Phase.Streets);
            for (int i = 0; i < CentreCount + SmallLots; i++)
            {
                Scatter(large: i < CentreCount, site.Stream("block", i));
            }

            if (centres.Count < CentreCount)
            {
                throw UnfitException.NoRoom("none for three centres");
            }

            blocks.ForEach(block => Reserve(block, LandUse.Free, LandUse.Building));
            Vec2 first = blocks[0].Middle;
            foreach (Rect block in blocks.OrderBy(block => block.Middle.DistanceTo(first)))
            {
                Develop(block);
            }

            land.Unreserve(LandUse.Building);
            return builder.Finish(paved: true) with
            {
                Centres = [.. centres.Select(centre => new Centre(Ground(centre.Middle), centre.Radius))],
            };
        }

        private Int3 Ground(Vec2 point) => land.World(land.Cell(point), land.Surface(land.Cell(point)));

        private void Scatter(bool large, Rng rng)
        {
            int reach = site.Type.Reach;
            (Rect? best, int least, int found) = (null, int.MaxValue, 0);
            for (int i = 0; i < Tries * (large ? Rounds : 1) && found < Compared; i++)
            {
                int half = large ? rng.Between(LargeHalf) - (i / Tries * Shrinking) : rng.Between(SmallHalf);

                // The centres first try to keep to the inner three quarters.
                int spread = reach - half - RoadBuilder.EdgeRoom;
                spread = large && i < Tries ? spread * 3 / 4 : spread;
                int x = site.Centre.CellX + rng.Between(-spread, spread), z = site.Centre.CellZ + rng.Between(-spread, spread);
                var block = Rect.Around(x, z, half);
                if (!blocks.Exists(block.Grow(Spacing).Overlaps)
                    && land.Measure(block.Grow(LotBuilder.HalfStreet)) is var (lowest, _, highest))
                {
                    found++;
                    (best, least) = highest - lowest < least ? (block, highest - lowest) : (best, least);
                }
            }

            if (best is { } chosen)
            {
                blocks.Add(chosen);
                centres.AddRange(
                    large ? [(chosen.Middle, rng.Between(reach * CentreRadius.Least / 10, reach * CentreRadius.Most / 10))] : []);
            }
        }

        // Roads are kept out of the lots by marking them as built on until the streets are done.
        private void Reserve(Rect block, LandUse from, LandUse to)
        {
            foreach (int cell in land.Cells(block.Grow(-LotBuilder.HalfStreet)))
            {
                land.Reserve(cell, land.Use[cell] == from ? to : land.Use[cell]);
            }
        }

        private void Develop(Rect block)
        {
            var division = new LotDivision(point => centres.Exists(centre => centre.Middle.DistanceTo(point) <= centre.Radius));
            Rng rng = site.Stream("division", land.Cell(block.Middle));
            division.Divide(block, ref rng);
            bool connected = division.Lots.Count > 0 && Connect(block);
            Reserve(block, LandUse.Building, LandUse.Free);
            if (!connected)
            {
                return;
            }

            division.Cuts.ForEach(cut => builder.Rule(cut.From, cut.To));
            foreach (Rect lot in division.Lots)
            {
                if (picker.DrawOne() is { } choice)
                {
                    double closeness =
                        centres.Max(centre => Math.Clamp(1 - (centre.Middle.DistanceTo(lot.Middle) / centre.Radius), 0, 1));
                    int height = choice.DrawSize(closeness).Y;
                    builder.Add(
                        choice, lot.Grow(-LotBuilder.HalfStreet), (width, depth) =>
                            Int3.Min(choice.Most, new Int3(width, height, depth)));
                }
            }

            Reserve(block, LandUse.Free, LandUse.Building);
        }

        /// <summary>Leads a road to a block and a street round it.</summary>
        private bool Connect(Rect block)
        {
            List<Street> streets = builder.Streets.Streets;
            Vec2[] corners =
                [new(block.MinX, block.MinZ), new(block.MaxX, block.MinZ), new(block.MaxX, block.MaxZ),
                    new(block.MinX, block.MaxZ)];
            Vec2 toward = streets.Count == 0 ? site.Centre
                : streets.SelectMany(street => street.Points).MinBy(block.Middle.DistanceTo);
            int entry = Enumerable.Range(0, 4).MinBy(i => corners[i].DistanceTo(toward));
            bool reached = streets.Count == 0
                ? builder.Begin(corners[entry])
                : roads.LayLaneTo(corners[entry], (corners[entry] - toward).Compass);
            foreach ((int from, int to) in (ReadOnlySpan<(int, int)>)[(0, 1), (0, 3), (1, 2), (3, 2)])
            {
                if (reached && builder.Rule(corners[(entry + from) % 4], corners[(entry + to) % 4]) is { } street)
                {
                    roads.Router.Note(street);
                }
            }

            return reached;
        }
    }
}

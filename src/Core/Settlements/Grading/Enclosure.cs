using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Parcels;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Grading;

/// <summary>A yard or a field: the land that it really got, with the line of its fence.</summary>
/// <param name="Parcel">Null for a field without a building.</param>
/// <param name="Front">The side that its street is on.</param>
/// <param name="Inside">The open cells within the fence.</param>
internal sealed record Enclosure(
    Parcel? Parcel, YardRecipe Recipe, Direction Front, Rect Bounds, IReadOnlyList<int> Inside, IReadOnlyList<int> Fence)
{
    /// <summary>Decides its fence and what it is filled with.</summary>
    public required ulong Seed { get; init; }
}

/// <summary>Finds the land that a yard or a field can have, and shapes it.</summary>
internal sealed class Enclosures(Site site, LandEditor land)
{
    // Fewer cells are not worth a fence.
    private const int SmallestInside = 4;

    // Slopes, in blocks a step: from the first, soil needs terraces, and from the second nothing is enclosed.
    private const double TerracedFrom = 0.3, Cliff = 1.5;

    // The height of a terrace. Fields on a mild slope get lower ones, which are still wide enough to sow.
    private const int TerraceRise = 3, LowTerraceRise = 2;

    public List<Enclosure> YardsOf(IEnumerable<Parcel> parcels)
    {
        List<Enclosure> yards = [];
        foreach (Parcel parcel in parcels.Where(parcel => parcel.Yard != parcel.Lot.Terrace))
        {
            int level = parcel.Lot.Level;
            Rng rng = parcel.Choice.Stream("yard");
            YardRecipe recipe = site.Style.Yards.For(parcel.Choice.Yard, ref rng);
            bool Suits(int cell) => Math.Abs(land.Natural(cell) - level) <= recipe.GreatestRise;
            if (Trace(parcel.Number, parcel.Yard, land.Cell(parcel.Lot.Footprint.Middle), Suits) is var (inside, fence))
            {
                yards.Add(new Enclosure(parcel, recipe, parcel.Lot.Facing, parcel.Yard, inside, fence) { Seed = rng.Next() });
                Shape(yards[^1], level);
            }
        }

        return yards;
    }

    /// <summary>
    /// Levels a garden with its house where the land is nearly so already, and cuts sloping beds and fields into terraces.
    /// </summary>
    public void Shape(Enclosure yard, int level)
    {
        List<int> cells = [.. yard.Inside.Concat(yard.Fence).Where(cell => land.Use[cell] == LandUse.Free)];
        double slope = cells.Average(land.Slope);
        YardGround ground = yard.Recipe.Ground;
        bool terraced = slope > TerracedFrom && ground != YardGround.Natural;
        int rise = ground == YardGround.Terraced && slope < 2 * TerracedFrom ? LowTerraceRise : TerraceRise;
        foreach (int cell in cells)
        {
            int above = land.Natural(cell) - level, stepped = level + (rise * (int)Math.Floor((above + 1.0) / rise));
            if ((terraced || (ground == YardGround.Level && Math.Abs(above) <= 1)) && stepped >= land.Floor(cell))
            {
                land.Assign(cell, LandUse.Garden, stepped);
            }
        }
    }

    /// <summary>
    /// Finds the gentle, connected part of an owner's land, less any strip too narrow to fence. Null if little is left.
    /// </summary>
    public (List<int> Inside, List<int> Fence)? Trace(short owner, Rect bounds, int start, Func<int, bool> suits)
    {
        List<int> region = [start];
        HashSet<int> members = [start];
        for (int next = 0; next < region.Count; next++)
        {
            foreach (int offset in land.Sides)
            {
                int cell = region[next] + offset;
                if (land.Owner[cell] == owner && land.IsIn(cell, bounds) && !members.Contains(cell)
                    && (land.Use[cell] != LandUse.Free || (land.IsDry(cell) && suits(cell) && land.Slope(cell) < Cliff)))
                {
                    members.Add(cell);
                    region.Add(cell);
                }
            }
        }

        bool IsWithin(int cell) => members.Contains(cell) || land.Use[cell] is LandUse.Building or LandUse.TownWall;
        List<int> inner = region.FindAll(cell => land.Use[cell] != LandUse.Building && land.AllAround(cell, IsWithin));
        HashSet<int> open = [.. inner];
        bool IsClosed(int cell) => !open.Contains(cell);
        List<int> fence =
            region.FindAll(cell => land.Use[cell] != LandUse.Building && IsClosed(cell) && !land.AllAround(cell, IsClosed));
        return inner.Count(cell => land.Use[cell] == LandUse.Free) >= SmallestInside ? (inner, fence) : null;
    }
}

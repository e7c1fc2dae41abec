using GBBG.Core.Blocks;
using GBBG.Core.Blocks.Families;
using GBBG.Core.Blocks.Vanilla;
using GBBG.Core.Geometry;

namespace GBBG.Core.Audit;

/// <summary>Rule 21: what a settlement asks of a player's computer. A chunk is a cube of 32 blocks.</summary>
/// <param name="Shapes">Chiselled blocks that differ in their cuboids, whatever their materials.</param>
/// <param name="Animated">Doors, trapdoors and chests in the chunk that has most. Each has an animator and renderers.</param>
internal sealed record ClientLoad(
    Tally Trapdoors, Tally Shapes, Tally ShapesInChunk, Tally EntitiesInChunk, Tally Animated)
{
    public const int MostTrapdoors = 150, MostShapes = 1500, MostShapesInChunk = 400, MostEntitiesInChunk = 1500;
    public const int MostAnimatedInChunk = 100;

    private const int ChunkShift = 5;

    public static ClientLoad Of(Scene scene)
    {
        Dictionary<VolumeBlock, string?> shapes = new(ReferenceEqualityComparer.Instance);
        string? ShapeAt(Int3 cell) => shapes.TryGetValue(scene[cell], out string? known) ? known
            : shapes[scene[cell]] =
                scene[cell].State.Entity?[Chiselled.Cuboids] is int[] cuboids ? string.Join(',', cuboids) : null;
        Int3[] entities = [.. scene.Placed.Where(cell => HasEntity(scene[cell]))];
        Int3[] carved = Array.FindAll(entities, cell => ShapeAt(cell) is not null);
        return new ClientLoad(
            Tally.Of(entities.Where(cell => scene[cell].Form == BlockForm.Trapdoor)),
            Tally.Of(carved.DistinctBy(ShapeAt)),
            Busiest(carved, cells => cells.DistinctBy(ShapeAt)),
            Busiest(entities, cells => cells),
            Busiest(entities, cells => cells.Where(cell => scene[cell].Form is BlockForm.Door or BlockForm.Trapdoor
                or BlockForm.Chest)));
    }

    public IEnumerable<Breach> Breaches()
    {
        (Fault Fault, Tally Tally, int Most, string What, string Advice)[] caps =
        [
            (Fault.TooManyTrapdoors, Trapdoors, MostTrapdoors, "trapdoors", "carve shutters and sills with chisel"),
            (Fault.TooManyShapes, Shapes, MostShapes, "different chiselled shapes", "draw fewer sizes at random"),
            (Fault.TooManyShapes, ShapesInChunk, MostShapesInChunk, "different chiselled shapes in one chunk",
                "draw fewer sizes at random"),
            (Fault.CrowdedChunk, EntitiesInChunk, MostEntitiesInChunk, "block entities in one chunk", "use more plain blocks"),
            (Fault.CrowdedChunk, Animated, MostAnimatedInChunk, "doors, trapdoors and chests in one chunk",
                "use crates, clutter or carvings"),
        ];
        return caps.Where(cap => cap.Tally.Count > cap.Most).Select(cap => new Breach(cap.Fault, cap.Tally.Last,
            FormattableString.Invariant($"there are {cap.Tally.Count} {cap.What}, and the cap is {cap.Most}; {cap.Advice}")));
    }

    // Some blocks get their entity from the game, and need no fields from us.
    private static bool HasEntity(VolumeBlock block) => block.State.Entity is not null
        || (block.Form != BlockForm.Cube && block.Traits.Anchor == Int3.Zero && Usage.Of(block.State.Code)?.Keys.Count > 0);

    private static Tally Busiest(Int3[] cells, Func<IEnumerable<Int3>, IEnumerable<Int3>> counted) => cells
        .GroupBy(cell => new Int3(cell.X >> ChunkShift, cell.Y >> ChunkShift, cell.Z >> ChunkShift))
        .Select(chunk => Tally.Of(counted(chunk))).DefaultIfEmpty().MaxBy(tally => tally.Count);
}

/// <summary>A number of cells, and one of them.</summary>
internal readonly record struct Tally(int Count, Int3 Last)
{
    public static Tally Of(IEnumerable<Int3> cells) => cells.Aggregate(default(Tally), (sum, cell) => new(sum.Count + 1, cell));
}

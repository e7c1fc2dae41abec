using GBBG.Core.Geometry;

namespace GBBG.Core.Blocks.Families;

/// <summary>The entity of a chiselled block: boxes on a grid of 16³ voxels, each of one of its materials.</summary>
internal static class Chiselled
{
    public const string Cuboids = "cuboids", Materials = "materials", DecorIds = "decorIds";
    public const string Code = "game:microblock", Shading = "emitSideAo", Solid = "sideSolid", AlmostSolid = "sideAlmostSolid";
    private const int LastVoxel = 15, DecorRotationBits = 3;

    private static readonly string[] CuboidFields = [Cuboids, "originalCuboids", "snowcuboids", "groundSnowCuboids"];
    private static readonly string[] SideFields = [Shading, Solid, AlmostSolid];

    /// <summary>The block's boxes, in voxels, and what each is made of. Empty for any other entity.</summary>
    public static IEnumerable<(Box Voxels, string Code)> Parts(EntityData? entity) =>
        entity?[Cuboids] is int[] cuboids && entity[Materials] is BlockCodeList { Codes: { Count: > 0 } codes }
            ? cuboids.Select(cuboid => (Unpack(cuboid), codes[Math.Min(cuboid >>> 24, codes.Count - 1)]))
            : [];

    /// <summary>The faces whose middle is solid.</summary>
    public static Sides? SolidSides(EntityData? entity) => Flags(entity, Solid);

    public static Sides? Flags(EntityData? entity, string field) =>
        entity?[Cuboids] is int[] && entity[field] is byte[] and [byte sides] ? (Sides)sides & Sides.All : null;

    public static IReadOnlyList<string> MaterialsOf(BlockState state) =>
        state.Entity?[Materials] is BlockCodeList list ? list.Codes : [];

    /// <summary>The same shape in other materials. A block that is not chiselled stays as it is.</summary>
    public static BlockState Recast(BlockState state, Func<string, string> change) => MaterialsOf(state) is [_, ..] codes
        ? state with { Entity = state.Entity!.With(Materials, new BlockCodeList([.. codes.Select(change)])) }
        : state;

    public static int Pack(in Box voxels) => PackCorner(voxels.Min) | (PackCorner(voxels.Max) << 12);

    public static EntityData Turn(EntityData entity, Orientation orientation, Func<string, string> turnCode)
    {
        if (entity[Cuboids] is not int[])
        {
            return entity;
        }

        Direction Source(int face) => orientation.Inverse.Apply((Direction)face);
        return EntityData.Of(entity.Fields.Where(field => orientation.IsUpright || !IsSnow(field.Key)).Select(field =>
            KeyValuePair.Create(field.Key, (field.Key, field.Value) switch
            {
                (_, int[] cuboids) when CuboidFields.Contains(field.Key) =>
                    Array.ConvertAll(cuboids, cuboid => TurnCuboid(cuboid, orientation)),
                (_, byte[] and [byte sides]) when SideFields.Contains(field.Key) =>
                    new[] { (byte)orientation.Apply((Sides)sides) },
                (Materials, BlockCodeList list) => new BlockCodeList([.. list.Codes.Select(turnCode)]),
                (DecorIds, BlockCodeList { Codes.Count: 6 } list) =>
                    new BlockCodeList([.. list.Codes.Select((_, face) => list.Codes[(int)Source(face)])]),
                ("decorRot", int bits) => Enumerable.Range(0, 6).Sum(face =>
                    ((bits >> (DecorRotationBits * (int)Source(face))) & 7) << (DecorRotationBits * face)),
                _ => field.Value,
            })));
    }

    // Where snow would lie is worked out again by the game when it is missing, which it must be once the block has tipped over.
    private static bool IsSnow(string field) => field is "snowcuboids" or "groundSnowCuboids";

    private static Int3 UnpackCorner(int bits) => new(bits & LastVoxel, (bits >> 4) & LastVoxel, (bits >> 8) & LastVoxel);

    private static int PackCorner(Int3 voxel) => voxel.X | (voxel.Y << 4) | (voxel.Z << 8);

    public static Box Unpack(int cuboid) => Box.Between(UnpackCorner(cuboid), UnpackCorner(cuboid >> 12));

    private static int TurnCuboid(int cuboid, Orientation orientation)
    {
        Int3 backIntoCell = -orientation.Apply(Box.Between(Int3.Zero, Int3.One * LastVoxel)).Min;
        Box turned = orientation.Apply(Unpack(cuboid)).Move(backIntoCell);
        return (cuboid & ~0xFFFFFF) | Pack(turned);
    }
}

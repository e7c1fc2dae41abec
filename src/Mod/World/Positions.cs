using GBBG.Core.Geometry;
using Vintagestory.API.Common;
using Vintagestory.API.Common.Entities;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.World;

/// <summary>Between the game's types and ours. The mod works in the main dimension only.</summary>
internal static class Positions
{
    private const string PoseMember = "Pos";

    /// <summary>By name, because it is a property in 1.22 and a field in the API of 1.21, and one build must fit both.</summary>
    public static EntityPos Pose(this Entity entity) => (EntityPos)(typeof(Entity).GetProperty(PoseMember)?.GetValue(entity)
        ?? typeof(Entity).GetField(PoseMember)!.GetValue(entity)!);

    public static BlockPos ToBlockPos(this Int3 p) => new(p.X, p.Y, p.Z, 0);

    public static Int3 ToInt3(this BlockPos p) => new(p.X, p.Y, p.Z);

    public static double LevelDistanceTo(this Int3 from, Int3 to) => double.Hypot((double)to.X - from.X, (double)to.Z - from.Z);

    public static string Uri(this AssetLocation location) => $"{location.Domain}:{location.Path}";
}

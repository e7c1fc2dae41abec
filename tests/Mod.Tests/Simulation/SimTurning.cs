using GBBG.Core.Geometry;
using Vintagestory.API.Common;
using Vintagestory.API.Datastructures;
using Vintagestory.API.MathTools;

namespace GBBG.Mod.Tests.Simulation;

/// <summary>Like the game's doors and containers, it takes a turn off its angle.</summary>
internal sealed class SimTurningEntity(SimServer server) : SimBlockEntity(server), IRotatable
{
    private readonly SimWorld world = server.World;

    public void OnTransformed(IWorldAccessor worldAccessor, ITreeAttribute tree, int degreeRotation,
        Dictionary<int, AssetLocation> oldBlockIdMapping, Dictionary<int, AssetLocation> oldItemIdMapping, EnumAxis? flipAxis)
    {
        string key = Data["rotateYRad"] is null ? "meshAngle" : "rotateYRad";
        Data = Data.With(key, (Data[key] as float? ?? 0) + (degreeRotation * world.RadiansPerDegree));
        ToTreeAttributes(tree);
    }
}

/// <summary>
/// Ladders and stairs turn their direction word as the game's do. No other block turns, which the game's default is too.
/// </summary>
internal class SimBlock : Block
{
    /// <summary>Set by a test that makes the game turn ladders the other way.</summary>
    [field: ThreadStatic]
    public static bool LaddersTurnBackwards { get; set; }

    public override AssetLocation GetRotatedBlockCode(int angle)
    {
        bool isLadder = Code.Path.StartsWith("ladder-", StringComparison.Ordinal);
        return !isLadder && !Code.Path.StartsWith("plankstairs-", StringComparison.Ordinal) ? Code
            : new AssetLocation(Code.Domain, string.Join('-', Code.Path.Split('-').Select(word =>
                Directions.TryParse(word, out Direction side)
                    ? side.Clockwise(isLadder && LaddersTurnBackwards ? -angle / 90 : angle / 90).Word()
                    : word)));
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;

namespace GBBG.Core.Audit.Checks;

/// <summary>Rule 20: fields have water, and crops that live there.</summary>
internal static class FieldCheck
{
    private const double WateredShare = 0.9;

    /// <summary>All farmland, and that part of it which has no water within reach.</summary>
    public static (int All, List<Int3> Dry) Farmland(Scene scene)
    {
        List<Int3> all = scene.Blocks.Find(block => Farming.IsFarmland(block.State));
        return (all.Count, all.FindAll(cell => !Farming.WateredFrom(cell).Any(near => Farming.IsFreshWater(scene[near].State))));
    }

    public static IEnumerable<Breach> Water((int All, List<Int3> Dry) farmland) =>
        farmland.All - farmland.Dry.Count >= WateredShare * farmland.All ? [] :
        [
            new Breach(Fault.DryFields, farmland.Dry[0], FormattableString.Invariant(
                $"{farmland.Dry.Count} of {farmland.All} farmland blocks have no water within {Farming.WaterReach}; dig a ditch")),
        ];

    public static IEnumerable<Breach> Crops(Scene scene, LifeTables life, Weather weather) =>
        from cell in scene.Blocks.Find(block => life.CropOf(block.State.Code) is not null).DistinctBy(cell => scene[cell].Name)
        let crop = life.CropOf(scene[cell].State.Code)!
        let fault = !crop.LivesAt(weather.Temperature) ? FormattableString.Invariant($"dies at {weather.Temperature:F0} °C")
            : weather.IsSnowy && crop.Stage >= crop.Kind.Stages ? "stands ripe in the snow"
            : null
        where fault is not null
        select new Breach(Fault.WrongCrop, cell, $"{scene[cell].Name} {fault}; sow something else");
}

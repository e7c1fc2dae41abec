using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>
/// The last stage: fills a settlement's chests, fits its crops to the weather, lights it and moves its people in.
/// It puts like for like, or what can be walked through, so every way stays as the safeguards left it.
/// </summary>
internal static class Settler
{
    public static IReadOnlyList<Creature> Settle(
        Site site, PlacedBuildings buildings, IReadOnlyList<Box> claims, BlockColumns blocks, Fitter fitter)
    {
        // A ladder or a breach may have taken the place of what something lay on.
        blocks.Amended.ToList().ForEach(fitter.DropLoose);

        // Only a style's railings or ladders can have passed the allowance since the first time.
        var thrift = new Thrift(site, blocks, fitter, claims);
        thrift.ReplaceBlocks();
        thrift.StockContainers();
        Sowing.Adapt(site, blocks);
        if (site.Request.Condition != Condition.Inhabited)
        {
            return [];
        }

        var lamplighter = new Lamplighter(site, blocks, fitter, claims);
        foreach (Building building in site.Request.Life.Lights ? buildings.All : [])
        {
            lamplighter.Light(building);
        }

        return Census.Of(
            buildings.All.SelectMany(building => building.Design.Structure.Creatures), site.Context.Content, site.Request.Life);
    }
}

using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;

namespace GBBG.Core.Settlements.Life;

/// <summary>
/// Replaces each crop that would not live through the season by one that would, and holds back those sown late.
/// </summary>
internal static class Sowing
{
    // Nights are colder and noons hotter than the season's mean, by about this many degrees.
    private const double Margin = 4;

    // How far a crop has grown in spring, in winter or under snow.
    private const double Young = 0.4;

    public static void Adapt(Site site, BlockColumns blocks)
    {
        (LifeTables life, Weather weather) = (site.Context.Content.Life, site.Context.Weather);
        Crop[] hardy =
        [
            .. site.Style.Blocks[Role.Crops].Concat(site.Style.Blocks[Role.Vegetables])
                .Select(spec => life.CropOf(site.Context.Resolve(spec).Code)).OfType<Crop>()
                .Where(crop => crop.LivesAt(weather.Temperature, Margin) && !site.Context.IsDear(crop.Code)),
        ];
        bool isYoung = weather.IsSnowy || weather.Season is Season.Spring or Season.Winter;
        foreach (IGrouping<string, (Int3 At, BlockState State)> sown in
            blocks.Find(state => life.CropOf(state.Code) is not null).GroupBy(found => found.State.Code))
        {
            Crop? crop = life.CropOf(sown.Key)!;
            crop = crop.LivesAt(weather.Temperature, Margin) ? crop : hardy.Length > 0 ? site.Stream(sown.Key).Pick(hardy) : null;
            crop = crop is not null && isYoung ? crop with { Stage = Math.Max(1, (int)Math.Round(crop.Stage * Young)) } : crop;
            BlockState state = crop is null ? BlockState.Air : site.Context.Resolve(crop.Code);
            foreach ((Int3 at, _) in state.Code == sown.Key ? [] : sown.AsEnumerable())
            {
                blocks.Set(at, state);
            }
        }
    }
}

using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Plans;

/// <summary>What a settlement's crops must put up with when it is made.</summary>
internal sealed record Weather(Climate Climate, Season Season)
{
    // The game's seasons swing with the latitude, which also sets the mean: not at all at the equator, and most near a pole.
    private const double Equator = 28, SwingPerDegree = 0.5, GreatestSwing = 20;

    /// <summary>The season's mean in °C, estimated from the year's.</summary>
    public double Temperature => Climate.Temperature
        + (Math.Clamp((Equator - Climate.Temperature) * SwingPerDegree, 0, GreatestSwing)
            * Season switch { Season.Summer => 1, Season.Winter => -1, _ => 0 });

    /// <summary>Snow lies now, or for most of the year.</summary>
    public bool IsSnowy => Math.Min(Temperature, Climate.Temperature) <= 0;
}

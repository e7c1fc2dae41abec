using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Terrain;
using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>Gives a building that stands alone the attributes that it would have in a settlement.</summary>
internal static class Styling
{
    /// <summary>The request's own attributes over the style's, and those over the site's. The seed picks the wood.</summary>
    /// <param name="request">What is to be built.</param>
    /// <param name="style">Without one, the grammar keeps its own defaults.</param>
    /// <param name="site">The local stone and climate. Without it, the climate is the middle of the style's.</param>
    public static BuildRequest InStyle(this BuildRequest request, Style? style, (string Rock, Climate Climate)? site = null)
    {
        if (style is null && site is null)
        {
            return request;
        }

        Dictionary<string, Value> attributes = [];
        if (site is var (rock, climate))
        {
            (attributes["rock"], attributes["temperature"], attributes["rainfall"]) =
                (rock, climate.Temperature, climate.Rainfall);
        }
        else if (style?.Climate is { } range)
        {
            (attributes["temperature"], attributes["rainfall"]) = (range.Temperature.Average(), range.Rainfall.Average());
        }

        if (style is not null)
        {
            attributes["wood"] = new Rng(Rng.Mix((ulong)request.Seed, "wood")).Pick(style.Woods);
            foreach ((string name, JsonItem value) in style.Attributes)
            {
                attributes[name] = Value.Parse(value.AsAttribute);
            }
        }

        foreach ((string name, Value value) in request.Attributes ?? new Dictionary<string, Value>())
        {
            attributes[name] = value;
        }

        return request with { Attributes = attributes };
    }
}

using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Siting;

/// <summary>Holds the types against one site: which may stand there, and where.</summary>
internal sealed class Prospector(Content content, ITerrain terrain, SettlementRequest request)
{
    private readonly SiteSurvey survey = new(terrain, request);

    /// <summary>One of the types that generate by themselves, of those that the site suits; null if there is none.</summary>
    public SettlementType? Draw()
    {
        List<SettlementType> types = [.. content.Types.Where(type => !request.Disables(type))];
        SettlementType? drawn;
        do
        {
            drawn = new Rng(Rng.Mix((ulong)request.Seed, "type")).Pick(types, type => type.Weight);
        }
        while (drawn is { Site: { } site } && (Refusal(drawn) is not null || survey.BestCentres(0, site).Count == 0)
            && types.Remove(drawn));
        return drawn;
    }

    /// <summary>
    /// Why world generation passes the site by for a type, at the cost of one chunk column; null if it does not.
    /// </summary>
    public string? Refusal(SettlementType type) =>
        !request.Choosy ? null : Unmet(type) ?? (survey.IsPromising(type.Site) ? null : "the land is too steep, wet or barren");

    /// <summary>The places to try, the best first.</summary>
    public IEnumerable<(int X, int Z)> Centres(SettlementType type, int dryReach) =>
        type.Site is { } site ? survey.BestCentres(dryReach, site) : survey.BestCentres(dryReach);

    /// <summary>The first of a type's conditions that a place does not meet, in words.</summary>
    public string? Unmet(SettlementType type, (int X, int Z) centre) =>
        Unmet(type) ?? type.Site?.Unmet(survey.LieAt(centre)).FirstOrDefault();

    private string? Unmet(SettlementType type) => type.Site is not { } site ? null : site.Unmet(terrain, request.X, request.Z)
        ?? (site.Styles is not null && site.StylesFor(content.Styles, terrain.ClimateAt(request.X, request.Z)) is []
            ? "none of its styles is at home in this climate"
            : null);
}

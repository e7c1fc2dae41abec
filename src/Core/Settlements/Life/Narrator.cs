using System.Text.RegularExpressions;
using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Buildings;
using GBBG.Core.Settlements.Layouts;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Safety;
using GBBG.Core.Settlements.Siting;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Life;

/// <summary>
/// Writes a settlement's texts from its own facts. A part reads the same each time that it is told of the same building, so the
/// chronicle's smith is the one on the smithy's sign.
/// </summary>
internal sealed class Narrator
{
    // Passages may name each other in circles.
    private const int MostPlaceholders = 200, LongestText = 8000;

    // In blocks: a square this far above the sea is high, and floors this far apart make a steep place.
    private const int High = 30, Steep = 10;

    private readonly Site site;
    private readonly Stories stories;
    private readonly IReadOnlyList<Building> buildings;
    private readonly HashSet<string> facts;
    private readonly Dictionary<string, string> given;
    private int placeholders;

    public Narrator(Site site, Layout layout, PlacedBuildings placed, BlockColumns blocks)
    {
        (this.site, stories, buildings) = (site, site.Context.Content.Stories, placed.All);
        (PlanningContext context, Land land) = (site.Context, blocks.Land);
        string? crop = blocks.Find(state => context.Content.Life.CropOf(state.Code) is not null)
            .CountBy(found => found.State.Code.Split('-')[^2]).OrderByDescending(count => count.Value).FirstOrDefault().Key;
        int[] floors = [.. buildings.Select(building => building.Parcel.Lot.Level).DefaultIfEmpty()];
        (string Fact, bool Holds)[] found =
        [
            ("water", blocks.Claimed.Any(cell => land.IsOpen(cell) && !land.IsDry(cell))),
            ("high", land.Level(layout.MeetingPoint) - context.Terrain.SeaLevel >= High),
            ("steep", floors.Max() - floors.Min() >= Steep), ("walled", layout.Extent.IsWalled), ("crops", crop is not null),
        ];
        facts =
        [
            .. site.Facts, .. found.Where(fact => fact.Holds).Select(fact => fact.Fact),
            .. buildings.Select(building => "has:" + GrammarOf(building)),
        ];
        given = new()
        {
            ["name"] = site.Name,
            ["rock"] = Word(context.Rock),
            ["wood"] = Word(context.Wood),
            ["crop"] = Word(crop ?? ""),
            ["houses"] = FormattableString.Invariant($"{buildings.Count(building => building.Parcel.Kind == "dwelling")}"),
        };
    }

    /// <summary>Empty if no passage holds.</summary>
    /// <param name="about">Null for the settlement as a whole.</param>
    public string Tell(string part, Building? about = null)
    {
        placeholders = 0;
        string text = Expand(part, about).Trim();
        return text.Length > LongestText ? text[..LongestText] : text;
    }

    private static string GrammarOf(Building building) => PackNames.Shorten(building.Parcel.Choice.Grammar.Uri);

    private string Word(string word) => stories.TextsOf("word-" + word, site.Request.Life.Language)?[0] ?? word;

    private string Expand(string part, Building? about)
    {
        if (given.TryGetValue(part, out string? word) || ++placeholders > MostPlaceholders)
        {
            return word ?? "";
        }

        var rng = new Rng(Rng.Mix(about?.Parcel.Choice.Seed ?? (ulong)site.Request.Seed, "story " + part));
        string? id = part == Stories.Fate ? site.Fate
            : stories.Draw(part, about is null ? facts : FactsOf(about), ref rng);
        return id is null ? "" : Stories.Placeholder.Replace(
            rng.Pick(stories.TextsOf(id, site.Request.Life.Language)!), match =>
                Expand(match.Groups["part"].Value, Subject(match, about)));
    }

    private Building? Subject(Match placeholder, Building? about) => placeholder.Groups["grammar"] is { Success: true } grammar
        ? buildings.FirstOrDefault(building => GrammarOf(building) == PackNames.Shorten(grammar.Value))
        : about;

    private HashSet<string> FactsOf(Building building) =>
    [
        .. facts, "is:" + GrammarOf(building), "is:" + building.Parcel.Kind,
        .. building.Design.Structure.Marks.Select(mark => "marked:" + mark.Role),
    ];
}

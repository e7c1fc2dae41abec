using System.CommandLine;
using System.Globalization;
using GBBG.Cli.Sandbox;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Settlements.Plans;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Cli.Commands.Options;

/// <summary>The options that decide one settlement's blocks.</summary>
internal sealed class VillageOptions
{
    public const string DefaultType = "village";

    private readonly Option<long?> seed = Parsed.Seed("Decides the land and every random draw. Default: 0.");

    private readonly Option<string?> style = new("--style")
    {
        HelpName = "NAME",
        Description = "temperate, cold, arid, tropical or a pack's style. The land gets a climate to match. Default: temperate.",
    };

    private readonly Option<double?> ruin = Parsed.Number("--ruin", "0..1", "How far everything has decayed. Default: 0.", 0, 1);

    private readonly Option<Condition?> condition =
        Parsed.Name<Condition>("--condition", "Whether anyone lives there. Default: inhabited, or ruined with a --ruin above 0.");

    private readonly Option<Wealth?> wealth =
        Parsed.Name<Wealth>("--wealth", "How much can be taken from outside claims. Default: modest.");

    private readonly Option<Detail?> detail =
        Parsed.Name<Detail>("--detail", "How much carving, timberwork and clutter buildings get. Default: normal.");

    private readonly Option<Season?> season = Parsed.Name<Season>("--season", "Decides the crops. Default: summer.");

    private readonly Option<bool> unprotected = new("--unprotected")
    {
        Description = "Claim nothing, as on a server with claims off, so that all of it keeps to its wealth.",
    };

    private readonly Option<string?> language = new("--language")
    {
        HelpName = "CODE",
        Description = "Of the signs and the chronicle, as far as a pack has translated them. Default: en.",
    };

    private readonly Option<(int, int)?> heights = Parsed.Option(
        "--heights", "BLACK..WHITE",
        "For a height map: the y of black and of white, such as 0..255. Default: 100, and 4 shades a block.",
        $"two rising heights from 0 to {SandboxTerrain.WorldHeight - 1}, such as 0..255", ParseHeights);

    private readonly Option<(int, int)?> lots = Parsed.Option(
        "--lots", "WxD", "For a grid: how many lots lie along x and along z.",
        $"two whole numbers from 1 to {TypeRules.MostLots}, such as 4x3", ParseLots);

    private readonly Option<int?> heightCap = Parsed.Whole(
        "--height-cap", "N", "For a grid or density layout: the tallest a building may be.",
        TypeRules.LeastHeight, TypeRules.GreatestHeight);

    private readonly Option<string?> grammar = new("--grammar")
    {
        HelpName = "NAME",
        Description = "For a grid or density layout: the grammar on every lot, by its name in 'gbbg list'.",
    };

    public VillageOptions(Command command)
    {
        foreach (Option option in (Option[])
            [seed, Type, style, Terrain, heights, condition, ruin, wealth, detail, season, unprotected, language, lots,
                heightCap, grammar])
        {
            command.Add(option);
        }
    }

    public Option<string?> Type { get; } = new("--type")
    {
        HelpName = "NAME",
        Description =
            "hamlet, village, town, keep, monastery, farmstead, shrine, mine, lighthouse, grid, density or a pack's type. "
            + "Default: village.",
    };

    public Option<string?> Terrain { get; } = new("--terrain")
    {
        HelpName = "NAME|FILE.png",
        Description = "flat, hills, mountain, river, coast, rough, or a height map in shades of grey. Default: hills.",
    };

    /// <summary>Reads the options and checks them against the content.</summary>
    public (SandboxTerrain Terrain, SettlementRequest Request) Read(Invocation call, Content content)
    {
        string typeName = call.Get(Type) ?? DefaultType;
        SettlementType type = content.FindType(typeName)
            ?? throw Unknown(Type, typeName, content.Types.Select(known => known.Name));
        Style? chosen = call.Get(style) is { } styleName
            ? content.FindStyle(styleName) ?? throw Unknown(style, styleName, content.Styles.Select(known => known.Name))
            : null;
        SettlementRequest request = new SettlementRequest(SandboxTerrain.Middle, SandboxTerrain.Middle, call.Get(seed) ?? 0)
        {
            Type = type.Name,
            Style = chosen?.Name,
            Life = new LifeSettings
            {
                Wealth = call.Get(wealth) ?? LifeSettings.Default.Wealth,
                Detail = call.Get(detail) ?? LifeSettings.Default.Detail,
                Season = call.Get(season) ?? LifeSettings.Default.Season,
                Language = call.Get(language) ?? LifeSettings.Default.Language,
                Protect = !call.Get(unprotected),
            },
            Lots = call.Get(lots),
            HeightCap = call.Get(heightCap),
            Grammar = call.Get(grammar),
            Cancellation = call.Cancellation,
        }.In(call.Get(condition), call.Get(ruin))
            ?? throw CommandException.BadCall(
                "--condition and --ruin disagree: a settlement is ruined just if its ruin is above 0");
        CheckLayout(call, content, type);
        return (TerrainFor(call, request.Seed, SandboxTerrain.ClimateFor(chosen)),
            request);
    }

    private static CommandException Unknown(Option option, string word, IEnumerable<string> known) => CommandException.BadCall(
        $"{option.Name} takes {string.Join(", ", known)}, not '{word}'{CommandException.Hint(word, known)}");

    private static (int, int)? ParseLots(string text) =>
        text.Split('x', 'X', '×') is [{ } x, { } z] && ParseCount(x) is { } width && ParseCount(z) is { } depth
            ? (width, depth)
            : null;

    private static (int, int)? ParseHeights(string text) => text.Split("..") is [{ } from, { } to]
        && int.TryParse(from, CultureInfo.InvariantCulture, out int black)
        && int.TryParse(to, CultureInfo.InvariantCulture, out int white)
        && black >= 0 && black < white && white < SandboxTerrain.WorldHeight
            ? (black, white)
            : null;

    private static int? ParseCount(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count is >= 1 and <= TypeRules.MostLots
            ? count
            : null;

    private SandboxTerrain TerrainFor(Invocation call, long landSeed, Climate climate)
    {
        string name = call.Get(Terrain) ?? nameof(Landform.Hills);
        string[] forms = [.. Enum.GetNames<Landform>().Select(form => form.ToLowerInvariant())];
        if (Array.IndexOf(forms, name.ToLowerInvariant()) is >= 0 and int known)
        {
            return call.Has(heights)
                ? throw CommandException.BadCall($"{heights.Name} is for a height map; add --terrain FILE.png")
                : SandboxTerrain.Create((Landform)known, landSeed, climate);
        }

        return Path.HasExtension(name) || File.Exists(name)
            ? SandboxTerrain.Create(HeightMap.Read(name, call.Get(heights)), landSeed, climate)
            : throw Unknown(Terrain, name, [.. forms, "FILE.png"]);
    }

    private void CheckLayout(Invocation call, Content content, SettlementType type)
    {
        Option[] foreign =
            type.Traits.CountsLots ? [] : type.Traits.HasLots ? [lots] : [lots, heightCap, grammar];
        if (foreign.FirstOrDefault(call.Has) is { } option)
        {
            throw CommandException.BadCall($"{option.Name} means nothing for a {type.Name}; add --type grid");
        }

        if (call.Get(grammar) is { } name && content.FindBuilding(name) is null)
        {
            throw content.Grammars.CompilationOf(name) is not null
                ? CommandException.BadInput($"the grammar '{name}' cannot be built")
                : CommandException.BadCall($"--grammar: there is no grammar '{name}'"
                    + CommandException.Hint(name, content.Grammars.Grammars.Select(known => PackNames.Shorten(known.Uri)))
                    + "\nFor a file of your own, add its folder with --pack and give its name without .pag.");
        }
    }
}

using GBBG.Core.Text;

namespace GBBG.Core.Settlements.Packs;

/// <summary>
/// A file in <c>config/styles/</c>. What it leaves out comes from the style that it extends, and at last from the defaults,
/// which are such a file too.
/// </summary>
internal sealed record StyleFile(
    string? Extends = null,
    ClimateRange? Climate = null,
    Dictionary<string, JsonItem>? Attributes = null,
    string[]? Woods = null,
    Dictionary<string, string>? Rocks = null,
    Dictionary<string, string[]>? Blocks = null,
    Dictionary<string, string[]>? Props = null,
    Dictionary<string, YardRecipe>? Yards = null,
    Dictionary<string, double>? Farmland = null,
    StoneFrom? StoneFrom = null,
    TreeKind[]? Trees = null,
    NameParts? Names = null,
    string[]? AddTo = null,
    StyleFile? Set = null);

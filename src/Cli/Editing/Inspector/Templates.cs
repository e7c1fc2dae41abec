using GBBG.Core.Geometry;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>The text that each kind of step starts as. Every one builds as it stands.</summary>
internal static class Templates
{
    public const string Block = "Set(\"game:cobblestone-granite\")";

    /// <summary>The six rule types first, then what builds and what adds detail.</summary>
    public static IReadOnlyList<(string Name, string Text)> Steps { get; } =
    [
        ("scope", "T(0, 0, 0)"),
        ("split", "divide y { [1] null [1r] null }"),
        ("repeat", "repeat x { [~3] null }"),
        ("grid", "grid y [~3, ~3] null"),
        ("margin", "margin y [1] { [corner] null [edge] null [center] null }"),
        ("component", "split { [walls] null [bottom] null [top] null }"),
        ("block", Block),
        ("roof", "Roof(\"gabled\", 45)"),
        ("sides", "take(bottom)"),
        ("chisel", $"chisel {{ take(bottom = 8) {Block} }}"),
        ("beam", "Beam(\"game:supportbeam-oak\")"),
        ("decor", "Decor(\"game:wallpaper-green1\")"),
        ("mark", "Mark(\"workplace\")"),
        ("creature", "Creature(\"chicken-hen\")"),
        ("successor", "null"),
    ];

    /// <summary>The scope operations, with arguments that leave a scope as it is.</summary>
    public static IReadOnlyList<(string Name, string Arguments)> ScopeOperations { get; } =
    [
        ("T", "0, 0, 0"), ("MoveTo", "0, 0, 0"), ("S", "1r, 1r, 1r"), ("Grow", "0, 0, 0"),
        ("R", "0, 0, 0"), ("RotateTo", "0, 0, 0"), ("Rx", "0"), ("Ry", "0"), ("Rz", "0"),
    ];

    /// <summary>What a rule mostly does, by the names of <see cref="Steps"/>.</summary>
    public static string TypeOf(RuleSyntax rule) => rule.Successor.Alternatives is not [{ Items: var items }]
        ? "weighted"
        : items.Select(TypeOf).OfType<string>().OrderBy(IsTransform).FirstOrDefault() ?? "successor";

    /// <summary>Such a step affects only what follows it.</summary>
    public static bool IsTransform(string type) => type is "scope" or "sides";

    public static string Step(string name) =>
        Steps.FirstOrDefault(step => step.Name == name).Text ?? throw new EditorException($"There is no rule type '{name}'.");

    public static string Rule(string symbol, string type, bool isPost) =>
        $"{(isPost ? "post " : "")}{Checked(symbol)} {(isPost ? "->" : "::-")} {Step(type)}{(IsTransform(type) ? " null" : "")};";

    public static string Size(string symbol, Int3 size) => FormattableString.Invariant($"shape {Checked(symbol)} size({size});");

    public static string Prefab(string symbol, string uri, bool isPost) =>
        $"{(isPost ? "post " : "")}{Checked(symbol)} {(isPost ? "->" : "::-")} prefab(\"{uri}\");";

    /// <summary>A flat shape has no preferred depth and is one block thick; an empty one only takes up room.</summary>
    public static string Shape(string symbol, string form, Int3 size)
    {
        string successor = form switch
        {
            "solid" => Block,
            "flat" => $"S(1r, 1r, 1) {Block}",
            "empty" => "null",
            _ => throw new EditorException($"There is no form '{form}'."),
        };
        return $"{Size(symbol, form == "flat" ? size with { Z = 0 } : size)}\n{symbol} ::- {successor};";
    }

    public static string Checked(string symbol) =>
        symbol.Length > 0 && Lexer.IsWordStart(symbol[0]) && Lexer.EndOfName(symbol, 0) == symbol.Length
        ? symbol
        : throw new EditorException("A name starts with a letter and holds only letters, digits and '_'.");

    private static string? TypeOf(ItemSyntax item) => item switch
    {
        DivideItem => "split",
        RepeatItem => "repeat",
        GridItem => "grid",
        MarginItem => "margin",
        SplitItem => "component",
        CallItem { Arguments: not null, Name.Lower: "set" } => "block",
        CallItem { Arguments: not null, Name.Lower: "roof" or "prefab" or "invoke" or "mark" or "creature" } call =>
            call.Name.Lower,
        CallItem { IsOperation: true, Name.Lower: "beam" or "decor" } call => call.Name.Lower,
        CallItem { IsOperation: true } call when Keywords.Crops.Contains(call.Name.Lower) => "sides",
        ChiselItem => "chisel",
        _ => Keywords.IsTransform(item, new HashSet<string>()) ? "scope" : null,
    };
}

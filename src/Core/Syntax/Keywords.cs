namespace GBBG.Core.Syntax;

/// <summary>The words of the language, for the parser, for suggestions and for completion in the editor.</summary>
internal static class Keywords
{
    /// <summary>A part of a split that only the older spelling makes: its <c>inner</c> falls back on the room.</summary>
    public const string InnerOrRoom = "inner or room";

    public const string Chisel = "chisel";

    /// <summary>Operations with a syntax of their own.</summary>
    public static IReadOnlyList<string> Structural { get; } =
        ["divide", "repeat", "split", "grid", "margin", "mirror", "center", "snap", "footprint", "union", "support", "one", "try",
            "else", "null", Chisel];

    /// <summary>Operations spelt like a call that change the scope for the items after them.</summary>
    public static IReadOnlyList<string> Transforms { get; } =
        ["T", "S", "R", "Rx", "Ry", "Rz", "MoveTo", "RotateTo", "Grow", "inset", "turn", "face", "with", "require", "bounds"];

    /// <summary>
    /// Transforms that give the scope a form. They need no parentheses, and yield to a symbol of the same name.
    /// </summary>
    public static IReadOnlyList<string> Primitives { get; } = ["cylinder", "cone", "sphere", "dome", "arch"];

    /// <summary>Operations spelt like a call that build something.</summary>
    public static IReadOnlyList<string> Terminals { get; } = ["Set", "Roof", "prefab", "invoke", "reserve", "Mark", "Creature"];

    /// <summary>Transforms that name sides. Like the fittings and <c>chisel</c>, they give way to a file's own names.</summary>
    public static IReadOnlyList<string> Crops { get; } = ["take", "skip", "extend", "beyond", "odd"];

    /// <summary>Operations that fix something to the finished blocks.</summary>
    public static IReadOnlyList<string> Fittings { get; } = ["Beam", "Decor"];

    public static IReadOnlyList<string> Functions { get; } =
        ["Random", "min", "max", "abs", "floor", "ceil", "round", "sqrt", "if", "select", "at", "length", "occ", "visible",
            "closeness"];

    public static IReadOnlyList<string> Variables { get; } = ["width", "height", "depth", "index", "count", "ground"];

    public static bool IsTransform(ItemSyntax item, IReadOnlySet<string> symbols) => item switch
    {
        MirrorItem or CenterItem or FootprintItem or UnionItem => true,
        CallItem { IsOperation: true } call => Crops.Contains(call.Name.Lower),
        CallItem call when Primitives.Contains(call.Name.Lower) => !symbols.Contains(call.Name.Text),
        CallItem { Arguments: not null } call => Transforms.Contains(call.Name.Text, StringComparer.OrdinalIgnoreCase),
        _ => false,
    };
}

using GBBG.Core.Syntax;

namespace GBBG.Cli.Language;

/// <param name="Snippet">What completion inserts, with places to fill in, if that is more than the word and its brackets.</param>
internal sealed record ManualEntry(string Word, string Usage, string Summary, string? Snippet = null);

/// <summary>A line on each word of the language, for hovering and completion.</summary>
internal static class Manual
{
    private static readonly Dictionary<string, ManualEntry> Entries = new ManualEntry[]
    {
        new("divide", "divide y { [1] a [1r] b }",
            "Cuts the scope along an axis into parts of so many blocks, percent or shares.",
            "divide ${1:y} { [${2:1r}] ${3:null} }"),
        new("repeat", "repeat x center { [1] a [~3] b }",
            "Lays a pattern along an axis as often as it fits. A size with ~ stretches.",
            "repeat ${1:x} { [${2:~3}] ${3:null} }"),
        new("split", "split { [walls] a [corner] b }",
            "Takes the scope apart into walls, corners, top, bottom and inside.", "split { [${1:walls}] ${2:null} }"),
        new("grid", "grid y [~3, ~4] tile", "Tiles the plane across an axis.", "grid ${1:y} [${2:~3, ~3}] ${3:null}"),
        new("margin", "margin y [1] { [corner] a [edge] b [center] c }",
            "Cuts a border off the plane across an axis.", "margin ${1:y} [${2:1}] { [${3:edge}] ${4:null} }"),
        new("mirror", "mirror x", "Keeps the box and reverses those axes."),
        new("center", "center xz", "Centres the scope in the one that its sequence began with."),
        new("snap", "snap y floors", "Leaves planes that a divide or a repeat with snap(floors) lines up with."),
        new("footprint", "footprint L(wing, range)", "Gives the scope the plan of an L, a T, a U or an O."),
        new("union", "union { { S(4, 1r, 1r) } { S(1r, 1r, 4) } }",
            "Gives the scope the form of several boxes together.", "union { ${1} }"),
        new("support", "support(a)", "Carries a successor down from the scope to the ground.", "support(${1})"),
        new("one", "one(score) a else b", "Gives the successor to just one of the shapes that get here."),
        new("try", "try a else b", "Takes the first successor back if a require in it fails, and derives the other."),
        new("else", "try a else b", "The other successor of a try or a one."),
        new("null", "null", "Builds nothing."),
        new("chisel", "chisel { a }", "Goes on in sixteenths of a block, where Set names a material.", "chisel { ${1} }"),
        new("T", "T(x, y, z)", "Moves the scope."),
        new("S", "S(width, height, depth)", "Sets the size, from the origin. 1r is the present size."),
        new("R", "R(x, y, z)", "Rotates the scope about its origin block, by multiples of 90 degrees."),
        new("Rx", "Rx(angle)", "Rotates the scope about x."),
        new("Ry", "Ry(angle)", "Rotates the scope about y."),
        new("Rz", "Rz(angle)", "Rotates the scope about z."),
        new("MoveTo", "MoveTo(x, y, z)", "Moves the scope to a place, counted from the building's origin."),
        new("RotateTo", "RotateTo(x, y, z)", "Sets the scope's rotation, from the building's axes."),
        new("Grow", "Grow(x, y, z)", "Adds to the size, from the origin."),
        new("inset", "inset(n) or inset(x, y, z)", "Takes so much off the four sides, or off both ends of each axis."),
        new("turn", "turn(90) or turn(x, 90)", "Keeps the box and turns its axes. 90 makes the right side the front."),
        new("face", "face(north)", "Keeps the box and sets it upright, facing that way."),
        new("with", "with(name = value)", "Sets attributes for what follows."),
        new("require", "require(condition)", "Fails the try around it, or else the building, unless the condition holds."),
        new("bounds", "bounds()", "Drops the scope's form, and leaves its box.", "bounds()"),
        new("cylinder", "cylinder or cylinder(hollow)", "Gives the scope the form of an upright cylinder."),
        new("cone", "cone or cone(hollow)", "Gives the scope the form of a cone."),
        new("sphere", "sphere or sphere(hollow)", "Gives the scope the form of a sphere."),
        new("dome", "dome(thickness, top = round, rise = 3)",
            "Gives the scope the form of a dome. Each argument may be left out."),
        new("arch", "arch(thickness, top = pointed, rise = 3)",
            "Gives the scope the form of an arch. Each argument may be left out."),
        new("Set", "Set(\"code\", name = value)",
            "Fills the scope with a block. Named values go to its block entity.", "Set(\"${1}\")"),
        new("Roof", "Roof(kind, pitch, overhang, cover, ridge) { [gable] a }",
            "Roofs the scope. Only the kind is needed.", "Roof(\"${1:gabled}\", ${2:45})"),
        new("prefab", "prefab(\"mod:name\", center)",
            "Places a schematic at the scope's origin, or in its middle.", "prefab(\"${1}\")"),
        new("invoke", "invoke(\"mod:name\")", "Derives another grammar in the scope.", "invoke(\"${1}\")"),
        new("reserve", "reserve()", "Builds nothing, but occludes what looks around.", "reserve()"),
        new("Mark", "Mark(\"role\")", "Gives the scope a role, such as entrance, workplace or pen.", "Mark(\"${1}\")"),
        new("Creature", "Creature(\"code\", generation = 3)", "Stands a creature in the scope.", "Creature(\"${1}\")"),
        new("take", "take(top = 3)", "Keeps so many layers from that side, or from the middle of an axis."),
        new("skip", "skip(front, left = 2)", "Leaves out so many layers of that side, or of both ends of an axis."),
        new("extend", "extend(left)", "Adds so many layers to that side, or to both ends of an axis."),
        new("beyond", "beyond(front)", "Becomes the layers outside that side."),
        new("odd", "odd(x)", "Takes a layer off that side if the length is even."),
        new("Beam", "Beam(\"code\", from = [x, y, z], to = [x, y, z])",
            "Lays a support beam along the scope, or between two points.", "Beam(\"${1}\")"),
        new("Decor", "Decor(\"code\", top)", "Puts decor on a face of the blocks in the scope.", "Decor(\"${1}\")"),
        new("Random", "Random(2..5), Random(a, b) or Random(list)",
            "Draws a whole number, both ends included, or one of the values."),
        new("min", "min(a, b)", "The least of the numbers."),
        new("max", "max(a, b)", "The greatest of the numbers."),
        new("abs", "abs(n)", "The number without its sign."),
        new("floor", "floor(n)", "Rounds down."),
        new("ceil", "ceil(n)", "Rounds up."),
        new("round", "round(n)", "Rounds to the nearest whole number, and halves up."),
        new("sqrt", "sqrt(n)", "The square root."),
        new("if", "if(condition, a, b)", "One value or the other."),
        new("select", "select(x, case, result, other)", "The result of the first case that equals x, or else the last argument."),
        new("at", "at(list, i)", "An item, counted from 0."),
        new("length", "length(list)", "The number of items."),
        new("occ", "occ(noparent, front)",
            "How much of the scope, or of what lies on that side, is covered: none, part or full."),
        new("visible", "visible(\"street\")",
            "Whether a street, or a shape of that symbol, can be seen from the scope's front.", "visible(\"${1:street}\")"),
        new("closeness", "closeness(n)", "1 at that centre of a density layout, and a half at its radius."),
        new("width", "width", "The scope's size along x."),
        new("height", "height", "The scope's size along y."),
        new("depth", "depth", "The scope's size along z."),
        new("index", "index", "The place, from 0, among the parts of the nearest divide or repeat."),
        new("count", "count", "The number of parts of the nearest divide or repeat."),
        new("ground", "ground", "The scope's height above the ground."),
    }.ToDictionary(entry => entry.Word, StringComparer.OrdinalIgnoreCase);

    /// <summary>The operations that are spelt like a call.</summary>
    public static string[] Calls { get; } =
        [.. Keywords.Transforms, .. Keywords.Terminals, .. Keywords.Crops, .. Keywords.Fittings];

    public static ManualEntry? Find(string word) => Entries.GetValueOrDefault(word);

    /// <summary>Whether a word in a successor is an operation, if no rule has its name.</summary>
    public static bool IsOperation(string word, bool hasArguments) =>
        Keywords.Primitives.Concat(hasArguments ? Calls : []).Contains(word, StringComparer.OrdinalIgnoreCase);
}

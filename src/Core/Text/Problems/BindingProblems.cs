namespace GBBG.Core.Text;

internal static partial class Problems
{
    private const int ChoicesListed = 12;

    public static Diagnostic UnknownSymbol(Location at, string name, string? suggestion) =>
        Error(201, at, $"'{name}' has no rule{Hint(suggestion)}");

    public static Diagnostic UnknownName(Location at, string name, string? suggestion) =>
        Error(202, at, $"there is no attribute '{name}'{Hint(suggestion)}");

    public static Diagnostic UnknownFunction(Location at, string name, string? suggestion) =>
        Error(203, at, $"there is no function '{name}'{Hint(suggestion)}");

    public static Diagnostic UnknownWord(Location at, string what, string word, IReadOnlyCollection<string> choices)
    {
        string listed = string.Join(", ", choices.Take(ChoicesListed)) + (choices.Count > ChoicesListed ? ", …" : "");
        string help = Spelling.Nearest(word, choices) is { } near ? Hint(near) : $"; use one of {listed}";
        return Error(204, at, $"'{word}' is no {what}{help}");
    }

    public static Diagnostic UnknownAxis(Location at, string word) =>
        Error(205, at, $"'{word}' is no axis that can stand here; use x, y or z");

    public static Diagnostic WrongType(Location at, string wanted, string found) =>
        Error(206, at, $"expected {wanted}, but this is {found}");

    public static Diagnostic CannotCompare(Location at, string left, string right) =>
        Error(207, at, $"cannot compare {left} with {right}");

    public static Diagnostic WrongArguments(Location at, string name, string usage) => Error(208, at, $"'{name}' takes {usage}");

    public static Diagnostic Misplaced(Location at, string what, string where) =>
        Error(209, at, $"{what} can only stand {where}");

    public static Diagnostic Negative(Location at, string what) => Error(210, at, $"a {what} cannot be negative");

    public static Diagnostic TooLarge(Location at, string what, int most) => Error(211, at, $"the {what} is at most {most}");

    public static Diagnostic NotANumber(Location at, string reason) => Error(212, at, $"{reason}");

    public static Diagnostic EmptyRange(Location at, double low, double high) =>
        Error(213, at, $"there is no whole number from {low} to {high}");

    public static Diagnostic AllWeightsZero(Location at) => Error(214, at, $"every weight is 0, so no alternative can be chosen");

    public static Diagnostic BadAngle(Location at, double degrees) =>
        Error(215, at, $"an angle is a multiple of 90, not {degrees}");

    public static Diagnostic BadBlockCode(Location at, string code) =>
        Error(216, at,
            $"\"{(code.Length > 60 ? code[..60] + "…" : code)}\" is no block code; write \"domain:path\" without spaces");

    public static Diagnostic NoSizeToRepeat(Location at, char axis) =>
        Error(
            217, at,
            $"this has no size along {axis} to repeat by; write one before it, as in [3], or give it an absolute divide or a preferred size");

    public static Diagnostic EmptyPattern(Location at) =>
        Error(218, at, $"the sizes of this repeat add up to 0, so it would never end");

    public static Diagnostic UnknownSnap(Location at, string label, string? suggestion) =>
        Error(219, at, $"no rule leaves a snap plane named '{label}'{Hint(suggestion)}");

    public static Diagnostic BadUnion(Location at) =>
        Error(220, at, $"each box of a union is transforms in braces, as in {{ T(2, 0, 0) S(4, 1r, 9) }}");

    public static Diagnostic DeclaredTwice(Location at, string name) => Error(221, at, $"'{name}' is declared twice");

    public static Diagnostic CircularAttribute(Location at, string name) =>
        Error(222, at, $"the value of '{name}' depends on itself");

    public static Diagnostic ParametersDiffer(Location at, string name, int count) =>
        Error(223, at, $"every rule of '{name}' must have as many parameters as its first, which has {count}");

    public static Diagnostic NoRules(Location at) => Error(224, at, $"the file has no rule");

    public static Diagnostic StartTakesArguments(Location at, string name) =>
        Error(225, at, $"derivation cannot start at '{name}', which takes arguments");

    public static Diagnostic NoStart(Location at, string uri) =>
        Error(226, at, $"'{uri}' has no rule to start at; name one with #start");

    public static Diagnostic BadSizeRange(Location at, int limit) =>
        Error(227, at, $"a size is a whole number or a range such as 7..11, from 1 to {limit:N0}");

    public static Diagnostic IncompleteSizes(Location at, string missing) =>
        Warning(228, at, $"the declared sizes are ignored because #{missing} is missing");

    public static Diagnostic MisspeltField(Location at, string name, string suggestion) =>
        Warning(229, at, $"the field '{name}' means nothing to the engine{Hint(suggestion)}");

    public static Diagnostic UnknownGrammar(Location at, string name, string? suggestion) =>
        Error(230, at, $"there is no grammar file '{name}'{Hint(suggestion)}");

    public static Diagnostic Cycle(Location at, string verb, IEnumerable<string> chain) =>
        Error(231, at, $"{verb} cycle: {string.Join(" -> ", chain)}");

    public static Diagnostic ChainTooLong(Location at, string verb, int limit) =>
        Error(232, at, $"this {verb} passes the limit of {limit} files in a chain");

    public static Diagnostic DefinedInTwoImports(Location at, string name, string other) =>
        Error(233, at, $"'{name}' also has rules in '{other}', and neither file imports the other; rename one");

    public static Diagnostic MissingMod(Location at, string mod) =>
        Error(234, at, $"the grammar needs the mod '{mod}', which is not installed");

    public static Diagnostic UnknownPrefab(Location at, string name, string? suggestion) =>
        Error(235, at, $"there is no prefab '{name}'{Hint(suggestion)}");

    public static Diagnostic StartReplaced(Location at, string name, string import, string start) => Warning(
        236, at, $"'{name}' is the first rule, so it is all that is built; to build '{import}' with it, add #start := {start};");

    public static Diagnostic BadRole(Location at, string role, int longest) =>
        Error(237, at, $"'{role}' is no role; use up to {longest} letters, digits, '-', '_' and ':'");

    public static Diagnostic BadCellar(Location at, int deepest) =>
        Warning(238, at, $"#cellar is a whole number of blocks from 0 to {deepest}, so this digs none");

    public static Diagnostic PrivateName(Location at, string name, string uri) =>
        Error(240, at, $"'{name}' is private to {uri}");

    public static Diagnostic BadCreature(Location at, string code) =>
        Error(239, at, $"'{code}' is no entity's code, such as \"chicken-hen\"");
}

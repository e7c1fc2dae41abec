namespace GBBG.Core.Text;

internal static partial class Problems
{
    public static Diagnostic UnusedRule(Location at, string name, string start) =>
        Warning(401, at, $"'{name}' is never used: no rule leads here from '{start}'");

    public static Diagnostic ImpossibleGuard(Location at) => Warning(402, at, $"this guard can never hold");

    public static Diagnostic ShadowedGuard(Location at, string name, int line) =>
        Warning(
            403, at, $"this guard is never reached: the rule of '{name}' on line {line} comes first and holds whenever it does");

    public static Diagnostic RuleNeverReached(Location at, string name) =>
        Warning(403, at, $"this rule is never reached: other rules of '{name}' take every shape that it could");

    public static Diagnostic UnreadAttribute(Location at, string name, string? suggestion) =>
        Warning(404, at, $"no rule reads the attribute '{name}'{Hint(suggestion)}");

    public static Diagnostic ReadByHeaderAlone(Location at, string name) =>
        Warning(404, at, $"no rule reads the attribute '{name}'; the header does, but only once, before any 'with'");

    public static Diagnostic UnknownBlock(Location at, string code, string? suggestion) =>
        Warning(405, at, $"there is no block '{code}'{Hint(suggestion)}");

    public static Diagnostic RenamedBlock(Location at, string code, string newName) =>
        Warning(406, at, $"the game has renamed '{code}' to '{newName}'");

    public static Diagnostic NothingToSweep(Location at) =>
        Warning(407, at, $"the grammar is not swept, because it declares no #width, #height and #depth");

    public static Diagnostic RetiredBlock(Location at, string code, string successor) =>
        Warning(408, at, $"the game keeps '{code}' only for old worlds; use '{successor}'");

    public static Diagnostic NeverABlock(Location at, string code, string way) =>
        Warning(409, at, $"in the game, '{code}' is never a block of its own; add as = \"{way}\"");

    public static Diagnostic UnknownWay(Location at, string way, string? suggestion) =>
        Warning(409, at, $"'as' takes \"decor\" or \"stored\", not \"{way}\"{Hint(suggestion)}");

    public static Diagnostic UnknownEntityKey(Location at, string code, string key, string suggestion) =>
        Warning(410, at, $"the block entity of '{code}' has no field '{key}'{Hint(suggestion)}");

    public static Diagnostic Shapeless(Location at, string code) =>
        Warning(411, at, $"'{code}' has no shape without the data of its block entity; make it with chisel or Beam");

    public static Diagnostic UnknownType(Location at, string block, string type, string? suggestion) =>
        Warning(412, at, $"no {block} of the type '{type}' is known{Hint(suggestion)}");
}

namespace GBBG.Core.Text;

internal static partial class Problems
{
    public static Diagnostic BadPackValue(Location at, string key, string rule) => Error(600, at, $"'{key}' {rule}");

    public static Diagnostic UnknownPackName(Location at, string kind, string name, string? suggestion) =>
        Error(601, at, $"there is no {kind} '{name}'{Hint(suggestion)}");

    public static Diagnostic BuildingLeftOut(Location at, string name, string? suggestion) =>
        Warning(602, at, $"settlements go without '{name}', since no such grammar is loaded{Hint(suggestion)}");

    public static Diagnostic CircularPack(Location at, string key, string name) =>
        Error(603, at, $"'{key}' leads back to '{name}'");

    public static Diagnostic UnknownPackBlock(Location at, string code, string? suggestion) =>
        Warning(604, at, $"the game has no block '{code}'{Hint(suggestion)}");

    public static Diagnostic GrammarTooCostly(Location at, string name, long limit) => Error(
        605, at, $"'{name}' has taken more than its {limit:N0} steps of work in this settlement, which builds no more of it");

    public static Diagnostic SettlementTooCostly(Location at, long limit, string cause) =>
        Error(606, at, $"the settlement passes the limit of {limit:N0} steps of work; the costliest part was {cause}");

    public static Diagnostic CutOff(Location at, string name, string code) => Warning(
        607, at, $"'{name}' paints '{code}' more than one block beside its box, where a settlement cuts it off");

    public static Diagnostic IdleAttribute(Location at, string name, string? grammar, string? suggestion) => Warning(
        608, at, $"{(grammar is null ? "no grammar reads the" : $"'{grammar}' reads no")} attribute '{name}'{Hint(suggestion)}");

    public static Diagnostic AttributeFails(Location at, string name, string value, string grammar, Diagnostic failure) =>
        Error(609, at, $"with '{name}' set to '{value}', '{grammar}' fails: {failure.Message}") with
        {
            Detail = $"  at {failure.Location}",
        };

    public static Diagnostic IdleKey(Location at, string key, string where) => Warning(610, at, $"'{key}' does nothing {where}");

    public static Diagnostic FolderNotRead(Location at, string folder, string meant) =>
        Warning(611, at, $"'{folder}' is not read{Hint(meant)}");

    public static Diagnostic UnknownItem(Location at, string code, string? suggestion) =>
        Warning(612, at, $"the game has no item '{code}'{Hint(suggestion)}");

    public static Diagnostic UnknownLoot(Location at, string name, string? suggestion) =>
        Warning(613, at, $"there is no loot table '{name}', so this stays empty{Hint(suggestion)}");

    public static Diagnostic NeverHolds(Location at, string key, string type, FormattableString reason) =>
        Warning(614, at, $"'{key}' can never hold, so no '{type}' will generate: {FormattableString.Invariant(reason)}");

    public static Diagnostic BadHouse(Location at, string name, string? key, string reason) =>
        Error(615, at, $"the schematic '{name}' cannot be a building: {(key is null ? "it" : $"'{key}'")} {reason}");

    public static Diagnostic NotInType(Location at, string name, string? suggestion) =>
        Warning(616, at, $"none of the types in 'addTo' builds '{name}'{Hint(suggestion)}");

    public static Diagnostic SetTwice(Location at, string key, string subject, string other) =>
        Warning(617, at, $"'{other}' also changes '{key}' of {subject}; this file's value is the one that counts");

    public static Diagnostic OutOfPlace(Location at, string type, string reason) =>
        Warning(618, at, $"world generation would put no '{type}' here: {reason}");
}

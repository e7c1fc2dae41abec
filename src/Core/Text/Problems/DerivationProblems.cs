namespace GBBG.Core.Text;

internal static partial class Problems
{
    public static Diagnostic TooDeep(Location at, int limit) =>
        Error(301, at,
            $"the derivation passes the depth limit of {limit:N0}; a rule that leads back to itself needs a guard that ends it");

    public static Diagnostic TooManyShapes(Location at, int limit) =>
        Error(302, at, $"the derivation passes the limit of {limit:N0} shapes");

    public static Diagnostic TooManyBlocksPainted(Location at, long limit) =>
        Error(303, at, $"the derivation passes the limit of {limit:N0} blocks painted");

    public static Diagnostic TooMuchWork(Location at, long limit) =>
        Error(304, at, $"the derivation passes the limit of {limit:N0} steps of work");

    public static Diagnostic ScopeTooLarge(Location at, int side, int limit) =>
        Error(305, at, $"a scope with a side of {side:N0} blocks passes the limit of {limit:N0}");

    public static Diagnostic ScopeTooFar(Location at, int limit) =>
        Error(306, at, $"the scope has moved past the limit of {limit:N0} blocks from the building");

    public static Diagnostic SpreadTooWide(Location at, long limit) =>
        Error(307, at, $"the box around all that is painted passes the limit of {limit:N0} blocks");

    public static Diagnostic RequirementFails(Location at) =>
        Error(308, at, $"this requirement does not hold, and no 'try' is around it to fall back on");

    public static Diagnostic BadAttributeValue(Location at, string name, string wanted, string given) =>
        Error(309, at, $"the attribute '{name}' is {wanted}, so it cannot be set to '{given}'");

    public static Diagnostic AttributeNotSet(Location at, string name) =>
        Error(310, at, $"'{name}' has no value here; give it a default in the header");

    public static Diagnostic NoSuchItem(Location at, double place, int length) =>
        Error(311, at, $"a list of {length} has no item {place}; the first is 0");

    public static Diagnostic TextTooLong(Location at, int limit) =>
        Error(312, at, $"the string passes the limit of {limit:N0} characters");

    public static Diagnostic NoSize(Location at) => Error(313, at, $"each side of a building is at least 1");

    public static Diagnostic TooManyCodes(Location at, int limit) =>
        Error(314, at, $"the derivation passes the limit of {limit:N0} different computed blocks");

    public static Diagnostic TooMuchFinishing(Location at, string name, string task, long limit) =>
        Error(315, at, $"'{name}' is too large to finish: {task} passes the limit of {limit:N0} steps of work");

    public static Diagnostic CannotBeCarved(Location at, string what) =>
        Error(317, at, $"{what} cannot stand in a chisel; a material is a plain block, such as \"planks-oak-ud\"");

    public static Diagnostic ChiselInChisel(Location at) =>
        Error(318, at, $"this chisel is inside another, and a voxel cannot be cut further");

    public static Diagnostic TooManyMarks(Location at, int limit) =>
        Error(316, at, $"the building passes the limit of {limit} marks and creatures");
}

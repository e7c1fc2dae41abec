using GBBG.Core.Geometry;

namespace GBBG.Core.Text;

internal static partial class Problems
{
    public static Diagnostic BadBlockConfig(Location at, string reason) => Error(500, at, $"{reason}");

    public static Diagnostic UnknownFormatVersion(Location at, int version, int known) =>
        Error(501, at, $"the file is of format version {version}, but this version of GBBG reads version {known}");

    public static Diagnostic BadBlockList(Location at, string reason) =>
        Error(502, at, $"{reason}; a block list has one code a line, as /gbbg export-blocks writes it");

    public static Diagnostic BadSchematic(Location at, string reason) => Error(510, at, $"the schematic is damaged: {reason}");

    public static Diagnostic SchematicTooLarge(Location at, Int3 size, int side, int volume) => Error(
        511, at, $"a schematic of {size.X}×{size.Y}×{size.Z} is past the limit of {side} blocks a side and {volume:N0} in all");

    public static Diagnostic PivotTooFar(Location at, int limit) =>
        Error(514, at, $"the pivot is more than {limit} blocks from the prefab; choose a nearer one");

    public static Diagnostic PrefabTooFull(Location at, int cells, int bytes) =>
        Error(515, at,
            $"a prefab holds at most {cells:N0} blocks, air included, and {bytes:N0} bytes of block entities; mark a smaller box");

    public static Diagnostic CreaturesLeftOut(Location at, int count, int limit) => Warning(
        512, at, $"entities are left out if they are dropped items, damaged, outside the box or past the first {limit} ({count} here)");

    public static Diagnostic UnnamedIds(Location at, int count) => Warning(
        513, at,
        $"block entities use ids that the schematic does not name ({count}); such stacks are left out and such materials are granite");

    public static Diagnostic CodesGone(Location at, IReadOnlyList<string> codes, string? suggestion) => Warning(
        516, at,
        $"there is no block '{codes[0]}', so a server will rename it or use a stand-in{Hint(suggestion)}") with
    {
        Detail = codes.Count > 1 ? "  likewise " + string.Join(", ", codes.Skip(1).Take(20)) + (codes.Count > 21 ? ", …" : "")
            : null,
    };
}

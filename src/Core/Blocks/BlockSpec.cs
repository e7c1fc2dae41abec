using System.Globalization;

namespace GBBG.Core.Blocks;

/// <summary>
/// A block as a JSON file names it: its code, then any fields of its entity, as in <c>clutter type=bucket1</c>.
/// </summary>
internal static class BlockSpec
{
    // Ours alone: how many slots a container has, where that goes by its type and not by its code.
    private const string Slots = "slots";

    public static string CodeOf(string spec) => spec.Split(' ')[0];

    public static bool HasSoundFields(string spec) =>
        FieldsIn(spec).All(field => field is [{ Length: > 0 } name, { Length: > 0 }] && name.All(char.IsAsciiLetterOrDigit));

    /// <summary>As it stands when it faces south.</summary>
    public static BlockState ResolveSpec(this BlockCatalog catalog, string spec)
    {
        if (!spec.Contains(' ', StringComparison.Ordinal))
        {
            return catalog.Resolve(spec);
        }

        // With an angle, the block turns with whatever it belongs to.
        EntityData fields = FieldsIn(spec)
            .Aggregate(EntityData.Empty.With("meshAngle", 0f), (all, field) => all.With(field[0], ValueOf(field[1])));
        BlockState state = catalog.Resolve(CodeOf(spec), fields.Without(Slots));
        return fields[Slots] is int slots ? Containers.Resize(state, slots) : state;
    }

    private static IEnumerable<string[]> FieldsIn(string spec) =>
        spec.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(field => field.Split('='));

    private static object ValueOf(string text) => bool.TryParse(text, out bool flag) ? flag
        : int.TryParse(text, CultureInfo.InvariantCulture, out int whole) ? whole
        : float.TryParse(text, CultureInfo.InvariantCulture, out float number) && float.IsFinite(number) ? number
        : text;
}

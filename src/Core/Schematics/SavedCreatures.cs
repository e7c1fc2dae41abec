using GBBG.Core.Blocks;

namespace GBBG.Core.Schematics;

/// <summary>Reads the start of an entity as WorldEdit saves it: enough to spawn another of its kind in its place.</summary>
internal static class SavedCreatures
{
    // Between the yaw and the code: the pitch, the stance, the motion and the place that it last fell from.
    private const int SkippedBytes = sizeof(float) + sizeof(int) + (6 * sizeof(double));

    /// <summary>Null for what is not worth spawning, such as a dropped item, and for what cannot be read.</summary>
    public static Creature? Read(string? text)
    {
        try
        {
            using var stream = new MemoryStream(Ascii85.Decode(text ?? ""));
            using var reader = new BinaryReader(stream);
            (string className, _, _) = (reader.ReadString(), reader.ReadString(), reader.ReadInt64());
            EntityData watched = TreeReader.Read(stream, _ => null, _ => null);
            (double x, double y, double z) = (reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
            (_, float yaw, _) = (reader.ReadSingle(), reader.ReadSingle(), reader.ReadBytes(SkippedBytes));
            string code = BlockCodes.Normalize(reader.ReadString());
            int? generation = watched["generation"] is int number and >= 0 and <= Creature.LastGeneration ? number : null;
            return IsLifeless(className) || !BlockCodes.IsWellFormed(code)
                ? null
                : new Creature(code, Creature.CellOf(x, y, z), Creature.FacingOf(yaw), generation);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or FormatException)
        {
            return null;
        }
    }

    // These are nothing without the stack or the block that they carry.
    private static bool IsLifeless(string className) => className.ToLowerInvariant() is var name
        && (name is "item" or "entityitem" || name.Contains("falling", StringComparison.Ordinal)
            || name.Contains("projectile", StringComparison.Ordinal) || name.Contains("thrown", StringComparison.Ordinal));
}

namespace GBBG.Core.Text;

/// <summary>An enum's members as users type and read them.</summary>
internal static class EnumWords
{
    public static string Word<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Word);

    /// <summary>In any letter case. Unlike <c>Enum.TryParse</c>, it takes no number and no list.</summary>
    public static T? Parse<T>(string? word)
        where T : struct, Enum => Enum.GetValues<T>()
            .Where(value => value.Word().Equals(word, StringComparison.OrdinalIgnoreCase)).Select(value => (T?)value)
            .FirstOrDefault();
}

using System.Text.RegularExpressions;

namespace GBBG.Core.Text;

/// <summary>Reads JSON as the game does, with keys in any letter case.</summary>
internal static class JsonFile
{
    /// <summary>The file's values with their places, or null after adding a diagnostic.</summary>
    public static JsonItem? Parse(SourceText source, ICollection<Diagnostic> problems)
    {
        try
        {
            return JsonParser.Parse(source);
        }
        catch (DiagnosticException error)
        {
            problems.Add(error.Diagnostic);
            return null;
        }
    }

    /// <summary>As <see cref="Parse"/>, for a file that must hold an object.</summary>
    public static JsonItem? ParseObject(SourceText source, ICollection<Diagnostic> problems)
    {
        JsonItem? root = Parse(source, problems);
        if (root is { Kind: not JsonKind.Object })
        {
            problems.Add(Problems.BadJson(source.At(new TextSpan(root.Start, 0)), "the file must hold an object in { }"));
            return null;
        }

        return root;
    }

    /// <summary>The file's content, or null after adding a diagnostic for each fault.</summary>
    public static T? Read<T>(SourceText source, ICollection<Diagnostic> problems)
        where T : class => Read<T>(source, problems, out bool hasUnknownKeys) is { } content && !hasUnknownKeys ? content : null;

    /// <summary>
    /// Gives the content even if it has unknown keys, so that the caller can look for more faults in the same run.
    /// </summary>
    public static T? Read<T>(SourceText source, ICollection<Diagnostic> problems, out bool hasUnknownKeys)
        where T : class
    {
        hasUnknownKeys = false;
        if (Parse(source, problems) is not { } root)
        {
            return null;
        }

        var found = new ProblemList();
        var binder = new JsonBinder(source, found);
        object? content = binder.Read(root, typeof(T));
        found.Sorted().ForEach(problems.Add);
        hasUnknownKeys = found.HasErrors;
        return binder.IsUsable ? (T?)content : null;
    }

    /// <summary>Gives an object those of another's values that were written in that one's file.</summary>
    /// <param name="copy">A copy that nothing else has seen, since it is changed.</param>
    /// <param name="written">The JSON that <paramref name="changes"/> was read from.</param>
    public static T Overlay<T>(T copy, T changes, JsonItem? written)
        where T : class
    {
        foreach (JsonKey key in JsonShape.Of(typeof(T)).Keys.Where(key => written?[key.Name] is { Kind: not JsonKind.Null }))
        {
            key.Property.SetValue(copy, key.Property.GetValue(changes));
        }

        return copy;
    }

    /// <summary>Where a key or a string first stands in a file, in any quotes or none; else its start.</summary>
    public static Location Find(SourceText source, string word)
    {
        string exact = Regex.Escape(word);
        Match match = Regex.Match(
            source.Text, $"""["']{exact}["']|(?<![\w$]){exact}(?=\s*:)""",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return source.At(new TextSpan(match.Index, match.Length));
    }
}

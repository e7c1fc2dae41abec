using GBBG.Core.Binding;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Language;

/// <summary>A rename that would change what a grammar means. The message says why.</summary>
internal sealed class RenameException(string message) : Exception(message);

/// <summary>Finds the places that a new name must be written to, or refuses it.</summary>
internal static class Renaming
{
    private static readonly string[] Reserved =
        ["true", "false", "import", "private", "post", "shape", "scope", "rest", "r", "none", "part", "full", "street"];

    /// <summary>The name at a position, if it can be renamed at all.</summary>
    /// <exception cref="RenameException">It cannot.</exception>
    public static Mention Target(Document document, int position)
    {
        if (document.ReferencesAt(position) is not [_, ..] uses || document.MentionAt(position) is not { } target)
        {
            throw new RenameException("Only a rule, an attribute or a parameter can be renamed.");
        }

        string? fault = target.Meaning.Kind == NameKind.Attribute && AttributeBinder.BuiltIn.Any(one => one.Name == target.Text)
            ? "is built in"
            : uses.Find(use => !document.IsOwn(use.Module)) is { } shipped
            ? $"is also named in {shipped.Module.Uri}, which is not one of your files"
            : uses.Find(use => use.Module.File.Dialect != Dialect.Pag) is { } older
            ? $"is named in {older.Module.Uri}, whose older spelling is edited only as text"
            : null;
        return fault is null ? target : throw new RenameException($"'{target.Text}' {fault}, so it cannot be renamed.");
    }

    /// <exception cref="RenameException">The old name cannot change, or the new one is unfit or taken.</exception>
    public static List<Mention> Places(Document document, int position, string name)
    {
        Mention target = Target(document, position);
        if (name.Length == 0 || !Lexer.IsWordStart(name[0]) || Lexer.EndOfName(name, 0) != name.Length)
        {
            throw new RenameException($"'{name}' is no name. One begins with a letter, and has letters, digits and '_'.");
        }

        if (name == target.Text)
        {
            return [];
        }

        if (Manual.Find(name) is not null || Reserved.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new RenameException($"'{name}' is a word of the language.");
        }

        List<Mention> uses = document.ReferencesAt(position);
        return document.Sharing(target.Meaning).SelectMany(names => names.Modules.SelectMany(names.MentionsIn))
            .FirstOrDefault(other => other.Text == name && Clashes(other, uses)) is { } taken
            ? throw new RenameException(
                FormattableString.Invariant($"'{name}' is taken: see line {taken.Location.Line} of {taken.Module.Uri}."))
            : AttributeBinder.BuiltIn.Any(one => one.Name == name) && target.Meaning.Kind != NameKind.Parameter
            ? throw new RenameException($"'{name}' is a built-in attribute.")
            : uses;
    }

    // A parameter hides names only within its rule, and a private name only within its file.
    private static bool Clashes(Mention other, List<Mention> uses)
    {
        Meaning[] both = [other.Meaning, uses[0].Meaning];
        IEnumerable<Mention> beside = uses.Where(use => use.Module.Uri == other.Module.Uri);
        return both.Any(meaning => meaning.Kind == NameKind.Parameter) ? beside.Any(use => RuleOf(use) == RuleOf(other))
            : !both.Any(meaning => Module.IsPrivate(meaning.Key)) || beside.Any();
    }

    private static int RuleOf(Mention mention) =>
        mention.Module.File.Declarations.Count(declaration => declaration.Span.Start <= mention.Span.Start);
}

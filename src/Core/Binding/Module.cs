using GBBG.Core.Schematics.Houses;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>A parsed file and all that it imports, directly or not. What it defines overrides theirs.</summary>
/// <param name="Uri">Its short URI, such as <c>gbbg:parts/windows</c>.</param>
/// <param name="Imports">Each once, and after its own imports.</param>
internal sealed record Module(
    string Uri, FileSyntax File, Header Header, IReadOnlyList<Module> Imports, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>After a URI, it names the file that the one of that URI has replaced.</summary>
    public const string ReplacedMark = " (replaced)";

    private readonly HashSet<string> privateAttributes =
        [.. File.Declarations.OfType<AttributeSyntax>().Where(one => one.IsPrivate).Select(one => one.Name.Text)];

    private readonly HashSet<string> privateRules = PrivateRulesOf(File);

    public SourceText Source => File.Source;

    /// <summary>
    /// Its rules by name, with the post-process rules of a name apart. Sorted out once, however many files import it.
    /// </summary>
    public Definition[] Definitions { get; } = DefinitionsOf(Uri, File, PrivateRulesOf(File));

    /// <summary>The building that it imports last, of which it may be a variant.</summary>
    public Module? Base => Imports is [.., Module last] && !GrammarLibrary.IsPart(last.Uri) ? last : null;

    /// <summary>A file without a rule of its own starts where its last import does.</summary>
    public string? StartName =>
        Header.Start?.Text ?? FirstRule?.Symbol.Text ?? (Imports is [.., Module last] ? last.StartName : null);

    public RuleSyntax? FirstRule { get; } = File.Declarations.OfType<RuleSyntax>().OrderBy(rule => rule.IsPost).FirstOrDefault();

    /// <summary>False if a file could not be had, so that a name which seems unknown may well be defined there.</summary>
    public bool IsComplete { get; init; } = true;

    /// <summary>The schematic that it stands for, if it is no file of anyone's.</summary>
    public House? House { get; init; }

    /// <summary>A private name is known to the binder together with its file, which no one can write.</summary>
    public static bool IsPrivate(string key) => key.Contains(" of ", StringComparison.Ordinal);

    public static IEnumerable<string> PublicNamesOf(FileSyntax file) =>
        file.Declarations.OfType<RuleSyntax>().Select(rule => rule.Symbol.Text).Except(PrivateRulesOf(file))
            .Concat(file.Declarations.OfType<AttributeSyntax>().Where(one => !one.IsPrivate).Select(one => "#" + one.Name.Text));

    public string RuleKey(string name) => KeyOf(name, Uri, privateRules);

    public string AttributeKey(string name) => KeyOf(name, Uri, privateAttributes);

    private static string KeyOf(string name, string uri, HashSet<string> hidden) =>
        hidden.Contains(name) ? $"{name} of {uri}" : name;

    private static HashSet<string> PrivateRulesOf(FileSyntax file) =>
        [.. file.Declarations.OfType<RuleSyntax>().Where(rule => rule.IsPrivate).Select(rule => rule.Symbol.Text)];

    private static Definition[] DefinitionsOf(string uri, FileSyntax file, HashSet<string> hidden) =>
    [
        .. file.Declarations.OfType<RuleSyntax>()
            .GroupBy(rule => (rule.IsPost ? "post " : "") + KeyOf(rule.Symbol.Text, uri, hidden))
            .Select(rules => new Definition(uri, rules.Key, [.. rules.Select(rule => new Rule(file.Source, rule))])),
    ];
}

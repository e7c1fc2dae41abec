using GBBG.Cli.Editing.Files;
using GBBG.Core.Binding;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Cli.Editing.Inspector;

/// <summary>What a text gets from other files, so that an edit neither hides one of their names nor overlooks it.</summary>
/// <param name="Basis">The text's imports, bound without the rest of it. Null if they do not load.</param>
/// <param name="Files">The imported files, each after those that it overrides.</param>
/// <param name="IsVariant">The last import is a building, whose start, type and sizes the text may inherit.</param>
internal sealed record Imports(Grammar? Basis, IReadOnlyList<FileSyntax> Files, bool IsVariant)
{
    public static Imports None { get; } = new(null, [], IsVariant: false);

    public static Imports Of(Compiler compiler, Source source)
    {
        Compiled whole = compiler.Compile(source);
        FileEntry? entry = whole.Content.Entry(source.Path);
        ImportSyntax[] imports = [.. whole.File.Declarations.OfType<ImportSyntax>()];

        // Without the text's own rules, so that an error in one of those hides nothing.
        var alone = new SourceText(
            source.Path, string.Concat(imports.Select(import => $"import {whole.File.Source.Slice(import.Uri.Span)};\n")));
        Grammar? basis = whole.Content.Library.Compile(alone, entry?.Uri ?? "local:main").Grammar;
        return new Imports(
            basis, [.. (basis ?? whole.Result.Grammar)?.Files.SkipLast(1) ?? []],
            imports is [.., ImportSyntax last] && !GrammarLibrary.IsPart(":" + last.Uri.Lower));
    }

    /// <summary>The rules that the text can name. One private rule makes all of its symbol private.</summary>
    public IEnumerable<(FileSyntax File, RuleSyntax Rule)> Rules =>
        from file in Files
        from rules in file.Declarations.OfType<RuleSyntax>().GroupBy(rule => rule.Symbol.Text)
        where !rules.Any(rule => rule.IsPrivate)
        from rule in rules
        select (file, rule);

    /// <summary>The attributes that the text can set, each with the default that is in force.</summary>
    public IEnumerable<(FileSyntax File, AttributeSyntax Attribute)> Attributes =>
        Files.Reverse().SelectMany(file => file.Declarations.OfType<AttributeSyntax>().Select(attribute => (file, attribute)))
            .Where(each => !each.attribute.IsPrivate).DistinctBy(each => each.attribute.Name.Text);

    /// <summary>Where the building starts for as long as the text has no rule.</summary>
    public string? Start => IsVariant ? Basis?.Start?.Name : null;
}

using GBBG.Core.Geometry;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// What a library remembers of each file for good. A bound grammar has a copy of every rule that it imports, since its own rules
/// may replace any of them, so only those in use are kept and the others are bound again from the shared syntax trees.
/// </summary>
/// <param name="compiled">Null for a shipped building, which is known to load, and is not bound until it is needed.</param>
internal sealed class GrammarEntry(GrammarLibrary library, Module module, Compilation? compiled)
{
    // A schematic's grammar is small, and the library could not find it again: its options are part of it.
    private readonly Grammar? own = module.House is null ? null : compiled?.Grammar;
    private IReadOnlyList<string>? attributes = compiled is null ? null : AttributesOf(compiled.Grammar);

    public string Uri => module.Uri;

    /// <summary>Null unless it stands for a schematic.</summary>
    public House? House => module.House;

    /// <summary>From one of its sizes to the next.</summary>
    public Int3 Step => Int3.Max(House?.Step ?? Int3.One, Int3.One);

    public SourceText Source => module.Source;

    public string? Type => module.Header.Type;

    public SizeRange? Sizes => module.Header.Sizes;

    public int Cellar => module.Header.Cellar;

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = compiled?.Diagnostics ?? [];

    /// <summary>It has no errors.</summary>
    public bool Loads { get; } = compiled is not { Grammar: null };

    public bool HasStart { get; } = compiled is null or { Grammar.Start: not null };

    /// <summary>The names of those that it, or a grammar that it invokes, reads.</summary>
    public IReadOnlyList<string> Attributes => attributes ??= AttributesOf(Load());

    /// <summary>Only for one that <see cref="Loads"/>.</summary>
    /// <exception cref="DiagnosticException">It is a shipped one that has been spoilt.</exception>
    public Grammar Load() => own ?? (library.CompilationOf(Uri)! is var bound && bound.Grammar is { } grammar
        ? grammar
        : throw new DiagnosticException(bound.Diagnostics.First(problem => problem.IsError)));

    private static string[] AttributesOf(Grammar? grammar) =>
    [
        .. (grammar?.WithInvoked() ?? []).SelectMany(each => each.Attributes).Where(each => !each.IsPrivate)
            .Select(each => each.Name).Distinct(),
    ];
}

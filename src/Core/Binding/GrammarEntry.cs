using GBBG.Core.Geometry;
using GBBG.Core.Schematics.Houses;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>
/// What a library remembers of each file for good. A bound grammar has a copy of every rule that it imports, since its own rules
/// may replace any of them, so only those in use are kept and the others are bound again from the shared syntax trees.
/// </summary>
internal sealed class GrammarEntry(GrammarLibrary library, Module module, Compilation compiled)
{
    // A schematic's grammar is small, and the library could not find it again: its options are part of it.
    private readonly Grammar? own = module.House is null ? null : compiled.Grammar;

    public string Uri => module.Uri;

    /// <summary>Null unless it stands for a schematic.</summary>
    public House? House => module.House;

    /// <summary>From one of its sizes to the next.</summary>
    public Int3 Step => Int3.Max(House?.Step ?? Int3.One, Int3.One);

    public SourceText Source => module.Source;

    public string? Type => module.Header.Type;

    public SizeRange? Sizes => module.Header.Sizes;

    public int Cellar => module.Header.Cellar;

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = compiled.Diagnostics;

    /// <summary>It has no errors.</summary>
    public bool Loads { get; } = compiled.Grammar is not null;

    public bool HasStart { get; } = compiled.Grammar?.Start is not null;

    /// <summary>The names of those that it, or a grammar that it invokes, reads.</summary>
    public IReadOnlyList<string> Attributes { get; } =
    [
        .. (compiled.Grammar?.WithInvoked() ?? []).SelectMany(each => each.Attributes).Where(each => !each.IsPrivate)
            .Select(each => each.Name).Distinct(),
    ];

    /// <summary>Only for one that <see cref="Loads"/>.</summary>
    public Grammar Load() => own ?? library.CompilationOf(Uri)!.Grammar!;
}

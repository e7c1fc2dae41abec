using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>The sizes that a grammar is written for, as width, height and depth, both ends included.</summary>
internal sealed record SizeRange(Int3 Min, Int3 Max)
{
    /// <summary>The size that a building has when none is given.</summary>
    public Int3 Middle => new((Min.X + Max.X) / 2, (Min.Y + Max.Y) / 2, (Min.Z + Max.Z) / 2);
}

/// <summary>
/// An attribute. One that only <c>with</c> sets has no default; one that every grammar has, such as <c>rock</c>, is built in.
/// </summary>
internal sealed record AttributeInfo(Slot Slot, Location Location, Expression? Default, bool IsBuiltIn)
{
    public string Name => Slot.Name;

    public ValueKind Type => Slot.Type;

    /// <summary>No caller can set it.</summary>
    public bool IsPrivate => Module.IsPrivate(Name);

    /// <summary>The default, if it is the same in every building.</summary>
    public Value? Constant => (Default as Constant)?.Value;
}

/// <summary>What loading a file gave: a grammar, unless one of the diagnostics is an error.</summary>
internal sealed record Compilation(Grammar? Grammar, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>A file with its imports, bound and ready to derive. Immutable, so threads share it.</summary>
internal sealed class Grammar
{
    public required string Uri { get; init; }

    public required GrammarLibrary Library { get; init; }

    /// <summary>Imported files first, the grammar's own last.</summary>
    public required IReadOnlyList<FileSyntax> Files { get; init; }

    public required Header Header { get; init; }

    /// <summary>Each after those that its default reads.</summary>
    public required IReadOnlyList<AttributeInfo> Attributes { get; init; }

    /// <summary>Indexed by <see cref="Symbol.Id"/>. A name with production and post-process rules stands twice.</summary>
    public required IReadOnlyList<Symbol> Symbols { get; init; }

    /// <summary>Null for a file of parts whose first rule takes arguments.</summary>
    public required Symbol? Start { get; init; }

    public required int SlotCount { get; init; }

    public required Operation[] Operations { get; init; }

    /// <summary><see cref="Operations"/> with each call of a plain symbol replaced by that symbol's successor.</summary>
    public required Operation[] Shortcuts { get; init; }

    public PlainSuccessor?[] Plain => field ??= PlainSuccessor.Among(Shortcuts);

    /// <summary>Some rule looks at other shapes, so derivation must keep the tree and a spatial index.</summary>
    public required bool LooksAround { get; init; }

    public SourceText Source => Files[^1].Source;

    public string? Type => Header.Type;

    public SizeRange? Sizes => Header.Sizes;

    /// <summary>The symbol that a successor would mean by this name.</summary>
    public Symbol? Find(string name) =>
        Symbols.FirstOrDefault(symbol => symbol.Name == name && symbol.IsPrivate && symbol.Rules[0].Source == Source)
        ?? Symbols.FirstOrDefault(symbol => symbol.Name == name && !symbol.IsPrivate);
}

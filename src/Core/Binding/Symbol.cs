using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>A rule as written, with the file that it stands in.</summary>
internal sealed record Rule(SourceText Source, RuleSyntax Syntax)
{
    public Location Location => Source.At(Syntax.Span);
}

/// <summary>The rules of a symbol that have the very same guard, or none.</summary>
internal sealed record Case(Expression? Guard, Operation Body, IReadOnlyList<Rule> Rules);

/// <summary>A name with its rules. The binder fills it in; after that it never changes.</summary>
internal sealed class Symbol(int id, string name, IReadOnlyList<Rule> rules, Slot[] parameters)
{
    /// <summary>Post-process rules run after all others.</summary>
    public const int PostPriority = int.MaxValue;

    public int Id { get; } = id;

    public string Name { get; } = name;

    public IReadOnlyList<Rule> Rules { get; } = rules;

    public Slot[] Parameters { get; } = parameters;

    public bool IsPost { get; } = rules[0].Syntax.IsPost;

    /// <summary>The earliest heading that one of its rules stands under.</summary>
    public int Priority { get; } = rules[0].Syntax.IsPost ? PostPriority : rules.Min(rule => rule.Syntax.Priority);

    public bool IsPrivate { get; set; }

    /// <summary>In the order they are tried; the one without a guard is last.</summary>
    public Case[] Cases { get; set; } = [];

    /// <summary>The post-process rules of the same name, which take a shape that no case here does.</summary>
    public Symbol? Post { get; set; }

    /// <summary>One of its rules looks at other shapes, so it is derived after those that do not.</summary>
    public bool Waits { get; set; }

    /// <summary>Some guard asks for the shapes of this symbol.</summary>
    public bool IsWatched { get; set; }

    /// <summary>It has one way to go and takes no arguments, so a shape of it is just its successor.</summary>
    public bool IsPlain { get; set; }

    /// <summary>No guard could ever see it underived, so its shapes are derived on the spot instead of being queued.</summary>
    public bool IsEager { get; set; }

    /// <summary>The <see cref="One.Ballot"/> bits that deriving it can lead to.</summary>
    public ulong Reach { get; set; }

    /// <summary>Derivation from the start symbol can get here.</summary>
    public bool IsReachable { get; set; }

    public override string ToString() => Name;
}

using GBBG.Core.Binding;
using GBBG.Core.Text;

namespace GBBG.Cli.Language;

internal enum NameKind { Rule, Attribute, Parameter, File, Keyword }

/// <summary>What a name stands for. Two are equal if they mean the same within one <see cref="Namespace"/>.</summary>
/// <param name="Key">The name, with its file if it is private, and with its rule if it is a parameter.</param>
internal readonly record struct Meaning(NameKind Kind, string Key);

/// <summary>One place where a name is written.</summary>
internal sealed record Mention(Module Module, TextSpan Span, Meaning Meaning, bool Declares = false)
{
    public Location Location => Module.Source.At(Span);

    public string Text => Module.Source.Slice(Span);
}

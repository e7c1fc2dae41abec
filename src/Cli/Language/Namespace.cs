using GBBG.Core.Binding;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Language;

/// <summary>
/// The names of a file and its imports, looked up as the binder would. It needs only syntax trees, so errors do not stop it.
/// </summary>
internal sealed class Namespace
{
    private readonly Dictionary<Module, List<Mention>> mentions = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, (Module Module, Definition Definition)> rules = [];
    private readonly Dictionary<string, (Module? Module, string Name)> attributes =
        AttributeBinder.BuiltIn.ToDictionary(builtIn => builtIn.Name, builtIn => ((Module?)null, builtIn.Name));

    public Namespace(Module main)
    {
        Modules = [.. main.Imports, main];
        foreach (Module module in Modules)
        {
            foreach (Definition definition in module.Definitions)
            {
                rules[module.RuleKey(definition.Rules[0].Syntax.Symbol.Text)] = (module, definition);
            }

            foreach (string name in module.File.Declarations.OfType<AttributeSyntax>().Select(one => one.Name.Text)
                .Concat(module.Definitions.SelectMany(definition => definition.Rebound).Select(name => name.Text)
                    .Where(name => !attributes.ContainsKey(module.AttributeKey(name)))))
            {
                attributes[module.AttributeKey(name)] = (module, name);
            }
        }
    }

    /// <summary>Imported files first, so that the last one to declare a name is the one that counts.</summary>
    public IReadOnlyList<Module> Modules { get; }

    public Module Main => Modules[^1];

    /// <summary>Those that the main file can name, each with its first rule.</summary>
    public IEnumerable<(Module Module, RuleSyntax Rule)> Rules =>
        from entry in rules
        let rule = entry.Value.Definition.Rules[0].Syntax
        where entry.Key == Main.RuleKey(rule.Symbol.Text)
        select (entry.Value.Module, rule);

    /// <summary>Likewise. A built-in one has no module.</summary>
    public IEnumerable<(Module? Module, string Name)> Attributes =>
        attributes.Where(entry => entry.Key == Main.AttributeKey(entry.Value.Name)).Select(entry => entry.Value);

    public Definition? RuleNamed(string name, Module from) =>
        rules.TryGetValue(from.RuleKey(name), out var found) ? found.Definition : null;

    public bool HasAttribute(string name, Module from) => attributes.ContainsKey(from.AttributeKey(name));

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<Mention> MentionsIn(Module module) =>
        mentions.GetValueOrDefault(module) ?? (mentions[module] = MentionFinder.Find(this, module));

    public IEnumerable<Mention> MentionsOf(Meaning meaning) =>
        Modules.SelectMany(MentionsIn).Where(mention => mention.Meaning == meaning);
}

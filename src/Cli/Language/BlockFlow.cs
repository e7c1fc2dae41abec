using GBBG.Core.Binding;
using GBBG.Core.Syntax;

namespace GBBG.Cli.Language;

/// <summary>Tells whether a string will be a block's code, by following parameters and attributes to a <c>Set</c>.</summary>
internal sealed class BlockFlow(Namespace names)
{
    private readonly HashSet<(string Rule, int Place)> visited = [];

    public bool TakesBlock(Bracket call) => call.Owner.Equals("with", StringComparison.OrdinalIgnoreCase)
        ? call.Name is not null && HoldsBlock(call.Name)
        : call.Name is null && TakesBlock(call.Owner, call.Argument, names.Main);

    public bool HoldsBlock(string attribute) => names.Modules
        .Where(module => module.AttributeKey(attribute) == names.Main.AttributeKey(attribute))
        .Any(module => module.File.Declarations.OfType<RuleSyntax>()
            .Any(rule => rule.Parameters.All(hiding => hiding.Text != attribute) && PassesOn(rule, attribute, module)));

    private bool TakesBlock(string callee, int place, Module from) =>
        names.RuleNamed(callee, from) is { Rules: [{ Syntax.Parameters.Count: > 0 }, ..] } definition
            ? visited.Add((definition.Key, place)) && definition.Rules.Any(rule => place < rule.Syntax.Parameters.Count
                && PassesOn(
                    rule.Syntax, rule.Syntax.Parameters[place].Text, names.Modules.First(one => one.Uri == definition.Uri)))
            : place == 0 && callee.ToLowerInvariant() is "set" or "beam" or "decor";

    private bool PassesOn(RuleSyntax rule, string name, Module module) => rule.Successor.AllItems().OfType<CallItem>().Any(call =>
        (call.Arguments ?? []).Index().Any(argument => argument.Item is { Name: null, Value: NameExpression passed }
            && passed.Name == name && TakesBlock(call.Name.Text, argument.Index, module)));
}

using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>Gathers rules into symbols before any is bound, since a rule may name a symbol that is defined below it.</summary>
internal static class SymbolDeclarer
{
    public static void Declare(BindContext context)
    {
        // A file's rules for a name replace those of the files that it imports.
        OrderedDictionary<string, Definition> definitions = [];
        foreach (Module module in context.Modules)
        {
            foreach (Definition definition in module.Definitions)
            {
                if (definitions.TryGetValue(definition.Key, out Definition? earlier) && !Imports(module, earlier.Uri)
                    && !earlier.Uri.EndsWith(Module.ReplacedMark, StringComparison.Ordinal))
                {
                    Name name = definition.Rules[0].Syntax.Symbol;
                    context.Problems.Add(Problems.DefinedInTwoImports(module.Source.At(name.Span), name.Text, earlier.Uri));
                }

                definitions[definition.Key] = definition;
            }
        }

        context.Definitions.AddRange(definitions.Values.Where(definition => !definition.Rules[0].Syntax.IsPost));
        context.Definitions.AddRange(definitions.Values.Where(definition => definition.Rules[0].Syntax.IsPost));
        context.Definitions.ForEach(definition => Declare(context, definition));
    }

    private static bool Imports(Module module, string uri) => module.Imports.Any(import => import.Uri == uri);

    private static void Declare(BindContext context, Definition definition)
    {
        RuleSyntax first = definition.Rules[0].Syntax;
        context.Module = context.ModuleOf(definition.Rules[0]);
        Slot[] parameters = context.FindSymbol(first.Symbol.Text)?.Parameters ?? NewParameters(context, first);
        foreach ((SourceText source, RuleSyntax rule) in definition.Rules)
        {
            if (rule.Parameters.Count != parameters.Length)
            {
                context.Problems.Add(Problems.ParametersDiffer(source.At(rule.Symbol.Span), rule.Symbol.Text, parameters.Length));
            }
        }

        foreach (int place in definition.SymbolParameters)
        {
            context.SymbolParameters.UnionWith(parameters.Skip(place).Take(1));
        }

        context.SnapLabels.UnionWith(definition.SnapLabels);
        context.Declare(new Symbol(context.Symbols.Count, first.Symbol.Text, definition.Rules, parameters));
    }

    private static Slot[] NewParameters(BindContext context, RuleSyntax rule)
    {
        var parameters = new Slot[rule.Parameters.Count];
        for (int i = 0; i < parameters.Length; i++)
        {
            parameters[i] = context.NewSlot(rule.Parameters[i].Text, isParameter: true);
        }

        return parameters;
    }
}

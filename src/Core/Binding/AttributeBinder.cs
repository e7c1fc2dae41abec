using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>Binds the header's attributes, each after those that its default reads, and then the preferred sizes.</summary>
internal static class AttributeBinder
{
    /// <summary>What a world tells every grammar, with the values that stand in where there is no world.</summary>
    public static IReadOnlyList<(string Name, Value Default)> BuiltIn { get; } =
        [("rock", "granite"), ("temperature", 10.0), ("rainfall", 0.5), ("ruin", 0.0)];

    public static List<AttributeInfo> Bind(BindContext context)
    {
        OrderedDictionary<string, (Module Module, AttributeSyntax Syntax)> declared = Collect(context);
        List<AttributeInfo> attributes = [];
        Location top = context.Modules[^1].Source.At(default);
        foreach ((string name, Value value) in BuiltIn.Where(builtIn => !declared.ContainsKey(builtIn.Name)))
        {
            Slot slot = context.Attributes[name] = context.NewSlot(name, isParameter: false);
            slot.Type = value.Kind;
            attributes.Add(new AttributeInfo(slot, top, new Constant(top, value), IsBuiltIn: true));
        }

        foreach (string name in declared.Keys)
        {
            context.Attributes[name] = context.NewSlot(name, isParameter: false);
        }

        foreach (string name in InDependencyOrder(context, declared))
        {
            (Module module, AttributeSyntax syntax) = declared[name];
            context.BeginAttribute(module, syntax.Name.Text);
            Expression value = context.Expressions.Bind(syntax.Value);
            context.Attributes[name].Type = value.Type;
            attributes.Add(new AttributeInfo(context.Attributes[name], context.At(syntax.Name.Span), value, IsBuiltIn: false));
        }

        DeclareInherited(context, attributes);
        BindPreferredSizes(context);
        return attributes;
    }

    private static OrderedDictionary<string, (Module, AttributeSyntax)> Collect(BindContext context)
    {
        OrderedDictionary<string, (Module, AttributeSyntax)> declared = [];
        foreach (Module module in context.Modules)
        {
            HashSet<string> own = [];
            foreach (AttributeSyntax attribute in module.File.Declarations.OfType<AttributeSyntax>())
            {
                Location at = module.Source.At(attribute.Name.Span);
                if (!own.Add(attribute.Name.Text))
                {
                    context.Problems.Add(Problems.DeclaredTwice(at, attribute.Name.Text));
                }

                // What a world tells every grammar is read by its name.
                if (attribute.IsPrivate && BuiltIn.Any(builtIn => builtIn.Name == attribute.Name.Text))
                {
                    context.Problems.Add(Problems.Misplaced(at, "'private'", "before an attribute that is not built in"));
                }

                declared[module.AttributeKey(attribute.Name.Text)] = (module, attribute);
            }
        }

        return declared;
    }

    // Depth first with a stack of its own: a chain of attributes can be as long as the file.
    private static List<string> InDependencyOrder(
        BindContext context, OrderedDictionary<string, (Module Module, AttributeSyntax Syntax)> declared)
    {
        List<string> order = [];
        Dictionary<string, bool> isDone = [];
        Stack<(string Name, bool Leaving)> stack = new(declared.Keys.Reverse().Select(name => (name, false)));
        while (stack.TryPop(out (string Name, bool Leaving) visit))
        {
            (Module module, AttributeSyntax syntax) = declared[visit.Name];
            if (visit.Leaving)
            {
                isDone[visit.Name] = true;
                order.Add(visit.Name);
            }
            else if (isDone.TryAdd(visit.Name, false))
            {
                stack.Push((visit.Name, true));
                foreach (string read in NamesRead(syntax.Value).Select(module.AttributeKey).Where(declared.ContainsKey))
                {
                    stack.Push((read, false));
                }
            }
            else if (!isDone[visit.Name])
            {
                context.Problems.Add(Problems.CircularAttribute(module.Source.At(syntax.Name.Span), syntax.Name.Text));
            }
        }

        return order;
    }

    private static IEnumerable<string> NamesRead(ExpressionSyntax value) => value.AllExpressions().SelectMany(part => part switch
    {
        NameExpression name => [name.Name],
        StringExpression text => text.Placeholders().Select(placeholder => placeholder.Name),
        _ => [],
    });

    // An attribute that only `with` sets needs no default.
    private static void DeclareInherited(BindContext context, List<AttributeInfo> attributes)
    {
        foreach (Definition definition in context.Definitions)
        {
            foreach (Name name in definition.Rebound)
            {
                if (!context.Attributes.TryGetValue(
                    context.ModuleOf(definition.Rules[0]).AttributeKey(name.Text), out Slot? slot))
                {
                    slot = context.Attributes[name.Text] = context.NewSlot(name.Text, isParameter: false);
                    attributes.Add(new AttributeInfo(slot, definition.Rules[0].Source.At(name.Span), null, IsBuiltIn: false));
                }

                slot.IsRebound = true;
            }
        }
    }

    private static void BindPreferredSizes(BindContext context)
    {
        foreach (Module module in context.Modules)
        {
            foreach (ShapeSyntax shape in module.File.Declarations.OfType<ShapeSyntax>())
            {
                context.BeginAttribute(module, "size " + shape.Symbol.Text);
                if (shape.Size.Count == 3)
                {
                    context.PreferredSizes[module.RuleKey(shape.Symbol.Text)] =
                        [.. shape.Size.Select(side => context.Expressions.BindAmount(side.Value, "size"))];
                }
                else
                {
                    context.Problems.Add(
                        Problems.WrongArguments(context.At(shape.Symbol.Span), "size", "a width, a height and a depth"));
                }

                context.SymbolNamed(shape.Symbol);
            }
        }
    }
}

using System.Globalization;
using GBBG.Core.Geometry;
using GBBG.Core.Syntax;
using GBBG.Core.Text;

namespace GBBG.Core.Binding;

/// <summary>A file's <c>#</c> fields. Those that the engine does not know are kept as descriptions.</summary>
internal sealed class Header
{
    public const int DeepestCellar = 32;

    private static readonly string[] Sides = ["width", "height", "depth"];
    private readonly SortedDictionary<string, string> fields = new(StringComparer.Ordinal);

    private Header()
    {
    }

    /// <summary>The fields that the engine reads.</summary>
    public static string[] Known { get; } = ["type", "start", "dependencies", "cellar", .. Sides];

    /// <summary>Every field as written, by its name in lower case.</summary>
    public IReadOnlyDictionary<string, string> Fields => fields;

    public string? Type => fields.GetValueOrDefault("type")?.ToLowerInvariant();

    /// <summary>How far below its floor the building may go.</summary>
    public int Cellar => CellarIn(fields.GetValueOrDefault("cellar")) ?? 0;

    public Name? Start { get; private set; }

    public IReadOnlyList<Name> Dependencies { get; private set; } = [];

    public SizeRange? Sizes { get; private set; }

    public static Header Read(FileSyntax file, ProblemList problems)
    {
        var header = new Header();
        var ranges = new (int Low, int High)?[3];
        Location? sized = null;
        foreach (FieldSyntax field in file.Declarations.OfType<FieldSyntax>().Where(field => field.Value is not ErrorExpression))
        {
            string name = field.Name.Lower;
            Location at = file.Source.At(field.Name.Span), valueAt = file.Source.At(field.Value.Span);
            if (!header.fields.TryAdd(name, WordOf(field.Value)?.Text ?? file.Source.Slice(field.Value.Span)))
            {
                problems.Add(Problems.DeclaredTwice(at, "#" + name));
            }
            else if (Array.IndexOf(Sides, name) is >= 0 and int axis)
            {
                ranges[axis] = RangeOf(field.Value, valueAt, problems);
                sized ??= at;
            }
            else if (name == "start")
            {
                header.Start = WordOf(field.Value) ?? new Name(header.fields[name], field.Value.Span);
            }
            else if (name == "dependencies")
            {
                header.Dependencies = [.. (field.Value is ListExpression list ? list.Items : [field.Value])
                    .Select(item => WordOf(item) ?? new Name(file.Source.Slice(item.Span), item.Span))];
            }
            else if (name == "cellar" && CellarIn(header.fields[name]) is null)
            {
                problems.Add(Problems.BadCellar(valueAt, DeepestCellar));
            }
            else if (!Known.Contains(name) && Spelling.Nearest(name, Known) is { } meant)
            {
                problems.Add(Problems.MisspeltField(at, name, meant));
            }
        }

        if (ranges is [{ } x, { } y, { } z])
        {
            header.Sizes = new SizeRange(new Int3(x.Low, y.Low, z.Low), new Int3(x.High, y.High, z.High));
        }
        else if (sized is { } at)
        {
            problems.Add(Problems.IncompleteSizes(at, Sides[Array.IndexOf(ranges, null)]));
        }

        return header;
    }

    /// <summary>
    /// The header of a variant: the type, cellar and sizes that it does not state are those of the building it varies.
    /// </summary>
    public Header Over(Header basis)
    {
        var merged = new Header { Start = Start, Dependencies = Dependencies, Sizes = Sizes ?? basis.Sizes };
        foreach ((string name, string value) in basis.fields.Where(field => field.Key is "type" or "cellar").Concat(fields))
        {
            merged.fields[name] = value;
        }

        return merged;
    }

    /// <summary>A word that may be written with or without quotes.</summary>
    public static Name? WordOf(ExpressionSyntax? value) => value switch
    {
        NameExpression name => new Name(name.Name, name.Span),
        StringExpression text => new Name(text.Value, text.Span),
        _ => null,
    };

    private static int? CellarIn(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int depth) && depth is >= 0 and <= DeepestCellar ? depth : null;

    private static (int, int) RangeOf(ExpressionSyntax value, Location at, ProblemList problems)
    {
        (double low, double high) = value switch
        {
            NumberExpression one => (one.Value, one.Value),
            BinaryExpression { Operator: TokenKind.Range, Left: NumberExpression from, Right: NumberExpression to } =>
                (from.Value, to.Value),
            _ => (0, 0),
        };
        if (low >= 1 && low <= high && high <= Lengths.SideLimit && double.IsInteger(low) && double.IsInteger(high))
        {
            return ((int)low, (int)high);
        }

        problems.Add(Problems.BadSizeRange(at, Lengths.SideLimit));
        return (1, 1);
    }
}

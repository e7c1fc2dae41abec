using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GBBG.Core.Text;

/// <summary>
/// Reads the JSON that the game's reader, Newtonsoft.Json, takes: with comments, bare keys, single quotes, spare commas, any kind
/// of space, and numbers as JavaScript writes them.
/// </summary>
internal sealed partial class JsonParser(SourceText source)
{
    /// <summary>The game's limit too.</summary>
    public const int DepthLimit = 64;

    // Strict JSON has no word for infinity, but a number past a double's range reads as that.
    private const string TooLarge = "1e999";

    private readonly string text = source.Text;
    private int at;

    /// <exception cref="DiagnosticException">The text is not JSON.</exception>
    public static JsonItem Parse(SourceText source)
    {
        var parser = new JsonParser(source);
        JsonItem root = parser.Value(depth: 0);
        return parser.Peek() is null ? root : throw parser.Expected("the end of the file");
    }

    private static bool IsWordLetter(char c) => char.IsLetterOrDigit(c) || c is '_' or '$';

    // Null if it is no number.
    private static string? Number(string word)
    {
        if (StrictNumber().IsMatch(word))
        {
            return word;
        }

        CultureInfo plain = CultureInfo.InvariantCulture;
        if (word is ['0', not ('.' or 'e' or 'E'), ..])
        {
            try
            {
                return Convert.ToInt64(word, word[1] is 'x' or 'X' ? 16 : 8).ToString(plain);
            }
            catch (Exception error) when (error is FormatException or OverflowException or ArgumentException)
            {
                return null;
            }
        }

        return word[0] == '+' ? null
            : long.TryParse(word, NumberStyles.AllowLeadingSign, plain, out long whole) ? whole.ToString(plain)
            : !double.TryParse(word, NumberStyles.Float, plain, out double number) || char.IsLetter(word[^1]) ? null
            : double.IsFinite(number) ? number.ToString(double.IsInteger(number) ? "0.0" : "R", plain)
            : number < 0 ? "-" + TooLarge
            : TooLarge;
    }

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex StrictNumber();

    private DiagnosticException Fault(int position, string reason) =>
        new(Problems.BadJson(source.At(new TextSpan(position, 0)), reason));

    private DiagnosticException Expected(string what) =>
        Fault(at, at < text.Length ? $"expected {what}, not '{text[at]}'" : $"expected {what}, but the file ends");

    // The next character that means something.
    private char? Peek()
    {
        while (at < text.Length)
        {
            ReadOnlySpan<char> rest = text.AsSpan(at);
            if (char.IsWhiteSpace(rest[0]) || rest[0] == '\0')
            {
                at++;
            }
            else if (rest.StartsWith("//"))
            {
                at = rest.IndexOfAny('\r', '\n') is >= 0 and int end ? at + end : text.Length;
            }
            else if (rest.StartsWith("/*"))
            {
                at += rest[2..].IndexOf("*/") is >= 0 and int end ? end + 4 : throw Fault(at, "this comment is never closed");
            }
            else
            {
                return rest[0];
            }
        }

        return null;
    }

    private bool Take(char wanted)
    {
        bool found = Peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private JsonItem Value(int depth) => Peek() switch
    {
        '{' or '[' when depth == DepthLimit => throw Fault(at, $"brackets are nested more than {DepthLimit} deep"),
        '{' => Object(depth + 1),
        '[' => Array(depth + 1),
        '"' or '\'' => Quoted(),
        ',' when depth > 0 => new JsonItem(JsonKind.Null, at),
        _ => Word(),
    };

    private JsonItem Object(int depth)
    {
        int start = at++;
        List<(JsonItem, JsonItem)> members = [];
        while (!Take('}'))
        {
            JsonItem key = Peek() is '"' or '\'' ? Quoted()
                : new JsonItem(JsonKind.String, at, Run(IsWordLetter, "a key or '}'"));
            members.Add((key, Take(':') ? Value(depth) : throw Expected("':'")));
            if (!Take(',') && Peek() != '}')
            {
                throw Expected("',' or '}'");
            }
        }

        return new JsonItem(JsonKind.Object, start) { Members = members };
    }

    private JsonItem Array(int depth)
    {
        int start = at++;
        List<JsonItem> items = [];
        while (!Take(']'))
        {
            items.Add(Value(depth));
            if (!Take(',') && Peek() != ']')
            {
                throw Expected("',' or ']'");
            }
        }

        return new JsonItem(JsonKind.Array, start) { Items = items };
    }

    private string Run(Func<char, bool> belongs, string what)
    {
        int start = at;
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return at > start ? text[start..at] : throw Expected(what);
    }

    private JsonItem Word()
    {
        int start = at;
        string word = Run(c => IsWordLetter(c) || c is '+' or '-' or '.', "a value");
        return word switch
        {
            "true" or "false" => new JsonItem(JsonKind.Bool, start, word),
            "null" or "undefined" => new JsonItem(JsonKind.Null, start),
            "NaN" or "Infinity" or "-Infinity" => new JsonItem(JsonKind.String, start, word),
            _ => new JsonItem(JsonKind.Number, start, Number(word)
                ?? throw Fault(start, $"'{word[..Math.Min(word.Length, 40)]}' is no value; a word needs quotes"))
            {
                Written = word,
            },
        };
    }

    private JsonItem Quoted()
    {
        int start = at;
        char quote = text[at++];
        var content = new StringBuilder();
        while (text.AsSpan(at).IndexOfAny(quote, '\\') is >= 0 and int length)
        {
            content.Append(text, at, length);
            at += length + 1;
            if (text[at - 1] == quote)
            {
                // Through bytes, which puts U+FFFD for half of a surrogate pair, as the game's reader does.
                return new JsonItem(JsonKind.String, start, Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(content.ToString())));
            }

            content.Append(Escaped());
        }

        throw Fault(start, "this string is never closed");
    }

    private char Escaped()
    {
        ReadOnlySpan<char> rest = text.AsSpan(at);
        if (rest is ['u', _, _, _, _, ..]
            && ushort.TryParse(rest[1..5], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code))
        {
            at += 5;
            return (char)code;
        }

        int known = rest.IsEmpty ? -1 : "btnfr\\\"'/".IndexOf(rest[0], StringComparison.Ordinal);
        at++;
        return known >= 0 ? "\b\t\n\f\r\\\"'/"[known] : throw Fault(at - 2, @"this \ starts no escape; write \\ for a backslash");
    }
}

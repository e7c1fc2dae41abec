using System.CommandLine;
using System.Globalization;
using GBBG.Core.Text;

namespace GBBG.Cli.Commands.Options;

/// <summary>Makes options whose errors say what was expected, in the user's terms.</summary>
internal static class Parsed
{
    /// <summary>An option that is null when absent. <paramref name="parse"/> gives null for a value it does not accept.</summary>
    public static Option<T?> Option<T>(string name, string helpName, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = helpName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                T? value = parse(text);
                if (value is null)
                {
                    result.AddError($"{name} takes {expected}, not '{text}'");
                }

                return value;
            },
        };

    public static Option<int?> Whole(string name, string helpName, string description, int least, int most) => Option<int>(
        name, helpName, description, FormattableString.Invariant($"a whole number from {least} to {most}"),
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : null);

    public static Option<double?> Number(string name, string helpName, string description, double least, double most) =>
        Option<double>(name, helpName, description, FormattableString.Invariant($"a number from {least} to {most}"), text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double n) && n >= least && n <= most
                ? n
                : null);

    public static Option<long?> Seed(string description) => Option<long>(
        "--seed", "N", description, "a whole number",
        text => long.TryParse(text, CultureInfo.InvariantCulture, out long value) ? value : null);

    /// <summary>One of some words, in any letter case.</summary>
    public static Option<T?> Word<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct => Option<T>(
            name, string.Join('|', choices.Select(choice => choice.Word)), description,
            string.Join(", ", choices.Select(choice => choice.Word)),
            text => choices.Where(choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase))
                .Select(choice => (T?)choice.Value).FirstOrDefault());

    /// <summary>One of an enum's names.</summary>
    public static Option<T?> Name<T>(string name, string description)
        where T : struct, Enum => Word(name, description, [.. Enum.GetValues<T>().Select(value => (value.Word(), value))]);
}

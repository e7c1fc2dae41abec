using System.CommandLine;
using System.Globalization;
using GBBG.Core.Binding;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;

namespace GBBG.Cli.Commands.Options;

/// <summary>The options that decide one building's blocks.</summary>
internal sealed class BuildOptions
{
    private readonly Option<string[]> settings = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "Give an attribute a value. Repeatable.",
    };

    private readonly Option<string?> start = new("--start") { HelpName = "SYMBOL", Description = "Derive from this symbol." };

    private readonly Option<StreetSides?> street = Parsed.Option(
        "--street", "SIDES", "The sides that a street lies against, such as front,left, or none. Default: front.",
        "none, or any of front, right, back and left with commas between", ParseSides);

    private readonly Option<long?> seed = Parsed.Seed("Decides every random draw. Default: 0.");

    private readonly Option<bool> noPost = new("--no-post")
    {
        Description = "Skip the post-process rules: their shapes show as plain boxes.",
    };

    public BuildOptions(Command command)
    {
        foreach (Option option in (Option[])[Facing, .. ForGrammars])
        {
            command.Add(option);
        }
    }

    public Option<Int3?> Size { get; } = Parsed.Option(
        "--size", "WxHxD", "Width, height and depth in blocks. Default: the middle of the grammar's declared range.",
        FormattableString.Invariant($"three whole numbers from 1 to {Lengths.SideLimit}, such as 9x8x7"), ParseSize);

    public Option<Direction?> Facing { get; } = Parsed.Word(
        "--facing", "The way that the front looks. Default: south.",
        [.. Directions.Horizontal.ToArray().Select(side => (side.Word(), side))]);

    /// <summary>Those that mean nothing for a schematic.</summary>
    public Option[] ForGrammars => [Size, seed, start, settings, street, noPost];

    /// <summary>A size as <c>--size</c> takes it.</summary>
    public static string Spell(Int3 size) => FormattableString.Invariant($"{size.X}x{size.Y}x{size.Z}");

    /// <summary>Reads the options and checks them against the grammar.</summary>
    public BuildRequest Read(Invocation call, Grammar grammar)
    {
        string? symbol = ReadStart(call, grammar);
        Dictionary<string, Value> attributes = ReadAttributes(call, grammar);
        Int3 size = call.Get(Size) ?? grammar.Sizes?.Middle ?? throw CommandException.BadCall(
            $"{grammar.Source.Name} declares no #width, #height and #depth, so give a size, such as --size 9x8x7");
        return new BuildRequest(size)
        {
            Facing = call.Get(Facing) ?? Direction.South,
            Seed = call.Get(seed) ?? 0,
            Start = symbol,
            Attributes = attributes,
            StreetSides = call.Get(street) ?? StreetSides.Front,
            PostProcess = !call.Get(noPost),
            Cancellation = call.Cancellation,
        };
    }

    private static Int3? ParseSize(string text) =>
        Array.ConvertAll(
            text.Split('x', 'X', '×'), side => int.TryParse(side, CultureInfo.InvariantCulture, out int length) ? length : 0)
            is [int x, int y, int z] sides && sides.All(side => side is >= 1 and <= Lengths.SideLimit) ? new Int3(x, y, z) : null;

    private static StreetSides? ParseSides(string text) =>
        !text.Any(char.IsDigit) && Enum.TryParse(text, ignoreCase: true, out StreetSides sides) ? sides : null;

    /// <summary>What <c>--set</c> accepts. An invoked grammar inherits attributes, so its own count too.</summary>
    public static List<AttributeInfo> AttributesOf(Grammar grammar) =>
        [.. grammar.WithInvoked().SelectMany(each => each.Attributes).Where(attribute => !attribute.IsPrivate)];

    private string? ReadStart(Invocation call, Grammar grammar)
    {
        string? name = call.Get(start);
        return (name, name is null ? grammar.Start : grammar.Find(name)) switch
        {
            (null, null) => throw CommandException.BadCall(
                $"{grammar.Source.Name} has no rule to start at; name one with --start"),
            (_, null) => throw CommandException.BadCall(
                $"--start: '{name}' has no rule{CommandException.Hint(name, grammar.Symbols.Select(symbol => symbol.Name))}"),
            (_, { Parameters.Length: > 0 }) => throw CommandException.BadCall($"--start: '{name}' takes arguments"),
            _ => name,
        };
    }

    private Dictionary<string, Value> ReadAttributes(Invocation call, Grammar grammar)
    {
        Dictionary<string, Value> values = [];
        List<AttributeInfo> known = AttributesOf(grammar);
        foreach (string setting in call.Get(settings) ?? [])
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, string text])
            {
                throw CommandException.BadCall($"--set takes NAME=VALUE, not '{setting}'");
            }

            AttributeInfo attribute = known.Find(candidate => candidate.Name == name) ?? throw CommandException.BadCall(
                $"--set: the grammar has no attribute '{name}'{CommandException.Hint(name, known.Select(each => each.Name))}");
            Value value = Value.Parse(text);
            values[name] = attribute.Type.Fits(value.Kind) || attribute.Type == ValueKind.List ? value
                : attribute.Type == ValueKind.Text ? text
                : throw CommandException.BadCall($"--set: '{name}' is {attribute.Type.Describe()}, not '{text}'");
        }

        return values;
    }
}

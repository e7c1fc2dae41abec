using System.CommandLine;
using GBBG.Core.Assets;
using GBBG.Core.Settlements.Packs;
using GBBG.Core.Text;

namespace GBBG.Cli.Commands.Options;

/// <summary><c>--style</c>: gives one building the attributes that it would have in a settlement.</summary>
internal sealed class StyleOption
{
    public StyleOption(Command command) => command.Add(Option);

    public Option<string?> Option { get; } = new("--style")
    {
        HelpName = "NAME",
        Description = "Build as a settlement of this style would: its attributes, its climate and one of its woods. --set wins.",
    };

    /// <summary>Null if the caller named none.</summary>
    public Style? Read(Invocation call, AssetSet assets)
    {
        if (call.Get(Option) is not { } name)
        {
            return null;
        }

        List<Diagnostic> problems = [];
        List<Style> styles = StyleReader.Read(assets, problems);
        string[] names = [.. styles.Select(style => style.Name)];
        return styles.Find(style => style.Name == PackNames.Shorten(name)) ?? throw (call.Report(problems)
            ? CommandException.BadInput($"no style '{name}' has loaded")
            : CommandException.BadCall(
                $"--style takes one of {string.Join(", ", names)}, not '{name}'{CommandException.Hint(name, names)}"));
    }
}

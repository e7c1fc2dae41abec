using System.CommandLine;
using GBBG.Cli.Packs;

namespace GBBG.Cli.Commands;

/// <summary><c>gbbg schemas</c>: lets an editor complete and explain the keys of JSON files.</summary>
internal sealed class SchemasCommand : Command
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "A content mod, or a server's data folder." };

    public SchemasCommand()
        : base("schemas", "Write JSON Schemas for types, styles, props, loot and the server's config into a folder.")
    {
        Add(folder);
        Action = new CommandAction(Run);
    }

    private int Run(Invocation call)
    {
        string root = call.Get(folder)!;
        List<string> files = Directory.Exists(root)
            ? Schemas.WriteTo(root)
            : throw CommandException.BadCall($"there is no folder '{root}'");
        files.ForEach(file => call.Say($"Wrote {file}"));
        if (!files.Exists(file => file.EndsWith("settings.json", StringComparison.Ordinal)))
        {
            call.Say($"{Schemas.Settings} is left as it is. If it does not name these files under \"json.schemas\", add them.");
        }

        return ExitStatus.Done;
    }
}
